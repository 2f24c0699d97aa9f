namespace Sariya;

/// <summary>A section through a slab: the bars along it as lines, and those that cross it as dots.</summary>
/// <param name="layout">Null for a section along the supports of a one-way slab.</param>
internal sealed class SlabSection(IReadOnlyList<PlacedBar> bars, RunLayout? layout, double length, double thickness)
{
    /// <summary>Where the section is cut, at right angles to it.</summary>
    public required double Cut { get; init; }

    /// <summary>Whether it runs at right angles to the main bars.</summary>
    public bool IsAcross { get; init; }

    /// <summary>Whether the concrete stops at a fixed end's support, as a stair's does; a slab's runs on.</summary>
    public bool StopsAtSupports { get; init; }

    /// <summary>Whether it crosses a strip that is a sample of a wider slab.</summary>
    public bool IsSample { get; init; }

    private IEnumerable<PlacedBar> Along => bars.Where(bar => bar.IsAcross == IsAcross && bar.Spread.From <= Cut && Cut <= bar.Spread.To);

    public Drawing Draw(string title, Paper paper)
    {
        var (from, to) = (Math.Min(0, Along.Select(bar => bar.Start).DefaultIfEmpty().Min()),
            Math.Max(length, Along.Select(bar => bar.End).DefaultIfEmpty().Max()));
        return Drawing.ToScale(title, new Box(from, 0, to, thickness), paper, drawing =>
        {
            var floor = Math.Min(-drawing.Mm(7),
                Along.SelectMany(bar => bar.Path).Select(point => point.Y).DefaultIfEmpty().Min() - drawing.Mm(3));
            var (left, right) = (RunsOn(Side.Left) ? from - drawing.Mm(4) : 0, RunsOn(Side.Right) ? to + drawing.Mm(4) : length);
            DrawConcrete(drawing, left, right, floor);
            DrawDimensions(drawing, right, floor);
            HashSet<(int, string)> labelled = [];
            DrawAlong(drawing, labelled);
            DrawCrossing(drawing, labelled);
        });
    }

    private bool RunsOn(Side side) => IsSample || (!StopsAtSupports && layout?.End(side) == Support.Fixed);

    private void DrawConcrete(Drawing drawing, double left, double right, double floor)
    {
        drawing.Line(Pen.Concrete, new(left, thickness), new(right, thickness));
        drawing.Line(Pen.Concrete, new(left, 0), new(right, 0));
        foreach (var (x, side) in new[] { (left, Side.Left), (right, Side.Right) })
        {
            if (RunsOn(side))
            {
                drawing.BreakLine(new(x, 0), new(x, thickness));
            }
            else
            {
                drawing.Line(Pen.Concrete, new(x, 0), new(x, thickness));
            }
        }

        foreach (var face in layout?.Supports ?? [])
        {
            var far = face + layout!.SupportWidth;
            drawing.Line(Pen.Support, new(face, 0), new(face, floor));
            drawing.Line(Pen.Support, new(far, 0), new(far, floor));
            drawing.BreakLine(new(face, floor), new(far, floor));
        }
    }

    private void DrawDimensions(Drawing drawing, double right, double floor)
    {
        var faces = (layout?.Supports ?? []).SelectMany(face => new[] { face, face + layout!.SupportWidth }).ToList();
        drawing.Horizontal(faces.Append(0).Append(length).Distinct(), floor, offset: -10);
        drawing.Vertical([0, thickness], right, offset: 7);
        foreach (var bar in faces.Count == 0 ? [] : Along.Where(bar => !bar.IsDistribution && (bar.Face == Face.Top || bar.IsAlternate)))
        {
            // The ends of top bars and of cut bars, and the feet of cranks, are set out from the nearest face.
            var level = bar.Face == Face.Top ? bar.Path[1].Y : bar.Path.Min(point => point.Y);
            var points = bar.Path.Where(point => point.Y == level).Select(point => point.X).Where(x => IsInSpan(x, faces));
            foreach (var x in points)
            {
                var candidates = bar.Face == Face.Top
                    ? faces.Where(face => face > bar.Start && face < bar.End).DefaultIfEmpty(faces[0])
                    : faces;
                drawing.Horizontal([x, candidates.MinBy(face => Math.Abs(face - x))], bar.Face == Face.Top ? thickness : 0,
                    bar.Face == Face.Top ? 4 : -6);
            }
        }
    }

    private bool IsInSpan(double x, List<double> faces) =>
        !faces.Chunk(2).Any(support => x >= support[0] && x <= support[1])
        && !(layout!.End(Side.Left) == Support.Free && x < faces[0]) && !(layout.End(Side.Right) == Support.Free && x > faces[^1]);

    private void DrawAlong(Drawing drawing, HashSet<(int, string)> labelled)
    {
        foreach (var bar in Along)
        {
            // Cut bars lie level with the rest, so they are drawn a little higher to be seen.
            var lift = new Point(0,
                bar.IsAlternate && bar.Path.Count == 2 && Along.Any(other => other != bar && Hides(other, bar)) ? drawing.Mm(0.9) : 0);
            drawing.Bar(bar.Pen, [.. bar.Path.Select(point => point + lift)], 2 * bar.Bars.Diameter);
            if (labelled.Add((bar.Mark, bar.Label)))
            {
                var x = bar.Start + (bar.End - bar.Start) * (lift.Y > 0 || bar.Path.Count > 2 ? 0.6 : 0.3);
                Label(drawing, bar, new Point(x, Polylines.LevelAt(bar.Path, x) ?? bar.Path[0].Y) + lift);
            }
        }
    }

    private static bool Hides(PlacedBar other, PlacedBar bar) => other.Face == bar.Face && other.Start < bar.Start && other.End > bar.End;

    private void DrawCrossing(Drawing drawing, HashSet<(int, string)> labelled)
    {
        foreach (var bar in bars.Where(bar => bar.IsAcross != IsAcross))
        {
            var level = Polylines.LevelAt(bar.Path, Cut);
            var y = (level ?? bar.Path[0].Y) + (bar.Face == Face.Top ? -1 : 1) * bar.Bars.Diameter / 2.0;
            var dots = Polylines.Spaced([new(bar.Spread.From, y), new(bar.Spread.To, y)],
                BarList.CountOver(bar.Spread.To - bar.Spread.From, bar.Bars));
            foreach (var dot in level is null ? [] : dots)
            {
                drawing.Dot(bar.Pen, dot, bar.Bars.Diameter);
            }

            // Distribution bars are named only in sections, so every length of a lapped one is named here.
            if (bar.IsDistribution && labelled.Add((bar.Mark, bar.Label)))
            {
                Label(drawing, bar, dots[dots.Length * 4 / 5]);
            }
        }
    }

    private void Label(Drawing drawing, PlacedBar bar, Point target) => drawing.Leader(
        target, new Point(target.X + drawing.Mm(3), bar.Face == Face.Top ? thickness + drawing.Mm(12) : -drawing.Mm(10)), bar.Label, bar.Mark);
}

namespace Sariya;

/// <summary>
/// A slab's plan, with one bar of each set: bottom bars solid, top bars dashed. A panel lies with its long span across the page.
/// </summary>
/// <param name="cut">Where the two sections cross, with x along the main bars.</param>
internal sealed class SlabPlan(SlabBars slab, Point cut)
{
    private const int MeshLines = 3;

    /// <summary>With more spans than this, like sets of bars are named only once.</summary>
    private const int MostSpansNamedInFull = 4;

    private bool IsTurned => slab.Across is not null;

    public Drawing Draw(Paper paper)
    {
        var outline = Box.Around(OnPage(0, 0), OnPage(slab.Main.Length, slab.Width));
        var bars = slab.List.Placed.Where(bar => !bar.IsDistribution || bar.Face == Face.Bottom).ToList();
        var extent = Box.Around(bars.SelectMany(bar => Line(bar))).Union(outline);
        return Drawing.ToScale("Plan", extent, paper, drawing =>
        {
            DrawEdges(drawing, slab.Main, slab.Width, isAcross: false);
            if (slab.Across is { } across)
            {
                DrawEdges(drawing, across, slab.Main.Length, isAcross: true);
            }
            else
            {
                DrawSide(drawing, 0);
                DrawSide(drawing, slab.Width);
            }

            HashSet<string> labelled = [];
            bars.ForEach(bar => DrawBar(drawing, bar, labelled));
            HashSet<int> marks = [];
            foreach (var corner in slab.Corners)
            {
                DrawCorner(drawing, corner, marks);
            }

            DrawMargins(drawing, extent, outline);
        });
    }

    private Point OnPage(double along, double across, bool isAcross = false) => IsTurned != isAcross ? new(across, along) : new(along, across);

    private void DrawSide(Drawing drawing, double across)
    {
        if (slab.IsSample)
        {
            drawing.BreakLine(OnPage(0, across), OnPage(slab.Main.Length, across));
        }
        else
        {
            drawing.Line(Pen.Concrete, OnPage(0, across), OnPage(slab.Main.Length, across));
        }
    }

    private void DrawEdges(Drawing drawing, RunLayout layout, double width, bool isAcross)
    {
        foreach (var face in layout.Supports.SelectMany(face => new[] { face, face + layout.SupportWidth }))
        {
            drawing.Line(Pen.Hidden, OnPage(face, 0, isAcross), OnPage(face, width, isAcross));
        }

        foreach (var (x, side) in new[] { (0, Side.Left), (layout.Length, Side.Right) })
        {
            if (layout.End(side) != Support.Fixed)
            {
                drawing.Line(Pen.Concrete, OnPage(x, 0, isAcross), OnPage(x, width, isAcross));
            }
        }
    }

    /// <summary>Each kind of bar keeps to its own lane across the stretch that it covers, so that none hides another.</summary>
    private Point[] Line(PlacedBar bar)
    {
        var sets = slab.List.Placed;
        var isSecond = bar.IsAlternate
            && bar.Mark > sets.First(set => set.IsAlternate && set.IsAcross == bar.IsAcross && Overlap(set, bar)).Mark;
        var isOdd = sets.Where(set => (set.Purpose == bar.Purpose || bar.Face == Face.Top) && set.Face == bar.Face
            && set.IsAcross == bar.IsAcross && set.Spread == bar.Spread).OrderBy(set => set.Start)
            .TakeWhile(set => !ReferenceEquals(set, bar)).Count() % 2 == 1;
        var lane = bar.IsDistribution ? 0.62
            : bar.Face == Face.Top ? (isOdd && !IsTurned ? 0.85 : 0.7)
            : isSecond ? 0.42 : isOdd && !IsTurned ? 0.2 : 0.28;
        var at = bar.Spread.From + lane * (bar.Spread.To - bar.Spread.From);
        return [OnPage(bar.Start, at, bar.IsAcross), OnPage(bar.End, at, bar.IsAcross)];

        static bool Overlap(PlacedBar one, PlacedBar other) =>
            (one.Start + one.End) / 2 is var middle && middle > other.Start && middle < other.End;
    }

    private void DrawBar(Drawing drawing, PlacedBar bar, HashSet<string> labelled)
    {
        var line = Line(bar);
        drawing.Line(bar.Face == Face.Top ? Pen.TopBar : bar.Pen, line);
        var text = $"{(slab.IsSample ? "" : $"{bar.Count} nos ")}{bar.Label} {(bar.Face == Face.Top ? "T" : "B")}";
        if (labelled.Add($"{bar.Mark} {text}") || (!IsTurned && !bar.IsDistribution && slab.Main.Run.Bays.Length <= MostSpansNamedInFull))
        {
            var target = line[0] + (line[1] - line[0]) * (bar.Face == Face.Top ? 0.7 : bar.IsAcross ? 0.4 : 0.55);
            drawing.Leader(target, target + drawing.Mm(3, 4), text, bar.Mark);
        }
    }

    private void DrawCorner(Drawing drawing, CornerMesh corner, HashSet<int> labelled)
    {
        var zone = Box.Around(OnPage(corner.Zone.Left, corner.Zone.Bottom), OnPage(corner.Zone.Right, corner.Zone.Top));
        var mesh = zone.Grow(-slab.Cover);
        var pen = Pen.Link with { Layer = Pen.SecondaryBar.Layer, Width = 0.18 };
        for (var i = 1; i <= MeshLines; i++)
        {
            var (x, y) = (zone.Left + zone.Width * i / (MeshLines + 1), zone.Bottom + zone.Height * i / (MeshLines + 1));
            drawing.Line(pen, new(x, mesh.Bottom), new(x, mesh.Top));
            drawing.Line(pen, new(mesh.Left, y), new(mesh.Right, y));
        }

        if (labelled.Add(corner.Mark))
        {
            var isLow = zone.Bottom == 0;
            var label = new Point(zone.Centre.X + drawing.Mm(zone.Left == 0 ? 3 : -3), isLow ? -drawing.Mm(6) : zone.Top + drawing.Mm(6));
            drawing.Leader(zone.Centre, label, $"{corner.Bars} T and B, both ways,\nover {Numbers.Format(zone.Width)} square", corner.Mark);
        }
    }

    private void DrawMargins(Drawing drawing, Box extent, Box outline)
    {
        var upright = (new Point(OnPage(cut.X, cut.Y).X, extent.Bottom), new Point(OnPage(cut.X, cut.Y).X, extent.Top));
        var level = (new Point(extent.Left, OnPage(cut.X, cut.Y).Y), new Point(extent.Right, OnPage(cut.X, cut.Y).Y));
        drawing.SectionMark(upright.Item1, upright.Item2, IsTurned ? "A" : "B");
        drawing.SectionMark(level.Item1, level.Item2, IsTurned ? "B" : "A");
        drawing.Horizontal(Stations(slab.Across ?? slab.Main, isAcross: IsTurned), extent.Bottom, offset: -14);
        drawing.Vertical(IsTurned ? Stations(slab.Main, isAcross: false) : [0, outline.Top], extent.Right, offset: 14);
    }

    /// <summary>The faces of the supports; in a panel, with the limits of the middle strip.</summary>
    private IEnumerable<double> Stations(RunLayout layout, bool isAcross) => slab.List.Placed
        .Where(bar => IsTurned && bar.IsAcross != isAcross && bar is { Face: Face.Bottom, IsDistribution: false })
        .SelectMany(bar => new[] { bar.Spread.From, bar.Spread.To })
        .Concat(layout.Run.Bays.SelectMany((_, bay) => new[] { layout.Face(bay, Side.Left), layout.Face(bay, Side.Right) }))
        .Distinct();
}

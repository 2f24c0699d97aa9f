namespace Sariya;

/// <summary>A column's section and elevation.</summary>
internal sealed class ColumnViews(ColumnDetail detail)
{
    /// <summary>An elevation with more ties than this shows only those near its ends.</summary>
    private const int MostTiesDrawn = 36;

    /// <summary>In mm of paper, so that two columns share an A3 page.</summary>
    private const double ElevationHeight = 125;

    private readonly ColumnSection section = detail.Section;
    private readonly SpacedBars? links = detail.Column.Links;

    private Box Concrete => Box.Centred(section.Outline.Width, section.Outline.Depth);

    private double LongestLap => detail.Laps.Lengths.Select(lap => lap.Length).DefaultIfEmpty().Max();

    public IEnumerable<Drawing> Draw(Paper paper)
    {
        yield return Drawing.ToScale("Section A-A", Concrete, paper, DrawSection);
        if (detail.LinkMark is not null)
        {
            var extent = new Box(Concrete.Left, 0, Concrete.Right, detail.Height + LongestLap);
            yield return Drawing.ToScale("Elevation", extent, paper with { Height = Math.Min(paper.Height, ElevationHeight) }, DrawElevation);
        }
    }

    private void DrawSection(Drawing drawing)
    {
        var (box, isRound) = (Concrete, section.Outline.IsCircular);
        if (isRound)
        {
            drawing.Circle(Pen.Concrete, default, box.Width);
        }
        else
        {
            drawing.Rectangle(Pen.Concrete, box);
            drawing.Vertical([box.Bottom, box.Top], box.Left, -7);
        }

        drawing.Horizontal([box.Left, box.Right], box.Bottom, -7);
        var labels = links is null ? [] : DrawLinks(drawing, links);
        foreach (var bar in section.Bars)
        {
            drawing.Dot(Pen.MainBar, new Point(bar.X, bar.Y), bar.Diameter);
        }

        foreach (var (index, size) in section.Bars.GroupBy(bar => bar.Diameter).OrderByDescending(size => size.Key).Index())
        {
            var (x, y, _) = size.MaxBy(bar => (Math.Round(isRound ? bar.X + bar.Y : bar.X), bar.Y));
            labels.Add(detail.LinkMark is null ? new(new(x, y), section.Pattern.Bars.ToString(), null) : new(new(x,
                y), detail.Laps.Lengths[index].Bars.ToString(), index + 1));
        }

        // Each label lies level with its bar, or as little below the one above as will clear it.
        var level = double.PositiveInfinity;
        foreach (var (target, text, mark) in labels.OrderByDescending(label => label.Target.Y))
        {
            level = Math.Min(target.Y, level - drawing.Mm(5.5));
            drawing.Leader(target, new Point(box.Right + drawing.Mm(6), level), text, mark);
        }
    }

    private List<Label> DrawLinks(Drawing drawing, SpacedBars given)
    {
        var (outer, corner) = (Concrete.Grow(-section.Cover - given.Diameter / 2.0), section.Bars[0].Diameter);
        if (section.Outline.IsCircular)
        {
            drawing.Circle(Pen.Link, default, outer.Width);
            var between = Math.PI / 2 - Math.Tau / section.Bars.Count * (section.Bars.Count / 4 + 0.5);
            return [new(Point.Polar(outer.Right, between), detail.Summary.Links, detail.LinkMark)];
        }

        drawing.Link(outer, given.Diameter, corner);
        var (ties, reach) = (detail.InnerTies(), (corner + given.Diameter) / 2);
        foreach (var tie in ties)
        {
            if (tie.IsOpen)
            {
                DrawOpenTie(drawing, tie.Bars, reach, given.Diameter);
            }
            else
            {
                drawing.Link(tie.Bars.Grow(reach), given.Diameter, corner);
            }
        }

        return
        [
            new(new(outer.Right, section.Bars[0].Y + section.SpacingAlongDepth / 2), $"Tie {given}", detail.LinkMark),
            .. from tie in ties.DistinctBy(tie => tie.Mark)
               let name = tie.IsOpen ? "Cross-tie" : "Inner tie"
               select new Label(PointOn(tie, reach), $"{name} {given}", detail.LinkMark is null ? null : tie.Mark),
        ];
    }

    /// <summary>A place on one of an inner tie's long legs that is clear of the bars and of the ties that cross it.</summary>
    private Point PointOn(PlacedTie tie, double reach) => Math.Abs(tie.Bars.Height + 2 * section.Bars[0].Y) < 1e-6
        ? new(tie.Bars.Right + reach, tie.Bars.Top - 0.6 * section.SpacingAlongDepth)
        : new(tie.Bars.Right - 0.4 * section.SpacingAlongWidth, tie.Bars.Bottom - reach);

    /// <summary>A leg beside the two bars, with a hook round each.</summary>
    private static void DrawOpenTie(Drawing drawing, Box bars, double reach, int diameter)
    {
        var (from, to) = (new Point(bars.Left, bars.Bottom), new Point(bars.Right, bars.Top));
        var along = (to - from).Direction;
        var (aside, beyond, tail) = (along.Normal * reach, along * reach, along * Math.Min(4 * diameter, (to - from).Length / 3));
        drawing.Bar(Pen.Link, [from + aside + tail, from + aside - beyond, from - aside - beyond, to - aside + beyond, to + aside + beyond,
            to + aside - tail], reach);
    }

    private void DrawElevation(Drawing drawing)
    {
        var (box, lap) = (Concrete with { Bottom = 0, Top = detail.Height }, LongestLap);
        drawing.Rectangle(Pen.Concrete, box);
        drawing.Horizontal([box.Left, box.Right], 0, -7);
        drawing.Vertical([0, box.Top], box.Left, -9);
        if (lap > 0)
        {
            drawing.Vertical([box.Top, box.Top + lap], box.Left, -9, name: "Lap");
        }

        drawing.SectionMark(new Point(box.Left, 0.3 * box.Top), new Point(box.Right, 0.3 * box.Top), "A");
        if (links is not null)
        {
            DrawLinksInElevation(drawing, box, links);
        }

        // Only the bars of the near face, or the near half of a ring, are seen.
        var seen = section.Outline.IsCircular ? section.Bars.Where(bar => bar.Y <= 1e-6) : section.Bars.Take(section.Pattern.AlongWidth);
        foreach (var (index, (bars, length)) in detail.Laps.Lengths.Index())
        {
            var places = seen.Where(bar => bar.Diameter == bars.Diameter).Select(bar => bar.X).ToList();
            places.ForEach(x => drawing.Line(Pen.MainBar, new Point(x, 0), new Point(x, box.Top + length)));
            if (places.Count > 0)
            {
                var (level, pieces) = (box.Top * (0.9 - 0.12 * index), detail.Pieces(length));
                drawing.Leader(new Point(places.Max(), level), new Point(box.Right + drawing.Mm(14), level),
                    pieces > 1 ? $"{bars}, in {pieces} lapped lengths" : bars.ToString(), index + 1);
            }
        }
    }

    private void DrawLinksInElevation(Drawing drawing, Box box, SpacedBars given)
    {
        var (reach, sets) = (box.Right - section.Cover, detail.Sets);
        var fromEachEnd = sets <= MostTiesDrawn ? sets : 6;
        var pitch = (box.Top - 2 * ColumnDetail.FirstTie) / Math.Max(1, sets - 1);
        var rise = detail.Column.Helix is null ? 0 : pitch / 2;
        foreach (var set in Enumerable.Range(0, sets).Where(set => Math.Min(set, sets - 1 - set) < fromEachEnd))
        {
            var level = ColumnDetail.FirstTie + set * pitch;
            drawing.Line(Pen.Link, new Point(-reach, level - rise / 2), new Point(reach, level + rise / 2));
        }

        var x = box.Right + drawing.Mm(10);
        drawing.Range(new Point(x, ColumnDetail.FirstTie), new Point(x, box.Top - ColumnDetail.FirstTie),
            detail.Column.Helix is null ? $"{sets} nos {given}" : $"{given} helix", detail.LinkMark);
    }

    private readonly record struct Label(Point Target, string Text, int? Mark);
}

namespace Sariya;

/// <summary>An inner tie where it lies: round the centres of the bars that it holds, which for an open tie make a line.</summary>
internal readonly record struct PlacedTie(Box Bars, bool IsOpen, int Mark);

/// <summary>A checked column as geometry.</summary>
internal sealed class ColumnDetail(Column column, ColumnSection section, ColumnLaps laps) : Detail
{
    /// <summary>From each end to the first tie.</summary>
    public const double FirstTie = 50;

    public override Summary Summary => new(Outline.ToString(), section.Pattern.Bars.ToString(), LinksText);

    public override double Cover => section.Cover;

    public override IReadOnlyList<BarPosition> BarPositions => section.Bars;

    public override IReadOnlyList<ScheduledBar> Schedule => laps.Lengths.Count == 0 ? [] : [.. MainBars(), .. OuterLinks(), .. InnerLinks()];

    public override Quantities Quantities => new(Outline.Area * Height, Outline.Perimeter * Height);

    public override IEnumerable<(string Item, string Text)> Instructions
    {
        get
        {
            var pattern = section.Pattern;
            yield return ("Section", $"{Outline}, {column.Concrete}, {column.Steel}; nominal cover {Unit.Millimetre.Format(Cover)}");
            yield return ("Bars", Outline.IsCircular ? $"{pattern.Bars}, evenly spaced"
                : $"{pattern.Bars}: {pattern.AlongWidth} on each face along the width and {pattern.AlongDepth} along the depth, corners included");
            yield return (column.Helix is null ? "Ties" : "Helix",
                column.Links is null
                    ? LinksText
                    : column.Helix is null ? $"{LinksText}, with 135° hooks" : $"{column.Helix}, with 1.5 more turns at each end");
            if (laps.Lengths.Count > 0)
            {
                yield return ("Laps", $"For {laps.Kind}: " + string.Join("; ", laps.Lengths.Select(lap =>
                    $"{(lap.Length > 0 ? Unit.Millimetre.Format(lap.Length) : "couplers")} for {lap.Bars.Diameter} mm bars")));
            }
        }
    }

    public Column Column => column;

    public ColumnSection Section => section;

    public ColumnLaps Laps => laps;

    public double Height => column.Height ?? column.UnsupportedLength;

    /// <summary>The mark of the outer tie or helix; null if there is no schedule.</summary>
    public int? LinkMark => laps.Lengths.Count == 0 ? null : laps.Lengths.Count + 1;

    /// <summary>How many sets of ties, or turns of the helix, lie between the floors.</summary>
    public int Sets => column.Links?.Spacing is { } pitch ? (int)Numbers.RoundUp((Height - 2 * FirstTie) / pitch, 1) + 1 : 0;

    private ColumnOutline Outline => section.Outline;

    private (int AlongWidth, int AlongDepth) Legs => ColumnLinks.LegsNeeded(section) is var needed
        ? (column.LegsAlongWidth ?? needed.AlongWidth, column.LegsAlongDepth ?? needed.AlongDepth)
        : default;

    private string LinksText => column.Links is not { } links ? "none"
        : column.Helix is not null ? $"{links} helix"
        : Legs == (2, 2) ? links.ToString() : $"{links}, {Legs.AlongWidth} x {Legs.AlongDepth} legs";

    public override IEnumerable<Drawing> Draw(Paper paper) => new ColumnViews(this).Draw(paper);

    /// <summary>The ties inside the outer one. Those of one shape share a mark.</summary>
    public List<PlacedTie> InnerTies()
    {
        if (Outline.IsCircular || column.Links is not { } links)
        {
            return [];
        }

        var (pattern, corner, across, down) = (section.Pattern, section.Bars[0], section.SpacingAlongWidth, section.SpacingAlongDepth);
        List<PlacedTie> ties =
        [
            .. ColumnLinks.Arrange(pattern.AlongWidth, Legs.AlongWidth, across, links.Diameter)
                .Select(tie => new PlacedTie(new(corner.X + tie.From * across, corner.Y, corner.X + tie.To * across, -corner.Y),
                    tie.IsOpen, 0)),
            .. ColumnLinks.Arrange(pattern.AlongDepth, Legs.AlongDepth, down, links.Diameter)
                .Select(tie => new PlacedTie(new(corner.X, corner.Y + tie.From * down, -corner.X, corner.Y + tie.To * down), tie.IsOpen, 0)),
        ];
        var shapes = ties.Select(Sides).Distinct().ToList();
        return ties.ConvertAll(tie => tie with { Mark = laps.Lengths.Count + 2 + shapes.IndexOf(Sides(tie)) });
    }

    /// <summary>How many lapped lengths make a bar, where a stock bar is too short.</summary>
    public int Pieces(double lap) => (int)Math.Ceiling(Height / (BarSizes.StockLength - BarSizes.StockLength / 10 - lap));

    /// <summary>Inside a tie, to the nearest mm: the shorter side, then the longer.</summary>
    private (double Short, double Long) Sides(PlacedTie tie) => (
        Math.Round(Math.Min(tie.Bars.Width, tie.Bars.Height) + section.Bars[0].Diameter),
        Math.Round(Math.Max(tie.Bars.Width, tie.Bars.Height) + section.Bars[0].Diameter));

    private IEnumerable<ScheduledBar> MainBars() => laps.Lengths.Select((lap, index) => new ScheduledBar(index + 1, "Main bars, with a lap",
        lap.Bars.Count * Pieces(lap.Length), lap.Bars.Diameter, column.Steel, OpenBar.Straight(Height / Pieces(lap.Length) + lap.Length)));

    private IEnumerable<ScheduledBar> OuterLinks()
    {
        if (column.Links is not { Spacing: { } pitch } links)
        {
            return [];
        }

        var (width, depth) = (Outline.Width - 2 * (Cover + links.Diameter), Outline.Depth - 2 * (Cover + links.Diameter));
        if (column.Helix is null)
        {
            return [new(LinkMark!.Value, "Ties", Sets, links.Diameter, column.Steel,
                Outline.IsCircular ? new Hoop(width) : new ClosedLink(width, depth))];
        }

        // Each length cut from a stock bar is anchored by its own extra turns.
        var (turns, anchors) = (Height / pitch, 2 * ColumnDetailing.AnchorTurns);
        var inStock = (BarSizes.StockLength - 25) / new Helix(width, pitch, 1).Length(links.Diameter, column.Steel);
        var pieces = inStock >= anchors + 1 ? (int)Math.Ceiling(turns / (inStock - anchors)) : 1;
        return [new(LinkMark!.Value, "Helix", pieces, links.Diameter, column.Steel, new Helix(width, pitch, turns / pieces + anchors))];
    }

    private IEnumerable<ScheduledBar> InnerLinks() =>
        from tie in InnerTies()
        group tie by tie.Mark into alike
        let isOpen = alike.First().IsOpen
        let sides = Sides(alike.First())
        let diameter = column.Links!.Diameter
        select new ScheduledBar(alike.Key, isOpen ? "Cross-ties" : "Inner ties", Sets * alike.Count(), diameter, column.Steel,
            isOpen ? OpenBar.Straight(sides.Long + 2 * diameter, hooks: 2) : new ClosedLink(sides.Short, sides.Long));
}

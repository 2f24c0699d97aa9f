namespace Sariya;

/// <summary>A flight in section. The foot of its first riser is the origin, and it rises to the right.</summary>
internal sealed class FlightProfile(Stair stair, StepGeometry steps, double cover)
{
    public double Waist { get; } = stair.Waist!.Value;

    public double Landing { get; } = stair.LandingThickness ?? stair.Waist!.Value;

    public int Treads => steps.Treads;

    public double Riser => steps.Riser.Value;

    public double Going => steps.Going.Value;

    public double Tread => Going / Treads;

    /// <summary>Of the upper landing.</summary>
    public double Level => (Treads + 1) * Riser;

    /// <summary>The two ends of the concrete.</summary>
    public double Start => -Extent(Side.Left);

    public double End => Going + Extent(Side.Right);

    /// <summary>Where the bottom bars of the flight cross those of the upper landing.</summary>
    public double Crossing => WhereAt(Waist - cover, Level - Landing + cover);

    /// <summary>Whether the soffit's re-entrant corner lies within the span, and not in the support.</summary>
    public bool HasKink => Crossing < End - (stair.LandingWidth(Side.Right) > 0 ? 2 * cover : stair.SupportWidth);

    /// <summary>
    /// The flight's bottom bars, as far as they could run: straight on past the kink, and along the top of the upper landing.
    /// </summary>
    public Point[] FlightBars => Follow(Waist - cover, cover - Landing, Level - cover, Start + cover, End - cover);

    /// <summary>The upper landing's bottom bars likewise, from its far end: on past the kink, and down the top of the waist.</summary>
    public Point[] UpperLandingBars => [.. Follow(cover, cover - Landing, Level - Landing + cover, Start + cover, End - cover).Reverse()];

    /// <summary>The length that the flight's bars can run beyond the crossing.</summary>
    public double RoomForFlightBars => Polylines.Length(Follow(Waist - cover, cover - Landing, Level - cover, Crossing, End - cover));

    public double RoomForLandingBars => Polylines.Length(UpperLandingBars) - (End - cover - Crossing);

    public Point[] Soffit => stair.Construction == StairSteps.TreadRiser
        ? [new(Start, -Landing), new(Waist, -Landing), .. Nosings.Skip(1).SkipLast(1).Select(point => point + new Point(Waist, -Waist)),
            new(Going + Waist, Level - Landing), new(End, Level - Landing)]
        : Follow(Waist, -Landing, Level - Landing, Start, End);

    public Point[] Outline => [new(Start, 0), .. Nosings, new(End, Level), .. Soffit.Reverse()];

    /// <summary>Of the section.</summary>
    public double Area =>
        Outline is var outline ? Math.Abs(outline.Select((point, i) => point.Normal.Dot(outline[(i + 1) % outline.Length])).Sum()) / 2 : 0;

    /// <summary>The foot and the top of each riser.</summary>
    private IEnumerable<Point> Nosings => Enumerable.Range(0, 2 * Treads + 2).Select(i => new Point(i / 2 * Tread, (i + 1) / 2 * Riser));

    private double Gradient => Riser / Tread;

    /// <summary>The height of a line that slopes with the flight, so deep in the waist.</summary>
    public double LevelOf(double depth, double x) => Gradient * x - depth * double.Hypot(1, Gradient);

    public double WhereAt(double depth, double level) => (level - LevelOf(depth, 0)) / Gradient;

    /// <summary>Such a line from one x to another, running level wherever it would pass below or above the two limits.</summary>
    public Point[] Follow(double depth, double lowest, double highest, double from, double to)
    {
        const double ShortestLeg = 2;
        var bends = new[] { WhereAt(depth, lowest), WhereAt(depth, highest) }.Where(x => x > from + ShortestLeg && x < to - ShortestLeg);
        return [.. bends.Prepend(from).Append(to).Select(x => new Point(x, Math.Min(Math.Max(LevelOf(depth, x), lowest), highest)))];
    }

    /// <summary>From the flight to the end of the concrete.</summary>
    public double Extent(Side end) => stair.LandingWidth(end) > 0 ? stair.LandingWidth(end)
        : Math.Max(stair.LandingSpanned(end) + stair.SupportWidth / 2,
            end == Side.Right && stair.Construction == StairSteps.TreadRiser ? Waist : 0);
}

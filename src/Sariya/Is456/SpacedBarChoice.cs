namespace Sariya;

/// <summary>What a layer of one diameter must give, where bars of that diameter would sit.</summary>
/// <param name="Area">In a strip 1000 mm wide.</param>
internal readonly record struct LayerNeed(double Area, double GreatestSpacing);

/// <summary>Chooses a diameter at a round spacing.</summary>
internal static class SpacedBarChoice
{
    /// <summary>Closer bars are slow to tie and hard to concrete through, so a larger diameter is preferred to them.</summary>
    public const double ComfortableSpacing = 100;

    /// <summary>A larger diameter means fewer bars to tie, which is worth this share of extra steel for each mm.</summary>
    private const double WorthOfFewerBars = 0.01;

    /// <summary>
    /// Beyond this spacing, smaller and closer bars control cracks better, which is worth a share of extra steel for each mm.
    /// </summary>
    private const double WideSpacing = 200;

    private const double WorthOfCloserBars = 0.002;
    private const double SpacingStep = 10;

    /// <summary>
    /// The lightest comfortable layer that meets the need; failing any, the nearest that can be placed, for the checker to reject.
    /// </summary>
    /// <param name="given">Kept as it is if it has a spacing. Without one, its diameter is kept.</param>
    /// <param name="largest">Greater diameters are passed over, unless the list has nothing else.</param>
    public static SpacedBars Choose(SpacedBars? given, IReadOnlyList<int> diameters, double largest,
        double aggregate, Func<int, LayerNeed> need)
    {
        if (given?.Spacing is not null)
        {
            return given;
        }

        diameters = given is null ? diameters : [given.Diameter];
        largest = Math.Max(largest, diameters.Min());
        var (best, bestSpacing, leastCost) = (0, 0.0, double.PositiveInfinity);
        for (var i = 0; i < diameters.Count; i++)
        {
            var diameter = diameters[i];
            if (diameter <= largest && Weigh(diameter, need(diameter), aggregate) is var (spacing, cost) && (best == 0 || cost < leastCost))
            {
                (best, bestSpacing, leastCost) = (diameter, spacing, cost);
            }
        }

        return new SpacedBars(best, bestSpacing);
    }

    private static (double Spacing, double Cost) Weigh(int diameter, LayerNeed need, double aggregate)
    {
        const double Crowded = 1e6;
        const double Inadequate = 1e12;
        var perMetre = BarSizes.Area(diameter) * Units.Metre;
        var closest = Numbers.RoundUp(diameter + BarSpacing.LeastGap(diameter, aggregate).Value, SpacingStep);
        var spacing = Numbers.RoundDown(Math.Min(perMetre / need.Area, need.GreatestSpacing), SpacingStep);
        if (!(spacing >= closest))
        {
            return (double.IsFinite(need.Area) ? closest : Math.Max(closest, ComfortableSpacing), Inadequate - diameter);
        }

        var crowding = Math.Max(0, Math.Min(ComfortableSpacing, Numbers.RoundDown(need.GreatestSpacing, SpacingStep)) - spacing);
        var sparseness = 1 + WorthOfCloserBars * Math.Max(0, spacing - WideSpacing);
        return (spacing, Crowded * crowding + perMetre / spacing * sparseness / (1 + WorthOfFewerBars * diameter));
    }
}

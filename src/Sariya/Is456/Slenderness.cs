namespace Sariya;

/// <summary>Effective lengths, limits and least eccentricity of compression members (25, Annex E).</summary>
internal static class Slenderness
{
    /// <summary>A column is short about an axis below this ratio of effective length to side (25.1.2).</summary>
    public const double ShortLimit = 12;

    /// <summary>Table 28's recommended ratio of effective to unsupported length.</summary>
    public static double Factor(EndConditions ends) => ((ReadOnlySpan<double>)[0.65, 0.8, 1, 1.2, 1.5, 2, 2])[(int)ends];

    public static bool Sways(EndConditions ends) => ends > EndConditions.PinnedPinned;

    /// <summary>Fig. 26, by the closed form that Wood fitted to the same curves. β is 0 at a fixed end and 1 at a pin.</summary>
    public static Term BracedFactor(Term top, Term bottom) =>
        (1 + 0.145 * (top + bottom) - 0.265 * top * bottom) / (2 - 0.364 * (top + bottom) - 0.247 * top * bottom);

    /// <summary>Fig. 27 likewise, and no less than the 1.2 that E-1 recommends.</summary>
    public static Term SwayFactor(Term top, Term bottom) =>
        Max(Sqrt((1 - 0.2 * (top + bottom) - 0.12 * top * bottom) / (1 - 0.8 * (top + bottom) + 0.6 * top * bottom)), 1.2);

    /// <summary>25.3.1.</summary>
    public static Term GreatestLength(Term leastSide) => 60 * leastSide;

    /// <summary>25.3.2, where <paramref name="depth"/> lies in the plane in which an end is free.</summary>
    public static Term GreatestCantilever(Term width, Term depth) => 100 * Square(width) / depth;

    /// <summary>The longest effective length of a pedestal (26.5.3.1 h).</summary>
    public static Term GreatestPedestal(Term leastSide) => 3 * leastSide;

    /// <summary>25.4.</summary>
    public static Term LeastEccentricity(Term unsupportedLength, Term side) => Max(unsupportedLength / 500 + side / 30, 20);
}

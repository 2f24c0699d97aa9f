namespace Sariya;

/// <summary>Spans and loads of stairs (33).</summary>
internal static class Stairs
{
    /// <summary>The share of the load on an area common to two spans that each of them takes (33.2).</summary>
    public const double CommonShare = 0.5;

    /// <summary>What a landing that spans across a flight adds to the flight's effective span (33.1 b).</summary>
    public static Term SpanOnLanding(Term landingWidth) => Min(landingWidth / 2, Units.Metre);
}

namespace Sariya;

/// <summary>The ties that hold compression bars, in columns (26.5.3.2 c) and in beams (26.5.1.2).</summary>
internal static class Ties
{
    public static Omission ToInnerBars { get; } = new("26.5.3.2(b)", "Ties to compression bars that are not at a corner of a stirrup");

    public static Term GreatestPitch(Working working, Term leastSide, double smallestBar) =>
        working.Step("s_tie", "Greatest pitch of ties to compression bars",
        Min(leastSide, 16 * working.Name("phi_min", "Diameter of smallest compression bar", smallestBar, Unit.Millimetre), 300),
        Unit.Millimetre, "26.5.3.2(c)");

    public static Term LeastDiameter(Working working, double largestBar) =>
        Max(working.Name("phi_max", "Diameter of largest compression bar", largestBar, Unit.Millimetre) / 4, 6);
}

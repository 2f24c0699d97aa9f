namespace Sariya;

/// <summary>The job of a layer of bars, which sets how far apart they may be (26.3.3 b).</summary>
internal enum BarRole
{
    Main,
    Distribution,
}

/// <summary>The amount, size and spacing of the bars in a solid slab (26.3.2, 26.3.3 b, 26.5.2).</summary>
internal static class SlabDetailing
{
    private const Unit Length = Unit.Millimetre;

    private static readonly Rule LeastSteel = new("Minimum steel", CheckKind.Detailing, Unit.SquareMillimetrePerStrip,
        "Add the bars, or use larger or closer ones.");

    private static readonly Rule Spacing = new("Spacing of bars", CheckKind.Detailing, Length, "Use smaller bars, closer together.");
    private static readonly Rule Diameter = new("Diameter of bars", CheckKind.Detailing, Length, "Use smaller bars or a thicker slab.");
    private static readonly Rule Gap = new("Gap between bars", CheckKind.Detailing, Length, "Use larger bars, further apart.");

    /// <summary>In a strip 1000 mm wide, in either direction.</summary>
    public static Term MinimumSteel(Working working, Basis basis, Term thickness) => working.Step("A_st_min", "Minimum steel",
        working.Number(basis.Steel.IsDeformed ? 0.12 : 0.15) / 100 * Strip.Width(working) * thickness,
        Unit.SquareMillimetrePerStrip, "26.5.2.1");

    /// <summary>Amendment 3 brought distribution bars from 450 mm down to 300 mm.</summary>
    public static Term GreatestSpacing(Term effectiveDepth, BarRole role) => Min((role == BarRole.Main ? 3 : 5) * effectiveDepth, 300);

    /// <summary>26.5.2.2.</summary>
    public static Term GreatestDiameter(Term thickness) => thickness / 8;

    public static void CheckMinimumSteel(Working working, Term minimum, Term provided, string? place) =>
        working.Check(LeastSteel, minimum, provided, "26.5.2.1", place);

    /// <summary>Checks the greatest spacing, the least gap and the greatest diameter of bars that have a spacing.</summary>
    public static void CheckBars(Working working, SpacedBars bars, BarRole role, Term thickness, Term effectiveDepth,
        double aggregate, string? place)
    {
        var diameter = working.Name("phi", "Diameter of bar", bars.Diameter, Length);
        var spacing = working.Name("s", "Spacing of bars", bars.Spacing ?? double.NaN, Length);
        var leastGap = BarSpacing.LeastGap(diameter, working.Name("h_agg", "Size of aggregate", aggregate, Length));
        working.Check(Spacing, spacing, GreatestSpacing(effectiveDepth, role), "26.3.3(b)", place);
        working.Check(Gap, leastGap, spacing - diameter, "26.3.2", place);
        working.Check(Diameter, diameter, GreatestDiameter(thickness), "26.5.2.2", place);
    }
}

namespace Sariya;

/// <summary>The slenderness limits that keep a beam from buckling sideways (23.3).</summary>
internal static class LateralStability
{
    private static readonly Rule Slenderness = new("Lateral stability", CheckKind.Detailing, Unit.Metre,
        "Widen the beam, or restrain it and give restraint_spacing.");

    public static Term GreatestLength(bool isCantilever, Term width, Term effectiveDepth) => isCantilever
        ? Min(25 * width, 100 * Square(width) / effectiveDepth)
        : Min(60 * width, 250 * Square(width) / effectiveDepth);

    public static void Verify(Working working, bool isCantilever, Term unrestrained, Term width, Term effectiveDepth, string place) =>
        working.Check(Slenderness, unrestrained,
        working.Step("l_max", "Greatest distance between lateral restraints", GreatestLength(isCantilever, width, effectiveDepth),
            Unit.Metre, "23.3"), "23.3", place);
}

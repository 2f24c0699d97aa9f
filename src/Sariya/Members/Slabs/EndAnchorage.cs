namespace Sariya;

/// <summary>Bottom bars at a simple support (26.2.3.3).</summary>
/// <param name="Capacity">M1: the moment of resistance of the bars that reach the support.</param>
/// <param name="BeyondCentre">From the support's centre to the end of the concrete.</param>
/// <param name="Embedment">From the support's face to the end of the concrete.</param>
internal readonly record struct EndAnchorage(Plate Plate, int Diameter, Term Capacity, Term Shear, double BeyondCentre, double Embedment)
{
    private const string Remedy = "Use smaller bars, more steel, a wider support or U-hooks (hooked_ends: true).";
    private const Unit Length = Unit.Millimetre;

    /// <summary>The slab rests on its support, whose reaction confines the ends of the bars.</summary>
    private const double Confinement = 1.3;

    private static readonly Rule Development = new("Development at the support", CheckKind.Detailing, Length, Remedy);
    private static readonly Rule IntoSupport = new("Length in the support", CheckKind.Detailing, Length, Remedy);

    /// <summary>Whether the bars are closed loops, whose ends turn back as a hook does.</summary>
    public bool IsLoop { get; init; }

    /// <summary>Whether bars that would be straight are hooked: only if the member says so, and a straight end is too short.</summary>
    public bool NeedsHooks => Plate.Member.HookedEnds == true && !TurnsBack && Bond.DevelopmentLength(Plate.Basis, Diameter) > Math.Min(
        Confinement * Capacity.Value / Shear.Value + BeyondCentre - Plate.Cover, 3 * (Embedment - Plate.Cover));

    private bool TurnsBack => IsLoop || !Plate.Basis.Steel.IsDeformed;

    public void Verify(Working working, Term developmentLength, string place)
    {
        var cover = working.Name("c", "Nominal cover", Plate.Cover, Length);
        var beyond = working.Name("a_c", "From the support's centre to the end of the slab", BeyondCentre, Length) - cover;
        var inside = working.Name("a_s", "From the support's face to the end of the slab", Embedment, Length) - cover;
        if (TurnsBack || NeedsHooks)
        {
            var hook = working.Given("L_h", "Anchorage value of a U-hook", Bond.BendValue(Diameter, 180), Length, "26.2.2.1");
            (beyond, inside) = (beyond + hook, inside + hook);
            if (!TurnsBack)
            {
                working.Warn("The bottom bars need U-hooks at the end supports, and are checked with them (26.2.3.3).");
            }
        }

        beyond = working.Step("L_0", "Anchorage beyond the support's centre", beyond, Length, "26.2.3.3(c)");
        working.Check(Development, developmentLength, Confinement * Capacity / Shear + beyond, "26.2.3.3(c)", place);
        working.Check(IntoSupport, developmentLength / 3, inside, "26.2.3.3(a)", place);
    }
}

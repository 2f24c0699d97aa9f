namespace Sariya;

/// <summary>The loads on a slab: service dead and imposed loads on plan, and the design load.</summary>
internal readonly record struct SlabLoads(Term Dead, Term Live, Term Design)
{
    private const Unit OnPlan = Unit.KiloNewtonPerSquareMetre;

    public static SlabLoads Of(Working working, Plate plate)
    {
        var dead = working.Step("g", "Dead load", plate.Weight(working) + plate.Member.Finishes(working), OnPlan, "19.2");
        return Of(working, plate, dead, "", "Design load");
    }

    /// <param name="suffix">Tells this design load's symbol from others.</param>
    public static SlabLoads Of(Working working, Plate plate, Term dead, string suffix, string description)
    {
        var (basis, live) = (plate.Basis, plate.Member.Imposed(working));
        var symbol = basis.Either("w_u", "w");
        var design = working.Step(symbol + suffix, description, LoadFactors.Apply(basis, dead + live), OnPlan, LoadFactors.Clause(basis));
        return new SlabLoads(dead, live, design);
    }

    /// <summary>The design dead and imposed loads on the strip, apart, as Tables 12 and 13 take them.</summary>
    public (Term Dead, Term Live) OnStrip(Working working, Basis basis) => (
        working.Step("g_d", "Design dead load on the strip", LoadFactors.Apply(basis, Dead) * Strip.Width(working), Unit.KiloNewtonPerMetre),
        working.Step("q_d", "Design imposed load on the strip",
            LoadFactors.Apply(basis, Live) * Strip.Width(working), Unit.KiloNewtonPerMetre));
}

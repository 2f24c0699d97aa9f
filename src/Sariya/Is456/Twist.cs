namespace Sariya;

/// <summary>Torsion as an equivalent shear and moment (41, B-6, 26.5.1.7). The width is always the web's.</summary>
internal static class Twist
{
    public static Term EquivalentShear(Working working, Basis basis, Term shear, Term torsion, Term width) =>
        working.Step("V_e", "Equivalent shear", shear + 1.6 * torsion / width, Unit.KiloNewton, basis.Either("41.3.1", "B-6.3.1"));

    /// <summary>Mt, which since Amendment 6 is added however small the shear stress is.</summary>
    public static Term Moment(Working working, Basis basis, Term torsion, Term depth, Term width) =>
        working.Step("M_t", "Moment equivalent to the torsion", torsion * (1 + depth / width) / 1.7, Unit.KiloNewtonMetre,
            basis.Either("41.4.2", "B-6.4.2"));

    /// <summary>The widest spacing at which the two outer legs resist the torsion together with the shear.</summary>
    public static Term SpacingForOuterLegs(Working working, Basis basis, Term stress, Term twoLegs, Term torsion, Term shear,
        Term cornersAcross, Term cornersDown) =>
        working.Step("s_v_t", "Spacing for torsion with shear",
            stress * twoLegs / (torsion / (cornersAcross * cornersDown) + shear / (2.5 * cornersDown)),
            Unit.Millimetre, StirrupClause(basis));

    /// <summary>The widest spacing at which all the legs make the least total that the clause allows.</summary>
    public static Term SpacingForAllLegs(Working working, Basis basis, Term stress, Term allLegs, Term equivalentStress,
        Term concreteStrength, Term width) =>
        working.Step("s_v_e", "Spacing for equivalent shear", stress * allLegs / ((equivalentStress - concreteStrength) * width),
            Unit.Millimetre, StirrupClause(basis));

    /// <summary>From the sides of the stirrup, measured on its centre line.</summary>
    public static Term GreatestSpacing(Working working, double across, double down)
    {
        var shortSide = working.Name("x_1", "Short side of stirrup", Math.Min(across, down), Unit.Millimetre);
        var longSide = working.Name("y_1", "Long side of stirrup", Math.Max(across, down), Unit.Millimetre);
        return working.Step("s_t_max", "Greatest spacing under torsion", Min(shortSide, (shortSide + longSide) / 4, 300),
            Unit.Millimetre, "26.5.1.7(a)");
    }

    public static string StirrupClause(Basis basis) => basis.Either("41.4.3", "B-6.4.3");
}

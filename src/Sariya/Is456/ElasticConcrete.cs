namespace Sariya;

/// <summary>Concrete under service loads (6.2).</summary>
internal static class ElasticConcrete
{
    private const Unit Stress = Unit.NewtonPerSquareMillimetre;

    public static Term Modulus(Working working, Basis basis) =>
        working.Step("E_c", "Short-term modulus of concrete", 5000 * Sqrt(basis.Fck), Stress, "6.2.3.1");

    public static Term RuptureStrength(Working working, Basis basis) =>
        working.Step("f_cr", "Modulus of rupture", 0.7 * Sqrt(basis.Fck), Stress, "6.2.2");

    public static Term SteelModulus(Working working) => working.Name("E_s", "Modulus of steel", Steel.Modulus, Stress);

    public static Term ModularRatio(Working working, Term modulus) =>
        working.Step("m", "Modular ratio", SteelModulus(working) / modulus, Unit.None, "5.6.3");

    /// <summary>An age between two of the clause's rows takes the earlier.</summary>
    public static Term CreepCoefficient(Working working, double daysAtLoading) =>
        working.Given("theta", "Creep coefficient", daysAtLoading < 28 ? 2.2 : daysAtLoading < 365 ? 1.6 : 1.1, Unit.None, "6.2.5.1");

    public static Term ShrinkageStrain(Working working) => working.Name("epsilon_cs", "Shrinkage strain (6.2.4.1)", 0.0003, Unit.None);
}

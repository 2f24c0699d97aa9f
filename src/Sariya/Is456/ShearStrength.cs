namespace Sariya;

/// <summary>What concrete carries in shear (40.1, 40.2, 40.5.1; B-5).</summary>
internal static class ShearStrength
{
    private const Unit Stress = Unit.NewtonPerSquareMillimetre;

    /// <summary>A row for each grade from M15 to M40.</summary>
    private static readonly double[][] Table19 =
    [
        [0.28, 0.35, 0.46, 0.54, 0.60, 0.64, 0.68, 0.71, 0.71, 0.71, 0.71, 0.71, 0.71],
        [0.28, 0.36, 0.48, 0.56, 0.62, 0.67, 0.72, 0.75, 0.79, 0.81, 0.82, 0.82, 0.82],
        [0.29, 0.36, 0.49, 0.57, 0.64, 0.70, 0.74, 0.78, 0.82, 0.85, 0.88, 0.90, 0.92],
        [0.29, 0.37, 0.50, 0.59, 0.66, 0.71, 0.76, 0.80, 0.84, 0.88, 0.91, 0.94, 0.96],
        [0.29, 0.37, 0.50, 0.59, 0.67, 0.73, 0.78, 0.82, 0.86, 0.90, 0.93, 0.96, 0.99],
        [0.30, 0.38, 0.51, 0.60, 0.68, 0.74, 0.79, 0.84, 0.88, 0.92, 0.95, 0.98, 1.01],
    ];

    private static readonly double[][] Table23 =
    [
        [0.18, 0.22, 0.29, 0.34, 0.37, 0.40, 0.42, 0.44, 0.44, 0.44, 0.44, 0.44, 0.44],
        [0.18, 0.22, 0.30, 0.35, 0.39, 0.42, 0.45, 0.47, 0.49, 0.51, 0.51, 0.51, 0.51],
        [0.19, 0.23, 0.31, 0.36, 0.40, 0.44, 0.46, 0.49, 0.51, 0.53, 0.55, 0.56, 0.57],
        [0.20, 0.23, 0.31, 0.37, 0.41, 0.45, 0.48, 0.50, 0.53, 0.55, 0.57, 0.58, 0.60],
        [0.20, 0.23, 0.31, 0.37, 0.42, 0.45, 0.49, 0.52, 0.54, 0.56, 0.58, 0.60, 0.62],
        [0.20, 0.23, 0.32, 0.38, 0.42, 0.46, 0.49, 0.52, 0.55, 0.57, 0.60, 0.62, 0.63],
    ];

    public static Omission SlopingBars { get; } =
        new("40.1.1", "The slope of bars along a tapered face: bending is checked as if they were level");

    private static ReadOnlySpan<double> SteelPercentages => [0.15, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3];

    public static Term NominalStress(Working working, Basis basis, Term shear, Term width, Term effectiveDepth) =>
        working.Step("tau_v", "Nominal shear stress", shear / (width * effectiveDepth), Stress, basis.Either("40.1", "B-5.1"));

    /// <summary>
    /// The shear left to the web where the depth varies. <paramref name="taper"/> is positive where depth grows with the moment.
    /// </summary>
    public static Term NetShear(Working working, Basis basis, Term shear, Term moment, Term effectiveDepth, Term taper) =>
        working.Step("V_net", "Shear allowing for the varying depth", Abs(shear - moment / effectiveDepth * taper), Unit.KiloNewton,
            basis.Either("40.1.1", "B-5.1.1"));

    /// <summary>τc, from the tension steel that runs at least d past the section.</summary>
    public static Term OfConcrete(Working working, Basis basis, Term tensionSteel, Term width, Term effectiveDepth)
    {
        var (table, clause) = basis.Either((Table19, "Table 19"), (Table23, "Table 23"));
        var percentage = working.Step("p_t", "Percentage of tension steel",
            100 * tensionSteel / (width * effectiveDepth), Unit.Percent, clause);
        return working.LookUp("tau_c", "Shear strength of concrete", percentage, SteelPercentages,
            table[basis.Concrete.Column(table.Length)], Stress, clause);
    }

    /// <summary>τc,max, which no shear steel can raise. A solid slab has half of it (40.2.3.1).</summary>
    public static Term Ceiling(Working working, Basis basis) => working.Given("tau_c_max", "Maximum shear stress",
        basis.Concrete.Read(basis.IsLimitState ? [2.5, 2.8, 3.1, 3.5, 3.7, 4.0] : [1.6, 1.8, 1.9, 2.2, 2.3, 2.5]), Stress,
        basis.Either("Table 20", "Table 24"));

    /// <summary>The factor k on τc in a solid slab.</summary>
    public static Term SlabFactor(Working working, Basis basis, Term thickness) =>
        working.LookUp("k", "Factor for the depth of a solid slab", thickness,
        [150, 175, 200, 225, 250, 275, 300], [1.3, 1.25, 1.2, 1.15, 1.1, 1.05, 1], Unit.None, basis.Either("40.2.1.1", "B-5.2.1.1"));

    /// <summary>The factor δ on τc under axial compression.</summary>
    public static Term CompressionFactor(Working working, Basis basis, Term compression, Term grossArea) =>
        working.Step("delta", "Factor for axial compression",
        Min(1 + basis.Either(3, 5) * compression / (grossArea * basis.Fck), 1.5), Unit.None, basis.Either("40.2.2", "B-5.2.2"));

    /// <summary>τc within 2d of a support.</summary>
    public static Term NearSupport(Working working, Basis basis, Term strength, Term ceiling, Term effectiveDepth, Term shearSpan) =>
        working.Step("tau_c_enh", "Shear strength near the support", Min(2 * effectiveDepth * strength / shearSpan, ceiling), Stress,
            basis.Either("40.5.1", "B-5.5.1"));
}

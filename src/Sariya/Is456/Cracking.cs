namespace Sariya;

/// <summary>The outer layer of tension bars, as a crack finds them.</summary>
/// <param name="Cover">To the surface of these bars.</param>
/// <param name="Spacing">Centre to centre.</param>
/// <param name="HasCorners">A beam's crack may be widest at its corner; a slab has none.</param>
internal readonly record struct SurfaceBars(double Diameter, double Cover, double Spacing, bool HasCorners);

/// <summary>The width of flexural cracks at the tension face (Annex F), and its limit (35.3.2).</summary>
internal static class Cracking
{
    private const Unit Length = Unit.Millimetre;
    private const string Clause = "Annex F";

    private static readonly Rule Width = new("Crack width", CheckKind.Serviceability, Length, "Use more, smaller bars, or more steel.");

    /// <summary>As Amendment 4 has it. The 0.2 of members exposed to moisture is taken from moderate exposure on.</summary>
    public static double Limit(Exposure exposure) =>
        exposure switch { Exposure.Mild => 0.3, Exposure.Moderate or Exposure.Severe => 0.2, _ => 0.1 };

    public static void Verify(Working working, Exposure exposure, Term width, string? place = null) =>
        working.Check(Width, width, working.Name("w_max", "Limit for the exposure", Limit(exposure), Length), "35.3.2", place);

    /// <summary>Infinite where the steel is strained beyond the range in which the annex holds.</summary>
    /// <param name="modularRatio">From <see cref="ElasticConcrete.ModularRatio"/>, at the short-term modulus.</param>
    public static Term Find(Working working, Basis basis, in ServiceSection section, Term modularRatio, Term serviceMoment, SurfaceBars bars)
    {
        var (h, d, modulus) = (section.Depth, section.EffectiveDepth, ElasticConcrete.SteelModulus(working));
        var (x, inertia) = section.Cracked(working, modularRatio, Clause);
        var stress = working.Step("f_s", "Stress in the steel", modularRatio * serviceMoment * (d - x) / inertia,
            Unit.NewtonPerSquareMillimetre, Clause);
        if (!(stress <= 0.8 * basis.Fy))
        {
            working.Note("The steel is stressed beyond 0.8 $f_y$, so the width of cracks is not controlled.", Clause);
            return double.PositiveInfinity;
        }

        var bare = working.Step("epsilon_1", "Strain at the face, without tension stiffening", stress / modulus * (h - x) / (d - x),
            Unit.None, Clause);
        var mean = working.Step("epsilon_m", "Mean strain at the face",
            Max(bare - section.Width * Square(h - x) / (3 * modulus * section.TensionSteel * (d - x)), 0), Unit.None, Clause);

        var (cover, radius) = (working.Name("c_min", "Cover to the main bars", bars.Cover, Length),
            working.Name("phi", "Diameter of bar", bars.Diameter, Length) / 2);
        var isAtCorner = bars.HasCorners && bars.Cover + bars.Diameter / 2 > bars.Spacing / 2;
        var across = isAtCorner ? cover + radius : working.Name("s", "Spacing of bars", bars.Spacing, Length) / 2;
        var reach = working.Step("a_cr", isAtCorner ? "From the corner to the nearest bar" : "From midway between bars to the nearest one",
            Sqrt(Square(across) + Square(cover + radius)) - radius, Length, Clause);
        return working.Step("w_cr", "Width of crack", 3 * reach * mean / (1 + 2 * (reach - cover) / (h - x)), Length, Clause);
    }
}

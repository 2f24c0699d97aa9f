namespace Sariya;

/// <summary>The formulas for compression members in limit state (39) and in working stress (B-3).</summary>
internal static class Compression
{
    /// <summary>The gain from a helix that meets 39.4.1 (39.4, B-3.2).</summary>
    public const double HelixFactor = 1.05;

    /// <summary>Table 18's largest factor, by which B-4.3 takes service loads to collapse.</summary>
    public const double LoadFactor = 1.5;

    /// <summary>Whether the least eccentricity is small enough for 39.3.</summary>
    public static bool IsNearlyAxial(Term leastEccentricity, Term side) => Check.Holds(leastEccentricity.Value, 0.05 * side.Value);

    /// <summary>39.3, which allows for the least eccentricity.</summary>
    public static Term AxialCapacity(Basis basis, Term concreteArea, Term steelArea) =>
        0.4 * basis.Fck * concreteArea + 0.67 * basis.Fy * steelArea;

    /// <summary>Puz of 39.6.</summary>
    public static Term SquashLoad(Basis basis, Term concreteArea, Term steelArea) =>
        0.45 * basis.Fck * concreteArea + 0.75 * basis.Fy * steelArea;

    /// <summary>αn of 39.6.</summary>
    public static Term Exponent(Working working, Term axial, Term squashLoad) =>
        working.Step("alpha_n", "Exponent of the load contour", Min(Max(1 + (axial / squashLoad - 0.2) / 0.6, 1), 2), Unit.None, "39.6");

    /// <summary>The left side of 39.6, from each moment as a share of the capacity about its own axis.</summary>
    public static Term Interaction(Term shareX, Term shareY, Term exponent) => Pow(shareX, exponent) + Pow(shareY, exponent);

    /// <summary>39.7.1, before the factor k.</summary>
    public static Term AdditionalMoment(Term axial, Term side, Term effectiveLength) => axial * side / 2000 * Square(effectiveLength / side);

    /// <summary>k of 39.7.1.1.</summary>
    public static Term Reduction(Term axial, Term squashLoad, Term balancedLoad) => Min((squashLoad - axial) / (squashLoad - balancedLoad), 1);

    /// <summary>Note 2 to 39.7.1, for a braced column. The smaller end moment is negative in double curvature.</summary>
    public static Term InitialMoment(Term smaller, Term larger) => Max(0.4 * smaller + 0.6 * larger, 0.4 * larger);

    /// <summary>B-3.1, which allows for the least eccentricity.</summary>
    public static Term PermissibleLoad(Working working, Basis basis, Term concreteArea, Term steelArea) =>
        PermissibleStress.DirectCompression(working, basis) * concreteArea + PermissibleStress.BarCompression(working, basis) * steelArea;

    /// <summary>Cr of B-3.3, for a column longer than 12 times <paramref name="leastSide"/>.</summary>
    public static Term LongColumnFactor(Term effectiveLength, Term leastSide) => Max(1.25 - effectiveLength / (48 * leastSide), 0);

    /// <summary>The share of the compression that the tension may reach in an uncracked section (B-4.1 b).</summary>
    public static double UncrackedTension(bool isBiaxial) => isBiaxial ? 0.35 : 0.25;
}

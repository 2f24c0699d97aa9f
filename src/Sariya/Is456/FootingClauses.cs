namespace Sariya;

/// <summary>The rules that are a footing's own (34, 26.4.2.2).</summary>
internal static class FootingClauses
{
    public const double LeastCover = 50;

    /// <summary>A section thicker than this needs <see cref="NominalSteel"/> each way on each face (34.5.2).</summary>
    public const double ThickSection = 1000;

    /// <summary>In mm² a metre.</summary>
    public const double NominalSteel = 360;

    /// <summary>34.4.3.</summary>
    public const int FewestDowels = 4;

    /// <summary>A dowel may be this much thicker than the column's bars (34.4.3).</summary>
    public const int DowelOversize = 3;

    /// <summary>Above the tops of any piles (34.1.2).</summary>
    public static double LeastEdge(bool isOnPiles) => isOnPiles ? 300 : 150;

    /// <summary>The side of the square that stands for a round column (34.2.2).</summary>
    public static double InscribedSide(double diameter) => diameter / Math.Sqrt(2);

    /// <summary>The least tan α at which plain concrete spreads a load.</summary>
    public static Term PlainSpread(Working working, Basis basis, Term pressure) => working.Step(
        "t", "Least tangent of the angle of spread", 0.9 * Sqrt(100 * pressure / basis.Fck + 1), Unit.None, "34.1.3");

    /// <summary>From a column's face to the section for one-way shear (34.2.4.1 a, Amendment 1).</summary>
    public static double ShearSection(double effectiveDepth, bool isOnPiles) => isOnPiles ? effectiveDepth / 2 : effectiveDepth;

    /// <summary>The share of a pile's reaction that shears a section, when its centre lies so far outside it (34.2.4.2).</summary>
    public static double PileShare(double outside, double diameter) => Math.Clamp(0.5 + outside / diameter, 0, 1);

    public static Term CentralBandShare(Working working, Term longSide, Term shortSide) => working.Step(
        "r_b", "Share of the short bars that belongs in the central band", 2 / (longSide / shortSide + 1), Unit.None, "34.3.1(c)");

    /// <summary>The bearing stress allowed on the full area of a member (34.4).</summary>
    public static Term BearingStress(Basis basis, Term fck) => basis.Either(0.45, 0.25) * fck;

    /// <summary>What the concrete round a loaded area adds to its bearing stress (34.4).</summary>
    public static Term Confinement(Term supporting, Term loaded) => Min(Sqrt(supporting / loaded), 2);

    /// <summary>34.4.3.</summary>
    public static Term LeastDowels(Term columnArea) => 0.005 * columnArea;
}

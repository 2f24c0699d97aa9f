namespace Sariya;

/// <summary>The bars, ties and helices of columns (26.4.2.1, 26.5.3, 39.4.1). The pitch and size of ties are in <see cref="Ties"/>.</summary>
internal static class ColumnDetailing
{
    public const double UsualCover = 40;
    public const double LeastSteel = 0.008;
    public const double LeastPedestalSteel = 0.0015;
    public const double GreatestSteel = 0.06;

    /// <summary>The most that leaves room for laps (note to 26.5.3.1 a).</summary>
    public const double GreatestLappedSteel = 0.04;

    public const int SmallestBar = 12;
    public const double GreatestBarSpacing = 300;

    /// <summary>The turns that anchor each end of a helix (26.5.3.2 d).</summary>
    public const double AnchorTurns = 1.5;

    /// <summary>26.5.3.1(c).</summary>
    public static int FewestBars(bool isCircular) => isCircular ? 6 : 4;

    /// <summary>26.4.2.1.</summary>
    public static double LeastCover(double leastSide, double largestBar) =>
        leastSide <= 200 && largestBar <= 12 ? 25 : Math.Max(UsualCover, largestBar);

    /// <summary>The section that would just carry <paramref name="axial"/> with the least steel (26.5.3.1 b).</summary>
    public static Term AreaNeeded(Working working, Basis basis, Term axial) => axial / (basis.IsLimitState
        ? Compression.AxialCapacity(basis, 1 - LeastSteel, LeastSteel)
        : Compression.PermissibleLoad(working, basis, 1 - LeastSteel, LeastSteel));

    /// <summary>How many bars of a face a tie must hold: all, or alternate ones if they are within 75 mm (26.5.3.2 b 1).</summary>
    public static int BarsToHold(int bars, double spacing) => Check.Holds(spacing, 75) ? bars / 2 + 1 : bars;

    /// <summary>Open ties serve only between bars that are tied both ways and are no further apart than this (26.5.3.2 b 2).</summary>
    public static double OpenTieReach(double tieDiameter) => 48 * tieDiameter;

    /// <summary>26.5.3.2(d), for a helix that is to add strength.</summary>
    public static Term GreatestHelixPitch(Term core) => Min(75, core / 6);

    /// <summary>26.5.3.2(d).</summary>
    public static Term LeastHelixPitch(Term diameter) => Max(25, 3 * diameter);

    /// <summary>The least volume of helix in a unit volume of core, which is measured to the outside of the helix (39.4.1).</summary>
    public static Term LeastHelixVolume(Working working, Basis basis, Term diameter, Term core) =>
        0.36 * (Square(diameter / core) - 1) * basis.Fck / ShearSteel.Yield(working, basis.Steel);

    /// <summary>The pitch at which a helix has <paramref name="volume"/> in a unit volume of core.</summary>
    public static Term HelixPitchFor(Working working, Term volume, Term helix, Term core) =>
        working.Pi * Square(helix) * (core - helix) / (Square(core) * volume);
}

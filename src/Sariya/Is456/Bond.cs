namespace Sariya;

/// <summary>Development lengths, bends and laps (26.2).</summary>
internal static class Bond
{
    /// <summary>Larger bars are coupled or welded (26.2.5.1 a, Amendment 3).</summary>
    public const int LargestLappedBar = 32;

    /// <summary>Ld in mm, for a search.</summary>
    public static double DevelopmentLength(Basis basis, double diameter, bool inCompression = false) =>
        DevelopmentLength(Working.Off, basis, diameter, inCompression).Value;

    /// <summary>The length in which a bar develops its full design stress.</summary>
    public static Term DevelopmentLength(Working working, Basis basis, double diameter, bool inCompression = false)
    {
        var stress = basis.IsLimitState ? 0.87 * basis.Fy
            : inCompression ? PermissibleStress.BarCompression(working, basis)
            : PermissibleStress.Tension(working, basis, diameter);
        var bar = working.Name("phi", "Diameter of bar", diameter, Unit.Millimetre);
        return working.Step(inCompression ? "L_dc" : "L_d", inCompression ? "Development length in compression" : "Development length",
            bar * stress / (4 * Stress(working, basis, inCompression)), Unit.Millimetre, "26.2.1");
    }

    /// <summary>What a bend adds to an anchorage: 4 φ for each 45°, up to the 16 φ of a U-hook (26.2.2.1).</summary>
    public static double BendValue(double diameter, int degrees) => Math.Min(4 * (degrees / 45), 16) * diameter;

    /// <summary>26.2.5.1(c), before any factor for thin cover.</summary>
    public static Term FlexuralLap(Term developmentLength, Term diameter) => Max(developmentLength, 30 * diameter);

    /// <summary>26.2.5.1(c).</summary>
    public static Term DirectTensionLap(Term developmentLength, Term diameter) => Max(2 * developmentLength, 30 * diameter);

    /// <summary>26.2.5.1(d), from the development length in compression.</summary>
    public static Term CompressionLap(Term developmentLength, Term diameter) => Max(developmentLength, 24 * diameter);

    /// <summary>Laps in tension that are closer than this are lengthened (26.2.5.1 c).</summary>
    public static double LeastLapGap(double diameter) => Math.Max(75, 6 * diameter);

    /// <summary>The factor on a tension lap for thin cover at the top, and for thin cover at a corner or close laps (26.2.5.1 c).</summary>
    /// <param name="gap">Clear, between one lap and the next.</param>
    public static double LapFactor(bool isTop, bool isAtCorner, double cover, double gap, double diameter)
    {
        var isThin = cover < 2 * diameter;
        var (atTop, crowded) = (isTop && isThin, (isAtCorner && isThin) || gap < LeastLapGap(diameter));
        return atTop && crowded ? 2 : atTop || crowded ? 1.4 : 1;
    }

    /// <summary>The same for bars at a spacing, every one of them lapped.</summary>
    public static double LapFactor(bool isTop, double cover, SpacedBars bars) =>
        LapFactor(isTop, isAtCorner: false, cover, bars.Spacing!.Value - 2 * bars.Diameter, bars.Diameter);

    /// <summary>M15 is not in 26.2.1.1; it takes the 1.0 of Amendment 4's note.</summary>
    private static Term Stress(Working working, Basis basis, bool inCompression)
    {
        var plain = working.Number(basis.Concrete.Read(basis.IsLimitState
            ? [1.0, 1.2, 1.4, 1.5, 1.7, 1.9]
            : [0.6, 0.8, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4]));
        var inTension = basis.Steel.IsDeformed ? 1.6 * plain : plain;
        return working.Step("tau_bd", basis.Steel.IsDeformed ? "Bond stress of deformed bars" : "Bond stress of plain bars",
            inCompression ? 1.25 * inTension : inTension, Unit.NewtonPerSquareMillimetre, basis.Either("26.2.1.1", "B-2.1.2"));
    }
}

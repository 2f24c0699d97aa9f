namespace Sariya;

/// <summary>
/// How far tension bars must run (26.2.3). The conditions on stopping them in a tension zone are in <see cref="CutOffCheck"/>.
/// </summary>
internal static class BeamCurtailment
{
    /// <summary>Of the steel over a support, which must pass the point of inflection (26.2.3.4).</summary>
    public const int HoggingParts = 3;

    public static Rule IntoSupport { get; } = new("Bottom steel carried into the support", CheckKind.Detailing, Unit.SquareMillimetre,
        "Carry more bottom bars into the support, use smaller ones, or widen the support.");

    public static Rule AtZeroMoment { get; } = new("Development at zero moment", CheckKind.Detailing, Unit.Millimetre,
        "Carry more bottom bars past this point, or use smaller ones.");

    public static Rule PastInflection { get; } = new("Top steel carried past the point of inflection",
        CheckKind.Detailing, Unit.SquareMillimetre,
        "Carry more top bars further into the span.");

    /// <summary>Beyond the point where a bar is no longer needed (26.2.3.1).</summary>
    public static Term Extension(Term effectiveDepth, Term diameter) => Max(effectiveDepth, 12 * diameter);

    /// <summary>One part in so many of a span's bottom steel runs into its support (26.2.3.3 a).</summary>
    public static int SaggingParts(bool isContinuous) => isContinuous ? 4 : 3;

    /// <summary>How far those bars run into it.</summary>
    public static Term Embedment(Term developmentLength) => developmentLength / 3;

    /// <summary>The longest development length that bottom bars may have at a simple support or a point of inflection (26.2.3.3 c).</summary>
    public static Term LengthAvailable(Term resistance, Term shear, Term anchorage, bool isConfined) =>
        (isConfined ? 1.3 * resistance : resistance) / shear + anchorage;

    /// <summary>26.2.3.4.</summary>
    public static Term BeyondInflection(Term effectiveDepth, Term diameter, Term clearSpan) =>
        Max(effectiveDepth, 12 * diameter, clearSpan / 16);
}

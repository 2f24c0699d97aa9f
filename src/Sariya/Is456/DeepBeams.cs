namespace Sariya;

/// <summary>Recognises deep beams (29.1), for which plane sections do not remain plane. Sariya does not design them.</summary>
internal static class DeepBeams
{
    public static Rule Proportions { get; } = new("Not a deep beam", CheckKind.Detailing, Unit.None,
        "This is a deep beam. Design it by clause 29, which Sariya does not cover.");

    /// <summary>The ratio of effective span to overall depth below which a beam is deep.</summary>
    public static double LeastSpanToDepth(bool isContinuous) => isContinuous ? 2.5 : 2;

    /// <summary>The effective span, as 29.2 measures it.</summary>
    public static double Span(double betweenCentres, double clearSpan) => Math.Min(betweenCentres, 1.15 * clearSpan);
}

namespace Sariya;

/// <summary>
/// Moments and shears of continuous beams and slabs by coefficients (22.5, Tables 12 and 13). Spans and supports count from 0.
/// Loads are per unit length, and the formulas give magnitudes.
/// </summary>
internal static class BeamCoefficients
{
    private const int FewestSpans = 3;
    private const double GreatestDifference = 0.15;

    /// <summary>Why 22.5.1 does not allow the tables for these spans; null if it does. The caller sees to a uniform section and load.</summary>
    public static string? Objection(IReadOnlyList<double> spans) =>
        spans.Count < FewestSpans ? "Tables 12 and 13 need three spans or more (22.5.1)."
        : !Check.Holds(spans.Max() - spans.Min(), GreatestDifference * spans.Max())
            ? "Tables 12 and 13 need spans within 15 % of the longest (22.5.1)."
        : null;

    /// <summary>The sagging moment near the middle of a span.</summary>
    public static Term SpanMoment(int span, int spans, Term fixedLoad, Term movingLoad, Term length) => span == 0 || span == spans - 1
        ? (fixedLoad / 12 + movingLoad / 10) * Square(length)
        : (fixedLoad / 16 + movingLoad / 12) * Square(length);

    /// <summary>The hogging moment at an inner support, from one of its two spans. 22.5.1 takes the mean of the two.</summary>
    public static Term SupportMoment(int support, int spans, Term fixedLoad, Term movingLoad, Term length) =>
        (fixedLoad / (support == 1 || support == spans - 1 ? 10 : 12) + movingLoad / 9) * Square(length);

    /// <summary>The shear at one end of a span.</summary>
    public static Term Shear(int span, Side end, int spans, Term fixedLoad, Term movingLoad, Term length)
    {
        var (support, isEndSpan) = (end == Side.Left ? span : span + 1, span == 0 || span == spans - 1);
        var (onFixed, onMoving) = support == 0 || support == spans ? (0.4, 0.45)
            : isEndSpan ? (0.6, 0.6)
            : support == 1 || support == spans - 1 ? (0.55, 0.6)
            : (0.5, 0.6);
        return (onFixed * fixedLoad + onMoving * movingLoad) * length;
    }

    /// <summary>The hogging moment at an end that is built into masonry (22.5.2).</summary>
    public static Term MasonryEndMoment(Term load, Term length) => load * Square(length) / 24;
}

namespace Sariya;

/// <summary>Effective spans from clear spans (22.2), for beams and slabs.</summary>
internal static class EffectiveSpan
{
    /// <summary>Whether a support of a continuous member is wide enough for 22.2(b) to measure from its face.</summary>
    public static bool IsWide(double supportWidth, double clearSpan) => supportWidth > Math.Min(clearSpan / 12, 600);

    /// <summary>A span on narrow supports: the clear span plus d, or between the supports' centres if that is less.</summary>
    public static Term OnNarrowSupports(Term clearSpan, Term effectiveDepth, Term leftWidth, Term rightWidth) =>
        clearSpan + Min(effectiveDepth, (leftWidth + rightWidth) / 2);

    /// <summary>
    /// An end span on wide supports whose outer end is free to turn (22.2 b 2). Other spans on wide supports are the clear span.
    /// </summary>
    public static Term EndSpanOnWideSupports(Term clearSpan, Term effectiveDepth, Term endWidth) =>
        clearSpan + Min(effectiveDepth, endWidth) / 2;

    /// <summary>22.2(c): to the centre of the support at the end of a continuous beam, and otherwise d / 2 beyond its face.</summary>
    public static Term OfCantilever(Term clearSpan, Term effectiveDepth, Term supportWidth, bool isOverhang) =>
        clearSpan + (isOverhang ? supportWidth : effectiveDepth) / 2;
}

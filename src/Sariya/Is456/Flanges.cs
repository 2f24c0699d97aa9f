namespace Sariya;

/// <summary>T-beams and L-beams (23.1).</summary>
internal static class Flanges
{
    public static Rule WithinEffectiveWidth { get; } = new("Effective flange width", CheckKind.Detailing, Unit.Millimetre,
        "Leave effective_flange_width out, to have it worked out.");

    public static Omission GivenWidth { get; } = new("23.1.2", "The effective width of the flange, which is taken as given");

    public static Omission TransverseSteel { get; } = new("23.1.1", "The slab's bond to the web, and its steel across the flange");

    public static Omission InTension { get; } = new("26.5.1.8", "Spreading part of the tension steel over a flange that is in tension");

    /// <summary>23.1.2, and never more than the actual width.</summary>
    public static Term EffectiveWidth(Working working, BeamShape shape, Term webWidth, Term flangeDepth, Term actualWidth, Term zeroMomentSpan)
    {
        var (formula, clause) = shape switch
        {
            BeamShape.T => (zeroMomentSpan / 6 + webWidth + 6 * flangeDepth, "23.1.2(a)"),
            BeamShape.L => (zeroMomentSpan / 12 + webWidth + 3 * flangeDepth, "23.1.2(b)"),
            BeamShape.IsolatedT => (zeroMomentSpan / (zeroMomentSpan / actualWidth + 4) + webWidth, "23.1.2(c)"),
            BeamShape.IsolatedL => (0.5 * zeroMomentSpan / (zeroMomentSpan / actualWidth + 4) + webWidth, "23.1.2(c)"),
            _ => throw new ArgumentOutOfRangeException(nameof(shape), "A rectangular section has no flange."),
        };
        return working.Step("b_f", "Effective width of flange", Min(formula, actualWidth), Unit.Millimetre, clause);
    }
}

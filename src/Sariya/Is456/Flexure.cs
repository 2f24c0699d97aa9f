namespace Sariya;

/// <summary>The steel that a moment needs, before any minimum. Both are infinite where no steel would do.</summary>
internal readonly record struct SteelNeed(Term Tension, Term Compression);

/// <summary>What a reinforced section can carry.</summary>
/// <param name="NeutralAxis">Where the forces balance, even if that is below <paramref name="AxisLimit"/>.</param>
/// <param name="AxisLimit">The deepest neutral axis allowed; null in working stress, which has no such limit.</param>
internal readonly record struct Resistance(Term Moment, Term NeutralAxis, Term? AxisLimit)
{
    public bool IsOverReinforced => AxisLimit is { } limit && !Check.Holds(NeutralAxis.Value, limit.Value);

    /// <summary>The neutral axis at which <see cref="Moment"/> is taken.</summary>
    public double AxisUsed => Math.Min(NeutralAxis.Value, AxisLimit?.Value ?? double.PositiveInfinity);

    public bool Carries(double moment) => Check.Holds(moment, Moment.Value) && !IsOverReinforced;
}

/// <summary>
/// Bending of a rectangular or flanged section. Design and analysis are the same equilibrium in both methods;
/// each method supplies only the stresses that go with a depth of neutral axis.
/// </summary>
internal abstract class Flexure(Basis basis, in BendingSection section)
{
    private static readonly Rule Strength = new("Flexure", CheckKind.Strength, Unit.KiloNewtonMetre,
        "Add tension steel or deepen the section.");
    private static readonly Rule StripStrength = Strength with { Unit = Unit.KiloNewtonMetrePerStrip };
    private static readonly Rule Ductility = new("Depth of neutral axis", CheckKind.Detailing, Unit.Millimetre,
        "The section is over-reinforced. Deepen it, add compression steel or use less tension steel.");

    private readonly BendingSection section = section;

    /// <summary>Whether the section is a strip 1000 mm wide, whose moments and areas are shown per metre.</summary>
    public bool IsStrip { get; private init; }

    protected Basis Basis { get; } = basis;

    public ref readonly BendingSection Section => ref section;

    protected Term EffectiveDepth => Section.EffectiveDepth;

    private Unit MomentUnit => IsStrip ? Unit.KiloNewtonMetrePerStrip : Unit.KiloNewtonMetre;

    private Unit AreaUnit => IsStrip ? Unit.SquareMillimetrePerStrip : Unit.SquareMillimetre;

    private string AxisSymbol => Basis.Either("x_u", "x");

    public static Flexure Of(Basis basis, in BendingSection section, bool isStrip = false) =>
        basis.IsLimitState
            ? new LimitStateFlexure(basis, section) { IsStrip = isStrip }
            : new WorkingStressFlexure(basis, section) { IsStrip = isStrip };

    /// <summary>The most that the section carries without compression steel: the limiting moment, or the balanced one.</summary>
    public Limit FindLimit(Working working)
    {
        var state = StateAt(working, BalancedAxis(working));
        var moment = working.Step(Basis.Either("M_u_lim", "M_b"), Basis.Either("Limiting moment", "Balanced moment"),
            state.Moment, MomentUnit, Clause(state));
        return new Limit(moment, state);
    }

    public SteelNeed SteelFor(Term moment) => SteelFor(Working.Off, moment, FindLimit(Working.Off));

    public SteelNeed SteelFor(Working working, Term moment, in Limit limit) =>
        moment.Value == 0 ? new SteelNeed(0, 0)
        : moment <= limit.Moment ? SinglyReinforced(working, moment, limit)
        : DoublyReinforced(working, moment, limit);

    /// <summary>The moment of resistance. That of an over-reinforced section is taken at the limiting neutral axis (G-1.1 c).</summary>
    /// <param name="limit">Spares the sheet a repeat, where the limit has been shown already.</param>
    public Resistance Resist(Working working, Term tensionSteel, Term compressionSteel = default, Limit? limit = null)
    {
        var axisLimit = Basis.IsLimitState ? limit?.State.NeutralAxis ?? BalancedAxis(working) : (Term?)null;
        if (tensionSteel.Value == 0)
        {
            return new Resistance(0, 0, axisLimit);
        }

        var direct = compressionSteel > 0 ? null : AxisForSteel(working, tensionSteel);
        var isDirect = direct is { } trial && Section.FlangeAbove(trial) is null;
        var axis = working.Step(AxisSymbol, isDirect ? "Depth of neutral axis" : "Depth of neutral axis, solved so that C = T",
            isDirect ? direct!.Value : SolveEquilibrium(tensionSteel.Value, compressionSteel.Value), Unit.Millimetre,
            Basis.Either("38.1", "B-1.3"));

        var isOverReinforced = new Resistance(0, axis, axisLimit).IsOverReinforced;
        if (isOverReinforced)
        {
            working.Note("The section is over-reinforced, so its moment of resistance is taken at $x_u_max$.", "G-1.1(c)");
        }

        var state = StateAt(working, isOverReinforced ? axisLimit!.Value : axis);
        var (compression, moment) = (state.Force, state.Moment);
        if (compressionSteel > 0 && Section.CompressionBarDepth is { } barDepth && barDepth < state.NeutralAxis)
        {
            var thrust = working.Step("C_s", "Force in compression bars", CompressionBarStress(working, state, barDepth) * compressionSteel,
                Unit.KiloNewton, DoublyClause);
            (compression, moment) = (compression + thrust, moment + thrust * (EffectiveDepth - barDepth));
        }

        if (!isDirect && !isOverReinforced)
        {
            working.Step("C", "Total compression", compression, Unit.KiloNewton, Clause(state));
            working.Step("T", "Total tension", state.TensionStress * tensionSteel, Unit.KiloNewton, Clause(state));
        }

        return new Resistance(working.Step(Basis.Either("M_uR", "M_R"), "Moment of resistance", moment, MomentUnit, Clause(state)), axis,
            axisLimit);
    }

    /// <summary>Checks strength and, in limit state, that the section is not over-reinforced.</summary>
    public void Verify(Working working, Term moment, in Resistance resistance, string? place = null)
    {
        working.Check(IsStrip ? StripStrength : Strength, moment, resistance.Moment, Basis.Either("38.1", "B-1.3"), place);
        if (resistance.AxisLimit is { } limit)
        {
            working.Check(Ductility, resistance.NeutralAxis, limit, "38.1(f)", place);
        }
    }

    /// <summary>The force in the concrete and the compression bars together.</summary>
    public double CompressionAt(in State state, double compressionSteel) =>
        compressionSteel > 0 && Section.CompressionBarDepth is { } barDepth && barDepth < state.NeutralAxis
            ? state.Force.Value + CompressionBarStress(Working.Off, state, barDepth).Value * compressionSteel
            : state.Force.Value;

    /// <summary>The stresses at which the section reaches its strength, or a permissible stress, with this neutral axis.</summary>
    public abstract State StateAt(Working working, Term neutralAxis);

    protected abstract string DoublyClause { get; }

    protected abstract string Clause(in State state);

    protected abstract Term BalancedAxis(Working working);

    /// <summary>The stress in compression bars above the neutral axis, less that in the concrete which they displace.</summary>
    protected abstract Term CompressionBarStress(Working working, in State state, Term barDepth);

    /// <summary>The neutral axis for a moment, as a formula, if there is one while the compression zone is a rectangle.</summary>
    protected abstract Term? AxisForMoment(Term moment);

    /// <summary>The neutral axis for tension steel alone, as a formula that holds while the compression zone is a rectangle.</summary>
    protected abstract Term? AxisForSteel(Working working, Term tensionSteel);

    private SteelNeed SinglyReinforced(Working working, Term moment, in Limit limit)
    {
        var direct = AxisForMoment(moment);
        var isDirect = direct is { } trial && double.IsFinite(trial.Value) && Section.FlangeAbove(trial) is null;
        var axis = working.Step(Basis.Either("x_u_req", "x_req"),
            isDirect ? "Neutral axis for this moment" : "Neutral axis, solved to resist this moment",
            isDirect ? direct!.Value : SolveMoment(moment.Value, limit.State.NeutralAxis.Value), Unit.Millimetre,
            Basis.Either("38.1", "B-1.3"));
        var state = StateAt(working, axis);
        if (!isDirect)
        {
            working.Step("M_c", "Moment resisted at that depth", state.Moment, MomentUnit, Clause(state));
        }

        return new SteelNeed(working.Step("A_st_req", "Tension steel required", state.Force / state.TensionStress, AreaUnit, Clause(state)), 0);
    }

    private SteelNeed DoublyReinforced(Working working, Term moment, in Limit limit)
    {
        var state = limit.State;
        if (Section.CompressionBarDepth is not { } barDepth || barDepth >= state.NeutralAxis)
        {
            working.Note("The moment is more than the concrete can resist, and compression steel cannot help at this depth.", DoublyClause);
            return new SteelNeed(double.PositiveInfinity, double.PositiveInfinity);
        }

        working.Note("The moment is more than the concrete can resist alone, so compression steel is needed.", DoublyClause);
        var stress = CompressionBarStress(working, state, barDepth);
        var compression = working.Step("A_sc_req", "Compression steel required",
            (moment - limit.Moment) / (stress * (EffectiveDepth - barDepth)), AreaUnit, DoublyClause);
        var tension = working.Step("A_st_req", "Tension steel required",
            (state.Force + stress * compression) / state.TensionStress, AreaUnit, DoublyClause);
        return new SteelNeed(tension, compression);
    }

    private double SolveMoment(double moment, double deepest) => Roots.Find(
        (Flexure: this, moment), static (given, axis) => given.Flexure.StateAt(Working.Off, axis).Moment.Value - given.moment,
        deepest * 1e-9, deepest);

    private double SolveEquilibrium(double tensionSteel, double compressionSteel) => Roots.Find(
        (Flexure: this, tensionSteel, compressionSteel),
        static (given, axis) => given.Flexure.Imbalance(axis, given.tensionSteel, given.compressionSteel),
        EffectiveDepth.Value * 1e-3,
        EffectiveDepth.Value * (1 - 1e-9));

    private double Imbalance(double axis, double tensionSteel, double compressionSteel)
    {
        var state = StateAt(Working.Off, axis);
        return CompressionAt(state, compressionSteel) - state.TensionStress.Value * tensionSteel;
    }

    /// <summary>The section at one depth of neutral axis. Its terms are formulas that no step has shown yet.</summary>
    /// <param name="FaceStress">In the concrete at the compression face.</param>
    /// <param name="Force">In the concrete.</param>
    /// <param name="Moment">Of that force about the tension steel.</param>
    internal readonly record struct State(Term NeutralAxis, Term FaceStress, Term TensionStress, Term Force, Term Moment);

    internal readonly record struct Limit(Term Moment, State State);
}

using System.Runtime.CompilerServices;

namespace Sariya;

/// <summary>What a column states about its ends in one plane.</summary>
internal readonly record struct Restraint(double? EffectiveLength, EndConditions? Ends, IReadOnlyList<double> Ratios, bool? IsBraced)
{
    public static Restraint Of(Column column, bool isX)
    {
        bool? isBraced = column.Bracing is { } bracing
            ? bracing == Bracing.Braced || bracing == (isX ? Bracing.BracedX : Bracing.BracedY)
            : null;
        return isX
            ? new(column.EffectiveLengthX, column.EndConditionsX, column.StiffnessRatiosX, isBraced)
            : new(column.EffectiveLengthY, column.EndConditionsY, column.StiffnessRatiosY, isBraced);
    }
}

/// <summary>The size of the larger end moment, and the smaller one, which is negative in double curvature.</summary>
internal readonly record struct EndMoments(double Larger, double Smaller)
{
    public static EndMoments Of(double top, double bottom) =>
        Math.Abs(top) >= Math.Abs(bottom) ? new(Math.Abs(top), top < 0 ? -bottom : bottom) : new(Math.Abs(bottom), bottom < 0 ? -top : top);

    /// <summary>With a moment that acts along the whole height, in the sense of the larger.</summary>
    public EndMoments Plus(double moment) => new(Larger + moment, Smaller + moment);
}

/// <summary>Bending about one axis: the column's length in that plane, and the moments that follow from it (25, 39.2, 39.7).</summary>
internal sealed class ColumnAxis
{
    private const Unit Moment = Unit.KiloNewtonMetre;

    public ColumnAxis(Working working, Column column, bool isX, Term length, Term side)
    {
        var restraint = Restraint.Of(column, isX);
        (IsX, Side) = (isX, side);
        EffectiveLength = FindEffectiveLength(working, restraint, length);
        Ratio = Step(working, "lambda_", "Slenderness", EffectiveLength / side, Unit.None, "25.1.2");
        LeastEccentricity = Step(working, "e_", "Minimum eccentricity", Slenderness.LeastEccentricity(length, side), Unit.Millimetre, "25.4");
        IsSlender = Check.Holds(Slenderness.ShortLimit, Ratio.Value);
        IsBraced = restraint.IsBraced ?? (restraint.Ends is { } ends && !Slenderness.Sways(ends));
        HasFreeEnd = restraint.Ends is null ? Check.Holds(2 * length.Value, EffectiveLength.Value) : restraint.Ends == EndConditions.FixedFree;
        IsUnstated = restraint is { EffectiveLength: null, Ends: null, IsBraced: null };
        if (IsSlender && restraint is { IsBraced: null, Ends: null })
        {
            working.Assume("No bracing is stated, so additional moments are added to the end moments, as for an unbraced column.");
        }
    }

    public bool IsX { get; }

    public string Name => IsX ? "x" : "y";

    /// <summary>The side that lies in the plane of bending.</summary>
    public Term Side { get; }

    public Term EffectiveLength { get; }

    public Term Ratio { get; }

    public Term LeastEccentricity { get; }

    public bool IsSlender { get; }

    public bool IsBraced { get; }

    public bool HasFreeEnd { get; }

    /// <summary>Whether nothing is said of the ends or the bracing in this plane.</summary>
    public bool IsUnstated { get; }

    /// <summary>Whether a given effective length is less than Table 28 recommends for any column so braced.</summary>
    public bool HasDoubtfulLength { get; private set; }

    /// <summary>Before the factor k.</summary>
    public Term AdditionalMoment(Term axial) => IsSlender && axial > 0 ? Compression.AdditionalMoment(axial, Side, EffectiveLength) : 0;

    /// <summary>The design moment as it stands, and when it is this axis's turn to have the minimum eccentricity.</summary>
    public (Term Plain, Term Raised) DesignMoments(Working working, Term axial, EndMoments ends, Term squashLoad, double balancedLoad)
    {
        var isMagnified = IsSlender && axial > 0;
        var larger = Step(working, isMagnified ? "M_2" : "M_u", isMagnified ? "Larger end moment" : "Design moment", ends.Larger, Moment, "");
        if (axial <= 0)
        {
            return (larger, larger);
        }

        var least = Step(working, "M_e", "Moment of the minimum eccentricity", axial * LeastEccentricity, Moment, "39.2");
        if (!isMagnified)
        {
            return (larger, least > larger ? least : larger);
        }

        var additional = Step(working, "M_a", "Additional moment", AdditionalMoment(axial), Moment, "39.7.1");
        var balanced = Step(working, "P_b", "Balanced load of these bars", balancedLoad, Unit.KiloNewton, "39.7.1.1");
        var reduction = Compression.Reduction(axial, squashLoad, balanced);
        var added = Step(working, "k_", "Reduction of the additional moment", reduction, Unit.None, "39.7.1.1") * additional;
        var initial = larger;
        if (IsBraced)
        {
            var smaller = Step(working, "M_1", "Smaller end moment, negative in double curvature,", ends.Smaller, Moment, "");
            initial = Step(working, "M_i", "Initial moment", Compression.InitialMoment(smaller, larger), Moment, "39.7.1");
        }

        var plain = Step(working, "M_u", "Design moment", IsBraced ? Max(initial + added, larger) : larger + added, Moment, "39.7.1");
        return (plain, least + added > plain
            ? Step(working, "M_ue", "Design moment with the minimum eccentricity", least + added, Moment, "39.7.1")
            : plain);
    }

    /// <summary>A step whose symbol and description end in this axis's name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Step(Working working, string stem, string description, Term formula, Unit unit, string clause) =>
        working.IsRecording ? Record(working, stem, description, formula, unit, clause) : formula.Value;

    private Term Record(Working working, string stem, string description, Term formula, Unit unit, string clause) =>
        working.Step(stem + Name, $"{description} about {Name}", formula, unit, clause);

    private Term FindEffectiveLength(Working working, Restraint restraint, Term length)
    {
        var (formula, clause) = (length, "25.2");
        if (restraint.EffectiveLength is { } given)
        {
            (formula, clause) = (given, "");
            var least = Slenderness.Factor(restraint.IsBraced == false ? EndConditions.FixedGuided : EndConditions.FixedFixed);
            HasDoubtfulLength = !Check.Holds(least * length.Value, given);
        }
        else if (restraint.Ends is { } ends)
        {
            (formula, clause) = (Slenderness.Factor(ends) * length, "Table 28");
        }
        else if (restraint.Ratios is [var first, var second])
        {
            var (top, bottom) = (working.Name("beta_1", "Stiffness ratio at one end", first, Unit.None),
                working.Name("beta_2", "Stiffness ratio at the other end", second, Unit.None));
            (var factor, clause) = restraint.IsBraced == true
                ? (Slenderness.BracedFactor(top, bottom), "Fig. 26")
                : (Slenderness.SwayFactor(top, bottom), "Fig. 27");
            formula = Step(working, "K_", "Ratio of effective to unsupported length", factor, Unit.None, clause) * length;
        }
        else
        {
            working.Assume("An effective length that is not stated is taken as the unsupported length. That holds only if the storey cannot sway.");
        }

        return Step(working, "l_e", "Effective length", formula, Unit.Metre, clause);
    }
}

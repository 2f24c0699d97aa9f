using System.Runtime.CompilerServices;

namespace Sariya;

/// <summary>A number in N and mm that remembers how it was worked out, but only while working is being recorded.</summary>
internal readonly struct Term(double value, Expression? expression)
{
    public double Value { get; } = value;

    /// <summary>Null for a plain number, and for everything when working is off.</summary>
    public Expression? Expression { get; } = expression;

    public static implicit operator Term(double value) => new(value, null);

    public static Term operator +(Term left, Term right) => Join(Operator.Add, left, right, left.Value + right.Value);

    public static Term operator -(Term left, Term right) => Join(Operator.Subtract, left, right, left.Value - right.Value);

    public static Term operator *(Term left, Term right) => Join(Operator.Multiply, left, right, left.Value * right.Value);

    public static Term operator /(Term left, Term right) => Join(Operator.Divide, left, right, left.Value / right.Value);

    public static Term operator -(Term term) => term.Apply(FunctionName.Negate, -term.Value);

    public static bool operator <(Term left, Term right) => left.Value < right.Value;

    public static bool operator >(Term left, Term right) => left.Value > right.Value;

    public static bool operator <=(Term left, Term right) => left.Value <= right.Value;

    public static bool operator >=(Term left, Term right) => left.Value >= right.Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Join(Operator operation, Term left, Term right, double value) =>
        new(value, left.Expression is null && right.Expression is null ? null : Record(operation, left, right));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Apply(FunctionName function, double result) => new(result, Expression is null ? null : new Function(function, Expression));

    /// <summary>The value in its unit where it has one, for use in a sentence.</summary>
    public override string ToString() => Expression is Symbol symbol ? symbol.Unit.Format(Value) : Numbers.Format(Value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Operation Record(Operator operation, Term left, Term right) =>
        new(operation, left.Expression ?? new Literal(left.Value), right.Expression ?? new Literal(right.Value));
}

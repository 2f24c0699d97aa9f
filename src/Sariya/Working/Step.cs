namespace Sariya;

/// <summary>One line of working: a formula, its numbers, its result and its clause.</summary>
public sealed class Step
{
    internal Step(Symbol result, Expression? expression, string clause)
    {
        Result = result;
        Expression = double.IsFinite(result.Value) ? expression : null;
        Clause = clause;
    }

    public string Symbol => Result.Name;

    public string Description => Result.Description;

    /// <summary>Null for a given value and for a solved root.</summary>
    public string? Formula => Expression?.ToText();

    /// <summary>Arithmetic on numbers that gives <see cref="Value"/> within 0.1 %. Null where <see cref="Formula"/> is.</summary>
    public string? Substituted => Numbers?.ToText();

    /// <summary>In <see cref="Unit"/>.</summary>
    public double Value => Result.Unit.Show(Result.Value);

    public string Unit => Result.Unit.Facts().Plain;

    public string Clause { get; }

    internal Symbol Result { get; }

    internal Expression? Expression { get; }

    internal Expression? Numbers => Expression is null ? null : field ??= Substitution.Of(Expression, Result);

    public override string ToString() =>
        string.Join(" = ", new[] { Symbol, Formula, Substituted, Result.Unit.Format(Result.Value) }.OfType<string>());
}

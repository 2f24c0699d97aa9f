namespace Sariya;

/// <summary>A recorded formula. The sheet typesets the same tree that gave the number.</summary>
internal abstract record Expression
{
    public abstract double Evaluate();

    /// <summary>The same formula with each symbol replaced.</summary>
    public Expression Replace(Func<Symbol, Expression> replacement) => this switch
    {
        Symbol symbol => replacement(symbol),
        Operation operation => operation with { Left = operation.Left.Replace(replacement), Right = operation.Right.Replace(replacement) },
        Function function => function with { Argument = function.Argument.Replace(replacement) },
        _ => this,
    };

    /// <summary>This expression and all that it contains.</summary>
    public IEnumerable<Expression> Parts() => this switch
    {
        Operation operation => [this, .. operation.Left.Parts(), .. operation.Right.Parts()],
        Function function => [this, .. function.Argument.Parts()],
        _ => [this],
    };
}

internal sealed record Literal(double Value) : Expression
{
    public override double Evaluate() => Value;
}

/// <summary>An angle as engineers write it.</summary>
internal sealed record Angle(double Degrees) : Expression
{
    public override double Evaluate() => Degrees * Units.Degree;
}

internal sealed record PiConstant : Expression
{
    public override double Evaluate() => Math.PI;
}

/// <summary>
/// A named quantity. In <paramref name="Name"/> Greek letters are spelt out, the first underscore starts the subscript
/// and later ones are commas in it: <c>tau_c_max</c>, <c>d'</c>.
/// </summary>
internal sealed record Symbol(string Name, string Description, double Value, Unit Unit) : Expression
{
    public override double Evaluate() => Value;
}

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
}

internal sealed record Operation(Operator Operator, Expression Left, Expression Right) : Expression
{
    public override double Evaluate() => Operator switch
    {
        Operator.Add => Left.Evaluate() + Right.Evaluate(),
        Operator.Subtract => Left.Evaluate() - Right.Evaluate(),
        Operator.Multiply => Left.Evaluate() * Right.Evaluate(),
        Operator.Divide => Left.Evaluate() / Right.Evaluate(),
        Operator.Power => Math.Pow(Left.Evaluate(), Right.Evaluate()),
        Operator.Min => Math.Min(Left.Evaluate(), Right.Evaluate()),
        _ => Math.Max(Left.Evaluate(), Right.Evaluate()),
    };

    /// <summary>The arguments of a chain of this operator, so that min(min(a, b), c) can be written min(a, b, c).</summary>
    public IEnumerable<Expression> Arguments() =>
        Left is Operation inner && inner.Operator == Operator ? [.. inner.Arguments(), Right] : [Left, Right];
}

internal enum FunctionName
{
    Negate,
    Sqrt,
    Abs,
    Sin,
    Cos,
    Tan,
    Log10,
}

internal sealed record Function(FunctionName Name, Expression Argument) : Expression
{
    public override double Evaluate() => Name switch
    {
        FunctionName.Negate => -Argument.Evaluate(),
        FunctionName.Sqrt => Math.Sqrt(Argument.Evaluate()),
        FunctionName.Abs => Math.Abs(Argument.Evaluate()),
        FunctionName.Sin => Math.Sin(Argument.Evaluate()),
        FunctionName.Cos => Math.Cos(Argument.Evaluate()),
        FunctionName.Tan => Math.Tan(Argument.Evaluate()),
        _ => Math.Log10(Argument.Evaluate()),
    };
}

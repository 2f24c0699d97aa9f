namespace Sariya.Reports.Sheets;

/// <summary>Sets a formula as a textbook would: built-up fractions, implied products of symbols, and no needless bracket.</summary>
internal sealed class Typesetter
{
    /// <summary>Figures kept in a constant such as 1/3.</summary>
    private const int Digits = 5;

    private static readonly Infix Times = new("×");
    private static readonly Mark Minus = new("−");

    private readonly bool isArithmetic;

    private Typesetter(Expression whole) => isArithmetic = !whole.Parts().OfType<Symbol>().Any();

    private enum Binding
    {
        Sum,
        Product,
        Applied,
        Atom,
    }

    public static MathNode Set(Expression expression)
    {
        var (rounded, value) = (Rounded(expression), expression.Evaluate());
        var isCloseEnough = Math.Abs(rounded.Evaluate() - value) <= 2e-4 * Math.Abs(value);
        return new Typesetter(expression).Whole(isCloseEnough ? rounded : expression);
    }

    /// <summary>A number with all its figures, and with a power of ten if it is very large or very small.</summary>
    public static MathNode Number(double value)
    {
        if (value < 0)
        {
            return new Sequence(Minus, Number(-value));
        }

        if (!NeedsPowerOfTen(value))
        {
            return new Numeral(Numbers.Exact(value));
        }

        var exponent = 3 * Math.Floor(Math.Log10(value) / 3);
        return new Sequence(new Numeral(Numbers.Exact(value / Math.Pow(10, exponent))), Times, PowerOfTen(exponent));
    }

    private static bool NeedsPowerOfTen(double value) => double.IsFinite(value) && Math.Abs(value) is >= 1e6 or (> 0 and < 1e-4);

    private static Scripted PowerOfTen(double exponent) => new(new Numeral("10"), Number(exponent), IsRaised: true);

    private static Expression Rounded(Expression expression) => expression switch
    {
        Literal literal when Math.Abs(literal.Value) is < 1e5 or >= 1e6 => new Literal(Numbers.ToDigits(literal.Value, Digits)),
        Literal literal => new Literal(Math.Round(literal.Value)),
        Operation operation => operation with { Left = Rounded(operation.Left), Right = Rounded(operation.Right) },
        Function function => function with { Argument = Rounded(function.Argument) },
        _ => expression,
    };

    private static Binding BindingOf(Expression expression) => expression switch
    {
        Operation { Operator: Operator.Add or Operator.Subtract } => Binding.Sum,
        Operation { Operator: Operator.Multiply or Operator.Divide } or Function { Name: FunctionName.Negate } => Binding.Product,
        Literal literal when literal.Value < 0 || NeedsPowerOfTen(literal.Value) => Binding.Product,
        Operation or Function { Name: not FunctionName.Abs } or Angle => Binding.Applied,
        _ => Binding.Atom,
    };

    private static MathNode First(MathNode node) => node switch
    {
        Sequence sequence => First(sequence.Items[0]),
        Scripted scripted => First(scripted.Base),
        _ => node,
    };

    private static MathNode Last(MathNode node) => node is Sequence sequence ? Last(sequence.Items[^1]) : node;

    private static Sequence Listed(IEnumerable<MathNode> items) =>
        new([.. items.SelectMany(item => (MathNode[])[new Mark(","), new Gap(), item]).Skip(2)]);

    private static MathNode Unsigned(MathNode node) => Minus.Equals(First(node)) ? new Bracketed(node) : node;

    /// <summary>A change of unit reads better, and takes less room, as a closing factor than as a denominator.</summary>
    private MathNode Whole(Expression expression) =>
        expression is Operation { Operator: Operator.Divide, Right: Operation divisor } scaled
        && divisor is { Operator: Operator.Power, Left: Literal { Value: 10 }, Right: Literal power }
            ? new Sequence(Operand(scaled.Left, Binding.Product, isNested: false), Times, PowerOfTen(-power.Value))
            : Set(expression, isNested: false);

    /// <param name="isNested">Inside a fraction or an exponent, where a further fraction is set on one line.</param>
    private MathNode Set(Expression expression, bool isNested) => expression switch
    {
        Literal literal => Number(literal.Value),
        Angle angle => new Sequence(Number(angle.Degrees), new Word("°")),
        Symbol symbol => SymbolNames.Set(symbol.Name),
        Function function => Apply(function, isNested),
        Operation operation => Combine(operation, isNested),
        _ => new Letter("π"),
    };

    private MathNode Combine(Operation operation, bool isNested) => operation.Operator switch
    {
        Operator.Add => new Sequence(Set(operation.Left, isNested), new Infix("+"), Unsigned(Set(operation.Right, isNested))),
        Operator.Subtract =>
            new Sequence(Set(operation.Left, isNested), new Infix("−"), Unsigned(Operand(operation.Right, Binding.Product, isNested))),
        Operator.Multiply => Product(operation, isNested),
        Operator.Divide => Quotient(operation, isNested),
        Operator.Power => new Scripted(Operand(operation.Left, Binding.Atom, isNested), Set(operation.Right, isNested: true), IsRaised: true),
        _ => new Sequence(
            new Word(operation.Operator == Operator.Min ? "min" : "max"),
            new Bracketed(Listed(operation.Arguments().Select(argument => Set(argument, isNested))))),
    };

    private Sequence Product(Operation product, bool isNested)
    {
        var left = Operand(product.Left, Binding.Product, isNested);
        var right = Unsigned(Operand(product.Right, Binding.Product, isNested));
        var needsSign = isArithmetic || First(right) is Numeral
            || (First(right) is Fraction && Last(left) is Numeral) || EndsOpen(product.Left);
        return new Sequence(left, needsSign ? Times : new Gap(), right);

        // Without a sign, a factor after a/b or sin a would be read as part of it.
        static bool EndsOpen(Expression factor) => factor switch
        {
            Operation { Operator: Operator.Multiply } inner => EndsOpen(inner.Right),
            Function { Name: FunctionName.Negate } negated => EndsOpen(negated.Argument),
            Function function => function.Name is not (FunctionName.Abs or FunctionName.Sqrt),
            _ => factor is Operation { Operator: Operator.Divide },
        };
    }

    private MathNode Quotient(Operation quotient, bool isNested)
    {
        if (quotient.Left is Operation { Operator: Operator.Divide } inner)
        {
            return Quotient(new Operation(Operator.Divide, inner.Left, new Operation(Operator.Multiply, inner.Right, quotient.Right)),
                isNested);
        }

        var fraction = new Fraction(Set(quotient.Left, isNested: true), Set(quotient.Right, isNested: true));
        return isNested ? fraction.Inline() : fraction;
    }

    private MathNode Apply(Function function, bool isNested) => function.Name switch
    {
        FunctionName.Negate => new Sequence(Minus, Unsigned(Operand(function.Argument, Binding.Product, isNested))),
        FunctionName.Sqrt => new Radical(Set(function.Argument, isNested)),
        FunctionName.Abs => new Bracketed(Set(function.Argument, isNested), "|", "|"),
        _ => new Sequence(
            function.Name == FunctionName.Log10
                ? new Scripted(new Word("log"), new Numeral("10"), IsRaised: false)
                : new Word(function.Name.ToString().ToLowerInvariant()),
            new Gap(),
            function.Argument is Angle ? Unsigned(Set(function.Argument, isNested)) : Operand(function.Argument, Binding.Atom, isNested)),
    };

    private MathNode Operand(Expression operand, Binding least, bool isNested) =>
        BindingOf(operand) < least ? new Bracketed(Set(operand, isNested)) : Set(operand, isNested);
}

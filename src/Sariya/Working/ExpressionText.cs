namespace Sariya;

/// <summary>Writes an expression as the plain arithmetic of the JSON result.</summary>
internal static class ExpressionText
{
    private enum Binding
    {
        Negative,
        Sum,
        Product,
        Power,
        Atom,
    }

    public static string ToText(this Expression expression) => expression switch
    {
        Literal literal => Numbers.Exact(literal.Value),
        Angle angle => $"{Numbers.Exact(angle.Degrees)} * pi / 180",
        Symbol symbol => symbol.Name,
        Function { Name: FunctionName.Negate } negated => "-" + Operand(negated.Argument, Binding.Atom),
        Function function => $"{function.Name.ToString().ToLowerInvariant()}({function.Argument.ToText()})",
        Operation operation => Write(operation),
        _ => "pi",
    };

    private static string Write(Operation operation) => operation.Operator switch
    {
        Operator.Add => $"{operation.Left.ToText()} + {Operand(operation.Right, Binding.Sum)}",
        Operator.Subtract => $"{operation.Left.ToText()} - {Operand(operation.Right, Binding.Product)}",
        Operator.Multiply => $"{Operand(operation.Left, Binding.Product)} * {Operand(operation.Right, Binding.Product)}",
        Operator.Divide => $"{Operand(operation.Left, Binding.Product)} / {Operand(operation.Right, Binding.Power)}",
        Operator.Power => $"{Operand(operation.Left, Binding.Atom)}^{Operand(operation.Right, Binding.Atom)}",
        _ => $"{(operation.Operator == Operator.Min ? "min" : "max")}({string.Join(", ", operation.Arguments().Select(ToText))})",
    };

    private static string Operand(Expression operand, Binding least) => BindingOf(operand) < least ? $"({operand.ToText()})" : operand.ToText();

    private static Binding BindingOf(Expression expression) => expression switch
    {
        Literal { Value: < 0 } or Angle { Degrees: < 0 } or Function { Name: FunctionName.Negate } => Binding.Negative,
        Operation { Operator: Operator.Add or Operator.Subtract } => Binding.Sum,
        Operation { Operator: Operator.Multiply or Operator.Divide } or Angle => Binding.Product,
        Operation { Operator: Operator.Power } => Binding.Power,
        _ => Binding.Atom,
    };
}

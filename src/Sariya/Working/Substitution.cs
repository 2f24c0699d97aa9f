namespace Sariya;

/// <summary>Puts numbers into a formula, in the units and to the figures that a person with a calculator would use.</summary>
internal static class Substitution
{
    private const int FewestDigits = 4;
    private const int MostDigits = 15;

    /// <summary>The contract promises 0.1 %; this leaves room for the rounding of the printed result.</summary>
    private const double Tolerance = 4e-4;

    /// <summary>Arithmetic on numbers alone that gives the formula's value in the unit of <paramref name="result"/>.</summary>
    public static Expression Of(Expression formula, Symbol result)
    {
        var shown = result.Unit.Show(result.Value);
        if (result.Value != 0 && result.Unit != Unit.Degree)
        {
            foreach (var size in (Func<Unit, double>[])[unit => unit.Facts().Size, SizeInKiloNewtonsAndMetres])
            {
                if (Suits(formula, size) && Agrees(formula.Replace(symbol => Number(symbol, size, MostDigits)), shown, 1e-9))
                {
                    return Shortest(formula, size, shown);
                }
            }
        }

        return Shortest(Converted(formula, result.Unit), _ => 1, shown);
    }

    private static double SizeInKiloNewtonsAndMetres(Unit unit) => unit switch
    {
        // Nobody writes a stress in kN/m² or a bar's area in m²: such formulas stay in N and mm.
        Unit.NewtonPerSquareMillimetre or Unit.SquareMillimetre or Unit.SquareMillimetrePerStrip or Unit.QuarticMillimetre => double.NaN,
        _ => Math.Pow(1000, unit.Facts().Force + unit.Facts().Length),
    };

    /// <summary>A constant such as the 300 in min(l, 300) is in N and mm, so what it is compared with must be too.</summary>
    private static bool Suits(Expression formula, Func<Unit, double> size) => !formula.Parts().OfType<Operation>().Any(operation =>
        operation.Operator is Operator.Min or Operator.Max
        && operation.Arguments().Any(argument => argument is Literal { Value: not (0 or 1) })
        && operation.Parts().OfType<Symbol>().Any(symbol => size(symbol.Unit) != 1));

    private static Expression Converted(Expression formula, Unit unit)
    {
        if (unit == Unit.Degree)
        {
            return new Operation(Operator.Divide, new Operation(Operator.Multiply, formula, new Literal(180)), new PiConstant());
        }

        var exponent = Math.Round(Math.Log10(unit.Facts().Size));
        return exponent == 0
            ? formula
            : new Operation(exponent > 0 ? Operator.Divide : Operator.Multiply, formula, PowerOfTen(Math.Abs(exponent)));
    }

    /// <summary>Differences of close numbers need more figures than products do.</summary>
    private static Expression Shortest(Expression formula, Func<Unit, double> size, double shown)
    {
        for (var digits = FewestDigits; ; digits++)
        {
            var numbers = formula.Replace(symbol => Number(symbol, size, digits));
            if (digits == MostDigits || Agrees(numbers, shown, Tolerance))
            {
                return numbers;
            }
        }
    }

    private static bool Agrees(Expression numbers, double shown, double tolerance) =>
        numbers.Evaluate() is var value && (value == shown || Math.Abs(value - shown) <= tolerance * Math.Abs(shown) + 1e-12);

    private static Expression Number(Symbol symbol, Func<Unit, double> size, int digits)
    {
        if (symbol.Unit == Unit.Degree)
        {
            return new Angle(Numbers.ToDigits(Unit.Degree.Show(symbol.Value), digits));
        }

        var value = Numbers.ToDigits(symbol.Value / size(symbol.Unit), digits);
        if (Math.Abs(value) < 1e6 || !double.IsFinite(value))
        {
            return new Literal(value);
        }

        var exponent = symbol.Unit.Facts().Size == 1e6 ? 6 : 3 * Math.Floor(Math.Log10(Math.Abs(value)) / 3);
        return new Operation(Operator.Multiply, new Literal(Numbers.ToDigits(value / Math.Pow(10, exponent), digits)), PowerOfTen(exponent));
    }

    private static Operation PowerOfTen(double exponent) => new(Operator.Power, new Literal(10), new Literal(exponent));
}

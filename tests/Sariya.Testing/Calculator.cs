using System.Globalization;

namespace Sariya.Testing;

/// <summary>Works out a printed substitution from its text alone, as a stranger would. It shares no code with the product.</summary>
internal sealed class Calculator
{
    private readonly string text;
    private int position;

    private Calculator(string text) => this.text = text.Replace(" ", "", StringComparison.Ordinal);

    public static double Evaluate(string text)
    {
        var calculator = new Calculator(text);
        var value = calculator.Sum();
        return calculator.position == calculator.text.Length ? value : throw new FormatException($"Cannot read all of \"{text}\".");
    }

    private double Sum()
    {
        var value = Product();
        while (Take('+', '-') is { } sign)
        {
            value += sign == '+' ? Product() : -Product();
        }

        return value;
    }

    private double Product()
    {
        var value = Power();
        while (Take('*', '/') is { } sign)
        {
            value = sign == '*' ? value * Power() : value / Power();
        }

        return value;
    }

    private double Power()
    {
        if (Take('-') is not null)
        {
            return -Power();
        }

        var value = Atom();
        return Take('^') is null ? value : Math.Pow(value, Power());
    }

    private double Atom()
    {
        var start = position;
        while (position < text.Length && (char.IsAsciiLetterOrDigit(text[position]) || text[position] == '.'))
        {
            position++;
        }

        return text[start..position] switch
        {
            "" => Arguments().Single(),
            "pi" => Math.PI,
            "min" => Arguments().Min(),
            "max" => Arguments().Max(),
            "sqrt" => Math.Sqrt(Arguments().Single()),
            "abs" => Math.Abs(Arguments().Single()),
            "sin" => Math.Sin(Arguments().Single()),
            "cos" => Math.Cos(Arguments().Single()),
            "tan" => Math.Tan(Arguments().Single()),
            "log10" => Math.Log10(Arguments().Single()),
            var number => double.Parse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture),
        };
    }

    private List<double> Arguments()
    {
        List<double> values = [];
        while (Take(values.Count == 0 ? '(' : ',') is not null)
        {
            values.Add(Sum());
        }

        return Take(')') is null ? throw new FormatException($"Expected a bracket at {position} of \"{text}\".") : values;
    }

    private char? Take(params ReadOnlySpan<char> wanted) => position < text.Length && wanted.Contains(text[position]) ? text[position++] : null;
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>Reads a number, with or without a unit. What could mean two things is refused.</summary>
internal static partial class Quantity
{
    /// <summary>The value in N and mm. A bare number is in <paramref name="unit"/>.</summary>
    /// <exception cref="FormatException">With a message for the user.</exception>
    public static double Read(string text, Unit unit)
    {
        var isPlain = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var shown) && double.IsFinite(shown);
        var value = unit.Read(isPlain ? shown : ReadSpelt(text, unit));

        // 2.43 m is 2430 mm, not 2430.0000000000005.
        return Math.Abs(value - Math.Round(value)) < 1e-14 * Math.Abs(value) ? Math.Round(value) : value;
    }

    /// <summary>Whether it is a number with no unit after it.</summary>
    public static bool IsBare(string text) => Parts(text) is { Success: true } match && match.Groups["unit"].Length == 0;

    private static Match Parts(string text) => NumberAndUnit().Match(text.Replace('−', '-').Replace('–', '-'));

    private static double ReadSpelt(string text, Unit unit)
    {
        if (FeetAndInches().Match(text) is { Success: true } feet)
        {
            var fraction = feet.Groups["over"].Success ? Number(feet.Groups["part"].Value) / Number(feet.Groups["over"].Value) : 0;
            return Convert(12 * Number(feet.Groups["feet"].Value) + Number(feet.Groups["inches"].Value) + fraction, "in", text, unit);
        }

        var match = Parts(text);
        var (digits, written) = (match.Groups["digits"].Value, match.Groups["unit"].Value);
        if (digits.Contains(',', StringComparison.Ordinal) && !Grouped().IsMatch(digits))
        {
            var whole = digits.Replace(",", "", StringComparison.Ordinal);
            throw new FormatException(OneGroup().IsMatch(digits)
                ? $"\"{text}\" is ambiguous: it could mean {whole} or {digits.Replace(',', '.')}. Write the one that you mean."
                : $"\"{text}\" is not one number. Write it without commas, and with a decimal point, as in 12.5.");
        }

        var plain = match.Groups["sign"].Value + digits.Replace(",", "", StringComparison.Ordinal) + match.Groups["exponent"].Value;
        return !double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || !double.IsFinite(number)
            ? throw new FormatException($"\"{text}\" is not a number. {HowToWrite(unit)}")
            : written.Length == 0 ? number : Convert(number, written, text, unit);
    }

    private static double Convert(double number, string written, string text, Unit unit)
    {
        var given = Measure.Parse(written)
            ?? throw new FormatException($"\"{text}\" is not a number with a unit that Sariya knows. {HowToWrite(unit)}");
        return Measure.Parse(unit.Facts().Plain) is { } wanted && given.IsLike(wanted)
            ? number * given.Size / wanted.Size
            : throw new FormatException($"\"{text}\" has the wrong kind of unit. {HowToWrite(unit)}");
    }

    private static string HowToWrite(Unit unit) =>
        unit == Unit.None ? "Write a plain number." : $"Write a number in {unit.Facts().Plain}, or one followed by a unit of that kind.";

    private static double Number(string digits) => digits.Length == 0 ? 0 : double.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<sign>[-+]?)\s*(?<digits>[0-9.,]*[0-9]\.?)(?<exponent>[eE][-+]?[0-9]+)?\s*(?<unit>.*)$")]
    private static partial Regex NumberAndUnit();

    /// <summary>Commas that can only be grouping: there are two or more, or a decimal point follows. Lakhs are included.</summary>
    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?:(?:,[0-9]{2,3})+,[0-9]{3}|(?:,[0-9]{2,3})*,[0-9]{3}\.[0-9]+)$")]
    private static partial Regex Grouped();

    [GeneratedRegex("^[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex OneGroup();

    /// <summary>12'-6", 12 ft 6 in, 12' 6 and 4 1/2".</summary>
    [GeneratedRegex("""
        ^(?:(?<feet>[0-9]+)\s*(?:['’′]|ft\.?|feet)[\s-]*(?<inches>[0-9]+(?:\.[0-9]+)?)
            (?:[\s-]+(?<part>[0-9]+)/(?<over>[1-9][0-9]*))?\s*(?:["”″]|''|in\.?|inch(?:es)?)?
           |(?:(?<inches>[0-9]+)[\s-]+)?(?<part>[0-9]+)/(?<over>[1-9][0-9]*)\s*(?:["”″]|''|in\.?|inch(?:es)?))$
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex FeetAndInches();
}

using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>How a table writes decimals. It is decided for the whole table, and only by numbers that can mean one thing.</summary>
internal enum DecimalMark
{
    Point,
    Comma,

    /// <summary>The table is parted by semicolons, so it may well use commas, but no number shows it.</summary>
    Unsettled,
}

internal static partial class DecimalMarks
{
    public static DecimalMark Of(char? delimiter, IEnumerable<string> numbers)
    {
        if (delimiter is null or ',')
        {
            return DecimalMark.Point;
        }

        var marks = numbers.Where(number => !Grouping().IsMatch(number)).Select(number => Fraction().Match(number).Groups[1].Value).ToHashSet();
        return marks.Contains(".") ? DecimalMark.Point
            : marks.Contains(",") ? DecimalMark.Comma
            : delimiter == ';' ? DecimalMark.Unsettled : DecimalMark.Point;
    }

    /// <summary>The number with a decimal point.</summary>
    /// <exception cref="FormatException">It could mean two things.</exception>
    public static string Normalise(this DecimalMark mark, string number) => mark switch
    {
        DecimalMark.Point => number,
        _ when Grouping().Match(number).Groups[1].Value == "." => throw new FormatException(
            $"\"{number}\" is ambiguous in a file of this style: its point could mark thousands. "
            + $"Write {number.Replace(".", "")} or {number.Replace('.', ',')}0."),
        DecimalMark.Comma when Fraction().Match(number).Groups[1].Value == "," => number.Replace(".", "").Replace(',', '.'),
        _ => number,
    };

    /// <summary>The items of a list, each with a decimal point.</summary>
    /// <exception cref="FormatException">It could mean two things.</exception>
    public static IEnumerable<string> Split(this DecimalMark mark, Input input, string list) => mark switch
    {
        _ when input.Type != InputType.Number => Scalars.Split(input, list),
        DecimalMark.Comma => BetweenItems().Split(list).Select(item => mark.Normalise(item)),
        DecimalMark.Unsettled when Pair().IsMatch(list) => throw new FormatException(
            $"\"{list}\" is ambiguous. Write {list.Replace(',', '.')} for one number, or {list.Replace(",", ", ")} for two."),
        _ => Scalars.Split(input, list),
    };

    /// <summary>1,234 and 1.234, either of which may be a thousand and more.</summary>
    [GeneratedRegex("^[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,eE])")]
    private static partial Regex Grouping();

    [GeneratedRegex(@"^[-+−]?(?:[0-9]*|[0-9]{1,3}(?:\.[0-9]{3})+(?=,)|[0-9]{1,3}(?:,[0-9]{2,3})+(?=\.))([.,])[0-9]+(?![0-9.,])")]
    private static partial Regex Fraction();

    [GeneratedRegex(@",\s+|\s*;\s*")]
    private static partial Regex BetweenItems();

    [GeneratedRegex("(?<![0-9,])[0-9]+,[0-9]+(?![0-9,])")]
    private static partial Regex Pair();
}

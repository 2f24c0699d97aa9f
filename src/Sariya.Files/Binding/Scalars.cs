using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>
/// Reads one piece of text as an input's value. Each method throws <see cref="FormatException"/> with a message for the user.
/// </summary>
internal static partial class Scalars
{
    public static object Read(Input input, string text) => input.Type switch
    {
        _ when text.Length > Limits.TextLength => throw new FormatException($"This is longer than {Limits.TextLength} characters. Shorten it."),
        _ when text == FailedCells.Error => throw new FormatException("This cell holds an error in a formula. Mend it in Excel."),
        _ when text == FailedCells.Unsaved =>
            throw new FormatException("This cell holds a formula with no saved value. Open the workbook in Excel and save it."),
        InputType.Number => Quantity.Read(text, input.Unit),
        InputType.Integer => (object)ReadInteger(text, input.Unit),
        InputType.Flag => ReadFlag(text),
        InputType.Choice => ReadChoice(input, text),
        InputType.Notation => ReadNotation(input, text),
        _ => text,
    };

    /// <summary>The items of a list that is written on one line, as 4, 6, 5.</summary>
    public static string[] Split(Input input, string text) => input.Type == InputType.Number && Thousands().IsMatch(text)
        ? throw new FormatException($"\"{text}\" is ambiguous. Write numbers without commas, and put a space after the comma between two.")
        : input.Type == InputType.Text && text.EndsWith('.') ? BetweenSentences().Split(text)
        : (text is ['[', .. var inside, ']'] ? inside : text).Split([',', ';'], StringSplitOptions.TrimEntries);

    private static int ReadInteger(string text, Unit unit) =>
        unit.Show(Quantity.Read(text, unit)) is var number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue
            ? (int)number
            : throw new FormatException($"\"{text}\" will not do here. Write a whole number, in its usual range.");

    private static bool ReadFlag(string text) => text.ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "Y" or "1" => true,
        "FALSE" or "NO" or "N" or "0" => false,
        _ => throw new FormatException($"\"{text}\" is not true or false. Write true, false, yes or no."),
    };

    private static object ReadChoice(Input input, string text) =>
        input.Choices.FirstOrDefault(choice => Names.Same(choice.Name, text) || choice.Aliases.Any(alias => Names.Same(alias, text)))?.Value
        ?? throw new FormatException(
            $"\"{text}\" is not a choice here. Use one of {string.Join(", ", input.Choices.Select(choice => choice.Name))}.");

    private static object ReadNotation(Input input, string text) => Date().IsMatch(text)
        ? throw new FormatException($"\"{text}\" is a date, which Excel makes of entries such as 4-20. Format the cell as text, or write 4T20.")
        : input.Parse(text);

    [GeneratedRegex(@"(?<=\.), ")]
    private static partial Regex BetweenSentences();

    [GeneratedRegex("[0-9],[0-9]{3}")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^[0-9]{4}-[0-9]{2}-[0-9]{2}|^[0-9]{1,2}/[0-9]{1,2}/[0-9]{2,4}$|\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\b")]
    private static partial Regex Date();
}

using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>What a heading names, in one kind of member.</summary>
/// <param name="Inputs">More than one where only letter case tells them apart, as with d and D; the one that the case suggests is first.</param>
/// <param name="Unit">As it was written.</param>
internal sealed record HeadingMatch(IReadOnlyList<Input> Inputs, string? Unit);

/// <summary>The head of a column as an engineer writes it: <c>Width_mm</c>, <c>Mu (kN-m)</c>, <c>Effective depth d</c>.</summary>
internal sealed partial class Heading
{
    private const int LongestRead = 100;

    private static readonly string[] Fillers = ["of", "the", "member"];
    private static readonly string[] Factored = ["design", "factored", "ultimate"];

    /// <summary>The ways to part it into a name and a unit, starting with no unit.</summary>
    private readonly List<(string Name, string? Unit)> readings = [];

    public Heading(string text)
    {
        Text = Spaces().Replace(text, " ");

        // A sign makes a different quantity: "Mu (-ve)" lists hogging moments as positive numbers.
        if (Text.Length is 0 or > LongestRead || Text.StartsWith('#') || HasSign)
        {
            return;
        }

        readings.Add((Text, null));
        foreach (var separator in Separator().EnumerateMatches(Text))
        {
            var unit = Unwrap(Text[(separator.Index + separator.Length)..]);
            if (separator.Index > 0 && IsUnit(unit))
            {
                readings.Add((Text[..separator.Index], unit));
            }
        }
    }

    public string Text { get; }

    /// <summary>The heading without its unit.</summary>
    public string Name => readings.Count > 1 ? readings[1].Name : Text;

    public string? Unit => readings.Count > 1 ? readings[1].Unit : null;

    public bool HasSign => Sign().IsMatch(Text);

    public bool IsType => Is(MemberBinder.TypeKey, "member type");

    /// <summary>A unit without its brackets.</summary>
    public static string Unwrap(string unit) => unit.Trim('(', ')', '[', ']', ' ');

    /// <summary>Counts "nos" and a dash, which say that there is none.</summary>
    public static bool IsUnit(string text) => IsNoUnit(text) || SpellingsOf(text).Any(spelling => Measure.Parse(spelling) is not null);

    public static bool IsNoUnit(string text) => text.ToUpperInvariant() is "-" or "–" or "NOS" or "NOS." or "TEXT" or "UNITLESS";

    /// <summary>In a heading, kN_m may be a product or a quotient.</summary>
    public static string[] SpellingsOf(string unit) => [unit.Replace("_", "", StringComparison.Ordinal), unit.Replace('_', '/')];

    public bool Is(params string[] names) => readings.Count > 0 && names.Any(name => Names.Same(name, Text));

    public HeadingMatch? Match(MemberKind kind) =>
        readings.Select(reading => new HeadingMatch(InputsNamed(reading.Name, kind), reading.Unit))
            .FirstOrDefault(match => match.Inputs.Count > 0);

    /// <summary>Whether it is only the kind's own name, as "Beam" and "Beam No." are.</summary>
    public bool NamesMember(MemberKind kind) => Is([.. from word in kind.Type.Split('-').Take(1).Concat(["member", "frame", "element"])
                                                       from ending in (string[])["", "no", "number", "ref"]
                                                       select word + ending]);

    /// <summary>The key that it nearly names: misspelt, or followed by a bracket that is not a unit.</summary>
    public string? NearestKey(MemberKind kind)
    {
        if (Is("grade", "mix"))
        {
            return "concrete";
        }

        var vocabulary = Vocabulary.Of(kind);
        var nearest = readings.Select(reading => reading.Name).Append(Text.Split('(', '[')[0])
            .Select(name => Names.Nearest(name, vocabulary.Select(known => known.Key).Append(MemberBinder.TypeKey)))
            .FirstOrDefault(spelling => spelling is not null);
        return nearest is null or MemberBinder.TypeKey ? nearest : vocabulary[nearest].First().Input.Key;
    }

    private static List<Input> InputsNamed(string name, MemberKind kind)
    {
        if (Spelt(name, kind) is { Count: > 0 } whole)
        {
            return whole;
        }

        var words = Separator().Split(name.TrimEnd(')', ']')).Where(word => !IsAmong(word, [.. Fillers, .. kind.Type.Split('-')])).ToList();
        var isFactored = words.RemoveAll(word => IsAmong(word, Factored)) > 0;
        var inputs = Spelt(string.Concat(words), kind);
        if (inputs.Count == 0 && words.Count > 1
            && Spelt(words[^1], kind) is [var symbol, ..] && Spelt(string.Concat(words[..^1]), kind).Contains(symbol))
        {
            // A name followed by its symbol.
            inputs = [symbol];
        }

        // A "factored live load" is not the service load that the key stands for.
        return isFactored ? inputs.FindAll(input => !input.Key.EndsWith("load", StringComparison.Ordinal)) : inputs;
    }

    private static List<Input> Spelt(string name, MemberKind kind)
    {
        var squashed = Names.Squash(name);
        return [.. Vocabulary.Of(kind)[squashed].OrderBy(known => known.Spelling != squashed).Select(known => known.Input).Distinct()];
    }

    private static bool IsAmong(string word, string[] words) => words.Contains(word, StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"[\s_,(\[]+(?:in\s+(?=[^\s)\]]))?|[)\]][\s_,(\[]*(?=.)|[-/:]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Separator();

    [GeneratedRegex(@"^[-+−]|[-+−]\s?ve\b|\w\s?[-+−]\s*(?:[_(\[]|$)|^(?:M|BM|mom).*\([-+−]\)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Sign();
}

using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Sariya.Reports.Sheets;

/// <summary>Sets a name such as <c>tau_c_max</c> with its Greek letter and its subscript.</summary>
internal static partial class SymbolNames
{
    private static readonly ConcurrentDictionary<string, MathNode> Known = new();

    public static MathNode Set(string name) => Known.GetOrAdd(name, static name =>
    {
        List<MathNode> parts = [.. Token().Matches(name).Select(match => match.Groups["stem"].Success ? Single(match) : new Word(match.Value))];
        return parts.Count == 1 ? parts[0] : new Sequence(parts);
    });

    /// <summary>Latin letters first and then Greek, each in the order of its alphabet.</summary>
    public static string SortKey(string name) => string.Join(' ', name.Split('_').Select(Spell)).ToUpperInvariant();

    private static MathNode Single(Match match)
    {
        var stem = Spell(match.Groups["stem"].Value);
        MathNode letter = stem.Length == 1 ? new Letter(stem) : new Word(stem);
        var primes = match.Value.Count(character => character == '\'');
        var primed = primes == 0 ? letter : new Sequence(letter, new Word(new string('′', primes)));
        var subscripts = match.Groups["rest"].Value.Replace("'", "").Split('_', StringSplitOptions.RemoveEmptyEntries);
        return subscripts.Length == 0 ? primed : new Scripted(primed, new Word(string.Join(',', subscripts.Select(Spell))), IsRaised: false);
    }

    private static string Spell(string part) => string.Concat(TextRun.Parse($"${part}$").Select(run => run.Text));

    [GeneratedRegex(@"(?<stem>[A-Za-z]+)(?<rest>[A-Za-z0-9_']*)|[^A-Za-z]+")]
    private static partial Regex Token();
}

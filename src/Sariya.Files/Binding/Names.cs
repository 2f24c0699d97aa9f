using System.IO.Enumeration;

namespace Sariya.Files;

/// <summary>Compares names as people write them.</summary>
internal static class Names
{
    /// <summary>Without spaces and punctuation, except the prime of d'.</summary>
    public static string Squash(string name) =>
        string.Concat(name.Replace('’', '\'').Replace('′', '\'').Where(letter => char.IsLetterOrDigit(letter) || letter == '\''));

    public static bool Same(string one, string other) => one == other || Squash(one).Equals(Squash(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>The candidate of which <paramref name="name"/> could be a slip of the fingers.</summary>
    /// <remarks>Two slips are allowed only after the right first letter, so "clear span" is not taken for shear_span.</remarks>
    public static string? Nearest(string name, IEnumerable<string> candidates) => Closest(name, candidates, known =>
        known.Length < 4 ? 0 : known.Length >= 7 && name.StartsWith(known[..1], StringComparison.OrdinalIgnoreCase) ? 2 : 1);

    /// <summary>A looser guess, to suggest when the name is known to be wrong.</summary>
    public static string? Likeliest(string name, IEnumerable<string> candidates) => Closest(name, candidates, known => (known.Length + 1) / 2);

    /// <summary>In any letter case, with * for any text.</summary>
    public static bool Matches(string pattern, string? name) => name is { Length: > 0 }
        && (pattern.Equals(name, StringComparison.OrdinalIgnoreCase) || FileSystemName.MatchesSimpleExpression(pattern, name));

    public static string Counted(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The first few, and a count of the rest.</summary>
    public static string Some(IReadOnlyCollection<string> names, int shown = 6) =>
        names.Count <= shown + 1 ? string.Join(", ", names) : $"{string.Join(", ", names.Take(shown))} and {names.Count - shown} more";

    /// <summary>Enough of a user's text to recognise it by.</summary>
    public static string Clip(string text) => text.Length <= 60 ? text : $"{text[..(char.IsHighSurrogate(text[56]) ? 56 : 57)]}...";

    private static string? Closest(string name, IEnumerable<string> candidates, Func<string, int> slipsAllowed)
    {
        var typed = Squash(name).ToUpperInvariant();
        var (closest, fewest) = ((string?)null, int.MaxValue);
        foreach (var candidate in candidates)
        {
            var known = Squash(candidate).ToUpperInvariant();
            var allowed = Math.Min(slipsAllowed(known), fewest - 1);
            if (Math.Abs(known.Length - typed.Length) <= allowed && Slips(typed, known) is var slips && slips <= allowed)
            {
                (closest, fewest) = (candidate, slips);
            }
        }

        return closest;
    }

    /// <summary>Letters added, dropped, changed or swapped (the Damerau-Levenshtein distance).</summary>
    private static int Slips(string one, string other)
    {
        var slips = new int[one.Length + 1, other.Length + 1];
        for (var i = 0; i <= one.Length; i++)
        {
            for (var j = 0; j <= other.Length; j++)
            {
                slips[i, j] = i == 0 || j == 0 ? i + j
                    : Math.Min(Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1, slips[i - 1, j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1])
                {
                    slips[i, j] = Math.Min(slips[i, j], slips[i - 2, j - 2] + 1);
                }
            }
        }

        return slips[one.Length, other.Length];
    }
}

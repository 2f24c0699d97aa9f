using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>Recognises forces in columns that no key reads. To drop one would be a wrong pass.</summary>
internal static partial class Forces
{
    public static bool AreIn(Heading heading, string? unit) =>
        !NotAnAction().IsMatch(heading.Text) && (Action().IsMatch(Words(heading.Text)) || (unit is not null && IsUnitOfForce(unit)));

    /// <summary>Zero, and text such as the name of a load case, are not.</summary>
    public static bool IsForce(string cell) => Nonzero().IsMatch(cell);

    /// <summary>Whether a title names units or grades, which its author may expect to be obeyed.</summary>
    public static bool IsBearingOnValues(string title) => UnitWord().IsMatch(title);

    /// <summary>Kilograms are a weight of steel, and MPa a strength.</summary>
    private static bool IsUnitOfForce(string unit) => !unit.Equals("kg", StringComparison.OrdinalIgnoreCase)
        && Heading.SpellingsOf(unit).Select(Measure.Parse)
            .Any(measure => measure is { Force: 1, Length: > -2 and < 2 } or { Length: -2, Size: < 0.05 });

    private static string Words(string heading) => WordBreak().Replace(heading, " ");

    [GeneratedRegex("_|(?<=[a-z])(?=[A-Z][a-z])")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"^\W*(?:[PNMVT]u?[xyz123]?|[MV](?:22|33|major|minor)|F[xz]|[PMVT]u?m(?:ax|in)|(?!top|tie|mix|tag|thk)[MVT][a-z0-9]{1,2}|wu?)\b"
        + @"|\b(?:[PMVT]u|BM|SF|UDL|DL|LL)\b|axial|moment|shear|torsion|torq|twist|thrust|(?<!rein)force|load|reaction|hogging|sagging|kNm?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Action();

    [GeneratedRegex("case|comb|lim|capacity|resist|ratio|stress|spacing|steel|reinf|check|status",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NotAnAction();

    [GeneratedRegex(@"^(?:#|[-+−±(\s]*[0.,]*[1-9])")]
    private static partial Regex Nonzero();

    [GeneratedRegex(@"\b(?:units?|ton(?:ne|f)?s?|kips?|inch(?:es)?|feet|ft|cm|kgf?|service|unfactored|M ?[1-8][05]|Fe ?[0-9]{3}D?)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitWord();
}

using System.Text.RegularExpressions;

namespace Sariya.Tests.Evidence;

/// <summary>A row of docs/clauses.md.</summary>
/// <param name="Cells">Clause, Subject, Checked, Not checked and Source. A row that is out of scope has only three.</param>
internal sealed partial record ClauseRow(string[] Cells)
{
    /// <summary>Marks a kind that applies a rule without naming it on the sheet, which only the page's writer can know.</summary>
    private const string Unnamed = "†";

    public string[] Clauses => Cells[0].Split(", ");

    public bool IsOutOfScope => Cells.Length == 3;

    public bool IsChecked => Cells[2].Length > 0;

    public bool IsListed => Cells[3].Length > 0;

    public IEnumerable<string> Files => Link().Matches(Cells[4]).Select(link => link.Groups[1].Value);

    /// <summary>Null for a line that is not a row.</summary>
    public static ClauseRow? Parse(string line) =>
        line.StartsWith("| ", StringComparison.Ordinal) && !line.StartsWith("| Clause ", StringComparison.Ordinal)
            ? new ClauseRow(line[1..^1].Split('|', StringSplitOptions.TrimEntries))
            : null;

    /// <summary>A row for 40.4 also stands for 40.4(a).</summary>
    public bool Covers(string clause) => Clauses.Contains(clause.Split('(')[0]);

    public bool IsCitedIn(string source) => Clauses.Any(clause => Regex.IsMatch(source, $@"(?<![\w.-]){Regex.Escape(clause)}(?!\.?\w)"));

    /// <summary>The row with its third and fourth cells as the sheets have them.</summary>
    public string Refreshed(Citations found)
    {
        var cited = found.Applied.Where(use => Covers(use.Clause)).Select(use => use.Type).ToHashSet();
        var unnamed = Cells[2].Split(", ").Where(kind => kind.EndsWith(Unnamed, StringComparison.Ordinal)).Select(kind => kind[..^1])
            .ToHashSet();
        var kinds = InOrder(cited.Union(unnamed)).Select(type => cited.Contains(type) ? type : type + Unnamed);
        var listed = found.Listed.Where(use => Covers(use.Omission.Clause)).GroupBy(use => use.Omission.Subject, use => use.Type)
            .Select(subject => $"*{string.Join(", ", InOrder(subject))}:* {subject.Key}").Order(StringComparer.Ordinal);
        return Manual.Row(Cells[0], Cells[1], string.Join(", ", kinds), string.Join("<br>", listed), Cells[4]);
    }

    private static IEnumerable<string> InOrder(IEnumerable<string> types) => MemberKind.All.Select(kind => kind.Type).Intersect(types);

    [GeneratedRegex(@"\]\(([^)]+)\)")]
    private static partial Regex Link();
}

using System.Reflection;

namespace Sariya.Tests.Evidence;

/// <summary>
/// Keeps docs/clauses.md true. Its rows are not generated; what is checked, and what is listed as not, come from the sheets.
/// </summary>
public class ClausePageTests
{
    private const string Page = "clauses.md";

    private static readonly string[] Lines = Manual.Read(Page).Split('\n');

    private static readonly List<ClauseRow> Rows = [.. Lines.Select(ClauseRow.Parse).OfType<ClauseRow>()];

    private static readonly List<ClauseRow> InScope = Rows.FindAll(row => !row.IsOutOfScope);

    private static IEnumerable<Omission> Declared => typeof(Member).Assembly.GetTypes()
        .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
        .Where(member => member.FieldType == typeof(Omission))
        .Select(member => (Omission)member.GetValue(null)!);

    [Fact]
    public void Each_row_says_what_the_sheets_say() => Manual.ShouldRead(Page, string.Join('\n',
        Lines.Select(line => ClauseRow.Parse(line) is { IsOutOfScope: false } row ? row.Refreshed(Citations.Found) : line)));

    [Fact]
    public void Every_clause_on_a_sheet_has_a_row_that_is_in_scope() => Citations.Found.Applied.Select(use => use.Clause)
        .Union(Declared.Select(omission => omission.Clause))
        .Where(clause => !InScope.Exists(row => row.Covers(clause)))
        .ShouldBeEmpty($"Add a row to docs/{Page} for each.");

    [Fact]
    public void Every_omission_in_the_source_reaches_a_sheet() => Declared.Except(Citations.Found.Listed.Select(use => use.Omission))
        .ShouldBeEmpty($"Add a member that lists it to {nameof(RareMembers)}.");

    [Fact]
    public void Every_row_in_scope_is_checked_or_listed() => InScope
        .Select(row => ClauseRow.Parse(row.Refreshed(Citations.Found))!)
        .Where(row => !row.IsChecked && !row.IsListed).Select(row => row.Cells[0]).ShouldBeEmpty();

    [Fact]
    public void No_clause_has_two_rows() =>
        Rows.SelectMany(row => row.Clauses).CountBy(clause => clause).Where(clause => clause.Value > 1).ShouldBeEmpty();

    [Fact]
    public void Every_row_names_files_that_cite_its_clause()
    {
        InScope.Where(row => !row.Files.Any()).Select(row => row.Cells[0]).ShouldBeEmpty();
        InScope.SelectMany(row => row.Files.Where(file => !Cites(file, row)).Select(file => $"{row.Cells[0]}: {file}")).ShouldBeEmpty();

        static bool Cites(string link, ClauseRow row) =>
            Path.Combine(Manual.Folder, link) is var path && File.Exists(path) && row.IsCitedIn(File.ReadAllText(path));
    }
}

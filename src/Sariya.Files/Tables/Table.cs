namespace Sariya.Files;

/// <summary>A row of headings, any units beneath it, and the rows that follow. A sheet may hold several, one under another.</summary>
internal sealed class Table(Sheet sheet, Row head)
{
    /// <summary>Headings are sought no further down than this.</summary>
    private const int MostTitleRows = 100;

    public Sheet Sheet => sheet;

    public Row Head => head;

    public IReadOnlyList<Heading> Headings { get; } = Array.ConvertAll(head.Cells, cell => new Heading(cell));

    public Row? Units { get; private set; }

    public List<Row> Rows { get; } = [];

    /// <summary>-1 if there is none.</summary>
    public int TypeColumn => Headings.ToList().FindIndex(heading => heading.IsType);

    /// <summary>The kind that takes most of the headings; of equals, the first.</summary>
    public MemberKind LikeliestKind => field ??= MemberKind.All.MaxBy(kind => Headings.Count(heading => heading.Match(kind) is not null))!;

    /// <summary>A title may name two keys, as "Concrete, M25, Steel, Fe500" does, but they are not sizes or forces.</summary>
    private bool HasKnownHeadings =>
        Headings.Select(InputOf).OfType<Input>().Distinct().ToList() is var inputs
        && inputs.Count + (TypeColumn < 0 ? 0 : 1) >= 2
        && (TypeColumn >= 0 || inputs.Exists(input => input.Description.Topic is not (Topic.Identity or Topic.Materials)));

    /// <summary>The tables that have rows. Titles, captions and totals are skipped, with a note where they could matter.</summary>
    public static List<Table> FindAll(Sheet sheet, List<string> notes)
    {
        List<Table> tables = [];
        List<string> skipped = [];
        foreach (var row in sheet.Rows.TakeWhile((_, index) => tables.Count > 0 || index < MostTitleRows))
        {
            var current = tables.LastOrDefault();
            var hasNumber = Array.Exists(row.Cells, current is null ? IsNumber : StartsAsNumber);
            if (!hasNumber && current is { Rows: [], Units: null } && current.IsUnits(row))
            {
                current.Units = row;
            }
            else if (!hasNumber && row.Filled > 1 && Start(sheet, row, current) is { } table)
            {
                tables.Add(table);
            }
            else if (current is not null && !IsCaption(row))
            {
                current.Rows.Add(row);
            }
            else if (current is not null || Array.Exists(row.Cells, Forces.IsBearingOnValues))
            {
                skipped.Add($"{row.Line} ({Names.Clip(row.Cells.First(cell => cell.Length > 0))})");
            }
        }

        tables.RemoveAll(table => table.Rows.Count == 0);
        if (skipped.Count > 0 && tables.Count > 0)
        {
            notes.Add($"{sheet.Source}: these lines are not members, and nothing was read from them: {Names.Some(skipped)}.");
        }

        return tables;
    }

    /// <summary>Whether a column for an input of the topic has a number in it.</summary>
    public bool Gives(Topic topic) => Headings.Where((_, column) => Rows.Exists(row => StartsAsNumber(row[column].TrimStart('-'))))
        .Any(heading => InputOf(heading)?.Description.Topic == topic);

    private static Table? Start(Sheet sheet, Row row, Table? current)
    {
        // Under a heading that spans two rows, a column with nothing in the lower row keeps the upper.
        if (current is { Rows: [], Units: null } && current.Head.Line == row.Line - 1
            && new Table(sheet, row).Headings.Any(heading => current.InputOf(heading) is not null))
        {
            var width = Math.Max(row.Cells.Length, current.Head.Cells.Length);
            row = row with { Cells = [.. Enumerable.Range(0, width).Select(column => row[column].Length > 0 ? row[column] : current.Head[column])] };
        }

        var namesKind = Array.Exists(row.Cells, cell => MemberKind.Find(cell) is not null);
        return !(namesKind && current?.TypeColumn >= 0) && new Table(sheet, row) is { HasKnownHeadings: true } table ? table : null;
    }

    private static bool IsNumber(string cell) => StartsAsNumber(cell) && !cell.Any(char.IsLetter);

    private static bool StartsAsNumber(string cell) => cell is [>= '0' and <= '9', ..];

    private static bool IsCaption(Row row) =>
        row.Filled == 1 || row.Cells.First(cell => cell.Length > 0).TrimEnd(':').ToUpperInvariant() is "TOTAL" or "TOTALS" or "GRAND TOTAL";

    private Input? InputOf(Heading heading) => heading.Match(LikeliestKind)?.Inputs[0];

    private bool IsUnits(Row row) =>
        Headings.Where((_, column) => Heading.Unwrap(row[column]) is var unit && !Heading.IsNoUnit(unit) && Heading.IsUnit(unit))
            .Any(heading => MemberKind.All.Any(kind =>
                heading.Match(kind) is { Inputs: [{ Type: InputType.Number or InputType.Integer }, ..] }));
}

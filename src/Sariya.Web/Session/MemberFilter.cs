namespace Sariya.Workbench;

internal enum ListView
{
    All,
    NotPassing,
    WorstFirst,
}

/// <summary>Which members the list shows, and in what order.</summary>
internal sealed class MemberFilter
{
    /// <summary>Words, each of which must be found in the member's id, type, storey or label.</summary>
    public string Text { get; set; } = "";

    public ListView View { get; set; }

    public List<(int Place, RowResult Row)> Apply(IReadOnlyList<RowResult> rows)
    {
        var words = Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var found = words.Length == 0 ? rows : rows.Where(row => words.All(word => Mentions(row, word)));
        var ordered = View switch
        {
            ListView.NotPassing => found.Where(row => row.Known?.Result.Status != Status.Pass),
            ListView.WorstFirst => found.OrderByDescending(row =>
                (row.Known?.Result.Status, Standing.Governing(row.Known?.Result)?.Utilisation)),
            _ => found,
        };
        return [.. ordered.Index()];
    }

    private static bool Mentions(RowResult row, string word)
    {
        var member = row.Bound.Member;
        return Has(row.Id) || Has(member.Kind.Type) || Has(member.Storey) || Has(member.Label);

        bool Has(string? text) => text?.Contains(word, StringComparison.OrdinalIgnoreCase) == true;
    }
}

namespace Sariya;

/// <param name="Decimals">To which its values are printed.</param>
internal sealed record AidColumn(string Head, int Decimals);

/// <summary>An aid worked out for one set of options. Its values are in the units that its heads name.</summary>
/// <param name="Subject">What the body of the table gives.</param>
/// <param name="Rows">The first value of each is what the table is entered with. One that is not finite is left blank.</param>
internal sealed record AidTable(string Subject, IReadOnlyList<AidColumn> Columns, IReadOnlyList<double[]> Rows, IReadOnlyList<string> Notes)
{
    public string Title { get; init; } = "";

    /// <summary>The options in words.</summary>
    public string Conditions { get; init; } = "";

    public required Func<AidTable, Chart> Chart { get; init; }

    public IEnumerable<string[]> Cells => Rows.Select(row => row.Zip(Columns, Text).ToArray());

    public Drawing Draw() => Chart(this).Draw(Paper.Sheet with { Height = 140 });

    public IEnumerable<Point> Points(int column) => Rows.Select(row => new Point(row[0], row[column]));

    /// <summary>A curve for each column after the first, or for those that are <paramref name="wanted"/>, against the first.</summary>
    public Chart Curves(string valueTitle, Func<int, bool>? wanted = null)
    {
        var chart = new Chart(Title, new(Columns[0].Head) { ShowsZero = false }, new(valueTitle));
        var plotted = Enumerable.Range(1, Columns.Count - 1).Where(wanted ?? (_ => true)).ToList();
        foreach (var (index, column) in plotted.Index())
        {
            chart.Curve(Pen.Series(index), Points(column), plotted.Count > 1 ? Columns[column].Head : null);
        }

        return chart;
    }

    private static string Text(double value, AidColumn column) =>
        double.IsFinite(value) ? value.ToString($"F{column.Decimals}", System.Globalization.CultureInfo.InvariantCulture) : "";
}

namespace Sariya.Reports;

/// <summary>A table that is the same in a workbook, in CSV and on a drawing.</summary>
internal sealed record ScheduleTable(string Title, IReadOnlyList<ScheduleColumn> Columns, IEnumerable<ScheduleRow> Rows);

/// <param name="Width">In characters.</param>
/// <param name="Decimals">How many are shown, in a column of numbers that are not shown in full.</param>
internal sealed record ScheduleColumn(string Head, int Width, int? Decimals = null)
{
    /// <summary>Excel must not take what is typed here for a date, as it would 4-20.</summary>
    public bool IsText { get; init; }
}

internal enum RowKind
{
    Plain,
    Total,

    /// <summary>About a member that must not be built.</summary>
    Alarm,
}

/// <param name="Cells">There may be fewer than the columns.</param>
internal sealed record ScheduleRow(IReadOnlyList<ScheduleCell> Cells, RowKind Kind = RowKind.Plain);

/// <summary>Text, a number, or by default nothing.</summary>
internal readonly record struct ScheduleCell(string? Text, double? Number)
{
    public static implicit operator ScheduleCell(string? text) => new(text is null or "" ? null : PlainText.OneLine(text), null);

    public static implicit operator ScheduleCell(double number) =>
        double.IsFinite(number) ? new(null, number) : new(Numbers.Exact(number), null);

    public string Show(int? decimals) => Text ?? (Number, decimals) switch
    {
        (null, _) => "",
        ({ } number, null) => Numbers.Exact(number),
        ({ } number, _) => number.ToString($"F{decimals}", System.Globalization.CultureInfo.InvariantCulture),
    };
}

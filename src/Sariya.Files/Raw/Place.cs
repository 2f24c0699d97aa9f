namespace Sariya.Files;

/// <summary>Where something was written. The default is nowhere, as for a field of a form.</summary>
/// <param name="Source">The file, with the sheet if it is a workbook.</param>
/// <param name="Line">From 1; 0 for the whole source.</param>
/// <param name="Column">From 1, for a cell of a table; otherwise 0.</param>
internal readonly record struct Place(string? Source, int Line = 0, int Column = 0)
{
    public static string ColumnName(int column) => column == 0 ? "" : ColumnName((column - 1) / 26) + (char)('A' + (column - 1) % 26);

    public override string ToString() => (Line, Column) switch
    {
        (0, _) => Source ?? "",
        (_, 0) => $"{Source}, line {Line}",
        _ => $"{Source}, line {Line}, cell {ColumnName(Column)}{Line}",
    };
}

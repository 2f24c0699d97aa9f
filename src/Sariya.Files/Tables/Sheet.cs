namespace Sariya.Files;

/// <summary>A row that is not empty. Its cells are trimmed.</summary>
/// <param name="Line">From 1.</param>
internal readonly record struct Row(int Line, string[] Cells)
{
    /// <summary>From 0. Empty past the end of the row.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public int Filled => Cells.Count(cell => cell.Length > 0);
}

/// <summary>A grid of text, from a delimited file or one sheet of a workbook.</summary>
/// <param name="Source">The file, with the sheet's name if it has one.</param>
/// <param name="Delimiter">Null for a workbook.</param>
internal sealed record Sheet(string Source, IReadOnlyList<Row> Rows, char? Delimiter = null)
{
    public bool IsHidden { get; init; }

    public Place PlaceOf(Row row, int column) => new(Source, row.Line, column + 1);
}

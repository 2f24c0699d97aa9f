namespace Sariya.Files;

/// <summary>
/// The cells of a workbook whose formulas failed or were never calculated. ExcelDataReader gives them as empty,
/// and a torsion of #REF! must not pass for none.
/// </summary>
internal sealed class FailedCells
{
    public const string Error = "#error in a formula";
    public const string Unsaved = "#formula with no saved value";

    private readonly Dictionary<(int Sheet, int Line, int Column), string> cells = [];

    /// <param name="sheet">From 0; the line and the column count from 1.</param>
    public void Add(int sheet, int line, int column, string text)
    {
        cells[(sheet, line, column)] = text;
        if (cells.Count > Limits.Rows)
        {
            throw new InvalidDataException();
        }

        Width = Math.Max(Width, Math.Min(column, Limits.Columns));
    }

    public int Width { get; private set; }

    public string? At(int sheet, int line, int column) => cells.GetValueOrDefault((sheet, line, column));
}

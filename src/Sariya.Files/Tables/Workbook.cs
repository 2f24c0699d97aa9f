using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Sariya.Files;

/// <summary>Reads the sheets of an XLSX or XLS workbook as text. Numbers keep every digit, whatever their format shows.</summary>
internal sealed class Workbook(string name, IExcelDataReader reader, FailedCells failed)
{
    private readonly TextPool pool = new();
    private long cellsVisited;
    private int values;

    public static bool IsOne(ReadOnlySpan<byte> content) => content is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IReadOnlyList<Sheet> Read(string name, byte[] content)
    {
        try
        {
            using var reader = Open(name, new MemoryStream(content));
            var workbook = new Workbook(name, reader, content[0] == 'P' ? WorkbookPackage.Inspect(content) : OldWorkbook.Inspect(content));
            List<Sheet> sheets = [];
            do
            {
                sheets.Add(workbook.ReadSheet(sheets.Count));
            }
            while (reader.NextResult());

            return sheets;
        }
        catch (Exception error) when (error is not UnreadableException)
        {
            throw Damaged(name, error);
        }
    }

    public static IExcelDataReader Open(string name, Stream stream)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        if (stream.ReadByte() == 'P')
        {
            WorkbookPackage.CheckSize(name, stream);
        }

        stream.Position = 0;
        return ExcelReaderFactory.CreateReader(stream);
    }

    /// <summary>A damaged file can fail anywhere inside the library, with any exception.</summary>
    public static UnreadableException Damaged(string name, Exception error) => new(new(name), error is InvalidPasswordException
        ? "This workbook has a password. Save a copy without one."
        : "This is not a workbook that can be read. It may have been cut short. Open it in Excel and save it as .xlsx or .csv.");

    private Sheet ReadSheet(int index)
    {
        var source = $"{name}, sheet {reader.Name}";
        var merged = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow + 1);
        List<(int Column, int LastLine, string Text)> carried = [];
        List<Row> rows = [];
        var cells = new string[Math.Max(reader.FieldCount, failed.Width)];
        for (var line = 1; reader.Read(); line++)
        {
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = failed.At(index, line, column + 1) ?? (column < reader.FieldCount ? TextOf(reader.GetValue(column)) : "");
            }

            // A cell merged over several rows speaks for each of them.
            carried.RemoveAll(cell => cell.LastLine < line);
            carried.ForEach(cell => cells[cell.Column] = cell.Text);
            carried.AddRange(merged[line].Where(range => range.FromColumn < cells.Length)
                .Select(range => (range.FromColumn, range.ToRow + 1, cells[range.FromColumn])));

            var width = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
            Count(width, new Place(source, line));
            if (width > 0)
            {
                rows.Add(new Row(line, cells[..width]));
            }
        }

        return new Sheet(source, rows) { IsHidden = reader.VisibleState is not (null or "visible") };
    }

    private void Count(int width, Place place)
    {
        values += width;
        cellsVisited += reader.FieldCount + 1;
        if (width > Limits.Columns || place.Line > Limits.Rows || values > Limits.Values || cellsVisited > 10L * Limits.Values)
        {
            throw Limits.TooLarge(place, $"{Limits.Columns} columns, {Limits.Rows} rows or {Limits.Values} cells");
        }
    }

    private string TextOf(object? value) => value switch
    {
        null => "",
        double number => pool.Share(Numbers.Exact(number)),
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        bool flag => flag ? "true" : "false",
        var other => pool.Share(Convert.ToString(other, CultureInfo.InvariantCulture).AsSpan().Trim()),
    };
}

using System.Drawing;
using System.IO.Compression;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Sariya.Reports;

/// <summary>The schedules as one Excel workbook. No cell is a formula.</summary>
internal sealed class ScheduleWorkbook(Spreadsheet book)
{
    private static readonly DateTimeOffset Epoch = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly Dictionary<(RowKind, int?, bool, bool), StyleId> styles = [];

    public static void Write(Job job, Stream stream) => Invariant.Run(() =>
    {
        // Nothing is left waiting: writes to memory finish at once.
        using var dated = new MemoryStream();
        WriteAsync(new JobSchedules(job), dated).GetAwaiter().GetResult();
        CopyUndated(dated, stream);
    });

    private static async Task WriteAsync(JobSchedules schedules, Stream stream)
    {
        var options = new SpreadCheetahOptions { DocumentProperties = null, WriteCellReferenceAttributes = true };
        await using var book = await Spreadsheet.CreateNewAsync(stream, options);
        var workbook = new ScheduleWorkbook(book);
        ScheduleTable[] tables =
            [schedules.Members(), schedules.BarBending(), schedules.Quantities(), schedules.Steel(), schedules.Cutting(), schedules.Notes()];
        foreach (var table in tables)
        {
            await workbook.AddAsync(table);
        }

        await book.FinishAsync();
    }

    /// <summary>A zip file stamps each part with the time of writing.</summary>
    private static void CopyUndated(MemoryStream dated, Stream stream)
    {
        using var source = new ZipArchive(dated, ZipArchiveMode.Read);
        using var undated = new MemoryStream();
        using (var target = new ZipArchive(undated, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in source.Entries)
            {
                var copy = target.CreateEntry(entry.FullName);
                copy.LastWriteTime = Epoch;
                using var from = entry.Open();
                using var to = copy.Open();
                from.CopyTo(to);
            }
        }

        undated.WriteTo(stream);
    }

    private async Task AddAsync(ScheduleTable table)
    {
        var isProse = table.Columns.Count == 1;
        var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = isProse ? null : 1 };
        foreach (var (index, column) in table.Columns.Index())
        {
            options.Column(index + 1).Width = column.Width + 3;
            options.Column(index + 1).DefaultStyle = column.IsText
                ? new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) } : null;
        }

        await book.StartWorksheetAsync(table.Title, options);
        await book.AddRowAsync(table.Columns.Select(column => Cell(column.Head, HeadStyle(column))).ToList(), Lines(2));
        foreach (var row in table.Rows)
        {
            var cells = table.Columns.Select((column, index) => Cell(row.Cells.ElementAtOrDefault(index), StyleOf(row.Kind, column, isProse)));
            await book.AddRowAsync(cells.ToList(), isProse ? Lines(1 + row.Cells[0].Show(null).Length / table.Columns[0].Width) : null);
        }
    }

    private static StyledCell Cell(ScheduleCell cell, StyleId style) => cell.Text is { } text ? new(text, style) : new(cell.Number, style);

    /// <summary>Not every program fits a row to its wrapped text.</summary>
    private static RowOptions Lines(int count) => new() { Height = Math.Min(15 * count + 2, 400) };

    /// <summary>Numbers stand in from the edge, or 1 beside "1 × 4200" would read as 11.</summary>
    private static Alignment AlignmentOf(ScheduleColumn column, bool wraps) => column.Decimals is null
        ? new() { WrapText = wraps }
        : new() { WrapText = wraps, Horizontal = HorizontalAlignment.Right, Indent = 1 };

    private StyleId HeadStyle(ScheduleColumn column) => book.AddStyle(new Style
    {
        Font = { Bold = true },
        Fill = { Color = Color.FromArgb(0xE4, 0xE9, 0xF0) },
        Alignment = AlignmentOf(column, wraps: true),
    });

    private StyleId StyleOf(RowKind kind, ScheduleColumn column, bool wraps)
    {
        var key = (kind, column.Decimals, column.IsText, wraps);
        return styles.TryGetValue(key, out var known) ? known : styles[key] = book.AddStyle(new Style
        {
            Font = { Bold = kind != RowKind.Plain, Color = kind == RowKind.Alarm ? Color.FromArgb(0x9C, 0x00, 0x06) : null },
            Fill = { Color = kind == RowKind.Alarm ? Color.FromArgb(0xFF, 0xC7, 0xCE) : null },
            Alignment = AlignmentOf(column, wraps),
            Format = column.IsText ? NumberFormat.Standard(StandardNumberFormat.Text)
                : column.Decimals is { } decimals ? NumberFormat.Custom($"0.{new string('0', decimals)}".TrimEnd('.'))
                : null,
        });
    }
}

using System.Net;
using System.Text;

namespace Sariya.Reports;

/// <summary>Writes a design aid as text, as CSV or as a chart. Each states its conditions, lest it be taken for another grade's.</summary>
internal static class AidWriters
{
    private const double PixelsPerMillimetre = 96 / 25.4;

    /// <summary>The writers of files, by extension.</summary>
    public static IReadOnlyDictionary<string, Action<AidTable, Stream>> Files { get; } =
        new Dictionary<string, Action<AidTable, Stream>>(StringComparer.OrdinalIgnoreCase) { [".csv"] = WriteCsv, [".svg"] = WriteChart };

    public static IEnumerable<string> Lines(AidTable table)
    {
        // A head such as "pt (%)" or "p/fck 0.02" takes two lines, which keeps wide tables on the screen.
        var heads = table.Columns.Select(column => column.Head.LastIndexOf(' ') is > 0 and var space && table.Columns.Count > 7
            ? (Upper: column.Head[..BreakIn(column.Head, space)], Lower: column.Head[BreakIn(column.Head, space)..].Trim())
            : (Upper: "", Lower: column.Head)).ToList();
        List<string[]> rows = [[.. heads.Select(head => head.Upper)], [.. heads.Select(head => head.Lower)], .. table.Cells];
        var widths = table.Columns.Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        var lines = rows.Select(row => string.Join("  ", row.Zip(widths, (cell, width) => cell.PadLeft(width))).TrimEnd());
        return [$"{table.Title}: {table.Conditions}", table.Subject, "", .. lines.Where(line => line.Length > 0), "", .. table.Notes];

        static int BreakIn(string head, int lastSpace) => head.IndexOf(" (", StringComparison.Ordinal) is > 0 and var unit ? unit : lastSpace;
    }

    /// <summary>The heads are the first row, for programs to read; the conditions and notes follow a blank one.</summary>
    private static void WriteCsv(AidTable table, Stream stream)
    {
        using var writer = new StreamWriter(stream, Encoding.UTF8, leaveOpen: true) { NewLine = "\r\n" };
        string[] remarks = ["", $"{table.Title}: {table.Conditions}", table.Subject, .. table.Notes];
        IEnumerable<string>[] rows = [table.Columns.Select(column => column.Head), .. table.Cells,
            .. remarks.Select(remark => new[] { remark })];
        foreach (var row in rows)
        {
            writer.WriteLine(string.Join(',', row.Select(ScheduleCsv.Text)));
        }
    }

    private static void WriteChart(AidTable table, Stream stream)
    {
        const int Margin = 24, Heading = 64, Line = 16;
        var drawing = table.Draw();
        var (width, height) = (Pixels(Paper.Sheet.Width) + 2 * Margin, Heading + Pixels(drawing.Bounds.Height) + Margin);
        var notes = table.Notes.Select((note, line) => Text(note, height + line * Line, size: 11));
        var page = height + table.Notes.Count * Line;
        stream.Write(Encoding.UTF8.GetBytes(string.Join('\n',
        [
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{page}\" viewBox=\"0 0 {width} {page}\" "
                + "font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\">",
            "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>",
            Text(table.Title, y: 30, size: 17),
            Text($"{table.Conditions}; IS 456:2000", y: 49, size: 13),
            $"<g transform=\"translate({Margin} {Heading})\">{Svg.Write(drawing)}</g>",
            .. notes,
            "</svg>\n",
        ])));

        static int Pixels(double length) => (int)Math.Ceiling(length * PixelsPerMillimetre);

        static string Text(string text, int y, int size) =>
            $"<text x=\"{Margin}\" y=\"{y}\" font-size=\"{size}\">{WebUtility.HtmlEncode(text)}</text>";
    }
}

using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Sariya.Reports.Sheets;

internal sealed partial class PdfBlocks
{
    private const double CellPadding = 4.5;
    private const double PageColumn = 28;

    private static readonly Face CellFace = new(7.8, Palette.Ink);

    /// <summary>Each column gets its longest word, and shares what is left by how much more it could use.</summary>
    private static List<double> Share(List<(double Least, double Most)> columns, double width)
    {
        var (least, most) = (columns.Sum(column => column.Least), columns.Sum(column => column.Most));
        return columns.ConvertAll(column => most <= width ? column.Most + (width - most) / columns.Count
            : least >= width ? column.Least
            : column.Least + (column.Most - column.Least) * (width - least) / (most - least));
    }

    private IEnumerable<Band> Set(Table table)
    {
        if (table.Caption.Text.Length + table.Clause.Length > 0)
        {
            var caption = Text.Wrap(table.Caption, Face.Body.Bold, ClauseLeft - Gutter);
            yield return new Band(Cited(caption, table.Clause), Gap: 2, KeepsWithNext: true);
        }

        // A table whose rows lead to members is also the contents, so it gains a column of pages.
        var isContents = table.Rows is [[{ Member: not null }, ..], ..];
        var width = isContents ? Width - PageColumn : Width;
        var widths = Share([.. table.Heads.Select((_, column) => Extent(table, column))], width);
        var titles = Cells(table.Heads.Select(head => new Cell(head)), CellFace.Bold);
        var heads = new Band(Finish(titles, isContents ? CellFace.Bold.Set("Page ") : null).Over(Palette.Wash), Gap: 2, KeepsWithNext: true);
        yield return heads;
        foreach (var row in table.Rows)
        {
            var cells = Cells(row, CellFace);
            var line = row is [{ Member: { } member }, ..] ? Linked(Finish(cells, PageNumber(member)), member) : Finish(cells, null);
            yield return new Band(line) { Heads = heads };
        }

        Tile Cells(IEnumerable<Cell> cells, Face face) => Tile.Row([.. cells.Select((cell, column) => Text
            .Wrap(cell.Text, FaceOf(cell, face), widths[column] - 2 * CellPadding, table.IsNumeric[column] ? 1 : 0)
            .Within(widths[column], 0.5))]).ShrunkTo(width);

        static Tile Finish(Tile cells, Tile? page) =>
            (page is null ? cells : Tile.Row(cells, page.Within(PageColumn, 1))).Padded(2.6, 2.2).Underlined(Palette.Rule);
    }

    private static Face FaceOf(Cell cell, Face face) => cell.Tone == Tone.Plain ? face : face.Bold with { Brush = cell.Tone.Strong() };

    private (double Least, double Most) Extent(Table table, int column)
    {
        var cells = table.Rows.Select(row => Widths(row[column], FaceOf(row[column], CellFace), row[column].StaysWhole))
            .Append(Widths(new Cell(table.Heads[column]), CellFace.Bold, staysWhole: false)).ToList();
        var (least, most) = (Math.Min(Width / 5, cells.Max(cell => cell.Least)), Math.Min(Width / 2, cells.Max(cell => cell.Most)));
        return (least + 2 * CellPadding, most + 2 * CellPadding);
    }

    private (double Least, double Most) Widths(Cell cell, Face face, bool staysWhole)
    {
        var whole = Text.Line(cell.Text, face).Width;
        return (staysWhole ? whole : Math.Min(whole, file.Printable(cell.Text.Text).Split(' ').Max(word => face.WidthOf(word))), whole);
    }

    private Tile PageNumber(int member) => Tile.Space(PageColumn) with
    {
        Paint = (page, x, y) => CellFace.Set($"{Numbers.Exact(pageOf(member))} ").Within(PageColumn, 1).Paint(page, x, y),
    };

    private Tile Linked(Tile row, int member) => row with
    {
        Paint = (page, x, y) =>
        {
            row.Paint(page, x, y);
            var area = new XRect(x, page.PageSize.Height - y - row.Descent, row.Width, row.Height);
            page.PdfPage!.AddDocumentLink(new PdfRectangle(area), pageOf(member));
        },
    };
}

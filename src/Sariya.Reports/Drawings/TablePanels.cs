namespace Sariya.Reports;

/// <summary>Rules a table for a drawing sheet, in as many panels as its length needs, each with its title and headings.</summary>
internal sealed class TablePanels(ScheduleTable table)
{
    private const double CharacterWidth = 1.6;
    private const double Padding = 1.1;
    private const double TitleHeight = 5.5;
    private const int MostLines = 40;

    private static readonly Pen Rule = Pen.Text with { Layer = "TABLES", Width = 0.13, Colour = 0x666666 };

    private readonly double[] widths = [.. table.Columns.Select(column => column.Width * CharacterWidth)];

    /// <summary>The text is Sariya's own, with symbols between dollar signs.</summary>
    public bool HasSymbols { get; init; }

    /// <summary>A picture for each of the first rows, to stand in one column.</summary>
    public (int Column, IReadOnlyList<Drawing> Pictures) Sketches { get; init; } = (0, []);

    public IEnumerable<Panel> Panels()
    {
        var (items, top, rows) = Start(table.Title);
        foreach (var (index, row) in table.Rows.Index())
        {
            var sketch = Sketches.Pictures.ElementAtOrDefault(index);
            var (cells, bottom) = Row(row, top, sketch);
            if (-bottom > Paper.A3.Height && rows > 0)
            {
                yield return Finish(items, top);
                (items, top, rows) = Start($"{table.Title} (continued)");
                (cells, bottom) = Row(row, top, sketch);
            }

            items.AddRange(cells);
            (top, rows) = (bottom, rows + 1);
        }

        yield return Finish(items, top);
    }

    private (List<DrawingItem> Items, double Top, int Rows) Start(string title)
    {
        var heading = PaperText.Plain(PaperText.Shorten(title, widths.Sum()), new(0, 2 - TitleHeight), PaperText.HeadingSize, isBold: true);
        var (heads, top) = table.Columns.All(column => column.Head.Length == 0)
            ? ([], -TitleHeight)
            : Row(new([.. table.Columns.Select(column => (ScheduleCell)column.Head)], RowKind.Total), -TitleHeight, null);
        return ([heading, Across(-TitleHeight), .. heads], top, 0);
    }

    private Panel Finish(List<DrawingItem> items, double bottom) => new(items, new Box(0, bottom, widths.Sum(), 0));

    private Polyline Across(double y) => Polyline.Through(Rule, new(0, y), new(widths.Sum(), y));

    /// <summary>A row's last cell runs on through any columns that the row leaves out.</summary>
    private (List<DrawingItem> Items, double Bottom) Row(ScheduleRow row, double top, Drawing? sketch)
    {
        var spans = row.Cells
            .Select((_, index) => (Left: widths[..index].Sum(),
                Right: index == row.Cells.Count - 1 ? widths.Sum() : widths[..(index + 1)].Sum()))
            .ToList();
        var lines = row.Cells.Select((cell, index) => Lines(cell, table.Columns[index], spans[index].Right - spans[index].Left, row.Kind))
            .ToList();
        var height = 2 * Padding + Math.Max(lines.Max(cell => cell.Count) * PaperText.Pitch - 0.5, sketch?.Bounds.Height ?? 0);
        List<DrawingItem> items = [Across(top - height)];
        foreach (var (index, (left, right)) in spans.Index())
        {
            var box = new Box(left, top - height, right, top);
            items.AddRange(Set(lines[index], box, row.Kind, isNumeric: table.Columns[index].Decimals is not null));
            if (sketch is not null && index == Sketches.Column)
            {
                items.AddRange(sketch.Items.Select(item => item.Moved(box.Centre - sketch.Bounds.Centre)));
            }
        }

        return (items, top - height);
    }

    private static List<string> Lines(ScheduleCell cell, ScheduleColumn column, double width, RowKind kind)
    {
        var lines = PaperText.Wrap(cell.Show(column.Decimals), width - 2 * Padding, kind != RowKind.Plain).Take(MostLines + 1).ToList();
        return lines.Count > MostLines ? [.. lines[..MostLines], "…"] : lines;
    }

    private IEnumerable<Lettering> Set(List<string> lines, Box cell, RowKind kind, bool isNumeric)
    {
        var first = cell.Centre.Y + ((lines.Count - 1) * PaperText.Pitch - TextMetrics.CapitalHeight * PaperText.Size) / 2;
        return lines.Select((line, index) => new Lettering(
            kind == RowKind.Alarm ? Pen.Warning : Pen.Text,
            HasSymbols ? TextRun.Parse(line) : [new(line)],
            new(isNumeric ? cell.Right - Padding : cell.Left + Padding, first - index * PaperText.Pitch),
            PaperText.Size,
            isNumeric ? TextAlign.Right : TextAlign.Left)
        { IsBold = kind != RowKind.Plain });
    }
}

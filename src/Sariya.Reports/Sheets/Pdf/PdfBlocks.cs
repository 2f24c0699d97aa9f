using PdfSharp.Drawing;

namespace Sariya.Reports.Sheets;

/// <summary>Lays out blocks as bands, to look as sheet.css makes them look.</summary>
internal sealed partial class PdfBlocks
{
    private const double Width = Band.Width;
    private const double ClauseLeft = Width - 18 * Band.Mm;
    private const double WorkingLeft = 0.27 * Width + Gutter;
    private const double WorkingWidth = ClauseLeft - Gutter - WorkingLeft;
    private const double Gutter = 6;
    private const double Inset = 8;
    private const double TallestColumn = 240 * Band.Mm;

    private static readonly Face Grey = Face.Body with { Brush = Palette.Muted };

    private readonly PdfFile file;
    private readonly MathTiles maths;
    private readonly Func<int, int> pageOf;

    /// <param name="pageOf">The page on which a member's sheet begins. It is asked only when a band is painted.</param>
    public PdfBlocks(PdfFile file, Func<int, int> pageOf)
    {
        (this.file, this.pageOf, maths) = (file, pageOf, new MathTiles(file));
        Text = new TextTiles(file, maths);
    }

    public TextTiles Text { get; }

    public IEnumerable<Band> Bands(Block block) => block switch
    {
        Masthead masthead => [new(Set(masthead))],
        Banner banner => [new(Set(banner), KeepsWithNext: true)],
        Heading heading => [new(Set(heading), Gap: 9, KeepsWithNext: true) { Bookmark = heading.Text.Text }],
        Subheading heading => [new(Text.Wrap(heading.Text, Face.Body.Bold, Width).Padded(0, 2), Gap: 8, KeepsWithNext: true)],
        Paragraph { Clause: { } clause } note => [new(Cited(Text.Wrap(note.Text, Face.Body, ClauseLeft - Gutter), clause))],
        Paragraph paragraph => [new(Text.Wrap(paragraph.Text, Face.Body, Width).Padded(2.5, 2))],
        Callout callout => Set(callout),
        FactGrid grid => InTwoColumns(grid.Facts, Given),
        Glossary { IsCompact: true } symbols => InTwoColumns(symbols.Facts, (fact, width) => Defined(fact, Face.Body, 36, width)),
        Glossary glossary => glossary.Facts.Select(fact => new Band(Ruled(Defined(fact, Grey, 125, Width)), KeepsWithNext: true)),
        StepRow step => [new(Set(step))],
        CheckRow check => [new(Set(check), Gap: 0.6)],
        Table table => Set(table),
        _ => Set((Figures)block),
    };

    private static Tile Ruled(Tile tile) => tile.Padded(2.1, 1.8).Underlined(Palette.Wash, 0.6);

    /// <summary>Columns are read downwards, so each pair of them is one band.</summary>
    private static IEnumerable<Band> InTwoColumns(IReadOnlyList<Fact> facts, Func<Fact, double, Tile> set)
    {
        const double Column = Width / 2 - 9;
        var rest = new Queue<Tile>(facts.Select(fact => Ruled(set(fact, Column))));
        while (rest.Count > 0)
        {
            var height = Math.Min(TallestColumn, rest.Sum(tile => tile.Height) / 2);
            var (left, right) = (Take(height), Take(height));
            yield return new Band(Tile.Group((left, 0, left.Ascent), (right, Width - Column, right.Ascent)));
        }

        Tile Take(double height)
        {
            List<Tile> column = [];
            for (var used = 0.0; rest.Count > 0 && used < height - 0.01; used += column[^1].Height)
            {
                column.Add(rest.Dequeue());
            }

            return Tile.Stack(column, 0);
        }
    }

    private Tile Set(Masthead masthead)
    {
        var title = Tile.Stack(
            [Text.Wrap(masthead.Project, new Face(17, Palette.Accent).Bold, Width - 2 * Inset), Text.Line(masthead.Subject, Grey)], 5);
        var fields = masthead.Fields.Select((field, i) =>
        {
            var width = (i < 2 ? 0.3 : 0.2) * Width;
            var entry = Tile.Stack([Text.Line(field.Label, Face.Small), Text.Wrap(field.Value, Face.Body, width - 2 * Inset)], 3);
            return (entry with { Descent = Math.Max(entry.Descent, 14) }).Within(width, 0.5).Padded(5, 5);
        }).ToList();
        var divisions = fields.Select((_, i) => fields.Take(i).Sum(field => field.Width)).Skip(1);
        var row = divisions.Aggregate(Tile.Row(fields), (tile, x) => tile.Over(Palette.Rule, x, 0.5));
        return Tile.Stack([Tile.Bar(Width, 3, Palette.Accent), title.Within(Width, 0.5).Padded(11, 10).Underlined(Palette.Accent, 0.6), row], 0)
            .Underlined(Palette.Accent, 0.6).Over(Palette.Accent, 0, 0.6).Over(Palette.Accent, Width - 0.6, 0.6);
    }

    private Tile Set(Banner banner)
    {
        var (large, width) = (new Face(14.5, Palette.Accent).Bold, Width / 2 - Inset);
        var name = Tile.Stack([Text.Wrap(banner.Id, large, width), Text.Wrap(banner.Description, Face.Label, width)], 3);
        var status = Text.Wrap(banner.Status, large with { Brush = banner.Tone.Strong() }, width, 1);
        var outcome = Tile.Stack([status, Text.Wrap(banner.Verdict, Face.Label, width, 1)], 3);
        return Tile.Stack([Tile.Bar(Width, 2, Palette.Accent), Tile.Row(name, outcome).Within(Width, 0.5).Padded(7, 6).Over(Palette.Wash)], 0);
    }

    private Tile Set(Heading heading) =>
        Text.Wrap(heading.Text, new Face(9.5, Palette.Accent).Bold, Width).Padded(0, 3).Underlined(Palette.Accent, 0.6);

    private IEnumerable<Band> Set(Callout callout)
    {
        List<Phrase> lines = [callout.Title, .. callout.Lines];
        foreach (var (i, line) in lines.Index())
        {
            var text = Text.Wrap(line, i == 0 ? Face.Body.Bold with { Brush = callout.Tone.Strong() } : Face.Body, Width - 2 * Inset);
            var tile = text.Within(Width, 0.5).Padded(i == 0 ? 5 : 1.5, i == lines.Count - 1 ? 5 : 1.5);
            var edged = Tile.Group((tile, 0, 0), (Tile.Bar(2.5, tile.Height, callout.Tone.Strong()), 0, tile.Descent))
                .Over(callout.Tone.Tint());

            // The slices overlap a little, or a viewer shows a hairline between them.
            yield return new Band(edged, Gap: i == 0 ? 6 : -0.3, KeepsWithNext: i == 0);
        }
    }

    private Tile Given(Fact fact, double width)
    {
        var tag = (Face.Small with { IsItalic = true }).Set(fact.Tag.Length == 0 ? "" : fact.Tag + "  ");
        var room = Math.Max(0.58 * width, width - Gutter - Text.Line(fact.Label, Grey).Width) - tag.Width;
        var value = Tile.Row(tag, Text.Wrap(fact.Value, Face.Body, Math.Min(room, Text.Line(fact.Value, Face.Body).Width), align: 1));
        return Tile.Row(Text.Wrap(fact.Label, Grey, width - value.Width - Gutter), Tile.Space(Gutter), value);
    }

    private Tile Defined(Fact fact, Face face, double indent, double width) =>
        Tile.Row(Text.Wrap(fact.Label, face, indent - Gutter).Within(indent), Text.Wrap(fact.Value, Face.Body, width - indent));

    private Tile Set(StepRow step)
    {
        var symbol = maths.Set(step.Symbol, Face.Body);
        var working = Tile.Row(symbol, maths.Flow(step.Working, Face.Body, WorkingWidth - symbol.Width));
        var sourced = step.Source is null ? working : Tile.Stack([working, Text.Wrap(step.Source, Face.Small, WorkingWidth)], 2.5);
        var description = Text.Wrap(step.Description, Face.Label, WorkingLeft - Gutter);
        return Cited(Tile.Group((description, 0, 0), (sourced, WorkingLeft, 0)), step.Clause).Underlined(Palette.Wash, 0.6);
    }

    private Tile Set(CheckRow row)
    {
        var (strong, face) = (row.Tone.Strong(), Face.Label with { Brush = Palette.Ink });
        var gauge = Tile.Group((Tile.Bar(22, 4.5, Palette.Rule), 0, -0.6), (Tile.Bar(22 * row.Fill, 4.5, strong), 0, -0.6));
        var verdict = Tile.Row(gauge, face.Set($"  {row.Utilisation}  "), (face.Bold with { Brush = strong }).Set(row.Verdict));
        var room = WorkingWidth - verdict.Width;
        var working = Tile.Row(maths.Flow(row.Comparison, Face.Body, room - Gutter).Within(room), verdict);
        var advised = row.Check.Remedy is { } remedy
            ? Tile.Stack([working, Text.Wrap(Phrase.Marked(remedy), face with { Brush = strong, IsItalic = true }, WorkingWidth)], 2.5)
            : working;
        var name = Text.Wrap(row.Name, face, WorkingLeft - Gutter - 4);
        return Cited(Tile.Group((name, 4, 0), (advised, WorkingLeft, 0)), row.Check.Clause).Over(row.Tone.Tint());
    }

    /// <summary>The content with its clause beyond the line of the margin.</summary>
    private Tile Cited(Tile content, string clause)
    {
        var citation = Text.Wrap(clause, Face.Small with { Brush = Palette.Accent }, Width - ClauseLeft - 5);
        return Tile.Group((content, 0, 0), (citation, ClauseLeft + 5, 0)).Padded(2.5, 2).Over(Palette.Rule, ClauseLeft, 0.5);
    }

    private IEnumerable<Band> Set(Figures figures)
    {
        const double Between = 12;
        var tiles = figures.Drawings.Select(drawing =>
        {
            var size = PdfPainter.SizeOf(drawing);
            var view = new Tile(size.Width, size.Height, 0, (page, x, y) =>
                PdfPainter.Paint(file, page, drawing, new XPoint(x, y - size.Height)));
            var caption = Text.Line(Figures.Caption(drawing), Face.Label.Bold with { Brush = Palette.Ink }).ShrunkTo(Width);
            var figure = Tile.Stack([view.ShrunkTo(size.Width / Figures.Shrinkage(drawing)), caption], 5, align: 0.5);
            return figure.Within(figure.Width + Between, 0.5);
        });
        return Tile.Lines(tiles, Width + Between).Select(line => new Band(line.Within(Width, 0.5).Padded(0, 4), Gap: 8));
    }
}

namespace Sariya.Reports.Sheets;

/// <summary>Writes blocks as HTML, for sheet.css to style.</summary>
/// <param name="anchorPrefix">Keeps the anchors of one member's checks apart from another's.</param>
internal sealed class HtmlBlocks(Markup html, string anchorPrefix = "")
{
    /// <param name="place">In the file, from 0.</param>
    public static string MemberAnchor(int place) => $"m{Numbers.Exact(place + 1)}";

    public void Write(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            Write(block);
            html.Text("\n");
        }
    }

    private static string? Style(Tone tone) => tone == Tone.Plain ? null : tone.ToString().ToLowerInvariant();

    private void Write(Block block)
    {
        Action write = block switch
        {
            Masthead masthead => () => Write(masthead),
            Banner banner => () => Write(banner),
            Heading heading => () => html.Phrase("h3", heading.Text),
            Subheading heading => () => html.Phrase("h4", heading.Text),
            Paragraph paragraph => () => Write(paragraph),
            Callout callout => () => Write(callout),
            FactGrid grid => () => Write(grid.Facts, "facts"),
            Glossary glossary => () => Write(glossary.Facts, glossary.IsCompact ? "symbols" : "glossary"),
            StepRow step => () => Write(step),
            CheckRow check => () => Write(check),
            Table table => () => Write(table),
            _ => () => Write((Figures)block),
        };
        write();
    }

    private void Write(Masthead masthead)
    {
        using var header = html.Open("header", "masthead");
        html.Phrase("h1", masthead.Project);
        html.Element("p", masthead.Subject);
        Write(masthead.Fields, "fields");
    }

    private void Write(Banner banner)
    {
        using var header = html.Open("header", $"banner {Style(banner.Tone)}");
        using (html.Open("div"))
        {
            html.Phrase("h2", banner.Id);
            html.Phrase("p", banner.Description);
        }

        using var outcome = html.Open("div", "outcome");
        html.Element("strong", banner.Status);
        html.Phrase("p", banner.Verdict);
    }

    private void Write(Paragraph paragraph)
    {
        if (paragraph.Clause is null)
        {
            html.Phrase("p", paragraph.Text, "prose");
            return;
        }

        using var row = html.Open("div", "line note");
        html.Phrase("p", paragraph.Text);
        html.Element("cite", paragraph.Clause);
    }

    private void Write(Callout callout)
    {
        using var box = html.Open("div", $"callout {Style(callout.Tone)}");
        html.Element("strong", callout.Title);
        foreach (var line in callout.Lines)
        {
            html.Phrase("p", line);
        }
    }

    private void Write(IReadOnlyList<Fact> facts, string style)
    {
        using var list = html.Open("dl", style);
        foreach (var fact in facts)
        {
            using var pair = html.Open("div");
            html.Phrase("dt", fact.Label);
            using var value = html.Open("dd");
            if (fact.Tag.Length > 0)
            {
                html.Element("small", fact.Tag + " ");
            }

            html.Phrase(fact.Value);
        }
    }

    private void Write(StepRow step)
    {
        using var row = html.Open("div", "line step");
        html.Phrase("p", step.Description);
        using (html.Open("div", "working"))
        {
            html.Math(step.Symbol);
            html.Math(step.Working);
            if (step.Source is not null)
            {
                html.Phrase("small", step.Source);
            }
        }

        html.Element("cite", step.Clause);
    }

    private void Write(CheckRow check)
    {
        using var row = html.Open("div", $"line check {Style(check.Tone)}", ("id", anchorPrefix + HtmlSheet.CheckId(check.Index)));
        html.Phrase("p", check.Name);
        using (html.Open("div", "working"))
        {
            html.Math(check.Comparison);
            using (html.Open("span", "verdict"))
            {
                html.Element("span", "", "gauge", ("style", $"--fill:{Numbers.Exact(Math.Round(100 * check.Fill))}%"));
                html.Element("span", check.Utilisation);
                html.Element("strong", check.Verdict);
            }

            if (check.Check.Remedy is { } remedy)
            {
                html.Phrase("em", Phrase.Marked(remedy));
            }
        }

        html.Element("cite", check.Check.Clause);
    }

    private void Write(Table table)
    {
        if (table.Caption.Text.Length + table.Clause.Length > 0)
        {
            using var row = html.Open("div", "line note caption");
            html.Phrase("p", table.Caption);
            html.Element("cite", table.Clause);
        }

        using var frame = html.Open("div", "table");
        using var element = html.Open("table");
        using (html.Open("thead"))
        {
            Write("th", table.Heads.Select(head => new Cell(head)), table);
        }

        using var body = html.Open("tbody");
        foreach (var cells in table.Rows)
        {
            Write("td", cells, table);
        }
    }

    private void Write(string tag, IEnumerable<Cell> cells, Table table)
    {
        using var row = html.Open("tr");
        foreach (var (cell, isNumeric) in cells.Zip(table.IsNumeric))
        {
            using var element = html.Open(tag, isNumeric ? "number" : Style(cell.Tone) ?? (cell.StaysWhole ? "whole" : null));
            if (cell.Member is { } place)
            {
                html.Element("a", cell.Text.Text, null, ("href", "#" + MemberAnchor(place)));
            }
            else
            {
                html.Phrase(cell.Text);
            }
        }
    }

    private void Write(Figures figures)
    {
        using var group = html.Open("div", "figures");
        foreach (var drawing in figures.Drawings)
        {
            using var figure = html.Open("figure");
            html.Trusted(Svg.Write(drawing));
            html.Phrase("figcaption", Figures.Caption(drawing));
        }
    }
}

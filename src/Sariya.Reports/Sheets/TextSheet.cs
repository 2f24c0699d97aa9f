using Sariya.Reports.Sheets;

namespace Sariya.Reports;

/// <summary>One member's sheet as plain text, for a terminal. Drawings are left out.</summary>
internal sealed class TextSheet
{
    private const int Narrowest = 40;

    private readonly TextWriter output;
    private readonly int width;

    private TextSheet(TextWriter output, int width) => (this.output, this.width) = (output, Math.Max(Narrowest, width));

    /// <param name="width">In characters. Longer lines are wrapped, except in a table.</param>
    public static void Write(TextWriter output, MemberResult result, int width = 100)
    {
        var sheet = new TextSheet(output, width);
        foreach (var line in MemberSheet.Of(result).Blocks.SelectMany(sheet.Lines))
        {
            sheet.output.WriteLine(line.TrimEnd());
        }
    }

    private IEnumerable<string> Lines(Block block) => block switch
    {
        Banner banner =>
            [.. Margined($"{banner.Id}: {banner.Description}", banner.Status), .. Wrap(banner.Verdict.Text), new string('=', width)],
        Heading heading => ["", .. Wrap(heading.Text.Text), new string('-', Math.Min(width, heading.Text.Text.Length))],
        Paragraph paragraph => Cited(paragraph.Text.Text, paragraph.Clause ?? ""),
        Callout callout => ["", $"! {callout.Title}", .. callout.Lines.SelectMany(line => Wrap(line.Text, "!   "))],
        FactGrid grid => grid.Facts.SelectMany(Lines),
        Glossary glossary => glossary.Facts.SelectMany(Lines),
        StepRow step => Lines(step),
        CheckRow check => Lines(check),
        Table table => Lines(table),
        _ => [],
    };

    private IEnumerable<string> Lines(Fact fact) => Wrap($"{fact.Label}: {fact.Value}{(fact.Tag.Length == 0 ? "" : $" ({fact.Tag})")}");

    private IEnumerable<string> Lines(StepRow step) =>
    [
        .. Cited(step.Description.Text, step.Clause),
        .. Wrap(step.Source?.Text ?? "", "    "),
        .. Equation(step.Symbol.ToText(), step.Working),
    ];

    private IEnumerable<string> Lines(CheckRow row) =>
    [
        .. Cited($"{row.Verdict}: {row.Name}, utilisation {row.Utilisation}", row.Check.Clause),
        .. Equation("", row.Comparison),
        .. Wrap(Phrase.Marked(row.Check.Remedy ?? "").Text, "    "),
    ];

    private IEnumerable<string> Lines(Table table)
    {
        List<List<string>> rows =
            [[.. table.Heads.Select(head => head.Text)], .. table.Rows.Select(row => row.Select(cell => cell.Text.Text).ToList())];
        var widths = table.Heads.Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        return [.. Cited(table.Caption.Text, table.Clause), .. rows.Select(row => "    " + string.Join("  ", row.Select(Pad)))];

        string Pad(string cell, int column) => table.IsNumeric[column] ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);
    }

    /// <summary>On one line if it fits, and otherwise a side to a line.</summary>
    private IEnumerable<string> Equation(string symbol, Breakable working)
    {
        var (lead, whole) = ("    " + symbol, working.ToText());
        var hanging = new string(' ', lead.Length + (symbol.Length == 0 ? 0 : 1));
        return lead.Length + whole.Length <= width
            ? Wrap(symbol + whole, "    ")
            : working.Parts.SelectMany(side => Wrap(side.ToText(), hanging)).Select((line, i) => i == 0 ? lead + line[lead.Length..] : line);
    }

    private IEnumerable<string> Cited(string text, string clause) => clause.Length == 0 ? Wrap(text) : Margined(text, $"[{clause}]");

    private IEnumerable<string> Margined(string text, string margin) =>
        Wrap(text, reserve: margin.Length + 2).DefaultIfEmpty("")
            .Select((line, i) => i == 0 ? line.PadRight(width - margin.Length - 1) + " " + margin : line);

    private IEnumerable<string> Wrap(string text, string indent = "", int reserve = 0)
    {
        var line = "";
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && line.Length + 1 + word.Length > width - reserve)
            {
                yield return line;
                line = "";
            }

            line += (line.Length == 0 ? indent : " ") + word.Replace('\u00A0', ' ');
        }

        if (line.Length > 0)
        {
            yield return line;
        }
    }
}

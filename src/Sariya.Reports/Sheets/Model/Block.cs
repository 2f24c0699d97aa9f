namespace Sariya.Reports.Sheets;

/// <summary>One item of a sheet. The HTML, the PDF and the plain text are each written from a list of these.</summary>
internal abstract record Block;

internal enum Tone
{
    Plain,
    Pass,
    Fail,
    Warning,
}

/// <summary>The title block that opens a report.</summary>
internal sealed record Masthead(Phrase Project, string Subject, IReadOnlyList<Fact> Fields) : Block
{
    /// <summary>The fields that are filled in, for the head of a page.</summary>
    public string Particulars =>
        string.Join(" · ", Fields.Where(fact => fact.Value.Text.Length > 0).Select(fact => $"{fact.Label} {fact.Value}"));
}

/// <summary>The head of a member's sheet.</summary>
internal sealed record Banner(Phrase Id, Phrase Description, string Status, Tone Tone, Phrase Verdict) : Block;

internal sealed record Heading(Phrase Text) : Block;

internal sealed record Subheading(Phrase Text) : Block;

/// <param name="Clause">Null outside the working, where the page has no margin for clauses.</param>
internal sealed record Paragraph(Phrase Text, string? Clause = null) : Block;

/// <summary>Sentences in a box, for what must not be missed.</summary>
internal sealed record Callout(string Title, Tone Tone, IReadOnlyList<Phrase> Lines) : Block;

/// <param name="Tag">A word on where the value came from, such as "designed".</param>
internal sealed record Fact(Phrase Label, Phrase Value, string Tag = "");

/// <summary>Labels with short values, in two columns.</summary>
internal sealed record FactGrid(IReadOnlyList<Fact> Facts) : Block;

/// <summary>Terms with what they mean, a line each.</summary>
/// <param name="IsCompact">Whether the terms are symbols, which are short enough for two columns.</param>
internal sealed record Glossary(IReadOnlyList<Fact> Facts, bool IsCompact = false) : Block;

/// <param name="Working">What follows the symbol: = formula = numbers = result.</param>
/// <param name="Source">For a table look-up, the rows that were read.</param>
internal sealed record StepRow(Phrase Description, MathNode Symbol, Breakable Working, Phrase? Source, string Clause) : Block;

/// <param name="Index">The check's place in the result's list.</param>
internal sealed record CheckRow(int Index, Phrase Name, Check Check, Breakable Comparison) : Block
{
    public Tone Tone => Check.Passed ? Tone.Pass : Tone.Fail;

    public string Verdict => Check.Passed ? "OK" : "FAILS";

    public string Utilisation => Wording.Utilisation(Check);

    /// <summary>How much of the meter is filled, from 0 to 1.</summary>
    public double Fill => Math.Min(1, Check.Utilisation);
}

/// <param name="Member">The member, by its place in the report, to whose sheet the cell links.</param>
internal sealed record Cell(Phrase Text, Tone Tone = Tone.Plain, int? Member = null)
{
    /// <summary>A size or a spacing reads badly on two lines.</summary>
    public bool StaysWhole => Text.Text.Length <= 14;
}

internal sealed record Table(Phrase Caption, IReadOnlyList<Phrase> Heads, IReadOnlyList<IReadOnlyList<Cell>> Rows, string Clause = "") : Block
{
    /// <summary>For each column, whether it holds only numbers and so is set to the right.</summary>
    public IReadOnlyList<bool> IsNumeric => field ??=
        [.. Heads.Select((_, column) => Rows.All(row => row[column].Member is null && row[column].Text.Text.All("0123456789.-−–—∞".Contains)))];
}

/// <summary>Drawings, side by side where they fit.</summary>
internal sealed record Figures(IReadOnlyList<Drawing> Drawings) : Block
{
    /// <summary>A drawing that overflows is shrunk to fit, and then has no scale to state.</summary>
    public static double Shrinkage(Drawing drawing) => Math.Max(1, drawing.Fill(Paper.Sheet with { Height = 220 }));

    public static Phrase Caption(Drawing drawing) => Phrase.Marked(Shrinkage(drawing) > 1.001 ? drawing.Title : drawing.Caption());
}

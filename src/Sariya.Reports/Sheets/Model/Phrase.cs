using System.Text.RegularExpressions;

namespace Sariya.Reports.Sheets;

/// <summary>Words for the sheet. A string converts to one as plain text; only <see cref="Marked"/> reads symbols in it.</summary>
internal sealed partial record Phrase
{
    private Phrase(IReadOnlyList<(string Text, MathNode? Symbol)> parts) => Parts = parts;

    /// <summary>Runs of text, and the symbols between them.</summary>
    public IReadOnlyList<(string Text, MathNode? Symbol)> Parts { get; }

    /// <summary>As plain text.</summary>
    public string Text => field ??= string.Concat(Parts.Select(part => part.Symbol?.ToText() ?? part.Text));

    public static implicit operator Phrase(string text) => new([(Printable(text), null)]);

    /// <summary>Text of the product's own, with symbols between dollar signs.</summary>
    public static Phrase Marked(string text) => text.Contains('$')
        ? new Phrase([.. Symbols().Split(Printable(text)).Select((part, i) => (part, i % 2 == 1 ? SymbolNames.Set(part) : null))])
        : text;

    /// <summary>The text without the characters that command a terminal or reverse the text around them.</summary>
    public static string Printable(string text) => Reversals().Replace(PlainText.OneLine(text), "");

    public Phrase Then(Phrase next) => new([.. Parts, .. next.Parts]);

    public bool Equals(Phrase? other) => Text == other?.Text;

    public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Text;

    [GeneratedRegex(@"\$([^$]{1,40})\$")]
    private static partial Regex Symbols();

    [GeneratedRegex(@"[\u202A-\u202E\u2066-\u2069]")]
    private static partial Regex Reversals();
}

using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Sariya.Reports;

/// <summary>A PDF that comes out the same whenever its content and date are, and that knows which characters it could not print.</summary>
internal sealed class PdfFile : IDisposable
{
    public const double PointsPerMm = 72 / 25.4;

    private const int MostCharactersNamed = 12;

    private readonly SortedSet<Rune> missing = [];

    public PdfFile(string title, DateOnly date)
    {
        Document.Options.CompressContentStreams = true;
        Document.Info.Title = PlainText.OneLine(title);
        Document.Info.Creator = "Sariya";
        Document.Info.CreationDate = date.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc);
    }

    public PdfDocument Document { get; } = new();

    /// <summary>A page of so many mm. Its graphics are in points from the top left; dispose of them when the page is done.</summary>
    public XGraphics AddPage(double width, double height)
    {
        var page = Document.AddPage();
        (page.Width, page.Height) = (XUnit.FromMillimeter(width), XUnit.FromMillimeter(height));
        return XGraphics.FromPdfPage(page);
    }

    /// <summary>The text on one line, with a question mark for each character that the fonts lack.</summary>
    public string Printable(string text) => text.AsSpan().ContainsAnyExceptInRange(' ', '~')
        ? string.Concat(PlainText.OneLine(text).EnumerateRunes().Select(Printable))
        : text;

    /// <summary>What to tell the user of the characters that <see cref="Printable(string)"/> replaced, if there were any.</summary>
    public string? Warning(string fileName) => missing.Count == 0
        ? null
        : $"{fileName} shows ? for characters that its fonts lack: {string.Join(' ', missing.Take(MostCharactersNamed))}"
            + $"{(missing.Count > MostCharactersNamed ? " and others" : "")}. The other files keep them. Use Latin or Greek letters to mend this.";

    public void Save(Stream stream)
    {
        RepeatablePdf.UnstampLinks(Document);
        using var buffer = new MemoryStream();
        Document.Save(buffer, closeStream: false);
        var bytes = buffer.GetBuffer().AsSpan(0, (int)buffer.Length);
        RepeatablePdf.Settle(bytes);
        stream.Write(bytes);
    }

    public void Dispose() => Document.Dispose();

    private string Printable(Rune letter)
    {
        if (PdfFonts.Has(letter.Value))
        {
            return letter.ToString();
        }

        var likeness = letter.Value switch { '⌀' or '∅' => "Ø", 'ϕ' => "φ", _ => Rune.IsWhiteSpace(letter) ? " " : null };
        if (likeness is null)
        {
            missing.Add(letter);
        }

        return likeness ?? "?";
    }
}

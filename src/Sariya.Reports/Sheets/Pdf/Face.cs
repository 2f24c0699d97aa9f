using System.Collections.Concurrent;
using PdfSharp.Drawing;

namespace Sariya.Reports.Sheets;

/// <summary>A style of text.</summary>
/// <param name="Size">In points.</param>
internal readonly record struct Face(double Size, XSolidBrush Brush, bool IsBold = false, bool IsItalic = false)
{
    private static readonly ConcurrentDictionary<(char, bool, bool), double> Advances = new();

    public static Face Body { get; } = new(8.5, Palette.Ink);

    public static Face Label { get; } = new(8, Palette.Muted);

    public static Face Small { get; } = new(7.3, Palette.Muted);

    public Face Bold => this with { IsBold = true };

    public double WidthOf(ReadOnlySpan<char> text)
    {
        var ems = 0.0;
        foreach (var character in text)
        {
            ems += Advances.GetOrAdd((character, IsBold, IsItalic), Measure);
        }

        return ems * Size;
    }

    /// <param name="text">Only characters that the fonts have.</param>
    public Tile Set(string text)
    {
        var (font, brush) = (PdfFonts.Get(Size, IsBold, IsItalic), Brush);
        return string.IsNullOrWhiteSpace(text)
            ? Tile.Space(WidthOf(text))
            : new Tile(WidthOf(text), 0.78 * Size, 0.22 * Size, (page, x, y) => page.DrawString(text, font, brush, x, y));
    }

    private static double Measure((char Character, bool IsBold, bool IsItalic) glyph)
    {
        using var ruler = XGraphics.CreateMeasureContext(new XSize(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
        return ruler.MeasureString(glyph.Character.ToString(), PdfFonts.Get(10, glyph.IsBold, glyph.IsItalic)).Width / 10;
    }
}

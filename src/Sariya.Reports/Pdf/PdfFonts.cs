using System.Collections.Concurrent;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace Sariya.Reports;

/// <summary>The embedded fonts: regular, bold and italic, with Arial's widths. The machine's own fonts are never used.</summary>
internal sealed class PdfFonts : IFontResolver
{
    public const string Family = "SariyaSans";

    private static readonly ConcurrentDictionary<(double, XFontStyleEx), XFont> Known = new();

    static PdfFonts() => GlobalFontSettings.FontResolver = new PdfFonts();

    /// <param name="size">In points.</param>
    public static XFont Get(double size, bool isBold = false, bool isItalic = false) => Known.GetOrAdd(
        (Math.Round(size, 2), isBold ? XFontStyleEx.Bold : isItalic ? XFontStyleEx.Italic : XFontStyleEx.Regular),
        key => new XFont(Family, key.Item1, key.Item2, new XPdfFontOptions(PdfFontEncoding.Unicode)));

    public static bool Has(int codePoint) => codePoint is >= ' ' and <= '~' || GlyphHelper.GlyphIndexFromCodePoint(codePoint, Get(10)) != 0;

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
        new($"{Family}-{(bold ? "Bold" : italic ? "Italic" : "Regular")}");

    public byte[] GetFont(string faceName)
    {
        using var resource = typeof(PdfFonts).Assembly.GetManifestResourceStream($"{faceName}.ttf")!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }
}

namespace Sariya.Reports;

internal static class PlainText
{
    /// <summary>A user's text with spaces for its line breaks, and for whatever else XML, DXF or a font cannot hold.</summary>
    public static string OneLine(string text) => text.AsSpan().ContainsAnyExceptInRange(' ', '~')
        ? string.Concat(text.EnumerateRunes().Select(letter =>
            System.Text.Rune.IsControl(letter) || letter.Value is 0x2028 or 0x2029 or 0xFFFE or 0xFFFF ? " " : letter.ToString()))
        : text;
}

namespace Sariya;

/// <summary>The room that text takes in Arial and the fonts that share its widths, as shares of the font's size. Doubt is rounded up.</summary>
internal static class TextMetrics
{
    public const double Ascent = 0.8;
    public const double Descent = 0.25;
    public const double CapitalHeight = 0.7;
    public const double LinePitch = 1.25;

    /// <summary>Hundredths, from the space to the tilde.</summary>
    private static ReadOnlySpan<byte> AsciiWidths =>
    [
        28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 59, 59, 59, 56,
        102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78, 67, 78, 73, 67, 62, 73, 67, 95, 67, 67, 62, 28, 28, 28, 47, 56,
        34, 56, 56, 50, 56, 56, 28, 56, 56, 23, 23, 50, 23, 84, 56, 56, 56, 56, 34, 50, 28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59,
    ];

    private static ReadOnlySpan<byte> BoldAsciiWidths =>
    [
        28, 34, 48, 56, 56, 89, 73, 24, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 34, 34, 59, 59, 59, 62,
        98, 73, 73, 73, 73, 67, 62, 78, 73, 28, 56, 73, 62, 84, 73, 78, 67, 78, 73, 67, 62, 73, 67, 95, 67, 67, 62, 34, 28, 34, 59, 56,
        34, 56, 62, 56, 62, 56, 34, 62, 62, 28, 28, 56, 28, 89, 62, 62, 62, 62, 39, 56, 34, 62, 56, 78, 56, 56, 50, 39, 28, 39, 59,
    ];

    public static double Width(ReadOnlySpan<char> text, bool isBold = false)
    {
        var hundredths = 0;
        foreach (var letter in text)
        {
            hundredths += letter switch
            {
                >= ' ' and <= '~' => (isBold ? BoldAsciiWidths : AsciiWidths)[letter - ' '],
                '²' or '³' or '°' or '·' => 40,
                '×' or '±' or '≤' or '≥' or '−' or '–' or 'ø' => 62,
                >= 'α' and <= 'ω' => isBold ? 85 : 79,
                _ => 102,
            };
        }

        return hundredths / 100.0;
    }
}

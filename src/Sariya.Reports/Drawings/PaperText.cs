namespace Sariya.Reports;

/// <summary>Text that is set in mm of paper, in tables and title blocks.</summary>
internal static class PaperText
{
    public const double Size = 2.6;
    public const double HeadingSize = 3.1;
    public const double Pitch = Size * TextMetrics.LinePitch;

    /// <summary>A user's text, in which a dollar sign is only a dollar sign.</summary>
    public static Lettering Plain(string text, Point at, double size = Size, bool isBold = false, Pen? pen = null) =>
        new(pen ?? Pen.Text, [new(PlainText.OneLine(text))], at, size) { IsBold = isBold };

    /// <summary>The text, ending in an ellipsis if it is wider than so many mm in bold.</summary>
    public static string Shorten(string text, double width, double size = HeadingSize) =>
        Fitting(text, width / size, isBold: true) == text.Length ? text : $"{text[..Fitting(text, width / size - 1.1, isBold: true)]}…";

    /// <summary>Breaks at spaces, and within a word only if it is longer than a line.</summary>
    public static IEnumerable<string> Wrap(string text, double width, bool isBold)
    {
        for (var rest = PlainText.OneLine(text).Trim(); rest.Length > 0;)
        {
            var end = Fitting(rest, width / Size, isBold);
            end = end < rest.Length && rest.LastIndexOf(' ', end) is > 0 and var space ? space : end;
            yield return rest[..end];
            rest = rest[end..].TrimStart();
        }
    }

    /// <summary>How many characters fit in so many font sizes. The first letter always does.</summary>
    private static int Fitting(string text, double room, bool isBold)
    {
        var count = 0;
        while (count < text.Length)
        {
            room -= TextMetrics.Width(text.AsSpan(count, 1), isBold);
            if (room < 0 && count > 0 && !char.IsLowSurrogate(text[count]))
            {
                break;
            }

            count++;
        }

        return count;
    }
}

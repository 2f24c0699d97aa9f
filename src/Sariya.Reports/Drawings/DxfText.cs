using System.Globalization;
using System.Text;

namespace Sariya.Reports;

/// <summary>DXF's pairs of lines, a group code and its value, in ASCII.</summary>
internal sealed class DxfText
{
    private readonly StringBuilder text = new();

    /// <summary>Text as a TEXT entity must hold it to show it unchanged: nothing in it is taken for a code.</summary>
    public static string Escape(string words)
    {
        var line = PlainText.OneLine(words);
        var hasPercentCode = line.Zip(line.Skip(1)).Any(pair => pair is ('%', '%' or '°' or 'Ø'));
        return string.Concat(line.Select(letter => letter switch
        {
            '%' when hasPercentCode => "%%%",
            '^' => "^ ",

            // Not every program reads \U+, so the signs on every drawing do without it.
            '°' => "%%d",
            'Ø' => "%%c",
            '×' => "x",
            '²' => "2",
            '³' => "3",
            '\\' or > '~' => $"\\U+{(int)letter:X4}",
            _ => letter.ToString(),
        }));
    }

    public DxfText Add(int code, string value)
    {
        text.Append(CultureInfo.InvariantCulture, $"{code}\r\n{value}\r\n");
        return this;
    }

    public DxfText Add(int code, double value)
    {
        // Adding nought turns a negative zero positive.
        text.Append(CultureInfo.InvariantCulture, $"{code}\r\n{Math.Round(value, 4) + 0.0}\r\n");
        return this;
    }

    public DxfText Add(int code, Point point) => Add(code, point.X).Add(code + 10, point.Y);

    public void WriteSection(TextWriter writer, string name)
    {
        writer.Write($"0\r\nSECTION\r\n2\r\n{name}\r\n");
        writer.Write(text);
        writer.Write("0\r\nENDSEC\r\n");
    }
}

using System.Globalization;

namespace Sariya.Files;

/// <summary>The rows of a delimited file, or of SAP2000's printed tables, in which each value ends under the end of its heading.</summary>
internal sealed class TextRows : RowReader
{
    private const int LongestLine = 256 * 1024;
    private const char Printed = ' ';

    /// <summary>Up to this many digits make a whole number that a double holds exactly.</summary>
    private const int ExactDigits = 15;

    private readonly StreamReader reader;
    private readonly char delimiter;
    private readonly char[] buffer = new char[LongestLine];
    private readonly (int Start, int Length)[] cells = new (int, int)[Limits.Columns];
    private readonly List<int> printedEnds = [];
    private int position;
    private int filled;
    private int count;
    private bool isUnfinished;
    private bool headingsComeNext;

    public TextRows(string name, Stream stream, ReadOnlySpan<byte> head)
    {
        var encoding = TextFile.EncodingOf(head[..(head.LastIndexOf((byte)'\n') is > 4 and var end ? end : head.Length)]);
        (Source, reader, delimiter) = (name, new StreamReader(stream, encoding, true, 64 * 1024), DelimiterOf(encoding.GetString(head)));
    }

    public override string Source { get; }

    public override int Count => count;

    public override bool IsUnfinished => isUnfinished;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public override ReadOnlySpan<char> this[int column] =>
        (uint)column < count ? buffer.AsSpan(cells[column].Start, cells[column].Length).Trim() : [];

    /// <summary>Plain decimals are read here, as one exact division; anything else goes to the framework.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, char decimalMark, out double number)
    {
        var (whole, digits, point) = (0L, 0, -1);
        foreach (var letter in text.StartsWith('-') ? text[1..] : text)
        {
            if (char.IsAsciiDigit(letter) && digits < ExactDigits)
            {
                (whole, digits) = (10 * whole + letter - '0', digits + 1);
            }
            else if ((letter == '.' || letter == decimalMark) && point < 0)
            {
                point = digits;
            }
            else
            {
                var pointed = text.ToString().Replace(decimalMark, '.').Replace('−', '-');
                return double.TryParse(pointed, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);
            }
        }

        number = (text.StartsWith('-') ? -whole : whole) / PowersOfTen[point < 0 ? 0 : digits - point];
        return digits > 0;
    }

    public override bool TryNumber(int column, out double number) => TryParse(this[column], delimiter == ';' ? ',' : '.', out number);

    public override void ExpectHeadings() => headingsComeNext = true;

    public override bool NextRow()
    {
        while (NextLine() is var (start, end))
        {
            count = 0;
            if (delimiter == Printed)
            {
                SplitPrinted(start, end);
            }
            else
            {
                Split(start, end);
            }

            for (var column = 0; column < count; column++)
            {
                if (this[column] is not ([] or ['\x1a']))
                {
                    return true;
                }
            }
        }

        return false;
    }

    public override void Dispose() => reader.Dispose();

    /// <summary>Headings hold no numbers, so their commas cannot be decimal ones.</summary>
    private static char DelimiterOf(string head)
    {
        var lines = head.Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries).Take(ExportReader.RowsSampled).ToList();
        int Most(char candidate) => lines.Select(line => line.Split(candidate).Count(cell => cell.Any(char.IsLetter))).DefaultIfEmpty().Max();
        return "\t;,|".MaxBy(Most) is var best && Most(best) > 2 ? best
            : lines.Exists(line => line.TrimStart().StartsWith("Table:", StringComparison.Ordinal)) ? Printed
            : best;
    }

    private (int Start, int End)? NextLine()
    {
        int length;

        // A carriage return at the end of the buffer may have a line feed still to come.
        while ((length = buffer.AsSpan(position..filled).IndexOfAny('\n', '\r')) < 0 || position + length == filled - 1)
        {
            if (!Refill())
            {
                break;
            }
        }

        var (start, end) = (position, length < 0 ? filled : position + length);
        isUnfinished = length < 0;
        position = Math.Min(filled, end + (buffer.AsSpan(end..filled).StartsWith("\r\n") ? 2 : 1));
        Line++;
        return isUnfinished && start == end ? null : (start, end);
    }

    private bool Refill()
    {
        if (filled - position == buffer.Length)
        {
            throw new UnreadableException(new(Source, Line + 1), "This line is too long to be a row of a table.");
        }

        buffer.AsSpan(position..filled).CopyTo(buffer);
        (filled, position) = (filled - position, 0);
        var read = reader.Read(buffer.AsSpan(filled));
        filled += read;
        return read > 0;
    }

    private void Split(int at, int end)
    {
        while (at <= end && count < cells.Length)
        {
            var start = at;
            var unquoted = at < end && buffer[at] == '"' ? Unquote(ref at, end) : -1;
            while (at < end && buffer[at] != delimiter)
            {
                at++;
            }

            cells[count++] = (start, unquoted < 0 ? at - start : unquoted);
            at++;
        }
    }

    /// <summary>Moves a quoted cell's text over its opening quote, and gives its length.</summary>
    private int Unquote(ref int at, int end)
    {
        var (start, length) = (at++, 0);
        for (; at < end && (buffer[at] != '"' || (++at < end && buffer[at] == '"')); at++)
        {
            buffer[start + length++] = buffer[at];
        }

        return length;
    }

    private void SplitPrinted(int start, int end)
    {
        var line = buffer.AsSpan(start..end);
        if (line.IsWhiteSpace() || line.TrimStart().StartsWith("SAP2000"))
        {
            return;
        }

        if (line.TrimStart().StartsWith("Table:") || line.TrimStart().StartsWith("END TABLE"))
        {
            printedEnds.Clear();
        }
        else if (headingsComeNext)
        {
            FindPrintedEnds(line);
        }

        var from = 0;
        foreach (var to in printedEnds.Count == 0 ? [line.Length] : printedEnds)
        {
            if (to <= line.Length && count < cells.Length)
            {
                (cells[count++], from) = ((start + from, to - from), to);
            }
        }
    }

    private void FindPrintedEnds(ReadOnlySpan<char> headings)
    {
        headingsComeNext = false;
        for (var i = 1; i <= headings.Length; i++)
        {
            if (headings[i - 1] != ' ' && (i == headings.Length || headings[i] == ' '))
            {
                printedEnds.Add(i);
            }
        }
    }
}

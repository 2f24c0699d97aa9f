using System.Text;

namespace Sariya.Files;

/// <summary>Reads CSV and its relatives. As in Excel, a quote matters only at the start of a cell, so 9" is nine inches.</summary>
internal sealed class DelimitedText(string name, string text, char delimiter)
{
    private const int RowsSampled = 50;

    private readonly TextPool pool = new();
    private int position;
    private int line = 1;

    public static Sheet Read(string name, string text)
    {
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        if (text is ['s', 'e', 'p', '=', var declared, '\n', ..])
        {
            return new Sheet(name, [.. new DelimitedText(name, text[5..], declared).Rows()], declared);
        }

        var delimiter = "\t;,|".MaxBy(candidate => Regularity(name, text, candidate));
        return new Sheet(name, [.. new DelimitedText(name, text, delimiter).Rows()], delimiter);
    }

    /// <summary>The right delimiter cuts most rows into the same number of cells.</summary>
    private static (int Rows, int Cells) Regularity(string name, string text, char delimiter)
    {
        List<int> widths = [];
        try
        {
            foreach (var row in new DelimitedText(name, text, delimiter).Rows().Take(RowsSampled))
            {
                widths.Add(row.Cells.Length);
            }
        }
        catch (UnreadableException)
        {
            // This counts as one wide row. If the delimiter wins, the full reading reports the fault.
            widths.Add(int.MaxValue);
        }

        return widths.Where(width => width > 1).GroupBy(width => width).Select(same => (same.Count(), same.Key)).DefaultIfEmpty().Max();
    }

    private IEnumerable<Row> Rows()
    {
        List<string> cells = [];
        var values = 0;
        while (position < text.Length)
        {
            var start = new Place(name, line);
            cells.Clear();
            do
            {
                // Excel may pad a row with thousands of empty cells.
                var cell = ReadCell();
                if (cells.Count < Limits.Columns)
                {
                    cells.Add(cell);
                }
                else if (cell.Length > 0)
                {
                    throw Limits.TooLarge(start, $"{Limits.Columns} columns");
                }
            }
            while (position < text.Length && text[position++] == delimiter);

            var isEmpty = cells.TrueForAll(cell => cell.Length == 0);
            values += isEmpty ? 0 : cells.Count;
            if (line++ > Limits.Rows || values > Limits.Values)
            {
                throw Limits.TooLarge(start, $"{Limits.Rows} rows or {Limits.Values} cells");
            }

            if (!isEmpty)
            {
                yield return new Row(start.Line, [.. cells]);
            }
        }
    }

    private string ReadCell()
    {
        while (position < text.Length && text[position] == ' ')
        {
            position++;
        }

        var quoted = position < text.Length && text[position] == '"' ? ReadQuoted() : null;
        var rest = text.AsSpan(position);
        rest = rest.IndexOfAny(delimiter, '\n') is >= 0 and var end ? rest[..end] : rest;
        position += rest.Length;
        var cell = (quoted is null ? rest : string.Concat(quoted, rest)).Trim();

        // ="007" and '=A1 are how exporters keep Excel from changing text or running it.
        return pool.Share(cell switch
        {
            ['=', '"', .. var inside, '"'] => inside,
            ['\'', .. var guarded] when guarded.TrimStart("' ") is ['=' or '+' or '-' or '@', ..] => guarded,
            _ => cell,
        });
    }

    private string ReadQuoted()
    {
        var cell = new StringBuilder();
        var start = new Place(name, line);
        while (true)
        {
            var close = text.IndexOf('"', position + 1);
            if (close < 0)
            {
                throw new UnreadableException(start, "A cell opens with a quote that is never closed. Close it, or remove it.");
            }

            var part = text.AsSpan((position + 1)..close);
            cell.Append(part);
            line += part.Count('\n');
            position = close + 1;
            if (position < text.Length && text[position] == '"')
            {
                cell.Append('"');
            }
            else
            {
                // Two stray quotes, as ditto marks are, would otherwise swallow the rows between them.
                return cell.ToString() is var whole && line > start.Line && whole.StartsWith(delimiter)
                    ? throw new UnreadableException(start, "A cell holds only a quote. If it is a ditto mark, write the value out.")
                    : whole;
            }
        }
    }
}

namespace Sariya.Reports.Sheets;

/// <summary>Lays out words, with the symbols among them, in lines.</summary>
internal sealed class TextTiles(PdfFile file, MathTiles maths)
{
    /// <summary>In points. Much more would not fit a page, and only absurd text from a user comes to this.</summary>
    private const double Tallest = 500;

    /// <summary>On one line, however long.</summary>
    public Tile Line(Phrase phrase, Face face) =>
        Tile.Row([.. phrase.Parts.Select(part => part.Symbol is null ? face.Set(file.Printable(part.Text)) : maths.Set(part.Symbol, face))]);

    /// <param name="align">0 to the left, 0.5 to the centre, 1 to the right.</param>
    public Tile Wrap(Phrase phrase, Face face, double width, double align = 0)
    {
        var whole = Line(phrase, face);
        if (whole.Width <= width + 0.01)
        {
            return whole.Within(width, align);
        }

        var (lines, most) = (Lines(phrase, face, width), (int)(Tallest / (1.22 * face.Size)));
        return Tile.Stack(lines.Count > most ? [.. lines[..most], face.Set("…")] : lines, 0.22 * face.Size, align).Within(width, align);
    }

    /// <summary>Words with the space before each. One that no line would hold is cut into letters.</summary>
    private static IEnumerable<string> Words(string text, Face face, double width) => text.Split(' ')
        .Select((word, i) => i == 0 ? word : " " + word)
        .SelectMany(word => face.WidthOf(word.AsSpan().TrimStart()) <= width + 0.01 ? [word] : word.Select(char.ToString));

    private List<Tile> Lines(Phrase phrase, Face face, double width)
    {
        List<Tile> lines = [];
        List<Tile> line = [];
        var (pending, used) = ("", 0.0);
        foreach (var (text, symbol) in phrase.Parts)
        {
            if (symbol is not null)
            {
                var tile = maths.Set(symbol, face);
                MakeRoom(tile.Width);
                line.AddRange(face.Set(pending), tile);
                (pending, used) = ("", used + tile.Width);
                continue;
            }

            foreach (var word in Words(file.Printable(text), face, width))
            {
                MakeRoom(face.WidthOf(word));
                var shown = used == 0 ? word.TrimStart() : word;
                (pending, used) = (pending + shown, used + face.WidthOf(shown));
            }
        }

        MakeRoom(double.PositiveInfinity);
        return lines;

        void MakeRoom(double needed)
        {
            if (used > 0 && used + needed > width + 0.01)
            {
                lines.Add(Tile.Row([.. line, face.Set(pending)]));
                (line, pending, used) = ([], "", 0);
            }
        }
    }
}

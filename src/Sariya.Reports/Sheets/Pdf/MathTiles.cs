using PdfSharp.Drawing;

namespace Sariya.Reports.Sheets;

/// <summary>Lays out maths. Roots and tall brackets are drawn as lines, so that they fit what they hold.</summary>
internal sealed class MathTiles(PdfFile file)
{
    /// <summary>The height of a fraction's bar and of a minus sign, in ems.</summary>
    private const double Axis = 0.33;

    private const double Stroke = 0.055;
    private const double LineGap = 3;

    /// <summary>Sets the maths on as many lines as it needs.</summary>
    public Tile Flow(MathNode node, Face face, double width)
    {
        if (node is not Breakable breakable)
        {
            return Set(node, face).ShrunkTo(width);
        }

        var indent = breakable.IsHanging ? 1.3 * face.Size : 0;
        var lines = Tile.Lines(breakable.Parts.Select(part => Flow(part, face, width - indent)), width - indent);

        // What had to be broken takes the whole width, so that nothing follows on its first line.
        return lines.Count == 1
            ? lines[0]
            : Tile.Stack([lines[0], .. lines.Skip(1).Select(line => Tile.Row(Tile.Space(indent), line))], LineGap) with { Width = width };
    }

    public Tile Set(MathNode node, Face face) => node switch
    {
        Letter letter => Tile.Row(Text(letter.Text, face with { IsItalic = true, IsBold = false }), Tile.Space(0.04 * face.Size)),
        Sequence sequence => Run(sequence, face),
        Fraction fraction => Divide(Set(fraction.Above, face), Set(fraction.Below, face), face),
        Radical radical => Root(Set(radical.Inner, face), face),
        Scripted scripted => Attach(scripted, face),
        Bracketed { IsTall: false } low => Run(new Sequence(new Mark(low.Open), low.Inner, new Mark(low.Close)), face),
        Bracketed tall => Enclose(Set(tall.Inner, face), tall.Open == "|", face),
        Answer answer => Set(answer.Inner, face.Bold),
        _ => Text(node.ToText(), face),
    };

    private static Tile Divide(Tile above, Tile below, Face face)
    {
        var (em, width) = (face.Size, Math.Max(above.Width, below.Width) + 0.3 * face.Size);
        return Tile.Group(
            (above.Within(width, 0.5), 0.1 * em, -(Axis + 0.12) * em - above.Descent),
            (Tile.Bar(width, Stroke * em, face.Brush), 0.1 * em, -(Axis - Stroke / 2) * em),
            (below.Within(width, 0.5), 0.1 * em, -(Axis - 0.16) * em + below.Ascent)) with
        { Width = width + 0.2 * em };
    }

    private static Tile Root(Tile inner, Face face)
    {
        var em = face.Size;
        var (top, bottom, width) = (-inner.Ascent - 0.12 * em, inner.Descent - 0.05 * em, inner.Width + 0.8 * em);
        var sign = new Tile(width + 0.1 * em, 0.1 * em - top, bottom, (page, x, y) => page.DrawLines(Pen(face),
        [
            new(x + 0.05 * em, y + bottom - 0.42 * em), new(x + 0.18 * em, y + bottom - 0.5 * em), new(x + 0.38 * em, y + bottom),
            new(x + 0.65 * em, y + top), new XPoint(x + width, y + top),
        ]));
        return Tile.Group((sign, 0, 0), (inner, 0.72 * em, 0));
    }

    private static Tile Enclose(Tile inner, bool isStraight, Face face)
    {
        var (width, bulge) = (0.45 * face.Size, isStraight ? 0 : 0.34 * face.Size);
        return Tile.Row(Side(-bulge), inner, Side(bulge));

        Tile Side(double bow) => new(width, inner.Ascent, inner.Descent, (page, x, y) =>
        {
            var (tip, top, bottom) = (x + width / 2 - 0.4 * bow, y - inner.Ascent, y + inner.Descent);
            page.DrawBezier(Pen(face), tip, top, tip + bow, top + inner.Height / 4, tip + bow, bottom - inner.Height / 4, tip, bottom);
        });
    }

    private static XPen Pen(Face face) =>
        new(face.Brush.Color, 1.1 * Stroke * face.Size) { LineJoin = XLineJoin.Round, LineCap = XLineCap.Round };

    private Tile Attach(Scripted scripted, Face face)
    {
        var (stem, script) = (Set(scripted.Base, face), Set(scripted.Script, face with { Size = Math.Max(5, 0.74 * face.Size) }));
        var drop = scripted.IsRaised ? -Math.Max(0.38 * face.Size, stem.Ascent - 0.45 * face.Size) : 0.17 * face.Size;
        return Tile.Group((stem, 0, 0), (script, stem.Width, drop));
    }

    /// <summary>Neighbours in the upright font become one string, which is quicker to paint and can be searched for.</summary>
    private Tile Run(Sequence sequence, Face face)
    {
        List<Tile> tiles = [];
        var upright = "";
        foreach (var item in sequence.Flattened())
        {
            if (item is Numeral or Word or Mark or Infix or Gap)
            {
                upright += item.ToText();
            }
            else
            {
                tiles.AddRange(Text(upright, face), Set(item, face));
                upright = "";
            }
        }

        return Tile.Row([.. tiles, Text(upright, face)]);
    }

    private Tile Text(string text, Face face) => face.Set(file.Printable(text));
}

using PdfSharp.Drawing;

namespace Sariya.Reports.Sheets;

/// <summary>Something measured and ready to paint. It stands on a baseline, and all its sizes are in points, with y downwards.</summary>
/// <param name="Paint">Takes the left end of the baseline.</param>
internal sealed record Tile(double Width, double Ascent, double Descent, Action<XGraphics, double, double> Paint)
{
    public double Height => Ascent + Descent;

    public static Tile Space(double width, double ascent = 0) => new(width, ascent, 0, (_, _, _) => { });

    /// <summary>Tiles at offsets from one origin, the later over the earlier.</summary>
    public static Tile Group(params (Tile Tile, double X, double Y)[] parts)
    {
        var (width, ascent, descent) = (0.0, 0.0, 0.0);
        foreach (var (tile, x, y) in parts)
        {
            (width, ascent, descent) = (Math.Max(width, x + tile.Width), Math.Max(ascent, tile.Ascent - y),
                Math.Max(descent, tile.Descent + y));
        }

        return new Tile(width, ascent, descent, (page, left, baseline) =>
        {
            foreach (var (tile, x, y) in parts)
            {
                tile.Paint(page, left + x, baseline + y);
            }
        });
    }

    /// <summary>Side by side on one baseline.</summary>
    public static Tile Row(params IReadOnlyList<Tile> tiles)
    {
        var x = 0.0;
        return tiles.Count == 1 ? tiles[0] : Group([.. tiles.Select(tile => (tile, (x += tile.Width) - tile.Width, 0.0))]);
    }

    /// <summary>One beneath another, on the baseline of the first.</summary>
    /// <param name="align">0 to the left, 0.5 to the centre, 1 to the right.</param>
    public static Tile Stack(IReadOnlyList<Tile> tiles, double gap, double align = 0)
    {
        if (tiles.Count < 2)
        {
            return Row(tiles);
        }

        var (width, bottom) = (tiles.Max(tile => tile.Width), -tiles[0].Ascent - gap);
        return Group([.. tiles.Select(tile => (tile, align * (width - tile.Width), (bottom += gap + tile.Height) - tile.Descent))]);
    }

    /// <summary>Fills lines no wider than <paramref name="width"/>, where the tiles allow.</summary>
    public static List<Tile> Lines(IEnumerable<Tile> tiles, double width)
    {
        List<List<Tile>> lines = [];
        foreach (var tile in tiles)
        {
            if (lines.Count == 0 || lines[^1].Sum(placed => placed.Width) + tile.Width > width)
            {
                lines.Add([]);
            }

            lines[^1].Add(tile);
        }

        return lines.ConvertAll(line => Row(line));
    }

    /// <summary>A filled rectangle that stands on the baseline.</summary>
    public static Tile Bar(double width, double height, XBrush brush) =>
        new(width, height, 0, (page, x, y) => page.DrawRectangle(brush, x, y - height, width, height));

    /// <summary>Set within a width: 0 to the left, 0.5 to the centre, 1 to the right.</summary>
    public Tile Within(double width, double align = 0) => Group((this, align * (width - Width), 0)) with { Width = width };

    public Tile Padded(double above, double below) => this with { Ascent = Ascent + above, Descent = Descent + below };

    /// <summary>Over a fill that is as tall as the tile and, unless <paramref name="width"/> is given, as wide.</summary>
    public Tile Over(XBrush brush, double x = 0, double? width = null) => Group((Bar(width ?? Width, Height, brush), x, Descent), (this, 0, 0));

    public Tile Underlined(XBrush brush, double thickness = 0.4) => Group((this, 0, 0), (Bar(Width, thickness, brush), 0, Descent));

    /// <summary>Made smaller, if need be, so that nothing is ever cut off.</summary>
    public Tile ShrunkTo(double width)
    {
        var factor = width / Width;
        return !(factor < 0.999) ? this : new Tile(width, Ascent * factor, Descent * factor, (page, x, y) =>
        {
            var fullSize = page.Save();
            page.ScaleAtTransform(factor, factor, x, y);
            Paint(page, x, y);
            page.Restore(fullSize);
        });
    }
}

using System.Text;

namespace Sariya.Reports;

/// <summary>An AutoCAD Release 12 file, which every CAD program reads.</summary>
internal sealed class DxfFile
{
    private const int DimensionWithOwnTextPlace = 128;
    private const int Millimetres = 4;

    private readonly DxfTables tables = new();
    private readonly DxfText blocks = new();
    private readonly DxfText entities = new();
    private Box extent = Box.Empty;
    private int dimensions;
    private Placement placement;

    /// <summary>Adds a panel, <paramref name="enlargement"/> times its own size.</summary>
    public void Add(Panel panel, Point topLeft, double enlargement)
    {
        placement = new(topLeft - new Point(panel.Bounds.Left, panel.Bounds.Top) * enlargement, enlargement, panel.Scale * enlargement);
        extent = extent.Union(Box.Around(panel.Bounds.Corners.Select(placement.Place)));
        foreach (var item in panel.Items)
        {
            Write(entities, item);
        }
    }

    public void Save(Stream stream)
    {
        using var writer = new StreamWriter(stream, Encoding.ASCII, leaveOpen: true);
        new DxfText()
            .Add(9, "$ACADVER").Add(1, "AC1009").Add(9, "$DWGCODEPAGE").Add(3, "ANSI_1252").Add(9, "$INSUNITS").Add(70, Millimetres)
            .Add(9, "$EXTMIN").Add(10, extent.Corners[0]).Add(30, 0).Add(9, "$EXTMAX").Add(10, extent.Corners[2]).Add(30, 0)
            .WriteSection(writer, "HEADER");
        tables.Write(extent).WriteSection(writer, "TABLES");
        blocks.WriteSection(writer, "BLOCKS");
        entities.WriteSection(writer, "ENTITIES");
        writer.Write("0\r\nEOF\r\n");
    }

    private void Write(DxfText dxf, DrawingItem item)
    {
        switch (item)
        {
            case Polyline { Shading: Shading.Solid } area:
                WriteSolid(dxf, area);
                break;
            case Polyline { Vertices: [{ Turn: 0 } from, var to], IsClosed: false }:
                Start(dxf, "LINE", item.Pen).Add(10, placement.Place(from.At)).Add(11, placement.Place(to.At));
                break;
            case Polyline { Vertices.Count: > 1 } line:
                WritePolyline(dxf, line, width: 0);
                break;
            case Disc disc:
                WriteDisc(dxf, disc);
                break;
            case Lettering text:
                WriteText(dxf, text);
                break;
            case LinearDimension dimension:
                WriteDimension(dimension);
                break;
        }
    }

    private DxfText Start(DxfText dxf, string entity, Pen pen)
    {
        dxf.Add(0, entity).Add(8, tables.Layer(pen));
        return pen.Dashes is null ? dxf : dxf.Add(6, tables.LineType(pen.Dashes, placement.Scale));
    }

    private void WritePolyline(DxfText dxf, Polyline line, double width)
    {
        Start(dxf, "POLYLINE", line.Pen).Add(66, 1).Add(10, default(Point)).Add(30, 0).Add(70, line.IsClosed ? 1 : 0)
            .Add(40, width).Add(41, width);
        foreach (var (at, turn) in line.Vertices)
        {
            dxf.Add(0, "VERTEX").Add(8, line.Pen.Layer).Add(10, placement.Place(at));
            if (turn != 0)
            {
                dxf.Add(42, Math.Tan(turn / 4));
            }
        }

        dxf.Add(0, "SEQEND").Add(8, line.Pen.Layer);
    }

    private void WriteSolid(DxfText dxf, Polyline area)
    {
        var corners = area.Vertices.Select(vertex => placement.Place(vertex.At)).ToList();
        for (var i = 2; i < corners.Count; i++)
        {
            Start(dxf, "SOLID", area.Pen).Add(10, corners[0]).Add(11, corners[i - 1]).Add(12, corners[i]).Add(13, corners[i]);
        }
    }

    /// <summary>A circle to snap to and, to fill it, a ring as wide as its radius.</summary>
    private void WriteDisc(DxfText dxf, Disc disc)
    {
        var radius = disc.Radius * placement.Enlargement;
        Start(dxf, "CIRCLE", disc.Pen).Add(10, placement.Place(disc.Centre)).Add(40, radius);
        if (disc.Shading == Shading.Solid)
        {
            var half = new Point(disc.Radius / 2, 0);
            Vertex[] ring = [new(disc.Centre - half, Math.PI), new(disc.Centre + half, Math.PI)];
            WritePolyline(dxf, new(disc.Pen with { Dashes = null }, ring, IsClosed: true), radius);
        }
    }

    /// <summary>Subscripts come out full size, so the text is narrowed to keep within its place.</summary>
    private void WriteText(DxfText dxf, Lettering text)
    {
        if (text.Text is not { Length: > 0 } words)
        {
            return;
        }

        var start = text.At - Point.Polar(text.Lead * text.Width, text.Angle);
        Start(dxf, "TEXT", text.Pen with { Dashes = null }).Add(10, placement.Place(start))
            .Add(40, text.Size * TextMetrics.CapitalHeight * placement.Enlargement).Add(1, DxfText.Escape(words))
                .Add(50, text.Angle / Units.Degree)
            .Add(41, text.Width / (TextMetrics.Width(words, text.IsBold) * text.Size)).Add(7, DxfTables.TextStyle);
        if (text.Align != TextAlign.Left)
        {
            dxf.Add(72, (int)text.Align).Add(11, placement.Place(text.At));
        }
    }

    /// <summary>The entity says what is measured, and a block of its own says how that looks.</summary>
    private void WriteDimension(LinearDimension dimension)
    {
        var (name, layer) = ($"*D{++dimensions}", tables.Layer(dimension.Pen));
        blocks.Add(0, "BLOCK").Add(8, layer).Add(2, name).Add(70, 1).Add(10, default(Point)).Add(30, 0).Add(3, name);
        foreach (var part in dimension.Parts)
        {
            Write(blocks, part);
        }

        blocks.Add(0, "ENDBLK").Add(8, layer);
        Start(entities, "DIMENSION", dimension.Pen).Add(2, name).Add(3, tables.DimensionStyle(placement.Scale))
            .Add(10, placement.Place(dimension.OnLine)).Add(11, placement.Place(dimension.Text.Bounds.Centre))
            .Add(70, DimensionWithOwnTextPlace).Add(1, $"{DxfText.Escape(dimension.Prefix)}<>")
            .Add(13, placement.Place(dimension.From)).Add(14, placement.Place(dimension.To)).Add(50, dimension.Text.Angle / Units.Degree);
    }

    /// <param name="Scale">The scale at which the panel is meant to be plotted.</param>
    private readonly record struct Placement(Point Origin, double Enlargement, double Scale)
    {
        public Point Place(Point point) => Origin + point * Enlargement;
    }
}

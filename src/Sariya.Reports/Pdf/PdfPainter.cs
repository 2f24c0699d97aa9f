using PdfSharp.Drawing;

namespace Sariya.Reports;

/// <summary>Paints the items of a drawing on a page, as vectors and searchable text.</summary>
/// <param name="origin">Where the drawing's origin falls on the page, in points.</param>
/// <param name="scale">So many mm of the drawing take one of paper.</param>
internal sealed class PdfPainter(PdfFile file, XGraphics graphics, XPoint origin, double scale)
{
    private readonly Dictionary<Pen, XPen> pens = [];
    private readonly double stretch = PdfFile.PointsPerMm / scale;

    /// <summary>The room that the view takes without its caption, in points.</summary>
    public static XSize SizeOf(Drawing drawing) =>
        new(drawing.Bounds.Width / drawing.Scale * PdfFile.PointsPerMm, drawing.Bounds.Height / drawing.Scale * PdfFile.PointsPerMm);

    /// <summary>Paints the view, without its caption, at its own scale.</summary>
    public static void Paint(PdfFile file, XGraphics graphics, Drawing drawing, XPoint topLeft)
    {
        var corner = new Point(drawing.Bounds.Left, drawing.Bounds.Top) * (PdfFile.PointsPerMm / drawing.Scale);
        new PdfPainter(file, graphics, new XPoint(topLeft.X - corner.X, topLeft.Y + corner.Y), drawing.Scale).Paint(drawing.Items);
    }

    public void Paint(IEnumerable<DrawingItem> items)
    {
        foreach (var item in items)
        {
            switch (item)
            {
                case Polyline line:
                    Paint(line);
                    break;
                case Disc disc:
                    Paint(disc);
                    break;
                case Lettering text:
                    Paint(text);
                    break;
                case LinearDimension dimension:
                    Paint(dimension.Parts);
                    break;
            }
        }
    }

    private static XColor Colour(int colour) => XColor.FromArgb((colour >> 16) & 255, (colour >> 8) & 255, colour & 255);

    private static XSolidBrush? Brush(Pen pen, Shading shading) =>
        shading == Shading.None ? null : new XSolidBrush(Colour(shading == Shading.Solid ? pen.Colour : pen.Tint));

    private void Paint(Polyline line)
    {
        XPoint[] points = [.. line.Trace().Select(OnPage)];
        if (line.IsClosed && points.Length > 2)
        {
            graphics.DrawPolygon(Outline(line.Pen, line.Shading), Brush(line.Pen, line.Shading), points[..^1], XFillMode.Winding);
        }
        else if (points.Length > 1)
        {
            graphics.DrawLines(Outline(line.Pen, Shading.None)!, points);
        }
    }

    private void Paint(Disc disc)
    {
        var (centre, radius) = (OnPage(disc.Centre), disc.Radius * stretch);
        var square = new XRect(centre.X - radius, centre.Y - radius, 2 * radius, 2 * radius);
        graphics.DrawEllipse(Outline(disc.Pen, disc.Shading), Brush(disc.Pen, disc.Shading), square);
    }

    private void Paint(Lettering text)
    {
        var (at, size) = (OnPage(text.At), text.Size * stretch);
        var runs = text.Runs
            .Select(run => (Text: file.Printable(run.Text), Font: PdfFonts.Get(run.Size * size, text.IsBold, run.IsItalic), run.IsSubscript))
            .ToList();
        var widths = runs.ConvertAll(run => text.Lead == 0 && runs.Count == 1 ? 0 : graphics.MeasureString(run.Text, run.Font).Width);
        var upright = text.Angle == 0 ? null : graphics.Save();
        if (upright is not null)
        {
            graphics.RotateAtTransform(-text.Angle / Units.Degree, at);
        }

        var x = at.X - text.Lead * widths.Sum();
        foreach (var (run, width) in runs.Zip(widths))
        {
            graphics.DrawString(run.Text, run.Font, Brush(text.Pen, Shading.Solid)!, x,
                at.Y + (run.IsSubscript ? TextRun.SubscriptDrop * size : 0));
            x += width;
        }

        if (upright is not null)
        {
            graphics.Restore(upright);
        }
    }

    private XPoint OnPage(Point point) => new(origin.X + point.X * stretch, origin.Y - point.Y * stretch);

    private XPen? Outline(Pen pen, Shading shading)
    {
        if (!pens.TryGetValue(pen, out var outline))
        {
            pens[pen] = outline = new XPen(Colour(pen.Colour), pen.Width * PdfFile.PointsPerMm) { LineJoin = XLineJoin.Round };
            if (pen.Dashes is not null)
            {
                outline.DashPattern = [.. pen.Dashes.Pattern.Select(length => length / pen.Width)];
            }
        }

        return shading == Shading.Solid ? null : outline;
    }
}

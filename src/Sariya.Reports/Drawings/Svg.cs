using System.Globalization;
using System.Net;
using System.Text;

namespace Sariya.Reports;

/// <summary>Writes a drawing as an SVG element, true to size in mm, to stand inline in HTML or alone in a file.</summary>
internal sealed class Svg
{
    /// <summary>Room for the width of the outermost lines.</summary>
    private const double Margin = 0.5;

    private readonly StringBuilder svg = new();
    private readonly Drawing drawing;
    private readonly Box frame;

    private Svg(Drawing drawing) => (this.drawing, frame) = (drawing, drawing.Bounds.Grow(drawing.Mm(Margin)));

    /// <summary>The view without its caption, which is <see cref="Captions.Caption"/>.</summary>
    public static string Write(Drawing drawing) => new Svg(drawing).Write();

    private static string Number(double value) => (Math.Round(value, 2) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Escape(string text) => WebUtility.HtmlEncode(PlainText.OneLine(text));

    private static string Colour(int colour) => $"#{colour:x6}";

    private static string Paint(Pen pen, Shading shading)
    {
        var fill = shading == Shading.None ? "" : $" fill=\"{Colour(shading == Shading.Solid ? pen.Colour : pen.Tint)}\"";
        var dashes = pen.Dashes is null ? "" : $" stroke-dasharray=\"{string.Join(' ', pen.Dashes.Pattern.Select(Number))}\"";
        return shading == Shading.Solid ? fill : $"{fill} stroke=\"{Colour(pen.Colour)}\" stroke-width=\"{Number(pen.Width)}\"{dashes}";
    }

    private string Write()
    {
        var (width, height) = (Length(frame.Width), Length(frame.Height));
        Append($"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}mm\" height=\"{height}mm\" viewBox=\"0 0 {width} {height}\" ");
        Append($"role=\"img\" aria-label=\"{Escape(drawing.Caption())}\" fill=\"none\" stroke-linejoin=\"round\" ");
        Append("font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\" text-rendering=\"geometricPrecision\">");
        foreach (var item in drawing.Strokes)
        {
            Append(item switch
            {
                Polyline line => $"<path d=\"{Path(line)}\"{Paint(line.Pen, line.Shading)}/>",
                Disc disc => $"<circle cx=\"{X(disc.Centre)}\" cy=\"{Y(disc.Centre)}\" r=\"{Length(disc.Radius)}\"{Paint(disc.Pen, disc.Shading)}/>",
                _ => Text((Lettering)item),
            });
        }

        return svg.Append("</svg>").ToString();
    }

    private void Append(string markup) => svg.Append(markup);

    private string Path(Polyline line) =>
        $"M{string.Join(' ', line.Trace().Select(point => $"{X(point)},{Y(point)}"))}{(line.IsClosed ? "Z" : "")}";

    private string Text(Lettering text)
    {
        var anchor = text.Align switch { TextAlign.Left => "start", TextAlign.Centre => "middle", _ => "end" };
        var turn = text.Angle == 0 ? "" : $" transform=\"rotate({Number(-text.Angle / Units.Degree)} {X(text.At)} {Y(text.At)})\"";
        var weight = text.IsBold ? " font-weight=\"bold\"" : "";
        var runs = text.Runs.Select((run, index) => Run(run, index > 0 && text.Runs[index - 1].IsSubscript, text.Size));
        return $"<text x=\"{X(text.At)}\" y=\"{Y(text.At)}\" font-size=\"{Length(text.Size)}\" text-anchor=\"{anchor}\" "
            + $"fill=\"{Colour(text.Pen.Colour)}\"{weight}{turn}>{string.Concat(runs)}</text>";
    }

    private string Run(TextRun run, bool followsSubscript, double size)
    {
        var drop = ((run.IsSubscript ? 1 : 0) - (followsSubscript ? 1 : 0)) * TextRun.SubscriptDrop * size;
        var style = (drop == 0 ? "" : $" dy=\"{Length(drop)}\"")
            + (run.IsSubscript ? $" font-size=\"{Length(run.Size * size)}\"" : "")
            + (run.IsItalic ? " font-style=\"italic\"" : "");
        return style.Length == 0 ? Escape(run.Text) : $"<tspan{style}>{Escape(run.Text)}</tspan>";
    }

    private string Length(double length) => Number(length / drawing.Scale);

    private string X(Point point) => Length(point.X - frame.Left);

    private string Y(Point point) => Length(frame.Top - point.Y);
}

namespace Sariya;

/// <summary>Curves, areas and points on ruled axes. Add to it, then <see cref="Draw"/> it. What has a name goes in the legend.</summary>
internal sealed class Chart(string title, ChartAxis x, ChartAxis y)
{
    // The paper round the plot, in mm.
    private const double LeftMargin = 20;
    private const double RightMargin = 8;
    private const double TopMargin = 4;
    private const double BottomMargin = 12;
    private const double LegendPitch = 4.5;
    private const double SwatchWidth = 12;

    private readonly List<Series> series = [];
    private readonly List<(Point At, string Text)> notes = [];

    private enum Style
    {
        Area,
        Curve,
        Dots,
    }

    /// <summary>A unit takes the same paper on both axes, as for a biaxial contour.</summary>
    public bool HasEqualAxes { get; init; }

    public Chart Curve(Pen pen, IEnumerable<Point> points, string? name = null) => Add(Style.Curve, pen, points, name);

    /// <summary>A tinted polygon, such as an envelope: out along one curve and back along the other.</summary>
    public Chart Area(Pen pen, IEnumerable<Point> outline, string? name = null) => Add(Style.Area, pen, outline, name);

    public Chart Dots(Pen pen, IEnumerable<Point> points, string? name = null) => Add(Style.Dots, pen, points, name);

    /// <summary>A point with a label beside it.</summary>
    public Chart Mark(Pen pen, Point at, string text) => Dots(pen, [at]).Note(at, text);

    /// <summary>A label beside a place, such as the end of a curve.</summary>
    public Chart Note(Point at, string text)
    {
        notes.Add((at, text));
        return this;
    }

    /// <summary>Fills the <paramref name="paper"/>; pass <c>paper with { Height = 60 }</c> for a shallower chart.</summary>
    public Drawing Draw(Paper paper) => Drawing.Diagram(title, paper, drawing =>
    {
        var legend = Legend(paper.Width - LeftMargin - RightMargin);
        var legendHeight = legend.Count == 0 ? 0 : LegendPitch - legend[^1].At.Y;
        var (across, up) = Rule(paper.Width - LeftMargin - RightMargin, paper.Height - TopMargin - BottomMargin - legendHeight);
        Point Place(Point point) => new(across.Place(point.X), up.Place(point.Y));

        series.FindAll(one => one.Style == Style.Area).ForEach(area => Plot(drawing, area, [.. area.Points.Select(Place)]));
        DrawAxes(drawing, across, up);

        // An area's outline is drawn again, over the grid.
        foreach (var one in series.OrderBy(one => one.Style))
        {
            var points = one.Points.Select(Place).ToList();
            var isArea = one.Style == Style.Area;
            Plot(drawing, isArea ? one with { Style = Style.Curve } : one, isArea ? [.. points, points[0]] : points);
        }

        legend.ForEach(entry => DrawLegendEntry(drawing, entry.Series, entry.At - new Point(0, BottomMargin + 2)));
        foreach (var (at, text) in notes)
        {
            var place = Place(at);
            var towardsMiddle = place.X > 0.8 * across.Length ? -1 : 1;
            var lift = place.Y < up.Place(0) && place.Y > 5 ? -2.5 : 2.5;
            drawing.Note(place, place + new Point(towardsMiddle * 1.5, lift), text, towardsMiddle > 0 ? TextAlign.Left : TextAlign.Right);
        }
    });

    private static void Plot(Drawing drawing, Series one, List<Point> points)
    {
        switch (one.Style)
        {
            case Style.Area:
                drawing.Polygon(one.Pen, points, Shading.Tint);
                break;
            case Style.Curve:
                drawing.Line(one.Pen, points);
                break;
            default:
                points.ForEach(point => drawing.Dot(one.Pen, point, 1.3));
                break;
        }
    }

    private static void DrawAxes(Drawing drawing, AxisRuling across, AxisRuling up)
    {
        foreach (var (at, text) in across.Ticks)
        {
            drawing.Line(text == "0" ? Pen.Dimension : Pen.Grid, new Point(at, 0), new Point(at, up.Length));
            drawing.Text(new(at, -2.8), text);
        }

        foreach (var (at, text) in up.Ticks)
        {
            drawing.Line(text == "0" ? Pen.Dimension : Pen.Grid, new Point(0, at), new Point(across.Length, at));
            drawing.Text(new(-1.5, at), text, TextAlign.Right);
        }

        var widest = up.Ticks.Select(tick => TextMetrics.Width(tick.Text)).DefaultIfEmpty().Max() * Drawing.TextSize;
        drawing.Rectangle(Pen.Dimension, new(0, 0, across.Length, up.Length));
        drawing.Text(new(across.Length / 2, -8), across.Axis.Caption);
        drawing.Text(new(-widest - 5, up.Length / 2), up.Axis.Caption, angle: Math.PI / 2);
    }

    private static void DrawLegendEntry(Drawing drawing, Series one, Point at)
    {
        var swatch = new Box(0, -1, SwatchWidth - 2, 1) + at;
        Plot(drawing, one, one.Style switch
        {
            Style.Area => [.. swatch.Corners],
            Style.Curve => [at, at + new Point(swatch.Width, 0)],
            _ => [swatch.Centre],
        });
        drawing.Text(at + new Point(SwatchWidth, 0), one.Name!, TextAlign.Left);
    }

    private Chart Add(Style style, Pen pen, IEnumerable<Point> points, string? name)
    {
        if (points.Where(point => double.IsFinite(point.X + point.Y)).ToList() is { Count: > 0 } finite)
        {
            series.Add(new Series(style, pen, finite, name));
        }

        return this;
    }

    private (AxisRuling Across, AxisRuling Up) Rule(double width, double height)
    {
        var data = Box.Around(series.SelectMany(one => one.Points).DefaultIfEmpty());
        var (across, up) = (x.Rule(data.Left, data.Right, width, 18), y.Rule(data.Bottom, data.Top, height, 10));
        if (!HasEqualAxes)
        {
            return (across, up);
        }

        var stretch = Math.Min(across.Stretch, up.Stretch);
        across = x.Rule(data.Left, data.Right, width * stretch / across.Stretch, 14);
        up = y.Rule(data.Bottom, data.Top, height * stretch / up.Stretch, 14);
        stretch = Math.Min(across.Stretch * width / across.Length, up.Stretch * height / up.Length);
        return (across with { Length = across.Length * stretch / across.Stretch }, up with { Length = up.Length * stretch / up.Stretch });
    }

    private List<(Series Series, Point At)> Legend(double width)
    {
        var (entries, next) = (new List<(Series, Point)>(), default(Point));
        foreach (var one in series.Where(one => one.Name is not null).DistinctBy(one => one.Name))
        {
            var length = SwatchWidth + new Lettering(one.Pen, TextRun.Parse(one.Name!), default, Drawing.TextSize).Width;
            next = next.X > 0 && next.X + length > width ? new Point(0, next.Y - LegendPitch) : next;
            entries.Add((one, next));
            next += new Point(length + 5, 0);
        }

        return entries;
    }

    private sealed record Series(Style Style, Pen Pen, List<Point> Points, string? Name);
}

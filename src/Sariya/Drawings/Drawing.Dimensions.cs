namespace Sariya;

/// <summary>
/// Dimensions, which always say what they measure. Offsets are in mm of paper: 7 for a first row and 13 for a second look right.
/// </summary>
internal sealed partial class Drawing
{
    /// <summary>A chain of dimensions between the <paramref name="xs"/>, above <paramref name="y"/> or, for a negative offset, below.</summary>
    /// <param name="name">Makes the text "name = 450".</param>
    public void Horizontal(IEnumerable<double> xs, double y, double offset, string? name = null) =>
        Chain([.. xs.Order().Select(x => new Point(x, y))], offset, name);

    /// <summary>
    /// A chain of dimensions between the <paramref name="ys"/>, right of <paramref name="x"/> or, for a negative offset, left.
    /// </summary>
    public void Vertical(IEnumerable<double> ys, double x, double offset, string? name = null) =>
        Chain([.. ys.Order().Select(y => new Point(x, y))], -offset, name);

    /// <summary>A dimension along any line, offset to the left of the way from <paramref name="from"/> to <paramref name="to"/>.</summary>
    public void Aligned(Point from, Point to, double offset, string? name = null)
    {
        var length = (to - from).Length;
        if (length is not (>= 0.5 and < double.PositiveInfinity))
        {
            return;
        }

        var across = (to - from).Direction.Normal * Mm(offset);
        var lines = DimensionLines(from, to, across);
        foreach (var line in lines)
        {
            placer.Avoid(line.Trace());
            placer.Include(line.Bounds);
        }

        var prefix = name is null ? "" : $"{name} = ";
        var (middle, along) = (Point.Midway(from, to) + across, Reading(to - from));
        var runs = TextRun.Parse(prefix + Numbers.Exact(Math.Round(length, name is null ? 0 : 1, MidpointRounding.AwayFromZero)));
        var text = new Lettering(Pen.Dimension, runs, middle + along.Normal * Mm(1), Mm(TextSize), TextAlign.Centre, along.Angle);
        labels.Add(() =>
        {
            var shift = placer.Place(text.Bounds, []);
            var plainPrefix = string.Concat(TextRun.Parse(prefix).Select(run => run.Text));
            items.Add(new LinearDimension(from, to, to + across, plainPrefix, text with { At = text.At + shift }, lines));
            Tether(text.Bounds + shift, shift, middle);
        });
    }

    private void Chain(Point[] points, double offset, string? name)
    {
        for (var i = 1; i < points.Length; i++)
        {
            Aligned(points[i - 1], points[i], offset, name);
        }
    }

    private List<Polyline> DimensionLines(Point from, Point to, Point across)
    {
        var tick = Point.Polar(Mm(0.9), Reading(to - from).Angle + Math.PI / 4);
        List<Polyline> lines = [Polyline.Through(Pen.Dimension, from + across, to + across)];
        foreach (var end in (Point[])[from, to])
        {
            lines.Add(Polyline.Through(Pen.Dimension with { Width = 0.3 }, end + across - tick, end + across + tick));
            if (across.Length > Mm(1))
            {
                lines.Add(Polyline.Through(Pen.Dimension, end + across.Direction * Mm(1), end + across + across.Direction * Mm(1)));
            }
        }

        return lines;
    }
}

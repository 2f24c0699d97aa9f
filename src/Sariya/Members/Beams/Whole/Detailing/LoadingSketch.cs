namespace Sariya;

/// <summary>A beam on its supports, under a band for each kind of load. It is drawn in mm of paper.</summary>
internal static class LoadingSketch
{
    private const double BandHeight = 7;
    private const double ArrowHeight = 12;
    private const double Margin = 24;

    public static Drawing Draw(Paper paper, BeamLine line, BeamLoading loading) =>
        Drawing.Diagram("Loading (kN/m, kN; spans in m)", paper, drawing =>
    {
        var scale = (paper.Width - 2 * Margin) / line.Length;
        drawing.Line(Pen.Concrete with { Width = 0.7 }, new Point(0, 0), new Point(line.Length * scale, 0));
        for (var i = 0; i < line.Bearings.Length; i++)
        {
            DrawSupport(drawing, line.Bearings[i].Kind, line.Bearings[i].Centre * scale, outwards: i == 0 ? -1 : 1);
        }

        foreach (var span in line.Spans)
        {
            var middle = new Point((span.Start + span.End) / 2 * scale, -4);
            drawing.Note(middle, middle, Cells.Of(span.Length, Unit.Metre), TextAlign.Centre);
        }

        var level = 1.5;
        foreach (var (name, loads) in new[] { ("Dead", loading.Dead), ("Live", loading.Live),
            ("Factored", loading.Factored) }.Where(kind => kind.Item2.Count > 0))
        {
            drawing.Text(new Point(-5, level + BandHeight / 2), name, TextAlign.Right);
            DrawBand(drawing, line, loads, scale, level);
            level += (loads.Exists(load => load.IsPoint) ? ArrowHeight : BandHeight) + 6;
        }
    });

    private static void DrawBand(Drawing drawing, BeamLine line, List<SpanLoad> loads, double scale, double level)
    {
        var profiles = line.Spans.Select((span, i) => Profile(span, loads.FindAll(load => load.Span == i && !load.IsPoint)))
            .Where(profile => profile.Count > 0).ToList();
        var greatest = profiles.SelectMany(profile => profile).Select(point => point.Y).Append(1e-9).Max();
        foreach (var profile in profiles)
        {
            var outline = profile.ConvertAll(point => new Point(point.X * scale, level + point.Y / greatest * BandHeight));
            drawing.Polygon(Pen.Load, outline, Shading.Tint);
            var peaks = outline.FindAll(point => point.Y >= outline.Max(other => other.Y) - 1e-6);
            var top = Point.Midway(peaks[0], peaks[^1]);
            drawing.Note(top, top + new Point(0, 2.2), Cells.Of(profile.Max(point => point.Y), Unit.KiloNewtonPerMetre), TextAlign.Centre);
        }

        foreach (var load in loads.Where(load => load.IsPoint))
        {
            var foot = new Point((line.Spans[load.Span].Start + load.From) * scale, level);
            drawing.Arrow(Pen.Load with { Width = 0.4 }, foot + new Point(0, ArrowHeight), foot);
            drawing.Note(foot + new Point(0, ArrowHeight), foot + new Point(0, ArrowHeight + 2.2), Cells.Of(load.Start, Unit.KiloNewton),
                TextAlign.Centre);
        }
    }

    /// <summary>The sum of the distributed loads, on both sides of each of their edges.</summary>
    private static List<Point> Profile(BeamSpan span, List<SpanLoad> loads) =>
    [
        .. from x in loads.SelectMany(load => new[] { load.From, load.To }).Distinct().Order()
           from beside in new[] { x - 1e-6, x + 1e-6 }
           select new Point(span.Start + x, loads.Where(load => load.From < beside && beside < load.To)
               .Sum(load => double.Lerp(load.Start, load.End, (x - load.From) / (load.To - load.From)))),
    ];

    private static void DrawSupport(Drawing drawing, Support kind, double x, int outwards)
    {
        if (kind == Support.Simple)
        {
            drawing.Polygon(Pen.Concrete, [new(x, 0), new(x - 1.6, -2.8), new(x + 1.6, -2.8)]);
        }
        else if (kind == Support.Fixed)
        {
            drawing.Line(Pen.Concrete, new Point(x, -4), new Point(x, 4));
            drawing.Hatch(Pen.Support, Box.Around(new Point(x, -4), new Point(x + 2.5 * outwards, 4)).Corners);
        }
    }
}

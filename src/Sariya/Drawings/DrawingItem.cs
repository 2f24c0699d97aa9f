namespace Sariya;

/// <summary>One of the four things that a writer must be able to draw.</summary>
internal abstract record DrawingItem(Pen Pen)
{
    public abstract Box Bounds { get; }

    public DrawingItem Moved(Point shift) => this switch
    {
        Polyline line => line with { Vertices = [.. line.Vertices.Select(vertex => vertex with { At = vertex.At + shift })] },
        Disc disc => disc with { Centre = disc.Centre + shift },
        Lettering text => text with { At = text.At + shift },
        _ => throw new NotSupportedException("A dimension stays with what it measures."),
    };
}

internal enum Shading
{
    None,

    /// <summary>A pale wash, which hides what was drawn before it. CAD files leave it out.</summary>
    Tint,

    /// <summary>The pen's own colour. The shape must be convex.</summary>
    Solid,
}

/// <param name="Turn">The angle through which an arc to the next vertex turns, anticlockwise positive; 0 for a straight line.</param>
internal readonly record struct Vertex(Point At, double Turn = 0);

internal sealed record Polyline(Pen Pen, IReadOnlyList<Vertex> Vertices, bool IsClosed = false, Shading Shading = Shading.None)
    : DrawingItem(Pen)
{
    private const double ChordAngle = Math.PI / 16;

    public override Box Bounds => Box.Around(Trace());

    public static Polyline Through(Pen pen, params IEnumerable<Point> points) => new(pen, [.. points.Select(point => new Vertex(point))]);

    /// <summary>The line from end to end, with short chords for its arcs.</summary>
    public IEnumerable<Point> Trace()
    {
        for (var i = 0; i < Vertices.Count; i++)
        {
            var (from, turn) = Vertices[i];
            yield return from;
            if (turn == 0)
            {
                continue;
            }

            var to = Vertices[(i + 1) % Vertices.Count].At;
            var centre = Point.Midway(from, to) + (to - from).Normal * (0.5 / Math.Tan(turn / 2));
            var chords = Math.Ceiling(Math.Abs(turn) / ChordAngle);
            for (var chord = 1; chord < chords; chord++)
            {
                yield return centre + Point.Polar((from - centre).Length, (from - centre).Angle + turn * chord / chords);
            }
        }

        if (IsClosed)
        {
            yield return Vertices[0].At;
        }
    }
}

internal sealed record Disc(Pen Pen, Point Centre, double Radius, Shading Shading = Shading.None) : DrawingItem(Pen)
{
    public override Box Bounds => Box.Centred(2 * Radius, 2 * Radius, Centre);
}

internal enum TextAlign
{
    Left,
    Centre,
    Right,
}

/// <summary>One line of text.</summary>
/// <param name="At">On the baseline, at the end or middle that <paramref name="Align"/> names.</param>
/// <param name="Size">The font's size, in the drawing's own mm.</param>
internal sealed record Lettering(Pen Pen, IReadOnlyList<TextRun> Runs, Point At, double Size,
    TextAlign Align = TextAlign.Left, double Angle = 0)
    : DrawingItem(Pen)
{
    public bool IsBold { get; init; }

    public string Text => string.Concat(Runs.Select(run => run.Text));

    public double Width => Runs.Sum(run => TextMetrics.Width(run.Text, IsBold) * run.Size) * Size;

    /// <summary>The share of the text that lies before <see cref="At"/>.</summary>
    public double Lead => (int)Align / 2.0;

    public override Box Bounds
    {
        get
        {
            var (along, width) = (Point.Polar(1, Angle), Width);
            var upright = new Box(-Lead * width, -TextMetrics.Descent * Size, (1 - Lead) * width, TextMetrics.Ascent * Size);
            return Box.Around(upright.Corners.Select(corner => At + along * corner.X + along.Normal * corner.Y));
        }
    }
}

/// <summary>A dimension, kept whole so that CAD programs can treat it as one.</summary>
/// <param name="OnLine">Where the dimension line meets the extension line from <paramref name="To"/>.</param>
/// <param name="Prefix">What the text says before the length.</param>
internal sealed record LinearDimension(Point From, Point To, Point OnLine, string Prefix, Lettering Text, IReadOnlyList<Polyline> Lines)
    : DrawingItem(Pen.Dimension)
{
    public override Box Bounds => Box.Around(Parts.Select(part => part.Bounds));

    public IEnumerable<DrawingItem> Parts => [.. Lines, Text];
}

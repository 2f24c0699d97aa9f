namespace Sariya;

internal sealed partial class Drawing
{
    public void Line(Pen pen, params IEnumerable<Point> points) => Add(Polyline.Through(pen, points));

    public void Polygon(Pen pen, IEnumerable<Point> corners, Shading shading = Shading.None) =>
        Add(Polyline.Through(pen, corners) with { IsClosed = true, Shading = shading });

    public void Rectangle(Pen pen, Box box, Shading shading = Shading.None) => Polygon(pen, box.Corners, shading);

    public void Circle(Pen pen, Point centre, double diameter, Shading shading = Shading.None) =>
        Add(new Disc(pen, centre, diameter / 2, shading));

    /// <summary>An arc from one angle to another, anticlockwise if the second is greater. It must be less than a full circle.</summary>
    public void Arc(Pen pen, Point centre, double radius, double from, double to) =>
        Add(new Polyline(pen, [new(centre + Point.Polar(radius, from), to - from), new(centre + Point.Polar(radius, to))]));

    /// <summary>A bar seen end on: true to size, but never too small to see.</summary>
    public void Dot(Pen pen, Point centre, double diameter) => Circle(pen, centre, Math.Max(diameter, Mm(0.9)), Shading.Solid);

    /// <summary>A bar seen from the side, along its centre line, with its corners rounded to <paramref name="bendRadius"/>.</summary>
    public void Bar(Pen pen, IReadOnlyList<Point> path, double bendRadius = 0, bool isClosed = false) =>
        Add(new Polyline(pen, [.. path.SelectMany((_, index) => Bend(path, index, bendRadius, isClosed))], isClosed));

    /// <summary>A closed stirrup or tie along <paramref name="centreLine"/>, with its two 135° hooks at the top left.</summary>
    /// <param name="heldBar">The diameter of the corner bars, round which it bends.</param>
    public void Link(Box centreLine, double diameter, double heldBar, Pen? pen = null)
    {
        var room = Math.Min(centreLine.Width, centreLine.Height);
        var radius = Math.Min((diameter + heldBar) / 2, room / 2);
        var corner = new Point(centreLine.Left + radius, centreLine.Top - radius);
        var tail = Point.Polar(Math.Min(6 * diameter, room / 2), -Math.PI / 4);
        var (upper, lower) = (corner + tail.Direction.Normal * radius, corner - tail.Direction.Normal * radius);
        Bar(pen ?? Pen.Link, centreLine.Corners, radius, isClosed: true);
        Add(new Polyline(pen ?? Pen.Link, [new(upper + tail), new(upper, Math.PI), new(lower), new(lower + tail)]));
    }

    /// <summary>An arrow with its head at <paramref name="to"/>.</summary>
    public void Arrow(Pen pen, Point from, Point to)
    {
        Line(pen, from, to);
        ArrowHead(pen, from, to);
    }

    /// <summary>Where a wall, column or slab is cut short: a line with a zigzag in the middle.</summary>
    public void BreakLine(Point from, Point to)
    {
        var (middle, along) = (Point.Midway(from, to), (to - from).Direction * Math.Min(Mm(1), (to - from).Length / 4));
        var peak = along * 0.5 + along.Normal * 1.2;
        Line(Pen.Support, from - along, middle - along, middle - peak, middle + peak, middle + along, to + along);
    }

    /// <summary>Rules an area at 45°, as for masonry or soil. It draws no outline.</summary>
    public void Hatch(Pen pen, IReadOnlyList<Point> corners)
    {
        var (along, pitch) = (Point.Polar(1, Math.PI / 4), Mm(1.5));
        var levels = corners.Select(along.Normal.Dot).ToList();
        for (var level = (Math.Floor(levels.Min() / pitch) + 0.5) * pitch; level < levels.Max(); level += pitch)
        {
            var crossings =
                from i in Enumerable.Range(0, corners.Count)
                let next = (i + 1) % corners.Count
                where levels[i] < level != levels[next] < level
                select corners[i] + (corners[next] - corners[i]) * ((level - levels[i]) / (levels[next] - levels[i]));
            foreach (var ends in crossings.OrderBy(along.Dot).Chunk(2))
            {
                Line(pen with { Width = 0.13, Dashes = null }, ends);
            }
        }
    }

    private void ArrowHead(Pen pen, Point from, Point to)
    {
        var back = (from - to).Direction * Math.Min(Mm(1.8), (to - from).Length / 2);
        Polygon(pen with { Width = 0.1, Dashes = null }, [to, to + back + back.Normal * 0.25, to + back - back.Normal * 0.25], Shading.Solid);
    }

    private static Vertex[] Bend(IReadOnlyList<Point> path, int index, double radius, bool isClosed)
    {
        var corner = path[index];
        var (before, after) = (corner - path[(index + path.Count - 1) % path.Count], path[(index + 1) % path.Count] - corner);
        var turn = before.TurnTo(after);
        var setBack = Math.Min(radius * Math.Tan(Math.Abs(turn) / 2), Math.Min(before.Length, after.Length) / 2);
        var isEnd = !isClosed && (index == 0 || index == path.Count - 1);
        return isEnd || setBack < 1e-6
            ? [new(corner)]
            : [new(corner - before.Direction * setBack, turn), new(corner + after.Direction * setBack)];
    }
}

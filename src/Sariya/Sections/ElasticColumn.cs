namespace Sariya;

/// <summary>Stress in concrete, positive in compression, that varies linearly over a section.</summary>
internal readonly record struct StressPlane(double Centre, double PerX, double PerY)
{
    public double At(double x, double y) => Centre + PerX * x + PerY * y;
}

/// <summary>An area with its first and second moments about the centre of a section.</summary>
internal readonly record struct AreaMoments(double Area, double X, double Y, double XX, double XY, double YY)
{
    public AreaMoments WithPoint(double area, double x, double y) =>
        new(Area + area, X + area * x, Y + area * y, XX + area * x * x, XY + area * x * y, YY + area * y * y);

    /// <summary>
    /// Adds the triangle between the centre and an edge that runs anticlockwise. Its sides' midpoints integrate a quadratic exactly.
    /// </summary>
    public AreaMoments WithEdge(Point from, Point to)
    {
        var third = (from.X * to.Y - to.X * from.Y) / 6;
        return WithPoint(third, from.X / 2, from.Y / 2).WithPoint(third, to.X / 2, to.Y / 2)
            .WithPoint(third, (from.X + to.X) / 2, (from.Y + to.Y) / 2);
    }

    /// <summary>The stresses with which this area carries a load and two moments.</summary>
    public StressPlane Carry(double axial, double momentX, double momentY)
    {
        var (x, y) = (X / Area, Y / Area);
        var (xx, xy, yy) = (XX - X * x, XY - X * y, YY - Y * y);
        var (aboutX, aboutY, determinant) = (momentX - axial * y, momentY - axial * x, xx * yy - xy * xy);
        var (perX, perY) = ((aboutY * yy - aboutX * xy) / determinant, (aboutX * xx - aboutY * xy) / determinant);
        return new StressPlane(axial / Area - perX * x - perY * y, perX, perY);
    }
}

/// <summary>A column's transformed section under service loads: bars count 1.5 m times in compression and m times in tension (B-4).</summary>
internal sealed class ElasticColumn(ColumnOutline outline, IReadOnlyList<BarPosition> bars, double modularRatio)
{
    public const double CompressionBarFactor = 1.5;

    /// <summary>A circle is taken as the polygon of equal area with this many sides, whose second moment is within 0.001 %.</summary>
    private const int Sides = 48;

    private const int MostIterations = 60;

    private readonly Point[] corners = outline.IsCircular ? Polygon(outline.Area) : Box.Centred(outline.Width, outline.Depth).Corners;

    public AreaMoments Uncracked => Transformed(new StressPlane(1, 0, 0));

    /// <summary>The stresses when concrete takes no tension, or NaN where no stresses can carry the loads.</summary>
    public StressPlane Cracked(double axial, double momentX, double momentY)
    {
        var plane = Uncracked.Carry(axial, momentX, momentY);
        for (var i = 0; i < MostIterations && Size(plane) > 0; i++)
        {
            var previous = plane;
            plane = Transformed(plane).Carry(axial, momentX, momentY);
            if (Size(new(plane.Centre - previous.Centre, plane.PerX - previous.PerX, plane.PerY - previous.PerY)) <= 1e-9 * Size(plane))
            {
                return plane;
            }
        }

        return Size(plane) == 0 ? plane : new StressPlane(double.NaN, double.NaN, double.NaN);
    }

    /// <summary>The concrete that <paramref name="plane"/> compresses, with all the bars.</summary>
    public AreaMoments Transformed(StressPlane plane)
    {
        AreaMoments sum = default;
        Point leaves = default, enters = default;
        for (var i = 0; i < corners.Length; i++)
        {
            var (from, to) = (corners[i], corners[(i + 1) % corners.Length]);
            var (start, end) = (plane.At(from.X, from.Y), plane.At(to.X, to.Y));
            var crossing = from + (to - from) * (start / (start - end));
            if (start > 0 || end > 0)
            {
                sum = sum.WithEdge(start > 0 ? from : enters = crossing, end > 0 ? to : leaves = crossing);
            }
        }

        sum = sum.WithEdge(leaves, enters);
        for (var i = 0; i < bars.Count; i++)
        {
            var (x, y, diameter) = bars[i];
            sum = sum.WithPoint(BarSizes.Area(diameter) * (plane.At(x, y) > 0 ? CompressionBarFactor * modularRatio - 1 : modularRatio), x, y);
        }

        return sum;
    }

    private static Point[] Polygon(double area)
    {
        var radius = Math.Sqrt(2 * area / (Sides * Math.Sin(Math.Tau / Sides)));
        return [.. Enumerable.Range(0, Sides).Select(corner => Point.Polar(radius, Math.Tau * corner / Sides))];
    }

    private double Size(StressPlane plane) =>
        Math.Abs(plane.Centre) + Math.Abs(plane.PerX) * outline.Width + Math.Abs(plane.PerY) * outline.Depth;
}

namespace Sariya;

/// <summary>The force that a pressure makes, and its first moments about the origin.</summary>
internal readonly record struct Thrust(double Force, double MomentX, double MomentY);

/// <summary>The pressure under a rigid rectangular base on soil that takes no tension: a plane, cut off at zero.</summary>
/// <param name="AtCentre">The plane's height at the centre of the base. It is negative where the centre has lifted.</param>
/// <param name="Slope">How fast the plane rises along x and along y.</param>
internal readonly record struct SoilPressure(Box Base, double AtCentre, Point Slope)
{
    /// <summary>A resultant further from the centre than this share of the way to an edge is taken to be outside the base.</summary>
    public const double FurthestResultant = 0.998;

    private const int MostIterations = 100;
    private const int MostCorners = 5;

    public double Peak => AtCentre + Swing;

    public double Least => Math.Max(0, AtCentre - Swing);

    public bool IsInFullContact => Swing <= AtCentre * (1 + 1e-9);

    /// <summary>The share of the base that presses on the soil.</summary>
    public double Contact => IsInFullContact ? 1 : Integrate(Base, Base.Centre).Area / (Base.Width * Base.Height);

    private double Swing => (Math.Abs(Slope.X) * Base.Width + Math.Abs(Slope.Y) * Base.Height) / 2;

    /// <summary>How far a resultant lies from the centre, as a share of the way to the nearest edge.</summary>
    public static double Reach(Box @base, Point eccentricity) =>
        2 * Math.Max(Math.Abs(eccentricity.X) / @base.Width, Math.Abs(eccentricity.Y) / @base.Height);

    /// <summary>The pressure that balances a load; null if the load lifts the base or falls outside it.</summary>
    public static SoilPressure? Solve(Box @base, double load, Point eccentricity)
    {
        if (!(load > 0 && Reach(@base, eccentricity) <= FurthestResultant))
        {
            return null;
        }

        var mean = load / (@base.Width * @base.Height);
        var slope = new Point(eccentricity.X / (@base.Width * @base.Width), eccentricity.Y / (@base.Height * @base.Height)) * (12 * mean);
        var pressure = new SoilPressure(@base, mean, slope);

        // Balancing the load elastically on the area now in contact is a step of Newton's method, so it soon settles.
        for (var i = 0; i < MostIterations && !pressure.IsInFullContact; i++)
        {
            var next = pressure.BalancedOnContactArea(load, @base.Centre + eccentricity);
            if (Math.Abs(next.Peak - pressure.Peak) + Math.Abs(next.AtCentre - pressure.AtCentre) <= 1e-9 * (next.Peak + next.Swing))
            {
                return next;
            }

            pressure = next;
        }

        return pressure.IsInFullContact ? pressure : new SoilPressure(@base, double.NaN, default);
    }

    public double At(Point point) => Math.Max(0, PlaneAt(point));

    /// <summary>What the soil gives to a part of the base.</summary>
    public Thrust Over(Box part)
    {
        var centre = part.Centre;
        var (sums, level) = (Integrate(part, centre), PlaneAt(centre));
        var force = level * sums.Area + Slope.X * sums.X + Slope.Y * sums.Y;
        return new Thrust(
            force,
            force * centre.X + level * sums.X + Slope.X * sums.Xx + Slope.Y * sums.Xy,
            force * centre.Y + level * sums.Y + Slope.X * sums.Xy + Slope.Y * sums.Yy);
    }

    /// <summary>The corners of the area in contact, anticlockwise.</summary>
    public Point[] ContactArea()
    {
        Span<Point> corners = stackalloc Point[MostCorners];
        return [.. corners[..Clip(Base, corners)]];
    }

    private double PlaneAt(Point point) => AtCentre + Slope.Dot(point - Base.Centre);

    private SoilPressure BalancedOnContactArea(double load, Point resultant)
    {
        var sums = Integrate(Base, resultant);
        var (x, y) = (sums.X / sums.Area, sums.Y / sums.Area);
        var (xx, yy, xy) = (sums.Xx - sums.X * x, sums.Yy - sums.Y * y, sums.Xy - sums.X * y);
        var slope = new Point(xy * y - yy * x, xy * x - xx * y) * (load / (xx * yy - xy * xy));
        return new SoilPressure(Base, load / sums.Area + slope.Dot(Base.Centre - resultant - new Point(x, y)), slope);
    }

    private int Clip(Box part, Span<Point> kept)
    {
        ReadOnlySpan<Point> corners =
            [new(part.Left, part.Bottom), new(part.Right, part.Bottom), new(part.Right, part.Top), new(part.Left, part.Top)];
        var count = 0;
        for (var i = 0; i < corners.Length; i++)
        {
            var (from, to) = (corners[i], corners[(i + 1) % corners.Length]);
            var (here, there) = (PlaneAt(from), PlaneAt(to));
            if (here >= 0)
            {
                kept[count++] = from;
            }

            if (here >= 0 != there >= 0)
            {
                kept[count++] = from + (to - from) * (here / (here - there));
            }
        }

        return count;
    }

    /// <summary>The area in contact within a part, with its first and second moments about a point.</summary>
    private (double Area, double X, double Y, double Xx, double Yy, double Xy) Integrate(Box part, Point about)
    {
        Span<Point> corners = stackalloc Point[MostCorners];
        var count = Clip(part, corners);
        double area = 0, x = 0, y = 0, xx = 0, yy = 0, xy = 0;
        for (var i = 0; i < count; i++)
        {
            var (a, b) = (corners[i] - about, corners[(i + 1) % count] - about);
            var cross = a.X * b.Y - b.X * a.Y;
            area += cross / 2;
            x += cross * (a.X + b.X) / 6;
            y += cross * (a.Y + b.Y) / 6;
            xx += cross * (a.X * a.X + a.X * b.X + b.X * b.X) / 12;
            yy += cross * (a.Y * a.Y + a.Y * b.Y + b.Y * b.Y) / 12;
            xy += cross * (2 * a.X * a.Y + a.X * b.Y + b.X * a.Y + 2 * b.X * b.Y) / 24;
        }

        return (area, x, y, xx, yy, xy);
    }
}

namespace Sariya;

/// <summary>A position or an offset in mm, with y upwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(X * X + Y * Y);

    /// <summary>Anticlockwise from the x axis, in radians.</summary>
    public double Angle => Math.Atan2(Y, X);

    /// <summary>The same direction, one long.</summary>
    public Point Direction => Length > 0 ? this * (1 / Length) : new(1, 0);

    /// <summary>Turned anticlockwise through a right angle.</summary>
    public Point Normal => new(-Y, X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point point, double factor) => new(point.X * factor, point.Y * factor);

    public static Point Polar(double length, double angle) => new(length * Math.Cos(angle), length * Math.Sin(angle));

    public static Point Midway(Point a, Point b) => (a + b) * 0.5;

    public double Dot(Point other) => X * other.X + Y * other.Y;

    /// <summary>The angle through which this direction turns to become <paramref name="next"/>, anticlockwise positive.</summary>
    public double TurnTo(Point next) => Math.Atan2(Normal.Dot(next), Dot(next));

    /// <summary>A record's own would print <see cref="Normal"/>, and its normal, without end.</summary>
    public override string ToString() => $"({Numbers.Format(X)}, {Numbers.Format(Y)})";
}

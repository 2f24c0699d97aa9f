namespace Sariya;

/// <summary>An upright rectangle.</summary>
internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    /// <summary>Adds nothing to a union.</summary>
    public static Box Empty { get; } = new(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);

    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public Point Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

    /// <summary>Anticlockwise from the bottom left.</summary>
    public Point[] Corners => [new(Left, Bottom), new(Right, Bottom), new(Right, Top), new(Left, Top)];

    public static Box operator +(Box box, Point shift) =>
        new(box.Left + shift.X, box.Bottom + shift.Y, box.Right + shift.X, box.Top + shift.Y);

    public static Box Centred(double width, double height, Point centre = default) =>
        new Box(-width / 2, -height / 2, width / 2, height / 2) + centre;

    public static Box Around(params IEnumerable<Point> points) => Around(points.Select(point => new Box(point.X, point.Y, point.X, point.Y)));

    public static Box Around(IEnumerable<Box> boxes) => boxes.Aggregate(Empty, (all, box) => all.Union(box));

    public Box Union(Box other) =>
        new(Math.Min(Left, other.Left), Math.Min(Bottom, other.Bottom), Math.Max(Right, other.Right), Math.Max(Top, other.Top));

    /// <summary>Larger by <paramref name="margin"/> on every side; smaller if it is negative.</summary>
    public Box Grow(double margin) => new(Left - margin, Bottom - margin, Right + margin, Top + margin);

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Bottom < other.Top && other.Bottom < Top;

    public Point Nearest(Point point) => new(Math.Clamp(point.X, Left, Right), Math.Clamp(point.Y, Bottom, Top));

    public bool IsCrossedBy(Point from, Point to)
    {
        var span = new Box(Math.Min(from.X, to.X), Math.Min(from.Y, to.Y), Math.Max(from.X, to.X), Math.Max(from.Y, to.Y));
        var normal = (to - from).Normal;
        return Overlaps(span) && Math.Abs(normal.Dot(Centre - from)) <= (Math.Abs(normal.X) * Width + Math.Abs(normal.Y) * Height) / 2;
    }
}

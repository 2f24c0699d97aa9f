namespace Sariya;

/// <summary>Measures along the path of a bar.</summary>
internal static class Polylines
{
    /// <summary>A shorter leg cannot be bent, and is dropped.</summary>
    private const double ShortestLeg = 2;

    public static double Length(IReadOnlyList<Point> path) => path.Zip(path.Skip(1), (from, to) => (to - from).Length).Sum();

    public static Point At(IReadOnlyList<Point> path, double distance)
    {
        for (var i = 1; i < path.Count; i++)
        {
            var leg = path[i] - path[i - 1];
            if (distance <= leg.Length)
            {
                return path[i - 1] + leg.Direction * Math.Max(0, distance);
            }

            distance -= leg.Length;
        }

        return path[^1];
    }

    public static Point Middle(IReadOnlyList<Point> path) => At(path, Length(path) / 2);

    /// <summary>The part between two distances along the path.</summary>
    public static Point[] Between(IReadOnlyList<Point> path, double from, double to)
    {
        (from, to) = (Math.Max(0, from), Math.Min(to, Length(path)));
        List<Point> part = [At(path, from)];
        var distance = 0.0;
        for (var i = 1; i < path.Count; i++)
        {
            distance += (path[i] - path[i - 1]).Length;
            if (distance > from + ShortestLeg && distance < to - ShortestLeg)
            {
                part.Add(path[i]);
            }
        }

        return [.. part, At(path, to)];
    }

    /// <summary>So many points, evenly spaced from end to end.</summary>
    public static Point[] Spaced(IReadOnlyList<Point> path, int count) =>
        count == 1 ? [Middle(path)] : [.. Enumerable.Range(0, count).Select(i => At(path, Length(path) * i / (count - 1)))];

    /// <summary>The height at which the path crosses a vertical; null if it does not.</summary>
    public static double? LevelAt(IReadOnlyList<Point> path, double x)
    {
        for (var i = 1; i < path.Count; i++)
        {
            var (from, to) = (path[i - 1], path[i]);
            if (from.X != to.X && (x - from.X) * (x - to.X) <= 0)
            {
                return from.Y + (to.Y - from.Y) * (x - from.X) / (to.X - from.X);
            }
        }

        return null;
    }
}

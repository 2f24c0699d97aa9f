namespace Sariya.Reports;

/// <summary>
/// Puts rectangles into an area, each as high and then as far left as it will go. Places are measured rightwards and downwards.
/// </summary>
internal sealed class Packer(Point area, double gap = 0)
{
    private const double Noise = 1e-6;

    private readonly List<Box> taken = [];

    /// <summary>How far down the area is used.</summary>
    public double Depth => taken.Count == 0 ? 0 : taken.Max(box => box.Top) - gap;

    /// <summary>Takes the place that <see cref="Find"/> gives.</summary>
    public Point Take(Point size)
    {
        var at = Find(size) ?? throw new InvalidOperationException("There is no room.");
        taken.Add(new Box(0, 0, size.X + gap, size.Y + gap) + at);
        return at;
    }

    /// <summary>Null if there is no room. An empty area takes anything.</summary>
    public Point? Find(Point size)
    {
        foreach (var y in taken.Select(box => box.Top).Prepend(0).Order())
        {
            foreach (var x in taken.Select(box => box.Right).Prepend(0).Order())
            {
                var wanted = new Box(x, y, x + size.X + gap, y + size.Y + gap);
                var isInside = x + size.X <= area.X + Noise && y + size.Y <= area.Y + Noise;
                if (taken.Count == 0 || (isInside && !taken.Exists(wanted.Grow(-Noise).Overlaps)))
                {
                    return new Point(x, y);
                }
            }
        }

        return null;
    }
}

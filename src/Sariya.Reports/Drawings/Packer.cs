namespace Sariya.Reports;

/// <summary>Puts rectangles into an area, each as high and then as far left as it will go. Places are measured rightwards and downwards.</summary>
internal sealed class Packer(Point area, double gap = 0)
{
    private const double Noise = 1e-6;

    private readonly List<Box> taken = [];

    /// <summary>How far down the area is used.</summary>
    public double Depth => taken.Count == 0 ? 0 : taken.Max(box => box.Top) - gap;

    /// <summary>Null if there is no room. An empty area takes anything.</summary>
    public Point? Place(Point size)
    {
        foreach (var y in taken.Select(box => box.Top).Prepend(0).Order())
        {
            foreach (var x in taken.Select(box => box.Right).Prepend(0).Order())
            {
                var wanted = new Box(x, y, x + size.X + gap, y + size.Y + gap);
                var isInside = x + size.X <= area.X + Noise && y + size.Y <= area.Y + Noise;
                if (taken.Count == 0 || (isInside && !taken.Exists(wanted.Grow(-Noise).Overlaps)))
                {
                    taken.Add(wanted);
                    return new Point(x, y);
                }
            }
        }

        return null;
    }
}

namespace Sariya;

/// <summary>So many bars of one diameter.</summary>
internal readonly record struct BarSet(int Count, int Diameter)
{
    public double Area => Count * BarSizes.Area(Diameter);

    public override string ToString() => $"{Count}-{Diameter}";
}

/// <summary>The bars that lie side by side at one level.</summary>
internal sealed class BarLayer
{
    public BarLayer(params BarSet[] sets)
    {
        Sets = sets;
        Smallest = int.MaxValue;
        foreach (var set in sets)
        {
            Count += set.Count;
            Area += set.Area;
            SumOfDiameters += set.Count * set.Diameter;
            MeanRadius += set.Area * set.Diameter / 2;
            Largest = Math.Max(Largest, set.Diameter);
            Smallest = Math.Min(Smallest, set.Diameter);
        }

        MeanRadius /= Area;
    }

    public IReadOnlyList<BarSet> Sets { get; }

    public int Count { get; }

    public double Area { get; }

    public int Largest { get; }

    public int Smallest { get; }

    public int SumOfDiameters { get; }

    /// <summary>From the surface that the bars rest on to their centroid.</summary>
    public double MeanRadius { get; }

    /// <summary>The diameters from left to right: in pairs from the corners inwards, largest first, with odd ones in the middle.</summary>
    public IReadOnlyList<int> Across => field ??= Arrange();

    /// <summary>The gap between neighbours when the layer is spread evenly over <paramref name="width"/>.</summary>
    public double ClearGap(double width) => (width - SumOfDiameters) / Math.Max(1, Count - 1);

    public override string ToString() => string.Join(" + ", Sets);

    private int[] Arrange()
    {
        var bySize = Sets.GroupBy(set => set.Diameter, (diameter, sets) => new BarSet(sets.Sum(set => set.Count), diameter))
            .OrderByDescending(set => set.Diameter).ToList();
        var half = bySize.SelectMany(set => Enumerable.Repeat(set.Diameter, set.Count / 2)).ToList();
        return [.. half, .. bySize.Where(set => set.Count % 2 == 1).Select(set => set.Diameter), .. Enumerable.Reverse(half)];
    }
}

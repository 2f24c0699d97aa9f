using System.Collections.Concurrent;

namespace Sariya;

/// <summary>An arrangement of bars for one face, and what a detailer holds against it.</summary>
/// <param name="Cost">Its area, increased for each extra layer, size and bar.</param>
internal readonly record struct BarOption(Bars Bars, double Cost);

/// <summary>
/// Every arrangement that a good detailer would put on a face of a given width, best first: symmetric, of one size or two neighbouring sizes,
/// with a second layer only over a full first one.
/// </summary>
internal sealed class BarCatalogue
{
    private const int SmallestMainBar = 10;
    private const int UsualHanger = 12;
    private const int MostMixedBars = 16;
    private const int MostCatalogues = 512;

    private const double CostOfLayer = 0.06;
    private const double CostOfSecondSize = 0.015;
    private const double CostOfThinBars = 0.04;

    /// <summary>For one more bar in every 250 mm of width.</summary>
    private const double CostOfBar = 0.025;

    private static readonly ConcurrentDictionary<Key, BarCatalogue> Known = new();

    private readonly Key key;
    private readonly BarOption[] options;

    private BarCatalogue(Key key)
    {
        this.key = key;
        var stock = BarSizes.Made.Where(size => (key.Stock & (1L << size)) != 0).ToList();
        var sizes = stock.Where(size => size >= Math.Min(SmallestMainBar, stock[^1]) && size <= Math.Max(key.Inset, stock[0]))
            .DefaultIfEmpty(stock[0]).ToList();
        Hangers = new Bars(key.Legs, sizes.FirstOrDefault(size => size >= UsualHanger, sizes[^1]));
        options = [.. sizes.SelectMany((size, i) =>
            Arrangements(size, i > 0 ? sizes[i - 1] : null)).Select(Priced).OrderBy(option => option.Cost)];
    }

    /// <summary>A bar for each leg of the stirrups, for a face that needs no more.</summary>
    public Bars Hangers { get; }

    /// <param name="legs">Of the stirrups. Each needs a bar to go round.</param>
    public static BarCatalogue For(in Cage cage, IReadOnlyList<int> diameters, int legs)
    {
        var stock = 0L;
        for (var i = 0; i < diameters.Count; i++)
        {
            stock |= 1L << diameters[i];
        }

        if (Known.TryGetValue(new Key(cage.ClearWidth, cage.Inset, cage.Aggregate, stock, legs), out var catalogue))
        {
            return catalogue;
        }

        if (Known.Count >= MostCatalogues)
        {
            Known.Clear();
        }

        return Known.GetOrAdd(new Key(cage.ClearWidth, cage.Inset, cage.Aggregate, stock, legs), key => new BarCatalogue(key));
    }

    /// <summary>The options in order of cost, leaving out at the start those that cannot have this area.</summary>
    public ReadOnlySpan<BarOption> From(double area)
    {
        var (low, high) = (0, options.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = options[middle].Cost < area ? (middle + 1, high) : (low, middle);
        }

        return options.AsSpan(low);
    }

    /// <summary>The best option with this area, or else the heaviest that fits within <paramref name="mostArea"/>.</summary>
    public Bars Nearest(double area, double mostArea)
    {
        var allowed = options.Select(option => option.Bars).Where(bars => bars.Area <= mostArea).ToList();
        return allowed.Find(bars => bars.Area >= area) ?? allowed.MaxBy(bars => bars.Area) ?? Hangers;
    }

    private IEnumerable<Bars> Arrangements(int size, int? smaller)
    {
        foreach (var outer in OuterLayers(size, smaller))
        {
            yield return new Bars(outer);
            if (Fits(new BarLayer([.. outer.Sets, new BarSet(Math.Max(2, key.Legs - 1), outer.Smallest)])))
            {
                continue;
            }

            var isUniform = outer.Sets.Count == 1;
            int[] innerSizes = isUniform && smaller is { } next ? [size, next] : [outer.Smallest];
            var innerLayers = innerSizes.SelectMany(inner =>
                Enumerable.Range(2, outer.Count - 1).Select(count => new BarLayer(new BarSet(count, inner))));
            foreach (var inner in innerLayers.Where(inner => Cage.StandsInLine(inner, outer)))
            {
                yield return new Bars(outer, inner);
                if (isUniform)
                {
                    yield return new Bars(outer, outer, inner);
                }
            }
        }
    }

    private IEnumerable<BarLayer> OuterLayers(int size, int? smaller)
    {
        for (var count = 2; Fits(new BarLayer(new BarSet(count, size))); count++)
        {
            if (MeetsEveryLeg(count))
            {
                yield return new BarLayer(new BarSet(count, size));
            }

            for (var infill = 1; smaller is not null && count + infill <= MostMixedBars; infill++)
            {
                var mixed = new BarLayer(new BarSet(count, size), new BarSet(infill, smaller.Value));
                if ((count % 2 == 0 || infill % 2 == 0) && MeetsEveryLeg(mixed.Count) && Fits(mixed))
                {
                    yield return mixed;
                }
            }
        }
    }

    /// <summary>With the same number of bars between each pair of legs, every corner of every stirrup holds a bar, top and bottom.</summary>
    private bool MeetsEveryLeg(int count) => (count - 1) % (key.Legs - 1) == 0;

    private bool Fits(BarLayer layer) => layer.ClearGap(key.ClearWidth) >= BarSpacing.LeastGap(layer.Largest, key.Aggregate).Value;

    private BarOption Priced(Bars bars)
    {
        var penalty = CostOfLayer * (bars.Layers.Count - 1)
            + (bars.Largest == bars.Smallest ? 0 : CostOfSecondSize)
            + (bars.Smallest < UsualHanger ? CostOfThinBars : 0)
            + CostOfBar * (bars.Count - 2) * 250 / Math.Max(250, key.ClearWidth);
        return new BarOption(bars, bars.Area * (1 + penalty));
    }

    /// <param name="Inset">No bar may be larger than its own cover (26.4.1).</param>
    /// <param name="Stock">A bit for each diameter.</param>
    private readonly record struct Key(double ClearWidth, double Inset, double Aggregate, long Stock, int Legs);
}

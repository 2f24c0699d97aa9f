namespace Sariya;

/// <summary>A layout of bars, with its cost as mm² of steel.</summary>
internal readonly record struct PricedPattern(BarPattern Pattern, double Price);

/// <summary>
/// The layouts that can be built in a section. They come in families, each of which adds bars of the same sizes to the longer faces,
/// so that price and strength rise along it. Members with the same section share one catalogue.
/// </summary>
internal static class ColumnCatalogue
{
    /// <summary>Wider than the code's least, to leave room for laps and a vibrator.</summary>
    private const double ComfortableGap = 50;

    /// <summary>A lap of some 45 diameters in a storey of 3 m adds this share of steel for each mm of diameter.</summary>
    private const double LapShare = 45 / 3000.0;

    /// <summary>The labour of fixing a bar, as mm² of steel.</summary>
    private const double PriceOfBar = 20;

    private static readonly BoundedCache<Key, PricedPattern[][]> Known = new(256, List);

    /// <summary>With <paramref name="isTight"/>, bars come as close as 26.3.2 allows.</summary>
    public static PricedPattern[][] For(Column column, ColumnCage cage, bool isTight)
    {
        var sizes = 0;
        for (var i = 0; i < BarSizes.Made.Count; i++)
        {
            sizes |= BarSizes.Made[i] >= ColumnDetailing.SmallestBar && column.BarDiameters.Contains(BarSizes.Made[i]) ? 1 << i : 0;
        }

        return Known[new Key(cage, sizes, column.AggregateSize, isTight, column.BarsAlongWidth, column.BarsAlongDepth)];
    }

    private static PricedPattern[][] List(Key key)
    {
        var sizes = BarSizes.Made.Where((size, i) => (key.Sizes >> i & 1) == 1 && key.Cage.HasRoomFor(size)).ToList();
        var families = key.Cage.Outline.IsCircular
            ? sizes.Select(size => Rings(key, size))
            : sizes.Zip(sizes).Concat(sizes.Skip(1).Zip(sizes)).SelectMany(pair => OnFaces(key, pair.First, pair.Second));
        var most = ColumnDetailing.GreatestSteel * key.Cage.Outline.Area;
        return
        [
            .. from family in families
               let priced = family.TakeWhile(pattern => pattern.Bars.Area <= most)
                   .Select(pattern => new PricedPattern(pattern, Price(key.Cage, pattern))).ToArray()
               where priced.Length > 0
               select priced,
        ];
    }

    private static IEnumerable<BarPattern> Rings(Key key, int size)
    {
        var ring = key.Cage.Span(key.Cage.Outline.Width, size);
        var fewest = (int)Numbers.RoundUp(Math.Max(ColumnDetailing.FewestBars(isCircular: true), BarPattern.Gaps(Math.PI * ring)), 2);
        for (var count = fewest; ring * Math.Sin(Math.PI / count) >= key.LeastSpacing(size); count += 2)
        {
            yield return new BarPattern(new Bars(count, size), count);
        }
    }

    private static IEnumerable<IEnumerable<BarPattern>> OnFaces(Key key, int corner, int others)
    {
        var outline = key.Cage.Outline;
        var alongWidth = Counts(key.Cage.Span(outline.Width, corner), key.LeastSpacing(corner), key.AlongWidth).ToList();
        var alongDepth = Counts(key.Cage.Span(outline.Depth, corner), key.LeastSpacing(corner), key.AlongDepth).ToList();
        return outline.Depth >= outline.Width
            ? alongWidth.Select(across => alongDepth.SelectMany(down => Pattern(across, down)))
            : alongDepth.Select(down => alongWidth.SelectMany(across => Pattern(across, down)));

        BarPattern[] Pattern(int across, int down) => (2 * (across + down) - 8) switch
        {
            var between when corner == others => [BarPattern.OnFaces(new Bars(4 + between, corner), across, down)],
            0 => [],
            var between => [BarPattern.OnFaces(new Bars(new BarLayer(new BarSet(4, corner), new BarSet(between, others))), across, down)],
        };
    }

    /// <summary>Every number of bars that a short face takes; on a long one, numbers some 6 % apart.</summary>
    private static IEnumerable<int> Counts(double span, double leastSpacing, int? given)
    {
        var most = given ?? Column.MostOnFace;
        for (var gaps = given - 1 ?? BarPattern.Gaps(span); gaps < most && span / gaps >= leastSpacing; gaps += 1 + gaps / 16)
        {
            yield return gaps + 1;
        }
    }

    /// <summary>The steel in a unit length, with laps, ties and fixing, so that many thin bars do not win by their area alone.</summary>
    private static double Price(ColumnCage cage, BarPattern pattern)
    {
        var (width, depth) = (cage.Span(cage.Outline.Width, pattern.Largest), cage.Span(cage.Outline.Depth, pattern.Largest));
        var ties = cage.Outline.IsCircular ? Math.PI * width : Legs(pattern.AlongWidth, depth) + Legs(pattern.AlongDepth, width);
        var pitch = Ties.GreatestPitch(Working.Off, cage.Outline.LeastSide, pattern.Smallest).Value;
        return pattern.Bars.Area * (1 + LapShare * pattern.Largest) + pattern.Count * PriceOfBar + ties * BarSizes.Area(cage.Link) / pitch;

        // Bars close enough to need only alternate legs are no cheaper for it: crowding is not to be rewarded.
        double Legs(int bars, double length) => bars * (length + 20 * cage.Link);
    }

    /// <summary><see cref="Sizes"/> has a bit for each of the diameters that are made.</summary>
    private readonly record struct Key(ColumnCage Cage, int Sizes, double Aggregate, bool IsTight, int? AlongWidth, int? AlongDepth)
    {
        public double LeastSpacing(int size) => size + Math.Max(IsTight ? 0 : ComfortableGap, BarSpacing.LeastGap(size, Aggregate).Value);
    }
}

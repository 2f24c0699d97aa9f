namespace Sariya;

/// <summary>The layouts of bars that can be built in a section, lightest first. Members with the same section share one list.</summary>
internal static class ColumnCatalogue
{
    /// <summary>Wider than the code's least, to leave room for laps and a vibrator.</summary>
    private const double ComfortableGap = 40;

    /// <summary>A lap of some 45 diameters in a storey of 3 m adds this share of steel for each mm of diameter.</summary>
    private const double LapShare = 45 / 3000.0;

    private static readonly BoundedCache<(ColumnCage Cage, double Aggregate, int Sizes), BarPattern[]> Known = new(128, key => List(key.Cage, key.Aggregate, key.Sizes));

    public static BarPattern[] For(Column column, ColumnCage cage)
    {
        var sizes = 0;
        for (var i = 0; i < BarSizes.Made.Count; i++)
        {
            sizes |= column.BarDiameters.Contains(BarSizes.Made[i]) ? 1 << i : 0;
        }

        return Known[(cage, column.AggregateSize, sizes)];
    }

    /// <summary><paramref name="chosen"/> has a bit for each of the sizes that are made.</summary>
    private static BarPattern[] List(ColumnCage cage, double aggregate, int chosen)
    {
        var sizes = BarSizes.Made.Where((size, i) => (chosen >> i & 1) == 1 && size >= ColumnDetailing.SmallestBar && Suits(cage, size)).ToList();
        var patterns = cage.Outline.IsCircular
            ? sizes.SelectMany(size => Rings(cage, size, LeastSpacing(size, aggregate)))
            : sizes.Zip(sizes).Concat(sizes.Skip(1).Zip(sizes)).SelectMany(pair => OnFaces(cage, pair.First, pair.Second, LeastSpacing(pair.First, aggregate)));
        return [.. patterns.Where(pattern => pattern.Bars.Area <= ColumnDetailing.GreatestSteel * cage.Outline.Area).OrderBy(pattern => Weight(cage, pattern))];
    }

    /// <summary>Whether a bar is small enough for the ties and for the cover.</summary>
    private static bool Suits(ColumnCage cage, int size) => cage.HasRoomFor(size) && (size == ColumnDetailing.SmallestBar
        || (Ties.LeastDiameter(Working.Off, size) <= cage.Link
            && ColumnDetailing.LeastCover(cage.Outline.LeastSide, size) <= Math.Max(cage.Cover(size) + (cage.CentreCover is null ? 0 : cage.Link), 0)));

    private static double LeastSpacing(int size, double aggregate) => size + Math.Max(ComfortableGap, BarSpacing.LeastGap(size, aggregate).Value);

    private static IEnumerable<BarPattern> Rings(ColumnCage cage, int size, double leastSpacing)
    {
        var ring = cage.Span(cage.Outline.Width, size);
        var fewest = (int)Numbers.RoundUp(Math.Max(ColumnDetailing.FewestBars(isCircular: true), BarPattern.Gaps(Math.PI * ring)), 2);
        for (var count = fewest; ring * Math.Sin(Math.PI / count) >= leastSpacing; count += 2)
        {
            yield return new BarPattern(new Bars(count, size), count);
        }
    }

    private static IEnumerable<BarPattern> OnFaces(ColumnCage cage, int corner, int others, double leastSpacing) =>
        from alongWidth in Counts(cage.Span(cage.Outline.Width, corner), leastSpacing)
        from alongDepth in Counts(cage.Span(cage.Outline.Depth, corner), leastSpacing)
        let between = 2 * (alongWidth + alongDepth) - 8
        where between > 0 || corner == others
        let bars = corner == others ? new Bars(4 + between, corner) : new Bars(new BarLayer(new BarSet(4, corner), new BarSet(between, others)))
        select BarPattern.OnFaces(bars, alongWidth, alongDepth);

    /// <summary>Every number of bars that a short face takes; on a long one, numbers some 6 % apart.</summary>
    private static IEnumerable<int> Counts(double span, double leastSpacing)
    {
        for (var gaps = BarPattern.Gaps(span); span / gaps >= leastSpacing; gaps += 1 + gaps / 16)
        {
            yield return gaps + 1;
        }
    }

    /// <summary>The steel in a unit length, with laps and ties, so that many thin bars do not win by their area alone.</summary>
    private static double Weight(ColumnCage cage, BarPattern pattern)
    {
        var (width, depth) = (cage.Span(cage.Outline.Width, pattern.Largest), cage.Span(cage.Outline.Depth, pattern.Largest));
        var ties = cage.Outline.IsCircular ? Math.PI * width : Legs(pattern.AlongWidth, width, depth) + Legs(pattern.AlongDepth, depth, width);
        var pitch = Ties.GreatestPitch(Working.Off, cage.Outline.LeastSide, pattern.Smallest).Value;
        return pattern.Bars.Area * (1 + LapShare * pattern.Largest) + ties * BarSizes.Area(cage.Link) / pitch;

        double Legs(int bars, double span, double length) => ColumnDetailing.BarsToHold(bars, span / (bars - 1)) * (length + 20 * cage.Link);
    }
}

namespace Sariya;

/// <summary>So many pieces of one length.</summary>
internal readonly record struct Pieces(int Count, double Length);

/// <summary>One way to cut a stock bar, and how many are cut that way.</summary>
internal sealed record CuttingPattern(int StockBars, IReadOnlyList<Pieces> Cuts)
{
    /// <summary>Left over from each stock bar.</summary>
    public double Offcut => BarSizes.StockLength - Cuts.Sum(cut => cut.Count * cut.Length);
}

/// <summary>How to cut bars of one grade and diameter from stock. Bars are sheared, so a cut wastes nothing.</summary>
internal sealed class CuttingPlan
{
    /// <summary>A stock bar, in steps of cutting length. Demand is an array of counts by length in these steps.</summary>
    private const int Stock = (int)(BarSizes.StockLength / ScheduledBar.LengthStep);

    public CuttingPlan(IEnumerable<Pieces> wanted)
    {
        var byLength = wanted.Where(pieces => pieces is { Count: > 0, Length: > 0 })
            .GroupBy(pieces => pieces.Length, (length, same) => new Pieces(same.Sum(pieces => pieces.Count), length))
            .ToLookup(pieces => pieces.Length > BarSizes.StockLength);
        var demand = new int[Stock + 1];
        foreach (var (count, length) in byLength[false])
        {
            demand[(int)Math.Ceiling(length / ScheduledBar.LengthStep)] += count;
        }

        Overlong = [.. byLength[true].OrderByDescending(pieces => pieces.Length)];
        Patterns = new[] { Cut([.. demand], FillGreedily), Cut([.. demand], FillExactly) }.MinBy(plan => plan.Sum(one => one.StockBars))!;
        LowerBound = Bound(demand);
    }

    /// <summary>Puts pieces into what is left of a stock bar, counting them in <paramref name="taken"/>.</summary>
    private delegate void Filler(int[] demand, int[] taken, int room);

    public IReadOnlyList<CuttingPattern> Patterns { get; }

    /// <summary>Pieces that no stock bar holds, such as helices. They are in none of the other figures.</summary>
    public IReadOnlyList<Pieces> Overlong { get; }

    public int StockBars => Patterns.Sum(pattern => pattern.StockBars);

    /// <summary>No plan can use fewer stock bars than this.</summary>
    public int LowerBound { get; }

    /// <summary>The length of all the offcuts.</summary>
    public double Waste => Patterns.Sum(pattern => pattern.StockBars * pattern.Offcut);

    /// <summary>Starts each pattern with the longest piece left. Patterns repeat, so large counts cost no more time.</summary>
    private static List<CuttingPattern> Cut(int[] demand, Filler fill)
    {
        List<CuttingPattern> patterns = [];
        while (Array.FindLastIndex(demand, count => count > 0) is > 0 and var longest)
        {
            var taken = new int[longest + 1];
            taken[longest] = 1;
            fill(demand, taken, Stock - longest);
            var lengths = Enumerable.Range(1, longest).Where(length => taken[length] > 0).Reverse().ToList();
            var repeats = lengths.Min(length => demand[length] / taken[length]);
            lengths.ForEach(length => demand[length] -= repeats * taken[length]);
            patterns.Add(new(repeats, lengths.ConvertAll(length => new Pieces(taken[length], length * ScheduledBar.LengthStep))));
        }

        return patterns;
    }

    /// <summary>First fit decreasing.</summary>
    private static void FillGreedily(int[] demand, int[] taken, int room)
    {
        for (var length = taken.Length - 1; length > 0; length--)
        {
            var count = Math.Min(demand[length] - taken[length], room / length);
            taken[length] += count;
            room -= count * length;
        }
    }

    /// <summary>The least offcut, by bounded subset sum, from the longest pieces that give it.</summary>
    private static void FillExactly(int[] demand, int[] taken, int room)
    {
        // For each total that can be made: the length that completed it, and how many of that length it holds.
        var (last, uses) = (new int[room + 1], new int[room + 1]);
        for (var length = Math.Min(room, taken.Length - 1); length > 0 && last[room] == 0; length--)
        {
            var spare = demand[length] - taken[length];
            for (var total = length; spare > 0 && total <= room; total++)
            {
                var rest = total - length;
                var used = last[rest] == length ? uses[rest] : 0;
                if (last[total] == 0 && (rest == 0 || last[rest] > 0) && used < spare)
                {
                    (last[total], uses[total]) = (length, used + 1);
                }
            }
        }

        for (var total = Array.FindLastIndex(last, length => length > 0); total > 0; total -= last[total])
        {
            taken[last[total]]++;
        }
    }

    /// <summary>
    /// The best of Fekete and Schepers' bounds, which weigh the pieces in ways that never let one stock bar hold more than 1.
    /// </summary>
    private static int Bound(int[] demand)
    {
        const int MostParts = 20;
        var lengths = Enumerable.Range(1, Stock).Where(length => demand[length] > 0).ToList();
        int Weigh(Func<int, long> weight, long whole) => (int)((lengths.Sum(length => demand[length] * weight(length)) + whole - 1) / whole);

        // Pieces under a threshold count for nothing, and those that leave less than it count for a whole bar.
        var byThreshold = lengths.Where(least => least <= Stock / 2).Append(1)
            .Max(least => Weigh(length => length > Stock - least ? Stock : length < least ? 0 : length, Stock));

        // A piece just over a third counts for a half, one just over a quarter for a third, and so on.
        var byParts = Enumerable.Range(1, MostParts)
            .Max(parts => Weigh(length => (parts + 1) * length % Stock == 0 ? length * parts : (parts + 1) * length / Stock * Stock,
                parts * Stock));
        return Math.Max(byThreshold, byParts);
    }
}

namespace Sariya.Files;

/// <summary>Parts a family into bands of like steel.</summary>
internal static class Bands
{
    /// <summary>Each cut is the one that saves most, if every member were to take the mass of the heaviest in its band.</summary>
    /// <param name="masses">From the least to the greatest.</param>
    public static List<Range> Of(IReadOnlyList<double> masses, int most)
    {
        List<int> ends = [masses.Count];
        while (ends.Count < most && BestCut(masses, ends) is { } cut)
        {
            ends.Add(cut);
            ends.Sort();
        }

        return [.. ends.Prepend(0).Zip(ends, (start, end) => start..end)];
    }

    private static int? BestCut(IReadOnlyList<double> masses, List<int> ends)
    {
        var (best, mostSaved, start) = ((int?)null, 0.0, 0);
        foreach (var end in ends)
        {
            for (var cut = start + 1; cut < end; cut++)
            {
                var saved = (cut - start) * (masses[end - 1] - masses[cut - 1]);
                (best, mostSaved) = saved > mostSaved ? (cut, saved) : (best, mostSaved);
            }

            start = end;
        }

        return best;
    }
}

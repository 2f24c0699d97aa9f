namespace Sariya;

/// <summary>Keeps the greatest of each value over a footing's pads and directions, for its result.</summary>
internal sealed class PeakValues
{
    private readonly List<(string Key, double Value, Unit Unit, double Rank)> peaks = [];

    /// <param name="rank">What decides which is kept, where that is not the value: a strength goes with its stress.</param>
    public void Offer(string key, Term value, Unit unit, double? rank = null)
    {
        var offered = (key, value.Value, unit, Rank: rank ?? value.Value);
        for (var i = 0; i < peaks.Count; i++)
        {
            if (peaks[i].Key == key)
            {
                peaks[i] = offered.Rank > peaks[i].Rank ? offered : peaks[i];
                return;
            }
        }

        peaks.Add(offered);
    }

    public void Report(Working working) => peaks.ForEach(peak => working.Report(peak.Key, peak.Value, peak.Unit));

    /// <summary>The item that scores highest. A score that is not a number beats all, so that it is checked and fails.</summary>
    public static T Worst<T>(List<T> items, Func<T, double> score)
    {
        var (worst, highest) = (items[0], double.NegativeInfinity);
        for (var i = 0; i < items.Count && items.Count > 1 && !double.IsNaN(highest); i++)
        {
            if (score(items[i]) is var found && !(found <= highest))
            {
                (worst, highest) = (items[i], found);
            }
        }

        return worst;
    }
}

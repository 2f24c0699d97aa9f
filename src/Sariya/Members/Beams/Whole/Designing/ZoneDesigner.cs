namespace Sariya;

/// <summary>Spaces a beam's stirrups: in each span, a middle zone and a closer one at each end, wherever that saves stirrups.</summary>
internal static class ZoneDesigner
{
    private const double Step = 50;

    /// <summary>A change of spacing must save this many stirrups.</summary>
    private const double LeastSaving = 1;

    private const double ShortestZone = 500;

    public static StirrupZones Design(BeamSurvey survey, Stirrups size)
    {
        List<StirrupZone> zones = [];
        for (var span = 0; span < survey.Line.Spans.Length; span++)
        {
            foreach (var (spacing, to) in DesignSpan(survey, span, size))
            {
                if (zones is [.., var last] && last.Stirrups.Spacing == spacing)
                {
                    zones.RemoveAt(zones.Count - 1);
                }

                zones.Add(new StirrupZone(size.At(spacing), to));
            }
        }

        zones[^1] = new StirrupZone(zones[^1].Stirrups);
        return new StirrupZones([.. zones]);
    }

    private static List<(double Spacing, double To)> DesignSpan(BeamSurvey survey, int span, Stirrups size)
    {
        var (line, limits) = (survey.Line, Limits(survey, span, size));
        var (start, end) = (line.Spans[span].From, line.Spans[span].To);
        var closest = Least(limits, start, end);
        List<(double Spacing, double To)> best = [(closest, line.Bearings[span + 1].Centre)];
        var fewest = (end - start) / closest;
        foreach (var middle in limits.Select(limit => limit.Spacing).Where(spacing => spacing > closest).Distinct().OrderDescending())
        {
            foreach (var (first, last) in Clear(limits, middle, start, end))
            {
                var from = first <= start ? start : line.SetOut(Math.Max(first, start + ShortestZone), Step, Side.Right);
                var to = last >= end ? end : line.SetOut(Math.Min(last, end - ShortestZone), Step, Side.Left);
                var (left, right) = (Math.Min(middle, Least(limits, start, from)), Math.Min(middle, Least(limits, to, end)));
                var count = (from - start) / left + (to - from) / middle + (end - to) / right + LeastSaving
                    * ((from > start ? 1 : 0) + (to < end ? 1 : 0));
                if (to - from >= Math.Max(ShortestZone, 2 * middle) && count < fewest - 1e-9)
                {
                    fewest = count;
                    best = [.. from > start ? [(left, from)] : ((double, double)[])[],
                        .. to < end ? [(middle, to), (right, best[^1].To)] : ((double, double)[])[(middle, best[^1].To)]];
                }
            }
        }

        return best;
    }

    /// <summary>The spacing allowed between each pair of sections and along each cut-off, by where they start.</summary>
    private static List<(double From, double To, double Spacing)> Limits(BeamSurvey survey, int span, Stirrups size)
    {
        var (extent, stations) = (survey.Line.Spans[span], survey.Stations);
        List<(double From, double To, double Spacing)> limits = [];
        for (var i = 1; i < stations.Count; i++)
        {
            if (stations[i - 1].Span == span && stations[i].Span == span)
            {
                var spacing = Rounded(Math.Min(stations[i - 1].WidestSpacing, stations[i].WidestSpacing));
                if (limits is [.., var last] && last.Spacing == spacing)
                {
                    limits[^1] = last with { To = stations[i].X };
                }
                else
                {
                    limits.Add((limits.Count == 0 ? extent.From : stations[i - 1].X, stations[i].X, spacing));
                }
            }
        }

        limits[^1] = limits[^1] with { To = extent.To };
        foreach (var (from, to, spacing) in survey.CutOffLimits)
        {
            if (to > survey.Line.Bearings[span].Centre && from < survey.Line.Bearings[span + 1].Centre)
            {
                limits.Add((Math.Min(from, extent.To - 1), Math.Max(to, extent.From + 1), Rounded(spacing)));
            }
        }

        limits.Sort();
        return limits;

        double Rounded(double widest) => StirrupChoice.SpacedAtMost(size, widest, survey.Beam.AggregateSize).Spacing!.Value;
    }

    /// <summary>The lengths over which a spacing is allowed.</summary>
    private static IEnumerable<(double From, double To)> Clear(List<(double From, double To, double Spacing)> limits, double spacing,
        double start, double end)
    {
        foreach (var limit in limits)
        {
            if (limit.Spacing < spacing)
            {
                if (limit.From > start + ShortestZone)
                {
                    yield return (start, limit.From - 1);
                }

                start = Math.Max(start, limit.To + 1);
            }
        }

        if (start < end - ShortestZone)
        {
            yield return (start, end);
        }
    }

    private static double Least(List<(double From, double To, double Spacing)> limits, double from, double to)
    {
        var least = double.PositiveInfinity;
        foreach (var limit in limits)
        {
            least = limit.To >= from && limit.From <= to ? Math.Min(least, limit.Spacing) : least;
        }

        return least;
    }
}

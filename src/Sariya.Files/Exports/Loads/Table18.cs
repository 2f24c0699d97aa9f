namespace Sariya.Files;

/// <summary>A combination that Sariya makes by adding bare cases.</summary>
internal sealed record BuiltCombination(LoadCase Case, IReadOnlyList<(double Factor, LoadCase Load)> Terms, bool IsService, bool IsSeismic);

/// <summary>Builds the combinations of Table 18 from the cases that a project names.</summary>
internal sealed class Table18
{
    private readonly List<LoadCase> dead;
    private readonly List<LoadCase> live;
    private readonly List<BuiltCombination> built = [];
    private readonly int firstOrder;

    private Table18(LoadCases cases, ExportOptions options)
    {
        (dead, live, firstOrder) = (Named(cases, options, "dead", options.Dead), Named(cases, options, "live", options.Live), cases.All.Count);
        var (wind, earthquake) = (Named(cases, options, "wind", options.Wind), Named(cases, options, "earthquake", options.Earthquake));
        var twice = dead.Concat(live).Concat(wind).Concat(earthquake).CountBy(load => load.Name).FirstOrDefault(count => count.Value > 1).Key;
        options.Require(twice is null, "dead", $"{twice} is named as two kinds of load. Name it once.");

        var gravity = live.Count > 0 ? "DL+LL" : "DL";
        Add($"1.5({gravity})", 1.5, 1.5);
        Add(gravity, 1, 1, isService: true);
        foreach (var lateral in wind.Concat(earthquake))
        {
            foreach (var sign in lateral.IsSpectrum ? [1] : (int[])[1, -1])
            {
                var (joint, isSeismic) = (sign > 0 ? "+" : "-", earthquake.Contains(lateral));
                Add($"1.5(DL{joint}{lateral.Name})", 1.5, 0, (1.5 * sign, lateral), isSeismic);
                Add($"0.9DL{joint}1.5{lateral.Name}", 0.9, 0, (1.5 * sign, lateral), isSeismic);
                Add($"DL{joint}{lateral.Name}", 1, 0, (sign, lateral), isSeismic, isService: true);
                if (live.Count > 0)
                {
                    Add($"1.2(DL+LL{joint}{lateral.Name})", 1.2, 1.2, (1.2 * sign, lateral), isSeismic);
                    Add($"DL+0.8(LL{joint}{lateral.Name})", 1, 0.8, (0.8 * sign, lateral), isSeismic, isService: true);
                }
            }
        }
    }

    public static IReadOnlyList<BuiltCombination> Build(LoadCases cases, ExportOptions options) =>
        options.Dead.Count == 0 ? [] : new Table18(cases, options).built;

    /// <summary>Adds a combination's rows to those of a frame, which has rows of each of its loads.</summary>
    /// <returns>False if the loads do not have the same stations, so that they cannot be added.</returns>
    public static bool AddRows(BuiltCombination combination, IReadOnlyDictionary<LoadCase, (double Station, ForceRange Range)[]> loads,
        List<ForceRow> rows)
    {
        var stations = loads[combination.Terms[0].Load];
        if (combination.Terms.Any(term => !loads[term.Load].Select(each => each.Station).SequenceEqual(stations.Select(each => each.Station))))
        {
            return false;
        }

        for (var i = 0; i < stations.Length; i++)
        {
            var sum = combination.Terms.Aggregate(default(ForceRange), (range, term) => range.Plus(term.Factor, loads[term.Load][i].Range));
            rows.Add(new ForceRow(combination.Case, combination.Case.IsEnvelope ? Bound.Max : Bound.None, stations[i].Station, sum.Greatest));
            rows.AddRange(combination.Case.IsEnvelope ? [new ForceRow(combination.Case, Bound.Min, stations[i].Station, sum.Least)] : []);
        }

        return true;
    }

    /// <summary>One bare case from end to end. Where two elements meet, the first one's row comes first, however the table was sorted.</summary>
    public static (double Station, ForceRange Range)[] Along(IEnumerable<ForceRow> rows)
    {
        var sorted = rows.OrderBy(row => row.Station).ThenByDescending(row => row.AlongElement).ToList();
        var (upper, lower) = (sorted.FindAll(row => row.Bound != Bound.Min), sorted.FindAll(row => row.Bound == Bound.Min));
        return [.. upper.Select((row, i) => (row.Station, ForceRange.Of([row, Opposite(row, i)])))];

        ForceRow Opposite(ForceRow row, int i) => row.Bound == Bound.None ? row
            : lower.Count == upper.Count ? lower[i]
            : row with { Forces = -1 * row.Forces };
    }

    private static List<LoadCase> Named(LoadCases cases, ExportOptions options, string key, IReadOnlyList<string> patterns)
    {
        var loads = cases.All.Where(load => load.Kind == CaseKind.Load).ToList();
        foreach (var pattern in patterns)
        {
            options.Require(loads.Exists(load => load.AnswersTo(pattern)), key, $"No load case is called \"{pattern}\". "
                + (loads.Count == 0 ? "The export has only combinations."
                : $"The cases are {Names.Some(loads.ConvertAll(load => load.Name), shown: 30)}."));
        }

        return loads.FindAll(load => patterns.Any(load.AnswersTo));
    }

    private void Add(string name, double onDead, double onLive, (double, LoadCase)? lateral = null, bool isSeismic = false,
        bool isService = false)
    {
        List<(double Factor, LoadCase Load)> terms =
        [
            .. dead.Select(load => (onDead, load)),
            .. live.Where(_ => onLive > 0).Select(load => (onLive, load)),
            .. lateral is { } term ? [term] : Array.Empty<(double, LoadCase)>(),
        ];
        var combination = new LoadCase(name, name, CaseKind.Combination, firstOrder + built.Count)
        { IsEnvelope = terms.Exists(each => each.Load.IsEnvelope) };
        built.Add(new BuiltCombination(combination, terms, isService, isSeismic));
    }
}

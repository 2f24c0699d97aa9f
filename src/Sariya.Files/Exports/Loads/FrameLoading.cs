namespace Sariya.Files;

/// <summary>A frame's rows of one combination, in order of station.</summary>
internal readonly record struct CaseRows(LoadCase Case, ArraySegment<ForceRow> Rows);

/// <summary>A frame's combinations. A file that lost rows must not pass for one that never had them, so gaps are looked for here.</summary>
internal sealed class FrameLoading
{
    /// <summary>In mm.</summary>
    public const double SameStation = 0.5;

    public FrameLoading(Frame frame, IReadOnlyList<LoadCase> cases, Combinations combinations)
    {
        bool IsWanted(LoadCase each) =>
            combinations.Design.Contains(each) || (frame.Table == FrameRole.Joint && combinations.Service.Contains(each));
        var given = ByCase(frame.Rows);
        var built = combinations.Built.Where(each => IsWanted(each.Case)).ToList();
        var needed = cases.Where(each => IsWanted(each) && each.IsIn(frame.Table))
            .Union(built.SelectMany(each => each.Terms, (_, term) => term.Load)).ToHashSet();
        given.RemoveAll(each => !needed.Contains(each.Case));
        Cases = given.FindAll(each => each.Case.Kind == CaseKind.Combination);
        Dead = given.FindAll(each => each.Case.IsDead);
        if (given.Count > 0)
        {
            (First, Last) = (given.Min(each => each.Rows[0].Station), given.Max(each => each.Rows[^1].Station));
        }

        Gap = needed.Count == 0 ? "It has no forces for any combination that is used."
            : given.Count < needed.Count ? $"It has no forces for {Combinations.Listed(needed.Except(given.Select(each => each.Case)))}."
            : given.Select(GapIn).FirstOrDefault(gap => gap is not null) ?? Add(built, given);
    }

    public List<CaseRows> Cases { get; }

    /// <summary>The bare cases that the project names as dead load.</summary>
    public List<CaseRows> Dead { get; }

    public double First { get; }

    public double Last { get; }

    /// <summary>What is missing, if anything is.</summary>
    public string? Gap { get; }

    /// <summary>The rows at each station in turn.</summary>
    public static List<ArraySegment<ForceRow>> ByStation(ArraySegment<ForceRow> rows) =>
        Runs(rows, (first, next) => next.Station - first.Station < SameStation);

    private static List<CaseRows> ByCase(List<ForceRow> rows)
    {
        var (sorted, keys) = (rows.ToArray(), new RowOrder[rows.Count]);
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = new RowOrder(sorted[i].Case.Order, sorted[i].Station, i);
        }

        Array.Sort(keys, sorted);
        return Runs(sorted, (first, next) => first.Case == next.Case).ConvertAll(run => new CaseRows(run[0].Case, run));
    }

    private static List<ArraySegment<ForceRow>> Runs(ArraySegment<ForceRow> rows, Func<ForceRow, ForceRow, bool> goTogether)
    {
        List<ArraySegment<ForceRow>> runs = [];
        for (int start = 0, end = 1; end <= rows.Count; end++)
        {
            if (end == rows.Count || !goTogether(rows[start], rows[end]))
            {
                runs.Add(rows[start..end]);
                start = end;
            }
        }

        return runs;
    }

    private static bool IsPaired(ReadOnlySpan<ForceRow> rows)
    {
        var surplus = 0;
        foreach (ref readonly var row in rows)
        {
            surplus += row.Bound switch { Bound.Max => 1, Bound.Min => -1, _ => 0 };
        }

        return surplus == 0;
    }

    private string? GapIn(CaseRows given)
    {
        var (name, rows) = (given.Case.Name, given.Rows);
        var isUnpaired = given.Case is { IsEnvelope: true, IsSpectrum: false }
            && (given.Case.Kind == CaseKind.Combination || rows.Any(row => row.Bound == Bound.Min))
            && ByStation(rows).Exists(station => !IsPaired(station));
        return rows[0].Station - First > SameStation || Last - rows[^1].Station > SameStation ? $"Its forces for {name} stop short of its ends."
            : isUnpaired ? $"Its Max and Min rows for {name} do not pair up."
            : null;
    }

    private string? Add(List<BuiltCombination> built, List<CaseRows> given)
    {
        var loads = given.Where(each => each.Case.Kind == CaseKind.Load).ToDictionary(each => each.Case, each => Table18.Along(each.Rows));
        foreach (var combination in built)
        {
            List<ForceRow> rows = [];
            if (!Table18.AddRows(combination, loads, rows) || rows.Count == 0)
            {
                return $"The cases of {combination.Case.Name} do not have the same stations, so they cannot be added.";
            }

            Cases.Add(new CaseRows(combination.Case, rows.ToArray()));
        }

        return null;
    }

    private readonly record struct RowOrder(int Case, double Station, int Line) : IComparable<RowOrder>
    {
        public int CompareTo(RowOrder other) =>
            Case != other.Case ? Case - other.Case : Station != other.Station ? Station.CompareTo(other.Station) : Line - other.Line;
    }
}

namespace Sariya.Workbench;

/// <summary>The rows of an input that is a group, or a list of groups. Changing a row that was designed states them all.</summary>
internal sealed class FormRows(FormField list, IReadOnlyList<RawMap> shown)
{
    private readonly List<RawMap>? designed = RawValues.Groups(list.Designed);

    /// <summary>A group that is not a list always has its one row.</summary>
    public int Count => list.Input.IsList ? shown.Count : 1;

    /// <summary>Those of the list as a whole.</summary>
    public IEnumerable<Problem> Problems => list.Problems.Where(problem => !Enumerable.Range(0, Count).Any(index => IsIn(problem, index)));

    /// <summary>Null for an input that is not a group, or whose text cannot be read as one and must be mended as text.</summary>
    public static FormRows? Of(FormField list) =>
        list.Input.Type == InputType.Group && RawValues.Groups(list.Stated ?? list.Fallback) is { } shown
            && (list.Input.IsList || shown.Count <= 1)
            ? new FormRows(list, shown)
            : null;

    public bool HasProblem(int index) => list.Problems.Any(problem => IsIn(problem, index));

    public FormGroup Row(int index)
    {
        var row = shown.ElementAtOrDefault(index) ?? RawMap.Empty;
        return new FormGroup
        {
            Inputs = list.Input.Fields.All,
            Prefix = PathOf(index) + ".",
            Stated = list.Origin == Origin.Stated ? row : RawMap.Empty,
            Inherited = list.Origin == Origin.Project ? row : RawMap.Empty,
            Found = list.Origin == Origin.Default ? row : RawMap.Empty,
            Designed = designed?.Count == Count ? designed[index] : RawMap.Empty,
            HasRequirements = shown.Count > 0,
            Problems = [.. list.Problems.Where(problem => IsIn(problem, index))],
            Edit = (change, typedIn) => Change(rows => Replace(rows, index, change), typedIn),
        };
    }

    public void Add() => Change(rows => rows.Add(RawMap.Empty));

    public void Remove(int index) => Change(rows => rows.RemoveRange(Math.Min(index, rows.Count), index < rows.Count ? 1 : 0));

    private static void Replace(List<RawMap> rows, int index, Func<RawMap, RawMap> change)
    {
        if (index < rows.Count)
        {
            rows[index] = change(rows[index]);
        }
        else
        {
            rows.Add(change(RawMap.Empty));
        }
    }

    private string PathOf(int index) => list.Input.IsList ? $"{list.Path}[{Numbers.Exact(index + 1)}]" : list.Path;

    private bool IsIn(Problem problem, int index) => (problem.Key + ".").StartsWith(PathOf(index) + ".", StringComparison.Ordinal);

    private void Change(Action<List<RawMap>> change, string? typedIn = null) => list.Change(stated =>
    {
        var rows = RawValues.Groups(stated ?? list.Fallback) ?? [];
        change(rows);

        // An empty list must be stated only to put aside the project's.
        return !list.Input.IsList ? rows.Find(row => row.Entries.Count > 0)
            : rows.Count > 0 || list.FallbackOrigin == Origin.Project ? new RawList(rows)
            : null;
    }, typedIn);
}

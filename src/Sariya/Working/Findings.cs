namespace Sariya;

/// <summary>What a checker has concluded so far.</summary>
internal sealed class Findings
{
    private List<string>? warnings;
    private List<string>? assumptions;
    private List<Omission>? omissions;
    private List<InputError>? errors;

    public List<Check> Checks { get; } = new(24);

    public List<(string Key, double Value)> Values { get; } = new(20);

    public IReadOnlyList<string> Warnings => warnings ?? (IReadOnlyList<string>)[];

    public IReadOnlyList<string> Assumptions => assumptions ?? (IReadOnlyList<string>)[];

    public IReadOnlyList<Omission> Omissions => omissions ?? (IReadOnlyList<Omission>)[];

    public IReadOnlyList<InputError> Errors => errors ?? (IReadOnlyList<InputError>)[];

    /// <summary>Silence is not a pass: there must be a check, and none may fail.</summary>
    public bool Passed => errors is null && Checks.Count > 0 && Checks.TrueForAll(check => check.Passed);

    /// <summary>The least that was reported under a key, in the unit in which it was reported.</summary>
    public double? LeastOf(string key)
    {
        double? least = null;
        foreach (var value in Values)
        {
            least = value.Key == key && !(least < value.Value) ? value.Value : least;
        }

        return least;
    }

    public void Warn(string text) => AddOnce(ref warnings, text);

    public void Assume(string text) => AddOnce(ref assumptions, text);

    public void Omit(Omission omission) => AddOnce(ref omissions, omission);

    public void Refuse(InputError error) => AddOnce(ref errors, error);

    private static void AddOnce<T>(ref List<T>? list, T item)
    {
        list ??= [];
        if (!list.Contains(item))
        {
            list.Add(item);
        }
    }
}

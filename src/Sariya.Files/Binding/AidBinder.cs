namespace Sariya.Files;

/// <summary>Reads the options of a design aid as a member's keys are read, units and messages included.</summary>
internal static class AidBinder
{
    /// <returns>The aid worked out; or null, with the problems.</returns>
    public static (AidTable? Table, IReadOnlyList<Problem> Problems) Tabulate(Aid aid, RawMap stated)
    {
        List<Problem> problems = [];
        var used = stated with { Entries = [.. stated.Entries.Where(entry => aid.Keys.Contains(entry.Key))] };
        var options = (AidOptions)new Binder(problems).Bind(AidOptions.Inputs, used, "a design aid", []);
        problems.AddRange(aid.ErrorsIn(options).Select(error => new Problem(default, error.Key, error.Message)));
        return (problems.Count == 0 ? aid.For(options) : null, problems);
    }
}

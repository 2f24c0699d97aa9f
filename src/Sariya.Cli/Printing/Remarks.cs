namespace Sariya.Cli;

/// <summary>What follows the table. Whatever several members share is said once.</summary>
internal static class Remarks
{
    private const int MostWarnings = 30;

    public static void PrintErrors(Terminal terminal, IReadOnlyList<Outcome> outcomes)
    {
        var groups =
            from outcome in outcomes
            from problem in outcome.Problems
            group (problem, outcome.Result.Member.Id) by (problem.Place.Source, problem.Key, problem.Message);
        foreach (var group in groups)
        {
            var places = group.Select(each => each.problem.Place).Distinct().Skip(1).Select(place => $"{place.Line}").ToList();
            var others = places.Count == 0 ? "" : $"; also on {(places.Count == 1 ? "line" : "lines")} {Names.Some(places)}";
            terminal.Error($"{group.First().problem} [{Names.Some([.. group.Select(each => each.Id).Distinct()])}{others}]");
        }

        if (outcomes.Any(outcome => outcome.Problems.Any(
            problem => problem.Key is "concrete" or "steel" && outcome.AsWritten?.Find(problem.Key) is null)))
        {
            terminal.Remark("Grades that a file leaves out can be given with --concrete M25 --steel Fe500.");
        }
    }

    /// <summary>About the files as a whole. They go to standard error, so that they are seen with --json too.</summary>
    public static void PrintNotes(Terminal terminal, IEnumerable<string> alerts, IEnumerable<string> notes)
    {
        foreach (var note in alerts.Select(alert => $"WARNING: {alert}").Concat(notes.Select(note => $"warning: {note}")))
        {
            terminal.Remark(note);
        }
    }

    public static void PrintFindings(Terminal terminal, IReadOnlyList<MemberResult> results)
    {
        var warnings = Grouped(results, result => result.Warnings);
        foreach (var warning in warnings.Take(MostWarnings))
        {
            terminal.Line($"warning: {warning}");
        }

        if (warnings.Count > MostWarnings)
        {
            terminal.Line($"warning: {warnings.Count - MostWarnings} more warnings are in the sheet and the JSON.");
        }

        foreach (var result in results.Where(result => result.Status == Status.Fail))
        {
            var failed = result.Checks.Where(check => !check.Passed && check.Name != result.Governing?.Name)
                .Select(check => check.Name).Distinct().ToList();
            var others = failed.Count == 0 ? "" : $" Also: {Names.Some(failed, shown: 3)}.";
            terminal.Line($"{result.Member.Id} fails. {result.Governing} ({result.Governing?.Clause}).{others}");
            terminal.Line($"  Remedy: {result.Remedy?.TrimEnd('.')}.");
        }
    }

    public static void PrintTally(Terminal terminal, IReadOnlyList<MemberResult> results)
    {
        int Count(Status status) => results.Count(result => result.Status == status);
        var tally = $"{results.Count} {(results.Count == 1 ? "member" : "members")}: {Count(Status.Pass)} pass, {Count(Status.Fail)} fail";
        var omitted = results.Any(result => result.Findings.Omissions.Count > 0) ? " The sheet and the JSON list what was not checked." : "";
        terminal.Line($"{tally}{(Count(Status.Invalid) > 0 ? $", {Count(Status.Invalid)} invalid" : "")}.{omitted}");
    }

    private static List<string> Grouped(IReadOnlyList<MemberResult> results, Func<MemberResult, IEnumerable<string>> texts) =>
    [
        .. from result in results
           from text in texts(result)
           group result.Member.Id by text into ids
           orderby ids.Count() descending
           select $"{ids.Key} [{Names.Some([.. ids])}]",
    ];
}

namespace Sariya.Files;

/// <summary>Writes designed.yaml: each member with its sizes and bars filled in, or as it was written if it is invalid.</summary>
internal static class DesignedProject
{
    public const string FileName = "designed.yaml";

    public static void Write(Stream stream, TitleBlock title, IReadOnlyList<Outcome> outcomes)
    {
        using var yaml = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        YamlWriter.WriteComment(yaml, "", "Written by Sariya. Change any size or bar, then run `sariya check` on this file.");
        YamlWriter.WriteHead(yaml, MemberBinder.ToRaw(InputSet.Of(typeof(TitleBlock)), title), RawMap.Empty, outcomes.Count);
        foreach (var outcome in outcomes)
        {
            yaml.WriteLine();
            foreach (var remark in Remarks(outcome))
            {
                YamlWriter.WriteComment(yaml, "  ", remark);
            }

            YamlWriter.WriteMember(yaml, outcome.AsWritten ?? MemberBinder.ToRaw(outcome.Result.Member));
        }
    }

    private static IEnumerable<string> Remarks(Outcome outcome) =>
    [
        .. outcome.Problems.Select(problem => $"INVALID: {new InputError(problem.Key, problem.Message)}"),
        .. outcome.Result.Status == Status.Fail ? [$"FAILS: {outcome.Result.Governing}"] : Array.Empty<string>(),
    ];
}

namespace Sariya.Reports.Sheets;

/// <summary>One member's calculation sheet. It is made when wanted and then let go, so a large job never holds all its working.</summary>
internal sealed class MemberSheet
{
    private const int MadeAhead = 8;

    private readonly MemberResult result;
    private readonly MemberResult worked;

    private MemberSheet(MemberResult result)
    {
        this.result = result;
        worked = result.WithWorking();
        Symbols = [.. WorkingBlocks.Symbols(worked).DistinctBy(symbol => (symbol.Name, symbol.Description, symbol.Value))];
        Blocks = result.Status == Status.Invalid
            ? [Head(), Errors(), .. Warnings()]
            : [Head(), .. Failures(), .. Warnings(), .. Given(), .. WorkingBlocks.Of(worked), .. NotChecked(), .. ForDraughtsman()];
    }

    public string Id => Wording.Id(result);

    public IReadOnlyList<Symbol> Symbols { get; }

    public IReadOnlyList<string> Assumptions => worked.Findings.Assumptions;

    public IReadOnlyList<Block> Blocks { get; }

    public static MemberSheet Of(MemberResult result) => Calculation.Invariantly(result, static result => new MemberSheet(result));

    /// <summary>The sheets in order. The next few are made on other cores while the caller writes one.</summary>
    public static IEnumerable<MemberSheet> Each(IReadOnlyList<MemberResult> results)
    {
        Queue<Task<MemberSheet>> coming = [];
        for (var next = 0; next < results.Count || coming.Count > 0;)
        {
            for (; next < results.Count && coming.Count < MadeAhead; next++)
            {
                var result = results[next];
                coming.Enqueue(Task.Run(() => Of(result)));
            }

            yield return coming.Dequeue().GetAwaiter().GetResult();
        }
    }

    private Banner Head()
    {
        var member = result.Member;
        string?[] particulars = [Wording.Kind(result), Wording.Size(result), member.Storey, member.Label == member.Id ? null : member.Label];
        var description = string.Join(" · ", particulars.Where(text => !string.IsNullOrEmpty(text)));
        var verdict = Wording.Governing(result) is { } check ? $"{check.Name} governs at {Wording.Utilisation(check)}" : "";
        return new Banner(Id, description, result.Status.Name(), result.Status.Tone(), verdict);
    }

    private Callout Errors() => new("This member was not calculated", Tone.Fail, [.. result.Errors.Select(error => error.ToString())]);

    private IEnumerable<Block> Failures()
    {
        if (result.Status == Status.Fail)
        {
            var failed = result.Checks.Where(check => !check.Passed).Select(check => $"{check} ({check.Clause})");
            var remedy = result.Remedy is { } text ? [$"Remedy: {Wording.Sentence(text)}"] : Array.Empty<string>();
            yield return new Callout("This member fails", Tone.Fail, [.. failed.Concat(remedy)]);
        }
    }

    private IEnumerable<Block> Warnings() =>
        result.Warnings.Count == 0 ? [] : [new Callout("Warnings", Tone.Warning, [.. result.Warnings.Select(Phrase.Marked)])];

    private IEnumerable<Block> Given() =>
    [
        new Heading("Given data"),
        .. GivenData.Of(worked, Symbols),
        .. Assumptions.Select(assumption => new Paragraph(Phrase.Marked($"Assumed: {assumption}"))),
    ];

    private IEnumerable<Block> NotChecked() => worked.Findings.Omissions.Count == 0 ? [] :
    [
        new Heading("Not checked: for the engineer to attend to"),
        .. worked.Findings.Omissions.Select(omission => new Paragraph(Phrase.Marked(omission.Subject), omission.Clause)),
    ];

    private IEnumerable<Block> ForDraughtsman()
    {
        if (worked.Detail is not { } detail)
        {
            yield break;
        }

        yield return new Heading("Summary for the draughtsman");
        if (result.Status != Status.Pass)
        {
            yield return new Callout("Not for construction", Tone.Fail, ["The member fails with the sizes and bars shown here."]);
        }

        yield return new Glossary([.. detail.Instructions.Select(line => new Fact(line.Item, Phrase.Marked(line.Text)))]);
        yield return new Figures([.. detail.DrawForSheet(Paper.Sheet)]);
    }
}

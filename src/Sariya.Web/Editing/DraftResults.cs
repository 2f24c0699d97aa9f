namespace Sariya.Workbench;

/// <summary>A row, bound to a member. It is calculated once, when first asked.</summary>
/// <param name="bound">As read by itself.</param>
/// <param name="joined">With its id settled among the others.</param>
internal sealed class RowResult(Row row, ProjectMember bound, ProjectMember joined, Mode mode)
{
    private readonly Lazy<Outcome> outcome = new(() => joined.Run(mode));

    public Row Row => row;

    public ProjectMember Bound => bound;

    public string Id => joined.Member.Id;

    /// <summary>Null until it has been calculated.</summary>
    public Outcome? Known => outcome.IsValueCreated ? outcome.Value : null;

    public Outcome Calculate() => outcome.Value;

    public bool StandsFor(ProjectMember other) => other.Member.Id == Id && other.Problems.SequenceEqual(joined.Problems);
}

/// <summary>A draft's results, by the same steps as the command line's. What an edit did not touch is carried over.</summary>
internal sealed class DraftResults
{
    public DraftResults(Draft draft, Mode mode, DraftResults? earlier = null)
    {
        (Draft, Mode) = (draft, mode);
        List<Problem> titleProblems = [];
        new Binder(titleProblems).Bind(InputSet.Of(typeof(TitleBlock)), draft.Head.Title, "a project", ProjectDocument.Keys);
        TitleProblems = titleProblems;

        var kept = earlier is not null && SharesPremises(earlier) ? earlier.Rows.ToDictionary(result => result.Row.Key) : [];
        RowResult? Kept(Row row) => kept.GetValueOrDefault(row.Key) is { } result && ReferenceEquals(result.Row, row) ? result : null;

        var fresh = Project.Bind(draft.Head with { Members = [.. draft.Rows.Where(row => Kept(row) is null).Select(row => row.Raw)] });
        var queue = new Queue<ProjectMember>(fresh.Members);
        var bound = draft.Rows.Select(row => Kept(row)?.Bound ?? queue.Dequeue()).ToList();
        Project = Project.Join(fresh with { Members = bound });
        Rows =
        [
            .. draft.Rows.Select((row, i) => Kept(row) is { } result && result.StandsFor(Project.Members[i])
                ? result
                : new RowResult(row, bound[i], Project.Members[i], mode)),
        ];
    }

    public Draft Draft { get; }

    public Mode Mode { get; }

    public IReadOnlyList<Problem> TitleProblems { get; }

    /// <summary>In the draft's order.</summary>
    public IReadOnlyList<RowResult> Rows { get; }

    public int Pending => Rows.Count(row => row.Known is null);

    public IReadOnlyList<string> Alerts => [.. Project.Alerts.Union(Draft.Alerts)];

    private Project Project { get; }

    public RowResult? Find(long key) => Draft.IndexOf(key) is >= 0 and var index ? Rows[index] : null;

    public int Count(Status status) => Rows.Count(row => row.Known?.Result.Status == status);

    public void Complete(CancellationToken cancellation)
    {
        var pending = Rows.Where(row => row.Known is null).ToList();
        Cores.Map(pending.Count, index => pending[index].Calculate(), cancellation);
    }

    public Job JobOf(IEnumerable<Outcome> outcomes, DateOnly today) =>
        new(Project.Title, Mode, [.. outcomes.Select(outcome => outcome.Result)], today) { Alerts = Alerts, Notes = Project.Notes };

    private bool SharesPremises(DraftResults earlier) =>
        earlier.Mode == Mode && ReferenceEquals(earlier.Draft.Head.Defaults, Draft.Head.Defaults)
        && earlier.TitleProblems.SequenceEqual(TitleProblems);
}

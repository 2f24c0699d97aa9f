namespace Sariya.Workbench;

/// <summary>The three forms of the workbench, made from the descriptions of the inputs.</summary>
internal static class Forms
{
    /// <summary>What suits a whole project: materials and options that every kind has.</summary>
    private static readonly Input[] Shared =
    [
        .. MemberKind.All[0].Inputs.All.Where(input => input.Description.Topic is Topic.Materials or Topic.Options
            && MemberKind.All.All(kind => kind.Inputs.Find(input.Key) is not null)),
    ];

    /// <param name="preview">The last of this row, which may be a keystroke behind.</param>
    public static FormGroup OfMember(Workspace workspace, Row row, Preview? preview) => new()
    {
        Inputs = workspace.Draft.KindOf(row)?.Inputs.All ?? [],
        Stated = row.Raw,
        Inherited = MemberBinder.WithDefaults(OnlyType(row.Raw.Find(MemberBinder.TypeKey)), workspace.Draft.Head.Defaults),
        Designed = preview is null ? RawMap.Empty : new RawMap([.. preview.Designed.Entries.Where(entry => StillHolds(entry, row, preview))]),
        Found = RawMap.Empty.With("cover", preview?.Result.Detail is { } detail ? new RawText(Numbers.Exact(detail.Cover)) : null),
        Problems = preview?.Outcome.Problems ?? [],
        Edit = (change, typedIn) => workspace.Edit(draft => draft.Change(row.Key, change), typedIn is null ? null : (row.Key, typedIn)),
    };

    public static FormGroup OfTitle(Workspace workspace) => new()
    {
        Inputs = InputSet.Of(typeof(TitleBlock)).All,
        Stated = workspace.Draft.Head.Title,
        Problems = workspace.Results.TitleProblems,
        Edit = (change, typedIn) => ChangeHead(workspace, head => head with { Title = change(head.Title) }, typedIn),
    };

    public static FormGroup OfDefaults(Workspace workspace)
    {
        var defaults = workspace.Draft.Head.Defaults;
        var kinds = workspace.Draft.Rows.Select(workspace.Draft.KindOf).OfType<MemberKind>().Concat(MemberKind.All).Distinct().ToList();
        var others = kinds.SelectMany(kind => kind.Inputs.All).Where(input => defaults.Find(input.Key) is not null);
        return new FormGroup
        {
            Inputs = [.. Shared.Concat(others).DistinctBy(input => input.Key)],
            Stated = defaults,
            HasRequirements = false,
            Problems = [.. defaults.Entries.Where(entry => entry.Key != MemberBinder.TypeKey).SelectMany(entry => ProblemsOf(entry, kinds))],
            Edit = (change, typedIn) => ChangeHead(workspace, head => head with { Defaults = change(head.Defaults) }, typedIn),
        };
    }

    private static RawMap OnlyType(Raw? type) => RawMap.Empty.With(MemberBinder.TypeKey, type);

    private static bool StillHolds(RawEntry designed, Row row, Preview preview) =>
        designed.Value is RawList { Items: [RawMap, ..] } || ReferenceEquals(preview.Row.Raw.Find(designed.Key), row.Raw.Find(designed.Key));

    private static void ChangeHead(Workspace workspace, Func<RawProject, RawProject> change, string? typedIn) =>
        workspace.Edit(draft => draft with { Head = change(draft.Head), Touched = 0 }, typedIn);

    /// <summary>A default is tried on a member that states nothing else.</summary>
    private static IEnumerable<Problem> ProblemsOf(RawEntry entry, List<MemberKind> kinds)
    {
        var kind = kinds.Find(kind => kind.Inherits(entry.Key)) ?? kinds[0];
        var (member, problems) = MemberBinder.Bind(OnlyType(new RawText(kind.Type)), new RawMap([entry]));
        List<InputError> errors = [];
        kind.Inputs.Validate(member, errors);
        return (problems.Count > 0 ? problems : errors.Select(error => new Problem(default, error.Key, error.Message)))
            .Where(problem => problem.Key.Split('[', '.')[0] == entry.Key.Split('[', '.')[0]);
    }
}

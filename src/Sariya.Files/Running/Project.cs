namespace Sariya.Files;

/// <summary>The members of one file or of several, ready to be calculated.</summary>
internal sealed record Project(TitleBlock Title, IReadOnlyList<ProjectMember> Members)
{
    /// <summary>Above this, results trade time for memory.</summary>
    private const int MostHeldWhole = 30_000;

    /// <inheritdoc cref="Job.Alerts"/>
    public IReadOnlyList<string> Alerts { get; init; } = [];

    /// <inheritdoc cref="Job.Notes"/>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<Skipped> Skipped { get; init; } = [];

    /// <summary>The exports that were read, which the user may not have named.</summary>
    public IReadOnlyList<string> Inputs { get; init; } = [];

    /// <summary>Binds each member, in order. Follow it with <see cref="Join"/>, which sees to the ids.</summary>
    public static Project Bind(RawProject raw)
    {
        var defaults = DefaultsOf(raw, out var title);
        var members = Cores.Map(raw.Members.Count, index =>
        {
            RawMap Source() => MemberBinder.WithDefaults(raw.Members[index], defaults);
            var (member, problems) = MemberBinder.Bind(Source());
            return new ProjectMember(member, problems.Count == 0 ? [] : problems, Source);
        });
        return new Project(title, members) { Notes = raw.Notes };
    }

    /// <summary>A misspelt "defaults" could change any answer, so a fault at the top level goes with the defaults to every member.</summary>
    public static RawMap DefaultsOf(RawProject raw, out TitleBlock title)
    {
        List<Problem> faults = [];
        title = (TitleBlock)new Binder(faults).Bind(InputSet.Of(typeof(TitleBlock)), raw.Title, "a project", ProjectDocument.Keys);
        return new RawMap(
        [
            .. raw.Defaults.Entries,
            .. faults.Select(fault => new RawEntry(fault.Key, raw.Title.Find(fault.Key) ?? new RawText(""), fault.Place, fault.Message)),
        ]);
    }

    /// <summary>One project, in which each member has an id and a repeated id is an error. The first file to fill a title key wins.</summary>
    public static Project Join(params IReadOnlyList<Project> projects)
    {
        var members = projects.SelectMany(project => project.Members).ToList();
        Limits.CheckMembers(members.Count, default);
        var first = new Dictionary<string, ProjectMember>(members.Count);
        for (var i = 0; i < members.Count; i++)
        {
            var member = members[i].Member.Id.Length > 0 ? members[i]
                : members[i] with { Member = members[i].Member with { Id = $"member-{i + 1}" } };
            members[i] = first.TryAdd(member.Member.Id, member) ? member : Repeating(member, first[member.Member.Id]);
        }

        return new Project(JoinTitles(projects), members)
        {
            Alerts = [.. Earthquake.Alerts(members.Select(member => member.Member)), .. projects.SelectMany(project => project.Alerts)],
            Notes = [.. projects.SelectMany(project => project.Notes)],
            Skipped = [.. projects.SelectMany(project => project.Skipped)],
            Inputs = [.. projects.SelectMany(project => project.Inputs)],
        };
    }

    /// <summary>Calculates on all cores. The outcomes are in the members' order.</summary>
    /// <param name="onMemberDone">Called from any thread.</param>
    public Outcome[] Run(Mode mode, Action? onMemberDone = null, CancellationToken cancellation = default) => Cores.Map(Members.Count, index =>
    {
        var outcome = Members[index].Run(mode);
        onMemberDone?.Invoke();
        return Members.Count > MostHeldWhole ? outcome with { Result = outcome.Result.Lean() } : outcome;
    }, cancellation);

    private static ProjectMember Repeating(ProjectMember member, ProjectMember first)
    {
        var earlier = first.Locate(new InputError("id", "")).Place;
        var where = earlier.Source is null ? "" : $" of the id at {earlier}";
        var message = $"\"{member.Member.Id}\" is a duplicate{where}. Give each member its own id.";
        return member with { Problems = [.. member.Problems, member.Locate(new InputError("id", message))] };
    }

    private static TitleBlock JoinTitles(IReadOnlyList<Project> projects)
    {
        var title = new TitleBlock();
        foreach (var input in InputSet.Of(typeof(TitleBlock)).All)
        {
            input.Set(title, projects.Select(project => input.Get(project.Title)).FirstOrDefault(value => value is not null));
        }

        return title;
    }
}

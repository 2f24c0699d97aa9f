namespace Sariya.Files;

/// <summary>Turns an export into a project, in which each frame and joint is either a member or listed as skipped.</summary>
internal sealed class Building
{
    private readonly Export export;
    private readonly RawMap defaults;
    private readonly bool asksForFootings;
    private readonly FrameSorter sorter;
    private readonly Combinations combinations;

    public Building(Export export, ExportOptions options, RawMap defaults)
    {
        if (export.Frames.Count == 0)
        {
            throw new UnreadableException(export.Place, "This has no frame forces or joint reactions. "
                + "Export Element Forces for the beams and columns, and give all the tables together.");
        }

        (this.export, this.defaults) = (export, defaults);
        asksForFootings = options.Rules.Any(rule => rule.Type == "footing");
        (sorter, combinations) = (new FrameSorter(export, options, defaults), new Combinations(export, options));
    }

    public Project ToProject(CancellationToken cancellation)
    {
        var sorted = export.Frames.ConvertAll(frame => (Frame: frame, Reason: sorter.ReasonToSkip(frame, combinations)));
        var chosen = sorted.Where(each => each.Reason is null).Select(each => each.Frame).ToList();
        List<Skipped> skipped =
            [.. sorted.Where(each => each.Reason is not null).Select(each => new Skipped(each.Frame.Id, each.Reason!)), .. sorter.Unloaded];
        if (chosen.Count == 0)
        {
            throw new UnreadableException(export.Place, $"Nothing here can be designed. {string.Join(" ", Skipped.Summarise(skipped))}");
        }

        var members = Cores.Map(chosen.Count, index => Make(chosen[index]), cancellation);
        return new Project(new TitleBlock(), members)
        {
            Alerts = [.. Alerts(members)],
            Notes = [.. export.Notes.Distinct(), .. Notes(chosen), .. Skipped.Summarise(skipped)],
            Skipped = skipped,
        };
    }

    private ProjectMember Make(Frame frame)
    {
        var (draft, type) = (new FrameDraft(frame, new FrameLoading(frame, export.Cases.All, combinations)), sorter.TypeOf(frame));

        // The loading has its own copy, and a million rows should not be held twice.
        frame.Rows = [];
        if (type is null)
        {
            draft.Refuse("type", "The export does not say whether this is a beam or a column. Match it under beams or columns in a project.");
        }

        return new FrameMember(draft, type ?? "beam", sorter.FactsOf(frame), combinations).Make(sorter.RulesOf(frame), defaults);
    }

    private IEnumerable<string> Alerts(ProjectMember[] members)
    {
        if (members.Any(member => member.Member.SourceWarnings.Contains(FrameMember.LooksUnfactored)))
        {
            yield return FrameMember.LooksUnfactored;
        }

        if (members.SelectMany(member => member.Problems)
            .Any(problem => problem.Message.EndsWith(FrameMember.MissingRows, StringComparison.Ordinal)))
        {
            yield return "Some members lack rows of forces, so the export may have been cut short, and whole members may be missing from it.";
        }

        foreach (var (table, other) in new[] { (FrameRole.Beam, FrameRole.Column), (FrameRole.Column, FrameRole.Beam) })
        {
            var absent = combinations.Design.Where(each => each.IsIn(other) && !each.IsIn(table)).ToList();
            if (absent.Count > 0 && export.Frames.Exists(frame => frame.Table == table))
            {
                yield return $"The {Choice.NameOf(table)}s have no forces for {Combinations.Listed(absent)}, and are not designed for them.";
            }
        }

        // A footing that has only service reactions says so itself.
        var factored = combinations.Design.Except(combinations.Service).ToLookup(each => each.IsIn(FrameRole.Joint));
        if (factored[false].Where(each => each.IsIn(FrameRole.Column)).ToList() is { Count: > 0 } lacking && factored[true].Any()
            && members.Any(member => member.Member is Footing))
        {
            yield return $"The footings have no reactions for {Combinations.Listed(lacking)}, and are not designed for them.";
        }

        if (asksForFootings && !export.Frames.Exists(frame => frame.Table == FrameRole.Joint))
        {
            yield return "The project has rules for footings, but none were designed: the export has no Joint Reactions table.";
        }

        if (combinations.UnnamedLoads is { Count: > 0 } unnamed)
        {
            yield return $"These load cases are in none of the combinations that were built: {Names.Some(unnamed, shown: 20)}.";
        }
    }

    private IEnumerable<string> Notes(List<Frame> chosen)
    {
        var grades = chosen.Select(sorter.FactsOf).OfType<SectionFacts>().SelectMany(facts => facts.Origins).Distinct().ToList();
        if (grades.Count > 0)
        {
            yield return $"Grades were read from the export: {string.Join("; ", grades)}.";
        }

        if (chosen.Exists(frame => frame.Assignment?.Length is null && sorter.TypeOf(frame) == "beam"))
        {
            yield return "Where no table gives a beam's length, its span was taken from its stations.";
        }
    }
}

namespace Sariya.Files;

/// <summary>Turns an export into a project, in which each frame and joint is either a member or listed as skipped.</summary>
internal sealed class Building(Export export, ExportOptions options, RawMap defaults)
{
    private readonly Dictionary<Section, SectionFacts> facts = [];
    private readonly List<Skipped> skipped = [];

    public Project ToProject(CancellationToken cancellation)
    {
        if (export.Frames.Count == 0)
        {
            throw new UnreadableException(export.Place, "This has no frame forces or joint reactions. Export Element Forces for the beams and columns, "
                + "and give all the tables together.");
        }

        Assign();
        RequireMatches();
        RequireSections();
        var combinations = new Combinations(export, options);
        var chosen = export.Frames.Select(frame => (Frame: frame, Type: TypeOrSkip(frame, combinations))).Where(each => each.Type is not null).ToList();
        SkipUnloaded();
        if (chosen.Count == 0)
        {
            throw new UnreadableException(export.Place, $"Nothing here can be designed. {string.Join(" ", Skipped.Summarise(skipped))}");
        }

        var members = Cores.Map(chosen.Count, index => Make(chosen[index].Frame, chosen[index].Type!, combinations), cancellation);
        var grades = chosen.Select(each => FactsOf(each.Frame)).OfType<SectionFacts>().Distinct().SelectMany(each => each.Origins).Distinct().ToList();
        return new Project(new TitleBlock(), members)
        {
            Alerts = [.. Alerts(members, combinations)],
            Notes = [.. export.Notes.Distinct(), .. Notes(grades, chosen.Exists(each => each is { Type: "beam", Frame.Assignment.Length: null }))],
            Skipped = skipped,
        };
    }

    private IEnumerable<string> Alerts(ProjectMember[] members, Combinations combinations)
    {
        if (Array.Exists(members, member => member.Member.SourceWarnings.Contains(FrameMember.LooksUnfactored)))
        {
            yield return FrameMember.LooksUnfactored;
        }

        if (Array.Exists(members, member => member.Problems.Any(problem => problem.Message.EndsWith(FrameMember.MissingRows, StringComparison.Ordinal))))
        {
            yield return "Some members lack rows of forces, so the export may have been cut short, and whole members may be missing from it.";
        }

        foreach (var table in export.Frames.Select(frame => frame.Table).Distinct().Where(table => table is FrameRole.Beam or FrameRole.Column))
        {
            if (export.Cases.All.Where(each => combinations.Design.Contains(each) && !each.IsIn(table) && (each.IsIn(FrameRole.Beam) || each.IsIn(FrameRole.Column)))
                .ToList() is { Count: > 0 } absent)
            {
                yield return $"The {(table == FrameRole.Beam ? "beams" : "columns")} have no forces for {Combinations.Listed(absent)}, and are not designed for them.";
            }
        }

        if (combinations.UnnamedLoads.Count > 0)
        {
            yield return $"These load cases are in none of the combinations that were built: {Names.Some(combinations.UnnamedLoads, shown: 20)}.";
        }
    }

    private IEnumerable<string> Notes(List<string> grades, bool areSpansAssumed) =>
    [
        .. grades.Count > 0 ? [$"Grades were read from the export: {string.Join("; ", grades)}."] : Array.Empty<string>(),
        .. areSpansAssumed ? ["Where no table gives a beam's length, its span was taken from its stations."] : Array.Empty<string>(),
        .. Skipped.Summarise(skipped),
    ];

    private SectionFacts? FactsOf(Frame frame) => frame.Section is { } section ? facts[section] : null;

    private void Assign()
    {
        foreach (var frame in export.Frames.Where(frame => frame.Table != FrameRole.Joint))
        {
            frame.Assignment = export.FindAssignment(frame.Name);
        }

        foreach (var section in export.Assignments.Select(assignment => assignment.Section).OfType<Section>().Distinct())
        {
            facts[section] = new SectionFacts(section, export);
        }

        var columns = export.Frames.Where(frame => frame.Table == FrameRole.Column).Select(frame => frame.Assignment)
            .Union(export.Assignments.Where(each => each.DesignType == "Column" || (each.DesignType is null && each.Section is { } section && facts[section].Role == FrameRole.Column)))
            .ToLookup(assignment => assignment?.FirstJoint);
        foreach (var joint in export.Frames.Where(frame => frame.Table == FrameRole.Joint))
        {
            joint.Assignment = columns[joint.Name.UniqueName.Length > 0 ? joint.Name.UniqueName : joint.Name.Label].ToList() is [var only] ? only : null;
        }

        // Two towers can have the same storeys and labels.
        foreach (var frame in export.Frames.GroupBy(frame => frame.Id).Where(same => same.Count() > 1).SelectMany(same => same))
        {
            frame.Id += frame.Name.UniqueName.Length > 0 ? $" ({frame.Name.UniqueName})" : "";
        }
    }

    /// <summary>A misspelt name would lose its rule without a word.</summary>
    private void RequireMatches()
    {
        var patterns = options.Rules.SelectMany(rule => rule.Patterns, (rule, pattern) => (Pattern: pattern, rule.Keys.Place, Type: (string?)rule.Type))
            .Concat(options.Skip.Select(pattern => (pattern, options.PlaceOf("skip"), (string?)null)));
        foreach (var (pattern, place, type) in patterns)
        {
            if (!export.Frames.Exists(frame => frame.AnswersTo(pattern) && (type is null || TypeOf(frame) == type)))
            {
                throw new UnreadableException(place, $"No {type ?? "frame or joint"} with forces has the id, label, unique name or section \"{pattern}\".");
            }
        }
    }

    private void RequireSections()
    {
        var frames = export.Frames.FindAll(frame => frame.Table != FrameRole.Joint);
        var isGiven = options.Rules.Select(rule => rule.Keys).Append(defaults).Any(keys => (keys.Find("width") ?? keys.Find("diameter") ?? keys.Find("column_width")) is not null);
        if (frames.Count > 0 && facts.Count == 0 && !isGiven)
        {
            throw new UnreadableException(export.Place, $"This has the forces of {Names.Counted(frames.Count, "frame")} "
                + $"({Names.Some(frames.ConvertAll(frame => frame.Id), shown: 3)}) but no sections, so their sizes and materials are unknown. "
                + "Give the tables of frame assignments and section definitions with it, or give the sizes in a project. Steel frames are not designed.");
        }
    }

    private string? TypeOf(Frame frame) => frame.Table switch
    {
        FrameRole.Beam => "beam",
        FrameRole.Column => "column",
        FrameRole.Joint => "footing",
        FrameRole.Brace => null,
        _ => options.Rules.LastOrDefault(rule => rule is { Type: not "footing", Patterns.Count: > 0 } && rule.Covers(frame))?.Type
            ?? (frame.Assignment?.DesignType ?? FactsOf(frame)?.Role.ToString()) switch { "Beam" => "beam", "Column" => "column", _ => null },
    };

    private IEnumerable<MemberRule> RulesOf(Frame frame, string? type) => options.Rules.Where(rule => rule.Type == type && rule.Covers(frame));

    private string? TypeOrSkip(Frame frame, Combinations combinations)
    {
        var type = TypeOf(frame);
        bool Gives(IEnumerable<RawMap> maps, params string[] keys) => maps.Any(map => Array.Exists(keys, key => map.Find(key) is not null));
        var rules = RulesOf(frame, type);
        var reason = type switch
        {
            _ when options.Skip.Any(frame.AnswersTo) => "the project says to skip it",
            "footing" when !Gives(rules.Select(rule => rule.Keys).Append(defaults), "bearing_capacity", "pile_capacity") => "no bearing_capacity is given for its footing",
            "footing" when !combinations.Service.Any(each => each.IsIn(FrameRole.Joint) || combinations.Built.Count > 0) =>
                "its footing needs reactions under service combinations",
            "footing" => null,
            _ when FactsOf(frame)?.Objection is { } objection && !Gives(rules.Where(rule => rule.Patterns.Count > 0).Select(rule => rule.Keys), "width", "diameter") => objection,
            null when frame.Table == FrameRole.Brace || frame.Assignment?.DesignType is not null => "it is neither a beam nor a column",
            _ => null,
        };
        skipped.AddRange(reason is null ? [] : [new Skipped(frame.Id, reason)]);
        return reason is null ? type ?? "" : null;
    }

    private void SkipUnloaded() => skipped.AddRange(
        from assignment in export.Assignments.Except(export.Frames.Where(frame => frame.Table != FrameRole.Joint).Select(frame => frame.Assignment).OfType<Assignment>())
        select new Skipped(assignment.Name.Id(), "the export has no forces for it"));

    /// <param name="type">Empty for a frame that could be either a beam or a column.</param>
    private ProjectMember Make(Frame frame, string type, Combinations combinations)
    {
        var draft = new FrameDraft(frame, new FrameLoading(frame, export.Cases.All, combinations));
        frame.Rows = [];
        if (type.Length == 0 && frame.Section is not null)
        {
            draft.Refuse("type", "The export does not say whether this is a beam or a column. Match it under beams or columns in a project.");
        }

        return new FrameMember(draft, type.Length > 0 ? type : "beam", FactsOf(frame), combinations).Make(RulesOf(frame, type), defaults);
    }
}

namespace Sariya.Files;

/// <summary>Gives each frame and joint its section, and decides what it is or why it is skipped.</summary>
internal sealed class FrameSorter
{
    private readonly Export export;
    private readonly ExportOptions options;
    private readonly RawMap defaults;
    private readonly List<Frame> frames;
    private readonly Dictionary<Section, SectionFacts> facts;

    /// <exception cref="UnreadableException">No frame has a section, or the project names one that is not there.</exception>
    public FrameSorter(Export export, ExportOptions options, RawMap defaults)
    {
        (this.export, this.options, this.defaults) = (export, options, defaults);
        frames = export.Frames.FindAll(frame => frame.Table != FrameRole.Joint);
        frames.ForEach(frame => frame.Assignment = export.FindAssignment(frame.Name));
        facts = export.Assignments.Select(assignment => assignment.Section).OfType<Section>().Distinct()
            .ToDictionary(section => section, section => new SectionFacts(section, export));
        StandColumnsOnJoints();
        TellTowersApart();
        RequireMatches();
        RequireSections();
    }

    /// <summary>The frames that are assigned a section but have no rows of forces.</summary>
    public IEnumerable<Skipped> Unloaded => export.Assignments.Except(frames.Select(frame => frame.Assignment).OfType<Assignment>())
        .Select(assignment => new Skipped(assignment.Name.Id(), "the export has no forces for it"));

    public SectionFacts? FactsOf(Frame frame) => frame.Section is { } section ? facts[section] : null;

    /// <summary>Null for a frame that is neither a beam nor a column, or that could be either.</summary>
    public string? TypeOf(Frame frame) => frame.Table switch
    {
        FrameRole.Beam => "beam",
        FrameRole.Column => "column",
        FrameRole.Joint => "footing",
        FrameRole.Brace => null,
        _ => options.Rules.LastOrDefault(rule => rule is { Type: not "footing", Patterns.Count: > 0 } && rule.Covers(frame))?.Type
            ?? TypeAssigned(frame.Assignment),
    };

    public List<MemberRule> RulesOf(Frame frame) => [.. options.Rules.Where(rule => rule.Type == TypeOf(frame) && rule.Covers(frame))];

    public string? ReasonToSkip(Frame frame, Combinations combinations)
    {
        var rules = RulesOf(frame);
        var isSizedByName = Gives(rules.Where(rule => rule.Patterns.Count > 0).Select(rule => rule.Keys), "width", "diameter");
        return TypeOf(frame) switch
        {
            _ when options.Skip.Any(frame.AnswersTo) => "the project says to skip it",
            "footing" when !Gives([defaults, .. rules.Select(rule => rule.Keys)], "bearing_capacity", "pile_capacity") =>
                "no bearing_capacity is given for its footing",
            "footing" when combinations.Built.Count == 0 && !combinations.Service.Any(each => each.IsIn(FrameRole.Joint)) =>
                "its footing needs reactions under service combinations",
            "footing" => null,
            _ when FactsOf(frame)?.Objection is { } objection && !isSizedByName => objection,
            null when frame.Table == FrameRole.Brace || frame.Assignment?.DesignType is not null => "it is neither a beam nor a column",
            _ => null,
        };
    }

    private static bool Gives(IEnumerable<RawMap> maps, params string[] keys) => maps.Any(map => keys.Any(key => map.Find(key) is not null));

    private string? TypeAssigned(Assignment? assignment) =>
        (assignment?.DesignType ?? (assignment?.Section is { } section ? facts[section].Role.ToString() : null)) switch
        {
            "Beam" => "beam",
            "Column" => "column",
            _ => null,
        };

    private void StandColumnsOnJoints()
    {
        var columns = frames.Where(frame => frame.Table == FrameRole.Column).Select(frame => frame.Assignment)
            .Union(export.Assignments.Where(assignment => TypeAssigned(assignment) == "column"))
            .ToLookup(assignment => assignment?.FirstJoint);
        foreach (var joint in export.Frames.Where(frame => frame.Table == FrameRole.Joint))
        {
            var name = joint.Name.UniqueName.Length > 0 ? joint.Name.UniqueName : joint.Name.Label;
            joint.Assignment = columns[name].ToList() is [var only] ? only : null;
        }
    }

    /// <summary>Two towers can have the same storeys and labels.</summary>
    private void TellTowersApart()
    {
        foreach (var frame in export.Frames.GroupBy(frame => frame.Id).Where(same => same.Count() > 1).SelectMany(same => same))
        {
            frame.Id += frame.Name.UniqueName.Length > 0 ? $" ({frame.Name.UniqueName})" : "";
        }
    }

    /// <summary>A misspelt name would lose its rule without a word.</summary>
    private void RequireMatches()
    {
        foreach (var rule in options.Rules)
        {
            Require(rule.Patterns, frame => TypeOf(frame) == rule.Type, rule.Type, rule.Keys.Place);
        }

        Require(options.Skip, _ => true, "frame or joint", options.PlaceOf("skip"));

        void Require(IEnumerable<string> patterns, Predicate<Frame> isMeant, string what, Place place)
        {
            if (patterns.FirstOrDefault(pattern => !export.Frames.Exists(frame => frame.AnswersTo(pattern) && isMeant(frame))) is { } lost)
            {
                throw new UnreadableException(place, $"No {what} with forces has the id, label, unique name or section \"{lost}\".");
            }
        }
    }

    private void RequireSections()
    {
        var areGiven = Gives([defaults, .. options.Rules.Select(rule => rule.Keys)], "width", "diameter", "column_width");
        if (frames.Count > 0 && facts.Count == 0 && !areGiven)
        {
            throw new UnreadableException(export.Place, $"This has the forces of {Names.Counted(frames.Count, "frame")} "
                + $"({Names.Some(frames.ConvertAll(frame => frame.Id), shown: 3)}) but no sections, so their sizes and materials are unknown. "
                + "Give the tables of frame assignments and section definitions with it, or give the sizes in a project. "
                + "Steel frames are not designed.");
        }
    }
}

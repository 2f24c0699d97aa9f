namespace Sariya.Files;

/// <summary>Makes the member of one frame or joint, from its rules, the export, the defaults and assumptions, in that order.</summary>
internal sealed class FrameMember(FrameDraft draft, string type, SectionFacts? facts, Combinations combinations)
{
    public const string MissingRows = "Rows are missing: the export may have been cut short or filtered. Export it again, or set combinations.";

    public const string LooksUnfactored = "All the combinations look unfactored, but were taken as design forces. If they are service loads, "
        + "this design is unsafe: export the factored combinations.";

    private Frame Frame => draft.Frame;

    public ProjectMember Make(IEnumerable<MemberRule> rules, RawMap defaults)
    {
        var keys = WithAssumedLength(MemberBinder.WithDefaults(rules.Aggregate(Exported(), Overridden), defaults));
        draft.Problems.AddRange(new[] { Frame.Fault, Frame.Assignment?.Fault }.OfType<Problem>());
        RequireSection(keys);
        if (draft.Loading.Gap is { } gap)
        {
            draft.Refuse("", $"{gap} {MissingRows}");
        }

        var (bound, problems) = MemberBinder.Bind(keys);
        var member = Loaded(bound);
        WarnOfSource(keys, member);
        member = member with
        {
            SourceWarnings = [.. member.SourceWarnings, .. draft.Warnings],
            Seismic = member.Seismic || draft.Loading.Cases.Exists(each => combinations.Seismic.Contains(each.Case)),
        };

        // The grade comes with the section, so where that is missing one error is enough.
        var others = problems.Where(problem => problem.Key != "concrete" || !draft.Problems.Exists(own => own.Key == "width"));
        var faults = string.Join(' ', draft.Problems.Select(problem => problem.Message));
        return new ProjectMember(member, [.. draft.Problems, .. others], Writer(member, keys, faults))
        {
            UniqueName = Frame.Name.UniqueName,
        };
    }

    /// <summary>The member as a project would hold it. What the export lacked is written as a doubt, so that it stays invalid.</summary>
    private static Func<RawMap> Writer(Member member, RawMap keys, string faults) => () => new RawMap(
    [
        .. keys.Entries.Where(entry => entry.Key != "source_warnings"),
        .. MemberBinder.ToRaw(member).Entries.Where(entry => entry.Key == "source_warnings" || keys.Find(entry.Key) is null),
        .. faults.Length == 0 ? [] : new[] { new RawEntry("export", new RawText(faults), keys.Place, faults) },
    ], keys.Place);

    private static RawMap Overridden(RawMap keys, MemberRule rule)
    {
        string[] replaced = rule.Keys.Find("diameter") is not null ? ["width", "depth"]
            : rule.Keys.Find("column_diameter") is not null ? ["column_width", "column_depth"]
            : rule.Keys.Find("column_width") is not null ? ["column_diameter"]
            : rule.Keys.Find("width") is not null ? ["diameter"]
            : [];
        return keys with
        {
            Entries = [.. keys.Entries.Where(entry => rule.Keys.Find(entry.Key) is null && !replaced.Contains(entry.Key)), .. rule.Keys.Entries],
        };
    }

    private RawMap Exported()
    {
        var (prefix, sized) = (type == "footing" ? "column_" : "", Frame.Section is { HasSize: true } section ? section.Place : Frame.Place);
        var solid = facts?.Objection is null ? facts : null;
        List<RawEntry> entries = [];
        Add("id", Frame.Id, isName: true);
        Add(MemberBinder.TypeKey, type);
        Add("label", Frame.Name.Label, isName: true);
        Add("storey", Frame.Name.Storey, isName: true);
        AddSize("width", solid?.Width);
        AddSize("depth", solid?.Depth);
        AddSize("diameter", type == "beam" ? null : solid?.Diameter);
        Add(prefix + "concrete", facts?.Concrete);
        Add("steel", type == "footing" ? null : facts?.MainSteel);
        Add("stirrup_steel", type == "beam" && facts?.LinkSteel != facts?.MainSteel ? facts?.LinkSteel : null);
        return new RawMap(entries, Frame.Place) { SectionName = type == "footing" ? null : Frame.Section?.Name };

        void AddSize(string key, double? size) =>
            entries.AddRange(size is null ? [] : [new(prefix + key, new RawText(Numbers.Exact(size.Value), sized), sized)]);

        void Add(string key, string? text, bool isName = false) =>
            entries.AddRange(string.IsNullOrEmpty(text) ? [] : [new(key, new RawText(text, Frame.Place) { IsQuoted = isName }, Frame.Place)]);
    }

    private RawMap WithAssumedLength(RawMap keys)
    {
        var key = type == "beam" ? "spans" : "unsupported_length";
        if (type == "footing" || keys.Find(key) is not null)
        {
            return keys;
        }

        draft.Warnings.AddRange(type == "column" ? [ColumnLoads.LengthAssumed] : []);
        var length = type == "beam" ? BeamForces.SpanOf(draft) : ColumnLoads.UnsupportedLengthOf(draft);
        return keys.With(key, new RawText(Numbers.Exact(length / Units.Metre), Frame.Place));
    }

    /// <summary>Left alone, the designer would choose a size, which is not the one that the forces came from.</summary>
    private void RequireSection(RawMap keys)
    {
        var prefix = type == "footing" ? "column_" : "";
        if (keys.Find(prefix + "diameter") is null && (keys.Find(prefix + "width") is null || keys.Find(prefix + "depth") is null))
        {
            var lack = type == "footing" ? "No concrete column is known to stand on this joint. Export the columns' connectivity"
                : Frame.Section is { } section ? $"Its section, {section.Name}, has no size in the export. Export the section definitions"
                : "It has forces but no section. Export the frame assignments";
            draft.Refuse(prefix + "width", $"{lack}, or give {prefix}width and {prefix}depth under {ExportOptions.RuleKeys[type]} in a project.");
        }
    }

    private Member Loaded(Member member) => member switch
    {
        Beam beam => BeamForces.Load(beam, draft),
        Column column => ColumnLoads.Load(column, draft),
        _ => FootingLoads.Load((Footing)member, draft, combinations),
    };

    private void WarnOfSource(RawMap keys, Member member)
    {
        var taken = draft.Loading.Cases.FindAll(each => member is not Footing || !combinations.Service.Contains(each.Case));
        var isUnfactored = member.Method == DesignMethod.LimitState && taken.Count > 0
            && taken.TrueForAll(each => combinations.Unfactored.Contains(each.Case));
        string?[] warnings =
        [
            isUnfactored ? LooksUnfactored : null,
            keys.Find(type == "footing" ? "column_depth" : "depth")?.Place == Frame.Place ? facts?.SizeWarning : null,
            type == "footing" ? null : facts?.GradeWarning,
        ];
        draft.Warnings.InsertRange(0, warnings.OfType<string>());
    }
}

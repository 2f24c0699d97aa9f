namespace Sariya.Files;

/// <summary>Keys that a project gives to some or all of the exported members of one type.</summary>
/// <param name="Patterns">Empty for all of them.</param>
internal sealed record MemberRule(string Type, IReadOnlyList<string> Patterns, RawMap Keys)
{
    private static readonly string[] Reserved = ["id", MemberBinder.TypeKey, "forces", "load_cases"];

    public static IEnumerable<MemberRule> ReadAll(string type, Raw? raw) => raw switch
    {
        null => [],
        RawList list => list.Items.Select(item => Read(type, item)),
        _ => [Read(type, raw)],
    };

    public bool Covers(Frame frame) => Patterns.Count == 0 || Patterns.Any(frame.AnswersTo);

    private static MemberRule Read(string type, Raw raw)
    {
        var map = raw as RawMap
            ?? throw new UnreadableException(raw.Place, "Write keys and values here, such as { match: \"Ground/*\", cover: 30 }.");
        foreach (var entry in map.Entries)
        {
            if (Reserved.Contains(entry.Key))
            {
                throw new UnreadableException(entry.Place,
                    $"{entry.Key} comes from the export. To choose members, use {ExportOptions.MatchKey}.");
            }

            if (map.Entries.Count(other => other.Key == entry.Key) > 1 || entry.Value is { IsBlank: true } or RawList { Items: [] })
            {
                throw new UnreadableException(entry.Place, $"{entry.Key} is blank or is given twice. Give it one value, or remove it.");
            }
        }

        IReadOnlyList<Raw> patterns = map.Find(ExportOptions.MatchKey) switch { null => [], RawList list => list.Items, var one => [one] };
        return new MemberRule(type, [.. patterns.Select(PatternOf)], map.With(ExportOptions.MatchKey, null));
    }

    private static string PatternOf(Raw raw) => (raw as RawText)?.Text.Trim()
        ?? throw new UnreadableException(raw.Place, $"{ExportOptions.MatchKey} takes a name or a list of names.");
}

using System.Globalization;

namespace Sariya.Files;

/// <summary>Finds the parts of a project in a YAML or JSON document.</summary>
internal static class ProjectDocument
{
    public static IReadOnlyList<string> Keys { get; } = ["format", "defaults", "members", "$schema"];

    public static RawProject Read(Raw document)
    {
        var top = document switch
        {
            RawMap map => map,
            RawList list => new RawMap([new RawEntry("members", list)], list.Place),
            _ => throw new UnreadableException(document.Place,
                "This is not a project: it has no members. `sariya new` writes one to start from."),
        };
        CheckFormat(top.Find("format"));
        foreach (var key in Keys.Append(ExportOptions.Key))
        {
            if (top.Entries.Where(entry => entry.Key == key).Skip(1).ToList() is [var repeated, ..])
            {
                throw new UnreadableException(repeated.Place, $"{key} is given twice. Join the two into one.");
            }
        }

        return new RawProject
        {
            Title = top with { Entries = [.. top.Entries.Where(entry => !Keys.Contains(entry.Key))] },
            Defaults = top.Find("defaults") is not { } defaults ? RawMap.Empty : defaults as RawMap
                ?? throw new UnreadableException(defaults.Place,
                    "defaults must hold keys and values, such as { concrete: M25, steel: Fe500 }."),
            Members = [.. MembersOf(top).Select(AsMember)],
        };
    }

    private static IReadOnlyList<Raw> MembersOf(RawMap top) => top.Find("members") switch
    {
        RawList list => list.Items,
        { } other => throw new UnreadableException(other.Place, "members must be a list. In YAML, start each member with a dash and a space."),
        null when top.Entries.Where(entry => Names.Nearest(entry.Key, ["members"]) is not null).ToList() is [{ Key: not "members" } near, ..] =>
            throw new UnreadableException(near.Place, $"\"{near.Key}\" is not a key of a project. Did you mean members?"),
        null when top.Find(ExportOptions.Key) is not null => [],
        null => throw new UnreadableException(top.Place, "This has no members. List them under the key members; `sariya new` shows how."),
    };

    private static RawMap AsMember(Raw item) => item as RawMap ?? new RawMap(
        [new RawEntry("member", item, item.Place, "A member is a set of keys and values, such as { id: B1, type: ..., width: 300 }.")],
        item.Place);

    private static void CheckFormat(Raw? format)
    {
        if (format is null)
        {
            return;
        }

        _ = double.TryParse((format as RawText)?.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var version);
        if (version != RawProject.Format)
        {
            throw new UnreadableException(format.Place, version > RawProject.Format
                ? $"This file is in format {Numbers.Exact(version)}, and this version of Sariya reads format {RawProject.Format}. Update Sariya."
                : $"format must be {RawProject.Format}.");
        }
    }
}

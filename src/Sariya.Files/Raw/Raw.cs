namespace Sariya.Files;

/// <summary>Input as it was written, before it is given a meaning. Every reader produces this, and the one binder reads it.</summary>
internal abstract record Raw(Place Place)
{
    /// <summary>A blank value is the same as leaving the key out.</summary>
    public bool IsBlank => this is RawText { Text: var text } && string.IsNullOrWhiteSpace(text);
}

internal sealed record RawText(string Text, Place Place = default) : Raw(Place)
{
    /// <summary>Whether it is to be written as a string even if it looks like a number.</summary>
    public bool IsQuoted { get; init; }
}

internal sealed record RawList(IReadOnlyList<Raw> Items, Place Place = default) : Raw(Place);

/// <param name="Place">Of the key; the value has its own.</param>
/// <param name="Doubt">Why the reader could not tell what this means. It makes the member invalid.</param>
internal readonly record struct RawEntry(string Key, Raw Value, Place Place = default, string? Doubt = null);

/// <summary>Keys and values in their order, with any that are repeated.</summary>
internal sealed record RawMap(IReadOnlyList<RawEntry> Entries, Place Place = default) : Raw(Place)
{
    public static RawMap Empty { get; } = new([]);

    /// <summary>A schedule's name for the member's section, such as B230X450M20.</summary>
    public string? SectionName { get; init; }

    /// <summary>Null where the key is left out or blank.</summary>
    public Raw? Find(string key)
    {
        for (var i = 0; i < Entries.Count; i++)
        {
            if (Entries[i].Key == key && !Entries[i].Value.IsBlank)
            {
                return Entries[i].Value;
            }
        }

        return null;
    }

    public string? TextOf(string key) => (Find(key) as RawText)?.Text.Trim();

    /// <summary>A copy with the key set where it stood, or added; or removed if the value is null or blank.</summary>
    public RawMap With(string key, Raw? value)
    {
        var entries = Entries.Where(entry => entry.Key != key).ToList();
        if (value is { IsBlank: false })
        {
            entries.Insert(Entries.TakeWhile(entry => entry.Key != key).Count(), new RawEntry(key, value, value.Place));
        }

        return this with { Entries = entries };
    }

    /// <summary>Where the key at the start of an error's path was written; failing that, where this map was.</summary>
    public Place Locate(string path)
    {
        Raw nearest = this;
        foreach (var part in path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            nearest = nearest switch
            {
                RawList list when int.TryParse(part, out var position) => list.Items.ElementAtOrDefault(position - 1),
                RawMap map => map.Find(part),
                _ => null,
            } ?? nearest;
        }

        return nearest.Place;
    }
}

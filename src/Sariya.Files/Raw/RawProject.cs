namespace Sariya.Files;

/// <summary>A project as it was written, mistakes included. It can be edited (by <c>with</c>) and written back whole.</summary>
internal sealed record RawProject
{
    /// <summary>The newest version of the file format that is read, and the one that is written.</summary>
    public const int Format = 1;

    /// <summary>The top-level keys other than format, defaults and members: the title block, and any that are unknown.</summary>
    public RawMap Title { get; init; } = RawMap.Empty;

    public RawMap Defaults { get; init; } = RawMap.Empty;

    public IReadOnlyList<RawMap> Members { get; init; } = [];

    /// <summary>How the input was read: a kind inferred, columns unused, rows skipped.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>This project with <paramref name="fallbacks"/> added for the keys that its defaults leave out.</summary>
    public RawProject WithFallbacks(RawMap fallbacks) => this with
    {
        Defaults = Defaults with
        {
            Entries =
            [
                .. Defaults.Entries.Where(entry => !entry.Value.IsBlank || fallbacks.Find(entry.Key) is null),
                .. fallbacks.Entries.Where(entry => Defaults.Find(entry.Key) is null),
            ],
        },
    };
}

using System.Collections.Immutable;

namespace Sariya.Workbench;

/// <summary>A member as it is typed, mistakes included.</summary>
internal sealed record Row(RawMap Raw)
{
    private static long lastKey;

    /// <summary>Stays the same through every edit, as its id and its place need not.</summary>
    public long Key { get; } = Interlocked.Increment(ref lastKey);

    public string Id => Raw.TextOf("id") ?? "";
}

/// <summary>The project at one moment. An edit makes another, so undoing is going back to an earlier one.</summary>
/// <param name="Head">All but the members.</param>
internal sealed record Draft(ProjectFile File, RawProject Head, ImmutableArray<Row> Rows)
{
    /// <summary>What nobody may miss about the exports that it came from.</summary>
    public IReadOnlyList<string> Alerts { get; init; } = [];

    public IReadOnlyList<Skipped> Skipped { get; init; } = [];

    /// <summary>The key of the row that was last changed, to be shown if the change is undone.</summary>
    public long Touched { get; init; }

    public bool IsUnsaved => !ReferenceEquals(File.Saved, this);

    private IEnumerable<string> TitleKeys => Head.Title.Entries.Select(entry => entry.Key);

    public static Draft Empty() => Of(new ProjectFile("Untitled"), new RawProject()).AsSaved();

    public static Draft Of(ProjectFile file, RawProject project) =>
        new(file, project with { Members = [] }, [.. project.Members.Select(member => new Row(member))]);

    public Draft AsSaved() => File.Saved = this;

    public RawProject ToProject() => Head with { Members = [.. Rows.Select(row => RawValues.Tidy(row.Raw, KindOf(row)?.Inputs))] };

    public MemberKind? KindOf(Row row) =>
        MemberBinder.FindKind(row.Raw.TextOf(MemberBinder.TypeKey) ?? Head.Defaults.TextOf(MemberBinder.TypeKey));

    /// <returns>-1 if there is no such row.</returns>
    public int IndexOf(long key)
    {
        var index = Rows.Length - 1;
        while (index >= 0 && Rows[index].Key != key)
        {
            index--;
        }

        return index;
    }

    public Draft Change(long key, Func<RawMap, RawMap> change) => IndexOf(key) is >= 0 and var index
        ? this with { Rows = Rows.SetItem(index, Rows[index] with { Raw = change(Rows[index].Raw) }), Touched = key }
        : this;

    public Draft Insert(int index, Row row) => this with { Rows = Rows.Insert(index, row), Touched = row.Key };

    public Draft Remove(long key) => this with { Rows = Rows.RemoveAll(row => row.Key == key), Touched = key };

    /// <summary>With the members of <paramref name="other"/> too. They keep their own defaults, and take these for the rest.</summary>
    public Draft Append(Draft other) => this with
    {
        Head = Head with
        {
            Title = Head.Title with { Entries = [.. Head.Title.Entries, .. other.Head.Title.Entries.ExceptBy(TitleKeys, entry => entry.Key)] },
            Notes = [.. Head.Notes.Union(other.Head.Notes)],
        },
        Rows = [.. Rows, .. other.Rows.Select(row => row with { Raw = MemberBinder.WithDefaults(row.Raw, other.Head.Defaults) })],
        Alerts = [.. Alerts.Union(other.Alerts)],
        Skipped = [.. Skipped.Union(other.Skipped)],
    };

    /// <summary>The id itself if no member has it, or else the next in its series: B2 after B1.</summary>
    public string FreeId(string id)
    {
        var taken = Rows.Select(row => row.Id).ToHashSet();
        var stem = id.TrimEnd("0123456789".ToCharArray());
        var first = int.TryParse(id.AsSpan(stem.Length), out var number) && number < int.MaxValue / 2 ? number + 1 : 2;
        return Enumerable.Range(first, taken.Count + 1).Select(next => stem + Numbers.Exact(next)).Prepend(id)
            .First(free => !taken.Contains(free));
    }
}

using System.Runtime.InteropServices;

namespace Sariya.Files;

/// <summary>What the tables of an export say, in N and mm, before any of it is judged.</summary>
internal sealed class Export(Place place, LoadCases cases)
{
    private const int MostRowsReserved = 1000;

    private readonly Dictionary<(FrameName, bool IsJoint), Frame> frames = [];
    private readonly Dictionary<(string, string), Assignment> assignments = [];
    private readonly Dictionary<string, Section> sections = [];

    /// <summary>Names its files.</summary>
    public Place Place => place;

    public LoadCases Cases => cases;

    /// <summary>The frames and joints that have forces, in the order of their first rows.</summary>
    public List<Frame> Frames { get; } = [];

    public List<Assignment> Assignments { get; } = [];

    public Dictionary<string, (string? Type, double? Strength)> Materials { get; } = [];

    public List<string> Notes { get; } = [];

    public Frame FrameOf(FrameName name, FrameRole role, Place firstRow)
    {
        ref var frame = ref CollectionsMarshal.GetValueRefOrAddDefault(frames, (name, role == FrameRole.Joint), out var exists);
        if (!exists)
        {
            // Frames have much the same number of rows, so the last one's count saves growing the list.
            var rows = Math.Min(MostRowsReserved, Frames.LastOrDefault()?.Rows.Count * 9 / 8 ?? 0);
            Frames.Add(frame = new Frame(name, role, firstRow) { Rows = new(rows) });
            Limits.CheckMembers(Frames.Count, firstRow);
        }

        return frame!;
    }

    /// <summary>By storey and label, or by unique name, unless the other contradicts it.</summary>
    public Assignment? FindAssignment(FrameName name) =>
        assignments.GetValueOrDefault((name.Storey, name.Label)) is { } labelled && !name.Contradicts(labelled.Name) ? labelled
        : assignments.GetValueOrDefault(("", name.UniqueName)) is { } unique && !name.Contradicts(unique.Name) ? unique
        : null;

    public Assignment AssignmentOf(FrameName name)
    {
        if (FindAssignment(name) is not { } assignment)
        {
            Assignments.Add(assignment = new Assignment(name));
        }

        foreach (var key in (ReadOnlySpan<(string, string Name)>)[(name.Storey, name.Label), ("", name.UniqueName)])
        {
            _ = key.Name.Length > 0 && assignments.TryAdd(key, assignment);
        }

        return assignment;
    }

    public Section SectionOf(string name) => CollectionsMarshal.GetValueRefOrAddDefault(sections, name, out _) ??= new Section(name);
}

/// <summary>What the tables assign to a frame.</summary>
internal sealed class Assignment(FrameName name)
{
    public FrameName Name => name;

    public Section? Section { get; set; }

    public double? Length { get; set; }

    public string? DesignType { get; set; }

    /// <summary>The joint at its I end, which is the foot of a column.</summary>
    public string? FirstJoint { get; set; }

    /// <summary>From global X to a column's depth, in radians.</summary>
    public double? Angle { get; set; }

    public Problem? Fault { get; set; }
}

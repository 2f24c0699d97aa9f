namespace Sariya.Files;

internal enum FrameRole
{
    /// <summary>SAP2000 has one table for all frames.</summary>
    Unknown,
    Beam,
    Column,
    Brace,
    Joint,
}

/// <summary>Each part is empty where the table lacks it.</summary>
internal readonly record struct FrameName(string Storey, string Label, string UniqueName)
{
    public string Short => Label.Length > 0 ? Label : UniqueName;

    public string Id(string prefix = "") => Storey.Length > 0 ? $"{Storey}/{prefix}{Short}" : prefix + Short;

    public bool Contradicts(FrameName other) =>
        Differ(UniqueName, other.UniqueName) || Differ(Label, other.Label) || Differ(Storey, other.Storey);

    private static bool Differ(string one, string other) => one.Length > 0 && other.Length > 0 && one != other;
}

/// <summary>A frame or a supported joint, with its rows of forces.</summary>
internal sealed class Frame(FrameName name, FrameRole table, Place place)
{
    public FrameName Name => name;

    public string Id { get; set; } = name.Id(table == FrameRole.Joint ? "F" : "");

    /// <summary>The kind of table that its rows came from.</summary>
    public FrameRole Table => table;

    /// <summary>Of its first row.</summary>
    public Place Place => place;

    public List<ForceRow> Rows { get; set; } = [];

    /// <summary>For a joint, that of the column that stands on it.</summary>
    public Assignment? Assignment { get; set; }

    public Section? Section => Assignment?.Section;

    /// <summary>The first of its cells that could not be read.</summary>
    public Problem? Fault { get; set; }

    public bool AnswersTo(string pattern) => Names.Matches(pattern, Id) || Names.Matches(pattern, name.Label)
        || Names.Matches(pattern, name.UniqueName) || Names.Matches(pattern, Section?.Name);
}

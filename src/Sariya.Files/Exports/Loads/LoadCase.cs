namespace Sariya.Files;

internal enum CaseKind
{
    Combination,

    /// <summary>A bare load case, such as Dead.</summary>
    Load,
    Mode,
}

/// <summary>A load case or combination, or one step of it.</summary>
/// <param name="family">Its name without the step.</param>
internal sealed class LoadCase(string name, string family, CaseKind kind, int order)
{
    private int tables;

    public string Name => name;

    public string Family => family;

    public CaseKind Kind => kind;

    /// <summary>Its place among the cases, as they were first met.</summary>
    public int Order => order;

    /// <summary>Whether its rows are needed.</summary>
    public bool IsKept { get; init; }

    /// <summary>Whether the project names it as dead load.</summary>
    public bool IsDead { get; init; }

    /// <summary>A response spectrum gives only sizes, which can have either sign.</summary>
    public bool IsSpectrum { get; init; }

    public bool IsEnvelope { get; set; }

    /// <summary>The compression summed over all rows of columns and joints, by which combinations and bare cases can be compared.</summary>
    public double Weight { get; private set; }

    public void Note(FrameRole table, Bound bound, double axial)
    {
        tables |= 1 << (int)table;
        IsEnvelope |= bound != Bound.None;
        Weight += table is FrameRole.Column or FrameRole.Joint ? bound == Bound.None ? axial : axial / 2 : 0;
    }

    public bool IsIn(FrameRole table) => (tables & (1 << (int)table)) != 0;

    public bool AnswersTo(string pattern) => Names.Matches(pattern, name) || Names.Matches(pattern, family);
}

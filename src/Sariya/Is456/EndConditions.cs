namespace Sariya;

/// <summary>How the two ends of a column are held: the rows of Table 28.</summary>
public enum EndConditions
{
    /// <summary>Both ends held in position and against rotation: 0.65 l.</summary>
    FixedFixed,

    /// <summary>Both ends held in position, one against rotation: 0.8 l.</summary>
    FixedPinned,

    /// <summary>Both ends held in position only: 1.0 l.</summary>
    PinnedPinned,

    /// <summary>One end fixed; the other sways but cannot rotate: 1.2 l.</summary>
    FixedGuided,

    /// <summary>One end fixed; the other sways and is partly held against rotation: 1.5 l.</summary>
    FixedPartial,

    /// <summary>One end pinned; the other sways but cannot rotate: 2.0 l.</summary>
    PinnedGuided,

    /// <summary>A cantilever: 2.0 l.</summary>
    FixedFree,
}

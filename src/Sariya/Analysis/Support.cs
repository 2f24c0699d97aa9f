namespace Sariya;

/// <summary>How a beam is held at the end of a span.</summary>
public enum Support
{
    /// <summary>Held against deflection and free to turn. A beam is continuous over such a support between two spans.</summary>
    [Spelling("simple", "pinned", "pin", "hinged", "roller", "continuous")]
    Simple,

    /// <summary>Held against deflection and rotation.</summary>
    [Spelling("fixed", "built-in")]
    Fixed,

    /// <summary>The tip of a cantilever or an overhang.</summary>
    Free,
}

/// <summary>Just to the left or just to the right of a section, where a point load or a cut-off makes the two differ.</summary>
internal enum Side
{
    Left,
    Right,
}

/// <summary>How a span is held, as 23.2.1 and C-3.1 tell spans apart.</summary>
internal enum SpanKind
{
    Cantilever,
    SimplySupported,
    OneEndContinuous,
    Continuous,
}

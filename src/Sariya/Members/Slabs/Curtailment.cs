namespace Sariya;

/// <summary>What happens to alternate bottom bars of a slab near its supports.</summary>
public enum Curtailment
{
    /// <summary>Every bar runs into both supports.</summary>
    None,

    /// <summary>Alternate bars stop short of both supports.</summary>
    [Spelling("cut", "curtailed")]
    Cut,

    /// <summary>Alternate bars are cranked up at discontinuous edges, and are the top steel there.</summary>
    [Spelling("cranked", "bent-up")]
    Cranked,
}

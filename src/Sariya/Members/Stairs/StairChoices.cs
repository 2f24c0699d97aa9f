namespace Sariya;

/// <summary>A stair's plan. It sets how many flights share a floor's height, and whether they share landings.</summary>
public enum StairLayout
{
    Straight,
    DogLegged,
    QuarterTurn,
    OpenWell,

    /// <summary>Treads that cantilever from a central post.</summary>
    Spiral,
}

/// <summary>The direction in which a flight carries its load.</summary>
public enum StairSpanning
{
    /// <summary>Along the flight, on to walls, beams or landings.</summary>
    [Spelling("longitudinal", "along")]
    Longitudinal,

    /// <summary>Across the flight, between two stringers or walls.</summary>
    [Spelling("transverse", "across")]
    Transverse,

    /// <summary>Across the flight, from one side.</summary>
    Cantilever,
}

/// <summary>How a flight is made.</summary>
public enum StairSteps
{
    /// <summary>Solid steps on a sloping slab.</summary>
    [Spelling("waist-slab", "waist")]
    WaistSlab,

    /// <summary>A folded slab, with a stepped soffit.</summary>
    TreadRiser,

    /// <summary>Separate treads, with open risers.</summary>
    Treads,
}

/// <summary>The landings of a flight that another span crosses at right angles (33.2).</summary>
public enum SharedLandings
{
    None,
    Bottom,
    Top,
    Both,
}

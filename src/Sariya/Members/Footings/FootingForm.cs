namespace Sariya;

public enum FootingForm
{
    /// <summary>A pad under one column or pedestal.</summary>
    [Spelling("isolated", "pad")]
    Isolated,

    /// <summary>Under a wall. Its loads are those on one metre of the wall.</summary>
    [Spelling("strip", "wall")]
    Strip,

    /// <summary>One rectangular slab under two columns.</summary>
    Combined,

    /// <summary>A pad at a boundary, held level by a beam to the pad of a second column.</summary>
    Strap,

    PileCap,
}

/// <summary>The shape of a footing's top.</summary>
public enum FootingProfile
{
    [Spelling("uniform", "flat")]
    Uniform,

    [Spelling("sloped", "trapezoidal")]
    Sloped,

    Stepped,
}

/// <summary>The checks that a load case takes part in.</summary>
public enum FootingChecks
{
    All,

    /// <summary>Bearing pressure, contact, stability and pile loads.</summary>
    Soil,

    /// <summary>Bending, shear, anchorage and the column's base.</summary>
    Structure,
}

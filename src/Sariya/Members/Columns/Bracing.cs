namespace Sariya;

/// <summary>Whether walls or bracing stop a column's storey from swaying (note 1 to 39.7.1).</summary>
public enum Bracing
{
    [Spelling("braced", "non-sway", "no-sway")]
    Braced,

    [Spelling("unbraced", "sway")]
    Unbraced,

    /// <summary>Braced in the plane of <see cref="Column.MomentX"/> only.</summary>
    BracedX,

    /// <summary>Braced in the plane of <see cref="Column.MomentY"/> only.</summary>
    BracedY,
}

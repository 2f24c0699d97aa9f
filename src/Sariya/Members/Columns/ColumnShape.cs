namespace Sariya;

/// <summary>The outline of a column's cross-section.</summary>
public enum ColumnShape
{
    [Spelling("rectangular", "rectangle", "square")]
    Rectangular,

    [Spelling("circular", "circle", "round")]
    Circular,
}

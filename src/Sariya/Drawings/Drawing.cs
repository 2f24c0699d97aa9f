namespace Sariya;

/// <summary>A view built once, at full size in mm, and written as SVG, PDF or DXF.</summary>
internal sealed class Drawing(string title)
{
    public string Title { get; } = title;
}

namespace Sariya;

/// <summary>The room that a drawing may take, in mm of paper, labels included.</summary>
internal readonly record struct Paper(double Width, double Height)
{
    /// <summary>A figure on an A4 calculation sheet.</summary>
    public static Paper Sheet { get; } = new(175, 120);

    /// <summary>A view on an A3 drawing.</summary>
    public static Paper A3 { get; } = new(380, 230);
}

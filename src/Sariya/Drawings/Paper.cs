namespace Sariya;

/// <summary>The room that a drawing may take, in mm of paper, labels included.</summary>
/// <param name="FinestScale">Nothing is drawn larger than one to this, however small it is.</param>
internal readonly record struct Paper(double Width, double Height, int FinestScale = 5)
{
    /// <summary>A figure on an A4 calculation sheet.</summary>
    public static Paper Sheet { get; } = new(175, 120);

    /// <summary>A view on an A3 drawing.</summary>
    public static Paper A3 { get; } = new(380, 220, FinestScale: 10);

    public bool Holds(Box box, double scale) => box.Width / scale <= Width + 1e-6 && box.Height / scale <= Height + 1e-6;
}

namespace Sariya;

/// <summary>A column's outline and what sets its bars in from the faces.</summary>
/// <param name="CentreCover">From a face to the centres of its bars, where that is stated.</param>
internal readonly record struct ColumnCage(ColumnOutline Outline, double NominalCover, int Link, double? CentreCover)
{
    /// <summary>The tie that bars are taken to lie inside when none is given.</summary>
    public const int UsualLink = 8;

    public static ColumnCage Of(Column column, ColumnOutline outline, int link) =>
        new(outline, column.NominalCover, link, column.BarCentreCover);

    /// <summary>From a face to the centre of a bar.</summary>
    public double Inset(double bar) => CentreCover ?? NominalCover + Link + bar / 2;

    /// <summary>The cover that the links really have.</summary>
    public double Cover(double largestBar) => CentreCover is { } centre ? centre - largestBar / 2 - Link : NominalCover;

    /// <summary>The cover that 26.4.2.1 is applied to. Books that state the bars' centres measure it to the bars, not to the ties.</summary>
    public double CoverToBars(double largestBar) => Cover(largestBar) + (CentreCover is null ? 0 : Link);

    /// <summary>Between the centres of the corner bars on a face, or across a ring.</summary>
    public double Span(double side, double cornerBar) => side - 2 * Inset(cornerBar);

    public bool HasRoomFor(double largestBar) => Span(Outline.LeastSide, largestBar) > 0;

    /// <summary>Anticlockwise round the section: from the bottom left corner, or from the top of a ring.</summary>
    public BarPosition[] Place(BarPattern pattern) => Outline.IsCircular ? PlaceInRing(pattern) : PlaceOnFaces(pattern);

    private BarPosition[] PlaceInRing(BarPattern pattern)
    {
        var bars = new BarPosition[pattern.Count];
        for (var i = 0; i < bars.Length; i++)
        {
            var diameter = i % 2 == 0 ? pattern.Largest : pattern.Smallest;
            var (radius, (sin, cos)) = (Span(Outline.Width, diameter) / 2, double.SinCosPi(2.0 * i / bars.Length));
            bars[i] = new BarPosition(0 - radius * sin, 0 + radius * cos, diameter);
        }

        return bars;
    }

    private BarPosition[] PlaceOnFaces(BarPattern pattern)
    {
        var (across, down) = pattern.Faces()!.Value;
        var (width, depth) = (Span(Outline.Width, across[0]), Span(Outline.Depth, across[0]));
        var bars = new BarPosition[pattern.Count];
        var half = bars.Length / 2;
        for (var i = 0; i < half; i++)
        {
            var up = i - (across.Length - 1);
            var (x, y, diameter) = bars[i] = up < 0
                ? new BarPosition(width * ((double)i / (across.Length - 1) - 0.5), -Span(Outline.Depth, across[i]) / 2, across[i])
                : new BarPosition(Span(Outline.Width, down[up]) / 2, depth * ((double)up / (down.Length - 1) - 0.5), down[up]);
            bars[half + i] = new BarPosition(0 - x, 0 - y, diameter);
        }

        return bars;
    }
}

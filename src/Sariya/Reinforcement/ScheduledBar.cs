namespace Sariya;

/// <summary>One line of a bar bending schedule.</summary>
/// <param name="Mark">Counts from 1 within the member. The drawings label the bar with it.</param>
/// <param name="Purpose">Such as "Bottom through bars".</param>
internal sealed record ScheduledBar(int Mark, string Purpose, int Count, int Diameter, Steel Steel, BarShape Shape)
{
    /// <summary>Cutting lengths go up to a multiple of this (IS 2502, 5.1.1).</summary>
    public const double LengthStep = 25;

    public double CuttingLength => Numbers.RoundUp(Shape.Length(Diameter, Steel), LengthStep);

    /// <summary>Of all the bars of this mark, in kg.</summary>
    public double Mass => Count * CuttingLength * BarSizes.Area(Diameter) * Steel.Density;
}

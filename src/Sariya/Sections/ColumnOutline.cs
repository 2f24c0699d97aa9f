namespace Sariya;

/// <summary>A force, positive in compression, and its moment about the centre of the section.</summary>
internal readonly record struct Resultant(double Axial, double Moment);

/// <summary>The strains across a section at collapse, positive in compression (38.1, 39.1).</summary>
/// <param name="Top">At the most compressed fibre.</param>
/// <param name="Slope">How much the strain falls in each mm of depth.</param>
internal readonly record struct StrainProfile(double Top, double Slope)
{
    /// <summary>Infinite under uniform compression.</summary>
    public double NeutralAxis => Top / Slope;

    /// <summary>The profile at a stage from 0 (pure tension) through 1 (neutral axis at the far face) to 2 (uniform compression).</summary>
    public static StrainProfile AtStage(double stage, double depth)
    {
        var far = (stage - 1) * StressStrain.PeakStrain;
        var top = StressStrain.UltimateStrain - 0.75 * Math.Max(0, far);
        return new StrainProfile(top, stage <= 1 ? top / (stage * depth) : Math.Max(0, top - far) / depth);
    }

    public double At(double belowTop) => Top - Slope * belowTop;
}

/// <summary>The concrete of a column's cross-section: a rectangle, or a circle whose width and depth are its diameter.</summary>
internal readonly record struct ColumnOutline(double Width, double Depth, bool IsCircular = false)
{
    /// <summary>At collapse the strain is 0.002 at this share of the compressed depth, wherever the neutral axis is.</summary>
    private const double PlateauShare = 1 - StressStrain.PeakStrain / StressStrain.UltimateStrain;

    public double Area => IsCircular ? Math.PI * Width * Width / 4 : Width * Depth;

    public double Perimeter => IsCircular ? Math.PI * Width : 2 * (Width + Depth);

    public double LeastSide => Math.Min(Width, Depth);

    public double GreatestSide => Math.Max(Width, Depth);

    public ColumnOutline Turned => new(Depth, Width, IsCircular);

    public static ColumnOutline Circle(double diameter) => new(diameter, diameter, IsCircular: true);

    /// <summary>The stress block of Fig. 21 over the gross section, integrated exactly, for a peak stress of one.</summary>
    public Resultant StressBlock(StrainProfile strain)
    {
        // Below the plateau the stress falls short of the peak by (fall × distance from the plateau)².
        var compressed = Math.Min(Depth, strain.NeutralAxis);
        var (plateau, fall) = (PlateauShare * compressed, strain.Slope / StressStrain.PeakStrain);
        return IsCircular ? OverCircle(compressed, plateau, fall) : OverRectangle(compressed, plateau, fall);
    }

    public override string ToString() => IsCircular ? $"{Numbers.Format(Width)} dia" : $"{Numbers.Format(Width)} x {Numbers.Format(Depth)}";

    /// <summary>The area of the part of a unit circle above <paramref name="y"/>, and its first three moments about the centre.</summary>
    private static (double Area, double First, double Second, double Third) Segment(double y)
    {
        var squared = Math.Max(0, (1 - y) * (1 + y));
        var halfChord = Math.Sqrt(squared);
        var (area, first) = (Math.Atan2(halfChord, y) - y * halfChord, 2 * squared * halfChord / 3);
        return (area, first, (area + 3 * y * first) / 4, first * (1 - 0.6 * squared));
    }

    private Resultant OverRectangle(double compressed, double plateau, double fall)
    {
        var parabola = compressed - plateau;
        var shortfall = fall * fall * parabola * parabola * parabola / 3;
        var moment = compressed * (Depth - compressed) / 2 - shortfall * (Depth / 2 - plateau - 0.75 * parabola);
        return new Resultant(Width * (compressed - shortfall), Width * moment);
    }

    private Resultant OverCircle(double compressed, double plateau, double fall)
    {
        var radius = Depth / 2;
        var (level, rate) = (1 - plateau / radius, fall * fall * radius * radius);
        var (all, flat) = (Segment(1 - compressed / radius), Segment(level));
        var (area, first, second, third) = (all.Area - flat.Area, all.First - flat.First, all.Second - flat.Second, all.Third - flat.Third);
        var force = all.Area - rate * (level * level * area - 2 * level * first + second);
        var moment = all.First - rate * (level * level * first - 2 * level * second + third);
        return new Resultant(force * radius * radius, moment * radius * radius * radius);
    }
}

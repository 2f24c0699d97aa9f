namespace Sariya;

/// <summary>The standard groups of two to six piles, whose centroid is under the column.</summary>
internal static class PileGroup
{
    /// <summary>The usual reach of a cap beyond its piles.</summary>
    public const double Overhang = 150;

    public static Point[] Of(int count, double spacing)
    {
        var (half, diagonal, third) = (spacing / 2, spacing / Math.Sqrt(2), spacing / Math.Sqrt(12));
        return count switch
        {
            2 => [new(-half, 0), new(half, 0)],
            3 => [new(-third, -half), new(-third, half), new(2 * third, 0)],
            4 => Box.Centred(spacing, spacing).Corners,
            5 => [.. Box.Centred(2 * diagonal, 2 * diagonal).Corners, default],
            _ => [.. Box.Centred(2 * spacing, spacing).Corners, new(0, -half), new(0, half)],
        };
    }

    /// <summary>The total load on the piles, and its moments about their centroid.</summary>
    public static (double Load, Point Moment) Resultant(Pad cap, ColumnForces column, double weight) =>
        (column.Load + weight, column.MomentBelow(cap.Depth) + cap.Plan.Centre * weight);

    /// <summary>A pile's share of the load under a rigid cap.</summary>
    public static Term Reaction(Working working, Pad cap, Point pile, (double Load, Point Moment) resultant)
    {
        var reaction = working.Name("N", "Load on the piles", resultant.Load, Unit.KiloNewton) / cap.Piles.Length;
        foreach (var axis in PlanAxes.Both)
        {
            if (pile.Along(axis) != 0 && resultant.Moment.Along(axis) != 0)
            {
                var squares = cap.Piles.Sum(other => other.Along(axis) * other.Along(axis));
                reaction += working.Name(axis.Either("M_x", "M_y"), "Moment on the piles", resultant.Moment.Along(axis), Unit.KiloNewtonMetre)
                    * working.Name(axis.Either("x", "y"), "Distance of the pile from the column's centre", pile.Along(axis), Unit.Metre)
                    / working.Name(axis.Either("S_xx", "S_yy"), "Sum of the squares of those distances", squares, Unit.SquareMetre);
            }
        }

        return reaction;
    }
}

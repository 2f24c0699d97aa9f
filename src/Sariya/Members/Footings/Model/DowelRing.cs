namespace Sariya;

/// <summary>Dowels set round a column inside its ties: in the corners, then in pairs on opposite faces.</summary>
internal readonly record struct DowelRing(Stem Stem, int Count, int Diameter)
{
    public const int Tie = 8;

    /// <summary>The level leg on which a dowel stands.</summary>
    public const double Foot = 300;

    private const double ColumnCover = 40;

    /// <summary>Through the centres of the bars.</summary>
    public Box Outline =>
        Stem.Outline.Grow(-Math.Min(ColumnCover + Tie + Diameter / 2.0, 0.4 * Math.Min(Stem.Outline.Width, Stem.Outline.Height)));

    /// <summary>The least clear distance between neighbours.</summary>
    public double Gap => -Diameter + (Stem.IsRound
        ? Outline.Width * Math.Sin(Math.PI / Math.Max(2, Count))
        : Math.Min(Outline.Width / Spaces(PlanAxis.Length), Outline.Height / Spaces(PlanAxis.Width)));

    /// <summary>The bars' mean distance from an axis of the column, in the direction in which that is the least share of its side.</summary>
    public double LeverRatio =>
        Stem.IsRound ? Outline.Width / Stem.Outline.Width / 4 : Math.Min(Lever(PlanAxis.Length), Lever(PlanAxis.Width));

    public IEnumerable<Point> Positions()
    {
        var (ring, count) = (this, Count);
        return Stem.IsRound
            ? Enumerable.Range(0, count).Select(i => ring.Stem.Centre + Point.Polar(ring.Outline.Width / 2, 2 * Math.PI * i / count))
            : Outline.Corners.SelectMany((corner, i) => Enumerable.Range(0, ring.Spaces((PlanAxis)(i % 2)))
                .Select(k => corner + (ring.Outline.Corners[(i + 1) % 4] - corner) * ((double)k / ring.Spaces((PlanAxis)(i % 2)))))
                    .Take(count);
    }

    /// <summary>The spaces between bars along one face, shared between the faces so that the closest is as wide as can be.</summary>
    private int Spaces(PlanAxis axis)
    {
        var (both, outline) = (Math.Max(2, (Count + 1) / 2), Outline);
        var fewer = Math.Clamp((int)(both * outline.Width / (outline.Width + outline.Height)), 1, both - 1);
        var along = fewer < both - 1 && outline.Width / (fewer + 1) > outline.Height / (both - fewer) ? fewer + 1 : fewer;
        return axis.Either(along, both - along);
    }

    private double Lever(PlanAxis axis)
    {
        var (along, across) = (Spaces(axis), Spaces(axis.Other()));
        var sum = across + 1.0;
        for (var i = 1; i < along; i++)
        {
            sum += Math.Abs(2.0 * i / along - 1);
        }

        return sum / (along + across) * Outline.Size(axis) / 2 / Stem.Outline.Size(axis);
    }
}

namespace Sariya;

/// <summary>A column's bars and how many lie on each face, corners included. A ring of bars has no faces.</summary>
internal sealed record BarPattern(Bars Bars, int Count, int AlongWidth = 0, int AlongDepth = 0)
{
    /// <summary>For an area alone, that of equal bars which make it.</summary>
    public double Largest => Bars.IsAreaOnly ? Math.Sqrt(Bars.Area / Count / BarSizes.Area(1)) : Bars.Largest;

    public double Smallest => Bars.IsAreaOnly ? Largest : Bars.Smallest;

    public static BarPattern OnFaces(Bars bars, int alongWidth, int alongDepth) =>
        new(bars, 2 * (alongWidth + alongDepth) - 4, alongWidth, alongDepth);

    /// <summary>Largest first.</summary>
    public static IReadOnlyList<BarSet> BySize(Bars bars) => bars.Layers switch
    {
        [{ Sets: [_] sets }] => sets,
        [{ Sets: [var first, var second] sets }] when first.Diameter > second.Diameter => sets,
        _ => [.. bars.Sets.GroupBy(set => set.Diameter, (diameter, sets) => new BarSet(sets.Sum(set => set.Count), diameter))
            .OrderByDescending(set => set.Diameter)],
    };

    /// <summary>The ways in which given bars can lie in a column, the most evenly spaced first.</summary>
    public static IEnumerable<BarPattern> ForGiven(Column column, ColumnOutline outline, Bars bars) =>
        bars.IsAreaOnly ? [Sparest(column, outline, bars)]
        : outline.IsCircular ? [new(bars, bars.Count)]
        : Arrangements(column, bars).OrderBy(pattern =>
            Math.Max(RoughSpan(column, outline.Width) / (pattern.AlongWidth - 1), RoughSpan(column, outline.Depth) / (pattern.AlongDepth - 1)));

    /// <summary>The numbers of bars that the column states, or else the fewest that are close enough.</summary>
    public static BarPattern Sparest(Column column, ColumnOutline outline, Bars bars) => outline.IsCircular
        ? new(bars, Math.Max(ColumnDetailing.FewestBars(isCircular: true), Gaps(Math.PI * RoughSpan(column, outline.Width))))
        : OnFaces(bars, column.BarsAlongWidth ?? Gaps(RoughSpan(column, outline.Width)) + 1,
            column.BarsAlongDepth ?? Gaps(RoughSpan(column, outline.Depth)) + 1);

    /// <summary>The symmetrical arrangements of counted bars that agree with what a rectangular column states.</summary>
    public static IEnumerable<BarPattern> Arrangements(Column column, Bars bars) =>
        from alongWidth in Enumerable.Range(2, Math.Max(0, bars.Count / 2 - 1))
        let alongDepth = bars.Count / 2 + 2 - alongWidth
        where alongWidth == (column.BarsAlongWidth ?? alongWidth) && alongDepth == (column.BarsAlongDepth ?? alongDepth)
        where !(column.LegsAlongWidth > alongWidth || column.LegsAlongDepth > alongDepth)
        let pattern = OnFaces(bars, alongWidth, alongDepth)
        where pattern.Faces() is not null
        select pattern;

    /// <summary>The fewest gaps into which a length divides with its bars close enough.</summary>
    public static int Gaps(double length) => Math.Max(1, (int)Numbers.RoundUp(length / ColumnDetailing.GreatestBarSpacing, 1));

    /// <summary>The diameters along each face: the largest in the corners, then next to them. Null if they cannot be symmetrical.</summary>
    public (double[] AlongWidth, double[] AlongDepth)? Faces()
    {
        var (across, down) = (new double[AlongWidth], new double[AlongDepth]);
        if (Largest == Smallest)
        {
            Array.Fill(across, Largest);
            Array.Fill(down, Largest);
            return (across, down);
        }

        foreach (var (count, diameter) in BySize(Bars))
        {
            // Symmetry takes bars in fours, or in twos at the middles of faces.
            var left = count;
            foreach (var group in (ReadOnlySpan<int>)[4, 2])
            {
                for (var i = 0; 2 * i < Math.Max(AlongWidth, AlongDepth); i++)
                {
                    left -= left >= group && Fill(across, i, group, diameter) ? group : 0;
                    left -= left >= group && i > 0 && Fill(down, i, group, diameter) ? group : 0;
                }
            }

            if (left > 0)
            {
                return null;
            }
        }

        down[0] = down[^1] = across[0];
        return (across, down);
    }

    public override int GetHashCode() => HashCode.Combine(Bars.Area, AlongWidth, AlongDepth);

    /// <summary>Between the corner bars, before their size is known.</summary>
    private static double RoughSpan(Column column, double side) =>
        ColumnCage.Of(column, default, column.Links?.Diameter ?? ColumnCage.UsualLink).Span(side, ColumnDetailing.SmallestBar);

    private static bool Fill(double[] face, int index, int group, double diameter)
    {
        var mirror = face.Length - 1 - index;
        if (index > mirror || face[index] > 0 || group != (index == mirror ? 2 : 4))
        {
            return false;
        }

        face[index] = face[mirror] = diameter;
        return true;
    }
}

namespace Sariya;

/// <summary>Clear distances between bars (26.3).</summary>
internal static class BarSpacing
{
    /// <summary>26.3.2(a).</summary>
    public static Term LeastGap(Term largestBar, Term aggregate) => Max(largestBar, aggregate + 5);

    /// <summary>
    /// Table 15. Grades above Fe 500 are not in it; its entries vary inversely with the grade, and theirs are found so.
    /// </summary>
    /// <param name="redistribution">The percentage by which the moment at the section was raised (positive) or lowered.</param>
    public static double GreatestGapInBeam(Steel steel, double redistribution = 0)
    {
        ReadOnlySpan<double> row = steel.Strength switch
        {
            250 => [215, 260, 300, 300, 300],
            415 => [125, 155, 180, 210, 235],
            _ => [105, 130, 150, 175, 195],
        };
        return Working.Off.LookUp("", "", redistribution, [-30, -15, 0, 15, 30], row, Unit.Millimetre, "")
            .Value * Math.Min(1, 500 / steel.Strength);
    }
}

namespace Sariya;

/// <summary>How a column's bars are joined to those of the storey above (26.2.5.1).</summary>
/// <param name="Kind">The stress that the laps are for, in words.</param>
/// <param name="Lengths">For each size of bar, largest first: nothing where it is too large to lap.</param>
internal sealed record ColumnLaps(string Kind, IReadOnlyList<(BarSet Bars, double Length)> Lengths)
{
    private const double Rounding = 25;

    private static readonly Omission Spirals = new("26.2.5.1(c)", "The spirals that must enclose laps in a member in tension");
    private static readonly Omission Unstaggered = new("26.2.5",
        "Closer ties or a longer lap, if over half of the bars are lapped at one level");
    private static readonly Omission Cranks = new("26.5.3.3", "The slope of bars that are cranked at a splice, and the ties at their bends");

    public static ColumnLaps Find(Working working, ColumnFrame frame, ColumnSection section)
    {
        var (isPulled, isBent) = (frame.Cases.LeastAxial < 0, MayCrack(frame));
        var kind = isPulled ? "direct tension" : isBent ? "flexural tension" : "compression";
        var sets = BarPattern.BySize(section.Pattern.Bars);
        if (sets.Count > 0)
        {
            working.Heading("Laps");
            working.NotChecked(Unstaggered);
            working.NotChecked(Cranks);
        }

        if (isPulled)
        {
            working.NotChecked(Spirals);
        }

        return new ColumnLaps(kind, [.. sets.Select(set => (set, set.Diameter > Bond.LargestLappedBar ? Couple() : Lap(set.Diameter)))]);

        double Couple()
        {
            working.Warn("Bars over 32 mm may not be lapped (26.2.5.1 a). Join them with couplers.");
            return 0;
        }

        double Lap(int diameter)
        {
            var development = Bond.DevelopmentLength(working, frame.Basis, diameter, inCompression: !isPulled && !isBent);
            var bar = working.Name("phi", "Diameter of bar", diameter, Unit.Millimetre);
            var lap = isPulled
                ? Bond.DirectTensionLap(development, bar)
                : isBent ? Bond.FlexuralLap(development, bar) : Bond.CompressionLap(development, bar);
            if ((isPulled || isBent) && LapFactor(section, diameter) is > 1 and var factor)
            {
                working.Note("Add 40 % for a corner cover under 2 $phi$, or for laps under 75 mm or 6 $phi$ apart.", "26.2.5.1(c)");
                lap = factor * lap;
            }

            var length = working.Step("L_lap",
                working.IsRecording ? $"Lap of {diameter} mm bars in {kind}" : "", lap, Unit.Millimetre, "26.2.5.1");
            working.Report("lap_length", length, Unit.Millimetre);
            return Numbers.RoundUp(length.Value, Rounding);
        }
    }

    /// <summary>26.2.5.1(c)(2), for bars in tension. All the bars are lapped at one level, one behind the other.</summary>
    private static double LapFactor(ColumnSection section, int diameter) =>
        Bond.LapFactor(isTop: false, isAtCorner: !section.Outline.IsCircular, section.Cover + section.Cage.Link, section.NarrowestGap, diameter);

    /// <summary>Whether the column is slender, or any load lies outside the kern of its section.</summary>
    private static bool MayCrack(ColumnFrame frame)
    {
        var outline = frame.Outline;
        for (var i = 0; i < frame.Cases.Count; i++)
        {
            if (IsOutside(frame.Cases[i].Top) || IsOutside(frame.Cases[i].Bottom))
            {
                return true;
            }
        }

        return frame.IsSlender;

        bool IsOutside(SectionForces end) => end.Axial < (outline.IsCircular
            ? 8 * double.Hypot(end.MomentX, end.MomentY) / outline.Depth
            : 6 * (Math.Abs(end.MomentX) / outline.Depth + Math.Abs(end.MomentY) / outline.Width));
    }
}

namespace Sariya;

/// <summary>The one checker of columns.</summary>
internal static class ColumnChecker
{
    private const Unit Length = Unit.Millimetre;
    private const Unit Area = Unit.SquareMillimetre;

    /// <summary>A section longer than this many thicknesses is commonly taken as a wall.</summary>
    private const double WallProportion = 4;

    private static readonly Rule Slender = new("Slenderness limit", CheckKind.Detailing, Unit.Metre,
        "Enlarge the section or brace the column.");
    private static readonly Rule Cantilever = Slender with { Name = "Slenderness limit with a free end" };
    private static readonly Rule Stocky = new("Length of a pedestal", CheckKind.Detailing, Unit.Metre,
        "It is a column: remove pedestal, or enlarge the section.");
    private static readonly Rule LeastSteel = new("Minimum steel", CheckKind.Detailing, Area, "Use more or larger bars.");
    private static readonly Rule MostSteel = new("Maximum steel", CheckKind.Detailing, Area, "Enlarge the section and use less steel.");
    private static readonly Rule Count = new("Number of bars", CheckKind.Detailing, Unit.None, "Use more bars.");
    private static readonly Rule Size = new("Diameter of bars", CheckKind.Detailing, Length, "Use bars of 12 mm or more.");
    private static readonly Rule Spacing = new("Spacing of bars", CheckKind.Detailing, Length, "Use more bars.");
    private static readonly Rule Gap = new("Clear distance between bars", CheckKind.Detailing, Length,
        "Use fewer, larger bars, or enlarge the section.");
    private static readonly Rule Cover = new("Cover to column bars", CheckKind.Detailing, Length, "Increase the cover.");
    private static readonly Rule StatedCover = new("Cover stated", CheckKind.Detailing, Length,
        "Increase bar_centre_cover, or use smaller bars.");
    private static readonly Omission Wall = new("32",
        "The rules for walls: the section is over four times as long as it is thick, and is checked only as a column");
    private static readonly Omission AreaOnly = new("26.5.3.1",
        "The number, size and spacing of the bars, which are given as an area, and the cover and ties that their real size needs");
    private static readonly Omission Cracking = new("43.2",
        "Cracking, where the axial load is under 0.2 fck Ac and the column acts as a beam or a tie");
    private static readonly Omission Joints = new("26.2", "Anchorage of the bars in the members above and below");

    public static Detail? Verify(Working working, Column column)
    {
        var (outline, bars) = (column.Outline!.Value, column.Bars!);
        var cage = ColumnCage.Of(column, outline, column.Links?.Diameter ?? ColumnCage.UsualLink);
        var pattern = (column.BarsAlongWidth, column.BarsAlongDepth) is ({ } across, { } down)
            ? BarPattern.OnFaces(bars, across, down)
            : BarPattern.ForGiven(column, outline, bars).First();
        if (!cage.HasRoomFor(pattern.Largest))
        {
            working.Refuse(column.BarCentreCover is null ? "cover" : "bar_centre_cover",
                "This leaves no room for the bars. Enlarge the section.");
            return null;
        }

        if (column.LegsAlongWidth > pattern.AlongWidth || column.LegsAlongDepth > pattern.AlongDepth)
        {
            working.Refuse("bars", "There are more legs than bars on a face. Give bars_along_width and bars_along_depth.");
            return null;
        }

        working.Heading("Length and slenderness");
        var (frame, section) = (new ColumnFrame(working, column, outline, new ColumnCases(column)), ColumnSection.Of(column, cage, pattern));
        VerifyLength(working, frame);
        var steel = VerifyBars(working, frame, section);
        VerifyCover(working, frame, section);
        ColumnResistance.Of(frame, section, steel, ColumnLinks.Confines(working, frame, section)).Verify(working);
        VerifyShear(working, frame, section);
        ColumnLinks.Verify(working, frame, section);
        ListOmissions(working, frame);
        return new ColumnDetail(column, section, ColumnLaps.Find(working, frame, section));
    }

    private static void VerifyLength(Working working, ColumnFrame frame)
    {
        var (x, y) = (frame.X, frame.Y);
        working.Note(!frame.IsSlender ? "Both ratios are under 12, so the column is short."
            : x.IsSlender && y.IsSlender ? "Neither ratio is under 12, so the column is slender about both axes."
            : x.IsSlender ? "The column is slender about x only." : "The column is slender about y only.", "25.1.2");
        working.Check(Slender, frame.Length, Slenderness.GreatestLength(frame.LeastSide), "25.3.1");
        foreach (var (axis, other) in (ReadOnlySpan<(ColumnAxis, ColumnAxis)>)[(x, y), (y, x)])
        {
            if (axis.HasFreeEnd)
            {
                working.Check(Cantilever, frame.Length, Slenderness.GreatestCantilever(other.Side, axis.Side), "25.3.2", $"about {axis.Name}");
            }

            if (axis.HasDoubtfulLength)
            {
                working.Warn($"effective_length_{axis.Name} is under the least in Table 28: 0.65 of the unsupported length, or 1.2 if unbraced.");
            }

            if (axis.IsUnstated && other.EffectiveLength > frame.Length)
            {
                working.Warn($"The column sways about {other.Name}, but is taken not to about {axis.Name}. "
                    + $"If it does, give effective_length_{axis.Name} or end_conditions_{axis.Name}.");
            }

            working.Report(axis.IsX ? "effective_length_x" : "effective_length_y", axis.EffectiveLength, Unit.Metre);
            working.Report(axis.IsX ? "slenderness_x" : "slenderness_y", axis.Ratio, Unit.None);
            working.Report(axis.IsX ? "min_eccentricity_x" : "min_eccentricity_y", axis.LeastEccentricity, Length);
        }

        if (frame.Column.Pedestal)
        {
            working.Check(Stocky, frame.LongerEffectiveLength, Slenderness.GreatestPedestal(frame.LeastSide), "26.5.3.1(h)");
        }
    }

    /// <summary>Returns the area that strength may count.</summary>
    private static Term VerifyBars(Working working, ColumnFrame frame, ColumnSection section)
    {
        var (column, pattern) = (frame.Column, section.Pattern);
        working.Heading("Longitudinal bars");
        var area = working.Step("A_sc", "Area of bars", pattern.Bars.AreaFormula(working), Area);
        var percentage = working.Step("p", "Percentage of steel", 100 * area / frame.GrossArea, Unit.Percent);
        working.Report("asc_provided", area, Area);
        working.Report("steel_percentage", percentage, Unit.Percent);
        var (least, clause) = frame.LeastSteel(working);
        working.Check(LeastSteel, least, area, clause);
        working.Check(MostSteel, area, ColumnDetailing.GreatestSteel * frame.GrossArea, "26.5.3.1(a)");
        if (!Check.Holds(area.Value, ColumnDetailing.GreatestLappedSteel * frame.Outline.Area))
        {
            working.Warn("There is over 4 % of steel, so laps will be crowded (note to 26.5.3.1 a). Stagger them or use couplers.");
        }

        if (!frame.Outline.IsCircular)
        {
            WarnOfGuesses(working, column, pattern);
        }

        if (pattern.Bars.IsAreaOnly)
        {
            working.NotChecked(AreaOnly);
        }
        else
        {
            VerifyArrangement(working, column, section);
        }

        return section.CountsSteel ? area : working.Given("A_sc", "Steel counted in a pedestal that has under 0.8 %", 0, Area, "26.5.3.1(h)");
    }

    /// <summary>Strength depends on where given bars lie, so a reader must know what the input left open.</summary>
    private static void WarnOfGuesses(Working working, Column column, BarPattern pattern)
    {
        var isGuessed = pattern.Bars.IsAreaOnly
            ? column.BarsAlongWidth is null || column.BarsAlongDepth is null
            : (column.BarsAlongWidth ?? column.BarsAlongDepth) is null && pattern.Count > 4;
        if (isGuessed)
        {
            working.Warn($"The bars are taken as {pattern.AlongWidth} along the width and {pattern.AlongDepth} along the depth, corners included. "
                + "Give bars_along_width and bars_along_depth if they lie otherwise.");
        }

        if (pattern.Largest != pattern.Smallest && BarPattern.BySize(pattern.Bars) is not [{ Count: 4 }, _])
        {
            working.Warn("Bars of different sizes are placed symmetrically, with the larger towards the corners. Check this against the drawn section.");
        }
    }

    private static void VerifyArrangement(Working working, Column column, ColumnSection section)
    {
        var pattern = section.Pattern;
        working.Check(Count, ColumnDetailing.FewestBars(section.Outline.IsCircular), pattern.Count, "26.5.3.1(c)");
        working.Check(Size, ColumnDetailing.SmallestBar, pattern.Smallest, "26.5.3.1(d)");
        working.Check(Spacing, section.WidestSpacing, ColumnDetailing.GreatestBarSpacing, "26.5.3.1(g)");
        working.Check(Gap, BarSpacing.LeastGap(pattern.Largest, column.AggregateSize), section.NarrowestGap, "26.3.2");
    }

    private static void VerifyCover(Working working, ColumnFrame frame, ColumnSection section)
    {
        var (column, isCounted) = (frame.Column, !section.Pattern.Bars.IsAreaOnly);
        var cover = working.Given("c",
            column.BarCentreCover is null ? "Nominal cover" : "Cover that the bars leave to the ties", section.Cover, Length);
        var least = ColumnDetailing.LeastCover(frame.Outline.LeastSide, section.Pattern.Largest);

        // An area at a stated depth may be made of any bars, so it fails only if the smallest would.
        var bar = isCounted || column.BarCentreCover is null ? section.Pattern.Largest : ColumnDetailing.SmallestBar;
        working.Check(Cover, ColumnDetailing.LeastCover(frame.Outline.LeastSide, bar), section.Cage.CoverToBars(bar), "26.4.2.1");
        if (isCounted && column is { BarCentreCover: not null, Cover: { } stated })
        {
            working.Check(StatedCover, stated, cover, "26.4.1");
        }

        if (isCounted && column.BarCentreCover is not null && cover < least)
        {
            working.Warn($"With this bar_centre_cover the ties have {Length.Format(cover.Value)} of cover, less than the {Length.Format(least)} of 26.4.2.1.");
        }

        Durability.CheckCover(working, frame.Basis, column.Exposure, cover, isCounted ? section.Pattern.Largest : 0, section.Cage.Link);
        Durability.CheckFire(working, column.FireRating, FireClass.Column, cover, frame.LeastSide);
    }

    /// <summary>Cross-ties that are not stated carry no shear.</summary>
    private static void VerifyShear(Working working, ColumnFrame frame, ColumnSection section)
    {
        foreach (var isAlongDepth in frame.Outline.IsCircular ? [true] : (ReadOnlySpan<bool>)[true, false])
        {
            var shear = new ColumnShear(frame, section, isAlongDepth);
            if (shear.Acts)
            {
                shear.Verify(working, frame.Column.Links, (isAlongDepth ? frame.Column.LegsAlongWidth : frame.Column.LegsAlongDepth) ?? 2);
            }

            if (shear.Missing is { } omission)
            {
                working.NotChecked(omission);
            }
        }
    }

    private static void ListOmissions(Working working, ColumnFrame frame)
    {
        working.NotChecked(Joints);
        if (frame.Outline.GreatestSide > WallProportion * frame.Outline.LeastSide)
        {
            working.NotChecked(Wall);
            working.Warn("The section has the proportions of a wall. It is checked as a column, and clause 32 is not checked.");
        }

        var cases = frame.Cases;
        var lightest = cases.LeastAxial * frame.Basis.Either(1, Compression.LoadFactor);
        if (lightest < 0 || (cases.HasMoment && lightest < 0.2 * frame.Basis.Fck.Value * frame.Outline.Area))
        {
            working.NotChecked(Cracking);
        }
    }
}

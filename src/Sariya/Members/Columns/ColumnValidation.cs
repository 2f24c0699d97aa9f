namespace Sariya;

/// <summary>The inputs of a column that are missing or contradict each other.</summary>
internal static class ColumnValidation
{
    private const int MostBars = 4 * Column.MostOnFace - 4;

    public static void Validate(Column column, Mode mode, List<InputError> errors)
    {
        ValidateSection(column, mode, errors);
        ValidateLengths(column, isX: true, errors);
        ValidateLengths(column, isX: false, errors);
        errors.Require(!(column.Height < column.UnsupportedLength), "height", "This is less than the unsupported length.");

        var hasOthers = (column.MomentX ?? column.MomentY ?? column.ShearX ?? column.ShearY ?? column.Torsion ?? column.BottomMomentX
            ?? column.BottomMomentY) is not null;
        errors.Require(column.Axial is not null || (column.LoadCases.Count > 0 && !hasOthers), "axial",
            "Give the axial load, even if it is 0, or put all the forces in load_cases.");
        errors.Require(column.BottomMomentX is null
            || column.MomentX is not null, "moment_x", "Give the moment at the top as well as bottom_moment_x.");
        errors.Require(column.BottomMomentY is null
            || column.MomentY is not null, "moment_y", "Give the moment at the top as well as bottom_moment_y.");

        errors.Require(column.Ties is null || column.Helix is null, "helix", "Give either ties or a helix.");
        errors.Require(mode == Mode.Design || column.Links is not { Spacing: null }, column.Helix is null ? "ties" : "helix",
            "A check needs the pitch, as in 8 @ 150. Give it, or use design to find it.");
        if (column.Bars is { } bars)
        {
            ValidateBars(column, bars, errors);
            return;
        }

        errors.Require(mode == Mode.Design, "bars", "A check needs the bars. Give them, or use design to find them.");
        errors.Require(column.BarDiameters.Any(size => size >= ColumnDetailing.SmallestBar), "bar_diameters",
            "Column bars are at least 12 mm (26.5.3.1 d).");
        errors.Require((column.LegsAlongWidth ?? column.LegsAlongDepth) is null,
            column.LegsAlongWidth is null ? "legs_along_depth" : "legs_along_width",
            "The legs follow from the bars. Give the bars too, or remove this.");
    }

    private static void ValidateSection(Column column, Mode mode, List<InputError> errors)
    {
        const string NeedsSize = "A check needs the size of the section. Give it, or use design to find it.";
        if (!column.IsCircular)
        {
            errors.Require(mode == Mode.Design || column.Width is not null, "width", NeedsSize);
            errors.Require(mode == Mode.Design || column.Depth is not null, "depth", NeedsSize);
            return;
        }

        errors.Require(mode == Mode.Design || column.Diameter is not null || column.Width is not null, "diameter", NeedsSize);
        errors.Require((column.Width ?? column.Depth) is null && column.Shape != ColumnShape.Rectangular,
            column.Diameter is not null ? "diameter" : column.Helix is not null ? "helix" : "shape",
            "This is for a circular column, which has a diameter and no width or depth. Remove one or the other.");
        foreach (var (key, count) in (ReadOnlySpan<(string, int?)>)[("bars_along_width", column.BarsAlongWidth),
            ("bars_along_depth", column.BarsAlongDepth),
            ("legs_along_width", column.LegsAlongWidth), ("legs_along_depth", column.LegsAlongDepth)])
        {
            errors.Require(count is null, key, "A circular column has its bars evenly round a ring. Remove this.");
        }
    }

    private static void ValidateLengths(Column column, bool isX, List<InputError> errors)
    {
        var (length, ends, ratios, isBraced) = Restraint.Of(column, isX);
        var (lengthKey, endsKey, ratiosKey) = isX
            ? ("effective_length_x", "end_conditions_x", "stiffness_ratios_x")
            : ("effective_length_y", "end_conditions_y", "stiffness_ratios_y");
        var ways = (length is null ? 0 : 1) + (ends is null ? 0 : 1) + (ratios.Count == 0 ? 0 : 1);
        errors.Require(ways <= 1,
            length is null ? endsKey : lengthKey, "Give only one of the effective length, the end conditions and the stiffness ratios.");
        errors.Require(ways > 0 || isBraced != false, lengthKey,
            "An unbraced column's effective length exceeds its own. Give it, or the end conditions, or the stiffness ratios.");
        errors.Require(ends is not { } stated
            || isBraced != Slenderness.Sways(stated), endsKey, "These end conditions and the bracing disagree about sway.");
        errors.Require(ratios.Count is 0 or 2, ratiosKey, "Give two ratios, one for each end.");
        errors.Require(ratios.Count == 0
            || isBraced is not null, "bracing", "Say whether the column is braced or unbraced: Annex E has a chart for each.");
        errors.Require(isBraced != false
            || ratios is not [> 0.99, > 0.99], ratiosKey, "A column that can sway and is pinned at both ends is unstable.");
    }

    private static void ValidateBars(Column column, Bars bars, List<InputError> errors)
    {
        if (bars.Layers.Count > 1)
        {
            errors.Add(new("bars", "Column bars lie in one ring. Join sizes with +, as in 4-20 + 4-16."));
        }
        else if (bars.Count > MostBars)
        {
            errors.Add(new("bars", $"A column takes at most {MostBars} bars."));
        }
        else if (column.IsCircular)
        {
            errors.Require(bars.IsAreaOnly || bars.Count >= 3, "bars", "A circular column needs at least six bars (26.5.3.1 c).");
            errors.Require(BarPattern.BySize(bars) is var sets && (sets.Count < 2 || (sets.Count == 2 && sets[0].Count == sets[1].Count)),
                "bars", "A ring takes bars of one size, or of two sizes in equal numbers, which alternate.");
        }
        else if (!bars.IsAreaOnly && (bars.Count < 4 || bars.Count % 2 == 1))
        {
            errors.Add(new("bars", "A rectangular column needs an even number of bars, and at least four (26.5.3.1 c)."));
        }
        else if (!bars.IsAreaOnly && !BarPattern.Arrangements(column, bars).Any())
        {
            errors.Add(new("bars", (column.BarsAlongWidth ?? column.BarsAlongDepth) is null
                ? "These bars cannot be placed symmetrically. Use an even number of each size, with four of one size for the corners."
                : "These bars cannot be placed symmetrically in the numbers given for the faces, which make "
                    + "2 × (bars_along_width + bars_along_depth) − 4 bars with no more legs than bars."));
        }
    }
}

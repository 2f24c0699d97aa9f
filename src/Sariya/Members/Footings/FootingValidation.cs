namespace Sariya;

/// <summary>Finds inputs that are missing, that contradict each other, or that the footing's form would ignore.</summary>
internal static class FootingValidation
{
    private static readonly FootingLoadCase NoLoads = new();

    public static void Validate(Footing footing, Mode mode, List<InputError> errors)
    {
        RefuseUnused(footing, errors);
        RequireSupports(footing, errors);
        ValidateLoads(footing, errors);
        ValidateBars(footing, mode, errors);
        if (mode == Mode.Check)
        {
            RequireSizes(footing, errors);
        }

        if (errors.Count == 0)
        {
            ValidateDepths(footing, errors);
            ValidatePlan(footing, mode, errors);
        }
    }

    private static void RefuseUnused(Footing f, List<InputError> errors)
    {
        var (form, isShaped) = (f.RealForm, f.Profile != FootingProfile.Uniform);
        var isSingle = form is FootingForm.Isolated or FootingForm.Strip;
        Only(f.IsStrip, "a strip footing", ("wall_thickness", f.WallThickness), ("wall_load", f.WallLoad), ("masonry", f.Masonry ? f : null));
        Only(!f.IsStrip, "a footing under a column", ("column_depth", f.ColumnDepth), ("column_width", f.ColumnWidth),
            ("column_diameter", f.ColumnDiameter), ("dowels", f.Dowels), ("top_length", f.TopLength));
        Only(f.HasTwoColumns, "a combined or strap footing", ("column_spacing", f.ColumnSpacing), ("second_load", f.SecondLoad),
            ("second_column_depth", f.SecondColumnDepth), ("second_column_width", f.SecondColumnWidth),
            ("boundary_distance", f.BoundaryDistance), ("end_distance", f.EndDistance));
        Only(form == FootingForm.Strap, "form: strap", ("second_pad_size", f.SecondPadSize), ("strap_width", f.StrapWidth),
            ("strap_depth", f.StrapDepth), ("strap_top_bars", f.StrapTopBars), ("strap_bottom_bars", f.StrapBottomBars),
            ("strap_side_bars", f.StrapSideBars), ("strap_stirrups", f.StrapStirrups));
        Only(f.IsOnPiles, "a pile cap", ("piles", f.Piles), ("pile_diameter", f.PileDiameter), ("pile_spacing", f.PileSpacing));
        Only(isSingle, "an isolated or strip footing", ("plain", f.Plain ? f : null), ("profile", isShaped ? f : null));
        Only(isShaped, "a sloped or stepped profile", ("edge_depth", f.EdgeDepth), ("top_length", f.TopLength), ("top_width", f.TopWidth));
        Only(f.Profile == FootingProfile.Stepped, "profile: stepped", ("steps", f.Steps));
        Only(form is FootingForm.Isolated or FootingForm.Combined, "an isolated or combined footing", ("outer_bars", f.OuterBars));
        Only(!f.Plain, "a reinforced footing", ("profile", isShaped ? f : null), ("bars_along_length", f.BarsAlongLength),
            ("bars_along_width", f.BarsAlongWidth), ("outer_bars", f.OuterBars), ("top_bars_along_length", f.TopBarsAlongLength),
            ("top_bars_along_width", f.TopBarsAlongWidth), ("side_bars", f.SideBars), ("end_leg", f.EndLeg),
            ("effective_depth", f.EffectiveDepth));

        void Only(bool applies, string where, params ReadOnlySpan<(string Key, object? Value)> inputs)
        {
            foreach (var (key, value) in inputs)
            {
                if (!applies && value is not null)
                {
                    errors.Add(new(key, $"This is only for {where}. Remove it, or change the footing."));
                }
            }
        }
    }

    private static void RequireSupports(Footing f, List<InputError> errors)
    {
        const string Sides = "Give column_depth and column_width, or column_diameter.";
        var needsSides = !f.IsStrip && f.ColumnDiameter is null;
        errors.Require(!needsSides || f.ColumnDepth is not null, "column_depth", Sides);
        errors.Require(!needsSides || f.ColumnWidth is not null, "column_width", Sides);
        errors.Require(f.ColumnDiameter is null || (f.ColumnDepth ?? f.ColumnWidth) is null, "column_diameter", Sides);
        errors.Require(f.SecondColumnDepth is null == f.SecondColumnWidth is null, "second_column_width",
            "Give both sides of the second column.");
        errors.Require(!f.IsStrip || f.WallThickness is not null, "wall_thickness", "A strip footing needs the thickness of its wall.");
        errors.Require(!f.HasTwoColumns || f.ColumnSpacing is not null, "column_spacing", "Give the distance between the columns' centres.");
        errors.Require(f.IsOnPiles || f.BearingCapacity is not null, "bearing_capacity",
            "Give the safe pressure from the geotechnical report.");
        errors.Require(!f.IsOnPiles || f.PileDiameter is not null, "pile_diameter", "A pile cap needs the diameter of its piles.");
        errors.Require(!f.IsOnPiles || f.PileCapacity is not null, "pile_capacity", "Give a pile's safe load from the geotechnical report.");
        errors.Require(!(f.PileSpacing < 2 * f.PileDiameter), "pile_spacing", "Piles must be at least two diameters apart.");
    }

    private static void ValidateLoads(Footing f, List<InputError> errors)
    {
        var own = f.OwnLoads;
        errors.Require(own.HasLoad || (f.LoadCases.Count > 0 && own == NoLoads && f.SecondLoad is null),
            f.IsStrip ? "wall_load" : "service_load",
            "Give the load. With load_cases, either give it here too or move every force into the cases.");
        errors.Require(f.WallLoad is null || f.ServiceLoad is null, "wall_load", "Give either wall_load or service_load.");
        errors.Require(!f.HasTwoColumns || !own.HasLoad || f.SecondLoad is not null, "second_load", "Give the second column's service load.");
        ValidateForces(f, own, "", errors);
        for (var i = 0; i < f.LoadCases.Count; i++)
        {
            ValidateCase(f, f.LoadCases[i], $"load_cases[{i + 1}].", errors);
        }

        errors.Require(own.HasLoad || f.LoadCases.Count == 0 || (Serves(FootingChecks.Soil) && Serves(FootingChecks.Structure)), "load_cases",
            "Both the soil and the structure need a case. Add one, or remove checks from a case.");

        bool Serves(FootingChecks wanted) => f.LoadCases.Any(item => item.Checks == FootingChecks.All || item.Checks == wanted);
    }

    private static void ValidateCase(Footing f, FootingLoadCase item, string path, List<InputError> errors)
    {
        ValidateForces(f, item, path, errors);
        errors.Require(item.HasLoad, path + "service_load", "Give service_load or axial, even if it is 0.");
        errors.Require(item.LoadFactor is null or 1 || f.Method == DesignMethod.LimitState, path + "load_factor",
            "Working stress has no load factor. Give service values and remove this.");
        if (!f.HasTwoColumns)
        {
            errors.Require(item.Column == 1, path + "column", "This footing has only one column.");
            return;
        }

        var pair = f.LoadCases.Where(other => other.Name == item.Name).ToList();
        var isPaired = pair is [var one, var other] && one.Column != other.Column;
        errors.Require(isPaired, path + "name", "Each case needs two entries of one name: one with column: 1 and one with column: 2.");
        errors.Require(!isPaired || item.Column == 1
            || pair.DistinctBy(entry => (entry.LoadFactor, entry.BearingIncrease, entry.Checks)).Count() == 1,
            path + "load_factor", "Both entries of a case need the same load_factor, bearing_increase and checks.");
    }

    private static void ValidateForces(Footing f, FootingLoadCase item, string path, List<InputError> errors)
    {
        if (f.IsStrip
            && ((double?[])[item.ServiceMomentX, item.MomentX, item.ServiceShearX, item.ShearX]).Any(force => force is not (null or 0)))
        {
            errors.Add(new(path + "moment_x", "A strip bends over plan_width. Give the forces across the wall by the keys that end in _y."));
        }
    }

    private static void ValidateBars(Footing f, Mode mode, List<InputError> errors)
    {
        errors.Require(f.Dowels is null || (f.Dowels.Layers.Count == 1 && f.Dowels.Largest == f.Dowels.Smallest), "dowels",
            "Give the dowels by count and one diameter, such as 8-16.");
        foreach (var (key, bars) in (ReadOnlySpan<(string, Bars?)>)
            [("strap_top_bars", f.StrapTopBars), ("strap_bottom_bars", f.StrapBottomBars), ("strap_side_bars", f.StrapSideBars)])
        {
            errors.Require(bars is not { IsAreaOnly: true }, key, "Give the bars by count and diameter, such as 4-20.");
        }

        errors.Require(f.StrapSideBars is not { Layers.Count: > 1 }, "strap_side_bars", "Give the bars on one side face, such as 2-10.");
        foreach (var (key, bars) in (ReadOnlySpan<(string, SpacedBars?)>)
        [
            ("bars_along_length", f.BarsAlongLength), ("bars_along_width", f.BarsAlongWidth), ("outer_bars", f.OuterBars),
            ("top_bars_along_length", f.TopBarsAlongLength), ("top_bars_along_width", f.TopBarsAlongWidth), ("side_bars", f.SideBars),
        ])
        {
            errors.Require(mode == Mode.Design || bars is not { Spacing: null }, key, "A check needs the spacing, as in 12 @ 150.");
        }
    }

    private static void RequireSizes(Footing f, List<InputError> errors)
    {
        var (isShaped, isStrap) = (f.Profile != FootingProfile.Uniform, f.RealForm == FootingForm.Strap);
        foreach (var (key, isNeeded, size) in (ReadOnlySpan<(string, bool, double?)>)
        [
            ("plan_length", !f.IsStrip, f.PlanLength), ("plan_width", true, f.PlanWidth), ("depth", true, f.Depth),
            ("edge_depth", isShaped, f.EdgeDepth), ("top_length", isShaped && !f.IsStrip, f.TopLength), ("top_width", isShaped, f.TopWidth),
            ("end_distance", f.HasTwoColumns, f.EndDistance), ("piles", f.IsOnPiles, f.Piles), ("pile_spacing", f.IsOnPiles, f.PileSpacing),
            ("second_pad_size", isStrap, f.SecondPadSize), ("strap_width", isStrap, f.StrapWidth), ("strap_depth", isStrap, f.StrapDepth),
        ])
        {
            errors.Require(!isNeeded || size is not null, key, "A check needs this. Give it, or use design to find it.");
        }
    }

    private static void ValidateDepths(Footing f, List<InputError> errors)
    {
        const double RoomForBars = 40;
        var below = f.NominalCover + (f.IsOnPiles ? Pad.PileEmbedment : 0);
        errors.Require(!(f.EffectiveDepth >= f.Depth), "effective_depth", "This must be less than the overall depth.");
        errors.Require(!(f.EdgeDepth > f.Depth), "edge_depth", "This is more than the depth at the column.");
        errors.Require(f.Plain || !((f.EdgeDepth ?? f.Depth) < below + RoomForBars), f.EdgeDepth is null ? "depth" : "edge_depth",
            "The cover leaves no room for bars in this depth.");
        errors.Require(!(f.Depth - f.EffectiveDepth >= f.EdgeDepth), "effective_depth", "This puts the bars above the edge of the footing.");
    }

    private static void ValidatePlan(Footing f, Mode mode, List<InputError> errors)
    {
        const string TooSmall = "This is less than the column or wall that stands on it.";
        var stems = Stem.AllOn(f);
        var (first, last) = (stems[0].Outline, stems[^1].Outline);
        var isCombined = f.RealForm == FootingForm.Combined;
        var (before, widest) = (f.EndDistance ?? first.Right, Math.Max(first.Height, last.Height));
        errors.Require(f.IsStrip || !(f.PlanLength < before + (isCombined ? last : first).Right), "plan_length", TooSmall);
        errors.Require(!(f.PlanWidth < Math.Max(widest, f.StrapWidth ?? (isCombined || stems.Length == 1 ? 0 : 200))),
            "plan_width", TooSmall);
        errors.Require(!(f.SecondPadSize < Math.Max(last.Width, last.Height)), "second_pad_size", TooSmall);
        errors.Require(!(f.StrapWidth < widest), "strap_width", "The strap must be at least as wide as its columns.");
        errors.Require(!(f.TopLength < first.Width), "top_length", TooSmall);
        errors.Require(!(f.TopWidth < first.Height), "top_width", TooSmall);
        errors.Require(!(f.TopLength > f.PlanLength), "top_length", "This is more than plan_length.");
        errors.Require(!(f.TopWidth > f.PlanWidth), "top_width", "This is more than plan_width.");
        errors.Require(stems.Length == 1 || last.Left >= first.Right, "column_spacing", "The columns overlap.");
        errors.Require(!(f.EndDistance < first.Right), "end_distance", "The first column overhangs the end. Measure from its centre.");
        errors.Require(!(f.BoundaryDistance < first.Right), "boundary_distance",
            "The first column crosses the line. Measure from its centre.");
        var reach = f.PlanLength - (f.EndDistance ?? f.BoundaryDistance ?? before);
        errors.Require(isCombined || mode == Mode.Check || !(reach >= f.ColumnSpacing), "plan_length",
            "The first pad reaches the second column. Use form: combined.");
    }
}

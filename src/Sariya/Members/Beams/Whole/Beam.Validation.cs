namespace Sariya;

public sealed partial record Beam
{
    internal const int MostSpans = 30;

    /// <summary>Forgives a position that was rounded to the millimetre.</summary>
    private const double Slack = 1;

    internal IReadOnlyList<double> GivenSpans => Spans.Count > 0 ? Spans : ClearSpans;

    internal bool HasFactoredLoads => FactoredLoad is not null || PointLoads.Any(load => load.FactoredLoad is not null);

    private bool HasLoads => (DeadLoad ?? LiveLoad ?? FactoredLoad ?? WallHeight ?? DeadTorsion ?? LiveTorsion) is not null
        || PointLoads.Count + DistributedLoads.Count + Slabs.Count > 0;

    internal override void Validate(Mode mode, List<InputError> errors)
    {
        if (Spans is null || ClearSpans is null || Supports is null || SupportWidths is null
            || PointLoads is null || DistributedLoads is null || Slabs is null || Forces is null)
        {
            errors.Add(new("", "A list is null. Leave it out, or make it empty."));
            return;
        }

        ValidateCrossSection(Width, Depth, errors);
        errors.Require(Width is not null || mode == Mode.Design, "width", "A check needs the width. Give it, or use design to find it.");
        errors.Require(Depth is not null || mode == Mode.Design, "depth", "A check needs the overall depth. Give it, or use design to find it.");
        errors.Require(!(FlangeDepth >= EndDepth), "end_depth", "This must be more than the thickness of the flange.");
        errors.Require(!(Depth - EffectiveDepth >= EndDepth / 2), "end_depth", "This leaves no room for bars at the stated effective_depth.");
        errors.Require(SideFaceBars is null or { IsAreaOnly: false, Layers.Count: 1 }, "side_face_bars",
            "Give the bars on one side face by count and diameter, such as 2-10.");
        errors.Require(TopBars?.Runs.Any(run => run.IsBentUp) != true, "top_bars", "Give bent-up bars with bottom_bars.");
        ValidateSupports(errors);
        ValidateLoads(errors);
        if (errors.Count == 0)
        {
            ValidateAnalysis(errors);
            ValidatePositions(BeamLine.CentresOf(this), errors);
        }
    }

    private void ValidateSupports(List<InputError> errors)
    {
        var count = GivenSpans.Count;
        errors.Require(count is > 0 and <= MostSpans, "spans", "Give from 1 to 30 spans, such as [4, 6, 5]; or clear_spans with support_widths.");
        errors.Require(Spans.Count == 0 || ClearSpans.Count == 0, "clear_spans", "Give either spans or clear_spans.");
        errors.Require(ClearSpans.Count == 0 || SupportWidths.Count > 0, "support_widths",
            "Effective spans are found from clear_spans and these (22.2).");
        if (Supports.Count > 0 && Supports.Count != count + 1)
        {
            errors.Add(new("supports", $"List {count + 1} supports, one at each end of each span. The tip of a cantilever is \"free\"."));
        }
        else if (Supports.Count > 0)
        {
            errors.Require(Supports.Skip(1).SkipLast(1).All(support => support == Support.Simple), "supports",
                "Only the two ends can be fixed or free. The beam is continuous over a simple support between spans.");
            errors.Require(!ContinuousBeam.IsMechanism(Supports), "supports",
                "The beam is a mechanism: it can move without bending. It needs a fixed support, or two simple ones.");
        }

        var held = count + 1 - Supports.Count(support => support == Support.Free);
        errors.Require(SupportWidths.Count <= 1 || SupportWidths.Count == held, "support_widths",
            "Give one width for all the supports, or one for each. A free end has none.");
    }

    private void ValidateLoads(List<InputError> errors)
    {
        errors.Require(HasLoads || Forces.Count > 0, "live_load",
            "Give the loads on the beam, or its forces. For its own weight alone, write live_load: 0.");
        errors.Require(!HasLoads || Forces.Count == 0, "forces", "Give either loads or forces. Forces already include every load.");
        errors.Require(!HasFactoredLoads || Method == DesignMethod.LimitState, "factored_load",
            "Working stress takes service loads. Give dead_load and live_load.");
        errors.Require(WallHeight is not null || (WallThickness ?? WallUnitWeight) is null, "wall_height", "A wall needs its height.");
        errors.Require(WallHeight is null || WallThickness is not null, "wall_thickness", "A wall needs its thickness.");
        Each(PointLoads, "point_loads", errors, load => (load.DeadLoad ?? load.LiveLoad ?? load.FactoredLoad) is null
            ? "Give its dead_load, live_load or factored_load." : null);
        Each(DistributedLoads, "distributed_loads", errors, load =>
            (load.DeadLoad ?? load.LiveLoad) is null || (load.EndDeadLoad is not null && load.DeadLoad is null)
                || (load.EndLiveLoad is not null && load.LiveLoad is null)
                ? "Give its dead_load or live_load at its start; 0 for a triangle that rises." : null);
        Each(Slabs, "slabs", errors,
            slab => new[] { slab.TributaryWidth, slab.PanelWidth, slab.Projection }.Count(width => width is not null) != 1
            ? "Give one of tributary_width, panel_width and projection." : null);
    }

    private void ValidateAnalysis(List<InputError> errors)
    {
        if (Forces.Count > 0)
        {
            errors.Require(Spans.Count == 1, "spans",
                "Forces are given for one span, between the centres of its supports. Make each span a member.");
            errors.Require(EndDepth is null, "end_depth", "A beam with given forces must be of one depth.");
            errors.Require(Analysis == AnalysisMethod.Elastic && !(Redistribution > 0), "forces",
                "Given forces are used as they are. Remove analysis and redistribution.");
        }
        else if (Analysis == AnalysisMethod.Coefficients)
        {
            var objection = BeamCoefficients.Objection(GivenSpans)
                ?? (Redistribution > 0 ? "Moments from Table 12 may not be redistributed (22.5.1)."
                : EndDepth is not null ? "Tables 12 and 13 need a uniform section (22.5.1)."
                : Supports.Any(support => support != Support.Simple) ? "Tables 12 and 13 are for simple supports at both ends (22.5.1)."
                : HasFactoredLoads ? "Tables 12 and 13 need the dead and live loads apart."
                : PointLoads.Count + DistributedLoads.Count > 0 || Slabs.Any(slab => slab.PanelWidth is not null || slab.Span is not null)
                    ? "Tables 12 and 13 need a uniform load (22.5.1)."
                : null);
            errors.Require(objection is null, "analysis", objection + " Use analysis: elastic.");
        }

        errors.Require(!(Redistribution > MomentRedistribution.MostInWorkingStress) || Method == DesignMethod.LimitState, "redistribution",
            "Working stress allows 15 % at most (B-1.2).");
    }

    private void ValidatePositions(double[] centres, List<InputError> errors)
    {
        Each(PointLoads, "point_loads", errors, load => OffBeam(load.Span, load.At));
        Each(DistributedLoads, "distributed_loads", errors, load => OffBeam(load.Span, load.To ?? 0) ?? OffBeam(load.Span, load.From ?? 0)
            ?? ((load.From ?? 0) >= (load.To ?? LengthOf(load.Span)) ? "It must end to the right of where it starts." : null));
        Each(Slabs, "slabs", errors, slab => OffBeam(slab.Span, 0));
        Each(Forces, "forces", errors, force => OffBeam(null, force.At));

        double LengthOf(int? span) => span is { } number ? centres[number] - centres[number - 1] : centres[^1];

        string? OffBeam(int? span, double at) =>
            span >= centres.Length ? $"There is no span {span}: the beam has {centres.Length - 1}."
            : at > LengthOf(span) + Slack
                ? $"{Unit.Metre.Format(at)} is off the {(span is null ? "beam" : "span")}, which is {Unit.Metre.Format(LengthOf(span))} long."
            : null;
    }

    private static void Each<T>(IReadOnlyList<T> items, string key, List<InputError> errors, Func<T, string?> problem)
    {
        for (var i = 0; i < items.Count; i++)
        {
            if (problem(items[i]) is { } message)
            {
                errors.Add(new($"{key}[{i + 1}]", message));
            }
        }
    }
}

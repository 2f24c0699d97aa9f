namespace Sariya;

/// <summary>A solid slab: a one-way strip given by its <see cref="Spans"/>, or a panel supported on four sides.</summary>
[MemberKind("slab", "Slab", order: 3)]
public sealed partial record Slab : SlabMember, IHasExample
{
    private const int MostSpans = 20;

    [Input(Topic.Geometry, "Effective short span of a panel supported on four sides", Unit.Metre, Min = 0.5, Max = 12, Aliases = ["lx"])]
    public double? ShortSpan { get; init; }

    [Input(Topic.Geometry, "Effective long span of the panel", Unit.Metre, Min = 0.5, Max = 60, Aliases = ["ly"])]
    public double? LongSpan { get; init; }

    [Input(Topic.Geometry, "Long edges over which the panel is continuous", Max = 2, MattersWith = [nameof(ShortSpan)])]
    public int ContinuousLongEdges { get; init; }

    [Input(Topic.Geometry, "Short edges over which the panel is continuous", Max = 2, MattersWith = [nameof(ShortSpan)])]
    public int ContinuousShortEdges { get; init; }

    [Input(Topic.Geometry, "Effective spans of a one-way slab, from the left; in place of short_span and long_span", Unit.Metre,
        Min = 0.3, Max = 12, Aliases = ["span"])]
    public IReadOnlyList<double>? Spans { get; init; }

    [Input(Topic.Geometry, "Overall thickness", Unit.Millimetre, Min = 60, Max = ThicknessSearch.Thickest, Aliases = ["D", "thickness"],
        Designed = true)]
    public double? Depth { get; init; }

    [Input(Topic.Geometry, "Supports of a one-way slab; one more than the spans, and only the two ends may be fixed or free",
        Otherwise = "all simple", Rare = true, MattersWith = [nameof(Spans)])]
    public IReadOnlyList<Support>? Supports { get; init; }

    [Input(Topic.Geometry, "Whether the spans are clear spans; otherwise they are effective spans (22.2)", Rare = true)]
    public bool SpansAreClear { get; init; }

    [Input(Topic.Geometry, "Whether the corners of a simply supported panel may lift; Table 27 then applies", Rare = true,
        MattersWith = [nameof(ShortSpan)])]
    public bool CornersFree { get; init; }

    [Input(Topic.Geometry, "Length of a one-way slab along its supports; for the drawing and the quantities", Unit.Metre, Min = 0.3, Max = 60,
        Otherwise = "a strip of 1 m", Rare = true, MattersWith = [nameof(Spans)])]
    public double? PlanLength { get; init; }

    [Input(Topic.Reinforcement, "Main bottom bars; along a panel's short span. One for all spans, or one for each that is not a cantilever",
        Aliases = ["main bars"], Designed = true)]
    public IReadOnlyList<SpacedBars>? BottomBars { get; init; }

    [Input(Topic.Reinforcement,
        "Main top bars; over a panel's continuous long edges. One for all inner and fixed supports, or one for each", Designed = true)]
    public IReadOnlyList<SpacedBars>? TopBars { get; init; }

    [Input(Topic.Reinforcement, "Bottom bars along a panel's long span", Designed = true)]
    public SpacedBars? LongBottomBars { get; init; }

    [Input(Topic.Reinforcement, "Top bars over a panel's continuous short edges", Designed = true)]
    public SpacedBars? LongTopBars { get; init; }

    [Input(Topic.Reinforcement, "Top bars at discontinuous edges", Designed = true)]
    public SpacedBars? EdgeBars { get; init; }

    [Input(Topic.Reinforcement, "Each of the four layers at a corner between discontinuous edges", Designed = true)]
    public SpacedBars? CornerBars { get; init; }

    [Input(Topic.Reinforcement, "Each of the four layers at a corner with one continuous edge", Otherwise = "corner_bars, in a check",
        Designed = true, Rare = true, MattersWith = [nameof(ShortSpan)])]
    public SpacedBars? HalfCornerBars { get; init; }

    [Input(Topic.Reinforcement, "Bottom bars in a panel's edge strips", Otherwise = "those of the middle strips, in a check",
        Designed = true, Rare = true, MattersWith = [nameof(ShortSpan)])]
    public SpacedBars? EdgeStripBars { get; init; }

    [Input(Topic.Reinforcement, "Reach of the main top bars from the support's face; into each span, or back from a lone cantilever's root",
        Unit.Metre, Min = 0.05, Max = 30, Designed = true, Rare = true)]
    public IReadOnlyList<double>? TopBarReach { get; init; }

    [Input(Topic.Reinforcement, "Reach of the top bars from the face of a continuous short edge", Unit.Metre, Min = 0.05, Max = 30,
        Designed = true, Rare = true)]
    public double? LongTopBarReach { get; init; }

    [Input(Topic.Reinforcement, "Curtailment of alternate main bottom bars", Otherwise = "none, in a check", Designed = true, Rare = true)]
    public IReadOnlyList<Curtailment>? Curtailment { get; init; }

    [Input(Topic.Reinforcement, "Curtailment of alternate bottom bars along the long span", Otherwise = "none, in a check", Designed = true,
        Rare = true, MattersWith = [nameof(ShortSpan)])]
    public Curtailment? LongCurtailment { get; init; }

    [Input(Topic.Options, "Analysis of a continuous one-way slab; coefficients are those of Tables 12 and 13", Rare = true,
        MattersWith = [nameof(Spans)])]
    public AnalysisMethod Analysis { get; init; }

    Member IHasExample.Example => new Slab
    {
        Id = "S1",
        Concrete = Concrete.Parse("M25"),
        Steel = Steel.Parse("Fe500"),
        ShortSpan = 4 * Units.Metre,
        LongSpan = 5 * Units.Metre,
        ContinuousLongEdges = 1,
        ContinuousShortEdges = 1,
        FinishLoad = 1.5 * Units.KiloNewtonPerSquareMetre,
        LiveLoad = 3 * Units.KiloNewtonPerSquareMetre,
    };

    internal bool IsPanel => Spans is not { Count: > 0 };

    internal bool IsTwoWay => IsPanel && Sariya.Check.Holds(LongSpan!.Value, TwoWaySlabs.GreatestRatio * ShortSpan!.Value);

    /// <summary>Whether Table 26 applies, with its edge strips and its top steel at edges and corners.</summary>
    internal bool IsRestrained => IsTwoWay && !CornersFree;

    internal int FullCorners => IsRestrained ? (2 - ContinuousLongEdges) * (2 - ContinuousShortEdges) : 0;

    internal int HalfCorners => IsRestrained ? 4 - FullCorners - ContinuousLongEdges * ContinuousShortEdges : 0;

    internal bool HasDiscontinuousEdge => IsPanel
        ? ContinuousLongEdges < 2 || (IsTwoWay && ContinuousShortEdges < 2)
        : SupportAt(0) == Support.Simple || SupportAt(Spans!.Count) == Support.Simple;

    internal RunBars MainBars => new(BottomBars, Curtailment, TopBars, TopBarReach);

    internal RunBars LongBars => RunBars.Single(LongBottomBars, LongCurtailment, LongTopBars, LongTopBarReach);

    internal override double? Thickness => Depth;

    internal override FireClass FireClass =>
        (IsPanel ? ContinuousLongEdges > 0 : Spans!.Count - FreeEnds > 1) ? FireClass.ContinuousSlab : FireClass.SimpleSlab;

    internal override double TrialDepth => IsPanel
        ? SpanStiffness.TrialDepth(ContinuousLongEdges > 0 ? SpanKind.Continuous : SpanKind.SimplySupported, ShortSpan!.Value)
        : Spans!.Select((length, span) => SpanStiffness.TrialDepth(
            SupportAt(span) == Support.Free || SupportAt(span + 1) == Support.Free ? SpanKind.Cantilever
                : HogsOver(span) || HogsOver(span + 1) ? SpanKind.Continuous : SpanKind.SimplySupported, length)).Max();

    internal override IEnumerable<Enlargement> Enlargements => Depth is { } given
        ? [new("depth", given, depth => this with { Depth = depth, EffectiveDepth = EffectiveDepth + depth - given }, Step: 5)]
        : [];

    private int FreeEnds => Supports?.Count(support => support == Support.Free) ?? 0;

    internal Support SupportAt(int support) => Supports is { Count: > 0 } ? Supports[support] : Support.Simple;

    internal bool HogsOver(int support) => SupportAt(support) == Support.Fixed || (support > 0 && support < Spans!.Count);

    internal override void Validate(Mode mode, List<InputError> errors)
    {
        if (IsPanel)
        {
            ValidatePanel(errors);
        }
        else
        {
            ValidateSpans(Spans!, errors);
        }

        if (errors.Count == 0)
        {
            ValidatePlate(mode, "depth", errors);
            ValidateLayers(mode, errors);
        }
    }

    internal override SlabMember? Reinforce(double thickness, Effort effort) => SlabDesigner.Reinforce(this with { Depth = thickness }, effort);

    internal override Detail? Verify(Working working) => SlabChecker.Verify(working, this);

    private void ValidatePanel(List<InputError> errors)
    {
        const string OneWayOnly = "This is for a one-way slab that is given by spans. Remove it.";
        errors.Require(ShortSpan is not null, "short_span", "Give short_span and long_span for a panel, or spans for a one-way slab.");
        errors.Require(LongSpan is not null || ShortSpan is null, "long_span",
            "A panel needs both its spans. For a one-way slab, give spans instead.");
        errors.Require(!(ShortSpan > LongSpan), "short_span",
            "This is longer than long_span. Swap them, and see that continuous_long_edges counts the edges that really are the longer.");
        errors.Require(SpansAreClear || !(ShortSpan <= SupportWidth), "support_width", "The supports are as wide as the span.");
        errors.Require(!CornersFree || ContinuousLongEdges + ContinuousShortEdges == 0, "corners_free",
            "Table 27 is for a panel that is simply supported all round. Remove this, or the continuous edges.");
        errors.Require(Supports is not { Count: > 0 }, "supports", OneWayOnly);
        errors.Require(PlanLength is null, "plan_length", OneWayOnly);
        errors.Require(EdgeLoad is null or 0, "edge_load", "A panel has no free edge. Remove this.");
    }

    private void ValidateSpans(IReadOnlyList<double> spans, List<InputError> errors)
    {
        const string PanelOnly = "This is for a panel. Give either spans and supports, or short_span and long_span.";
        errors.Require((ShortSpan ?? LongSpan) is null, ShortSpan is null ? "long_span" : "short_span", PanelOnly);
        errors.Require(ContinuousLongEdges + ContinuousShortEdges == 0,
            ContinuousLongEdges > 0 ? "continuous_long_edges" : "continuous_short_edges", PanelOnly);
        errors.Require(!CornersFree, "corners_free", PanelOnly);
        errors.Require(!(PlanLength <= 3 * NominalCover), "plan_length", "The cover at the two sides leaves no room for bars.");
        errors.Require(spans.Count <= MostSpans, "spans", $"At most {MostSpans} spans can be given.");
        errors.Require(SpansAreClear || spans.Min() > SupportWidth, "support_width", "The supports are as wide as a span.");
        errors.Require(EdgeLoad is null or 0 || FreeEnds > 0, "edge_load", "The slab has no free edge. Remove this, or make a support free.");
        if (Supports is { Count: > 0 } supports)
        {
            var problem = supports.Count != spans.Count + 1 ? $"Give {spans.Count + 1} supports: one more than the spans."
                : supports.Skip(1).SkipLast(1).Any(support => support != Support.Simple) ? "Only the two ends may be fixed or free."
                : ContinuousBeam.IsMechanism(supports) ? "These supports leave the slab free to fall. A cantilever is [fixed, free]."
                : Analysis == AnalysisMethod.Coefficients
                    && supports.Any(support => support != Support.Simple) ? "Tables 12 and 13 need simple supports."
                : null;
            errors.Require(problem is null, "supports", problem ?? "");
        }

        if (Analysis == AnalysisMethod.Coefficients && BeamCoefficients.Objection(spans) is { } objection)
        {
            errors.Add(new("analysis", objection + " Use elastic."));
        }
    }

    private void ValidateLayers(Mode mode, List<InputError> errors)
    {
        const string NoSagging = "A cantilever's main bars are its top_bars. Remove this.";
        const string NoHogging = "No support here is continuous or fixed. Top bars at a discontinuous edge are edge_bars.";
        const string NotTwoWay = "Only a two-way panel has main bars along its long span. Use distribution_bars.";
        const string NoShortEdge = "No short edge is continuous. Remove this.";
        const string NoCorner = "No corner of this slab takes such torsion steel. Remove this.";
        var bottoms = IsPanel ? 1 : Spans!.Count - FreeEnds;
        var tops = IsPanel ? Math.Min(1, ContinuousLongEdges) : Enumerable.Range(0, Spans!.Count + 1).Count(HogsOver);
        ValidateCount(BottomBars?.Count, bottoms, "bottom_bars", NoSagging, errors);
        ValidateCount(Curtailment?.Count, bottoms, "curtailment", NoSagging, errors);
        ValidateCount(TopBars?.Count, tops, "top_bars", NoHogging, errors);
        ValidateCount(TopBarReach?.Count, tops, "top_bar_reach", NoHogging, errors);
        ValidateBars(BottomBars?.FirstOrDefault(bars => bars.Spacing is null), "bottom_bars", null, mode, errors);
        ValidateBars(TopBars?.FirstOrDefault(bars => bars.Spacing is null), "top_bars", null, mode, errors);
        ValidateBars(DistributionBars, "distribution_bars", null, mode, errors);
        ValidateBars(LongBottomBars, "long_bottom_bars", IsTwoWay ? null : NotTwoWay, mode, errors);
        ValidateBars(LongTopBars, "long_top_bars", ContinuousShortEdges > 0 ? null : NoShortEdge, mode, errors);
        ValidateBars(EdgeBars, "edge_bars",
            HasDiscontinuousEdge ? null : "No main bars end at a discontinuous edge. Remove this.", mode, errors);
        ValidateBars(CornerBars, "corner_bars", FullCorners + HalfCorners > 0 ? null : NoCorner, mode, errors);
        ValidateBars(HalfCornerBars, "half_corner_bars", HalfCorners > 0 ? null : NoCorner, mode, errors);
        ValidateBars(EdgeStripBars, "edge_strip_bars", IsRestrained ? null : "Only a panel of Table 26 has edge strips. Remove this.", mode,
            errors);
        errors.Require(LongCurtailment is null || IsTwoWay, "long_curtailment", NotTwoWay);
        errors.Require(LongTopBarReach is null || ContinuousShortEdges > 0, "long_top_bar_reach", NoShortEdge);
    }

    private static void ValidateCount(int? given, int layers, string key, string ifNone, List<InputError> errors)
    {
        if (given > 0 && (layers == 0 || (given > 1 && given != layers)))
        {
            errors.Add(new(key,
                layers == 0 ? ifNone : layers == 1 ? "Give just one." : $"Give one for all, or {layers}: one for each, from the left."));
        }
    }
}

namespace Sariya;

/// <summary>One flight of a stair, with its landings (33).</summary>
[MemberKind("stair", "Stair", order: 4)]
public sealed partial record Stair : SlabMember, IHasExample
{
    [Input(Topic.Geometry, "Rise of a step; made a little less if need be to divide floor_height", Unit.Millimetre, Min = 75, Max = 300)]
    public required double Riser { get; init; }

    [Input(Topic.Geometry, "Tread of a step on plan; halfway along it, in a spiral", Unit.Millimetre, Min = 150, Max = 600)]
    public required double Tread { get; init; }

    [Input(Topic.Geometry, "Floor to floor height; divided among the layout's flights", Unit.Metre, Min = 0.3, Max = 8)]
    public double? FloorHeight { get; init; }

    [Input(Topic.Geometry, "Length of the flight on plan, from its first riser to its last", Unit.Metre, Min = 0.15, Max = 10,
        Otherwise = "from floor_height")]
    public double? Going { get; init; }

    [Input(Topic.Geometry, "Clear width of the flight", Unit.Metre, Min = 0.45, Max = 6)]
    public required double FlightWidth { get; init; }

    [Input(Topic.Geometry, "Plan of the stair")]
    public StairLayout Layout { get; init; }

    [Input(Topic.Geometry, "From each support's centre to the flight; bottom, then top", Unit.Metre, Max = 4,
        Otherwise = "beams centred on the first and last risers")]
    public IReadOnlyList<double>? Landings { get; init; }

    [Input(Topic.Geometry, "Thickness of the waist, square to the soffit; or of the treads and risers", Unit.Millimetre,
        Min = 60, Max = ThicknessSearch.Thickest, Designed = true)]
    public double? Waist { get; init; }

    [Input(Topic.Geometry, "Thickness of the landings", Unit.Millimetre, Min = 75, Max = ThicknessSearch.Thickest,
        Otherwise = "that of the waist")]
    public double? LandingThickness { get; init; }

    [Input(Topic.Geometry, "Direction in which the flight spans", Otherwise = "longitudinal, or cantilever for a spiral", Rare = true)]
    public StairSpanning? Spanning { get; init; }

    [Input(Topic.Geometry, "Construction of the flight", Otherwise = "waist-slab, or treads for a spiral", Rare = true)]
    public StairSteps? Steps { get; init; }

    [Input(Topic.Geometry, "Widths of landings that span across the flight and carry it; bottom, then top, with 0 for an end that has none",
        Unit.Metre, Max = 4, Rare = true)]
    public IReadOnlyList<double>? LandingWidths { get; init; }

    [Input(Topic.Geometry, "Effective span of those landings", Unit.Metre, Min = 0.6, Max = 10, Rare = true)]
    public double? LandingSpan { get; init; }

    [Input(Topic.Geometry, "Landings that another span crosses, so that each takes half their load",
        Otherwise = "top for a quarter-turn or open-well stair, else none", Rare = true)]
    public SharedLandings? SharedLandings { get; init; }

    [Input(Topic.Geometry, "Diameter of a spiral's central post", Unit.Millimetre, Min = 150, Max = 1500, Rare = true)]
    public double? PostDiameter { get; init; }

    [Input(Topic.Loads, "Imposed point load on a step that spans across; it acts in place of live_load", Unit.KiloNewton, Max = 100,
        Otherwise = "1.3 kN", Rare = true, MattersWith = [nameof(Spanning), nameof(PostDiameter)])]
    public double? PointLoad { get; init; }

    [Input(Topic.Reinforcement, "Main bottom bars; the closed loops of a tread-riser stair", Aliases = ["main bars"], Designed = true)]
    public SpacedBars? BottomBars { get; init; }

    [Input(Topic.Reinforcement, "Top bars; at the supports, or the main bars of a cantilever", Designed = true)]
    public SpacedBars? TopBars { get; init; }

    [Input(Topic.Reinforcement, "Bottom bars along landing_span", Designed = true, Rare = true)]
    public SpacedBars? LandingBars { get; init; }

    [Input(Topic.Reinforcement, "Anchorage of a cantilever's top bars, along them from the support's face", Unit.Metre, Min = 0.05, Max = 5,
        Designed = true, Rare = true)]
    public double? TopBarReach { get; init; }

    Member IHasExample.Example => new Stair
    {
        Id = "ST1",
        Concrete = Concrete.Parse("M25"),
        Steel = Steel.Parse("Fe500"),
        Layout = StairLayout.DogLegged,
        FloorHeight = 3 * Units.Metre,
        Riser = 150,
        Tread = 280,
        FlightWidth = 1.2 * Units.Metre,
        Landings = [1.2 * Units.Metre, 1.2 * Units.Metre],
        FinishLoad = 1 * Units.KiloNewtonPerSquareMetre,
        LiveLoad = 4 * Units.KiloNewtonPerSquareMetre,
    };

    internal bool IsSpiral => Layout == StairLayout.Spiral;

    internal StairSpanning Direction => Spanning ?? (IsSpiral ? StairSpanning.Cantilever : StairSpanning.Longitudinal);

    internal StairSteps Construction => Steps ?? (IsSpiral ? StairSteps.Treads : StairSteps.WaistSlab);

    internal bool IsLongitudinal => Direction == StairSpanning.Longitudinal;

    internal bool IsCantilever => Direction == StairSpanning.Cantilever;

    internal bool RestsOnLanding => LandingWidth(Side.Left) + LandingWidth(Side.Right) > 0;

    internal bool HasLanding => LandingSpanned(Side.Left) + LandingSpanned(Side.Right) > 0;

    internal override double? Thickness => Waist;

    internal override FireClass FireClass => FireClass.SimpleSlab;

    internal override double TrialDepth => SpanStiffness.TrialDepth(IsCantilever ? SpanKind.Cantilever : SpanKind.SimplySupported,
        IsLongitudinal ? LandingSpanned(Side.Left) + StepGeometry.Of(Working.Off, this).Going.Value + LandingSpanned(Side.Right) : FlightWidth);

    internal override IEnumerable<Enlargement> Enlargements =>
    [
        .. Waist is { } given
            ? [new("waist", given, waist => this with { Waist = waist, EffectiveDepth = EffectiveDepth + waist - given }, Step: 5)]
            : (Enlargement[])[],
        .. LandingThickness is { } landing
            ? [new("landing_thickness", landing, thickness => this with { LandingThickness = thickness }, Step: 5)]
            : (Enlargement[])[],
    ];

    /// <summary>The width of a landing that spans across, or 0. The bottom of the flight is its left.</summary>
    internal double LandingWidth(Side end) => AtEnd(LandingWidths, end);

    /// <summary>The part of a landing that lies within the flight's effective span (33.1).</summary>
    internal double LandingSpanned(Side end) => LandingWidth(end) > 0 ? Stairs.SpanOnLanding(LandingWidth(end)).Value : AtEnd(Landings, end);

    internal bool IsShared(Side end) => SharedLandings is { } given
        ? given == Sariya.SharedLandings.Both || given == (end == Side.Left ? Sariya.SharedLandings.Bottom : Sariya.SharedLandings.Top)
        : end == Side.Right && LandingWidth(end) == 0 && Layout is StairLayout.QuarterTurn or StairLayout.OpenWell;

    internal override void Validate(Mode mode, List<InputError> errors)
    {
        ValidatePlate(mode, "waist", errors);
        errors.Require(!IsLongitudinal || (Going ?? FloorHeight) is not null, "going", "Give the going of the flight, or floor_height.");
        errors.Require(!(Going < Tread), "going", "This is less than one tread.");
        errors.Require(!IsSpiral || IsCantilever, "spanning", "A spiral's treads cantilever from its post. Remove this.");
        errors.Require(!IsSpiral || Construction == StairSteps.Treads, "steps", "A spiral is made of separate treads. Remove this.");
        errors.Require(IsSpiral == PostDiameter is not null, "post_diameter", "A spiral needs this, and no other layout takes it.");
        errors.Require(Construction != (IsLongitudinal ? StairSteps.Treads : StairSteps.TreadRiser), "steps",
            "Separate treads span across the flight, and a tread-riser slab along it. Change this or spanning.");
        ValidateLandings(errors);

        const string LoopsOnly = "The loops of a tread-riser stair are its top steel too. Remove this.";
        ValidateBars(BottomBars, "bottom_bars", IsCantilever ? "A cantilever's main bars are its top_bars. Remove this." : null, mode, errors);
        ValidateBars(TopBars, "top_bars", Construction == StairSteps.TreadRiser ? LoopsOnly : null, mode, errors);
        ValidateBars(LandingBars, "landing_bars", RestsOnLanding ? null : "These are for landings that span across. Give landing_widths.",
            mode, errors);
        ValidateBars(DistributionBars, "distribution_bars", null, mode, errors);
        errors.Require(TopBarReach is null || IsCantilever, "top_bar_reach", "This is for a cantilever. Remove it.");
        errors.Require(PointLoad is null || !IsLongitudinal, "point_load", "This is for steps that span across the flight. Remove it.");
        errors.Require(EdgeLoad is null or 0 || Direction != StairSpanning.Transverse, "edge_load",
            "The stringers carry the railings. Remove this.");
    }

    internal override SlabMember? Reinforce(double thickness, Effort effort) =>
        StairDesigner.Reinforce(this with { Waist = thickness }, effort);

    internal override Detail? Verify(Working working) => StairChecker.Verify(working, this);

    private static double AtEnd(IReadOnlyList<double>? pair, Side end) => pair is { Count: > 0 } ? pair[end == Side.Left ? 0 : ^1] : 0;

    private void ValidateLandings(List<InputError> errors)
    {
        const string Pair = "Give two lengths, the bottom and then the top, with 0 for an end that has none.";
        const string NoLandings = "The flight has no landings. Give landings, or remove this.";
        const string LongitudinalOnly = "A flight that spans across is designed without its landings. Remove this, and design them as slabs.";
        errors.Require(Landings is null or { Count: 0 or 2 }, "landings", Pair);
        errors.Require(LandingWidths is null or { Count: 0 or 2 }, "landing_widths", Pair);
        errors.Require(IsLongitudinal || !HasLanding, RestsOnLanding ? "landing_widths" : "landings", LongitudinalOnly);
        errors.Require(HasLanding || SharedLandings is null or Sariya.SharedLandings.None, "shared_landings", NoLandings);
        errors.Require(RestsOnLanding == LandingSpan is not null, "landing_span",
            "Landings that span across need both landing_widths and landing_span.");
        errors.Require(!(LandingSpan <= Math.Max(FlightWidth - 1, SupportWidth)), "landing_span",
            "This is less than the width of the flight or of the supports.");
        errors.Require(LandingThickness is null || HasLanding, "landing_thickness", NoLandings);
        errors.Require(!(LandingThickness <= 2 * NominalCover), "landing_thickness", "The cover on the two faces leaves no room for bars.");
        foreach (var end in (ReadOnlySpan<Side>)[Side.Left, Side.Right])
        {
            errors.Require(AtEnd(Landings, end) == 0 || LandingWidth(end) == 0, "landing_widths",
                "An end has either a landing that spans with the flight or one that spans across it. Make one of the two 0.");
            errors.Require(LandingWidth(end) is 0 or >= 300, "landing_widths", "A landing under 0.3 m wide is a beam. Use landings.");
        }
    }
}

namespace Sariya;

/// <summary>
/// A whole beam: its spans, and either its loads or the design forces along it. Positions are measured from the centre of the first
/// support, or from the tip where the beam starts with a free end.
/// </summary>
[MemberKind("beam", "Beam", order: 2)]
public sealed partial record Beam : BeamMember, IHasExample
{
    [Input(Topic.Geometry, "Spans from left to right, between the centres of the supports", Unit.Metre, Min = 0.1, Max = 60,
        Aliases = ["span", "length", "L"], Otherwise = "from clear_spans")]
    public IReadOnlyList<double> Spans { get; init; } = [];

    [Input(Topic.Geometry, "Width of the web", Unit.Millimetre, Min = 100, Max = 3000, Aliases = ["b", "bw", "breadth"], Designed = true)]
    public double? Width { get; init; }

    [Input(Topic.Geometry, "Overall depth", Unit.Millimetre, Min = 100, Max = 4000, Aliases = ["D", "h", "overall depth"], Designed = true)]
    public double? Depth { get; init; }

    [Input(Topic.Geometry, "Supports from left to right; one more than the spans", Otherwise = "all simple; with forces, as their moments show")]
    public IReadOnlyList<Support> Supports { get; init; } = [];

    [Input(Topic.Geometry, "Widths of the supports along the beam; one for all, or one for each that is not a free end", Unit.Millimetre,
        Min = 75, Max = 6000, Aliases = ["support width", "bearing"], Otherwise = "forces are taken at the centres of the supports")]
    public IReadOnlyList<double> SupportWidths { get; init; } = [];

    [Input(Topic.Geometry, "Clear spans between the faces of the supports; in place of spans (22.2)", Unit.Metre, Min = 0.1, Max = 60,
        Aliases = ["clear span"], Rare = true)]
    public IReadOnlyList<double> ClearSpans { get; init; } = [];

    [Input(Topic.Geometry, "What the beam is supported on", Otherwise = "columns", Rare = true)]
    public SupportingMember? SupportedOn { get; init; }

    [Input(Topic.Geometry, "Overall depth at the far end of a tapering beam; the right end, or the tip of a cantilever", Unit.Millimetre,
        Min = 100, Max = 4000, Rare = true)]
    public double? EndDepth { get; init; }

    [Input(Topic.Geometry, "Clear distance between lateral restraints (23.3)", Unit.Metre, Min = 0, Max = 60,
        Otherwise = "the clear span; nothing where a slab forms the flange", Rare = true)]
    public double? RestraintSpacing { get; init; }

    [Input(Topic.Loads, "Dead load on every span; besides the beam's own weight", Unit.KiloNewtonPerMetre, Max = 3000, Aliases = ["DL", "g"])]
    public double? DeadLoad { get; init; }

    [Input(Topic.Loads, "Live load; placed on whichever spans do most harm", Unit.KiloNewtonPerMetre, Max = 3000,
        Aliases = ["LL", "q", "imposed load"])]
    public double? LiveLoad { get; init; }

    [Input(Topic.Loads, "Whether the beam's own weight is added to the loads")]
    public bool SelfWeight { get; init; } = true;

    [Input(Topic.Loads, "Point loads")]
    public IReadOnlyList<PointLoad> PointLoads { get; init; } = [];

    [Input(Topic.Loads, "Factored load on every span at once", Unit.KiloNewtonPerMetre, Max = 5000, Aliases = ["wu"], Rare = true)]
    public double? FactoredLoad { get; init; }

    [Input(Topic.Loads, "Partial, triangular and trapezoidal loads", Rare = true)]
    public IReadOnlyList<DistributedLoad> DistributedLoads { get; init; } = [];

    [Input(Topic.Loads, "Slabs that the beam carries; one for each side", Rare = true)]
    public IReadOnlyList<CarriedSlab> Slabs { get; init; } = [];

    [Input(Topic.Loads, "Height of a wall along the beam", Unit.Metre, Min = 0.1, Max = 15, Rare = true)]
    public double? WallHeight { get; init; }

    [Input(Topic.Loads, "Thickness of the wall, with its plaster", Unit.Millimetre, Min = 50, Max = 1000, Rare = true)]
    public double? WallThickness { get; init; }

    [Input(Topic.Loads, "Unit weight of the wall", Unit.KiloNewtonPerCubicMetre, Min = 4, Max = 30, Otherwise = "20, for brickwork", Rare = true,
        MattersWith = [nameof(WallHeight)])]
    public double? WallUnitWeight { get; init; }

    [Input(Topic.Loads, "Torque from dead load, all along the beam", Unit.KiloNewtonMetre, Max = 5000, Rare = true)]
    public double? DeadTorsion { get; init; }

    [Input(Topic.Loads, "Torque from live load, all along the beam", Unit.KiloNewtonMetre, Max = 5000, Rare = true)]
    public double? LiveTorsion { get; init; }

    [Input(Topic.Loads, "Design forces along one span, from another analysis; in place of loads", Rare = true)]
    public IReadOnlyList<DesignForce> Forces { get; init; } = [];

    [Input(Topic.Reinforcement, "Bottom bars; such as 2-16; 1-16 from 0.9 to 4.1", Aliases = ["bottom", "bottom steel"], Designed = true)]
    public BarRuns? BottomBars { get; init; }

    [Input(Topic.Reinforcement, "Top bars; such as 2-12; 2-16 from 3.5 to 6.5", Aliases = ["top", "top steel"], Designed = true)]
    public BarRuns? TopBars { get; init; }

    [Input(Topic.Reinforcement, "Stirrups; in zones from the left, or without a spacing to have the zones designed", Aliases = ["links"],
        Designed = true)]
    public StirrupZones? Stirrups { get; init; }

    [Input(Topic.Reinforcement, "Bars on each side face of the web", Designed = true, Rare = true)]
    public Bars? SideFaceBars { get; init; }

    [Input(Topic.Options, "How moments and shears are found", Rare = true)]
    public AnalysisMethod Analysis { get; init; }

    [Input(Topic.Options, "Reduction of the greatest moments at the supports (37.1.1)", Unit.Percent, Min = 0, Max = 30, Rare = true)]
    public double? Redistribution { get; init; }

    [Input(Topic.Options, "Whether the designer bends spare bottom bars up instead of stopping them", Rare = true)]
    public bool BendUp { get; init; }

    [Input(Topic.Options, "Share of the live load that stays, and so creeps", Unit.Percent, Min = 0, Max = 100, Otherwise = "none", Rare = true)]
    public double? SustainedLiveShare { get; init; }

    [Input(Topic.Options, "Age of the concrete when it is loaded (6.2.5.1)", Unit.Day, Min = 7, Max = 10_000, Otherwise = "28 days", Rare = true)]
    public double? AgeAtLoading { get; init; }

    Member IHasExample.Example => new Beam
    {
        Id = "B2",
        Concrete = Concrete.Parse("M25"),
        Steel = Steel.Parse("Fe500"),
        Spans = [4 * Units.Metre, 6 * Units.Metre, 5 * Units.Metre],
        SupportWidths = [300],
        Width = 230,
        Depth = 500,
        DeadLoad = 20 * Units.KiloNewtonPerMetre,
        LiveLoad = 12 * Units.KiloNewtonPerMetre,
    };

    internal override IEnumerable<Enlargement> Enlargements
    {
        get
        {
            if (Width is { } width)
            {
                yield return new("width", width, wider => this with { Width = wider });
            }

            if (Depth is { } depth)
            {
                yield return new("depth", depth, deeper => this with { Depth = deeper, EffectiveDepth = EffectiveDepth + deeper - depth });
            }
        }
    }

    internal BarRuns? BarsOn(Face face) => face == Face.Bottom ? BottomBars : TopBars;

    internal override Member Propose() => BeamSizer.Design(this);

    internal override Detail? Verify(Working working)
    {
        if (BeamModel.Of(working, this) is not { } model || BeamChecker.Verify(working, model, this) is not { } survey)
        {
            return null;
        }

        var schedule = new BeamSchedule(survey);
        if (schedule.Bars.Exists(bar => bar.IsSpliced))
        {
            working.NotChecked(BeamSchedule.Splices);
        }

        return new BeamDetail(this, model.Line, schedule.Rows);
    }
}

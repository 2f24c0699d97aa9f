namespace Sariya;

/// <summary>A footing or pile cap (34). Its length runs along x, from the first column towards any second, and its width along y.</summary>
[MemberKind("footing", "Footing", order: 6)]
public sealed partial record Footing : Member, IHasExample
{
    private const Unit Size = Unit.Millimetre;

    [Input(Topic.Geometry, "Form of the footing",
        Otherwise = "strip with wall_thickness, pile-cap with pile_diameter, combined with column_spacing, or else isolated")]
    public FootingForm? Form { get; init; }

    [Input(Topic.Geometry, "Side of the column or pedestal along plan_length", Size, Min = 100, Max = 5000, Aliases = ["pedestal depth"])]
    public double? ColumnDepth { get; init; }

    [Input(Topic.Geometry, "Side of the column or pedestal along plan_width", Size, Min = 100, Max = 5000, Aliases = ["pedestal width"])]
    public double? ColumnWidth { get; init; }

    [Input(Topic.Geometry, "Length in plan", Unit.Metre, Min = 0.3, Max = 100, Aliases = ["L", "length"], Designed = true)]
    public double? PlanLength { get; init; }

    [Input(Topic.Geometry, "Width in plan; across the wall, for a strip", Unit.Metre, Min = 0.3, Max = 30, Aliases = ["B"], Designed = true)]
    public double? PlanWidth { get; init; }

    [Input(Topic.Geometry, "Overall depth at the column", Size, Min = 100, Max = 4000, Aliases = ["D", "thickness"], Designed = true)]
    public double? Depth { get; init; }

    [Input(Topic.Geometry, "Depth from ground level to the underside", Unit.Metre, Min = 0.1, Max = 15, Aliases = ["Df"],
        Otherwise = "the footing and its soil weigh at least 10 % of the load")]
    public double? FoundingDepth { get; init; }

    [Input(Topic.Geometry, "Diameter of a round column or pedestal", Size, Min = 150, Max = 5000,
        Aliases = ["pedestal diameter"], Rare = true)]
    public double? ColumnDiameter { get; init; }

    [Input(Topic.Geometry, "Effective depth at which values are reported, both ways; the bars must also suffice where they really sit", Size,
        Min = 50, Max = 3700, Aliases = ["d", "deff"], Otherwise = "from the bars", Rare = true)]
    public double? EffectiveDepth { get; init; }

    [Input(Topic.Geometry, "Shape of the top of an isolated or strip footing", Rare = true)]
    public FootingProfile Profile { get; init; }

    [Input(Topic.Geometry, "Depth at the edge of a sloped or stepped footing", Size, Min = 100, Max = 4000, Designed = true, Rare = true)]
    public double? EdgeDepth { get; init; }

    [Input(Topic.Geometry, "Length of the level top of a sloped or stepped footing", Unit.Metre, Min = 0.1,
        Max = 30, Designed = true, Rare = true)]
    public double? TopLength { get; init; }

    [Input(Topic.Geometry, "Width of the level top of a sloped or stepped footing", Unit.Metre, Min = 0.1,
        Max = 30, Designed = true, Rare = true)]
    public double? TopWidth { get; init; }

    [Input(Topic.Geometry, "Number of equal steps from the edge up to the top", Min = 1, Max = 4, Otherwise = "1", Rare = true,
        MattersWith = [nameof(Profile)])]
    public int? Steps { get; init; }

    [Input(Topic.Geometry, "Thickness of the wall on a strip footing", Size, Min = 75, Max = 3000, Rare = true)]
    public double? WallThickness { get; init; }

    [Input(Topic.Geometry, "Distance between the centres of two columns", Unit.Metre, Min = 0.2, Max = 15, Rare = true)]
    public double? ColumnSpacing { get; init; }

    [Input(Topic.Geometry, "Side of the second column along plan_length", Size, Min = 100, Max = 5000,
        Otherwise = "as the first", Rare = true, MattersWith = [nameof(ColumnSpacing)])]
    public double? SecondColumnDepth { get; init; }

    [Input(Topic.Geometry, "Side of the second column along plan_width", Size, Min = 100, Max = 5000,
        Otherwise = "as the first", Rare = true, MattersWith = [nameof(ColumnSpacing)])]
    public double? SecondColumnWidth { get; init; }

    [Input(Topic.Geometry, "Distance from the first column's centre to the property line", Unit.Metre, Min = 0.05, Max = 30, Rare = true)]
    public double? BoundaryDistance { get; init; }

    [Input(Topic.Geometry, "Distance from the first of two columns' centre to the end of the footing", Unit.Metre, Min = 0.05, Max = 30,
        Designed = true, Rare = true)]
    public double? EndDistance { get; init; }

    [Input(Topic.Geometry, "Side of the square pad under a strap footing's second column", Unit.Metre, Min = 0.3, Max = 30,
        Designed = true, Rare = true)]
    public double? SecondPadSize { get; init; }

    [Input(Topic.Geometry, "Width of the strap beam", Size, Min = 200, Max = 3000, Designed = true, Rare = true)]
    public double? StrapWidth { get; init; }

    [Input(Topic.Geometry, "Overall depth of the strap beam", Size, Min = 250, Max = 4000, Designed = true, Rare = true)]
    public double? StrapDepth { get; init; }

    [Input(Topic.Geometry, "Number of piles", Min = 2, Max = 6, Designed = true, Rare = true)]
    public int? Piles { get; init; }

    [Input(Topic.Geometry, "Diameter of the piles", Size, Min = 150, Max = 2000, Rare = true)]
    public double? PileDiameter { get; init; }

    [Input(Topic.Geometry, "Distance between the centres of neighbouring piles", Unit.Metre, Min = 0.3,
        Max = 8, Designed = true, Rare = true)]
    public double? PileSpacing { get; init; }

    [Input(Topic.Materials, "Safe gross bearing pressure; from the geotechnical report", Unit.KiloNewtonPerSquareMetre,
        Min = 20, Max = 10_000,
        Aliases = ["SBC", "safe bearing capacity"])]
    public double? BearingCapacity { get; init; }

    [Input(Topic.Materials, "Unit weight of the soil over the footing", Unit.KiloNewtonPerCubicMetre,
        Max = 25, Otherwise = "18 kN/m3", Rare = true, MattersWith = [nameof(FoundingDepth)])]
    public double? SoilWeight { get; init; }

    [Input(Topic.Materials, "Coefficient of friction under the base", Min = 0.1, Max = 0.8, Otherwise = "0.35", Rare = true,
        MattersWith = [nameof(BearingCapacity)])]
    public double? Friction { get; init; }

    [Input(Topic.Materials, "Safe load on one pile; from the geotechnical report", Unit.KiloNewton, Min = 10, Max = 5e4, Rare = true)]
    public double? PileCapacity { get; init; }

    [Input(Topic.Materials, "Safe pull on one pile", Unit.KiloNewton, Max = 5e4, Otherwise = "no pile may be in tension", Rare = true,
        MattersWith = [nameof(PileDiameter)])]
    public double? PileTensionCapacity { get; init; }

    [Input(Topic.Materials, "Grade of the column's or wall's concrete", Otherwise = "that of the footing", Rare = true)]
    public Concrete? ColumnConcrete { get; init; }

    [Input(Topic.Materials, "Whether the wall is of masonry", Rare = true, MattersWith = [nameof(WallThickness)])]
    public bool Masonry { get; init; }

    [Input(Topic.Materials, "Whether the footing or pedestal is of plain concrete (34.1.3)", Rare = true)]
    public bool Plain { get; init; }

    [Input(Topic.Reinforcement, "Bottom bars that run along the length", Designed = true)]
    public SpacedBars? BarsAlongLength { get; init; }

    [Input(Topic.Reinforcement, "Bottom bars that run along the width", Designed = true)]
    public SpacedBars? BarsAlongWidth { get; init; }

    [Input(Topic.Reinforcement, "Dowels, or column bars carried into the footing", Aliases = ["starter bars"], Designed = true)]
    public Bars? Dowels { get; init; }

    [Input(Topic.Reinforcement, "Short bottom bars outside the central band; in a combined footing, outside the bands under the columns",
        Otherwise = "as in the band", Designed = true, Rare = true)]
    public SpacedBars? OuterBars { get; init; }

    [Input(Topic.Reinforcement, "Top bars that run along the length", Designed = true, Rare = true)]
    public SpacedBars? TopBarsAlongLength { get; init; }

    [Input(Topic.Reinforcement, "Top bars that run along the width", Designed = true, Rare = true)]
    public SpacedBars? TopBarsAlongWidth { get; init; }

    [Input(Topic.Reinforcement, "Level bars round the side faces", Designed = true, Rare = true)]
    public SpacedBars? SideBars { get; init; }

    [Input(Topic.Reinforcement, "Leg turned at each end of the bottom and top bars; 0 for straight bars", Size, Max = 4000,
        Designed = true, Rare = true)]
    public double? EndLeg { get; init; }

    [Input(Topic.Reinforcement, "Diameter of the column's bars, which limits that of the dowels", Size, Min = 10, Max = 50, Rare = true)]
    public int? ColumnBarDiameter { get; init; }

    [Input(Topic.Reinforcement, "Top bars of the strap beam", Designed = true, Rare = true)]
    public Bars? StrapTopBars { get; init; }

    [Input(Topic.Reinforcement, "Bottom bars of the strap beam", Designed = true, Rare = true)]
    public Bars? StrapBottomBars { get; init; }

    [Input(Topic.Reinforcement, "Bars on each side face of the strap beam", Designed = true, Rare = true)]
    public Bars? StrapSideBars { get; init; }

    [Input(Topic.Reinforcement, "Stirrups of the strap beam", Designed = true, Rare = true)]
    public Stirrups? StrapStirrups { get; init; }

    [Input(Topic.Options, "Least share of the base that must stay in contact under service loads", Unit.Percent, Min = 25, Max = 100,
        Otherwise = "75 %", Rare = true, MattersWith = [nameof(BearingCapacity)])]
    public double? LeastContact { get; init; }

    Member IHasExample.Example => new Footing
    {
        Id = "F1",
        Concrete = Concrete.Parse("M25"),
        Steel = Steel.Parse("Fe500"),
        ColumnDepth = 450,
        ColumnWidth = 300,
        FoundingDepth = 1.5 * Units.Metre,
        ServiceLoad = 900 * Units.KiloNewton,
        ServiceMomentX = 40 * Units.KiloNewtonMetre,
        BearingCapacity = 200 * Units.KiloNewtonPerSquareMetre,
    };

    internal FootingForm RealForm => Form ?? (WallThickness is not null ? FootingForm.Strip
        : (PileDiameter ?? Piles) is not null || (PileCapacity is not null && BearingCapacity is null) ? FootingForm.PileCap
        : ColumnSpacing is not null ? FootingForm.Combined
        : FootingForm.Isolated);

    internal bool HasTwoColumns => RealForm is FootingForm.Combined or FootingForm.Strap;

    internal bool IsOnPiles => RealForm == FootingForm.PileCap;

    internal bool IsStrip => RealForm == FootingForm.Strip;

    internal double NominalCover => Cover ?? Math.Max(FootingClauses.LeastCover, Durability.NominalCover(Exposure));

    internal override IEnumerable<Enlargement> Enlargements => new Enlargement?[]
    {
        Depth is { } given ? new("depth", given, size => this with { Depth = size, EffectiveDepth = EffectiveDepth + size - given }) : null,
        EdgeDepth is { } edge ? new("edge_depth", edge, size => this with { EdgeDepth = size }) : null,
        PlanLength is { } length && !IsStrip ? new("plan_length", length, size => this with { PlanLength = size }, Step: 100) : null,
        PlanWidth is { } width ? new("plan_width", width, size => this with { PlanWidth = size }, Step: 100) : null,
        StrapDepth is { } strap ? new("strap_depth", strap, size => this with { StrapDepth = size }) : null,
    }.OfType<Enlargement>();

    internal override void Validate(Mode mode, List<InputError> errors) => FootingValidation.Validate(this, mode, errors);

    internal override Member Propose() => new FootingDesigner(this).Design();

    internal override Detail? Verify(Working working) => FootingChecker.Verify(working, this);
}

namespace Sariya;

/// <summary>One storey of a column, or a pedestal. Compression is positive; x runs along the width and y along the depth.</summary>
[MemberKind("column", "Column", order: 5)]
public sealed partial record Column : Member, IHasExample
{
    internal const int MostOnFace = 200;

    private const double Largest = ColumnLoad.Largest;
    private const string FromEnds = "from the end conditions or stiffness ratios; else the unsupported length";

    [Input(Topic.Geometry, "Width, along x", Unit.Millimetre, Min = 100, Max = 10_000, Aliases = ["b", "breadth"], Designed = true)]
    public double? Width { get; init; }

    [Input(Topic.Geometry, "Depth, along y", Unit.Millimetre, Min = 100, Max = 10_000, Aliases = ["D", "h"], Designed = true)]
    public double? Depth { get; init; }

    [Input(Topic.Geometry, "Diameter of a circular column", Unit.Millimetre, Min = 150, Max = 5000, Aliases = ["dia"], Designed = true)]
    public double? Diameter { get; init; }

    [Input(Topic.Geometry, "Clear length between restraints (25.1.3)", Unit.Metre, Min = 0.2, Max = 60,
        Aliases = ["length", "L", "clear height"])]
    public required double UnsupportedLength { get; init; }

    [Input(Topic.Geometry, "Effective length for bending over the depth", Unit.Metre, Min = 0.1, Max = 150, Aliases = ["lex"],
        Otherwise = FromEnds)]
    public double? EffectiveLengthX { get; init; }

    [Input(Topic.Geometry, "Effective length for bending over the width", Unit.Metre, Min = 0.1, Max = 150, Aliases = ["ley"],
        Otherwise = FromEnds)]
    public double? EffectiveLengthY { get; init; }

    [Input(Topic.Geometry, "Shape of the section; needed only to have a diameter designed", Otherwise = "circular with a diameter or a helix",
        Rare = true)]
    public ColumnShape? Shape { get; init; }

    [Input(Topic.Geometry, "Height from floor to floor; it sets the lengths of bars and the quantities", Unit.Metre, Min = 0.2, Max = 60,
        Aliases = ["storey height"], Otherwise = "the unsupported length", Rare = true)]
    public double? Height { get; init; }

    [Input(Topic.Geometry, "Bracing of the storey against sway; braced-x and braced-y mean only in the plane of that moment",
        Otherwise = "from the end conditions; else additional moments are added to the end moments", Rare = true)]
    public Bracing? Bracing { get; init; }

    [Input(Topic.Geometry, "End conditions for bending over the depth (Table 28)", Rare = true)]
    public EndConditions? EndConditionsX { get; init; }

    [Input(Topic.Geometry, "End conditions for bending over the width (Table 28)", Rare = true)]
    public EndConditions? EndConditionsY { get; init; }

    [Input(Topic.Geometry, "Annex E's β at the two ends, for bending over the depth; 0 is fixed and 1 is pinned", Max = 1, Rare = true)]
    public IReadOnlyList<double> StiffnessRatiosX { get; init; } = [];

    [Input(Topic.Geometry, "Annex E's β at the two ends, for bending over the width; 0 is fixed and 1 is pinned", Max = 1, Rare = true)]
    public IReadOnlyList<double> StiffnessRatiosY { get; init; } = [];

    [Input(Topic.Loads, "Design axial load; compression is positive", Unit.KiloNewton, Min = -Largest, Aliases = ["Pu", "P"])]
    public double? Axial { get; init; }

    [Input(Topic.Loads, "Design moment over the depth; at the top, if bottom_moment_x is given", Unit.KiloNewtonMetre, Min = -Largest,
        Aliases = ["Mux", "Mx"])]
    public double? MomentX { get; init; }

    [Input(Topic.Loads, "Design moment over the width; at the top, if bottom_moment_y is given", Unit.KiloNewtonMetre, Min = -Largest,
        Aliases = ["Muy", "My"])]
    public double? MomentY { get; init; }

    [Input(Topic.Loads, "Moment over the depth at the bottom; opposite in sign to moment_x in double curvature", Unit.KiloNewtonMetre,
        Min = -Largest, Otherwise = "as at the top", Rare = true)]
    public double? BottomMomentX { get; init; }

    [Input(Topic.Loads, "Moment over the width at the bottom; opposite in sign to moment_y in double curvature", Unit.KiloNewtonMetre,
        Min = -Largest, Otherwise = "as at the top", Rare = true)]
    public double? BottomMomentY { get; init; }

    [Input(Topic.Loads, "Design shear along the width; it goes with moment_y", Unit.KiloNewton, Min = -Largest, Aliases = ["Vux", "Vx"],
        Otherwise = "from the end moments", Rare = true)]
    public double? ShearX { get; init; }

    [Input(Topic.Loads, "Design shear along the depth; it goes with moment_x", Unit.KiloNewton, Min = -Largest, Aliases = ["Vuy", "Vy"],
        Otherwise = "from the end moments", Rare = true)]
    public double? ShearY { get; init; }

    [Input(Topic.Loads, "Design torsion", Unit.KiloNewtonMetre, Min = -Largest, Aliases = ["Tu", "T"], Rare = true)]
    public double? Torsion { get; init; }

    [Input(Topic.Loads, "Load combinations; they stand beside or in place of the single one", Aliases = ["combinations"], Rare = true)]
    public IReadOnlyList<ColumnLoad> LoadCases { get; init; } = [];

    [Input(Topic.Reinforcement, "Longitudinal bars; the largest go in the corners", Aliases = ["main bars"], Designed = true)]
    public Bars? Bars { get; init; }

    [Input(Topic.Reinforcement, "Bars on each face along the width, corners included", Min = 2, Max = MostOnFace, Designed = true)]
    public int? BarsAlongWidth { get; init; }

    [Input(Topic.Reinforcement, "Bars on each face along the depth, corners included", Min = 2, Max = MostOnFace, Designed = true)]
    public int? BarsAlongDepth { get; init; }

    [Input(Topic.Reinforcement, "Ties; leave out the pitch to have it designed", Aliases = ["links"], Designed = true)]
    public SpacedBars? Ties { get; init; }

    [Input(Topic.Reinforcement, "Helix in place of ties; leave out the pitch to have it designed", Aliases = ["spiral"], Rare = true)]
    public SpacedBars? Helix { get; init; }

    [Input(Topic.Reinforcement, "Legs of ties counted along the width; 2 means no cross-ties", Min = 2, Max = MostOnFace, Designed = true,
        Rare = true)]
    public int? LegsAlongWidth { get; init; }

    [Input(Topic.Reinforcement, "Legs of ties counted along the depth; 2 means no cross-ties", Min = 2, Max = MostOnFace, Designed = true,
        Rare = true)]
    public int? LegsAlongDepth { get; init; }

    [Input(Topic.Geometry, "From each face to the centres of its bars", Unit.Millimetre, Min = 20, Max = 300,
        Aliases = ["d'", "effective cover"], Otherwise = "from the cover, the ties and the bars", Rare = true)]
    public double? BarCentreCover { get; init; }

    [Input(Topic.Options, "Most steel that the designer may use; above 4 % laps are crowded", Unit.Percent, Min = 1, Max = 6, Rare = true)]
    public double MaxSteelPercentage { get; init; } = 100 * ColumnDetailing.GreatestLappedSteel;

    [Input(Topic.Options, "Whether the minimum steel is on the area needed for the load (26.5.3.1 b); otherwise it is on the whole section",
        Rare = true)]
    public bool ReducedMinimumSteel { get; init; }

    [Input(Topic.Options, "Whether it is a pedestal (26.5.3.1 h); steel under 0.8 % is then allowed, but is not counted", Rare = true)]
    public bool Pedestal { get; init; }

    Member IHasExample.Example => new Column
    {
        Id = "C1",
        Concrete = Concrete.Parse("M25"),
        Steel = Steel.Parse("Fe500"),
        Width = 300,
        Depth = 500,
        UnsupportedLength = 3 * Units.Metre,
        Axial = 1400 * Units.KiloNewton,
        MomentX = 130 * Units.KiloNewtonMetre,
        MomentY = 45 * Units.KiloNewtonMetre,
    };

    internal bool IsCircular => Shape == ColumnShape.Circular || Diameter is not null || Helix is not null;

    /// <summary>Null while a size is still to be designed.</summary>
    internal ColumnOutline? Outline =>
        Diameter is { } diameter ? ColumnOutline.Circle(diameter) : (Width, Depth) is ({ } width, { } depth) ? new(width, depth) : null;

    /// <summary>The ties or the helix.</summary>
    internal SpacedBars? Links => Helix ?? Ties;

    internal double NominalCover => Cover ?? Durability.DefaultCover(ColumnDetailing.UsualCover, Exposure, FireRating, FireClass.Column);

    internal override IEnumerable<Enlargement> Enlargements => new[]
    {
        Width is { } width ? new Enlargement("width", width, larger => this with { Width = larger }) : null,
        Depth is { } depth ? new Enlargement("depth", depth, larger => this with { Depth = larger }) : null,
        Diameter is { } diameter ? new Enlargement("diameter", diameter, larger => this with { Diameter = larger }) : null,
    }.OfType<Enlargement>();

    internal override void Validate(Mode mode, List<InputError> errors) => ColumnValidation.Validate(this, mode, errors);

    internal override Member Propose() => new ColumnDesigner(this).Design();

    internal override Detail? Verify(Working working) => ColumnChecker.Verify(working, this);
}

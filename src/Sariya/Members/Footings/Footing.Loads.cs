namespace Sariya;

public sealed partial record Footing
{
    private const Unit Force = Unit.KiloNewton;
    private const Unit Couple = Unit.KiloNewtonMetre;

    [Input(Topic.Loads, "Service load from the column; compression is positive", Force, Min = -1e5, Max = 1e5,
        Aliases = ["P", "working load"])]
    public double? ServiceLoad { get; init; }

    [Input(Topic.Loads, "Service (unfactored) moment that bends over plan_length", Couple, Min = -1e5, Max = 1e5)]
    public double? ServiceMomentX { get; init; }

    [Input(Topic.Loads, "Service (unfactored) moment that bends over plan_width", Couple, Min = -1e5, Max = 1e5)]
    public double? ServiceMomentY { get; init; }

    [Input(Topic.Loads, "Service (unfactored) horizontal force along plan_length", Force, Min = -1e4, Max = 1e4, Rare = true)]
    public double? ServiceShearX { get; init; }

    [Input(Topic.Loads, "Service (unfactored) horizontal force along plan_width", Force, Min = -1e4, Max = 1e4, Rare = true)]
    public double? ServiceShearY { get; init; }

    [Input(Topic.Loads, "Design (factored) load from the column", Force, Min = -15e4, Max = 15e4, Aliases = ["Pu"], Rare = true)]
    public double? Axial { get; init; }

    [Input(Topic.Loads, "Design (factored) moment that bends over plan_length", Couple, Min = -15e4,
        Max = 15e4, Aliases = ["Mux"], Rare = true)]
    public double? MomentX { get; init; }

    [Input(Topic.Loads, "Design (factored) moment that bends over plan_width", Couple, Min = -15e4,
        Max = 15e4, Aliases = ["Muy"], Rare = true)]
    public double? MomentY { get; init; }

    [Input(Topic.Loads, "Design (factored) horizontal force along plan_length", Force, Min = -15e3, Max = 15e3, Rare = true)]
    public double? ShearX { get; init; }

    [Input(Topic.Loads, "Design (factored) horizontal force along plan_width", Force, Min = -15e3, Max = 15e3, Rare = true)]
    public double? ShearY { get; init; }

    [Input(Topic.Loads, "Dead part of the service load; it alone resists overturning and sliding", Force, Max = 1e5,
        Otherwise = "all of it", Rare = true)]
    public double? PermanentLoad { get; init; }

    [Input(Topic.Loads, "Service load from the wall", Unit.KiloNewtonPerMetre, Min = 1, Max = 1e4, Rare = true)]
    public double? WallLoad { get; init; }

    [Input(Topic.Loads, "Service load from the second column", Force, Min = -1e5, Max = 1e5, Rare = true)]
    public double? SecondLoad { get; init; }

    [Input(Topic.Loads, "Load cases, each of forces that act together; they are checked as well as any loads given above", Rare = true)]
    public IReadOnlyList<FootingLoadCase> LoadCases { get; init; } = [];

    /// <summary>The loads that are given outside <see cref="LoadCases"/>, as a case.</summary>
    internal FootingLoadCase OwnLoads => new()
    {
        ServiceLoad = ServiceLoad ?? WallLoad * Units.Metre,
        ServiceMomentX = ServiceMomentX,
        ServiceMomentY = ServiceMomentY,
        ServiceShearX = ServiceShearX,
        ServiceShearY = ServiceShearY,
        Axial = Axial,
        MomentX = MomentX,
        MomentY = MomentY,
        ShearX = ShearX,
        ShearY = ShearY,
        PermanentLoad = PermanentLoad,
    };
}

namespace Sariya;

/// <summary>
/// Forces that act together at the top of a footing. Each may be given as a service value or as a design value;
/// the other is found with the load factor, so that neither the soil nor the concrete is spared it.
/// </summary>
public sealed record FootingLoadCase
{
    [Input(Topic.Identity, "The case's name; a second column's forces take the same name as the first's",
        Otherwise = "its place in the list")]
    public string? Name { get; init; }

    [Input(Topic.Identity, "The column that these forces come from", Min = 1, Max = 2, Rare = true)]
    public int Column { get; init; } = 1;

    [Input(Topic.Loads, "Service load; compression is positive", Unit.KiloNewton, Min = -1e5, Max = 1e5)]
    public double? ServiceLoad { get; init; }

    [Input(Topic.Loads, "Service moment that bends over plan_length", Unit.KiloNewtonMetre, Min = -1e5, Max = 1e5)]
    public double? ServiceMomentX { get; init; }

    [Input(Topic.Loads, "Service moment that bends over plan_width", Unit.KiloNewtonMetre, Min = -1e5, Max = 1e5)]
    public double? ServiceMomentY { get; init; }

    [Input(Topic.Loads, "Service horizontal force along plan_length", Unit.KiloNewton, Min = -1e4, Max = 1e4)]
    public double? ServiceShearX { get; init; }

    [Input(Topic.Loads, "Service horizontal force along plan_width", Unit.KiloNewton, Min = -1e4, Max = 1e4)]
    public double? ServiceShearY { get; init; }

    [Input(Topic.Loads, "Design (factored) load; compression is positive", Unit.KiloNewton, Min = -15e4, Max = 15e4)]
    public double? Axial { get; init; }

    [Input(Topic.Loads, "Design (factored) moment that bends over plan_length", Unit.KiloNewtonMetre, Min = -15e4, Max = 15e4)]
    public double? MomentX { get; init; }

    [Input(Topic.Loads, "Design (factored) moment that bends over plan_width", Unit.KiloNewtonMetre, Min = -15e4, Max = 15e4)]
    public double? MomentY { get; init; }

    [Input(Topic.Loads, "Design (factored) horizontal force along plan_length", Unit.KiloNewton, Min = -15e3, Max = 15e3)]
    public double? ShearX { get; init; }

    [Input(Topic.Loads, "Design (factored) horizontal force along plan_width", Unit.KiloNewton, Min = -15e3, Max = 15e3)]
    public double? ShearY { get; init; }

    [Input(Topic.Loads, "The dead part of the service load, which alone resists overturning and sliding", Unit.KiloNewton, Max = 1e5,
        Otherwise = "all of it", Rare = true)]
    public double? PermanentLoad { get; init; }

    [Input(Topic.Options, "Design values divided by service values, in limit state", Min = 1, Max = 2, Otherwise = "1.5")]
    public double? LoadFactor { get; init; }

    [Input(Topic.Options, "Increase in the capacity of the soil or piles that the geotechnical report allows in this case", Unit.Percent,
        Max = 50, Rare = true)]
    public double BearingIncrease { get; init; }

    [Input(Topic.Options, "The checks that the case takes part in", Rare = true)]
    public FootingChecks Checks { get; init; }

    internal bool HasLoad => (ServiceLoad ?? Axial) is not null;

    internal bool HasDesignValues => (Axial ?? MomentX ?? MomentY ?? ShearX ?? ShearY) is not null;

    /// <summary>
    /// The forces at service level. Where a force has both of its values, <paramref name="prefersDesign"/> says which to take.
    /// </summary>
    internal ColumnForces AtService(double factor, bool prefersDesign)
    {
        var load = Either(ServiceLoad, Axial);
        var permanent = PermanentLoad ?? Math.Max(0, load);
        return new ColumnForces(
            load,
            new Point(Either(ServiceMomentX, MomentX), Either(ServiceMomentY, MomentY)),
            new Point(Either(ServiceShearX, ShearX), Either(ServiceShearY, ShearY)),
            permanent,
            Lift: Math.Max(0, permanent - load),
            IsPermanentAssumed: PermanentLoad is null);

        double Either(double? service, double? design) => (prefersDesign ? design / factor ?? service : service ?? design / factor) ?? 0;
    }
}

namespace Sariya;

/// <summary>
/// One combination of design forces on a column. End moments take their signs from the bending moment diagram:
/// alike in single curvature, opposite in double.
/// </summary>
public sealed record ColumnLoad
{
    /// <summary>In kN or kNm.</summary>
    internal const double Largest = 1e6;

    [Input(Topic.Loads, "Name of the combination", Aliases = ["case", "combination"], Otherwise = "its number in the list")]
    public string? Name { get; init; }

    [Input(Topic.Loads, "Design axial load; compression is positive", Unit.KiloNewton, Min = -Largest, Aliases = ["Pu", "P"])]
    public required double Axial { get; init; }

    [Input(Topic.Loads, "Design moment over the depth; at the top, if bottom_moment_x is given", Unit.KiloNewtonMetre, Min = -Largest,
        Aliases = ["Mux", "Mx"])]
    public double MomentX { get; init; }

    [Input(Topic.Loads, "Design moment over the width; at the top, if bottom_moment_y is given", Unit.KiloNewtonMetre, Min = -Largest,
        Aliases = ["Muy", "My"])]
    public double MomentY { get; init; }

    [Input(Topic.Loads, "Axial load at the bottom", Unit.KiloNewton, Min = -Largest, Otherwise = "as at the top", Rare = true)]
    public double? BottomAxial { get; init; }

    [Input(Topic.Loads, "Moment over the depth at the bottom; opposite in sign in double curvature", Unit.KiloNewtonMetre, Min = -Largest,
        Otherwise = "as at the top", Rare = true)]
    public double? BottomMomentX { get; init; }

    [Input(Topic.Loads, "Moment over the width at the bottom; opposite in sign in double curvature", Unit.KiloNewtonMetre, Min = -Largest,
        Otherwise = "as at the top", Rare = true)]
    public double? BottomMomentY { get; init; }

    [Input(Topic.Loads, "Design shear along the width; it goes with moment_y", Unit.KiloNewton, Min = -Largest, Aliases = ["Vux", "Vx"],
        Rare = true)]
    public double ShearX { get; init; }

    [Input(Topic.Loads, "Design shear along the depth; it goes with moment_x", Unit.KiloNewton, Min = -Largest, Aliases = ["Vuy", "Vy"],
        Rare = true)]
    public double ShearY { get; init; }

    [Input(Topic.Loads, "Design torsion", Unit.KiloNewtonMetre, Min = -Largest, Aliases = ["Tu", "T"], Rare = true)]
    public double Torsion { get; init; }

    internal SectionForces Top => new(Axial, MomentX, MomentY);

    internal SectionForces Bottom => new(BottomAxial ?? Axial, BottomMomentX ?? MomentX, BottomMomentY ?? MomentY);
}

/// <summary>The forces at one end of a column.</summary>
internal readonly record struct SectionForces(double Axial, double MomentX, double MomentY)
{
    public bool HasMoment => MomentX != 0 || MomentY != 0;
}

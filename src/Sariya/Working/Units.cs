namespace Sariya;

/// <summary>Inputs are in newtons, millimetres and radians. Multiply by these to get there: <c>350 * Units.KiloNewtonMetre</c>.</summary>
public static class Units
{
    public const double Metre = 1e3;
    public const double KiloNewton = 1e3;
    public const double KiloNewtonMetre = 1e6;
    public const double KiloNewtonPerMetre = 1;
    public const double KiloNewtonPerSquareMetre = 1e-3;
    public const double KiloNewtonPerCubicMetre = 1e-6;
    public const double Degree = Math.PI / 180;
}

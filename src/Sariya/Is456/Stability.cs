namespace Sariya;

/// <summary>
/// Overturning and sliding (20), under characteristic loads. Whatever disturbs is taken as imposed load, whose factor is the greater.
/// </summary>
internal static class Stability
{
    public const double OnDisturbing = 1.4;

    /// <summary>On dead load, where it holds a structure in place. Table 18 has the same.</summary>
    public const double OnRestoring = 0.9;

    public static Rule Overturning { get; } =
        new("Overturning", CheckKind.Strength, Unit.KiloNewtonMetre, "Enlarge the base or found it deeper.");

    public static Rule Sliding { get; } = new("Sliding", CheckKind.Strength, Unit.KiloNewton,
        "Add weight, or carry the horizontal force by tie beams or a key and leave it out here.");

    public static Rule Uplift { get; } = new("Net uplift", CheckKind.Strength, Unit.KiloNewton,
        "The column lifts more than the footing and its soil can hold down. Enlarge the base, found it deeper or anchor it.");
}

namespace Sariya;

/// <summary>The unit in which a quantity is shown. The quantity itself is always held in N and mm.</summary>
internal enum Unit
{
    None,
    Percent,
    Degree,
    Hour,
    Day,
    Kilogram,
    Millimetre,
    Metre,
    SquareMillimetre,
    SquareMetre,
    CubicMillimetre,
    CubicMetre,
    QuarticMillimetre,
    PerMillimetre,
    SquareMillimetrePerMillimetre,
    NewtonPerSquareMillimetre,
    KiloNewton,
    KiloNewtonMetre,
    KiloNewtonPerMetre,
    KiloNewtonPerSquareMetre,
    KiloNewtonPerCubicMetre,

    /// <summary>The area in a strip 1000 mm wide.</summary>
    SquareMillimetrePerStrip,

    /// <summary>The force on a strip 1000 mm wide.</summary>
    KiloNewtonPerStrip,

    /// <summary>The moment on a strip 1000 mm wide.</summary>
    KiloNewtonMetrePerStrip,
}

/// <summary>A unit's plain and typeset names, its size in N and mm, and its powers of force and length.</summary>
internal sealed record UnitFacts(string Plain, string Typeset, double Size = 1, int Force = 0, int Length = 0);

internal static class UnitTable
{
    private static readonly UnitFacts[] All = [.. Enum.GetValues<Unit>().Select(Describe)];

    public static UnitFacts Facts(this Unit unit) => All[(int)unit];

    /// <summary>Converts from N and mm to this unit.</summary>
    public static double Show(this Unit unit, double value) => value / unit.Facts().Size;

    /// <summary>Converts from this unit to N and mm.</summary>
    public static double Read(this Unit unit, double shown) => shown * unit.Facts().Size;

    /// <summary>A value in N and mm as a reader sees it, such as "361.2 kNm".</summary>
    public static string Format(this Unit unit, double value) => unit.Append(Numbers.Format(unit.Show(value)));

    public static string Append(this Unit unit, string number) =>
        unit is Unit.None or Unit.Degree ? number + unit.Facts().Typeset : $"{number} {unit.Facts().Typeset}";

    private static UnitFacts Describe(Unit unit) => unit switch
    {
        Unit.None => new("", ""),
        Unit.Percent => new("%", "%"),
        Unit.Degree => new("deg", "°", Units.Degree),
        Unit.Hour => new("h", "h"),
        Unit.Day => new("days", "days"),
        Unit.Kilogram => new("kg", "kg"),
        Unit.Millimetre => new("mm", "mm", Length: 1),
        Unit.Metre => new("m", "m", Units.Metre, Length: 1),
        Unit.SquareMillimetre => new("mm2", "mm²", Length: 2),
        Unit.SquareMetre => new("m2", "m²", 1e6, Length: 2),
        Unit.CubicMillimetre => new("mm3", "mm³", Length: 3),
        Unit.CubicMetre => new("m3", "m³", 1e9, Length: 3),
        Unit.QuarticMillimetre => new("mm4", "mm⁴", Length: 4),
        Unit.PerMillimetre => new("1/mm", "/mm", Length: -1),
        Unit.SquareMillimetrePerMillimetre => new("mm2/mm", "mm²/mm", Length: 1),
        Unit.NewtonPerSquareMillimetre => new("N/mm2", "N/mm²", Force: 1, Length: -2),
        Unit.KiloNewton => new("kN", "kN", Units.KiloNewton, Force: 1),
        Unit.KiloNewtonMetre => new("kNm", "kNm", Units.KiloNewtonMetre, Force: 1, Length: 1),
        Unit.KiloNewtonPerMetre => new("kN/m", "kN/m", Units.KiloNewtonPerMetre, Force: 1, Length: -1),
        Unit.KiloNewtonPerSquareMetre => new("kN/m2", "kN/m²", Units.KiloNewtonPerSquareMetre, Force: 1, Length: -2),
        Unit.KiloNewtonPerCubicMetre => new("kN/m3", "kN/m³", Units.KiloNewtonPerCubicMetre, Force: 1, Length: -3),
        Unit.SquareMillimetrePerStrip => new("mm2/m", "mm²/m", Length: 2),
        Unit.KiloNewtonPerStrip => new("kN/m", "kN/m", Units.KiloNewton, Force: 1),
        Unit.KiloNewtonMetrePerStrip => new("kNm/m", "kNm/m", Units.KiloNewtonMetre, Force: 1, Length: 1),
        _ => throw new ArgumentOutOfRangeException(nameof(unit)),
    };
}

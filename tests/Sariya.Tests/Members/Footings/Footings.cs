namespace Sariya.Tests;

/// <summary>Footings that pass as they are, for tests to vary. All are M25 and Fe500.</summary>
internal static class Footings
{
    public static Footing Bare { get; } = new() { Concrete = M25, Steel = Fe500, BearingCapacity = 200 * KiloNewtonPerSquareMetre };

    /// <summary>800 kN on a 400 mm square column, with everything left to design.</summary>
    public static Footing Unsized { get; } =
        Bare with { ColumnDepth = 400, ColumnWidth = 400, ServiceLoad = 800 * KiloNewton, FoundingDepth = 1500 };

    /// <summary>
    /// It weighs 25 × 2.42 + 18 × 4.84 = 147.62 kN. Its net design pressure is 1200 / 2.2² = 247.9 kN/m², and its layers are at 444 and
    /// 432 mm.
    /// </summary>
    public static Footing Square { get; } = Unsized with
    {
        PlanLength = 2200,
        PlanWidth = 2200,
        Depth = 500,
        BarsAlongLength = Spaced("12 @ 130"),
        BarsAlongWidth = Spaced("12 @ 130"),
        Dowels = Bars.Parse("8-12"),
    };

    public static SpacedBars Spaced(string text) => SpacedBars.Parse(text);

    public static Check Named(this MemberResult result, string name) =>
        result.Checks.First(check => check.Name.StartsWith(name, StringComparison.Ordinal));
}

namespace Sariya;

internal static class BarSizes
{
    /// <summary>The nominal diameters of IS 1786 and IS 432 that a drawing may name.</summary>
    public static IReadOnlyList<int> Made { get; } = [4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50];

    /// <summary>The diameters that any supplier holds, from which the designers choose.</summary>
    public static IReadOnlyList<int> Stock { get; } = [8, 10, 12, 16, 20, 25, 32];

    /// <summary>Bars come from the mill in this length.</summary>
    public const double StockLength = 12 * Units.Metre;

    public static double Area(double diameter) => Math.PI * diameter * diameter / 4;

    /// <summary>The area of so many bars, as a formula.</summary>
    public static Term Area(Working working, int count, double diameter) => count * working.Pi * Square(working.Number(diameter)) / 4;
}

namespace Sariya.Tests;

/// <summary>Columns that pass, for tests to spoil.</summary>
internal static class Columns
{
    /// <summary>Asc = 2513 mm², and Puz = 0.45 × 25 × 157,487 + 0.75 × 415 × 2513 = 2554 kN.</summary>
    public static readonly Column Square = new()
    {
        Concrete = M25,
        Steel = Fe415,
        Width = 400,
        Depth = 400,
        UnsupportedLength = 3 * Metre,
        Axial = 1000 * KiloNewton,
        Bars = Bars.Parse("8-20"),
        BarsAlongWidth = 3,
        BarsAlongDepth = 3,
        Ties = SpacedBars.Parse("8 @ 250"),
        LegsAlongWidth = 3,
        LegsAlongDepth = 3,
    };

    public static readonly Column Unreinforced = Square.With(bars: null) with { Ties = null };

    public static readonly Column Round = Unreinforced with
    {
        Width = null,
        Depth = null,
        Diameter = 500,
        Bars = Bars.Parse("8-20"),
        Ties = SpacedBars.Parse("8 @ 250"),
    };

    /// <summary>The column with other bars, and nothing said of how they lie.</summary>
    public static Column With(this Column column, string? bars) =>
        column with
        {
            Bars = bars is null
            ? null
            : Bars.Parse(bars),
            BarsAlongWidth = null,
            BarsAlongDepth = null,
            LegsAlongWidth = null,
            LegsAlongDepth = null
        };

    /// <summary>In kN and kNm.</summary>
    public static Column Under(this Column column, double axial, double momentX = 0, double momentY = 0) =>
        column with { Axial = axial * KiloNewton, MomentX = momentX * KiloNewtonMetre, MomentY = momentY * KiloNewtonMetre };

    public static double Value(this Column column, string key) => column.Check().Values[key];

    public static double Step(this Column column, string symbol) =>
        column.Check(showWorking: true).Steps.First(step => step.Symbol == symbol).Value;
}

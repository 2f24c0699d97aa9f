namespace Sariya;

/// <summary>Names the parts of a beam in checks and headings.</summary>
internal static class Places
{
    private static readonly string[] Spans = [.. Enumerable.Range(1, Beam.MostSpans).Select(number => $"span {number}")];
    private static readonly string[] Supports = [.. Enumerable.Range(1, Beam.MostSpans + 1).Select(number => $"support {number}")];

    public static string Span(int span) => Spans[span];

    public static string Support(int support) => Supports[support];

    /// <summary>See <see cref="DemandGrid.RegionOf"/>.</summary>
    public static string Region(Face face, int region) => face == Face.Bottom ? Span(region) : Support(region);

    public static string OfCase(string? name, double x) => name is null ? $"at {Positions.Describe(x)}" : $"{name} at {Positions.Describe(x)}";
}

/// <summary>Numbers for the cells of a table, whose head gives the unit.</summary>
internal static class Cells
{
    /// <summary>Rounding first keeps a zero that came by subtraction from showing as 0.0000000001.</summary>
    public static string Of(double value, Unit unit) => Numbers.Format(Math.Round(unit.Show(value), 3));
}

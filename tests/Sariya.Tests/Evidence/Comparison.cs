namespace Sariya.Tests.Evidence;

/// <summary>One value of an example: as published, as recomputed from the clauses, and as Sariya gives it.</summary>
internal sealed record Figure(string Key, double? Printed, double Recomputed, double Ours, double Tolerance)
{
    /// <summary>As a share of the printed value.</summary>
    public double? Difference => Ours == Printed ? 0 : (Ours - Printed) / Printed;

    public bool Differs => Math.Abs(Difference ?? 0) > Tolerance;
}

/// <summary>A worked example that has been run.</summary>
internal sealed record Comparison(WorkedExample Example, IReadOnlyList<Figure> Figures)
{
    public static IReadOnlyList<Comparison> All { get; } = [.. Samples.All.SelectMany(kind => kind.Examples).Select(Of)];

    public bool IsPublished => !Example.Source.StartsWith(WorkedExample.Computed, StringComparison.Ordinal);

    private static Comparison Of(WorkedExample example)
    {
        var ours = example.Run().Values;
        return new(example,
            [.. example.Values.Select(value => new Figure(value.Key, value.Printed, value.Value, ours[value.Key], example.Tolerance))]);
    }
}

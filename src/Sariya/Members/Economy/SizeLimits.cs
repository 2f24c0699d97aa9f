namespace Sariya;

/// <summary>The sizes among which the cheapest is sought. The depth is also a stair's waist, and a round column's diameter.</summary>
public sealed record SizeLimits
{
    private const string FromUsual = "from the size that is designed without optimise";

    [Input(Topic.Options, "Least depth, waist or diameter", Unit.Millimetre, Min = 60, Max = 10_000, Otherwise = FromUsual)]
    public double? MinDepth { get; init; }

    [Input(Topic.Options, "Greatest depth, waist or diameter", Unit.Millimetre, Min = 60, Max = 10_000, Otherwise = FromUsual)]
    public double? MaxDepth { get; init; }

    [Input(Topic.Options, "Least width of a beam or column", Unit.Millimetre, Min = 100, Max = 10_000, Otherwise = FromUsual)]
    public double? MinWidth { get; init; }

    [Input(Topic.Options, "Greatest width of a beam or column", Unit.Millimetre, Min = 100, Max = 10_000, Otherwise = FromUsual)]
    public double? MaxWidth { get; init; }

    [Input(Topic.Options, "Step between sizes", Unit.Millimetre, Min = 5, Max = 250)]
    public double Step { get; init; } = 25;

    internal static SizeLimits None { get; } = new();

    internal (double? Least, double? Greatest) On(OpenSize size) => size.IsWidth ? (MinWidth, MaxWidth) : (MinDepth, MaxDepth);
}

namespace Sariya;

/// <summary>Unit prices, all in one currency. Unlike other inputs, they are by the m³, kg and m² in which they are quoted.</summary>
public sealed record Rates
{
    [Input(Topic.Options, "Price of a cubic metre of concrete, placed", Max = 1e9)]
    public required double Concrete { get; init; }

    [Input(Topic.Options, "Price of a kilogram of reinforcement, cut, bent and fixed", Max = 1e9)]
    public required double Steel { get; init; }

    [Input(Topic.Options, "Price of a square metre of formwork", Max = 1e9)]
    public required double Formwork { get; init; }

    /// <summary>Round figures, not market prices. Whatever shows a cost at these rates says so.</summary>
    internal static Rates Placeholders { get; } = new() { Concrete = 7000, Steel = 75, Formwork = 500 };
}

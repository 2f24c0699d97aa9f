namespace Sariya;

internal enum CheckKind
{
    Strength,
    Serviceability,
    Detailing,
}

/// <summary>What a check is, apart from its numbers. Each is declared once, beside its clause.</summary>
/// <param name="Remedy">What to change when the check fails.</param>
internal sealed record Rule(string Name, CheckKind Kind, Unit Unit, string Remedy);

/// <summary>
/// A rule applied to a member. It passes when the demand is no more than the capacity; for a minimum, the demand is the least allowed.
/// </summary>
public sealed class Check
{
    /// <summary>Forgives floating-point noise and nothing more.</summary>
    private const double Noise = 1e-9;

    private readonly double demand;
    private readonly double capacity;

    internal Check(Rule rule, double demand, double capacity, string clause, string? place)
    {
        Rule = rule;
        this.demand = demand;
        this.capacity = capacity;
        Clause = clause;
        Place = place;
    }

    public string Name => Place is null ? Rule.Name : $"{Rule.Name} ({Place})";

    public string Clause { get; }

    /// <summary>In <see cref="Unit"/>.</summary>
    public double Demand => Rule.Unit.Show(demand);

    /// <summary>In <see cref="Unit"/>.</summary>
    public double Capacity => Rule.Unit.Show(capacity);

    public string Unit => Rule.Unit.Facts().Plain;

    /// <summary>Demand over capacity: infinite where there is no capacity, or where either is not a number.</summary>
    public double Utilisation => Ratio(demand, capacity);

    public bool Passed => Holds(demand, capacity);

    /// <summary>What to change. Null when the check passes.</summary>
    public string? Remedy => Passed ? null : Rule.Remedy;

    internal Rule Rule { get; }

    /// <summary>The face, station or load case, where a rule is applied more than once.</summary>
    internal string? Place { get; }

    public override string ToString() => $"{Name}: {Rule.Unit.Format(demand)} {(Passed ? "≤" : ">")} {Rule.Unit.Format(capacity)}";

    internal static bool Holds(double demand, double capacity) => double.IsFinite(demand) && demand <= capacity + Noise * Math.Abs(capacity);

    internal static double Ratio(double demand, double capacity) =>
        double.IsFinite(demand) && capacity > 0 ? Math.Max(0, demand / capacity) : Holds(demand, capacity) ? 0 : double.PositiveInfinity;
}

namespace Sariya;

/// <summary>What presses a beam on to a support and what lifts it off, in service values, weighed as 20.1 weighs them.</summary>
internal readonly record struct Overturning(double Restoring, double DeadLift, double LiveLift)
{
    private static readonly Rule Bearing = new("Uplift at a support", CheckKind.Strength, Unit.KiloNewton,
        "The beam lifts off this support. Change the spans; or, if it is cast with supports that hold it down, give supported_on: columns.");

    public double Uplift => (Lifting(DeadLift, LiveLift) - Holding(Restoring)).Value;

    /// <summary>Within a newton, which is rounding.</summary>
    public bool IsStable => Uplift < 1;

    /// <summary>With the reaction from one more part of the dead load. Live load never restores.</summary>
    public Overturning WithDead(double reaction) =>
        this with { Restoring = Restoring + Math.Max(0, reaction), DeadLift = DeadLift + Math.Max(0, -reaction) };

    public void Verify(Working working, string place) => working.Check(Bearing,
        Lifting(working.Name("U_g", "Uplift from dead load", DeadLift, Unit.KiloNewton),
            working.Name("U_q", "Uplift from live load", LiveLift, Unit.KiloNewton)),
        Holding(working.Name("R_g", "Reaction from the dead load that holds the beam down", Restoring, Unit.KiloNewton)), "20.1", place);

    private static Term Lifting(Term dead, Term live) => 1.2 * dead + 1.4 * live;

    private static Term Holding(Term dead) => 0.9 * dead;
}

namespace Sariya.Testing;

/// <summary>The beams on which the optimiser's speed and saving are measured.</summary>
internal static class EconomySamples
{
    /// <summary>4, 6 and 5 m, with its size left out.</summary>
    public static Beam ThreeSpans => (Beam)MemberKind.Find("beam")!.Example with { Width = null, Depth = null, Optimise = Objective.Cost };

    /// <summary>The set that docs/economy.md describes: ordinary floor beams, with the depth left out.</summary>
    public static IEnumerable<Beam> FloorBeams => Enumerable.Range(1, 100).Select(seed => FloorBeam(new Random(seed)));

    private static Beam FloorBeam(Random random) => new()
    {
        Concrete = Grades.M25,
        Steel = Grades.Fe500,
        Spans = [.. Enumerable.Range(0, random.Pick(1, 2, 3)).Select(_ => random.Between(3, 8, 0.25) * Units.Metre)],
        SupportWidths = [300],
        Width = random.Pick(230, 300),
        DeadLoad = random.Between(10, 30, 1) * Units.KiloNewtonPerMetre,
        LiveLoad = random.Between(5, 20, 1) * Units.KiloNewtonPerMetre,
    };
}

namespace Sariya.Testing;

internal sealed class StairSamples : IKindSamples
{
    private const double Load = KiloNewtonPerSquareMetre;

    public string Type => "stair";

    public IReadOnlyList<WorkedExample> Examples =>
    [
        new($"{Sources.MallaReddy}, dog-legged stair", Mode.Design,
            new Stair
            {
                Concrete = M20, Steel = Fe415, Riser = 160, Tread = 270, Going = 2430, Landings = [1365, 1365], FlightWidth = 1250,
                Waist = 260, LandingThickness = 200, EffectiveDepth = 234, FinishLoad = 0.6 * Load, LiveLoad = 5 * Load,
            },
            new("flight_load", 22.73, 22.74), new("landing_load", 15.9, 15.9),
            new("max_sagging_moment", 69.3, 69.3), new("ast_required", 891.8))
        {
            Status = Status.Pass,
        },
    ];

    public Member Random(Random random)
    {
        var stair = new Stair
        {
            Concrete = random.Pick(M20, M25, M30),
            Steel = random.Pick(Fe250, Fe415, Fe415, Fe500, Fe500),
            Method = random.Chance(0.25) ? DesignMethod.WorkingStress : DesignMethod.LimitState,
            Exposure = random.Pick(Exposure.Mild, Exposure.Mild, Exposure.Moderate),
            Riser = random.Between(140, 190, 5),
            Tread = random.Between(250, 300, 10),
            FlightWidth = random.Between(900, 1800, 50),
            Layout = random.Pick(StairLayout.Straight, StairLayout.DogLegged, StairLayout.QuarterTurn, StairLayout.OpenWell),
            Waist = random.Chance(0.3) ? random.Between(180, 280, 10) : null,
            FinishLoad = random.Between(0.5, 1.5, 0.25) * Load,
            LiveLoad = random.Between(2, 5, 1) * Load,
        };
        stair = stair.Layout == StairLayout.Straight || random.Chance(0.3)
            ? stair with { Going = random.Next(4, 12) * stair.Tread }
            : stair with { FloorHeight = random.Between(2800, 3600, 50) };
        var steps = random.Pick(StairSteps.WaistSlab, StairSteps.Treads);
        return random.Next(10) switch
        {
            0 => stair with { Spanning = StairSpanning.Transverse, Steps = steps },
            1 or 2 => stair with
            {
                Spanning = StairSpanning.Cantilever,
                Steps = steps,
                EdgeLoad = random.Pick(0, 0.5),
                PointLoad = random.Pick<double?>(null, 2000)
            },
            3 => stair with
            {
                Layout = StairLayout.Spiral,
                PostDiameter = random.Between(200, 400, 50),
                FlightWidth = 900,
                Going = null,
                FloorHeight = 3000
            },
            4 => stair with
            {
                LandingWidths = [random.Pick(0, 1200.0), random.Between(1000, 2400, 100)],
                LandingSpan = 2 * stair.FlightWidth + 330
            },
            _ => WithLandings(stair, random),
        };
    }

    private static Stair WithLandings(Stair stair, Random random)
    {
        stair = stair with
        {
            Landings = [random.Pick(0, 115, 600, 1200, 1500.0), random.Pick(0, 115, 700, 1200, 1500, 2200.0)],
            Steps = random.Chance(0.25) ? StairSteps.TreadRiser : null,
            SharedLandings = random.Chance(0.2) ? SharedLandings.Both : null,
            EdgeLoad = random.Chance(0.2) ? 1 : null,
        };
        stair = stair.HasLanding ? stair : stair with { SharedLandings = null };
        stair = stair.Waist is { } waist && random.Chance(0.3) ? stair with { EffectiveDepth = waist - 25 } : stair;
        return stair.HasLanding && random.Chance(0.3) ? stair with { LandingThickness = random.Between(160, 240, 20) } : stair;
    }
}

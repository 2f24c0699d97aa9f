namespace Sariya.Testing;

internal sealed class FootingSamples : IKindSamples
{
    public string Type => "footing";

    public IReadOnlyList<WorkedExample> Examples =>
    [
        new("Shah and Kale, RCC Theory and Design (FOSSEE companion), example 19.9", Mode.Design,
            Stated(M15, (300, 200), load: 600, (1.8, 1.8), depth: 420, effectiveDepth: 350),
            new("factored_pressure", 277.8, Printed: 277.8),
            new("moment_along_length", 78.12),
            new("moment_along_width", 88.89),
            new("one_way_shear_stress", 0.3571),
            new("punching_stress", 0.9532),
            new("punching_strength", 0.9682),
            new("central_band_share", 1))
        {
            Status = Status.Fail,
            Note = "Bending and shear pass. But the M15 column bears only 405 of its 900 kN (34.4), and dowels that fit in it "
                + "cannot develop the rest in this depth.",
        },
        new($"{Sources.Computed}: a rectangular pad under a long column", Mode.Design,
            Stated(M25, (750, 300), load: 2000, (3, 2.5), depth: 865, effectiveDepth: 795),
            new("factored_pressure", 400),
            new("moment_along_length", 253.1),
            new("moment_along_width", 242),
            new("one_way_shear_stress", 0.166),
            new("punching_stress", 0.5535),
            new("punching_strength", 1.125),
            new("central_band_share", 0.9091)) { Status = Status.Pass },
    ];

    /// <summary>A pad under a building's column, with everything left to the designer. Half have a moment.</summary>
    public static Footing Ordinary(Random random)
    {
        var (depth, width) = (random.Between(300, 600, 75), random.Pick(230.0, 300, 375));
        var load = Math.Round(random.Between(3, 8, 0.1) * depth * width / KiloNewton) * KiloNewton;
        return new Footing
        {
            Concrete = random.Pick(M20, M25, M30),
            Steel = random.Pick(Fe415, Fe500),
            ColumnDepth = depth,
            ColumnWidth = width,
            FoundingDepth = random.Between(1.2, 2, 0.1) * Metre,
            BearingCapacity = random.Between(120, 350, 10) * KiloNewtonPerSquareMetre,
            ServiceLoad = load,
            ServiceMomentX = random.Chance(0.5) ? load * random.Between(10, 50, 5) : null,
        };
    }

    public Member Random(Random random)
    {
        var footing = Ordinary(random) with
        {
            Method = random.Chance(0.25) ? DesignMethod.WorkingStress : DesignMethod.LimitState,
            Steel = random.Pick(Fe250, Fe415, Fe415, Fe500, Fe500, Fe550),
            Exposure = random.Pick(Exposure.Mild, Exposure.Moderate, Exposure.Extreme),
        };
        footing = footing with
        {
            ServiceLoad = 0.75 * footing.ServiceLoad,
            FoundingDepth = random.Chance(0.2) ? null : footing.FoundingDepth
        };
        footing = random.Chance(0.2) ? footing with { ColumnDepth = null, ColumnWidth = null, ColumnDiameter = 500 } : footing;
        footing = random.Chance(0.3)
            ? footing with { MomentY = footing.ServiceLoad * random.Between(-40, 40, 10), ServiceShearX = 10 * KiloNewton }
            : footing;
        return random.Next(12) switch
        {
            0 or 1 => Shaped(footing, random),
            2 => WithWind(footing, random),
            3 => random.Chance(0.4) ? Shaped(Strip(footing, random), random) : Strip(footing, random),
            4 => (random.Chance(0.5) ? Strip(footing, random) : footing with { ServiceLoad = footing.ServiceLoad / 3 }) with { Plain = true },
            5 or 6 => Paired(footing, random) with { BoundaryDistance = random.Chance(0.5) ? random.Between(300, 900, 100) : null },
            7 => Paired(footing, random) with { Form = FootingForm.Strap, ColumnSpacing = random.Between(5, 7, 0.5) * Metre },
            8 or 9 => footing with
            {
                BearingCapacity = null,
                PileDiameter = random.Pick(300, 400, 500),
                PileCapacity = Math.Round(footing.ServiceLoad!.Value * random.Between(0.35, 0.9, 0.05) + 40 * KiloNewton),
            },
            10 => footing with { Depth = 650, EffectiveDepth = random.Between(560, 610, 10), BarsAlongLength = SpacedBars.Parse("12") },
            _ => random.Chance(0.5) ? footing with { PlanWidth = random.Between(1.2, 2, 0.1) * Metre } : footing,
        };
    }

    private static Footing Stated(
        Concrete concrete, (double Depth, double Width) column, double load, (double Length, double Width) plan,
            double depth, double effectiveDepth) => new()
            {
                Concrete = concrete,
                Steel = Fe415,
                ColumnDepth = column.Depth,
                ColumnWidth = column.Width,
                ServiceLoad = load * KiloNewton,
                BearingCapacity = 320 * KiloNewtonPerSquareMetre,
                PlanLength = plan.Length * Metre,
                PlanWidth = plan.Width * Metre,
                Depth = depth,
                EffectiveDepth = effectiveDepth,
            };

    private static Footing Shaped(Footing footing, Random random) => random.Chance(0.5)
        ? footing with { Profile = FootingProfile.Sloped }
        : footing with { Profile = FootingProfile.Stepped, Steps = random.Pick(1, 2) };

    private static Footing WithWind(Footing footing, Random random) => footing with
    {
        ServiceLoad = footing.ServiceLoad / 3,
        LoadCases =
        [
            new()
            {
                Name = "0.9 dead + 1.5 wind",
                ServiceLoad = random.Between(-30, 80, 10) * KiloNewton,
                ServiceMomentX = random.Between(-50, 50, 10) * KiloNewtonMetre,
                MomentY = random.Between(0, 20, 10) * KiloNewtonMetre,
                ShearX = 8 * KiloNewton,
                BearingIncrease = 25,
            },
        ],
    };

    private static Footing Strip(Footing footing, Random random) => new()
    {
        Concrete = footing.Concrete,
        Steel = footing.Steel,
        Method = footing.Method,
        BearingCapacity = footing.BearingCapacity,
        FoundingDepth = footing.FoundingDepth,
        WallThickness = random.Pick(200, 230, 345),
        Masonry = random.Chance(0.5),
        WallLoad = random.Between(60, 350, 10) * KiloNewtonPerMetre,
        ServiceMomentY = random.Chance(0.3) ? 10 * KiloNewtonMetre : null,
        PlanLength = random.Chance(0.5) ? random.Between(4, 40, 4) * Metre : null,
    };

    private static Footing Paired(Footing footing, Random random) => footing with
    {
        ColumnSpacing = random.Between(1.5, 5, 0.5) * Metre,
        SecondLoad = Math.Round(footing.ServiceLoad!.Value * random.Between(0.9, 1.5, 0.1)),
        SecondColumnDepth = 600,
        SecondColumnWidth = 400,
    };
}

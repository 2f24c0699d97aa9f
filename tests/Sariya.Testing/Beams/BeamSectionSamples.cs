namespace Sariya.Testing;

internal sealed class BeamSectionSamples : IKindSamples
{
    public string Type => "beam-section";

    public IReadOnlyList<WorkedExample> Examples => [.. FlexureExamples.All, .. ShearExamples.All, .. WorkingStressExamples.All];

    /// <summary>A rectangular section of a building, in limit state, with 30 % to 120 % of its limiting moment and a moderate shear.</summary>
    public static BeamSection Ordinary(Random random)
    {
        var (concrete, width, depth) = (random.Pick(M20, M25, M30), random.Pick(230.0, 250, 300, 350), random.Between(400, 750, 25));
        return new BeamSection
        {
            Concrete = concrete,
            Steel = random.Pick(Fe415, Fe500),
            Width = width,
            Depth = depth,
            Moment = random.Between(0.3, 1.2, 0.001) * 0.133 * concrete.Strength * width * Math.Pow(depth - 50, 2),
            Shear = random.Between(0.3, 2, 0.001) * width * (depth - 50),
        };
    }

    public Member Random(Random random)
    {
        var method = random.Chance(0.3) ? DesignMethod.WorkingStress : DesignMethod.LimitState;
        var (concrete, width, depth) = (random.Pick(M15, M20, M25, M30, M40, M60), random.Pick(200.0, 230, 300, 350, 450, 750),
            random.Between(300, 1000, 25));
        var level = method == DesignMethod.LimitState ? 1 : 0.4;
        var moment = Math.Round(level * random.Between(0.02, 1.3, 0.01) * 0.133 * Math.Min(30,
            concrete.Strength) * width * Math.Pow(depth - 60, 2), 0);
        var section = new BeamSection
        {
            Concrete = concrete,
            Steel = random.Pick(Fe250, Fe415, Fe415, Fe500, Fe500, Fe550, Fe600),
            Method = method,
            Exposure = random.Pick(Exposure.Mild, Exposure.Mild, Exposure.Moderate, Exposure.Severe),
            FireRating = random.Chance(0.1) ? 2 : null,
            Width = width,
            Depth = random.Chance(0.1) ? null : depth,
            Shear = Math.Round(level * random.Between(0, 2.4, 0.01) * width * (depth - 60)),
        };

        section = random.Chance(0.3)
            ? section with { MaxMoment = Math.Round(moment * random.Between(0, 1, 0.1)), MinMoment = -moment }
            : section with { Moment = random.Pick(1, 1, -1) * moment };
        section = random.Chance(0.3) ? WithFlange(section, random) : section;
        return random.Next(12) switch
        {
            0 or 1 => section with { Torsion = Math.Round(level * random.Between(0.01, 0.7, 0.01) * width * width * depth / 1.6) },
            2 => section with { Taper = random.Between(-0.15, 0.15, 0.05) },
            3 => section with { BentUpBars = Bars.Parse("2-16"), BentUpSpacing = random.Chance(0.5) ? 400 : null },
            4 => section with { StirrupAngle = random.Pick(45, 60) * Degree, StirrupSteel = Fe250 },
            5 => section with { CutOffBars = Bars.Parse("2-12") },
            6 => section with { ShearSpan = random.Between(200, 1200, 50) },
            7 => section with { Depth = depth, EffectiveDepth = depth - random.Between(35, 80, 5), CompressionBarDepth = 50 },
            8 => section with { BarDiameters = [12, 16, 25], Stirrups = Stirrups.Parse("2L-10") },
            _ => section,
        };
    }

    private static BeamSection WithFlange(BeamSection section, Random random) => section with
    {
        Shape = random.Pick(BeamShape.T, BeamShape.L, BeamShape.IsolatedT, BeamShape.IsolatedL),
        FlangeWidth = section.Width + random.Between(100, 2500, 100),
        FlangeDepth = random.Between(75, 150, 25),
        ZeroMomentSpan = random.Between(3, 10, 0.5) * Metre,
    };
}

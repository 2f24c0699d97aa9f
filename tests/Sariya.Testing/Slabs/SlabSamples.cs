namespace Sariya.Testing;

internal sealed class SlabSamples : IKindSamples
{
    private const double Load = KiloNewtonPerSquareMetre;

    public string Type => "slab";

    public IReadOnlyList<WorkedExample> Examples =>
    [
        new($"{Sources.MallaReddy}, one-way continuous slab", Mode.Design,
            new Slab
            {
                Concrete = M20, Steel = Fe415, Spans = [3 * Metre, 3 * Metre, 3 * Metre, 3 * Metre], Analysis = AnalysisMethod.Coefficients,
                Depth = 140, EffectiveDepth = 115, FinishLoad = 1 * Load, LiveLoad = 5 * Load,
            },
            new("factored_load", 14.25), new("max_sagging_moment", 11.81, 10.6875), new("max_hogging_moment", 13.57, 12.825),
            new("max_shear", 25.65, 17.1), new("ast_required", 301.1, 270.615), new("distribution_steel_required", 168))
        {
            Status = Status.Pass,
            Note = "The notes put the imposed load through the dead-load rows of Tables 12 and 13, and take the shear at the end support. Both are unsafe.",
        },
        new($"{Sources.Nptel}, lesson 19, problem 8.2", Mode.Design,
            new Slab
            {
                Concrete = M20, Steel = Fe415, ShortSpan = 4 * Metre, LongSpan = 6 * Metre, ContinuousLongEdges = 1, ContinuousShortEdges = 1,
                Depth = 140, FinishLoad = 1 * Load, LiveLoad = 5.8333 * Load,
            },
            new("factored_load", 15.5), new("short_hogging_moment", 18.6, 18.6), new("short_sagging_moment", 13.89, 13.89),
            new("long_hogging_moment", 11.66, 11.66), new("long_sagging_moment", 8.68, 8.68))
        {
            Status = Status.Pass,
            Note = "The thickness and the loads are chosen here to give the lesson's design load of 15.5 kN/m².",
        },
    ];

    /// <summary>A two-way panel of a building, with its thickness left to the designer.</summary>
    public static Slab OrdinaryPanel(Random random)
    {
        var span = random.Between(2.5, 5, 0.05);
        return new Slab
        {
            Concrete = random.Pick(M20, M25, M30),
            Steel = random.Pick(Fe415, Fe500),
            ShortSpan = span * Metre,
            LongSpan = Math.Round(span * random.Between(1, 1.95, 0.05), 2) * Metre,
            ContinuousLongEdges = random.Next(3),
            ContinuousShortEdges = random.Next(3),
            FinishLoad = random.Between(1, 2.5, 0.5) * Load,
            LiveLoad = random.Between(2, 5, 0.5) * Load,
        };
    }

    public Member Random(Random random)
    {
        var slab = OrdinaryPanel(random) with
        {
            Steel = random.Pick(Fe250, Fe415, Fe415, Fe500, Fe500, Fe550),
            Method = random.Chance(0.25) ? DesignMethod.WorkingStress : DesignMethod.LimitState,
            Exposure = random.Pick(Exposure.Mild, Exposure.Mild, Exposure.Moderate, Exposure.Severe),
            FireRating = random.Chance(0.1) ? 2 : null,
            SupportWidth = random.Pick(200.0, 230, 230, 300),
            SpansAreClear = random.Chance(0.25),
            LiveLoad = random.Pick(0.75, 2, 3, 4, 5, 10) * Load,
            Depth = random.Chance(0.4) ? random.Between(130, 240, 10) : null,
        };
        slab = slab.Depth is { } depth && random.Chance(0.3) ? slab with { EffectiveDepth = depth - random.Between(20, 40, 5) } : slab;
        slab = random.Chance(0.5) ? Panel(slab, random) : OneWay(slab, random);
        return slab.Spans is [_] && slab.Supports?.Contains(Support.Free) == true ? slab : random.Next(8) switch
        {
            0 => slab with { Curtailment = [Curtailment.Cranked] },
            1 => slab with { Curtailment = [Curtailment.Cut] },
            2 => slab with { BottomBars = [SpacedBars.Parse("10")], BarDiameters = [8, 12] },
            _ => slab,
        };
    }

    private static Slab Panel(Slab slab, Random random) => random.Next(5) switch
    {
        0 => slab with { CornersFree = true, ContinuousLongEdges = 0, ContinuousShortEdges = 0 },
        1 => slab with { LongSpan = Math.Round(slab.ShortSpan!.Value * random.Between(2.1, 4, 0.1)) },
        _ => slab,
    };

    private static Slab OneWay(Slab slab, Random random)
    {
        var span = Math.Min(slab.ShortSpan!.Value, 4.5 * Metre);
        var spans = Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Between(1500, 4500, 100)).ToList();
        var simple = spans.Select(_ => Support.Simple).ToList();
        slab = slab with
        {
            ShortSpan = null,
            LongSpan = null,
            ContinuousLongEdges = 0,
            ContinuousShortEdges = 0,
            PlanLength = random.Chance(0.7) ? random.Pick(3, 5, 8, 14) * Metre : null,
        };
        return random.Next(6) switch
        {
            0 => slab with { Spans = [span, span + 200, span, span], Analysis = AnalysisMethod.Coefficients },
            1 => slab with
            {
                Spans = [random.Between(600, 1800, 100)],
                Supports = random.Chance(0.7) ? [Support.Fixed, Support.Free] : [Support.Free, Support.Fixed],
                EdgeLoad = random.Pick(0, 2.5),
            },
            2 => slab with { Spans = [.. spans, 1200], Supports = [.. simple, Support.Simple, Support.Free], EdgeLoad = 1.5 },
            3 => slab with { Spans = spans, Supports = [Support.Fixed, .. simple] },
            _ => slab with { Spans = spans },
        };
    }
}

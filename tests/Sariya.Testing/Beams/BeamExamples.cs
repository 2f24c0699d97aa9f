namespace Sariya.Testing;

internal static class BeamExamples
{
    private static readonly Beam Plain = new() { Concrete = M20, Steel = Fe415, Width = 300, SelfWeight = false };

    public static IReadOnlyList<WorkedExample> All { get; } =
    [
        new($"{Sources.Dhang}, lecture 13", Mode.Design,
            Plain with
            {
                Width = 250, Depth = 375, EffectiveDepth = 340, Spans = [5500], Shape = BeamShape.T, FlangeWidth = 3000, FlangeDepth = 125,
                DeadLoad = 13.607625, LiveLoad = 12,
            },
            new("max_sagging_moment", 145.2, 145.23), new("max_hogging_moment", 0), new("max_shear", 105.6, 105.63),
            new("effective_flange_width", 1917, 1917), new("ast_required", 1232, 1232)),
        new($"{Sources.Dhang}, lecture 27", Mode.Design,
            Plain with { Depth = 550, EffectiveDepth = 512.5, Spans = [5000], SelfWeight = true, LiveLoad = 25,
                LiveTorsion = 25 * KiloNewtonMetre },
            new("max_sagging_moment", 136.5, 136.52), new("max_hogging_moment", 0), new("max_shear", 109.2), new("equivalent_moment", 199)),
        new($"{Sources.Nptel}, lesson 14, problem 2", Mode.Design,
            Plain with { Depth = 550, EffectiveDepth = 500, EndDepth = 200, Spans = [3500], Supports = [Support.Fixed, Support.Free],
                FactoredLoad = 75 },
            new("max_hogging_moment", 459.4, 459.375), new("max_shear", 262.5)),
        new($"{Sources.MallaReddy}, deflection, problem 1", Mode.Check,
            Plain with
            {
                Depth = 600, EffectiveDepth = 550, Spans = [8000], EffectiveFlangeWidth = 2234, FlangeDepth = 100, DeadLoad = 9.3,
                    LiveLoad = 10.7,
                BottomBars = BarRuns.Parse("2-25 + 2-16"),
            },
            new("cracking_moment", 83.01), new("short_term_deflection", 15.36, 15.358), new("shrinkage_deflection", 2.638, 2.64),
            new("creep_deflection", 3.117, 3.118), new("final_deflection", 21.11, 21.116), new("deflection_after_finishes", 19.16, 7.706))
        {
            Note = "For the deflection after finishes, the notes drop the live load's deflection and keep the dead load's first one. "
                + "23.2(b) asks the reverse.",
        },
        new($"{Sources.MallaReddy}, deflection, cantilever", Mode.Check,
            Plain with
            {
                Depth = 600, EffectiveDepth = 550, Spans = [4000], Supports = [Support.Fixed, Support.Free], DeadLoad = 4.5, LiveLoad = 15.5,
                TopBars = BarRuns.Parse("4-20"),
            },
            new("cracking_moment", 56.35), new("short_term_deflection", 13.28, 13.283), new("shrinkage_deflection", 2.513, 2.656),
            new("creep_deflection", 1.908, 2.871), new("final_deflection", 17.7, 18.81), new("deflection_after_finishes", 16.51))
        {
            Status = Status.Fail,
            Note = "The notes have k4 = 0.664 where C-3.1 gives 0.628, and use the lever arm for the neutral axis in the long-term Ir. "
                + "The beam fails with either.",
        },
        new($"{Sources.Computed}: patterns of live load", Mode.Design,
            Plain with { Depth = 550, EffectiveDepth = 500, Spans = [4000, 6000, 5000], DeadLoad = 20, LiveLoad = 18 },
            new("max_sagging_moment", 118.7), new("max_hogging_moment", 187.7), new("max_shear", 182))
        {
            Status = Status.Pass,
        },
    ];
}

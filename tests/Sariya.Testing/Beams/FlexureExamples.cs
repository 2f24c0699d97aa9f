using static Sariya.Testing.Sources;

namespace Sariya.Testing;

/// <summary>Beam sections in bending, in limit state.</summary>
internal static class FlexureExamples
{
    public static IReadOnlyList<WorkedExample> All { get; } =
    [
        new($"{Dhang}, lecture 9, example 1", Mode.Check,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 500, EffectiveDepth = 462.5, CompressionBarDepth = 35,
                BottomBars = Bars.Parse("5-25"), TopBars = Bars.Parse("3-20"),
            },
            new("moment_capacity", 316, 319), new("limiting_moment", 177.1, 177))
        {
            Note = "The publication does not deduct the concrete that the compression bars displace.",
        },
        new($"{Dhang}, lecture 9, example 2", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 600, EffectiveDepth = 562.5, CompressionBarDepth = 35,
                Moment = 350 * KiloNewtonMetre,
            },
            new("ast_required", 2078, 2073), new("asc_required", 483.2, 471))
        {
            Status = Status.Pass,
            Note = "The publication does not deduct the concrete that the compression bars displace.",
        },
        new($"{Dhang}, lecture 13, T-beam", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 250, Depth = 375, EffectiveDepth = 340, EffectiveFlangeWidth = 1917,
                FlangeDepth = 125, Moment = 145.23 * KiloNewtonMetre,
            },
            new("ast_required", 1232, 1232), new("asc_required", 0)),
        new("SP 16, example 3", Mode.Design,
            new BeamSection
            {
                Concrete = M15, Steel = Fe415, Width = 300, Depth = 600, EffectiveDepth = 562.5, CompressionBarDepth = 56.25,
                Moment = 320 * KiloNewtonMetre,
            },
            new("ast_required", 1887, 1885), new("asc_required", 706.6, 705)),
        new($"{Computed} (a flange in tension does not count)", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 550, EffectiveDepth = 500, CompressionBarDepth = 50,
                Moment = -459.375 * KiloNewtonMetre, EffectiveFlangeWidth = 1200, FlangeDepth = 120,
            },
            new("ast_required", 2989), new("asc_required", 1635)),
        new($"{MallaReddy}, flanged beams, example 1", Mode.Check,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 500, EffectiveDepth = 450, BottomBars = Bars.Parse("4-25"),
                EffectiveFlangeWidth = 1000, FlangeDepth = 100,
            },
            new("moment_capacity", 289.7, 290.06), new("limiting_moment", 413.9)),
        new($"{MallaReddy}, flanged beams, example 2", Mode.Check,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 500, EffectiveDepth = 450, BottomBars = Bars.Parse("4-28 + 3-16"),
                EffectiveFlangeWidth = 1000, FlangeDepth = 100,
            },
            new("moment_capacity", 413.9, 413.87), new("limiting_moment", 413.9)),
        new($"{MallaReddy}, flanged beams, example 3", Mode.Check,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 500, EffectiveDepth = 450, BottomBars = Bars.Parse("4-25 + 2-20"),
                EffectiveFlangeWidth = 1000, FlangeDepth = 100,
            },
            new("moment_capacity", 369.3, 369.18), new("limiting_moment", 413.9)),
        new($"{MallaReddy}, flanged beams, example 4", Mode.Check,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 500, EffectiveDepth = 450, BottomBars = Bars.Parse("6-32"),
                EffectiveFlangeWidth = 1000, FlangeDepth = 100,
            },
            new("moment_capacity", 413.9, 413.87), new("limiting_moment", 413.9))
        {
            Status = Status.Fail,
        },
        new($"{MallaReddy}, flanged beams, test 1 (SP 16 tables 57 and 59)", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe250, Width = 300, Depth = 500, EffectiveDepth = 450, Moment = 100 * KiloNewtonMetre,
                EffectiveFlangeWidth = 1000, FlangeDepth = 100,
            },
            new Expected("limiting_moment", 432.2, 430.11)),
        new($"{MallaReddy}, flanged beams, test 1 (SP 16 tables 57 and 59)", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe500, Width = 300, Depth = 500, EffectiveDepth = 450, Moment = 100 * KiloNewtonMetre,
                EffectiveFlangeWidth = 1000, FlangeDepth = 100,
            },
            new Expected("limiting_moment", 405.6, 401.8)),
        new($"{MallaReddy}, flanged beams, question 1", Mode.Check,
            new BeamSection
            {
                Concrete = M30, Steel = Fe500, Width = 300, Depth = 660, EffectiveDepth = 600, Shape = BeamShape.IsolatedT,
                FlangeWidth = 1500, FlangeDepth = 120, ZeroMomentSpan = 9 * Metre, CompressionBarDepth = 65,
                BottomBars = Bars.Parse("6509 mm2"), TopBars = Bars.Parse("1030 mm2"),
            },
            new("effective_flange_width", 1200), new("limiting_moment", 1220, 1220.2), new("moment_capacity", 1438, 1388.01))
        {
            Note = "The publication uses Fe 415's fsc for Fe 500, and the web's lever arm for the whole flanged section.",
        },
        new($"{Nptel}, lesson 14, problem 3, flexure", Mode.Design,
            new BeamSection
            {
                Concrete = M30, Steel = Fe415, Width = 300, Depth = 680, EffectiveDepth = 600, Shape = BeamShape.T, FlangeWidth = 2100,
                FlangeDepth = 120, ZeroMomentSpan = 8 * Metre, Moment = 1200 * KiloNewtonMetre,
            },
            new("effective_flange_width", 2100), new("ast_required", 5931, 6155))
        {
            Note = "The publication takes the lever arm as d - Df/2.",
        },
    ];
}

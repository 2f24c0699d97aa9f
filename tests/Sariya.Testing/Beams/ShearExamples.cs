using static Sariya.Testing.Sources;

namespace Sariya.Testing;

/// <summary>Beam sections in shear and torsion, in limit state.</summary>
internal static class ShearExamples
{
    public static IReadOnlyList<WorkedExample> All { get; } =
    [
        new($"{Dhang}, lecture 13, T-beam shear", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 250, Depth = 375, EffectiveDepth = 340, Shear = 105.63 * KiloNewton,
                BottomBars = Bars.Parse("4-20"), Stirrups = Stirrups.Parse("2L-8"),
            },
            new("shear_stress", 1.243, 1.2427), new("concrete_shear_strength", 0.7157, 0.714), new("max_shear_stress", 2.8),
            new("stirrup_shear", 44.8, 44.94), new("stirrup_spacing_required", 255, 255)),
        new($"{Dhang}, lecture 13, nominal shear", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 250, Depth = 450, EffectiveDepth = 415, Shear = 60 * KiloNewton,
                BottomBars = Bars.Parse("5-20"), Stirrups = Stirrups.Parse("2L-8"),
            },
            new("shear_stress", 0.5783, 0.578), new("concrete_shear_strength", 0.7217, 0.722), new("max_shear_stress", 2.8),
            new("stirrup_shear", 0), new("stirrup_spacing_required", 300, 300)),
        new($"{Nptel}, lesson 14, problem 1", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 250, Depth = 500, EffectiveDepth = 450, Shear = 250 * KiloNewton,
                BottomBars = Bars.Parse("2-25 + 2-20"), Stirrups = Stirrups.Parse("2L-10"),
            },
            new("shear_stress", 2.222), new("concrete_shear_strength", 0.7062), new("max_shear_stress", 2.8),
            new("stirrup_shear", 170.5, 170.575), new("stirrup_spacing_required", 149.6, 149.54)),
        new($"{Nptel}, lesson 14, problem 2, no curtailment", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 450, EffectiveDepth = 400, TopBars = Bars.Parse("4-28 + 3-16"),
                Moment = -234.375 * KiloNewtonMetre, Shear = 187.5 * KiloNewton, Taper = 0.1, Stirrups = Stirrups.Parse("2L-8"),
            },
            new("shear_stress", 1.074, 1.074), new("concrete_shear_strength", 0.82), new("max_shear_stress", 2.8),
            new("stirrup_shear", 89.1, 89.1), new("stirrup_spacing_required", 162.9, 162.087)),
        new($"{Nptel}, lesson 14, problem 2, bars cut off", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 450, EffectiveDepth = 400, TopBars = Bars.Parse("3-28 + 1-16"),
                CutOffBars = Bars.Parse("1-28 + 2-16"), Moment = -234.375 * KiloNewtonMetre, Shear = 187.5 * KiloNewton, Taper = 0.1,
                Stirrups = Stirrups.Parse("2L-8"),
            },
            new("concrete_shear_strength", 0.7448), new("cut_off_stirrup_spacing", 139.6, 139.005),
            new("cut_off_extra_stirrup_spacing", 150.6, 75))
        {
            Note = "For βb the publication divides the continuing bars by the total, where 26.2.3.2(b) asks for the bars cut off.",
        },
        new($"{Nptel}, lesson 14, problem 3, section 1-1", Mode.Design,
            new BeamSection
            {
                Concrete = M30, Steel = Fe415, Width = 300, Depth = 680, EffectiveDepth = 600, Shear = 600 * KiloNewton,
                BottomBars = Bars.Parse("4-32"), BentUpBars = Bars.Parse("1-32"), Stirrups = Stirrups.Parse("2L-10"),
            },
            new("shear_stress", 3.333), new("concrete_shear_strength", 0.806), new("max_shear_stress", 3.5),
            new("stirrup_shear", 249.6), new("stirrup_spacing_required", 136.3, 137.3)),
        new($"{Nptel}, lesson 14, problem 3, section 2-2", Mode.Design,
            new BeamSection
            {
                Concrete = M30, Steel = Fe415, Width = 300, Depth = 680, EffectiveDepth = 600, Shear = 525 * KiloNewton,
                BottomBars = Bars.Parse("5-32"), BentUpBars = Bars.Parse("1-32"), Stirrups = Stirrups.Parse("2L-10"),
            },
            new("shear_stress", 2.917), new("concrete_shear_strength", 0.8774), new("max_shear_stress", 3.5),
            new("stirrup_shear", 183.5), new("stirrup_spacing_required", 185.4, 185.27)),
        new($"{Nptel}, lesson 14, problem 3, section 3-3", Mode.Design,
            new BeamSection
            {
                Concrete = M30, Steel = Fe415, Width = 300, Depth = 680, EffectiveDepth = 600, Shear = 450 * KiloNewton,
                BottomBars = Bars.Parse("6-32"), BentUpBars = Bars.Parse("1-32"), Stirrups = Stirrups.Parse("2L-10"),
            },
            new("shear_stress", 2.5), new("concrete_shear_strength", 0.9317), new("max_shear_stress", 3.5),
            new("stirrup_shear", 141.1), new("stirrup_spacing_required", 241.1, 240.7)),
        new($"{Nptel}, lesson 14, problem 3, section 4-4", Mode.Design,
            new BeamSection
            {
                Concrete = M30, Steel = Fe415, Width = 300, Depth = 680, EffectiveDepth = 600, Shear = 375 * KiloNewton,
                BottomBars = Bars.Parse("7-32"), BentUpBars = Bars.Parse("1-28"), Stirrups = Stirrups.Parse("2L-10"),
            },
            new("shear_stress", 2.083), new("concrete_shear_strength", 0.96), new("max_shear_stress", 3.5),
            new("stirrup_shear", 101.1), new("stirrup_spacing_required", 300, 300)),
        new($"{Nptel}, lesson 14, question 1", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 550, EffectiveDepth = 500, StirrupSteel = Fe250,
                Shear = 300 * KiloNewton, BottomBars = Bars.Parse("4-25"), Stirrups = Stirrups.Parse("2L-12"),
            },
            new("shear_stress", 2), new("concrete_shear_strength", 0.6818), new("max_shear_stress", 2.8),
            new("stirrup_shear", 197.7), new("stirrup_spacing_required", 124.4, 124.13)),
        new($"{Nptel}, lesson 14, test 1", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 600, EffectiveDepth = 550, Shear = 400 * KiloNewton,
                BottomBars = Bars.Parse("4-25"), BentUpBars = Bars.Parse("2-25"), Stirrups = Stirrups.Parse("2L-10"),
            },
            new("shear_stress", 2.424), new("concrete_shear_strength", 0.658), new("max_shear_stress", 2.8),
            new("stirrup_shear", 145.7, 145.72), new("stirrup_spacing_required", 214.1, 213.95)),
        new($"{Computed} (stirrup steel counts as Fe 415 at most)", Mode.Design,
            new BeamSection
            {
                Concrete = M25, Steel = Fe500, Width = 230, Depth = 500, EffectiveDepth = 455, Shear = 210 * KiloNewton,
                BottomBars = Bars.Parse("3-20"), Stirrups = Stirrups.Parse("2L-8"),
            },
            new("shear_stress", 2.007), new("concrete_shear_strength", 0.6122), new("max_shear_stress", 3.1),
            new("stirrup_shear", 145.9), new("stirrup_spacing_required", 113.2)),
        new($"{Computed} (inclined stirrups)", Mode.Design,
            new BeamSection
            {
                Concrete = M25, Steel = Fe415, Width = 300, Depth = 600, EffectiveDepth = 550, Shear = 380 * KiloNewton,
                BottomBars = Bars.Parse("4-25"), Stirrups = Stirrups.Parse("2L-8"), StirrupAngle = 45 * Degree,
            },
            new("shear_stress", 2.303), new("concrete_shear_strength", 0.6856), new("max_shear_stress", 3.1),
            new("stirrup_shear", 266.9), new("stirrup_spacing_required", 105.8)),
        new($"{Computed} (web too small)", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 230, Depth = 400, EffectiveDepth = 360, Shear = 260 * KiloNewton,
            },
            new("shear_stress", 3.14), new("max_shear_stress", 2.8))
        {
            Status = Status.Fail,
        },
        new($"{Dhang}, lecture 27", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 550, EffectiveDepth = 512.5, Moment = 136.52 * KiloNewtonMetre,
                Shear = 109.22 * KiloNewton, Torsion = 37.5 * KiloNewtonMetre,
            },
            new("equivalent_shear", 309.2), new("equivalent_moment", 199, 549.32), new("opposite_face_moment", 0),
            new("ast_required", 1311), new("asc_required", 0))
        {
            Note = "The transcript multiplies the self weight by the live load; its slide gives Mu = 136.52 and Mt = 62.5.",
        },
    ];
}

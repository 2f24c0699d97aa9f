using static Sariya.Testing.Sources;

namespace Sariya.Testing;

/// <summary>Beam sections by Annex B.</summary>
internal static class WorkingStressExamples
{
    public static IReadOnlyList<WorkedExample> All { get; } =
    [
        new($"{CourseUnit}, example 10.1", Mode.Design,
            new BeamSection
            {
                Concrete = M15, Steel = Fe415, Width = 250, Depth = 500, EffectiveDepth = 460, Shear = 85 * KiloNewton,
                BottomBars = Bars.Parse("4-20"), Stirrups = Stirrups.Parse("2L-8"), Method = DesignMethod.WorkingStress,
            },
            new("shear_stress", 0.7391, 0.739), new("concrete_shear_strength", 0.3811), new("max_shear_stress", 1.6),
            new("stirrup_shear", 41.17, 41.21), new("stirrup_spacing_required", 258.3, 256.7)),
        new($"{CourseUnit}, example 10.2", Mode.Design,
            new BeamSection
            {
                Concrete = M15, Steel = Fe250, Width = 400, Depth = 800, EffectiveDepth = 760, Shear = 100 * KiloNewton,
                BottomBars = Bars.Parse("3-20"), BentUpBars = Bars.Parse("2-20"), Stirrups = Stirrups.Parse("2L-8"),
                Method = DesignMethod.WorkingStress,
            },
            new("shear_stress", 0.3289, 0.329), new("concrete_shear_strength", 0.2368), new("max_shear_stress", 1.6),
            new("stirrup_shear", 14.01), new("stirrup_spacing_required", 136.7, 135.93)),
        new($"{CourseUnit}, example 10.3", Mode.Design,
            new BeamSection
            {
                Concrete = M15, Steel = Fe250, Width = 300, Depth = 600, EffectiveDepth = 550, Shear = 170 * KiloNewton,
                BottomBars = Bars.Parse("4-25"), BentUpBars = Bars.Parse("2-20"), BentUpSpacing = 700,
                Stirrups = Stirrups.Parse("2L-8"), Method = DesignMethod.WorkingStress,
            },
            new("shear_stress", 1.03), new("concrete_shear_strength", 0.3928), new("max_shear_stress", 1.6),
            new("stirrup_shear", 52.59, 52.58), new("stirrup_spacing_required", 147.2, 146.44)),
        new($"{CourseUnit}, example 10.4, flexure", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 800, EffectiveDepth = 760, Moment = -135 * KiloNewtonMetre,
                Method = DesignMethod.WorkingStress,
            },
            new("ast_required", 848.5, 852.4), new("limiting_moment", 158.2)),
        new($"{CourseUnit}, example 10.4, capacity", Mode.Check,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 800, EffectiveDepth = 760, Moment = -135 * KiloNewtonMetre,
                TopBars = Bars.Parse("3-20"), Method = DesignMethod.WorkingStress,
            },
            new Expected("moment_capacity", 149.3, 150.141)),
        new($"{CourseUnit}, example 10.4, shear", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 800, EffectiveDepth = 760, Moment = -135 * KiloNewtonMetre,
                Shear = 90 * KiloNewton, Taper = 0.15, TopBars = Bars.Parse("3-20"), Stirrups = Stirrups.Parse("2L-8"),
                Method = DesignMethod.WorkingStress,
            },
            new("shear_stress", 0.2779, 0.278), new("concrete_shear_strength", 0.2723), new("max_shear_stress", 1.8),
            new("stirrup_shear", 27.92, 28.21), new("stirrup_spacing_required", 300, 300))
        {
            Note = "The printed shear implies τc = 0.271, where Table 23 interpolates to 0.2723: 90 − 0.271 × 300 × 760 / 1000 = 28.21.",
        },
        new($"{CourseUnit}, example 10.5", Mode.Design,
            new BeamSection
            {
                Concrete = M15, Steel = Fe250, Width = 300, Depth = 840, EffectiveDepth = 800, CompressionBarDepth = 40,
                Moment = 130 * KiloNewtonMetre, Shear = 65 * KiloNewton, Torsion = 30 * KiloNewtonMetre,
                Method = DesignMethod.WorkingStress,
            },
            new("equivalent_shear", 225, 225), new("equivalent_moment", 197.1, 197.06), new("opposite_face_moment", 0),
            new("limiting_moment", 166.4), new("ast_required", 2002, 2006.1), new("asc_required", 341.5, 327.91))
        {
            Note = "The publication rounds m to 19 and R to 0.87.",
        },
        new($"{CourseUnit}, question (i)", Mode.Design,
            new BeamSection
            {
                Concrete = M15, Steel = Fe415, Width = 250, Depth = 540, EffectiveDepth = 500, Shear = 62 * KiloNewton,
                BottomBars = Bars.Parse("5-16"), Stirrups = Stirrups.Parse("2L-8"), Method = DesignMethod.WorkingStress,
            },
            new("shear_stress", 0.496), new("concrete_shear_strength", 0.3465), new("max_shear_stress", 1.6),
            new("stirrup_shear", 18.69), new("stirrup_spacing_required", 300, 375))
        {
            Note = "The publication follows the 1978 code, whose limit on spacing was 450 mm.",
        },
        new($"{CourseUnit}, question (ii)", Mode.Design,
            new BeamSection
            {
                Concrete = M15, Steel = Fe250, Width = 300, Depth = 840, EffectiveDepth = 800, Moment = 100 * KiloNewtonMetre,
                Shear = 90 * KiloNewton, Taper = -0.1667, BottomBars = Bars.Parse("4-20"), Stirrups = Stirrups.Parse("2L-8"),
                Method = DesignMethod.WorkingStress,
            },
            new("shear_stress", 0.4618, 0.462), new("concrete_shear_strength", 0.2947), new("max_shear_stress", 1.6),
            new("stirrup_shear", 40.1, 19.2), new("stirrup_spacing_required", 182.2, 208.33))
        {
            Note = "The publication leaves the adverse taper out of the stirrups' shear, and the factor 0.87 out of the minimum stirrups.",
        },
        new($"{CourseUnit}, question (iii)", Mode.Design,
            new BeamSection
            {
                Concrete = M20, Steel = Fe415, Width = 300, Depth = 790, EffectiveDepth = 750, CompressionBarDepth = 40,
                Moment = 60 * KiloNewtonMetre, Shear = 60 * KiloNewton, Torsion = 30 * KiloNewtonMetre,
                Method = DesignMethod.WorkingStress,
            },
            new("equivalent_shear", 220, 220), new("equivalent_moment", 124.1, 124.11), new("opposite_face_moment", 4.118, 4.11),
            new("limiting_moment", 154.1), new("ast_required", 788.5, 794.13), new("asc_required", 0)),
    ];
}

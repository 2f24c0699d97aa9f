namespace Sariya.Tests.Evidence;

/// <summary>The forms of member, and the rules, of which a reader may ask whether any publication vouches for them.</summary>
internal static class Topics
{
    public static IReadOnlyList<(string Type, string Name, Func<Comparison, bool> IsShownBy)> All { get; } =
    [
        Of<BeamSection>("rectangular sections in bending", section => !section.IsFlanged && InLimitState(section), "moment_capacity",
            "ast_required"),
        Of<BeamSection>("flanged sections", section => section.IsFlanged),
        Of<BeamSection>("stirrups", _ => true, "stirrup_spacing_required"),
        Of<BeamSection>("inclined stirrups", section => section.StirrupAngle < ShearSteel.Vertical),
        Of<BeamSection>("bent-up bars", section => section.BentUpBars is not null),
        Of<BeamSection>("tapers", section => section.Taper != 0),
        Of<BeamSection>("cut-offs", section => section.CutOffBars is not null),
        Of<BeamSection>("enhanced shear near a support", section => section.ShearSpan is not null),
        Of<BeamSection>("the moment equivalent to torsion", section => section.IsTwisted, "equivalent_moment"),
        Of<BeamSection>("stirrups for torsion", section => section.IsTwisted, "stirrup_spacing_required"),
        Of<BeamSection>("rectangular sections in working stress", section => !section.IsFlanged && !InLimitState(section)),
        Of<BeamSection>("flanged sections in working stress", section => section.IsFlanged && !InLimitState(section)),

        Of<Beam>("single spans and cantilevers", beam => beam.Spans.Count == 1),
        Of<Beam>("continuous beams", beam => beam.Spans.Count > 1),
        Of<Beam>("redistribution", beam => beam.Redistribution > 0),
        Of<Beam>("forces from an analysis", beam => beam.Forces.Count > 0),
        Of<Beam>("calculated deflection", _ => true, "final_deflection"),
        Of<Beam>("crack width", _ => true, "crack_width"),
        Of<Beam>("working stress", beam => !InLimitState(beam)),

        Of<Slab>("one-way slabs by coefficients", slab => !slab.IsPanel && slab.Analysis == AnalysisMethod.Coefficients),
        Of<Slab>("one-way and cantilever slabs by analysis", slab => !slab.IsPanel && slab.Analysis != AnalysisMethod.Coefficients),
        Of<Slab>("moments of restrained panels", slab => slab.IsRestrained),
        Of<Slab>("panels whose corners may lift", slab => slab.CornersFree),
        Of<Slab>("working stress", slab => !InLimitState(slab)),

        Of<Stair>("waist slabs that span along the flight", stair => stair.IsLongitudinal && stair.Construction == StairSteps.WaistSlab),
        Of<Stair>("tread-riser stairs", stair => stair.Construction == StairSteps.TreadRiser),
        Of<Stair>("transverse and cantilever steps", stair => !stair.IsLongitudinal && !stair.IsSpiral),
        Of<Stair>("spiral stairs", stair => stair.IsSpiral),
        Of<Stair>("working stress", stair => !InLimitState(stair)),

        Of<Column>("rectangular sections in bending", column => !column.IsCircular, "moment_capacity_x"),
        Of<Column>("biaxial bending", _ => true, "interaction_ratio"),
        Of<Column>("additional moments before the factor k", _ => true, "additional_moment_x"),
        Of<Column>("the strength of a slender column", column => column.EffectiveLengthX is not null, "interaction_ratio"),
        Of<Column>("circular and helical columns", column => column.IsCircular),
        Of<Column>("tension", column => column.Axial < 0),
        Of<Column>("shear", column => (column.ShearX ?? column.ShearY) is not null),
        Of<Column>("working stress", column => !InLimitState(column)),

        Of<Footing>("the pressure under an axially loaded pad", footing => footing.RealForm == FootingForm.Isolated, "factored_pressure"),
        Of<Footing>("bending, shear and punching", _ => true, "moment_along_length", "one_way_shear_stress", "punching_stress"),
        Of<Footing>("moments on a footing", footing => (footing.ServiceMomentX ?? footing.MomentX) is not null),
        Of<Footing>("sloped and stepped footings", footing => footing.Profile != FootingProfile.Uniform),
        Of<Footing>("strip footings", footing => footing.IsStrip),
        Of<Footing>("combined and strap footings", footing => footing.HasTwoColumns),
        Of<Footing>("pile caps", footing => footing.IsOnPiles),
        Of<Footing>("plain concrete", footing => footing.Plain),
        Of<Footing>("working stress", footing => !InLimitState(footing)),
    ];

    /// <param name="keys">The publication must print one of these, if there are any.</param>
    private static (string, string, Func<Comparison, bool>) Of<T>(string name, Func<T, bool> applies, params string[] keys)
        where T : Member => (
            MemberKind.All.Single(kind => kind.Example is T).Type,
            name,
            comparison => comparison.Example.Member is T member && applies(member)
                && comparison.Figures.Any(figure => figure.Printed is not null && (keys.Length == 0 || keys.Contains(figure.Key))));

    private static bool InLimitState(Member member) => member.Method == DesignMethod.LimitState;
}

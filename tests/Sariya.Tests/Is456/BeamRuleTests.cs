using static Sariya.Tests.TestBeams;

namespace Sariya.Tests;

/// <summary>The thresholds of 22.6, 26, 37.1.1 and 40 in a beam, each where it governs.</summary>
public class BeamRuleTests
{
    private static readonly BeamSection Sound = SectionCheckerTests.Sound;

    /// <summary>115 kNm needs 609 mm², and 1257 continue. (c) gives 36297 × 557 / (150000 / 0.75 − 95340).</summary>
    [Fact]
    public void Just_twice_the_steel_required_meets_the_third_condition_for_a_cut_off() =>
        (Sound with { CutOffBars = Bars.Parse("4-20"), Moment = 115e6 }).Check().Named("Bars cut off").Capacity.ShouldBeAbout(193.2);

    /// <summary>The excess area would be met at 155 mm, and (a) at 114 mm.</summary>
    [Fact]
    public void Extra_stirrups_at_a_cut_off_are_no_further_apart_than_d_over_8_beta() =>
        (Sound with { CutOffBars = Bars.Parse("4-20"), Shear = 330e3, Stirrups = Stirrups.Parse("2L-12 @ 125"), EffectiveDepth = 553 })
            .Check().Named("Bars cut off").Capacity.ShouldBeAbout(553 / (8 * 0.5));

    /// <summary>With b1 = 214 and d1 = 518, torsion and shear need 36297 / (20e6 / (214 × 518) + 20000 / (2.5 × 518)) = 185.3 mm.</summary>
    [Fact]
    public void Under_torsion_a_cut_off_needs_half_as_many_stirrups_again() =>
        (Sound with { CutOffBars = Bars.Parse("2-20"), Moment = 150e6, Shear = 20e3, Torsion = 20e6 }).Check()
            .Values["cut_off_stirrup_spacing"].ShouldBeAbout(185.3 / 1.5);

    [Fact]
    public void A_third_leg_resists_no_torsion_and_needs_room()
    {
        var section = Sound with { Moment = 150e6, Shear = 20e3, Torsion = 20e6, Stirrups = Stirrups.Parse("3L-8 @ 125") };

        section.Shown("s_v_t").ShouldBeAbout(185.3);
        section.Check().Checks.ShouldContain(check => check.Clause == "26.3.2" && check.Capacity == (250 - 3 * 8) / 2);
    }

    /// <summary>Eight legs of 12 mm are (250 − 96) / 7 = 22 mm clear.</summary>
    [Fact]
    public void Crowded_legs_fail_even_where_the_shear_is_least() =>
        OneSpan.Reinforced("4-20", stirrups: "2L-8 @ 200 to 2.5; 8L-12 @ 200 to 3.5; 2L-8 @ 200").Check()
            .Checks.First(check => !check.Passed).ShouldCompare(25, 22);

    [Fact]
    public void Bars_that_stop_within_d_of_each_other_stop_together() => (OneSpan with { Spans = [4000], DeadLoad = 55 })
        .Reinforced("3-20; 1-20 from 0.55 to 3.45; 1-16 from 0.7 to 3.3").Shown("A_cut").ShouldBeAbout(314.2 + 201.1);

    /// <summary>The layers' centres are at 33 + 16 and, over a spacer of 32 mm, at 33 + 32 + 32 + 8.</summary>
    [Fact]
    public void An_inner_layer_sits_on_the_largest_bar_beneath_it() => OneSpan.Reinforced("3-32 / 2-16").Check()
        .Values["effective_depth"].ShouldBeAbout(550 - (2412.7 * 49 + 402.1 * 105) / 2814.8);

    /// <summary>Ld in compression is 644.7 mm.</summary>
    [Theory]
    [InlineData(2200, 200 / 644.7)]
    [InlineData(3000, 1)]
    public void A_bar_counts_in_compression_only_as_far_as_its_nearer_end_anchors_it(double at, double share) =>
        LayoutOf(OneSpan.Reinforced("4-20", "2-20 from 2 to 4")).SteelAt(Face.Top, at).Compression.ShouldBeAbout(share * 628.3);

    /// <summary>It rises from 41 mm above the soffit to 33 + 20 + 25 + 8 below the top, and runs on for Ld = 645 mm, rounded up.</summary>
    [Fact]
    public void A_bent_up_bar_is_anchored_by_its_slope_and_its_tail() =>
        LayoutOf(OneSpan.Reinforced("3-25; 1-16 bent up at 1.5 and 4.5", "2-20"))
            .On(Face.Bottom).Single(piece => piece.Start.Kind == EndKind.BentUp)
            .Start.Anchorage.ShouldBeAbout((550 - 41 - 86) * Math.Sqrt(2) + 650);

    [Fact]
    public void Compression_bars_that_sit_lower_than_stated_are_checked_there_too() =>
        (Sound with { Moment = 320e6, BottomBars = Bars.Parse("4-25"), TopBars = Bars.Parse("2-25"), CompressionBarDepth = 30 }).Check()
            .Checks.Count(check => check.Rule.Name == "Flexure").ShouldBe(2);

    /// <summary>
    /// With live load on one span, k2 = 90 / (2 × 75) = 0.6, so k1 = 0.03. In service the span sags by (75 − 90 / 6)² / 50 = 72 kNm,
    /// and its inner end can hog by 112.5 kNm; the outer end counts as midspan.
    /// </summary>
    [Fact]
    public void A_continuous_span_weighs_its_moments_by_table_25()
    {
        var steps = TwoSpans.Reinforced("4-16", "4-20").Check(showWorking: true).Steps;

        steps.First(step => step.Symbol == "k_1").Value.ShouldBeAbout(0.03);
        steps.First(step => step.Description == "Service moment under all loads").Value.ShouldBeAbout(0.97 * 72 + 0.03 * (72 + 112.5) / 2);
    }

    /// <summary>The bars stop at 0.55 m, and 0.75 d further on is 0.930 m.</summary>
    [Theory]
    [InlineData("2L-8 @ 100 to 0.94; @ 175 to 3.06; @ 100", true)]
    [InlineData("2L-8 @ 100 to 0.92; @ 175 to 3.06; @ 100", false)]
    [InlineData("2L-8 @ 100 to 0.94; @ 175 to 3.08; @ 100", false)]
    public void The_stirrups_for_a_cut_off_run_three_quarters_of_d_along_the_bar(string stirrups, bool passes) =>
        (OneSpan with { Spans = [4000], DeadLoad = 55 }).Reinforced("3-20; 2-20 from 0.55 to 3.45", stirrups: stirrups).Check()
            .Named("Bars cut off").Passed.ShouldBe(passes);

    [Theory]
    [InlineData(1110, true)]
    [InlineData(1120, false)]
    public void Shear_strength_is_enhanced_within_twice_the_depth(double shearSpan, bool isEnhanced) =>
        (Sound with { ShearSpan = shearSpan }).Check(showWorking: true).Steps.Any(step => step.Clause == "40.5.1").ShouldBe(isEnhanced);

    [Fact]
    public void A_favourable_taper_is_credited_with_the_least_moment_of_an_envelope() =>
        (Sound with { Moment = null, MaxMoment = 200e6, MinMoment = 100e6, Taper = 0.1 }).Shown("V_net")
            .ShouldBeAbout(150 - 100 / 0.557 * 0.1);

    [Fact]
    public void Minimum_steel_is_on_the_real_depth_if_that_is_more_than_stated() =>
        (Sound with { EffectiveDepth = 500 }).Check().Named("Minimum tension steel").Demand.ShouldBeAbout(0.85 * 300 * 557 / 415);

    [Theory]
    [InlineData("2-25", false)]
    [InlineData("3-20", true)]
    public void Compression_bars_are_tied_at_the_width_of_a_narrow_web_and_inner_ones_are_listed(string top, bool isListed)
    {
        var section = Sound with { Width = 230, Moment = 320e6, BottomBars = Bars.Parse("3-32"), TopBars = Bars.Parse(top) };

        section.Shown("s_tie").ShouldBe(230);
        section.Lists("26.5.3.2(b)").ShouldBe(isListed);
        (OneSpan with { Width = 230, Depth = 600, DeadLoad = 37 }).Reinforced("3-32", top).Lists("26.5.3.2(b)").ShouldBe(isListed);
    }

    [Theory]
    [InlineData(50, false)]
    [InlineData(-50, true)]
    public void A_flange_is_listed_for_its_steel_only_in_tension(double moment, bool isListed) =>
        (Sound with { EffectiveFlangeWidth = 1000, FlangeDepth = 120, Moment = moment * KiloNewtonMetre }).Lists("26.5.1.8")
            .ShouldBe(isListed);

    [Theory]
    [InlineData(Exposure.Moderate, false)]
    [InlineData(Exposure.Severe, true)]
    public void Crack_width_is_listed_in_severe_exposure_by_the_kinds_that_do_not_calculate_it(Exposure exposure, bool isListed)
    {
        foreach (var type in new[] { "beam-section", "slab", "stair", "footing" })
        {
            (MemberKind.Find(type)!.Example with { Exposure = exposure }).Design().Member.Lists("35.3.2").ShouldBe(isListed, type);
        }
    }

    /// <summary>The face is at 150 mm, where the shear is 37.5 × 2.85 = 106.9 kN. Twice the depth from it is 1250 mm.</summary>
    [Theory]
    [InlineData(1240, false)]
    [InlineData(1260, true)]
    public void A_point_load_near_a_support_withholds_the_relief_of_22_6_2(double at, bool isRelieved)
    {
        var beam = OneSpan with { SupportWidths = [300], PointLoads = [new() { At = at, DeadLoad = 1 }] };

        (beam.Reinforced("4-20").Check().Named("Shear").Demand < 106).ShouldBe(isRelieved);
        (beam.Reinforced("4-20").Lists("26.2.4"), OneSpan.Reinforced("4-20").Lists("26.2.4")).ShouldBe((true, false));
    }

    /// <summary>The top bars are the lesser steel, and the bottom bars have the lesser depth.</summary>
    [Fact]
    public void Where_the_moment_may_have_either_sign_the_weaker_face_sets_the_shear_strength()
    {
        var beam = Given(Forces(sense: 1), Forces(sense: -1)).Reinforced("4-20", "2-16");

        beam.Check(showWorking: true).Steps.First(step => step is { Symbol: "p_t", Clause: "Table 19" })
            .Value.ShouldBeAbout(100 * 402.1 / (300 * 507));
    }

    [Fact]
    public void Axial_tension_adds_to_the_shear() =>
        Given(Forces(sense: 1, axial: -100)).Reinforced("4-20", "4-20").Check().Named("Shear").Demand.ShouldBeAbout(5 + 0.3 * 100);

    /// <summary>Within a support of 230 mm a bar runs 205 mm, which is eight diameters of a 25 mm bar.</summary>
    [Theory]
    [InlineData("3-25", true)]
    [InlineData("3-28", false)]
    public void A_bend_counts_only_eight_diameters_inside_its_support(string top, bool counts) =>
        (Cantilever with { SupportWidths = [230] }).Reinforced("2-12", top).Check().Named("Flexure (support 1").Passed.ShouldBe(counts);

    [Fact]
    public void Only_a_leg_longer_than_standard_lists_the_bearing_in_its_bend()
    {
        (Cantilever with { SupportWidths = [230] }).Reinforced("2-12", "3-25").Lists("26.2.2.5").ShouldBeTrue();
        (OneSpan with { SupportWidths = [600] }).Reinforced("4-20").Lists("26.2.2.5").ShouldBeFalse();
    }

    [Fact]
    public void A_gap_in_the_top_bars_leaves_stirrups_loose_and_corners_empty()
    {
        var beam = (OneSpan with { LiveTorsion = 1 * KiloNewtonMetre }).Reinforced("4-20", "2-12 to 2; 2-12 from 4");

        beam.Lists("26.2.2.4").ShouldBeTrue();
        beam.Check().Named("Corner bars").ShouldCompare(4, 2);
    }

    /// <summary>It loses 150 mm by mid-length, and its bars are taken to reach the tip.</summary>
    [Fact]
    public void A_tapering_cantilever_is_judged_where_it_is_shallower()
    {
        var beam = (Cantilever with { EndDepth = 250 }).Reinforced("2-12", "4-20");

        beam.Shown("V_net").ShouldBeLessThan(beam.Shown("V_u"));
        beam.Shown("r").ShouldBeAbout(2500 / (507.0 - 150));
        beam.Check().Named("Maximum steel (top").Capacity.ShouldBeAbout(0.04 * 300 * 250);
    }

    [Fact]
    public void Redistribution_lowers_the_limit_on_the_neutral_axis_by_its_percentage() => (TwoSpans with { Redistribution = 20 })
        .Reinforced("4-20", "3-20").Check().Named("Neutral axis for redistribution").Capacity.ShouldBeAbout(0.6 - 0.2);

    [Fact]
    public void Working_stress_allows_15_percent_of_redistribution()
    {
        var beam = (TwoSpans with { Method = DesignMethod.WorkingStress }).Reinforced("4-20", "4-20");

        (beam with { Redistribution = 15 }).Check().Errors.ShouldBeEmpty();
        (beam with { Redistribution = 15.5 }).Check().ShouldBeRefusedFor("redistribution");
    }

    [Fact]
    public void In_working_stress_the_outer_of_two_layers_is_limited() =>
        (OneSpan with { Method = DesignMethod.WorkingStress, Depth = 400 })
            .Reinforced("3-25 / 3-25").Check(showWorking: true).Steps.ShouldContain(step => step.Clause == "B-2.2.1");

    private static BarLayout LayoutOf(Beam beam) => BarLayout.Of(BeamModel.Of(new Working(isRecording: false), beam)!, beam);

    /// <summary>A moment that grows from 10 to 40 kNm along the span, under a shear of 5 kN.</summary>
    private static IEnumerable<DesignForce> Forces(int sense, double axial = 0) => Enumerable.Range(0, 7).Select(metres => new DesignForce
    {
        Case = "Envelope",
        At = metres * Metre,
        Moment = sense * (10 + 5 * metres) * KiloNewtonMetre,
        Shear = sense * 5 * KiloNewton,
        Axial = axial * KiloNewton,
    });

    private static Beam Given(params IEnumerable<DesignForce>[] cases) =>
        OneSpan with { DeadLoad = null, LiveLoad = null, Forces = [.. cases.SelectMany(rows => rows)] };
}

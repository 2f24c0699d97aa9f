using static Sariya.Tests.TestBeams;

namespace Sariya.Tests;

public class BeamCheckTests
{
    /// <summary>3-20 resist 340.3 kN × (507 − 0.42 × 126) = 154.5 kNm, which the moment reaches at 2.128 m. Less d, that is 1.621 m.</summary>
    [Fact]
    public void A_bar_must_pass_its_theoretical_cut_off_by_d()
    {
        OneSpan.Reinforced("3-20; 1-20 from 1.62 to 4.38", top: null).Check().ShouldPass();

        var check = OneSpan.Reinforced("3-20; 1-20 from 1.7 to 4.38", top: null).Check().ShouldFail("Flexure (sagging, at 2.21 m)");
        check.Demand.ShouldBeAbout(18.75 * 2.207 * 3.793);
        check.Capacity.ShouldBeAbout(154.5);
    }

    /// <summary>A quarter of 806 mm of straight bar develops a quarter of 4-20: 113.4 kN × (507 − 0.42 × 42).</summary>
    [Fact]
    public void A_bar_counts_only_as_far_as_it_is_anchored()
    {
        Cantilever.Reinforced("2-12", "4-20").Check().ShouldPass();
        Cantilever.Reinforced("2-12", "4-20 from -0.2015").Check().ShouldFail("Flexure (support 1)").Capacity.ShouldBeAbout(55.51);
    }

    [Fact]
    public void Only_the_anchorage_that_fits_in_a_support_counts()
    {
        var beam = (Cantilever with { SupportWidths = [230], SupportedOn = SupportingMember.Beams, Depth = 400, Spans = [2200] })
            .Reinforced("2-12", "3-20");

        // 205 mm straight, and a leg of 340 mm that is worth 340 − 6 × 20.
        var counted = beam.Check(showWorking: true).Steps.First(step => step.Symbol == "A_st").Value;
        counted.ShouldBeAbout(942.5 * (205 + 220) / 805.9);
        beam.Check().ShouldFail("Flexure");
        (beam with { SupportedOn = SupportingMember.Columns }).Check().ShouldPass();
        Cantilever.Design().NotChecked.ShouldContain(text => text.Contains("fixed support"));
    }

    [Theory]
    [InlineData("Flexure", "3-20", "2-12", "2L-8 @ 200")]
    [InlineData("Flexure", null, "4-20", "2L-8 @ 200")]
    [InlineData("Depth of neutral axis", "4-32", "2-12", "2L-8 @ 200")]
    [InlineData("Minimum stirrups", "4-20", "2-12", null)]
    [InlineData("Minimum stirrups", "4-20", "2-12", "2L-8")]
    [InlineData("Spacing of stirrups", "4-20", "2-12", "2L-10 @ 100 to 2.9; @ 310 to 3.1; @ 100")]
    [InlineData("Clear distance between stirrups", "4-20", "2-12", "2L-8 @ 200 to 2.9; @ 30 to 3.1; @ 200")]
    [InlineData("Clear distance between bars", "4-20; 3-20 from 2 to 4", "2-12", "2L-8 @ 200")]
    [InlineData("Greatest distance between bars", "2-20; 2-20 from 0.4 to 5.6", "2-12", "2L-8 @ 100")]
    [InlineData("Minimum tension steel", "3-10; 3-20 from 0.2 to 5.8", "2-12", "2L-8 @ 100")]
    [InlineData("Bottom steel carried into the support", "4-20 from -0.05 to 6.05", "2-12", "2L-8 @ 200")]
    public void A_simple_span_fails(string rule, string? bottom, string top, string? stirrups) =>
        OneSpan.Reinforced(bottom, top, stirrups).Check().ShouldFail(rule);

    /// <summary>At 1.2 m the shear is 1.5 × 70 × 1.8 = 189 kN.</summary>
    [Fact]
    public void Shear_is_checked_where_the_stirrups_open_out()
    {
        var beam = (OneSpan with { DeadLoad = 60, Depth = 700, Width = 250 })
            .Reinforced("3-25", "2-20", "2L-10 @ 100 to 1.2; 2L-6 @ 200 to 4.8; 2L-10 @ 100");

        beam.Check().ShouldFail("Shear").Demand.ShouldBeAbout(189);
    }

    [Fact]
    public void Crushing_is_not_mended_by_stirrups() =>
        (OneSpan with { Spans = [2000], DeadLoad = 350 }).Design().ShouldFail("Maximum shear stress");

    [Fact]
    public void A_cut_off_in_a_tension_zone_needs_shear_to_spare()
    {
        var beam = OneSpan with { Spans = [4000], DeadLoad = 55 };

        beam.Reinforced("3-20; 2-20 from 0.55 to 3.45", stirrups: "2L-8 @ 100 to 0.5; @ 175 to 3.5; @ 100").Check()
            .ShouldFail("Bars cut off in a tension zone");
        beam.Reinforced("3-20; 2-20 from 0.55 to 3.45", stirrups: "2L-8 @ 100").Check().ShouldPass();
    }

    /// <summary>With d = 503, M1 = 153.1 kNm. V = 390 kN, and L0 is 90 mm.</summary>
    [Fact]
    public void Large_bars_cannot_develop_under_a_high_shear_at_a_simple_support()
    {
        var beam = (OneSpan with { Spans = [1300], DeadLoad = 390 }).Reinforced("3-20 from -0.09 to 1.39", stirrups: "2L-12 @ 100");

        beam.Check().ShouldFail("Development at zero moment").Capacity.ShouldBeAbout(1.3 * 153.1 / 0.39 + 90);
    }

    [Fact]
    public void A_third_of_the_top_steel_must_pass_the_point_of_inflection() =>
        TwoSpans.Reinforced("4-16", "3-12; 3-20 from 4.3 to 7.7").Check().ShouldFail("Top steel carried past")
            .Demand.ShouldBeAbout((339.3 + 942.5) / 3);

    /// <summary>3-20 resist less than the elastic moment, so xu / d may not pass 0.6 − 0.3.</summary>
    [Fact]
    public void Redistribution_needs_a_shallow_neutral_axis() => (TwoSpans with { Redistribution = 30, Width = 230 }).Reinforced("3-20", "3-20")
        .Check().ShouldFail("Neutral axis for redistribution").Demand.ShouldBeAbout(0.87 * 415 * 942.5 / (0.36 * 25 * 230) / 507);

    [Fact]
    public void Torsion_needs_steel_on_both_faces_and_at_the_sides()
    {
        var twisted = OneSpan with { LiveTorsion = 10 * KiloNewtonMetre };

        twisted.Reinforced("5-20", null, "2L-10 @ 100").Check().ShouldFail("Corner bars");
        twisted.Reinforced("5-20", "3-16", "2L-10 @ 100").Check().ShouldFail("Side face steel");
        twisted.Reinforced("5-20", "3-16", "2L-8 @ 200").Check().ShouldFail("Spacing of stirrups under torsion");
    }

    [Fact]
    public void A_flange_in_tension_is_not_counted()
    {
        var plain = TwoSpans.Reinforced("4-16", "4-20");
        var flanged = plain with { Shape = BeamShape.T, FlangeWidth = 3000, FlangeDepth = 120 };

        flanged.Check().CheckCalled("Flexure (support 2)").Capacity.ShouldBe(plain.Check().CheckCalled("Flexure (support 2)").Capacity);
        flanged.ShouldGive("effective_flange_width", 0.7 * 6000 / 6 + 300 + 6 * 120);
    }

    [Fact]
    public void Bars_are_checked_where_they_sit_though_a_depth_is_stated()
    {
        var result = (OneSpan with { EffectiveDepth = 520 }).Reinforced("3-20 / 2-12").Check();

        result.Values["effective_depth"].ShouldBe(520);
        result.Warnings.ShouldContain(text => text.Contains("cannot sit"));
        result.CheckCalled("Flexure").Capacity.ShouldBe(OneSpan.Reinforced("3-20 / 2-12").Check().CheckCalled("Flexure").Capacity);
    }

    /// <summary>Each 16 mm bar carries 0.87 × 415 × 201 × sin 45° = 51.3 kN.</summary>
    [Fact]
    public void Bent_up_bars_carry_shear_only_along_their_slope()
    {
        var beam = (OneSpan with { DeadLoad = 30 }).Reinforced("3-25; 1-16 bent up at 1.5 and 4.5", "2-20");
        var model = BeamModel.Of(new Working(isRecording: false), beam)!;
        var survey = new BeamSurvey(model, beam, BarLayout.Of(model, beam));

        (CapacityAt(1499) - CapacityAt(1501)).ShouldBeAbout(51_330);
        CapacityAt(900).ShouldBe(CapacityAt(1501));

        double CapacityAt(double x) => new WebScan(survey) is var webs && survey.StationAt(0, x) is var station
            ? webs.CheckAt(Working.Off, model.Basis, station, webs.DemandsAt(station)[0]).Capacity
            : 0;
    }

    [Fact]
    public void Deflection_passes_by_either_method_and_fails_by_both()
    {
        var light = OneSpan with { Spans = [11_000], Depth = 400, DeadLoad = 0.5, LiveLoad = 0.5 };

        OneSpan.Design().Checks.ShouldContain(check => check.Clause == "23.2.1");
        (light with { Spans = [14_000], Depth = 500, DeadLoad = 0.3, LiveLoad = 0.3 }).Reinforced("4-20", "4-20").Check()
            .CheckCalled("Final deflection").Passed.ShouldBeTrue();
        (light with { DeadLoad = 5 }).Reinforced("4-20").Check().ShouldFail("Final deflection").Capacity.ShouldBeAbout(44);
        (light with { DeadLoad = 5 }).Reinforced("4-20").Check().ShouldFail("Deflection after finishes").Capacity.ShouldBeAbout(20);
    }

    [Fact]
    public void Without_service_loads_only_the_ratio_can_pass_a_beam()
    {
        var result = (OneSpan with { Depth = 280, DeadLoad = null, LiveLoad = null, FactoredLoad = 12 }).Reinforced("4-16").Check();

        (OneSpan with { Depth = 250, DeadLoad = null, LiveLoad = null, FactoredLoad = 9 }).Reinforced("3-16").Check().ShouldFail("Span to depth");
        result.NotChecked.ShouldContain(text => text.Contains("Annex C"));
        result.NotChecked.ShouldContain(text => text.Contains("Annex F"));
    }

    [Fact]
    public void Sustained_live_load_and_early_loading_add_creep()
    {
        var beam = OneSpan.Reinforced("4-20");
        var creep = beam.Check().Values["creep_deflection"];

        (beam with { SustainedLiveShare = 50 }).Check().Values["creep_deflection"].ShouldBeGreaterThan(creep);
        (beam with { AgeAtLoading = 7 }).Check().Values["creep_deflection"].ShouldBeGreaterThan(creep);
    }

    [Fact]
    public void Cracks_are_limited_by_the_exposure() =>
        (OneSpan with { Exposure = Exposure.VerySevere, Concrete = M35 }).Reinforced("4-20").Check().ShouldFail("Crack width")
            .Capacity.ShouldBe(0.1);

    /// <summary>250 × 150² / 959 = 5.865 m.</summary>
    [Fact]
    public void A_narrow_beam_needs_lateral_restraint()
    {
        var narrow = (OneSpan with { Width = 150, Depth = 1000 }).Reinforced("2-16");

        narrow.Check().ShouldFail("Lateral stability").Capacity.ShouldBeAbout(5.865);
        (narrow with { RestraintSpacing = 3000 }).Check().CheckCalled("Lateral stability").Passed.ShouldBeTrue();
    }

    [Fact]
    public void A_failure_says_which_size_would_pass() => (OneSpan with { Depth = 275 }).Design().Remedy.ShouldNotBeNull().ShouldContain("depth");
}

namespace Sariya.Tests;

/// <summary>Bending, detailing and scope. Each test changes one thing in a section that passes.</summary>
public class SectionCheckerTests
{
    /// <summary>d = 600 − 25 − 8 − 10 = 557; Ast = 1256.6; xu = 168.0; MuR = 453.7 × (557 − 70.58) = 220.7 kNm.</summary>
    internal static readonly BeamSection Sound = new()
    {
        Concrete = M25,
        Steel = Fe415,
        Width = 300,
        Depth = 600,
        Moment = 200 * KiloNewtonMetre,
        Shear = 150 * KiloNewton,
        BottomBars = Bars.Parse("4-20"),
        TopBars = Bars.Parse("2-12"),
        Stirrups = Stirrups.Parse("2L-8 @ 200"),
    };

    [Fact]
    public void The_sound_section_passes_on_flexure()
    {
        var result = Sound.Check();

        result.ShouldPass();
        result.Governing!.Name.ShouldBe("Flexure (sagging)");
        result.Governing.Utilisation.ShouldBeAbout(200 / 220.7);
        result.Values["development_length"].ShouldBeAbout(20 * 361.05 / (4 * 1.6 * 1.4));
        result.NotChecked.ShouldContain("Deflection (23.2)");
        result.Remedy.ShouldBeNull();
    }

    [Fact]
    public void A_moment_just_over_the_capacity_fails() => (Sound with { Moment = 221e6, TopBars = null }).Check().ShouldFail("Flexure");

    [Fact]
    public void A_reversed_moment_meets_only_the_hangers() => (Sound with { Moment = -200e6 }).Check().ShouldFail("Flexure (hogging)");

    [Fact]
    public void An_envelope_checks_both_faces() =>
        (Sound with { Moment = null, MaxMoment = 200e6, MinMoment = -60e6 }).Check().ShouldFail("Flexure (hogging)");

    [Fact]
    public void A_face_without_bars_fails() => (Sound with { BottomBars = null }).Check().ShouldFail("Flexure").Capacity.ShouldBe(0);

    [Fact]
    public void An_over_reinforced_section_fails_however_small_the_moment()
    {
        // 4-32 give xu = 361.05 × 3217 / 2700 = 430, less a little for the hangers; xu,max = 0.48 × 551.
        (Sound with { BottomBars = Bars.Parse("4-32"), Moment = 10e6 }).Check().ShouldFail("Depth of neutral axis")
            .Capacity.ShouldBeAbout(264.5);
    }

    [Fact]
    public void Compression_bars_that_are_relied_on_must_be_tied()
    {
        var doubly = Sound with { BottomBars = Bars.Parse("5-25"), TopBars = Bars.Parse("4-16"), Moment = 350e6 };

        doubly.Check().ShouldPass();
        (doubly with { Shear = 50e3, Stirrups = Stirrups.Parse("2L-8 @ 275") }).Check()
            .ShouldFail("Ties to compression").Capacity.ShouldBe(16 * 16);
        (doubly with { TopBars = Bars.Parse("2-28"), Stirrups = Stirrups.Parse("2L-6 @ 100") }).Check()
            .ShouldFail("Size of ties").Demand.ShouldBe(28 / 4);
    }

    [Fact]
    public void Compression_bars_that_are_not_needed_need_no_ties() =>
        (Sound with { TopBars = Bars.Parse("2-16"), Shear = 50e3, Stirrups = Stirrups.Parse("2L-8 @ 300") }).Check().ShouldPass();

    [Fact]
    public void Bars_that_suffice_only_at_a_depth_which_they_cannot_reach_fail()
    {
        // At the stated 590 the capacity is 453.7 × (590 − 70.58) = 235.7 kNm.
        var result = (Sound with { EffectiveDepth = 590, Moment = 230e6 }).Check();

        result.Values["moment_capacity"].ShouldBeAbout(235.7);
        result.ShouldFail("Flexure (sagging, as built)");
        result.Warnings.ShouldHaveSingleItem().ShouldContain("557 mm");
    }

    [Fact]
    public void An_area_is_not_believed_at_a_depth_that_no_bars_could_reach()
    {
        // In 164 mm three 32s (2413 mm²) lie at 49 and the other 532 mm² at 113: d is at most 600 − 60.56.
        var section = Sound with { Width = 230, BottomBars = Bars.Parse("2945 mm2"), TopBars = Bars.Parse("1963 mm2"), EffectiveDepth = 560 };

        section.Check().Warnings.ShouldContain(warning => warning.Contains("539.4 mm"));
    }

    [Fact]
    public void A_given_flange_width_is_held_to_the_code_or_listed_as_not_checked()
    {
        var flanged = Sound with { EffectiveFlangeWidth = 3000, FlangeDepth = 100 };

        flanged.Check().NotChecked.ShouldContain(line => line.Contains("23.1.2"));
        (flanged with { Shape = BeamShape.T, ZeroMomentSpan = 3000 }).Check().ShouldFail("Effective flange width")
            .Capacity.ShouldBe(500 + 300 + 600);
    }

    [Fact]
    public void Layers_out_of_line_get_a_warning() =>
        (Sound with { BottomBars = Bars.Parse("3-12 / 4-16") }).Check().Warnings.ShouldContain(warning => warning.Contains("in line"));

    [Fact]
    public void Too_little_steel_fails() =>
        (Sound with { Moment = 20e6, BottomBars = Bars.Parse("3-12") }).Check().ShouldFail("Minimum tension")
            .Demand.ShouldBeAbout(0.85 * 300 * 561 / 415);

    [Fact]
    public void Too_much_steel_fails() =>
        (Sound with { TopBars = Bars.Parse("4-32 / 4-32 / 2-32") }).Check().ShouldFail("Maximum steel").Capacity.ShouldBe(0.04 * 300 * 600);

    [Theory]
    [InlineData("6-20", 20, (234 - 120) / 5.0, 25)]
    [InlineData("5-28", 10, (234 - 140) / 4.0, 28)]
    [InlineData("4-20 / 7-16", 20, (234 - 112) / 6.0, 25)]
    [InlineData("5-20", 40, (234 - 100) / 4.0, 45)]
    public void Crowded_bars_fail(string bars, double aggregate, double gap, double least)
    {
        var check = (Sound with { BottomBars = Bars.Parse(bars), AggregateSize = aggregate }).Check().ShouldFail("Clear distance between bars");

        check.Capacity.ShouldBeAbout(gap);
        check.Demand.ShouldBe(least);
    }

    [Fact]
    public void Bars_too_far_apart_fail() =>
        (Sound with { BottomBars = Bars.Parse("2-25") }).Check().ShouldFail("Greatest distance").Demand.ShouldBe(234 - 50);

    [Fact]
    public void Layers_that_meet_fail()
    {
        // Each face reaches 33 + 20 + 25 + 20 = 98, and they need 25 between them.
        var twoLayers = Bars.Parse("3-20 / 2-20");

        (Sound with { Depth = 200, BottomBars = twoLayers, TopBars = twoLayers }).Check().ShouldFail("Room").Demand.ShouldBe(221);
    }

    [Theory]
    [InlineData(Exposure.Mild, "M25", 19, 20)]
    [InlineData(Exposure.Moderate, "M35", 25, 30)]
    [InlineData(Exposure.Severe, "M30", 40, 45)]
    [InlineData(Exposure.Severe, "M35", 35, 40)]
    [InlineData(Exposure.Extreme, "M40", 70, 75)]
    public void Thin_cover_fails(Exposure exposure, string grade, double cover, double least) =>
        (Sound with { Exposure = exposure, Concrete = Concrete.Parse(grade), Cover = cover }).Check()
            .ShouldFail("Cover for exposure").Demand.ShouldBe(least);

    [Fact]
    public void Cover_less_than_the_bar_fails() =>
        (Sound with { Cover = 20, BottomBars = Bars.Parse("2-32") }).Check().ShouldFail("Cover of a bar").Capacity.ShouldBe(28);

    [Fact]
    public void Fire_asks_for_cover_and_width()
    {
        (Sound with { FireRating = 2, Cover = 30 }).Check().ShouldFail("Cover for fire").Demand.ShouldBe(40);
        (Sound with { FireRating = 2, Cover = 30, Continuous = true }).Check().ShouldPass();
        (Sound with { FireRating = 4, Width = 275 }).Check().ShouldFail("Size for fire").Demand.ShouldBe(280);
    }

    [Fact]
    public void A_deep_web_needs_side_face_bars()
    {
        var deep = Sound with { Depth = 800 };

        (Sound with { Depth = 750 }).Check().ShouldPass();
        deep.Check().ShouldFail("Side face steel").Demand.ShouldBeAbout(0.001 * 300 * 800 / 2);
        (deep with { SideFaceBars = Bars.Parse("1-16") }).Check().ShouldFail("Spacing of side face").Demand.ShouldBe((800 - 43 - 39) / 2.0);
        (deep with { SideFaceBars = Bars.Parse("20-25") }).Check().ShouldFail("Clear distance between bars (side faces)");
        (deep with { SideFaceBars = Bars.Parse("2-10") }).Check().ShouldPass();
    }

    [Fact]
    public void A_deep_beam_is_not_passed()
    {
        (Sound with { Span = 1100 }).Check().ShouldFail("Not a deep beam");
        (Sound with { Span = 1400, Continuous = true }).Check().ShouldFail("Not a deep beam");
        (Sound with { Span = 1400 }).Check().Warnings.ShouldHaveSingleItem().ShouldContain("deep beam");
    }

    [Theory]
    [InlineData("M15", Exposure.Mild, "Table 5")]
    [InlineData("M20", Exposure.Moderate, "Table 5")]
    [InlineData("M65", Exposure.Mild, "M60")]
    public void A_grade_outside_the_tables_is_a_warning(string grade, Exposure exposure, string reference) =>
        (Sound with { Concrete = Concrete.Parse(grade), Exposure = exposure }).Check().Warnings.ShouldHaveSingleItem().ShouldContain(reference);

    [Fact]
    public void A_force_that_is_left_out_is_listed_as_not_checked()
    {
        (Sound with { Shear = null }).Check().NotChecked.ShouldContain(line => line.Contains("no shear"));
        (Sound with { Moment = null }).Check().NotChecked.ShouldContain(line => line.Contains("no moment"));
    }

    [Fact]
    public void A_slip_of_unit_is_named() =>
        (Sound with { Width = 0.3 }).Check().Errors.ShouldHaveSingleItem().Message.ShouldContain("\"0.3 m\"");

    [Fact]
    public void Contradictions_are_refused()
    {
        (Sound with { Depth = null }).Check().ShouldBeRefusedFor("depth");
        (Sound with { MaxMoment = 1e6 }).Check().ShouldBeRefusedFor("moment");
        (Sound with { Moment = null, MaxMoment = 1e6, MinMoment = 2e6 }).Check().ShouldBeRefusedFor("min_moment");
        (Sound with { EffectiveDepth = 600 }).Check().ShouldBeRefusedFor("effective_depth");
        (Sound with { Shape = BeamShape.T, FlangeWidth = 900 }).Check().ShouldBeRefusedFor("flange_depth");
        (Sound with { Shape = BeamShape.T, FlangeWidth = 900, FlangeDepth = 100 }).Check().ShouldBeRefusedFor("zero_moment_span");
        (Sound with { EffectiveFlangeWidth = 200, FlangeDepth = 100 }).Check().ShouldBeRefusedFor("effective_flange_width");
        (Sound with { Cover = 140 }).Check().ShouldBeRefusedFor("cover");
        (Sound with { BarDiameters = [13] }).Design().ShouldBeRefusedFor("bar_diameters");
        new BeamSection { Concrete = M25, Steel = Fe500, Width = 300, Depth = 500 }.Design().ShouldBeRefusedFor("moment");
    }
}

namespace Sariya.Tests;

/// <summary>
/// Shear and torsion in the sound section: b d = 167100, pt = 0.752, τc = 0.5706 and Vc = 95.34 kN.
/// Its stirrups give 0.87 fy Asv = 36297 N, so Vsv = 36297 × 557 / 200 = 101.1 kN.
/// </summary>
public class WebCheckTests
{
    private static readonly BeamSection Sound = SectionCheckerTests.Sound;

    /// <summary>Mt = 20 × 3 / 1.7 = 35.29 kNm; Ve = 100 + 1.6 × 20 / 0.3 = 206.7 kN; b1 = 214 and d1 = 518.</summary>
    private static readonly BeamSection Twisted = Sound with
    {
        Moment = 150e6,
        Shear = 100e3,
        Torsion = 20e6,
        SideFaceBars = Bars.Parse("1-12"),
        Stirrups = Stirrups.Parse("2L-8 @ 125"),
    };

    [Theory]
    [InlineData(197)]
    [InlineData(-197)]
    public void A_shear_just_over_the_capacity_fails(double shear) =>
        (Sound with { Shear = shear * KiloNewton }).Check().ShouldFail("Shear").Capacity.ShouldBeAbout(95.34 + 101.1);

    [Fact]
    public void No_stirrups_can_save_a_crushed_web() =>
        (Sound with { Shear = 3.11 * 167100, Stirrups = Stirrups.Parse("4L-12 @ 75") }).Check().ShouldFail("Maximum shear stress");

    [Theory]
    [InlineData(null)]
    [InlineData("2L-8")]
    [InlineData("2L-6 @ 175")]
    public void Less_than_minimum_stirrups_fail(string? stirrups) =>
        (Sound with { Shear = 10e3, Stirrups = stirrups is null ? null : Stirrups.Parse(stirrups) })
        .Check().ShouldFail("Minimum stirrups").Demand.ShouldBeAbout(0.4 * 300 / 361.05);

    [Theory]
    [InlineData(600, 90, 300)]
    [InlineData(343, 90, 0.75 * 298)]
    [InlineData(343, 60, 0.75 * 298)]
    [InlineData(343, 45, 298)]
    public void Stirrups_too_far_apart_fail(double depth, double angle, double greatest) =>
        (Sound with { Depth = depth, StirrupAngle = angle * Degree, Stirrups = Stirrups.Parse("2L-10 @ 310") }).Check()
            .ShouldFail("Spacing of stirrups").Capacity.ShouldBe(greatest);

    [Fact]
    public void Stirrups_too_close_to_concrete_fail() =>
        (Sound with { Stirrups = Stirrups.Parse("2L-8 @ 30") }).Check().ShouldFail("Clear distance between stirrups");

    [Fact]
    public void Legs_need_room_and_bars_to_go_round()
    {
        (Sound with { Stirrups = Stirrups.Parse("10L-8 @ 200") }).Check().ShouldFail("Clear distance between legs")
            .Capacity.ShouldBeAbout((250 - 80) / 9.0);
        (Sound with { Stirrups = Stirrups.Parse("4L-8 @ 200") }).Check().NotChecked.ShouldContain(line => line.Contains("26.2.2.4"));
    }

    [Fact]
    public void With_no_moment_heavy_top_bars_do_not_raise_the_shear_strength()
    {
        // 4-12 at the bottom: pt = 45239 / (300 × 561) = 0.2688.
        var end = Sound with { Moment = 0, BottomBars = Bars.Parse("4-12"), TopBars = Bars.Parse("4-20") };

        end.Check().Values["concrete_shear_strength"].ShouldBeAbout(0.36 + 0.13 * 0.0188 / 0.25);
    }

    [Fact]
    public void Stirrups_that_could_miss_a_short_shear_span_fail() =>
        (Sound with { Shear = 450e3, ShearSpan = 250, Stirrups = Stirrups.Parse("2L-12 @ 200") }).Check().ShouldFail("Spacing of stirrups")
            .Capacity.ShouldBe(0.75 * 250);

    [Fact]
    public void An_understated_depth_does_not_inflate_the_relief_of_a_taper()
    {
        // At the stated 500 the net shear is 206 − 170 / 0.5 × 0.35 = 87.0, under Vc = 89.0; at the real 557 it is 99.2, over 95.3.
        (Sound with { Moment = 170e6, Shear = 206e3, Taper = 0.35, EffectiveDepth = 500 }).Check().ShouldFail("Shear (as built)");
        (Sound with { Moment = null, Taper = -0.3 }).Check().ShouldBeRefusedFor("taper");
    }

    [Fact]
    public void Bent_up_bars_carry_no_more_than_the_stirrups()
    {
        // 2-25 could carry 361.05 × 981.7 × sin 45° = 250.6 kN, and 1-16 carry 51.33 kN.
        (Sound with { Shear = 300e3, BentUpBars = Bars.Parse("2-25") }).Check().ShouldFail("Shear").Capacity.ShouldBeAbout(95.34 + 2 * 101.1);
        (Sound with { Shear = 300e3, BentUpBars = Bars.Parse("1-16") }).Check().ShouldFail("Shear")
            .Capacity.ShouldBeAbout(95.34 + 101.1 + 51.33);
    }

    [Theory]
    [InlineData(1000, 361.05 * 201.06 * 557 * 1.4142 / 1000 / 1000)]
    [InlineData(1200, 0)]
    public void A_series_of_bent_up_bars_counts_only_if_every_crack_crosses_one(double spacing, double share) =>
        (Sound with { Shear = 300e3, BentUpBars = Bars.Parse("1-16"), BentUpSpacing = spacing }).Check().ShouldFail("Shear")
            .Capacity.ShouldBeAbout(95.34 + 101.1 + share);

    [Fact]
    public void An_adverse_taper_adds_to_the_shear() =>
        (Sound with { Taper = -0.15 }).Check().ShouldFail("Shear").Demand.ShouldBeAbout(150 + 200 / 0.557 * 0.15);

    [Fact]
    public void A_favourable_taper_gives_nothing_where_the_moment_may_vanish() =>
        (Sound with { Taper = 0.15, Moment = null, MaxMoment = 200e6, MinMoment = 0 }).Check()
            .Values["shear_stress"].ShouldBeAbout(150e3 / 167100);

    [Fact]
    public void With_an_envelope_the_lighter_face_sets_the_shear_strength()
    {
        // 4-12 on top: pt = 45239 / 167100 = 0.2707, so τc = 0.36 + 0.13 × 0.0207 / 0.25.
        var result = (Sound with { Moment = null, MaxMoment = 200e6, MinMoment = -20e6, TopBars = Bars.Parse("4-12") }).Check();

        result.Values["concrete_shear_strength"].ShouldBeAbout(0.3708);
    }

    [Fact]
    public void Near_a_support_the_concrete_carries_more_and_the_stirrups_less()
    {
        // av = d doubles Vc; only three quarters of the stirrups count.
        (Sound with { Shear = 270e3, ShearSpan = 557 }).Check().ShouldFail("Shear").Capacity.ShouldBeAbout(2 * 95.34 + 0.75 * 101.1);
        (Sound with { Shear = 270e3, ShearSpan = 1200 }).Check().ShouldFail("Shear").Capacity.ShouldBeAbout(95.34 + 101.1);
        (Sound with { Shear = 520e3, ShearSpan = 50 }).Check().ShouldFail("Maximum shear stress");
    }

    [Fact]
    public void Torsion_adds_to_the_moment_and_the_shear()
    {
        var result = Twisted.Check();

        result.ShouldPass();
        result.Values["equivalent_moment"].ShouldBeAbout(185.29);
        result.Values["equivalent_shear"].ShouldBeAbout(206.67);
        result.Values["stirrup_spacing_required"].ShouldBeAbout(36297 / (20e6 / (214 * 518) + 100e3 / (2.5 * 518)));
        (Twisted with { Moment = 200e6 }).Check().ShouldFail("Flexure");
    }

    [Fact]
    public void Inner_legs_do_not_resist_torsion() =>
        (Twisted with { Stirrups = Stirrups.Parse("4L-8 @ 150") }).Check().ShouldFail("Stirrups for torsion").Capacity.ShouldBeAbout(140.9);

    [Fact]
    public void A_small_torsion_with_a_large_shear_meets_the_floor_on_stirrups()
    {
        // Ve = 300 + 5.33; s = 36297 / ((305333 / 167100 − 0.5706) × 300).
        (Twisted with { Torsion = 1e6, Shear = 300e3 }).Check().ShouldFail("Stirrups for torsion").Capacity.ShouldBeAbout(96.28);
    }

    [Fact]
    public void A_torsion_larger_than_the_moment_puts_the_other_face_in_tension() =>
        (Twisted with { Moment = 10e6, Torsion = -35e6 }).Check().ShouldFail("Flexure (hogging)").Demand.ShouldBeAbout(35 * 3 / 1.7 - 10);

    [Fact]
    public void Even_a_slight_torsion_adds_its_moment_and_closes_the_stirrups()
    {
        // The stirrup is 242 by 542 on its centre line.
        var result = (Twisted with { Torsion = 1e6, Shear = 10e3, Stirrups = Stirrups.Parse("2L-8 @ 200") }).Check();

        result.ShouldFail("Spacing of stirrups under torsion").Capacity.ShouldBe((242 + 542) / 4.0);
        result.Values["equivalent_moment"].ShouldBeAbout(150 + 3 / 1.7);
    }

    [Fact]
    public void Torsion_needs_corner_bars_side_bars_and_upright_stirrups()
    {
        (Twisted with { TopBars = null }).Check().ShouldFail("Corner bars");
        (Twisted with { SideFaceBars = null }).Check().ShouldFail("Side face steel");
        (Twisted with { StirrupAngle = 45 * Degree }).Check().ShouldBeRefusedFor("stirrup_angle");
    }

    [Fact]
    public void In_working_stress_torsion_stirrups_work_at_230()
    {
        // τve = 206667 / 167100 = 1.2368 and τc = 0.3603 (Table 23), so the floor of B-6.4.3 governs.
        var result = (Twisted with { Method = DesignMethod.WorkingStress }).Check();

        result.ShouldFail("Stirrups for torsion").Capacity.ShouldBeAbout(230 * 100.53 / ((1.2368 - 0.3603) * 300));
    }

    [Fact]
    public void Bars_may_be_cut_off_where_the_shear_is_low()
    {
        // (a): s = 36297 × 557 / (1.5 × 150000 − 95340).
        (Sound with { CutOffBars = Bars.Parse("4-20") }).Check().ShouldFail("Bars cut off").Capacity.ShouldBeAbout(155.9);
        (Sound with { CutOffBars = Bars.Parse("4-20"), Shear = 130e3 }).Check().ShouldPass();
    }

    [Fact]
    public void Bars_may_be_cut_off_where_there_are_extra_stirrups()
    {
        // (b): strength needs 36297 × 557 / (190000 − 95340) = 213.6, and the excess 100.53 × 415 / 120 = 347.7.
        var cut = Sound with { CutOffBars = Bars.Parse("2-20"), Shear = 190e3 };

        cut.Check().ShouldFail("Bars cut off").Capacity.ShouldBeAbout(1 / (1 / 213.6 + 1 / 347.7));
        (cut with { Stirrups = Stirrups.Parse("2L-8 @ 125") }).Check().ShouldPass();
    }

    [Fact]
    public void Bars_may_be_cut_off_where_twice_the_steel_continues()
    {
        // (c): 100 kNm needs 531 mm² of the 1257; s = 36297 × 557 / (150000 / 0.75 − 95340). 120 kNm needs 646 mm².
        var cut = Sound with { CutOffBars = Bars.Parse("4-20"), Moment = 100e6 };

        cut.Check().ShouldFail("Bars cut off").Capacity.ShouldBeAbout(193.2);
        (cut with { Moment = 120e6 }).Check().ShouldFail("Bars cut off").Capacity.ShouldBeAbout(155.9);
    }
}

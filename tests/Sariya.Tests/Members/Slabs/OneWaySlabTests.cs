using static Sariya.Tests.PanelTests;

namespace Sariya.Tests;

public class OneWaySlabTests
{
    private const double Load = KiloNewtonPerSquareMetre;

    /// <summary>Design loads: dead 1.5 (4 + 1) = 7.5 and imposed 4.5 kN/m².</summary>
    private static readonly Slab Plain = new()
    {
        Concrete = M20,
        Steel = Fe415,
        Spans = [3000],
        Depth = 160,
        FinishLoad = 1 * Load,
        LiveLoad = 3 * Load
    };

    private static readonly Slab Built = Plain with { BottomBars = [Spaced("10 @ 140")], DistributionBars = Spaced("8 @ 250") };

    private static readonly Slab Balcony = Plain with { Spans = [1200], Supports = [Support.Fixed, Support.Free], EdgeLoad = 2 };

    [Fact]
    public void A_simple_span()
    {
        var result = Built.Check();

        result.ShouldPass();
        result.Values["max_sagging_moment"].ShouldBeAbout(12 * 9 / 8.0);
        result.Values["max_shear"].ShouldBeAbout(18);
        result.Values["support_2_load"].ShouldBeAbout(18);
        result.Warnings.ShouldContain(text => text.Contains("22.5.2"));

        // Uncracked, as 9 < 0.7 √20 × 160² / 6000 = 13.36: 5 × 8 × 3000⁴ / (384 × 22361 × 341.3e6).
        result.Values["short_term_deflection"].ShouldBeAbout(1.1055);
    }

    [Fact]
    public void A_clear_span_gains_the_depth_or_the_support_whichever_is_less()
    {
        (Plain with { SpansAreClear = true }).Design().Values["max_shear"].ShouldBeAbout(12 * 3.14 / 2);
        (Plain with { SpansAreClear = true, SupportWidth = 115 }).Design().Values["max_shear"].ShouldBeAbout(12 * 3.115 / 2);
    }

    [Fact]
    public void A_cantilever_carries_its_parapet_and_must_be_anchored()
    {
        var result = (Balcony with { TopBars = [Spaced("10")] }).Design();
        var built = (Slab)result.Member;

        result.ShouldPass();
        result.Values["max_hogging_moment"].ShouldBeAbout(12 * 1.44 / 2 + 3 * 1.2);
        result.Values["max_shear"].ShouldBeAbout(12 * 1.2 + 3);
        result.NotChecked.ShouldContain(text => text.Contains("20.1"));
        (built with { TopBarReach = [450] }).Check().ShouldFail("Reach of top bars").Demand.ShouldBeAbout(10 * 0.87 * 415 / (4 * 1.92));
        (built with { TopBars = null }).Check().ShouldFail("Flexure");
        (built with { Spans = [300], EdgeLoad = 25 }).Check().ShouldFail("Development of top bars");
    }

    [Fact]
    public void Two_equal_spans_take_the_worst_pattern()
    {
        var result = (Plain with { Spans = [3000, 3000], TopBars = [Spaced("10")] }).Design();

        // One span loaded: M = (12 + 7.5) × 9 / 16 = 10.97 at the support, so R = 18 − 3.656 and the sagging is R² / 24.
        result.Values["max_hogging_moment"].ShouldBeAbout(12 * 9 / 8.0);
        result.Values["max_sagging_moment"].ShouldBeAbout(14.344 * 14.344 / 24);
        result.Values["max_shear"].ShouldBeAbout(0.625 * 36);

        // The other span then hogs for 2 × 10.97 / (7.5 × 3) = 0.975 m. Less half the support, plus the clear span over 16.
        result.Checks.Single(check => check.Name.StartsWith("Reach", StringComparison.Ordinal)).Demand.ShouldBeAbout(975 - 115 + 2770 / 16.0);
    }

    [Fact]
    public void Top_bars_cover_every_point_that_any_pattern_makes_hog()
    {
        for (var seed = 1; seed <= 60; seed++)
        {
            var random = new Random(seed);
            var spans = Enumerable.Range(0, random.Next(2, 5)).Select(_ => random.Between(1000, 5000, 100)).ToList();
            var live = random.Between(2, 15, 1);
            var result = (Plain with { Spans = spans, Depth = 200, LiveLoad = live * Load, SupportWidth = 200 }).Design();
            var tops = ((PlateDetail)result.Detail!).Bars.Placed.Where(bar => bar is { Face: Face.Top, IsAcross: false }).ToList();
            var beam = new ContinuousBeam(spans);
            for (var pattern = 0; pattern < 1 << spans.Count; pattern++)
            {
                var response = beam.Analyse([.. spans.Select((length, i) =>
                    SpanLoad.Uniform(i, length, 9 + 1.5 * live * ((pattern >> i) & 1)))]);
                foreach (var (span, x) in spans.SelectMany((length, i) => Enumerable.Range(1, 19).Select(step => (i, length * step / 20))))
                {
                    // No lever arm is more than d, which is 176 at most.
                    var at = 100 + spans.Take(span).Sum() + x;
                    var steel = tops.Where(bar => bar.Start <= at && at <= bar.End).Select(bar => bar.Bars.AreaPerMetre).DefaultIfEmpty().Max();
                    (-response.Moment(span, x)).ShouldBeLessThanOrEqualTo(0.87 * 415 * steel * 176, $"seed {seed}, span {span}, at {x}");
                }
            }
        }
    }

    [Fact]
    public void A_mirrored_slab_gets_the_mirrored_bars()
    {
        var slab = Plain with
        {
            Spans = [4000, 2500, 3200, 1200],
            Supports = [Support.Simple, Support.Simple, Support.Simple, Support.Simple, Support.Free]
        };
        var (one, other) = ((Slab)slab.Design().Member,
            (Slab)(slab with { Spans = [.. slab.Spans.Reverse()], Supports = [.. slab.Supports.Reverse()] }).Design().Member);

        other.BottomBars!.Reverse().ShouldBe(one.BottomBars!);
        other.TopBars!.Reverse().ShouldBe(one.TopBars!);
        other.TopBarReach!.Reverse().ShouldBe(one.TopBarReach!);
    }

    [Fact]
    public void An_overhang_that_lifts_the_far_end_says_so() =>
        (Plain with { Spans = [1500, 1500], Supports = [Support.Simple, Support.Simple, Support.Free] }).Design()
            .Warnings.ShouldContain(text => text.Contains("lift off support 1"));

    [Fact]
    public void Shear_takes_k_and_the_steel_that_reaches_the_support()
    {
        // V = 1.5 × (5 + 70) × 1.5 / 2 = 84.4 kN, so τv = 0.625. With k = 1.28, pt = 0.4156 gives τc = 0.4395; half of it, 0.3262.
        var heavy = Built with { Spans = [1500], LiveLoad = 70 * Load };
        var shear = heavy.Check().ShouldFail("Shear (");

        shear.Demand.ShouldBeAbout(0.625);
        shear.Capacity.ShouldBeAbout(1.28 * 0.4395);
        (heavy with { Curtailment = [Curtailment.Cut] }).Check().ShouldFail("Shear (").Capacity.ShouldBeAbout(1.28 * 0.3262);
        (heavy with { Spans = [3000], LiveLoad = 100 * Load }).Check().ShouldFail("Maximum shear stress").Capacity.ShouldBe(1.4);
    }

    [Theory]
    [InlineData("10 @ 310", "8 @ 250", "Spacing of bars (span)")]
    [InlineData("10 @ 140", "10 @ 320", "Spacing of bars (distribution)")]
    [InlineData("10 @ 140", "8 @ 270", "Minimum steel (distribution)")]
    [InlineData("8 @ 30", "8 @ 250", "Gap between bars")]
    [InlineData("25 @ 300", "8 @ 250", "Diameter of bars")]
    [InlineData("20 @ 100", "8 @ 250", "Depth of neutral axis")]
    [InlineData("8 @ 250", "8 @ 250", "Flexure")]
    public void Each_rule_on_bars_can_fail(string main, string distribution, string check) =>
        (Built with { BottomBars = [Spaced(main)], DistributionBars = Spaced(distribution) }).Check().ShouldFail(check);

    [Fact]
    public void Cover_and_room_can_fail()
    {
        (Built with { Exposure = Exposure.Moderate, Cover = 20 }).Check().ShouldFail("Cover for exposure");
        (Built with { Cover = 75 }).Check().ShouldFail("Room for the layers").Demand.ShouldBe(18);
    }

    [Fact]
    public void Large_bars_on_a_narrow_or_short_support_need_hooks_or_fail()
    {
        // Ld / 3 = 251 for 16 mm bars, and the support gives 210.
        var straight = Built with { BottomBars = [Spaced("16 @ 300")] };
        var hooked = (straight with { HookedEnds = true }).Check();

        straight.Check().ShouldFail("Length in the support").Capacity.ShouldBe(210);
        hooked.ShouldPass();
        hooked.Warnings.ShouldContain(text => text.Contains("U-hooks"));
        ((OpenBar)hooked.Detail!.Schedule[0].Shape).Hooks.ShouldBe(2);
        (Built with { BottomBars = [Spaced("20 @ 300")], Steel = Fe600, SupportWidth = 100, HookedEnds = true }).Check()
            .ShouldFail("Length in the support");
        (Built with
        {
            BottomBars = [Spaced("16 @ 300")],
            Spans = [1000],
            LiveLoad = 100 * Load,
            SupportWidth = 100,
            Curtailment = [Curtailment.Cranked],
            HookedEnds = true
        })
            .Check().ShouldFail("Development at the support");
        (Built with
        {
            BottomBars = [Spaced("16 @ 300")],
            Spans = [1500, 1500],
            LiveLoad = 100 * Load
        }).Check().ShouldFail("Development at inflection");
    }

    [Fact]
    public void A_design_says_when_it_relies_on_hooks_and_adds_none_that_are_forbidden()
    {
        var large = Plain with { BottomBars = [Spaced("16")] };

        large.Design().Reinforcement["hooked_ends"].ShouldBe("true");
        Plain.Design().Reinforcement.ShouldNotContainKey("hooked_ends");
        (large with { HookedEnds = false }).Design().ShouldFail("Length in the support");
        (large with { HookedEnds = false, Steel = Fe250 }).Design().ShouldBeRefusedFor("hooked_ends");
    }

    [Fact]
    public void A_cantilever_of_unknown_anchorage_says_what_it_needs()
    {
        // Ld = 10 × 0.87 × 415 / (4 × 1.92) = 470, rounded up.
        var result = (Balcony with { TopBars = [Spaced("10 @ 150")], DistributionBars = Spaced("8 @ 250") }).Check();

        result.Warnings.ShouldContain(text => text.Contains("anchored 500 mm"));
        result.NotChecked.ShouldContain(text => text.Contains("anchorage of the top bars"));
    }

    [Fact]
    public void Bars_may_be_cut_only_where_those_left_will_do()
    {
        var cut = Built with { Curtailment = [Curtailment.Cut] };

        cut.Check().ShouldPass();
        (cut with { BottomBars = [Spaced("10 @ 160")] }).Check().ShouldFail("Spacing of bars (span, alternate bars)");
        (cut with { BottomBars = [Spaced("8 @ 140")] }).Check().ShouldFail("Minimum steel (span, alternate bars)");
        (cut with { Spans = [1000] }).Check().ShouldFail("Development of stopped bars");
        (cut with { Spans = [2000], LiveLoad = 22 * Load }).Check().ShouldFail("Shear where bars stop");

        // The bars stop 180 + 115 from the centre and count from d further on: M = 46.5 × 0.43 × (3 − 0.43) / 2.
        (cut with { LiveLoad = 26 * Load }).Check().ShouldFail("Flexure where bars stop").Demand.ShouldBeAbout(25.69);
    }

    [Fact]
    public void A_slender_span_passes_by_Annex_C_or_not_at_all()
    {
        // 4300 / 136 = 31.6 is over the ratio allowed, but the moment under permanent load, 9.2, leaves the slab uncracked.
        var slender = Built with
        {
            Concrete = M40,
            Steel = Fe500,
            Spans = [4300],
            FinishLoad = 0,
            BottomBars = [Spaced("8 @ 100")],
            LiveLoad = 4 * Load
        };

        slender.Check().ShouldPass();
        slender.Check().Checks.ShouldContain(check => check.Clause == "23.2(a)");
        (slender with { Concrete = M20 }).Check().ShouldFail("Span to depth");
    }

    [Fact]
    public void Deflection_is_checked_beyond_the_balanced_moment_too()
    {
        // 8 × 4.3² / 8 = 18.49 is more than the balanced 0.913 × 134² = 16.39, but these bars deepen the neutral axis enough to carry it.
        var result = (Built with { Method = DesignMethod.WorkingStress, Spans = [4300], BottomBars = [Spaced("12 @ 100")] }).Check();

        result.Checks.Single(check => check.Name == "Flexure (span)").Passed.ShouldBeTrue();
        result.ShouldFail("Span to depth");
    }

    [Fact]
    public void Bars_must_suffice_where_they_really_sit()
    {
        var result = (Built with { EffectiveDepth = 155, BottomBars = [Spaced("10 @ 300")] }).Check();

        result.Values["effective_depth"].ShouldBe(155);
        result.Checks.Single(check => check.Name == "Flexure (span)").Passed.ShouldBeTrue();
        result.ShouldFail("Flexure (span, as built)");
        result.Warnings.ShouldContain(text => text.Contains("135 mm"));
    }

    [Fact]
    public void A_slab_that_is_too_thin_says_what_would_pass() =>
        (Plain with { Spans = [5000], Depth = 100 }).Design().Remedy.ShouldStartWith("depth ");

    [Fact]
    public void The_schedule_counts_the_bars_and_laps_long_ones()
    {
        var detail = (Built with { PlanLength = 14_000 }).Check().Detail!;

        // 13960 / 140 gives 100 gaps, and 2770 / 250 gives 12. The 13960 is made of 12000 and 1960, with a lap of 380.
        detail.Schedule.Select(bar => (bar.Count, bar.CuttingLength)).ShouldBe([(101, 3200), (13, 12_000), (13, 2350)]);
        detail.Quantities.ShouldBe(new Quantities(3230.0 * 14_000 * 160, 2770.0 * 14_000));
    }

    [Fact]
    public void Laps_that_are_close_together_are_longer()
    {
        // 8 @ 90 leaves 74 mm between laps, under the 75 of 26.2.5.1(c): 1.4 × 376.1, rounded up to 10.
        var detail = (Built with { PlanLength = 14_000, DistributionBars = Spaced("8 @ 90") }).Check().Detail!;

        detail.Instructions.ShouldContain(line => line.Text.Contains("530 mm for 8 mm bars"));
    }

    [Fact]
    public void A_turned_down_end_is_long_enough_to_bend()
    {
        // The slab leaves 100 − 2 × 30 = 40 mm, and a 12 mm bar needs (4 + 1) × 12.
        var detail = (Built with { Depth = 100, Cover = 30, EdgeBars = Spaced("12 @ 300") }).Check().Detail!;

        detail.Schedule.Single(bar => bar.Diameter == 12).Shape.Dimensions[0].ShouldBe(60);
        detail.Instructions.ShouldContain(line => line.Item == "Turned-down ends");
    }

    [Fact]
    public void Impossible_slabs_are_refused()
    {
        (Plain with { Supports = [Support.Simple, Support.Free] }).Design().ShouldBeRefusedFor("supports");
        (Plain with { Supports = [Support.Fixed] }).Design().ShouldBeRefusedFor("supports");
        (Plain with { Spans = [3000, 3000], Analysis = AnalysisMethod.Coefficients }).Design().ShouldBeRefusedFor("analysis");
        (Plain with { Spans = [3000, 4000, 3000], Analysis = AnalysisMethod.Coefficients }).Design().ShouldBeRefusedFor("analysis");
        (Plain with { EdgeLoad = 2 }).Design().ShouldBeRefusedFor("edge_load");
        (Plain with { ContinuousLongEdges = 1 }).Design().ShouldBeRefusedFor("continuous_long_edges");
        (Balcony with { BottomBars = Built.BottomBars }).Design().ShouldBeRefusedFor("bottom_bars");
        (Plain with { Spans = [3000, 3000, 3000], BottomBars = [Spaced("8"), Spaced("8")] }).Design().ShouldBeRefusedFor("bottom_bars");
    }

    [Theory]
    [InlineData("slab")]
    [InlineData("stair")]
    public void More_load_never_turns_a_failure_into_a_pass(string type)
    {
        foreach (var built in Samples.Seeded(type, 100).Select(member => (SlabMember)member.Design().Member))
        {
            var passes = new[] { 1, 1.1, 1.3, 1.6, 2, 4,
                9 }.Select(factor => (built with { LiveLoad = factor * built.LiveLoad }).Check().Status == Status.Pass).ToList();

            passes.SkipWhile(passed => passed).ShouldNotContain(true, built.Id);
        }
    }
}

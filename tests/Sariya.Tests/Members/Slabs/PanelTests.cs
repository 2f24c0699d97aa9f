namespace Sariya.Tests;

public class PanelTests
{
    private const double Load = KiloNewtonPerSquareMetre;

    /// <summary>4 m by 5 m. wu = 1.5 (0.16 × 25 + 1 + 3) = 12 kN/m², so wu lx² = 192 kNm/m.</summary>
    private static readonly Slab Panel = new()
    {
        Concrete = M20,
        Steel = Fe415,
        ShortSpan = 4000,
        LongSpan = 5000,
        Depth = 160,
        FinishLoad = 1 * Load,
        LiveLoad = 3 * Load,
    };

    /// <summary>Case 4, with every layer that Annex D asks for.</summary>
    private static readonly Slab Built = Panel with
    {
        ContinuousLongEdges = 1,
        ContinuousShortEdges = 1,
        BottomBars = [Spaced("8 @ 200")],
        LongBottomBars = Spaced("8 @ 250"),
        TopBars = [Spaced("8 @ 170")],
        LongTopBars = Spaced("8 @ 220"),
        TopBarReach = [1200],
        LongTopBarReach = 1500,
        EdgeBars = Spaced("8 @ 300"),
        CornerBars = Spaced("8 @ 300"),
    };

    /// <summary>At ly / lx = 1.25 each short-span coefficient is the mean of Table 26's entries for 1.2 and 1.3.</summary>
    [Theory]
    [InlineData(2, 2, (0.043 + 0.047) / 2, (0.032 + 0.036) / 2, 0.032, 0.024, 0, 0)]
    [InlineData(2, 1, (0.048 + 0.051) / 2, (0.036 + 0.039) / 2, 0.037, 0.028, 0, 2)]
    [InlineData(1, 2, (0.052 + 0.057) / 2, (0.039 + 0.044) / 2, 0.037, 0.028, 0, 2)]
    [InlineData(1, 1, (0.060 + 0.065) / 2, (0.045 + 0.049) / 2, 0.047, 0.035, 1, 2)]
    [InlineData(2, 0, (0.052 + 0.056) / 2, (0.040 + 0.043) / 2, 0, 0.035, 0, 4)]
    [InlineData(0, 2, 0, (0.051 + 0.057) / 2, 0.045, 0.035, 0, 4)]
    [InlineData(1, 0, (0.071 + 0.076) / 2, (0.053 + 0.057) / 2, 0, 0.043, 2, 2)]
    [InlineData(0, 1, 0, (0.059 + 0.065) / 2, 0.057, 0.043, 2, 2)]
    [InlineData(0, 0, 0, (0.072 + 0.079) / 2, 0, 0.056, 4, 0)]
    public void Each_case_of_Table_26_gives_its_moments_and_corners(
        int longEdges, int shortEdges, double shortHogging, double shortSagging, double longHogging, double longSagging, int fullCorners,
            int halfCorners)
    {
        var result = (Panel with { ContinuousLongEdges = longEdges, ContinuousShortEdges = shortEdges }).Design();

        result.ShouldPass();
        result.Values["short_hogging_moment"].ShouldBeAbout(192 * shortHogging);
        result.Values["short_sagging_moment"].ShouldBeAbout(192 * shortSagging);
        result.Values["long_hogging_moment"].ShouldBeAbout(192 * longHogging);
        result.Values["long_sagging_moment"].ShouldBeAbout(192 * longSagging);
        Corners("Corner bars", ((Slab)result.Member).CornerBars).ShouldBe(fullCorners);
        Corners("Corner bars, half", ((Slab)result.Member).HalfCornerBars).ShouldBe(halfCorners);

        // Four layers over lx / 5 = 800 mm.
        int Corners(string purpose, SpacedBars? bars) => bars is null
            ? 0
            : result.Detail!.Schedule.Single(bar => bar.Purpose == purpose).Count / (4 * ((int)Math.Ceiling(800 / bars.Spacing!.Value) + 1));
    }

    [Fact]
    public void Table_27_follows_its_closed_form_and_needs_no_corner_bars()
    {
        foreach (var ratio in new[] { 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2 })
        {
            var result = (Panel with { LongSpan = 4000 * ratio, CornersFree = true, Depth = 160 }).Design();
            var share = 1 / (8 * (1 + Math.Pow(ratio, 4)));

            (result.Values["short_sagging_moment"] / 192).ShouldBe(Math.Pow(ratio, 4) * share, 0.0006);
            (result.Values["long_sagging_moment"] / 192).ShouldBe(ratio * ratio * share, 0.0006);
            result.Reinforcement.ShouldNotContainKey("corner_bars");
        }
    }

    [Fact]
    public void Each_direction_has_its_own_effective_depth()
    {
        var values = Built.Check().Values;

        // d = 136 and 128. Ast = 0.36 fck b x / (0.87 fy), with x = d / 0.84 (1 − √(1 − 1.68 M / (0.36 fck b d²))):
        // M = 9.024 gives x = 9.494 and 189.3; M = 6.72 gives x = 7.475 and 149.1.
        values["effective_depth"].ShouldBe(136);
        values["ast_required"].ShouldBeAbout(189.3);
        values["long_ast_required"].ShouldBeAbout(149.1);
        values["corner_steel_required"].ShouldBeAbout(0.75 * 189.3);
    }

    [Fact]
    public void Working_stress_takes_service_loads()
    {
        var result = (Panel with { Method = DesignMethod.WorkingStress }).Design();

        // M = 0.0755 × 8 × 16 = 9.664. At d = 136 or 135 and j near 0.92, Ast = M / (230 j d) lies between 330 and 345.
        result.Values["short_sagging_moment"].ShouldBeAbout(9.664);
        result.Values["ast_required"].ShouldBeInRange(330, 345);
    }

    [Fact]
    public void The_beams_take_the_whole_load()
    {
        var values = Panel.Design().Values;

        values["beam_peak_load"].ShouldBeAbout(12 * 4 / 2.0);
        values["short_beam_load"].ShouldBeAbout(12);
        (2 * 5 * values["long_beam_load"] + 2 * 4 * values["short_beam_load"]).ShouldBeAbout(12 * 4 * 5);
    }

    /// <summary>Dead and imposed design loads are 7.5 and 4.5, and lx² = 16.</summary>
    [Theory]
    [InlineData(0, 12.0 / 8, 0)]
    [InlineData(1, 7.5 / 12 + 4.5 / 10, 12.0 / 8)]
    [InlineData(2, 7.5 / 16 + 4.5 / 12, 7.5 / 10 + 4.5 / 9)]
    public void Beyond_a_ratio_of_2_a_panel_spans_one_way(int longEdges, double sagging, double hogging)
    {
        var result = (Panel with { LongSpan = 8100, ContinuousLongEdges = longEdges }).Design();

        result.Values["short_sagging_moment"].ShouldBeAbout(16 * sagging);
        result.Values["short_hogging_moment"].ShouldBeAbout(16 * hogging);
        result.Values["long_sagging_moment"].ShouldBe(0);
        ((Slab)result.Member with { DistributionBars = null }).Check().ShouldFail("Minimum steel (distribution)");
    }

    [Fact]
    public void Hand_written_bars_pass_when_all_are_there() => Built.Check().ShouldPass();

    [Fact]
    public void A_layer_that_is_missing_fails()
    {
        (Built with { BottomBars = null }).Check().ShouldFail("Flexure (short span)");
        (Built with { LongBottomBars = null }).Check().ShouldFail("Flexure (long span)");
        (Built with { TopBars = null }).Check().ShouldFail("Flexure (continuous long edges)");
        (Built with { LongTopBars = null }).Check().ShouldFail("Flexure (continuous short edges)");
        (Built with { EdgeBars = null }).Check().ShouldFail("Top steel (discontinuous edges)");
        (Built with { CornerBars = null }).Check().ShouldFail("Torsion steel (discontinuous corners)");
        (Built with { CornerBars = null }).Check().ShouldFail("Torsion steel (corners with one continuous edge)");
    }

    [Fact]
    public void Short_top_bars_and_light_edge_strips_fail()
    {
        (Built with { TopBarReach = [1150] }).Check().ShouldFail("Reach of top bars").Demand.ShouldBeAbout(0.3 * 4000);
        (Built with { LongTopBarReach = 1450 }).Check().ShouldFail("Reach of top bars").Demand.ShouldBeAbout(0.3 * 5000);
        (Built with { EdgeStripBars = Spaced("8 @ 280") }).Check().ShouldFail("Minimum steel (edge strips)")
            .Demand.ShouldBeAbout(0.0012 * 160_000);
    }

    [Fact]
    public void Top_bars_of_unknown_length_are_listed_as_not_checked() =>
        (Built with { TopBarReach = null }).Check().NotChecked.ShouldContain(text => text.Contains("26.2.3.4"));

    [Fact]
    public void Cranked_bars_are_the_top_steel_at_discontinuous_edges()
    {
        var cranked = Built with
        {
            EdgeBars = null,
            Curtailment = [Curtailment.Cranked],
            LongCurtailment = Curtailment.Cranked,
            HookedEnds = true,
        };

        cranked.Check().ShouldPass();
        (cranked with { LongCurtailment = null }).Check().ShouldFail("Top steel");

        // 0.1 l + (D − 2c) = 400 + 260 is more than 0.15 l.
        (cranked with { Depth = 300 }).Check().ShouldFail("Position of the crank").Demand.ShouldBe(660);
    }

    [Fact]
    public void Under_Table_27_cranked_bars_stay_down_to_within_a_tenth_of_the_span()
    {
        var free = Panel with { CornersFree = true, Curtailment = [Curtailment.Cranked] };
        var crank = free.Design().Checks.Single(check => check.Name.StartsWith("Position of the crank", StringComparison.Ordinal));

        // The foot is 0.1 × 4000 from the face. On a span of 1 m the rise alone, 160 − 2 × 20, is too long.
        crank.Clause.ShouldBe("D-2.1.1");
        crank.Demand.ShouldBeAbout(400);
        (free with { ShortSpan = 1000, LongSpan = 1200 }).Design().ShouldFail("Position of the crank").Demand.ShouldBe(120);
    }

    [Fact]
    public void Cranks_that_have_no_discontinuous_edge_are_warned_of() =>
        (Panel with { ContinuousLongEdges = 2, Curtailment = [Curtailment.Cranked] }).Design()
            .Warnings.ShouldContain(text => text.Contains("drawn straight"));

    [Theory]
    [InlineData(0, 0.5)]
    [InlineData(1, 0.625)]
    [InlineData(2, 0.6)]
    public void A_panel_that_spans_one_way_hands_more_to_a_continuous_long_edge(int longEdges, double share) =>
        (Panel with { LongSpan = 8100, ContinuousLongEdges = longEdges }).Design().Values["long_beam_load"].ShouldBeAbout(share * 12 * 4);

    [Fact]
    public void A_small_panel_may_be_judged_by_its_overall_depth()
    {
        // 3300 / 120 = 27.5 is within 35 × 0.8, though 3300 / 86 = 38.4 is too slender for 23.2.1.
        var small = (Slab)(Panel with
        {
            ShortSpan = 3300,
            LongSpan = 3300,
            Depth = 120,
            Cover = 30,
            BottomBars = [Spaced("8 @ 210")]
        }).Design().Member;

        small.Check().Checks.ShouldContain(check => check.Clause == "24.1" && check.Passed && check.Capacity == 28);
        (small with { LiveLoad = 3.1 * Load }).Check().ShouldFail("Span to depth");
        (small with { LiveLoad = 2 * Load, FinishLoad = 6 * Load }).Check().ShouldFail("Span to depth").Demand.ShouldBeAbout(3300 / 86.0);
    }

    [Fact]
    public void Spans_the_wrong_way_round_are_refused() =>
        (Panel with { ShortSpan = 5000, LongSpan = 4000, ContinuousLongEdges = 1 }).Design().ShouldBeRefusedFor("short_span");

    [Fact]
    public void Inputs_that_contradict_each_other_are_refused()
    {
        (Panel with { LongSpan = null }).Design().ShouldBeRefusedFor("long_span");
        (Panel with { Spans = [3000] }).Design().ShouldBeRefusedFor("short_span");
        (Built with { CornersFree = true }).Design().ShouldBeRefusedFor("corners_free");
        (Panel with { TopBars = [Spaced("8 @ 200")] }).Design().ShouldBeRefusedFor("top_bars");
        (Built with { Depth = null }).Check().ShouldBeRefusedFor("depth");
        (Built with { EdgeBars = Spaced("8") }).Check().ShouldBeRefusedFor("edge_bars");
        (Panel with { Cover = 80 }).Design().ShouldBeRefusedFor("depth");
    }

    [Fact]
    public void Ordinary_panels_get_a_thickness_without_heavy_steel_for_deflection()
    {
        var results = Enumerable.Range(1, 200).Select(seed => SlabSamples.OrdinaryPanel(new Random(seed)).Design()).ToList();
        var spare = results.Select(result => result.Values).Select(values => values["ast_provided"] / Math.Max(values["ast_required"],
            1.2 * values["depth"]));

        results.ForEach(result => result.ShouldPass());
        spare.Order().ElementAt(results.Count / 2).ShouldBeLessThan(1.45);
    }

    internal static SpacedBars Spaced(string text) => SpacedBars.Parse(text);
}

using static Sariya.Tests.PanelTests;

namespace Sariya.Tests;

/// <summary>The shares and lengths that 26.2.3 and Annex D ask of a slab's bars. Supports are 230 mm wide, and wu = 12 kN/m².</summary>
public class SlabRuleTests
{
    /// <summary>d = 135 and Ld = 470.1. The bars give 561.0 mm² and resist 24.95 kNm; alternate bars resist 13.07 kNm.</summary>
    private static readonly Slab Span = new()
    {
        Concrete = M20,
        Steel = Fe415,
        Spans = [3000],
        Depth = 160,
        FinishLoad = 1 * KiloNewtonPerSquareMetre,
        LiveLoad = 3 * KiloNewtonPerSquareMetre,
        BottomBars = [Spaced("10 @ 140")],
        DistributionBars = Spaced("8 @ 250"),
    };

    private static readonly Slab Cut = Span with { Curtailment = [Curtailment.Cut] };

    /// <summary>Case 4 of Table 26.</summary>
    private static readonly Slab Panel = Span with
    {
        Spans = null,
        ShortSpan = 4000,
        LongSpan = 5000,
        ContinuousLongEdges = 1,
        ContinuousShortEdges = 1,
        BottomBars = [Spaced("8 @ 200")],
        LongBottomBars = Spaced("8 @ 250"),
        DistributionBars = null,
        TopBars = [Spaced("8 @ 170")],
        LongTopBars = Spaced("8 @ 220"),
        EdgeBars = Spaced("8 @ 300"),
        CornerBars = Spaced("8 @ 100"),
    };

    [Fact]
    public void At_a_simple_support_the_bars_have_1_3_M_over_V_and_what_passes_its_centre() =>
        Span.Check().Named("Development at the support").ShouldCompare(470.1, 1.3 * 24.95 / 0.018 + 115 - 20);

    /// <summary>With one span loaded the shear at zero moment is 14.344 kN. The 12 mm bars are at d = 134, and resist 24.93 kNm.</summary>
    [Theory]
    [InlineData("10 @ 140", 24.95, 135)]
    [InlineData("12 @ 200", 24.93, 12 * 12)]
    public void At_a_point_of_inflection_they_have_M_over_V_and_the_depth_or_twelve_diameters(string bars, double moment, double beyond) =>
        (Span with { Spans = [3000, 3000], BottomBars = [Spaced(bars)] }).Check().Named("Development at inflection")
            .Capacity.ShouldBeAbout(moment / 0.014344 + beyond);

    /// <summary>
    /// A tenth of the span, rounded down from the face, is 295 mm from the centre. Half of the bars give τc = 0.3262, with k = 1.28.
    /// </summary>
    [Fact]
    public void Where_alternate_bars_stop_the_rest_must_serve_alone()
    {
        var result = Cut.Check();

        result.Named("Flexure where bars stop").ShouldCompare(6 * (0.295 + 0.135) * (3 - 0.295 - 0.135), 13.07);
        result.Named("Shear where bars stop").ShouldCompare(18, 2.0 / 3 * 1.28 * 0.3262 * 135);
        result.Named("Spacing of bars (span, alternate").Demand.ShouldBe(280);
        result.Named("Development of stopped bars").Capacity.ShouldBeAbout(1500 - 295);
    }

    [Fact]
    public void A_stopped_bar_is_not_counted_for_its_last_twelve_diameters() => (Cut with { BottomBars = [Spaced("12 @ 140")] }).Check()
        .Named("Flexure where bars stop").Demand.ShouldBeAbout(6 * (0.295 + 0.144) * (3 - 0.295 - 0.144));

    [Fact]
    public void In_an_inner_span_bars_stop_0_15_of_it_short() => (Cut with { Spans = [3000, 3000, 3000] }).Check()
        .Named("Development of stopped bars (span 2").Capacity.ShouldBeAbout(1500 - 445);

    /// <summary>D-1.4, each rounded down by 5 mm from the face.</summary>
    [Theory]
    [InlineData(0, 0.15)]
    [InlineData(1, 0.25)]
    public void In_a_panel_bars_stop_further_from_a_continuous_edge(int continuousEdges, double share)
    {
        var panel = Panel with { ContinuousLongEdges = continuousEdges, TopBars = continuousEdges > 0 ? Panel.TopBars : null };

        (panel with { Curtailment = [Curtailment.Cut] }).Check().Named("Development of stopped bars")
            .Capacity.ShouldBeAbout(2000 - share * 4000 + 5);
    }

    [Fact]
    public void A_crank_lies_in_the_end_third_of_the_clear_span() =>
        (Span with { Curtailment = [Curtailment.Cranked] }).Check().Named("Position of the crank").Capacity.ShouldBeAbout(2770 / 3.0);

    /// <summary>With the other span loaded, a span of 2 m hogs for 650 mm from the support's centre.</summary>
    [Fact]
    public void Top_bars_pass_the_hogging_by_twelve_diameters_in_a_short_thin_slab() =>
        (Span with { Spans = [2000, 2000], TopBars = [Spaced("12 @ 200")], TopBarReach = [700] }).Check()
            .Named("Reach of top bars").Demand.ShouldBeAbout(650 - 115 + 12 * 12);

    [Fact]
    public void Where_a_span_can_hog_throughout_its_top_bars_run_on_for_a_lap()
    {
        var slab = Span with { Spans = [4000, 1500, 4000], TopBars = [Spaced("10 @ 100")] };

        slab.Shown("l_req").ShouldBeAbout(slab.Shown("x_h") + 470.1);
    }

    [Fact]
    public void Spacing_is_limited_by_the_lesser_of_the_stated_and_the_real_depth() =>
        (Span with { EffectiveDepth = 90 }).Check().Named("Spacing of bars (span").Capacity.ShouldBeAbout(3 * 90);

    [Fact]
    public void Edges_take_half_the_midspan_steel_and_a_corner_with_one_continuous_edge_half_that_of_a_free_one()
    {
        var result = Panel.Check();

        result.Named("Top steel").Demand.ShouldBeAbout(251.3 / 2);
        result.Named("Torsion steel (corners with one").Demand.ShouldBeAbout(result.Named("Torsion steel (discontinuous").Demand / 2);
    }

    /// <summary>
    /// A corner's four layers cover 4000 / 5 = 800 mm, with nine bars each. The edge strips are an eighth of each span less half a support:
    /// 510 and 380 mm, with six and four bars.
    /// </summary>
    [Fact]
    public void Corner_bars_cover_a_fifth_of_the_short_span_and_edge_strips_an_eighth_of_each()
    {
        var schedule = (Panel with { EdgeStripBars = Spaced("8 @ 100") }).Check().Detail!.Schedule;

        schedule.Where(bar => bar.Purpose == "Corner bars").Sum(bar => bar.Count).ShouldBe(4 * 9);
        schedule.Where(bar => bar.Purpose.Contains("edge strips")).Sum(bar => bar.Count).ShouldBe(2 * (6 + 4));
    }

    [Fact]
    public void The_inner_layer_lies_a_bar_inside_a_stated_depth() => (Panel with { EffectiveDepth = 130 }).Check(showWorking: true)
        .Steps.Where(step => step.Symbol == "d").Select(step => step.Value).ShouldContain(130 - 8);

    [Fact]
    public void Room_and_cover_are_for_the_largest_bar_of_each_layer()
    {
        var large = Spaced("12 @ 300");
        Slab[] panels = [Panel with { EdgeBars = large }, Panel with { CornerBars = large }, Panel with { HalfCornerBars = large }];
        foreach (var panel in panels)
        {
            panel.Check().Named("Room for the layers").ShouldCompare(3 * 8 + 12, 160 - 2 * 20);
            panel.Check().Named("Cover of a bar diameter").Demand.ShouldBe(12);
        }
    }

    [Fact]
    public void A_flight_has_room_for_its_distribution_bars_on_both_faces() => new Stair
    {
        Concrete = M25,
        Steel = Fe415,
        Riser = 160,
        Tread = 300,
        Going = 2400,
        FlightWidth = 1200,
        Waist = 180,
        LiveLoad = 4 * KiloNewtonPerSquareMetre,
        BottomBars = Spaced("12 @ 150"),
        TopBars = Spaced("10 @ 200"),
        DistributionBars = Spaced("8 @ 200"),
    }.Check().Named("Room for the layers").Demand.ShouldBe(12 + 8 + 8 + 10);
}

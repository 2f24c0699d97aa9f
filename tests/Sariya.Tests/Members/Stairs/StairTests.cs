using static Sariya.Tests.PanelTests;

namespace Sariya.Tests;

public class StairTests
{
    private const double Load = KiloNewtonPerSquareMetre;

    /// <summary>
    /// The slope is √(160² + 300²) = 340 to a step. The flight's design load is 1.5 (25 × (0.18 × 340 / 300 + 0.08) + 0.9 + 4) = 18 kN/m²,
    /// and a landing's is 1.5 (4.5 + 0.9 + 4) = 14.1.
    /// </summary>
    private static readonly Stair Flight = new()
    {
        Concrete = M25,
        Steel = Fe415,
        Riser = 160,
        Tread = 300,
        Going = 2400,
        FlightWidth = 1200,
        Waist = 180,
        FinishLoad = 0.9 * Load,
        LiveLoad = 4 * Load,
    };

    private static readonly Stair DogLegged = Flight with { Layout = StairLayout.DogLegged, Landings = [1000, 1000] };

    private static readonly Stair Treads = Flight with
    {
        Spanning = StairSpanning.Cantilever,
        Steps = StairSteps.Treads,
        Waist = 140,
        FinishLoad = 0.5 * Load
    };

    [Fact]
    public void A_straight_flight_between_beams_at_its_ends()
    {
        var result = Flight.Design();

        result.ShouldPass();
        result.Values["flight_load"].ShouldBeAbout(18);
        result.Values["max_sagging_moment"].ShouldBeAbout(18 * 2.4 * 2.4 / 8);
        result.Warnings.ShouldContain(text => text.Contains("33.1 a"));
        (Flight with { Landings = [0, 0], EdgeLoad = 1.2 }).Design().Values["flight_load"].ShouldBeAbout(18 + 1.5);
    }

    [Fact]
    public void A_dog_legged_flight_spans_with_its_landings()
    {
        var values = DogLegged.Design().Values;

        values["landing_load"].ShouldBeAbout(14.1);
        values["max_shear"].ShouldBeAbout(14.1 + 18 * 1.2);
        values["max_sagging_moment"].ShouldBeAbout(35.7 * 2.2 - 14.1 * 1.7 - 18 * 1.2 * 1.2 / 2);
    }

    [Fact]
    public void A_quarter_turn_shares_its_top_landing()
    {
        var result = (Flight with { Layout = StairLayout.QuarterTurn, Landings = [0, 1200] }).Design();

        // R1 = (43.2 × 2.4 + 7.05 × 1.2 × 0.6) / 3.6 = 30.21.
        result.Values["support_1_load"].ShouldBeAbout(30.21);
        result.Values["max_sagging_moment"].ShouldBeAbout(30.21 * 30.21 / (2 * 18));
        result.NotChecked.ShouldContain(text => text.Contains("33.2"));
    }

    [Fact]
    public void The_middle_flight_of_an_open_well_shares_only_the_squares_that_others_cross()
    {
        var middle = Flight with { Layout = StairLayout.OpenWell, Going = 900, Landings = [1600, 1600], SharedLandings = SharedLandings.Both };

        // From a support: 0.4 m at 14.1, 1.2 m at 7.05, then the flight. R = 5.64 + 8.46 + 8.1.
        middle.Design().Values["max_sagging_moment"].ShouldBeAbout(22.2 * 2.05 - 5.64 * 1.85 - 8.46 * 1.05 - 8.1 * 0.225);
    }

    [Fact]
    public void Landings_that_span_across_add_half_their_width_up_to_a_metre_and_are_designed()
    {
        var result = (Flight with { LandingWidths = [1200, 2400], LandingSpan = 2700 }).Design();

        // The flight hands 43.2 × 2.2 / 4 = 23.76 kN/m to the lower landing, which is 19.8 kN/m² over its 1.2 m.
        result.ShouldPass();
        result.Values["effective_span"].ShouldBeAbout(0.6 + 2.4 + 1);
        ((Stair)result.Member with { LandingBars = null }).Check().ShouldFail("Flexure (across the landing)")
            .Demand.ShouldBeAbout((14.1 + 19.8) * 2.7 * 2.7 / 8);
    }

    [Fact]
    public void A_landing_that_spans_across_carries_its_share_of_one_that_spans_with_the_flight()
    {
        var result = (Flight with { Landings = [2000, 0], LandingWidths = [0, 1200], LandingSpan = 2700 }).Design();

        // About the bottom support, (43.2 × 3.2 + 14.1 × 2 × 1) / 5 = 33.29 kN/m reaches the upper landing, over its 1.2 m.
        result.Checks.Single(check => check.Name == "Flexure (across the landing)").Demand.ShouldBeAbout((14.1 + 33.288 / 1.2) * 2.7 * 2.7 / 8);
    }

    [Fact]
    public void The_risers_of_a_tread_riser_flight_add_to_its_deflection()
    {
        var folded = Flight with { Steps = StairSteps.TreadRiser, Waist = 110, BottomBars = Spaced("10 @ 170") };

        // 460 mm bends for each 300 on plan, so 2400 / 85 = 28.24, which Fig. 4 would allow, counts as 28.24 × ∛(460 / 300).
        var ratio = folded.Design().ShouldFail("Span to depth");
        ratio.Demand.ShouldBeAbout(32.559);
        ratio.Capacity.ShouldBeGreaterThan(28.24);
    }

    [Fact]
    public void Distribution_bars_must_suit_a_thinner_landing()
    {
        var thin = Flight with { Landings = [300, 300], LandingThickness = 90, BottomBars = Spaced("10 @ 150") };

        // There D / 8 = 11.25, and 5 d = 5 × (90 − 20 − 10 − 6).
        var result = (thin with { DistributionBars = Spaced("12 @ 300") }).Design();
        result.ShouldFail("Diameter of bars (distribution)").Capacity.ShouldBe(11.25);
        result.ShouldFail("Spacing of bars (distribution)").Capacity.ShouldBe(270);
    }

    [Fact]
    public void A_check_adds_no_hooks()
    {
        // Ld / 3 = 20 × 361 / (4 × 2.24) / 3 = 269, and the support gives 210.
        var built = (Stair)(DogLegged with { Waist = 220, BottomBars = Spaced("20") }).Design().Member;

        built.Check().ShouldPass();
        (built with { HookedEnds = null }).Check().ShouldFail("Length in the support").Demand.ShouldBeAbout(268.6);
    }

    [Fact]
    public void A_tread_riser_flight_weighs_its_folds_and_has_closed_loops()
    {
        var result = (Flight with { Steps = StairSteps.TreadRiser, Waist = 120, BottomBars = Spaced("10 @ 200") }).Design();

        result.ShouldPass();
        result.Values["flight_load"].ShouldBeAbout(1.5 * (25 * 0.12 * 460 / 300 + 4.9));
        var loops = result.Detail!.Schedule[0];
        (loops.Count, loops.Shape).ShouldBe((8 * 7, new ClosedLink(300 + 120 - 60, 120 - 60)));
    }

    [Fact]
    public void A_thinner_landing_is_checked_at_its_own_depth()
    {
        var built = (Stair)DogLegged.Design().Member;
        var thin = built with { LandingThickness = 100 };

        // The landing now weighs 11.1, so R = 32.7, and M at the flight is 32.7 − 11.1 / 2.
        built.Check().ShouldPass();
        thin.Check().ShouldFail("Flexure (landing)").Demand.ShouldBeAbout(27.15);
        thin.Check().ShouldFail("Span to depth");
        thin.Check().Remedy!.ShouldContain("landing_thickness");
    }

    [Fact]
    public void A_long_thin_landing_takes_the_greatest_moment()
    {
        var result = (Flight with { Going = 600, Landings = [3000, 0], LandingThickness = 170 }).Design();

        result.Checks.Single(check => check.Name == "Flexure (landing)").Demand.ShouldBe(result.Values["max_sagging_moment"]);
    }

    [Fact]
    public void No_bottom_bar_is_bent_round_the_re_entrant_kink()
    {
        var detail = (PlateDetail)(DogLegged with { BottomBars = Spaced("12") }).Design().Detail!;
        var (flight, landing) = (detail.Bars.Placed[0].Path, detail.Bars.Placed[1].Path);

        // The landing's bars lie at 1440 − 160. The flight's are 160 × 340 / 300 below the line y = 160 x / 300, so they cross at x = 2740.
        var crossing = new Point(2740, 1280);
        Polylines.LevelAt(flight, crossing.X)!.Value.ShouldBeAbout(crossing.Y);
        Polylines.LevelAt(landing, crossing.X)!.Value.ShouldBeAbout(crossing.Y);
        flight.Concat(landing).ShouldAllBe(bend => (bend - crossing).Length > 250);

        // Ld = 12 × 361 / (4 × 2.24) = 484, to which two diameters are added.
        (Polylines.Length(landing) - (landing[0].X - crossing.X)).ShouldBeAbout(510);
        (landing[^1].Y - flight[^1].Y).ShouldBeLessThan(-140);
    }

    [Fact]
    public void Bars_with_no_room_beyond_the_kink_fail() =>
        (Flight with
        {
            Landings = [0, 500],
            SupportWidth = 100,
            LiveLoad = 100 * Load,
            BottomBars = Spaced("20 @ 300")
        }).Design().ShouldFail("Anchorage at the kink");

    [Fact]
    public void A_waist_between_stringers_bends_under_the_load_square_to_it()
    {
        var result = (Flight with { Spanning = StairSpanning.Transverse }).Design();

        // l = 1.2 + 0.16, and the load is 18 × (300 / 340)² = 14.01.
        result.ShouldPass();
        result.Values["max_sagging_moment"].ShouldBeAbout(Math.Max(14.014 * 1.36 * 1.36 / 8, PointCase()));
        ((Stair)result.Member with { TopBars = null }).Check().ShouldFail("Flexure (partial fixity)")
            .Demand.ShouldBeAbout(14.014 * 1.36 * 1.36 / 24);

        // The dead load is 12 × 0.7785, and 1.95 kN on a step is 1.95 × 0.8824 / 0.34 to the metre.
        static double PointCase() => 9.343 * 1.36 * 1.36 / 8 + 5.061 * 1.36 / 4;
    }

    [Fact]
    public void A_cantilever_tread_takes_the_worse_of_its_two_imposed_loads()
    {
        // l = 1.2 + 0.06. Dead 6 and imposed 6 kN/m², or 1.95 kN on 0.3 m.
        var result = Treads.Design();

        result.ShouldPass();
        result.Values["max_hogging_moment"].ShouldBeAbout(6 * 1.26 * 1.26 / 2 + 6.5 * 1.26);
        (Treads with { PointLoad = 0 }).Design().Values["max_hogging_moment"].ShouldBeAbout(12 * 1.26 * 1.26 / 2);
        result.Values["support_torsion"].ShouldBeAbout(12 * 1.2 * (0.6 + 0.115));
        ((Stair)result.Member with { TopBarReach = 200 }).Check().ShouldFail("Reach of top bars");
        (Treads with { Tread = 150, Cover = 50, TopBars = Spaced("10 @ 60") }).Design().ShouldFail("Room for the bars in a tread");
    }

    [Fact]
    public void A_cantilever_slab_hands_its_torsion_to_the_beam()
    {
        var values = (Flight with { Spanning = StairSpanning.Cantilever, EdgeLoad = 1, PointLoad = 0 }).Design().Values;

        values["max_hogging_moment"].ShouldBeAbout(0.7785 * (18 * 1.28 * 1.28 / 2 + 1.5 * 1.28));
        values["support_torsion"].ShouldBeAbout(18 * 1.2 * 0.715 + 1.5 * 1.315);
    }

    [Fact]
    public void A_spiral_tread_is_checked_at_its_narrow_root()
    {
        var result = (Treads with { Layout = StairLayout.Spiral, PostDiameter = 200, FlightWidth = 800, PointLoad = 0 }).Design();

        // The tread widens from 0.2 to 0.3 × 1.8 / 1 = 0.54. M = 12 × 0.86² × (0.2 + 2 × 0.54) / 6 = 1.893 kNm, and V = 12 × 0.86 × 0.37.
        result.ShouldPass();
        result.Values["max_hogging_moment"].ShouldBeAbout(1.8934 / 0.2);
        result.Values["post_moment"].ShouldBeAbout(1.8934 + 3.818 * 0.1);
    }

    [Theory]
    [InlineData(StairLayout.Straight, 19)]
    [InlineData(StairLayout.DogLegged, 9)]
    [InlineData(StairLayout.OpenWell, 6)]
    public void A_floor_height_is_divided_into_equal_risers_and_flights(StairLayout layout, int treads)
    {
        var values = (Flight with { Layout = layout, Going = null, FloorHeight = 3100 }).Design().Values;

        values["riser"].ShouldBeAbout(3100 / 20.0);
        values["going"].ShouldBeAbout(0.3 * treads);
    }

    [Fact]
    public void An_uncomfortable_stair_is_warned_of()
    {
        (DogLegged with { Waist = 220 }).Design().Warnings.ShouldBeEmpty();
        var warnings = string.Join('\n', (DogLegged with { Riser = 250, Tread = 220, FlightWidth = 700, Going = 3000 }).Design().Warnings);

        foreach (var phrase in new[] { "riser is more", "tread is less", "stride", "narrower", "12 risers", "whole number" })
        {
            warnings.ShouldContain(phrase);
        }
    }

    [Fact]
    public void A_waist_that_is_left_out_is_found()
    {
        var result = (DogLegged with { Waist = null }).Design();

        // Span over 20 kt, where kt lies between 1 and 1.6, plus 26 to the bars' centre.
        result.ShouldPass();
        result.Values["waist"].ShouldBeInRange(4400 / 32.0 + 26, 4400 / 20.0 + 26);
        ((Stair)result.Member with { DistributionBars = null }).Check().ShouldFail("Minimum steel (distribution)");
    }

    [Fact]
    public void Stairs_that_make_no_sense_are_refused()
    {
        (Flight with { Going = null }).Design().ShouldBeRefusedFor("going");
        (Flight with { Landings = [1000] }).Design().ShouldBeRefusedFor("landings");
        (Flight with { LandingWidths = [1200, 1200] }).Design().ShouldBeRefusedFor("landing_span");
        (DogLegged with { LandingWidths = [1200, 0], LandingSpan = 2600 }).Design().ShouldBeRefusedFor("landing_widths");
        (DogLegged with { Spanning = StairSpanning.Cantilever }).Design().ShouldBeRefusedFor("landings");
        (Flight with { Layout = StairLayout.Spiral }).Design().ShouldBeRefusedFor("post_diameter");
        (Treads with { SharedLandings = SharedLandings.Top }).Design().ShouldBeRefusedFor("shared_landings");
        (Flight with { Steps = StairSteps.Treads }).Design().ShouldBeRefusedFor("steps");
        (Treads with { BottomBars = Spaced("8") }).Design().ShouldBeRefusedFor("bottom_bars");
    }
}

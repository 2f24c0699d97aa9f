using static Sariya.Tests.Footings;

namespace Sariya.Tests;

/// <summary>
/// The figures of 34, each where it governs. The pad is 2.2 m square and 500 mm deep, and weighs 147.62 kN with its soil.
/// </summary>
public class FootingRuleTests
{
    private static readonly Footing Topped =
        Square with { TopBarsAlongLength = Spaced("12 @ 200"), TopBarsAlongWidth = Spaced("12 @ 200") };

    /// <summary>Two like columns, 300 mm clear of each other, in the middle of a pad.</summary>
    private static readonly Footing Pair = Topped with
    {
        ColumnSpacing = 700,
        SecondLoad = 800 * KiloNewton,
        PlanLength = 3600,
        PlanWidth = 3000,
        EndDistance = 1450,
    };

    /// <summary>Z = 2.2³ / 6 = 1.7747 m³ about either axis.</summary>
    [Fact]
    public void Moments_about_both_axes_add_to_the_pressure()
    {
        var pad = Square with { ServiceMomentX = 30 * KiloNewtonMetre, ServiceMomentY = 50 * KiloNewtonMetre };

        pad.Check().Named("Bearing pressure").Demand.ShouldBeAbout(947.62 / 4.84 + 80 / 1.7747);
        pad.Shown("q_u").ShouldBeAbout(1.5 * (800 / 4.84 + 80 / 1.7747));
    }

    [Fact]
    public void Three_quarters_of_the_base_must_stay_in_contact() =>
        (Square with { ServiceMomentX = 400 * KiloNewtonMetre }).Check().Named("Base in contact").Demand.ShouldBeAbout(75);

    [Fact]
    public void A_pull_beyond_the_weight_is_net_uplift() => (Square with { ServiceLoad = -200 * KiloNewton }).Check().Checks
        .ShouldContain(check => check.Rule == Stability.Uplift && !check.Passed && Math.Abs(check.Demand - 200) < 0.1);

    [Fact]
    public void At_the_face_of_the_column_bars_develop_their_full_stress() =>
        Square.Check().Named("Development length").ShouldCompare(12 * 435 / (4 * 1.6 * 1.4), 900 - 50);

    [Fact]
    public void The_edge_has_room_for_every_layer_with_its_cover()
    {
        Square.Check().Named("Room for the bars at the edge").Demand.ShouldBeAbout(50 + 2 * 12 + 50);
        Topped.Check().Named("Room for the bars at the edge").Demand.ShouldBeAbout(50 + 2 * 12 + 25 + 2 * 12 + 50);
        (Square with { BarsAlongWidth = Spaced("16 @ 200") }).Check().Named("Cover of a bar diameter").Demand.ShouldBe(16);
    }

    /// <summary>The legs of the two mats share the 1000 mm between the covers, and pass each other by 300 mm.</summary>
    [Fact]
    public void A_section_over_a_metre_thick_has_360_mm2_on_its_other_faces()
    {
        var result = (Topped with { Depth = 1100 }).Check();

        result.Named("Nominal steel").Demand.ShouldBe(360);
        result.Named("Minimum steel (top").Demand.ShouldBe(360);
        result.Named("Legs up the side faces").Demand.ShouldBe((1000 + 300) / 2);
    }

    [Theory]
    [InlineData(1000, 400, false)]
    [InlineData(1100, 400, true)]
    [InlineData(1100, 1050, false)]
    public void A_sloped_footing_lists_the_faces_of_its_thick_part(double depth, double edge, bool isListed) =>
        (Topped with { Profile = FootingProfile.Sloped, Depth = depth, EdgeDepth = edge, TopLength = 500, TopWidth = 500 })
            .Lists("34.5.2").ShouldBe(isListed);

    /// <summary>The frustum spreads at two to one, until it meets the nearest edge.</summary>
    [Theory]
    [InlineData(2200, 2200, 300, 400 + 4 * 300)]
    [InlineData(2200, 1800, 500, 1800)]
    [InlineData(1800, 2200, 500, 1800)]
    public void The_supporting_area_is_the_base_of_a_frustum(double length, double width, double depth, double side) =>
        (Square with { PlanLength = length, PlanWidth = width, Depth = depth }).Shown("A_1").ShouldBeAbout(side * side);

    [Fact]
    public void Near_an_end_the_frustum_stops_at_that_end() =>
        (Pair with { EndDistance = 300, PlanLength = 1700 }).Shown("A_1").ShouldBeAbout(600 * 600);

    /// <summary>The mean depth is 438 mm.</summary>
    [Fact]
    public void Close_columns_punch_through_together() => Pair.Shown("b_0").ShouldBeAbout(2 * (1100 + 438) + 2 * (400 + 438));

    /// <summary>The top bars' mean depth is 500 − 50 − 20.</summary>
    [Fact]
    public void A_pulling_column_punches_at_the_depth_of_the_top_bars() =>
        (Square with { ServiceLoad = -50 * KiloNewton, TopBarsAlongLength = Spaced("20 @ 200"), TopBarsAlongWidth = Spaced("20 @ 200") })
            .Shown("b_0").ShouldBeAbout(4 * (400 + 430));

    /// <summary>
    /// The section is 400 + 638 mm square. Across the width it lies 269 mm down a slope of 400 in 750, where d = 638 − 143.5.
    /// </summary>
    [Fact]
    public void A_sloped_footing_punches_at_the_least_depth_round_the_section() => (Square with
    {
        Profile = FootingProfile.Sloped,
        PlanLength = 3000,
        PlanWidth = 2000,
        Depth = 700,
        EdgeDepth = 300,
        TopLength = 500,
        TopWidth = 500,
    }).Check().Values["punching_stress"].ShouldBeAbout(1200e3 * (1 - 1.038 * 1.038 / 6) / (4 * 1038 * 494.5));

    /// <summary>Over l = 1.3 m of B = 3 m, a load bends a band 0.9 m wide by P l² / 2B, and a moment adds M l² (3B − 2l) / B³.</summary>
    [Fact]
    public void A_moment_across_a_combined_footing_bends_the_band_under_its_column() =>
        (Pair with { ColumnSpacing = 1800, EndDistance = 900, ServiceMomentY = 100 * KiloNewtonMetre }).Check().Checks
            .Where(check => check.Rule.Name == "Flexure").Max(check => check.Demand)
            .ShouldBeAbout((1200 * 1.69 / 6 + 150 * 1.69 * (9 - 2.6) / 27) / 0.9);

    /// <summary>
    /// The column bears N = 1800 kN. Under 20 kNm the block shrinks just enough to resist the moment itself. Under 80 kNm it stops at
    /// k = 0.5 + 144 / 400, beyond which the dowels, at 144 mm, resist a moment more cheaply. Under a light load it stops likewise at 0.14.
    /// </summary>
    [Theory]
    [InlineData(100, 100, 1800 * 0.14 - 100 + (100 - 0.14 * 0.86 * 1800 * 0.2) / 0.144)]
    [InlineData(1710, 20, 1710 - 1800 * (0.5 + 0.440959))]
    [InlineData(1710, 80, 1710 - 1800 * 0.86 + (80 - 0.86 * 0.14 * 1800 * 0.2) / 0.144)]
    public void The_bearing_block_leaves_least_to_the_dowels(double axial, double moment, double force) =>
        DowelForce(Square, axial, moment).ShouldBeAbout(force);

    /// <summary>N = 0.45 × 25 × π × 200² = 1413.7 kN. Half of it acts on a lever of 0.84 D / 4, and the ring's lever is 288 / 4.</summary>
    [Fact]
    public void A_round_column_bears_as_a_smaller_square_does() =>
        DowelForce(Square with { ColumnDepth = null, ColumnWidth = null, ColumnDiameter = 400 }, 706.85, 100)
            .ShouldBeAbout((100 - 706.85 * 0.084) / 0.072);

    /// <summary>At 750 mm deep a dowel stands 676 mm, and its foot adds 150 mm in tension: 4 × 2.24 × 826 / 25.</summary>
    [Theory]
    [InlineData("8-12", 0.75 * 500)]
    [InlineData("4-25", 296.04)]
    public void A_dowel_works_at_three_quarters_of_its_yield_or_what_its_anchorage_gives(string dowels, double stress) =>
        (Square with { Depth = 750, Dowels = Bars.Parse(dowels) }).Shown("f_d").ShouldBeAbout(stress);

    [Fact]
    public void Four_dowels_are_the_fewest() => Square.Check().Named("Number of dowels").ShouldCompare(4, 8);

    [Fact]
    public void A_cap_reaches_100_mm_beyond_its_piles() => (Unsized with
    {
        PileDiameter = 400,
        PileCapacity = 400 * KiloNewton,
        Piles = 4,
        PileSpacing = 1200,
        PlanLength = 1900,
        PlanWidth = 1900,
        Depth = 800,
    }).Check().Named("Cap beyond the piles").ShouldCompare(100, 950 - 600 - 200);

    [Theory]
    [InlineData(1.19, true)]
    [InlineData(1.2, false)]
    public void A_load_factor_below_any_of_table_18_warns(double factor, bool warns) =>
        (Square with { LoadCases = [new() { ServiceLoad = 500 * KiloNewton, LoadFactor = factor }] }).Warns("load_factor").ShouldBe(warns);

    [Fact]
    public void A_footing_that_stands_above_the_ground_warns() =>
        ((Square with { FoundingDepth = 450 }).Warns("above the ground"), Square.Warns("above the ground")).ShouldBe((true, false));

    private static double DowelForce(Footing footing, double axial, double moment) =>
        (footing with { ServiceLoad = null, Axial = axial * KiloNewton, MomentX = moment * KiloNewtonMetre, Dowels = Bars.Parse("4-16") })
            .Check().Named("Force in the dowels").Demand;
}

using static Sariya.Tests.Footings;

namespace Sariya.Tests;

public class IsolatedFootingTests
{
    private const double Net = 1200 / (2.2 * 2.2);

    public static TheoryData<string, Footing> Faults => new()
    {
        { "Bearing pressure", Square with { BearingCapacity = 195 * KiloNewtonPerSquareMetre } },
        { "Flexure (along width)", Square with { BarsAlongWidth = Spaced("12 @ 220") } },
        { "Flexure (along length)", Square with { BarsAlongLength = null } },
        { "Depth of neutral axis", Square with { Depth = 300, BarsAlongLength = Spaced("25 @ 70") } },
        { "Shear (along width)", Square with { Depth = 400 } },
        { "Punching shear", Square with { Depth = 325, BarsAlongLength = Spaced("16 @ 70"), BarsAlongWidth = Spaced("16 @ 70") } },
        { "Minimum steel", Square with { Depth = 750 } },
        { "Spacing of bars", Square with { BarsAlongLength = Spaced("20 @ 320") } },
        { "Development length", Square with { BarsAlongLength = Spaced("20 @ 300") } },
        { "Room for the legs", Square with { EndLeg = 400 } },
        { "Room for the bars", Square with { Depth = 160, Cover = 75 } },
        { "Room for the bars", Square with { Depth = 150, TopBarsAlongLength = Spaced("12 @ 150"), TopBarsAlongWidth = Spaced("12 @ 150") } },
        { "Thickness at the edge", Square with { Profile = FootingProfile.Sloped, EdgeDepth = 140, TopLength = 600, TopWidth = 600 } },
        { "Cover in a footing", Square with { Cover = 40 } },
        { "Cover for exposure", Square with { Cover = 50, Exposure = Exposure.Extreme } },
        { "Nominal steel", Square with { Depth = 1050 } },
        { "Minimum steel (top", Square with { Depth = 1050 } },
        { "Legs up the side faces", Square with { Depth = 1050 } },
        { "Area of dowels", Square with { Dowels = Bars.Parse("6-12") } },
        { "Number of dowels", Square with { Dowels = Bars.Parse("3-20") } },
        { "Gap between dowels", Square with { Dowels = Bars.Parse("36-12") } },
        { "Diameter of dowels", Square with { Dowels = Bars.Parse("4-16"), ColumnBarDiameter = 12 } },
        { "Force in the dowels", Square with { ColumnConcrete = M15, Dowels = null } },
    };

    [Fact]
    public void A_square_pad_has_the_values_of_a_hand_calculation()
    {
        var result = Square.Check();

        result.ShouldPass();
        result.Values["bearing_pressure"].ShouldBeAbout((800 + 147.62) / 4.84);
        result.Values["factored_pressure"].ShouldBeAbout(Net);
        result.Values["moment_along_length"].ShouldBeAbout(Net * 0.9 * 0.9 / 2);
        result.Values["one_way_shear_stress"].ShouldBeAbout(Net * (0.9 - 0.432) / 432);
        result.Values["punching_stress"].ShouldBeAbout((1200 - Net * 0.838 * 0.838) * 1000 / (4 * 838 * 438));
        result.Values["punching_strength"].ShouldBeAbout(0.25 * 5);

        // pt = 100 × 870 / 432 000 = 0.2014, between Table 19's 0.29 and 0.36.
        result.Values["one_way_shear_strength"].ShouldBeAbout(0.29 + 0.07 * 0.514);
    }

    [Theory]
    [MemberData(nameof(Faults), DisableDiscoveryEnumeration = true)]
    public void A_fault_fails_its_check(string check, Footing footing) => footing.Check().ShouldFail(check);

    [Fact]
    public void Working_stress_takes_service_loads_and_its_own_stresses()
    {
        var result = (Square with { Method = DesignMethod.WorkingStress }).Check();

        result.Values["moment_along_width"].ShouldBeAbout(800 / 4.84 * 0.9 * 0.9 / 2);
        result.Values["punching_strength"].ShouldBeAbout(0.16 * 5);
        result.Values["dowel_force"].ShouldBe(0);
        (Square with { Method = DesignMethod.WorkingStress, ColumnConcrete = M15 })
            .Check().Values["dowel_force"].ShouldBeAbout(800 - 0.25 * 15 * 160);
    }

    [Fact]
    public void A_round_column_acts_as_the_square_within_it()
    {
        var result = (Square with { ColumnDepth = null, ColumnWidth = null, ColumnDiameter = 500 }).Check();

        result.Values["moment_along_length"].ShouldBeAbout(Net * Math.Pow((2.2 - 0.3536) / 2, 2) / 2);
    }

    [Fact]
    public void A_long_thin_column_has_less_punching_strength() =>
        (Square with { ColumnDepth = 1000, ColumnWidth = 200 }).Check().Values["punching_strength"].ShouldBeAbout((0.5 + 0.2) * 1.25);

    [Fact]
    public void A_moment_tilts_the_pressure_and_adds_to_the_punching_stress()
    {
        var result = (Square with { ServiceMomentX = 60 * KiloNewtonMetre }).Check();

        // The design moment of 90 kNm adds 6 × 90 / 2.2³ = 50.71 at the edge, and 200 / 1100 of that at the face.
        result.Values["bearing_pressure"].ShouldBeAbout(947.62 / 4.84 + 6 * 60 / 10.648);
        result.Values["moment_along_length"].ShouldBeAbout((2 * (Net + 50.71) + Net + 9.221) * 0.9 * 0.9 / 6);

        // Shear takes 0.4 of it, on J = 438 × 838³ × 2 / 3 + 838 × 438³ / 6 = 1.8357e11.
        result.Values["punching_stress"].ShouldBeAbout(0.6988 + 0.4 * 90e6 * 419 / 1.8357e11);
    }

    [Fact]
    public void The_short_bars_must_give_the_central_band_its_share()
    {
        // The minimum of 600 mm²/m governs. The band takes 2 / (2 + 1) of 3.2 m of it, in 1.6 m.
        var oblong = Square with { PlanLength = 3200, PlanWidth = 1600, BarsAlongWidth = Spaced("12 @ 150") };

        oblong.Check().ShouldFail("Steel in the central band").Demand.ShouldBeAbout(800);
        (oblong with { OuterBars = Spaced("8 @ 150") }).Check().ShouldFail("Steel outside the central band").Demand.ShouldBeAbout(400);
        (oblong with { PlanLength = 1600, PlanWidth = 3200, BarsAlongLength = Spaced("12 @ 150") }).Check()
            .ShouldFail("Steel in the central band");
    }

    [Fact]
    public void A_leg_anchors_bars_that_a_short_projection_cannot()
    {
        // Ld = 20 × 435 / (4 × 2.24) = 971. The leg adds 8 φ for its bend and the 300 − 9 φ past it, but the bend starts 5 φ early.
        var check = (Square with { BarsAlongLength = Spaced("20 @ 300"), EndLeg = 300 }).Check().Named("Development length (along length)");

        check.Demand.ShouldBeAbout(971);
        check.Capacity.ShouldBeAbout(850 - 100 + 160 + 120);
    }

    [Theory]
    [InlineData("20 @ 300", true)]
    [InlineData("16 @ 200", false)]
    public void Bearing_in_a_bend_is_listed_where_more_than_a_standard_bend_is_needed(string bars, bool isListed) =>
        // Of the 850 mm there is, 20 mm bars lack 121, and a standard bend adds 3 φ. Bars of 16 mm need only 777.
        (Square with { BarsAlongLength = Spaced(bars), EndLeg = 300 }).Check()
            .NotChecked.Any(omission => omission.Contains("26.2.2.5")).ShouldBe(isListed);

    [Fact]
    public void Splices_are_listed_for_bars_too_long_for_stock_or_too_large_to_lap()
    {
        (Square with { PlanLength = 13 * Metre }).Check().NotChecked.ShouldContain(omission => omission.Contains("couplers"));
        (Square with { Dowels = Bars.Parse("4-36") }).Check().NotChecked.ShouldContain(omission => omission.Contains("couplers"));
        Square.Check().NotChecked.ShouldNotContain(omission => omission.Contains("couplers"));
    }

    [Fact]
    public void A_slope_is_checked_on_its_real_section()
    {
        var result = (Square with { Profile = FootingProfile.Sloped, Depth = 600, EdgeDepth = 200, TopLength = 600, TopWidth = 600 }).Check();

        // At 200 + 532 from the centre the top has fallen 0.54 of the way: it is 384 deep and 1464 wide, and d is 316.
        var area = 2200 * 316 - (2200 - 1464) * 184 / 2.0;
        result.Values["one_way_shear_stress"].ShouldBeAbout(Net * 2.2 * (1.1 - 0.732) * 1000 / area);

        // The whole moment is resisted by the top's 600 mm.
        result.Named("Flexure (along length)").Demand.ShouldBeAbout(Net * 0.9 * 0.9 / 2 * 2200 / 600);

        // At d/2 = 269 from the face the top has fallen 169 / 800 of 400, so d is 453.5.
        result.Values["punching_stress"].ShouldBeAbout((1200 - Net * 0.938 * 0.938) * 1000 / (4 * 938 * 453.5));
        result.Detail!.Quantities!.Concrete.ShouldBeAbout(2200.0 * 2200 * 200 + 400 / 3.0 * (2200 * 2200 + 2200 * 600 + 600 * 600));
    }

    [Fact]
    public void A_tall_step_does_not_hide_a_thin_base()
    {
        var result =
            (Square with { Profile = FootingProfile.Stepped, Depth = 1000, EdgeDepth = 250, TopLength = 800, TopWidth = 800 }).Check();

        // The base cantilevers 700 from the step, with d = 194 along the length.
        result.ShouldFail("Shear (along length)").Demand.ShouldBeAbout(Net * (0.7 - 0.194) / 194);
        result.Named("Flexure (along length)").Demand.ShouldBeAbout(Net * 0.7 * 0.7 / 2);
        result.Values["punching_stress"].ShouldBeAbout((1200 - Net * 0.988 * 0.988) * 1000 / (4 * 988 * 188));
    }

    [Fact]
    public void Bars_must_suffice_where_they_sit_whatever_depth_is_stated()
    {
        var result = (Square with { Depth = 425, EffectiveDepth = 420 }).Check();

        result.Values["one_way_shear_stress"].ShouldBeAbout(Net * (0.9 - 0.42) / 420);
        result.Named("Shear (along width)").Passed.ShouldBeTrue();
        result.ShouldFail("Shear (as placed, along width)");
        result.Warnings.ShouldContain(warning => warning.Contains("stated effective depth"));
    }

    [Fact]
    public void Dowels_carry_what_the_concrete_cannot_as_far_as_they_are_anchored()
    {
        // An M15 column bears 0.45 × 15 × 400² = 1080 kN. The dowels stand 426 deep, and 25 mm bars need 25 × 435 / (4 × 2.8) = 971.
        var check = (Square with { ColumnConcrete = M15, Dowels = Bars.Parse("4-25") }).Check().Named("Force in the dowels");

        check.Demand.ShouldBeAbout(120);
        check.Capacity.ShouldBeAbout(1963.5 * 435 * 426 / 971 / 1000);
    }

    [Fact]
    public void Dowels_carry_the_moment_that_the_concrete_cannot()
    {
        // Half of the section bears 900 kN at a lever of 100 mm. Four bars at 144 mm from the axis take the other 60 kNm.
        var footing = Square with { ServiceLoad = 600 * KiloNewton, MomentX = 150 * KiloNewtonMetre, Dowels = Bars.Parse("4-16") };

        footing.Check().ShouldFail("Force in the dowels").Demand.ShouldBeAbout(60 / 0.144);
    }

    [Fact]
    public void The_foot_of_a_dowel_anchors_nothing_in_compression()
    {
        // Shah and Kale's M15 column bears 0.45 × 15 × 300 × 200 of its 900 kN. Ten bars stand 348 deep, and bond at 1.6 × 1.25 N/mm².
        var pad = (Footing)new FootingSamples().Examples[0].Run().Member with { Dowels = Bars.Parse("10-20") };
        var check = (pad with { BarsAlongLength = Spaced("12 @ 120"), BarsAlongWidth = Spaced("10 @ 90") }).Check()
            .ShouldFail("Force in the dowels");

        check.Demand.ShouldBeAbout(900 - 405);
        check.Capacity.ShouldBeAbout(10 * Math.PI * 20 * 348 * 2 / 1000);
    }

    [Fact]
    public void A_free_depth_grows_before_a_column_is_packed_with_dowels()
    {
        // The slab alone would do at 300 mm, with 26 dowels of 12 mm.
        var portal = Unsized with { ColumnDepth = 450, ColumnWidth = 300, ServiceLoad = null, Axial = 100 * KiloNewton };
        var result = (portal with { MomentX = 100 * KiloNewtonMetre }).Design();

        result.ShouldPass();
        ((Footing)result.Member).Dowels!.Count.ShouldBeLessThanOrEqualTo(12);
    }

    [Fact]
    public void The_designer_finds_the_least_plan_and_writes_everything_back()
    {
        var designed = (Footing)Unsized.Design().Member;

        // 2.15 m would give 800 / 4.6225 + 30 = 203 kN/m².
        (designed.PlanLength, designed.PlanWidth).ShouldBe((2200, 2200));
        designed.Check().ShouldPass();
        designed.Design().Member.ShouldBe(designed);
    }

    [Fact]
    public void A_failure_says_what_size_would_pass() =>
        (Square with { BearingCapacity = 190 * KiloNewtonPerSquareMetre, BarsAlongLength = null, BarsAlongWidth = null }).Design()
            .Remedy.ShouldBe("plan_length 2.3 or plan_width 2.3 passes");

    [Fact]
    public void A_leg_is_drawn_inside_the_cover() =>
        (Square with { EndLeg = 200 }).Check().Detail!.Draw(Paper.A3).First(view => view.Title == "Section B-B")
            .Items.OfType<Polyline>().Where(line => line.Pen == Pen.MainBar).SelectMany(line => line.Trace())
            .Max(point => point.X).ShouldBeAbout(1100 - 50 - 12 / 2.0);

    [Fact]
    public void The_schedule_has_the_bars_that_were_counted_on()
    {
        var schedule = Square.Check().Detail!.Schedule;

        // 2100 / 130 is 16.2 spaces, so 18 bars. A dowel stands 426 in the footing and laps 600 above it.
        schedule.Select(bar => (bar.Count, bar.Diameter)).ShouldBe([(18, 12), (18, 12), (8, 12), (3, 8)]);
        schedule[0].CuttingLength.ShouldBe(2100);
        schedule[2].Shape.Dimensions.ShouldBe([300, 1026]);
    }
}

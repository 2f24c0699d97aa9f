using static Sariya.Tests.Footings;

namespace Sariya.Tests;

public class FootingLoadTests
{
    private static readonly Footing Unloaded = Square with { ServiceLoad = null };

    public static TheoryData<string, Footing> BadInputs => new()
    {
        { "service_load", Unloaded },
        { "service_load", Unloaded with { MomentX = 1e6, LoadCases = [new() { Axial = 1e6 }] } },
        { "load_cases[1].service_load", Unloaded with { LoadCases = [new() { MomentX = 1e6 }] } },
        { "load_cases[1].column", Square with { LoadCases = [new() { Axial = 1e6, Column = 2 }] } },
        { "load_cases", Unloaded with { LoadCases = [new() { Axial = 1e6, Checks = FootingChecks.Soil }] } },
        { "load_cases[1].load_factor",
            Square with { Method = DesignMethod.WorkingStress, LoadCases = [new() { Axial = 1e6, LoadFactor = 1.5 }] } },
        { "bearing_capacity", Square with { BearingCapacity = null } },
        { "column_width", Square with { ColumnWidth = null } },
        { "column_diameter", Square with { ColumnDiameter = 400 } },
        { "depth", Square with { Depth = null } },
        { "plan_length", Square with { PlanLength = 350 } },
        { "effective_depth", Square with { EffectiveDepth = 500 } },
        { "edge_depth", Square with { EdgeDepth = 200 } },
        { "second_load", Square with { SecondLoad = 1e5 } },
        { "second_load", Square with { ColumnSpacing = 3000 } },
        { "boundary_distance", Square with { BoundaryDistance = 500 } },
        { "bars_along_length", Square with { Plain = true } },
        { "end_leg", Unsized with { Plain = true, EndLeg = 200 } },
        { "bars_along_width", Square with { BarsAlongWidth = Spaced("12") } },
        { "dowels", Square with { Dowels = Bars.Parse("900 mm2") } },
        { "moment_x", Bare with { WallThickness = 230, WallLoad = 100, ServiceMomentX = 1e6 } },
    };

    [Theory]
    [MemberData(nameof(BadInputs), DisableDiscoveryEnumeration = true)]
    public void An_input_that_is_missing_or_would_be_ignored_is_refused(string key, Footing footing) =>
        footing.Check().ShouldBeRefusedFor(key);

    [Fact]
    public void A_moment_counts_the_same_under_either_name_and_with_either_sign()
    {
        var expected = (Square with { ServiceMomentX = 60 * KiloNewtonMetre, ServiceMomentY = 20 * KiloNewtonMetre }).Check().Values;

        (Square with { MomentX = -90 * KiloNewtonMetre, ServiceMomentY = -20 * KiloNewtonMetre }).Check().Values.ShouldBe(expected);
        (Unloaded with { Axial = 1200 * KiloNewton, MomentX = 90 * KiloNewtonMetre, MomentY = 30 * KiloNewtonMetre })
            .Check().Values.ShouldBe(expected);
    }

    [Theory]
    [InlineData(60, 15)]
    [InlineData(10, 90)]
    public void Where_service_and_design_moments_disagree_neither_is_left_out(double service, double design)
    {
        var expected = (Square with { ServiceMomentX = 60 * KiloNewtonMetre }).Check().Values;
        var values = (Square with { ServiceMomentX = service * KiloNewtonMetre, MomentX = design * KiloNewtonMetre }).Check().Values;

        values["bearing_pressure"].ShouldBeAbout(expected["bearing_pressure"]);
        values["moment_along_length"].ShouldBeAbout(expected["moment_along_length"]);
    }

    [Fact]
    public void Each_check_names_its_governing_case()
    {
        // Wind presses 1200 / 1.2 = 1000 kN on soil that may take a tenth more; gravity has the greater design load.
        var result = (Unloaded with
        {
            LoadCases =
            [
                new() { Name = "gravity", ServiceLoad = 810 * KiloNewton },
                new() { Name = "wind", Axial = 1200 * KiloNewton, LoadFactor = 1.2, BearingIncrease = 10 },
            ],
        }).Check();

        var bearing = result.ShouldFail("Bearing pressure (case wind)");
        bearing.Demand.ShouldBeAbout(1147.62 / 4.84);
        bearing.Capacity.ShouldBeAbout(220);
        result.Named("Punching").Name.ShouldBe("Punching shear (case gravity)");
    }

    [Fact]
    public void A_case_can_be_kept_to_the_soil_or_to_the_structure()
    {
        var values = (Unloaded with
        {
            LoadCases = [new() { ServiceLoad = 810 * KiloNewton, Checks = FootingChecks.Soil },
                new() { Axial = 968 * KiloNewton, Checks = FootingChecks.Structure }],
        }).Check().Values;

        values["bearing_pressure"].ShouldBeAbout(957.62 / 4.84);
        values["factored_pressure"].ShouldBeAbout(200);
    }

    [Fact]
    public void Without_a_founding_depth_the_weight_is_at_least_a_tenth_of_the_load() =>
        (Square with { FoundingDepth = null }).Check().Values["bearing_pressure"].ShouldBeAbout(880 / 4.84);

    [Fact]
    public void Loss_of_contact_is_reported_limited_and_needs_top_steel()
    {
        // N = 247.62 kN at 0.6 m, so 1.5 m of the 2.2 m is in contact.
        var footing = Square with { ServiceLoad = 100 * KiloNewton, ServiceMomentX = 247.62 * 0.6 * KiloNewtonMetre };
        var result = footing.Check();

        result.Values["bearing_pressure"].ShouldBeAbout(2 * 247.62 / (1.5 * 2.2));
        result.ShouldFail("Base in contact").Capacity.ShouldBeAbout(100 * 1.5 / 2.2);
        (footing with { LeastContact = 60 }).Check().Named("Base in contact").Passed.ShouldBeTrue();

        // With 0.9 of its weight, 282.9 kN acts at 0.7879 m: a triangle 0.9364 m long, whose peak is 274.6 kN/m².
        result.Values["factored_pressure"].ShouldBeAbout(274.6 - 0.9 * 30.5);

        // With 1.5 of its weight the heel hangs: 45.75 kN/m² over 0.9 m, less a triangle of pressure 0.2 m long that rises to 30.01.
        result.ShouldFail("Flexure (top, along length)").Demand.ShouldBeAbout(45.75 * 0.9 * 0.9 / 2 - 30.01 * 0.2 * 0.2 / 6);
    }

    [Fact]
    public void Net_uplift_fails_with_its_reason()
    {
        var result = (Square with { ServiceLoad = -150 * KiloNewton }).Check();

        result.ShouldFail("Net uplift").Remedy.ShouldNotBeNull().ShouldContain("lifts more than");
    }

    [Fact]
    public void Uplift_needs_the_margin_of_clause_20()
    {
        var check = (Square with { ServiceLoad = -100 * KiloNewton }).Check().ShouldFail("Net uplift");

        (check.Demand, Math.Round(check.Capacity, 1)).ShouldBe((140, 132.9));
    }

    [Fact]
    public void A_resultant_outside_the_base_fails_with_its_reason()
    {
        var check = (Square with { ServiceMomentY = 1100 * KiloNewtonMetre }).Check().ShouldFail("Resultant within the base");

        check.Demand.ShouldBeAbout(1100 / 947.62 / 1.1);
        check.Remedy.ShouldNotBeNull().ShouldContain("outside the base");
    }

    [Fact]
    public void Only_permanent_load_resists_overturning_and_sliding()
    {
        var result = (Square with
        {
            ServiceMomentX = -150 * KiloNewtonMetre,
            ServiceShearX = 60 * KiloNewton,
            PermanentLoad = 100 * KiloNewton
        }).Check();

        // The shear's moment is added whatever its sign.
        result.ShouldFail("Overturning").Demand.ShouldBeAbout(1.4 * (150 + 60 * 0.5));
        result.ShouldFail("Overturning").Capacity.ShouldBeAbout(0.9 * 247.62 * 1.1);
        result.ShouldFail("Sliding").Demand.ShouldBeAbout(1.4 * 60);
        result.ShouldFail("Sliding").Capacity.ShouldBeAbout(0.35 * 0.9 * 247.62);
    }

    [Fact]
    public void A_pile_capacity_that_a_pad_does_not_use_is_warned_of() =>
        (Square with { PileCapacity = 400 * KiloNewton }).Check().Warnings.ShouldContain(warning => warning.Contains("pile_diameter"));

    [Fact]
    public void Turning_a_pad_through_a_right_angle_changes_no_value()
    {
        for (var seed = 1; seed <= 30; seed++)
        {
            var random = new Random(seed);
            var pad = FootingSamples.Ordinary(random) with { MomentY = random.Between(0, 200, 10) * KiloNewtonMetre, Depth = 600 };
            pad = (Footing)pad.Design().Member with { EffectiveDepth = 200 };
            var turned = pad with
            {
                ColumnDepth = pad.ColumnWidth,
                ColumnWidth = pad.ColumnDepth,
                PlanLength = pad.PlanWidth,
                PlanWidth = pad.PlanLength,
                ServiceMomentX = null,
                ServiceMomentY = pad.ServiceMomentX,
                MomentX = pad.MomentY,
                MomentY = null,
                BarsAlongLength = pad.BarsAlongWidth,
                BarsAlongWidth = pad.BarsAlongLength,
            };
            var (before, after) = (pad.Check().Values, turned.Check().Values);

            after["moment_along_width"].ShouldBeAbout(before["moment_along_length"]);
            foreach (var key in (string[])["bearing_pressure", "contact_share", "factored_pressure",
                "one_way_shear_stress", "punching_stress"])
            {
                after[key].ShouldBeAbout(before[key]);
            }
        }
    }
}

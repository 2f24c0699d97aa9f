using static Sariya.Tests.Footings;

namespace Sariya.Tests;

/// <summary>Clause 20 weighs dead load and uplift apart, on soil and on piles.</summary>
public class FootingStabilityTests
{
    /// <summary>Four piles, 1.2 m apart, so Σ x² = 1.44 m². The cap weighs 25 × 1.9² × 0.8 = 72.2 kN.</summary>
    private static readonly Footing Cap = Unsized with
    {
        FoundingDepth = null,
        ServiceLoad = 400 * KiloNewton,
        ColumnDepth = 700,
        ColumnWidth = 700,
        PileDiameter = 400,
        PileCapacity = 400 * KiloNewton,
        Piles = 4,
        Depth = 800,
    };

    [Fact]
    public void Uplift_is_not_netted_against_the_dead_load_before_it_is_factored()
    {
        // 300 kN of dead load and a net pull of 50 kN mean that the wind lifts 350 kN.
        var check = (Square with { ServiceLoad = -50 * KiloNewton, PermanentLoad = 300 * KiloNewton }).Check().ShouldFail("Net uplift");

        check.Demand.ShouldBeAbout(1.4 * 350);
        check.Capacity.ShouldBeAbout(0.9 * (300 + 147.62));
    }

    [Fact]
    public void Uplift_that_leaves_a_column_pressing_still_helps_it_to_tip_and_slide()
    {
        // The wind lifts 300 of the 500 kN.
        var result = (Square with { ServiceLoad = 200 * KiloNewton, PermanentLoad = 500 * KiloNewton, ServiceShearX = 75 * KiloNewton })
            .Check();

        result.Named("Overturning").Demand.ShouldBeAbout(1.4 * (75 * 0.5 + 300 * 1.1));
        result.Named("Overturning").Capacity.ShouldBeAbout(0.9 * 647.62 * 1.1);
        result.ShouldFail("Sliding").Capacity.ShouldBeAbout(0.35 * (0.9 * 647.62 - 300));
    }

    [Fact]
    public void A_straps_lift_on_its_second_column_takes_the_factor_of_an_uplift()
    {
        // The first pad takes (800 + 31.25) × 5 / 4.4 = 944.6 kN, which is 82.1 more than its column and the strap weigh.
        var strap = Unsized with
        {
            Form = FootingForm.Strap,
            FoundingDepth = null,
            ColumnSpacing = 5000,
            SecondLoad = 90 * KiloNewton,
            PlanLength = 1600,
            PlanWidth = 3400,
            SecondPadSize = 1000,
            Depth = 500,
            StrapWidth = 500,
            StrapDepth = 1000,
        };
        var check = strap.Design().ShouldFail("Net uplift (second pad");

        check.Demand.ShouldBeAbout(1.4 * 82.1);
        check.Capacity.ShouldBeAbout(0.9 * (90 + 12.5));
    }

    [Fact]
    public void A_cap_needs_the_margin_against_overturning_that_a_pad_does()
    {
        // In service the lightest pile still carries 472.2 / 4 − 220 / 2.4 = 26 kN.
        var cap = Cap with { ServiceMomentX = 220 * KiloNewtonMetre };

        cap.Design().ShouldFail("Pull on a pile").Demand.ShouldBeAbout(1.4 * 220 / 2.4 - 0.9 * 472.2 / 4);
        (cap with { PileTensionCapacity = 20 * KiloNewton }).Design().Named("Pull on a pile").Passed.ShouldBeTrue();
    }

    [Fact]
    public void Only_permanent_load_holds_a_cap_down() =>
        (Cap with { ServiceMomentX = 150 * KiloNewtonMetre, PermanentLoad = 200 * KiloNewton }).Design()
            .ShouldFail("Pull on a pile").Demand.ShouldBeAbout(1.4 * 150 / 2.4 - 0.9 * 272.2 / 4);

    [Fact]
    public void A_case_for_the_structure_may_not_pull_a_pile_that_takes_no_tension()
    {
        FootingLoadCase wind = new() { Axial = 200 * KiloNewton, MomentX = 240 * KiloNewtonMetre, Checks = FootingChecks.Structure };

        (Cap with { LoadCases = [wind] }).Design().ShouldFail("Pull on a pile").Demand.ShouldBeAbout(240 / 2.4 - (200 + 0.9 * 72.2) / 4);
    }

    public static TheoryData<Footing> LeaningOnAnUnstatedDeadLoad =>
    [
        Square with { ServiceLoad = -20 * KiloNewton },
        Cap with { ServiceMomentX = 150 * KiloNewtonMetre },

        // The case that governs states its dead load, and the other does not.
        Square with
        {
            ServiceShearY = 150 * KiloNewton,
            LoadCases = [new() { ServiceLoad = 400 * KiloNewton, PermanentLoad = 400 * KiloNewton, ServiceShearY = 120 * KiloNewton }],
        },

        // The first column states its dead load, and the second does not.
        Unsized with { ColumnSpacing = 3000, SecondLoad = 1200 * KiloNewton, PermanentLoad = 500 * KiloNewton, ServiceShearX = 400 * KiloNewton },
    ];

    [Theory]
    [MemberData(nameof(LeaningOnAnUnstatedDeadLoad), DisableDiscoveryEnumeration = true)]
    public void Stability_that_leans_on_an_unstated_dead_load_is_listed_as_not_checked(Footing footing)
    {
        var result = footing.Design();

        result.Warnings.ShouldContain(warning => warning.Contains("permanent_load"));
        result.NotChecked.ShouldContain(omission => omission.Contains("dead load alone"));
    }

    [Fact]
    public void An_ordinary_moment_raises_no_doubt_of_stability() =>
        (Square with { ServiceMomentX = 60 * KiloNewtonMetre }).Check()
            .Warnings.ShouldNotContain(warning => warning.Contains("permanent_load"));
}

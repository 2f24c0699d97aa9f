using static Sariya.Tests.Footings;

namespace Sariya.Tests;

/// <summary>Strips, plain concrete, two columns and piles.</summary>
public class FootingFormTests
{
    private static readonly Footing Wall =
        Bare with { WallThickness = 240, WallLoad = 200 * KiloNewtonPerMetre, PlanWidth = 1200, Depth = 300 };

    /// <summary>The resultant of 800 and 1200 kN lies 2.4 m from the first column, at the middle of the slab.</summary>
    private static readonly Footing Combined = Unsized with
    {
        ColumnSpacing = 4000,
        SecondLoad = 1200 * KiloNewton,
        BoundaryDistance = 600,
        PlanLength = 6000,
        PlanWidth = 2000,
        Depth = 800,
    };

    private static readonly Footing Strap = Unsized with
    {
        Form = FootingForm.Strap,
        FoundingDepth = null,
        ColumnSpacing = 5000,
        SecondLoad = 1000 * KiloNewton,
        BoundaryDistance = 200,
        PlanLength = 1600,
        PlanWidth = 3400,
        StrapWidth = 500,
        StrapDepth = 1000,
    };

    /// <summary>Four piles of 400 mm, 1.2 m apart. The cap weighs 25 × 1.9² × 0.8 = 72.2 kN.</summary>
    private static readonly Footing Cap = Unsized with
    {
        FoundingDepth = null,
        ServiceLoad = 1200 * KiloNewton,
        PileDiameter = 400,
        PileCapacity = 400 * KiloNewton,
        Piles = 4,
        Depth = 800,
        EffectiveDepth = 600,
    };

    [Theory]
    [InlineData(false, 0.48)]
    [InlineData(true, 0.54)]
    public void A_strip_bends_at_the_face_of_concrete_and_halfway_into_masonry(bool isMasonry, double cantilever)
    {
        var result = (Wall with { Masonry = isMasonry, EffectiveDepth = 240 }).Design();

        result.ShouldPass();
        result.Values["moment_along_width"].ShouldBeAbout(250 * cantilever * cantilever / 2);
        result.Values["one_way_shear_stress"].ShouldBeAbout(250 * (0.48 - 0.24) / 240);
        result.Values.ShouldNotContainKey("punching_stress");
    }

    [Fact]
    public void A_wall_can_crush_its_footing() =>
        (Wall with { WallThickness = 75, WallLoad = 600 * KiloNewtonPerMetre }).Design()
            .ShouldFail("Bearing at the foot").Capacity.ShouldBeAbout(0.45 * 25 * 75);

    [Fact]
    public void Bars_longer_than_stock_are_lapped()
    {
        var detail = (Wall with { PlanLength = 30 * Metre, BarsAlongLength = Spaced("10 @ 200") }).Design().Detail!;
        var pieces = detail.Schedule.Where(bar => bar.Purpose.StartsWith("Bottom bars along length", StringComparison.Ordinal)).ToList();

        // Seven bars of 29.9 m, each in three pieces with two laps of 500.
        pieces.Sum(bar => bar.Count * bar.Shape.Dimensions[0]).ShouldBeAbout(7 * (29_900 + 2 * 500));
        detail.Quantities!.Concrete.ShouldBeAbout(30_000.0 * 1200 * 300);
    }

    [Fact]
    public void Plain_concrete_must_be_deep_enough_to_spread_its_load()
    {
        // q = 220 / 1.2 = 0.1833 N/mm², so tan α = 0.9 √(100 × 0.1833 / 25 + 1) = 1.185.
        var plain = Wall with { Plain = true };

        plain.Check().ShouldFail("Spread in plain concrete").Demand.ShouldBeAbout(480 * 1.185);
        (plain with { Depth = null }).Design().Values["depth"].ShouldBe(575);
    }

    [Fact]
    public void A_case_for_the_structure_counts_in_the_spread_of_plain_concrete()
    {
        // q = 900 / 1.5 / 1.2 + 25 × 0.3 = 507.5 kN/m², so tan α = 0.9 √(100 × 0.5075 / 25 + 1) = 1.567.
        var plain = Wall with { Plain = true, LoadCases = [new() { Axial = 900 * KiloNewton, Checks = FootingChecks.Structure }] };

        plain.Check().ShouldFail("Spread in plain concrete").Demand.ShouldBeAbout(480 * 1.567);
    }

    [Fact]
    public void Plain_concrete_may_not_hang_from_its_column() =>
        (Unsized with
        {
            Plain = true,
            PlanLength = 2200,
            PlanWidth = 2200,
            Depth = 1400,
            ServiceLoad = 50 * KiloNewton,
            ServiceMomentX = 130 * KiloNewtonMetre
        })
            .Check().ShouldFail("No hogging in plain concrete");

    [Fact]
    public void A_combined_footing_hogs_between_its_columns()
    {
        var result = (Combined with { EffectiveDepth = 700 }).Design();

        // 3000 kN on 6 m is 500 kN/m. The shear is zero 2.4 m from the end, where M = 1200 × 1.8 − 500 × 2.4² / 2 = 720 kNm on 2 m.
        result.ShouldPass();
        ((Footing)result.Member).EndDistance.ShouldBe(600);
        result.Values["hogging_moment"].ShouldBeAbout(360);
        result.Values["moment_along_length"].ShouldBeAbout(250 * 1.2 * 1.2 / 2);

        // At d inside the second column, 3.7 m from the end, V = 500 × 3.7 − 1200 = 650 kN.
        result.Values["one_way_shear_stress"].ShouldBeAbout(650e3 / (2000 * 700));

        // A band 400 + 800 wide takes the second column's 1800 kN across.
        result.Named("Flexure (band under a column").Demand.ShouldBeAbout(1800 / 2.0 * 0.8 * 0.8 / 2 / 1.2);
    }

    [Fact]
    public void A_combined_footing_fails_without_top_bars_or_beyond_the_boundary()
    {
        var designed = (Footing)Combined.Design().Member;

        (designed with { TopBarsAlongLength = null }).Check().ShouldFail("Flexure (top, along length)");
        (designed with { BoundaryDistance = 500 }).Check().ShouldFail("Property line");
        (designed with { BarsAlongWidth = Spaced("10 @ 200") }).Check().ShouldFail("Flexure (band under a column");
    }

    [Fact]
    public void An_edge_column_punches_on_three_sides_with_its_eccentricity()
    {
        var footing = Combined with { BoundaryDistance = 200, PlanLength = 5200, PlanWidth = 2500, EffectiveDepth = 700 };

        // The section is 750 × 1100, so b0 = 2600 and its centroid is 533.7 from the edge. Inside it 0.2308 N/mm² makes 190.4 kN.
        // M = 1200 × 333.7 − 190.4 × 158.7 = 370.2 kNm, of which shear takes 1 − 1 / (1 + ⅔ √(750 / 1100)) = 0.355.
        // J = 2 (700 × 750³ / 12 + 750 × 700³ / 12 + 700 × 750 × 158.7²) + 700 × 1100 × 216.3² = 1.5456e11.
        footing.Design().Values["punching_stress"].ShouldBeAbout(1009.6e3 / (2600 * 700) + 0.355 * 370.2e6 * 533.7 / 1.5456e11);
    }

    [Fact]
    public void Each_column_of_a_case_has_its_own_entry()
    {
        FootingLoadCase[] pair =
            [new() { Name = "all", Axial = 1200 * KiloNewton }, new() { Name = "all", Column = 2, ServiceLoad = 1200 * KiloNewton }];
        var footing = Combined with { ServiceLoad = null, SecondLoad = null, LoadCases = pair };

        footing.Design().Values["hogging_moment"].ShouldBeAbout(360);
        (footing with { LoadCases = pair[..1] }).Design().ShouldBeRefusedFor("load_cases[1].name");
    }

    [Fact]
    public void A_strap_levers_the_boundary_pad_level()
    {
        var result = (Strap with { Depth = 500 }).Design();

        // The strap weighs 62.5 kN and the pad's centre is 0.6 m in, so the pad takes (800 + 31.25) × 5 / 4.4 = 944.6 kN.
        result.ShouldPass();
        result.Named("Bearing pressure (first pad)").Demand.ShouldBeAbout(1.1 * 944.6 / (1.6 * 3.4));
        result.Values["moment_along_width"].ShouldBeAbout(1.5 * 944.6 / (1.6 * 3.4) * 1.45 * 1.45 / 2);

        // With 0.9 of that weight, 11.25 kN/m, the pad pushes (1200 + 28.125) × 5 / 4.4 / 1.6 = 872.2 kN/m, and the shear is zero at 1.191 m.
        result.Values["strap_moment"].ShouldBeAbout(1200 * 1.191 + 11.25 * 1.191 * 1.191 / 2 - 872.2 * 1.391 * 1.391 / 2);
        result.Values["strap_shear"].ShouldBeAbout(1200 + 11.25 * 0.2 - 872.2 * 0.4);
    }

    [Fact]
    public void A_strap_footing_has_its_own_ways_to_fail()
    {
        var designed = (Footing)Strap.Design().Member;

        (designed with { StrapTopBars = Bars.Parse("3-16") }).Check().ShouldFail("Flexure (hogging");
        (designed with { StrapTopBars = Bars.Parse("2-40") }).Check().ShouldFail("Development length (strap, top)");
        (designed with { Depth = 1100 }).Check().ShouldFail("Strap as deep as its pads");
        (designed with { ColumnSpacing = 2000 }).Check().ShouldFail("Pads clear of each other");
        (designed with { SecondLoad = 10 * KiloNewton, SecondPadSize = 1000 }).Check().ShouldFail("Net uplift (second pad");
    }

    [Fact]
    public void A_pile_cap_takes_each_pile_at_its_centre()
    {
        var result = Cap.Design();
        const double Pile = 1.5 * 1272.2 / 4;

        // The cap's own 30 kN/m² acts down. The piles are 400 from the face, so 100 outside the section at d/2, and count for three quarters.
        result.Values["pile_load"].ShouldBeAbout(1272.2 / 4);
        result.Values["moment_along_length"].ShouldBeAbout(2 * Pile * 0.4 / 1.9 - 30 * 0.75 * 0.75 / 2);
        result.Values["one_way_shear_stress"].ShouldBeAbout((0.75 * 2 * Pile / 1.9 - 30 * 0.45) / 600);
        result.Values["punching_stress"].ShouldBeAbout((1800 - 0.25 * 4 * Pile + 30) * 1000 / (4 * 1000 * 600));

        // The square in a corner pile is 282.8, so the section runs 350 + 141.4 + 300 to each of two edges.
        result.Named("Punching shear (pile").Demand.ShouldBeAbout(Pile * 1000 / (2 * 791.4 * 600));
    }

    [Theory]
    [InlineData(2, 1.2 * 1.2 / 2, 0.6)]
    [InlineData(4, 1.2 * 1.2, 0.6)]
    [InlineData(5, 2 * 1.2 * 1.2, 0.84853)]
    [InlineData(6, 4 * 1.2 * 1.2, 1.2)]
    public void A_moment_loads_the_outer_piles(int piles, double squares, double furthest)
    {
        var (plain, bent) = (Cap with { Piles = piles }, Cap with { Piles = piles, ServiceMomentX = -100 * KiloNewtonMetre });

        (bent.Design().Values["pile_load"] - plain.Design().Values["pile_load"]).ShouldBeAbout(100 * furthest / squares);
    }

    [Fact]
    public void Three_piles_are_checked_for_a_moment_either_way()
    {
        // The cap is 1.75 × 1.9 m and weighs 66.5 kN, 0.1732 m towards the lone pile, which is 0.6928 m out. Σ x² = 0.72.
        var cap = Cap with { Piles = 3, ServiceMomentX = -100 * KiloNewtonMetre };

        cap.Design().Values["pile_load"].ShouldBeAbout(1266.5 / 3 + (100 + 66.5 * 0.1732) * 0.6928 / 0.72);
    }

    [Fact]
    public void The_designer_takes_the_fewest_piles() =>
        ((Footing)(Cap with { Piles = null, Depth = null, EffectiveDepth = null }).Design().Member).Piles.ShouldBe(4);

    [Fact]
    public void A_pile_cap_has_its_own_ways_to_fail()
    {
        (Cap with { PileCapacity = 310 * KiloNewton }).Design().ShouldFail("Load on a pile");
        (Cap with { ServiceMomentY = 900 * KiloNewtonMetre }).Design().ShouldFail("Pull on a pile")
            .Demand.ShouldBeAbout(1.4 * 375 - 0.9 * 1272.2 / 4);
        (Cap with { Piles = 2, MomentY = 5 * KiloNewtonMetre }).Design().ShouldFail("Moment across a line of two piles");
        (Cap with { PlanWidth = 1700 }).Design().ShouldFail("Cap beyond the piles");
        (Cap with { Depth = 340, EffectiveDepth = null }).Design().ShouldFail("Thickness at the edge");
        (Cap with { ServiceLoad = 6000 * KiloNewton }).Design().ShouldFail("Maximum shear stress at the face");
    }
}

using static Sariya.Tests.Footings;

namespace Sariya.Tests;

public class FootingHoggingTests
{
    [Fact]
    public void A_column_that_pulls_needs_top_bars_though_the_base_stays_down() =>
        (Square with { ServiceLoad = -40 * KiloNewton }).Check()
            .ShouldFail("Flexure (top, along length)").Demand.ShouldBeAbout(60 / 4.84 * 0.9 * 0.9 / 2);

    [Fact]
    public void Any_hogging_between_two_columns_needs_top_bars()
    {
        // 600 kN on 3 m is 200 kN/m, so midway M = 300 × 1 − 200 × 1.5² / 2 = 75 kNm on 2 m: only 0.28 N/mm² on the plain section.
        var combined = Square with
        {
            ServiceLoad = 200 * KiloNewton,
            SecondLoad = 200 * KiloNewton,
            ColumnSpacing = 2000,
            EndDistance = 500,
            PlanLength = 3000,
            PlanWidth = 2000,
            Depth = 900,
        };

        combined.Check().ShouldFail("Flexure (top, along length)").Demand.ShouldBeAbout(37.5);
    }

    [Fact]
    public void Slight_hogging_of_a_heel_that_stays_down_is_listed_as_not_checked()
    {
        // At the heel the net design pressure is 300 / 4.84 − 6 × 135 / 2.2³ = −14.1 kN/m², less than the 27.5 that holds it down.
        var result = (Square with { ServiceLoad = 200 * KiloNewton, ServiceMomentX = 90 * KiloNewtonMetre }).Check();

        result.NotChecked.ShouldContain(omission => omission.Contains("slight hogging"));
        Square.Check().NotChecked.ShouldNotContain(omission => omission.Contains("hogging"));
    }

    [Fact]
    public void Soil_of_unknown_depth_on_a_heel_that_lifts_is_listed_as_not_checked() =>
        (Square with { FoundingDepth = null, ServiceLoad = 200 * KiloNewton, ServiceMomentX = 120 * KiloNewtonMetre }).Check()
            .NotChecked.ShouldContain(omission => omission.Contains("founding_depth"));
}

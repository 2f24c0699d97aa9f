using static Sariya.Tests.Columns;

namespace Sariya.Tests;

/// <summary>The thresholds of 26.2.5, 26.5.3, 40, 43.2 and B-4 in a column, each tried from both sides.</summary>
public class ColumnRuleTests
{
    private static readonly Column Service = Square with { Method = DesignMethod.WorkingStress };

    [Fact]
    public void Over_4_percent_of_steel_warns()
    {
        Square.Value("steel_percentage").ShouldBeAbout(100 * 2513.3 / 160_000);
        Square.With("6400 mm2").Warns("over 4 %").ShouldBeFalse();
        Square.With("6450 mm2").Warns("over 4 %").ShouldBeTrue();
    }

    /// <summary>The corner bars' centres are 400 − 2 × 58 apart.</summary>
    [Fact]
    public void Bars_are_at_most_300_mm_apart() =>
        Square.With("4-20").Check().Checks.Single(check => check.Clause == "26.5.3.1(g)").ShouldCompare(284, 300);

    [Fact]
    public void A_pedestal_needs_0_15_percent_and_is_judged_by_its_longer_length_on_its_lesser_side()
    {
        var pedestal = Square with { Pedestal = true, Depth = 600, UnsupportedLength = 1000, EffectiveLengthY = 1300 };
        var checks = pedestal.Check().Checks.Where(check => check.Clause == "26.5.3.1(h)").ToList();

        checks.Single(check => check.Passed).Demand.ShouldBeAbout(0.0015 * 400 * 600);
        checks.Single(check => !check.Passed).Utilisation.ShouldBeAbout(1300 / (3 * 400.0));
    }

    /// <summary>The kern is 400 / 6 = 66.7 mm, or 500 / 8 = 62.5 mm. Ld is 805.9 mm in tension and 644.7 mm in compression.</summary>
    [Theory]
    [InlineData(false, 66, 644.7)]
    [InlineData(false, 67, 805.9)]
    [InlineData(true, 62, 644.7)]
    [InlineData(true, 63, 805.9)]
    public void A_load_outside_the_kern_needs_a_tension_lap(bool isRound, double moment, double lap) =>
        (isRound ? Round with { Bars = Bars.Parse("6-20") } : Square).Under(1000, moment).Value("lap_length").ShouldBeAbout(lap);

    /// <summary>
    /// Three 20 mm bars in 380 mm are 112 mm clear, which is under 6 φ. Four of 12 mm are 75.7 mm clear in 371 mm, and 74 in 366.
    /// </summary>
    [Theory]
    [InlineData(380, "8-20", 3, 1.4 * 805.9)]
    [InlineData(371, "12-12", 4, 483.5)]
    [InlineData(366, "12-12", 4, 1.4 * 483.5)]
    public void Laps_closer_than_75_mm_or_six_diameters_are_longer(double width, string bars, int onFace, double lap) =>
        (Square.With(bars) with { Width = width, BarsAlongWidth = onFace, BarsAlongDepth = onFace }).Under(500, 50).Value("lap_length")
            .ShouldBeAbout(lap);

    [Fact]
    public void Each_length_of_a_helix_has_one_and_a_half_extra_turns_at_each_end()
    {
        var helix = (Round with { Ties = null, Helix = SpacedBars.Parse("8 @ 50") }).Check()
            .Detail!.Schedule.Single(bar => bar.Shape is Helix);

        (helix.Count * (((Helix)helix.Shape).Turns - 3)).ShouldBeAbout(3000 / 50);
    }

    /// <summary>0.2 fck Ac = 800 kN, which is 533.3 kN in service.</summary>
    [Theory]
    [InlineData(DesignMethod.LimitState, 799, true)]
    [InlineData(DesignMethod.LimitState, 801, false)]
    [InlineData(DesignMethod.WorkingStress, 533, true)]
    [InlineData(DesignMethod.WorkingStress, 534, false)]
    public void Cracking_is_listed_under_a_light_load(DesignMethod method, double axial, bool isListed) =>
        (Square with { Method = method }).Under(axial, 10).Lists("43.2").ShouldBe(isListed);

    /// <summary>pt = 0.689 gives τc = 0.5505, and δ = 1.5, so the concrete carries 1.5 × 0.5505 × 400 × 342 = 113.0 kN.</summary>
    [Theory]
    [InlineData(56, false)]
    [InlineData(57, true)]
    public void Minimum_ties_for_shear_begin_at_half_of_what_the_concrete_carries(double shear, bool isChecked) =>
        (Square with { ShearY = shear * KiloNewton }).Check().Checks.Any(check => check.Clause == "26.5.1.6").ShouldBe(isChecked);

    [Fact]
    public void Tension_at_either_end_leaves_the_concrete_no_shear()
    {
        ColumnLoad load = new() { Axial = 500 * KiloNewton, BottomAxial = -10 * KiloNewton, ShearY = 50 * KiloNewton };

        (Square with { Axial = null, LoadCases = [load] }).Shown("V_c").ShouldBe(0);
    }

    [Fact]
    public void Shear_along_the_width_counts_the_bars_of_a_side_face() =>
        (Square with { Bars = Bars.Parse("4-25 + 4-20"), ShearX = 50 * KiloNewton }).Shown("A_st").ShouldBeAbout(2 * 490.9 + 314.2);

    /// <summary>The ring of bars is 384 mm across, and its half has its centroid 384 / π from the centre.</summary>
    [Fact]
    public void A_circle_resists_shear_with_half_its_ring_and_a_share_of_each_hoop()
    {
        var column = Round with { ShearY = 50 * KiloNewton };

        column.Shown("d").ShouldBeAbout(250 + 384 / Math.PI);
        column.Shown("A_st").ShouldBeAbout(4 * 314.16);
        column.Shown("A_sv").ShouldBeAbout(Math.PI / 4 * 2 * 50.27);
    }

    /// <summary>
    /// 200 kN gives 1.006 N/mm², and each 10 kNm gives 0.735. At 20 kNm the tension is 19 % of the compression, and at 25 kNm, 29 %.
    /// </summary>
    [Theory]
    [InlineData(20, 0, "B-4.1")]
    [InlineData(25, 0, "B-4.2")]
    [InlineData(0, 25, "B-4.2")]
    [InlineData(12.5, 12.5, "B-4.1")]
    public void The_section_is_cracked_beyond_25_percent_of_tension_or_35_if_biaxial(double momentX, double momentY, string clause) =>
        Service.Under(200, momentX, momentY).Check().Named("Stresses under").Clause.ShouldBe(clause);

    /// <summary>Along the diagonal the corner is 58 mm beyond one bar and 342 mm beyond the other. m = 10.98.</summary>
    [Fact]
    public void The_stresses_of_a_cracked_section_lie_in_one_plane()
    {
        var column = Service.Under(200, 30, 30);
        var (corner, stretched) = (column.Shown("f_c"), column.Shown("f_st") / 10.98);

        column.Shown("f_sc").ShouldBeAbout(1.5 * 10.98 * (corner - (corner + stretched) * 58 / 342));
    }

    [Fact]
    public void A_long_cracked_column_is_reduced_by_Cr() =>
        (Service with { EffectiveLengthY = 18 * 400 }).Under(200, 40).Value("stress_ratio")
            .ShouldBeAbout(Service.Under(200, 40).Value("stress_ratio") / (1.25 - 18.0 / 48));

    [Fact]
    public void Stresses_are_those_of_the_worst_end_of_any_case()
    {
        ColumnLoad even = new() { Axial = 200 * KiloNewton, MomentX = 30 * KiloNewtonMetre };
        var uneven = even with { MomentX = 10 * KiloNewtonMetre, BottomMomentX = 40 * KiloNewtonMetre };

        (Service with { Axial = null, LoadCases = [even, uneven] }).Value("stress_ratio")
            .ShouldBeAbout(Service.Under(200, 40).Value("stress_ratio"));
    }

    [Fact]
    public void The_places_of_more_than_four_bars_are_a_guess_that_warns() =>
        (Square.With("4-20").Warns("are taken as"), Square.With("6-20").Warns("are taken as")).ShouldBe((false, true));

    /// <summary>A bar's centre is 18 mm inside the outside of its tie.</summary>
    [Theory]
    [InlineData(57, true)]
    [InlineData(58, false)]
    public void Ties_with_under_40_mm_of_cover_warn(double toCentre, bool warns) =>
        (Square with { BarCentreCover = toCentre }).Warns("the ties have").ShouldBe(warns);

    [Fact]
    public void Direct_tension_in_the_concrete_is_listed_only_for_a_tie() =>
        (Service.Under(-100).Lists("B-2.1.1"), Service.Under(100, 10).Lists("B-2.1.1")).ShouldBe((true, false));
}

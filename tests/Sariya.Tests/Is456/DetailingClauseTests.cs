using static Sariya.Tests.ClauseTesting;

namespace Sariya.Tests;

/// <summary>The limits of 26.3 to 26.5 and 34 on the amount and position of bars. Each is tried where each of its terms governs.</summary>
public class DetailingClauseTests
{
    [Theory]
    [InlineData("Fe250", new[] { 215, 260, 300, 300, 300 })]
    [InlineData("Fe415", new[] { 125, 155, 180, 210, 235 })]
    [InlineData("Fe500", new[] { 105, 130, 150, 175, 195 })]
    public void Every_cell_of_table_15_is_as_published(string steel, int[] gaps) =>
        gaps.Select((_, column) => (int)BarSpacing.GreatestGapInBeam(Steel.Parse(steel), redistribution: 15 * column - 30)).ShouldBe(gaps);

    [Theory]
    [InlineData(750, false, false)]
    [InlineData(751, false, true)]
    [InlineData(450, true, false)]
    [InlineData(451, true, true)]
    public void Side_face_steel_begins_above_750_mm_or_450_mm_with_torsion(double depth, bool isTwisted, bool isNeeded) =>
        BeamDetailing.NeedsSideFaceSteel(300, depth, isTwisted).ShouldBe(isNeeded);

    /// <summary>Two 12 mm bars divide 780 mm into three of 260, and so are 248 mm clear.</summary>
    [Theory]
    [InlineData(230, 230)]
    [InlineData(400, 300)]
    public void Side_face_bars_are_no_further_apart_than_the_web_is_wide_or_300_mm(double width, double spacing)
    {
        var checks = Record(working => BeamDetailing.CheckSideFaces(working, Bars.Parse("2-12"), width, 900, cornersDown: 780))
            .Findings.Checks;

        checks[1].ShouldCompare(260, spacing);
        checks[2].ShouldCompare(20 + 5, 248);
    }

    [Theory]
    [InlineData("3-20")]
    [InlineData("900 mm2")]
    public void Extra_bars_on_one_face_do_not_fill_a_corner_of_the_other(string bottom) =>
        Record(working => BeamDetailing.CheckCornerBars(working, Bars.Parse(bottom), Bars.Parse("1-12"))).Findings.Checks.Single()
            .ShouldCompare(4, 3);

    [Fact]
    public void The_bars_of_a_thin_slab_are_limited_by_its_depth()
    {
        SlabDetailing.GreatestSpacing(55, BarRole.Main).ShouldBeAbout(3 * 55);
        SlabDetailing.GreatestSpacing(55, BarRole.Distribution).ShouldBeAbout(5 * 55);
        SlabDetailing.GreatestDiameter(80).ShouldBeAbout(10);
    }

    [Fact]
    public void A_slab_of_mild_steel_needs_0_15_percent() =>
        SlabDetailing.MinimumSteel(Working.Off, LimitState(M20, Fe250), 120).ShouldBeAbout(0.0015 * 1000 * 120);

    [Theory]
    [InlineData(200, 12, 25)]
    [InlineData(201, 12, 40)]
    [InlineData(200, 12.5, 40)]
    [InlineData(600, 45, 45)]
    public void Only_a_small_column_with_small_bars_may_have_25_mm_of_cover(double side, double bar, double cover) =>
        ColumnDetailing.LeastCover(side, bar).ShouldBe(cover);

    [Fact]
    public void A_column_has_four_bars_or_six_in_a_circle() =>
        (ColumnDetailing.FewestBars(false), ColumnDetailing.FewestBars(true)).ShouldBe((4, 6));

    [Fact]
    public void Of_seven_close_bars_ties_hold_the_corners_and_alternate_ones() => ColumnDetailing.BarsToHold(7, spacing: 75).ShouldBe(4);

    [Fact]
    public void The_pitch_of_a_helix_has_two_limits_each_way()
    {
        ColumnDetailing.GreatestHelixPitch(core: 600).ShouldBeAbout(75);
        ColumnDetailing.GreatestHelixPitch(core: 300).ShouldBeAbout(50);
        ColumnDetailing.LeastHelixPitch(diameter: 8).ShouldBeAbout(25);
        ColumnDetailing.LeastHelixPitch(diameter: 10).ShouldBeAbout(30);
    }

    [Fact]
    public void In_working_stress_the_area_needed_is_at_the_permissible_stresses() =>
        ColumnDetailing.AreaNeeded(Working.Off, WorkingStress(M20, Fe415), 500 * KiloNewton)
            .ShouldBeAbout(500e3 / (5 * 0.992 + 190 * 0.008));

    [Fact]
    public void The_edge_of_a_footing_is_150_mm_on_soil_and_300_mm_on_piles() =>
        (FootingClauses.LeastEdge(isOnPiles: false), FootingClauses.LeastEdge(isOnPiles: true)).ShouldBe((150, 300));

    [Fact]
    public void Dowels_make_half_a_percent_of_the_column() => FootingClauses.LeastDowels(400 * 400).ShouldBeAbout(800);
}

namespace Sariya.Tests;

/// <summary>26.2. Each limit is tried where each of its terms governs.</summary>
public class AnchorageClauseTests
{
    [Theory]
    [InlineData(500, 500)]
    [InlineData(250, 12 * 25)]
    public void A_bar_runs_on_by_the_depth_or_twelve_diameters(double depth, double extension) =>
        BeamCurtailment.Extension(depth, diameter: 25).ShouldBeAbout(extension);

    [Theory]
    [InlineData(500, 4000, 500)]
    [InlineData(250, 4000, 12 * 25)]
    [InlineData(250, 8000, 8000 / 16)]
    public void Top_bars_pass_the_point_of_inflection_by_the_greatest_of_three(double depth, double clearSpan, double extension) =>
        BeamCurtailment.BeyondInflection(depth, diameter: 25, clearSpan).ShouldBeAbout(extension);

    [Fact]
    public void A_third_or_a_quarter_of_the_bottom_steel_enters_a_support_by_a_third_of_its_development_length()
    {
        (BeamCurtailment.SaggingParts(isContinuous: false), BeamCurtailment.SaggingParts(isContinuous: true)).ShouldBe((3, 4));
        BeamCurtailment.Embedment(900).ShouldBeAbout(300);
    }

    [Theory]
    [InlineData(false, 600 + 150)]
    [InlineData(true, 1.3 * 600 + 150)]
    public void A_reaction_that_confines_the_bars_adds_30_percent_to_M_over_V_alone(bool isConfined, double length) =>
        BeamCurtailment.LengthAvailable(60 * KiloNewtonMetre, 100 * KiloNewton, anchorage: 150, isConfined).ShouldBeAbout(length);

    [Theory]
    [InlineData(true, 40, 1)]
    [InlineData(false, 39, 1.4)]
    [InlineData(true, 39, 2)]
    public void Cover_under_two_diameters_lengthens_a_lap(bool isTop, double cover, double factor) =>
        Bond.LapFactor(isTop, isAtCorner: true, cover, gap: 120, diameter: 20).ShouldBe(factor);

    /// <summary>The limit is 6 × 20 = 120 for the larger bar, and 75 for the smaller. Only thin cover at the top makes the factor 2.</summary>
    [Theory]
    [InlineData(40, 119, 20, 1.4)]
    [InlineData(39, 119, 20, 2)]
    [InlineData(40, 74, 10, 1.4)]
    [InlineData(40, 75, 10, 1)]
    public void Close_laps_are_longer(double cover, double gap, double diameter, double factor) =>
        Bond.LapFactor(isTop: true, isAtCorner: true, cover, gap, diameter).ShouldBe(factor);

    [Fact]
    public void However_good_the_bond_a_lap_is_30_diameters_or_24_in_compression()
    {
        Bond.FlexuralLap(developmentLength: 250, diameter: 20).ShouldBeAbout(600);
        Bond.DirectTensionLap(developmentLength: 250, diameter: 20).ShouldBeAbout(600);
        Bond.CompressionLap(developmentLength: 250, diameter: 20).ShouldBeAbout(480);
    }

    [Fact]
    public void No_bend_is_worth_more_than_a_hook() => Bond.BendValue(diameter: 10, degrees: 270).ShouldBe(160);
}

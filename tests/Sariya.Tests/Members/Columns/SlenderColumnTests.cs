using static Sariya.Tests.Columns;

namespace Sariya.Tests;

public class SlenderColumnTests
{
    /// <summary>Ma = 500 × 0.4 / 2000 × 20² = 40 kNm about x, and k = 1 since the load is under Pb.</summary>
    private static readonly Column Tall = Square.Under(500, 100) with { UnsupportedLength = 4.5 * Metre, EffectiveLengthX = 8 * Metre };

    [Theory]
    [InlineData(EndConditions.FixedFixed, 0.65)]
    [InlineData(EndConditions.FixedPinned, 0.8)]
    [InlineData(EndConditions.PinnedPinned, 1)]
    [InlineData(EndConditions.FixedGuided, 1.2)]
    [InlineData(EndConditions.FixedPartial, 1.5)]
    [InlineData(EndConditions.PinnedGuided, 2)]
    [InlineData(EndConditions.FixedFree, 2)]
    public void End_conditions_give_the_lengths_of_Table_28(EndConditions ends, double factor)
    {
        var values = (Square with { EndConditionsY = ends }).Check().Values;

        values["effective_length_y"].ShouldBeAbout(3 * factor);
        values["effective_length_x"].ShouldBe(3);
    }

    /// <summary>The corners of Figs. 26 and 27 are Euler's cases, except that sway takes 1.2 at least.</summary>
    [Theory]
    [InlineData(Bracing.Braced, 0, 0, 0.5)]
    [InlineData(Bracing.Braced, 0, 1, 0.7)]
    [InlineData(Bracing.BracedX, 1, 1, 1)]
    [InlineData(Bracing.Unbraced, 0, 0, 1.2)]
    [InlineData(Bracing.BracedY, 1, 0, 2)]
    public void Stiffness_ratios_give_the_lengths_of_Annex_E(Bracing bracing, double top, double bottom, double factor) =>
        (Square with { Bracing = bracing, StiffnessRatiosX = [top, bottom], EffectiveLengthY = 4 * Metre }).Value("effective_length_x")
            .ShouldBeAbout(3 * factor);

    [Fact]
    public void The_sheet_says_when_the_effective_length_is_assumed() =>
        Square.Check(showWorking: true).Findings.Assumptions.ShouldContain(text => text.Contains("taken as the unsupported length"));

    [Fact]
    public void An_effective_length_below_Table_28_is_doubted() =>
        (Square with { EffectiveLengthY = 1.9 * Metre }).Check().Warnings.ShouldContain(text => text.StartsWith("effective_length_y"));

    [Fact]
    public void Silence_about_one_axis_is_doubted_where_the_other_sways()
    {
        var cantilever = Square with { EndConditionsX = EndConditions.FixedFree };

        cantilever.Check().Warnings.ShouldContain(text => text.Contains("give effective_length_y"));
        (cantilever with { Bracing = Bracing.BracedY }).Check().Warnings.ShouldBeEmpty();
        (Square with { EndConditionsX = EndConditions.FixedPinned }).Check().Warnings.ShouldBeEmpty();
    }

    [Fact]
    public void A_ratio_of_exactly_12_is_slender_and_only_about_its_own_axis()
    {
        var values = (Square with { EffectiveLengthY = 4.8 * Metre }).Check().Values;

        values["additional_moment_y"].ShouldBeAbout(1000 * 0.4 / 2000 * 144);
        values["additional_moment_x"].ShouldBe(0);
        (Square with { EffectiveLengthY = 4.79 * Metre }).Value("additional_moment_y").ShouldBe(0);
    }

    [Theory]
    [InlineData(Bracing.Braced, 100, 100 + 40)]
    [InlineData(Bracing.Braced, 50, 0.4 * 50 + 60 + 40)]
    [InlineData(Bracing.Braced, -100, 100)]
    [InlineData(Bracing.Braced, 120, 0.4 * 100 + 72 + 40)]
    [InlineData(Bracing.BracedY, -100, 100 + 40)]
    [InlineData(null, -100, 100 + 40)]
    public void The_design_moment_follows_the_bracing_and_the_curvature(Bracing? bracing, double bottom, double expected)
    {
        var column = Tall with { Bracing = bracing, BottomMomentX = bottom * KiloNewtonMetre };

        column.Value("design_moment_x").ShouldBeAbout(expected);
        (column with { MomentX = -column.MomentX, BottomMomentX = -column.BottomMomentX }).Value("design_moment_x").ShouldBeAbout(expected);
    }

    [Fact]
    public void The_initial_moment_is_at_least_0_4_of_the_larger_and_at_least_the_minimum()
    {
        var braced = Tall with { Bracing = Bracing.Braced };

        (braced.Under(500, 50) with { BottomMomentX = -50 * KiloNewtonMetre }).Value("design_moment_x").ShouldBeAbout(0.4 * 50 + 40);
        braced.Under(500).Step("M_uex").ShouldBeAbout(500 * (4.5 / 500 + 0.4 / 30) + 40);
    }

    [Fact]
    public void The_factor_k_comes_from_the_balanced_load_of_the_real_bars()
    {
        // The far bars, 342 deep, strain 0.002 when xu = 342 × 0.0035 / 0.0055.
        var balanced = StripIntegration.Of(Tall.Check(), aboutX: true).Forces(342 * 35.0 / 55).Axial / KiloNewton;

        Tall.Under(1600).Step("k_x").ShouldBeAbout((2554 - 1600) / (2554 - balanced));
    }

    [Fact]
    public void Slenderness_fails_a_column_that_would_pass_if_short()
    {
        var column = Square.Under(1800, 70);

        column.Check().ShouldPass();
        (column with { EffectiveLengthY = 9 * Metre }).Check().ShouldFail("Axial load with bending");
    }

    [Fact]
    public void A_slender_column_in_tension_has_no_additional_moment() => Tall.Under(-100, 50).Value("design_moment_x").ShouldBeAbout(50);

    [Fact]
    public void The_limits_of_25_3_hold()
    {
        (Square.Under(1) with { UnsupportedLength = 24.1 * Metre }).Check().ShouldFail("Slenderness limit").Capacity.ShouldBeAbout(60 * 0.4);

        var cantilever = Unreinforced.Under(10) with { Width = 250, Depth = 1000, UnsupportedLength = 6.5 * Metre };
        cantilever.Design().ShouldPass();
        (cantilever with { EndConditionsX = EndConditions.FixedFree }).Design()
            .ShouldFail("Slenderness limit with a free end").Capacity.ShouldBeAbout(6.25);
        (cantilever with { EffectiveLengthX = 13 * Metre }).Design().ShouldFail("Slenderness limit with a free end");
    }
}

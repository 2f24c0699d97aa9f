using static Sariya.Tests.ClauseTesting;

namespace Sariya.Tests;

/// <summary>The curves of 38.1, and formulas of 25, 34, 39 and Annex B at their limits.</summary>
public class StrengthClauseTests
{
    /// <summary>The strains are in hundred-thousandths. Midway between two corners the stress is their mean.</summary>
    [Theory]
    [InlineData("Fe415", new[] { 144, 163, 192, 241, 276, 380 }, new[] { 288.7, 306.7, 324.8, 342.8, 351.8, 360.9 })]
    [InlineData("Fe500", new[] { 174, 195, 226, 277, 312, 417 }, new[] { 347.8, 369.6, 391.3, 413.0, 423.9, 434.8 })]
    public void Deformed_bars_follow_table_A_of_SP_16(string steel, int[] strains, double[] stresses)
    {
        for (var i = 1; i < strains.Length; i++)
        {
            StressStrain.SteelStress(Steel.Parse(steel), strains[i] * 1e-5).ShouldBe(stresses[i], 0.01);
            StressStrain.SteelStress(Steel.Parse(steel), (strains[i - 1] + strains[i]) * 0.5e-5)
                .ShouldBe((stresses[i - 1] + stresses[i]) / 2, 0.01);
        }
    }

    [Fact]
    public void At_half_its_peak_strain_concrete_has_three_quarters_of_its_strength() =>
        StressStrain.ConcreteStress(20, 0.001).ShouldBeAbout(0.75 * 0.446 * 20);

    /// <summary>xu,max = 0.48 × 500 = 240, so bars at 60 mm are strained by three quarters of 0.0035.</summary>
    [Fact]
    public void Compression_bars_are_strained_in_proportion_to_their_height_above_the_axis()
    {
        var flexure = Flexure.Of(LimitState(M20, Fe415), new BendingSection(300, 500) { CompressionBarDepth = 60 });

        Record(working => flexure.SteelFor(working, 300 * KiloNewtonMetre, flexure.FindLimit(working))).ValueOf("epsilon_sc")
            .ShouldBeAbout(0.002625);
    }

    [Fact]
    public void An_over_reinforced_section_is_taken_at_its_limiting_axis() =>
        new Resistance(0, NeutralAxis: 300, AxisLimit: 240).AxisUsed.ShouldBe(240);

    /// <summary>
    /// At x = 250 the concrete governs, at 7 N/mm², and at 4.2 under the flange. The web's triangle is 7 × 300 × 250 / 2 at 83.33 mm;
    /// the outstands' trapezium is 5.6 × 700 × 100 at 100 / 3 × (7 + 8.4) / 11.2 = 45.83 mm.
    /// </summary>
    [Fact]
    public void In_working_stress_a_flange_carries_a_trapezium_of_stress()
    {
        var state = Flexure.Of(WorkingStress(M20, Fe415), new BendingSection(300, 500) { Flange = new Flange(1000, 100) })
            .StateAt(Working.Off, 250);

        state.Force.ShouldBeAbout(262_500 + 392_000);
        state.Moment.ShouldBeAbout(262_500 * (500 - 83.33) + 392_000 * (500 - 45.83));
    }

    /// <summary>With x = 100 the steel governs, and the outer layer at 550 is strained 450 / 400 times as much as the centroid.</summary>
    [Fact]
    public void An_outer_layer_just_over_a_tenth_more_strained_lowers_the_stress() =>
        Flexure.Of(WorkingStress(M20, Fe415), new BendingSection(300, 500) { OuterLayerDepth = 550 }).StateAt(Working.Off, 100)
            .TensionStress.ShouldBeAbout(1.1 * 230 * 400 / 450);

    [Theory]
    [InlineData(20, true)]
    [InlineData(20.1, false)]
    public void The_axial_formula_holds_up_to_a_twentieth_of_the_side(double eccentricity, bool holds) =>
        Compression.IsNearlyAxial(eccentricity, side: 400).ShouldBe(holds);

    [Fact]
    public void An_uncracked_section_may_have_more_tension_in_biaxial_bending() =>
        (Compression.UncrackedTension(isBiaxial: false), Compression.UncrackedTension(isBiaxial: true)).ShouldBe((0.25, 0.35));

    /// <summary>With β = 0.8 at both ends, √((1 − 0.32 − 0.0768) / (1 − 1.28 + 0.384)).</summary>
    [Fact]
    public void A_sway_column_with_weak_beams_is_much_longer() => Slenderness.SwayFactor(0.8, 0.8).ShouldBeAbout(2.408);

    [Theory]
    [InlineData(2.25, 1.5)]
    [InlineData(9, 2)]
    public void The_concrete_round_a_column_at_most_doubles_its_bearing(double areaRatio, double factor) =>
        FootingClauses.Confinement(areaRatio, 1).ShouldBeAbout(factor);

    [Fact]
    public void A_pile_well_outside_a_section_shears_it_with_its_whole_reaction() =>
        FootingClauses.PileShare(outside: 400, diameter: 400).ShouldBe(1);
}

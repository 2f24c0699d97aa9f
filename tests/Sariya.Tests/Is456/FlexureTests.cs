namespace Sariya.Tests;

public class FlexureTests
{
    private static readonly BendingSection Rectangle = new(300, 500) { CompressionBarDepth = 50 };
    private static readonly BendingSection Tee = Rectangle with { Flange = new Flange(1000, 100) };

    /// <summary>SP 16 Table C; Fe 550 and Fe 600 from k = 0.0035 / (0.0055 + 0.87 fy / Es) and 0.36 k (1 − 0.42 k).</summary>
    [Theory]
    [InlineData("Fe250", 0.149)]
    [InlineData("Fe415", 0.138)]
    [InlineData("Fe500", 0.133)]
    [InlineData("Fe550", 0.1299)]
    [InlineData("Fe600", 0.1272)]
    public void The_limiting_moment_follows_the_grade_of_steel(string steel, double coefficient)
    {
        var limit = Flexure.Of(LimitState(Steel.Parse(steel)), Rectangle).FindLimit(Working.Off);

        (limit.Moment.Value / (20 * 300 * 500 * 500)).ShouldBe(coefficient, 0.0007);
    }

    /// <summary>SP 16 Table F, with the strain at xu,max/d of 0.479 and 0.456.</summary>
    [Theory]
    [InlineData("Fe415", 0.479, 0.05, 355)]
    [InlineData("Fe415", 0.479, 0.15, 342)]
    [InlineData("Fe415", 0.479, 0.20, 329)]
    [InlineData("Fe500", 0.456, 0.05, 424)]
    [InlineData("Fe500", 0.456, 0.10, 412)]
    [InlineData("Fe500", 0.456, 0.15, 395)]
    [InlineData("Fe500", 0.456, 0.20, 370)]
    public void Compression_bars_follow_the_curve_of_SP_16(string steel, double axis, double barDepth, double stress) =>
        StressStrain.SteelStress(Steel.Parse(steel), 0.0035 * (1 - barDepth / axis)).ShouldBe(stress, 1);

    [Fact]
    public void Mild_steel_is_elastic_and_then_plastic()
    {
        StressStrain.SteelStress(Fe250, 0.0005).ShouldBe(100);
        StressStrain.SteelStress(Fe250, -0.01).ShouldBeAbout(-250 / 1.15);
    }

    [Fact]
    public void A_neutral_axis_in_the_flange_makes_a_wide_rectangle()
    {
        // xu = 361.05 × 1500 / (7.2 × 1000) = 75.22; M = 541.6 kN × (500 − 31.59).
        Flexure.Of(LimitState(Fe415), Tee).Resist(Working.Off, 1500).Moment.Value.ShouldBeAbout(253.7e6);
    }

    [Fact]
    public void Just_below_the_flange_its_stress_block_is_shortened()
    {
        // At xu = 150: yf = 22.5 + 65 = 87.5; web 2160 × 150 = 324 kN; outstands 9 × 700 × 87.5 = 551.25 kN.
        var resistance = Flexure.Of(LimitState(Fe415), Tee).Resist(Working.Off, (324e3 + 551.25e3) / 361.05);

        resistance.NeutralAxis.Value.ShouldBeAbout(150);
        resistance.Moment.Value.ShouldBeAbout(324e3 * (500 - 63) + 551.25e3 * (500 - 43.75));
    }

    [Fact]
    public void Far_below_the_flange_all_of_it_is_at_full_stress()
    {
        // At xu = 236, Df/xu < 0.43: web 2160 × 236 = 509.76 kN; outstands 9 × 700 × 100 = 630 kN.
        var moment = 509.76e3 * (500 - 0.42 * 236) + 630e3 * 450;

        Flexure.Of(LimitState(Fe415), Tee).SteelFor(moment).Tension.Value.ShouldBeAbout((509.76e3 + 630e3) / 361.05);
    }

    [Fact]
    public void Compression_bars_below_the_limiting_axis_cannot_help() =>
        Flexure.Of(LimitState(Fe415), Rectangle with { CompressionBarDepth = 245 }).SteelFor(300e6)
            .Tension.Value.ShouldBe(double.PositiveInfinity);

    [Fact]
    public void In_working_stress_heavy_steel_leaves_the_concrete_to_govern()
    {
        // m = 13.33; 150 x² = 40000 (500 − x) gives x = 255.4; M = 7 × 300 × 255.4 / 2 × (500 − 85.13).
        var resistance = Flexure.Of(WorkingStress(Fe415), Rectangle).Resist(Working.Off, 3000);

        resistance.Moment.Value.ShouldBeAbout(111.25e6);
        resistance.IsOverReinforced.ShouldBeFalse();
    }

    [Fact]
    public void In_working_stress_a_flanged_section_counts_its_web()
    {
        // At x = 130: 1000 × 130² / 2 − 700 × 30² / 2 = 8.135e6 = m Ast × 370, so Ast = 1649.
        // I = 1000 × 130³ / 3 − 700 × 30³ / 3 + 8.135e6 × 370 = 3736e6; the steel governs: M = 230 / 13.33 × I / 370.
        Flexure.Of(WorkingStress(Fe415), Tee).Resist(Working.Off, 1649).Moment.Value.ShouldBeAbout(174.2e6);
    }

    [Fact]
    public void In_working_stress_the_outer_layer_may_be_only_a_tenth_over()
    {
        // 150 x² = 8000 (500 − x) gives x = 138.8. The centroid may reach 1.1 × 230 × 361.2 / 421.2 = 217.0.
        Flexure.Of(WorkingStress(Fe415), Rectangle with { OuterLayerDepth = 560 }).Resist(Working.Off, 600)
            .Moment.Value.ShouldBeAbout(217.0 * 600 * (500 - 46.27));
    }

    /// <summary>150 x² = 5333 (500 − x) gives x = 116.7.</summary>
    [Theory]
    [InlineData("Fe250", 20, 140)]
    [InlineData("Fe250", 25, 130)]
    [InlineData("Fe415", 25, 230)]
    [InlineData("Fe500", 25, 275)]
    [InlineData("Fe600", 25, 275)]
    public void In_working_stress_light_steel_works_at_the_stress_of_table_22(string steel, double diameter, double stress) =>
        Flexure.Of(WorkingStress(Steel.Parse(steel)), Rectangle with { LargestBar = diameter }).Resist(Working.Off, 400)
            .Moment.Value.ShouldBeAbout(stress * 400 * (500 - 116.7 / 3));

    [Fact]
    public void In_working_stress_compression_bars_are_held_to_their_permissible_stress()
    {
        // Fe 250: xb = 200; at d' = 10 the concrete is at 6.65 and 1.5 m × 6.65 = 133 exceeds 130. Mb = 7 × 300 × 100 × 433.3 = 91.0 kNm.
        var need = Flexure.Of(WorkingStress(Fe250), Rectangle with { CompressionBarDepth = 10 }).SteelFor(150e6);

        need.Compression.Value.ShouldBeAbout(59e6 / ((130 - 6.65) * 490));
    }

    [Fact]
    public void The_steel_required_resists_exactly_the_moment()
    {
        var random = new Random(1);
        for (var i = 0; i < 400; i++)
        {
            var steel = random.Pick(Fe250, Fe415, Fe500, Fe600);
            var flexure = Flexure.Of(random.Chance(0.5) ? LimitState(steel) : WorkingStress(steel), random.Pick(Rectangle, Tee));
            var moment = random.Between(0.02, 1.8, 0.01) * flexure.FindLimit(Working.Off).Moment.Value;

            var need = flexure.SteelFor(moment);

            flexure.Resist(Working.Off, need.Tension, need.Compression).Moment.Value.ShouldBe(moment, 1e-6 * moment);
        }
    }

    /// <summary>l0 = 6000, bw = 300, Df = 100.</summary>
    [Theory]
    [InlineData(BeamShape.T, 3000, 1000 + 300 + 600)]
    [InlineData(BeamShape.T, 1500, 1500)]
    [InlineData(BeamShape.L, 3000, 500 + 300 + 300)]
    [InlineData(BeamShape.IsolatedT, 1500, 6000 / (4 + 4) + 300)]
    [InlineData(BeamShape.IsolatedL, 1500, 3000 / (4 + 4) + 300)]
    public void The_effective_width_follows_the_shape(BeamShape shape, double actual, double effective) =>
        Flanges.EffectiveWidth(Working.Off, shape, 300, 100, actual, 6000).Value.ShouldBeAbout(effective);

    private static Basis LimitState(Steel steel) => new(Working.Off, DesignMethod.LimitState, M20, steel);

    private static Basis WorkingStress(Steel steel) => new(Working.Off, DesignMethod.WorkingStress, M20, steel);
}

namespace Sariya.Tests;

/// <summary>The code's tables, against the formulas and printed values that do not come from our transcription.</summary>
public class TableTests
{
    /// <summary>The formula of SP 16 is within 0.0075 of Table 19; Table 23 is within 0.017 of five eighths of it.</summary>
    [Theory]
    [InlineData(DesignMethod.LimitState, 1, 0.0076)]
    [InlineData(DesignMethod.WorkingStress, 0.625, 0.017)]
    public void Shear_strength_agrees_with_the_formula_behind_the_table(DesignMethod method, double factor, double tolerance)
    {
        foreach (var fck in new[] { 15, 20, 25, 30, 35, 40 })
        {
            foreach (var pt in Enumerable.Range(1, 12).Select(quarter => quarter / 4.0).Prepend(0.15))
            {
                var beta = Math.Max(1, 0.8 * fck / (6.89 * pt));
                var formula = 0.85 * Math.Sqrt(0.8 * fck) * (Math.Sqrt(1 + 5 * beta) - 1) / (6 * beta);

                ShearStrength.OfConcrete(Working.Off, BasisOf(fck, method), pt * 1000, 200, 500)
                    .Value.ShouldBe(factor * formula, tolerance, $"M{fck}, {pt} %");
            }
        }
    }

    [Theory]
    [InlineData(15, 2.5, 1.6)]
    [InlineData(20, 2.8, 1.8)]
    [InlineData(24, 2.8, 1.8)]
    [InlineData(25, 3.1, 1.9)]
    [InlineData(30, 3.5, 2.2)]
    [InlineData(35, 3.7, 2.3)]
    [InlineData(80, 4.0, 2.5)]
    public void The_shear_ceiling_is_that_of_tables_20_and_24(int fck, double limitState, double workingStress)
    {
        ShearStrength.Ceiling(Working.Off, BasisOf(fck)).Value.ShouldBe(limitState);
        ShearStrength.Ceiling(Working.Off, BasisOf(fck, DesignMethod.WorkingStress)).Value.ShouldBe(workingStress);
    }

    [Theory]
    [InlineData(15, 5, 4, 0.6, 1.0)]
    [InlineData(20, 7, 5, 0.8, 1.2)]
    [InlineData(25, 8.5, 6, 0.9, 1.4)]
    [InlineData(30, 10, 8, 1.0, 1.5)]
    [InlineData(35, 11.5, 9, 1.1, 1.7)]
    [InlineData(40, 13, 10, 1.2, 1.9)]
    [InlineData(45, 14.5, 11, 1.3, 1.9)]
    [InlineData(60, 16, 12, 1.4, 1.9)]
    public void Stresses_and_bond_are_those_of_table_21_and_26_2_1_1(int fck, double bending, double direct,
        double permissibleBond, double designBond)
    {
        var working = BasisOf(fck, DesignMethod.WorkingStress);

        PermissibleStress.Bending(Working.Off, working).Value.ShouldBe(bending);
        PermissibleStress.DirectCompression(Working.Off, working).Value.ShouldBe(direct);
        Bond.DevelopmentLength(working, 20).ShouldBeAbout(20 * 230 / (4 * 1.6 * permissibleBond));
        Bond.DevelopmentLength(working, 20, inCompression: true).ShouldBeAbout(20 * 190 / (4 * 1.6 * 1.25 * permissibleBond));
        Bond.DevelopmentLength(BasisOf(fck), 20).ShouldBeAbout(20 * 0.87 * 415 / (4 * 1.6 * designBond));
    }

    [Fact]
    public void Plain_bars_have_no_bonus_for_ribs() =>
        Bond.DevelopmentLength(new Basis(Working.Off, DesignMethod.LimitState, M20, Fe250), 16).ShouldBeAbout(16 * 0.87 * 250 / (4 * 1.2));

    [Theory]
    [InlineData("Fe250", 0, 300)]
    [InlineData("Fe250", -30, 215)]
    [InlineData("Fe415", 0, 180)]
    [InlineData("Fe415", -15, 155)]
    [InlineData("Fe500", 0, 150)]
    [InlineData("Fe500", 30, 195)]
    [InlineData("Fe600", 0, 150 * 500 / 600.0)]
    public void The_greatest_gap_is_that_of_table_15(string steel, double redistribution, double gap) =>
        BarSpacing.GreatestGapInBeam(Steel.Parse(steel), redistribution).ShouldBeAbout(gap);

    [Theory]
    [InlineData(Exposure.Mild, null, 25)]
    [InlineData(Exposure.Moderate, null, 30)]
    [InlineData(Exposure.Severe, null, 45)]
    [InlineData(Exposure.VerySevere, null, 50)]
    [InlineData(Exposure.Extreme, null, 75)]
    [InlineData(Exposure.Mild, 2.0, 40)]
    [InlineData(Exposure.Mild, 2.5, 60)]
    [InlineData(Exposure.Severe, 4.0, 70)]
    public void The_default_cover_is_the_greatest_of_the_tables(Exposure exposure, double? hours, double cover) =>
        Durability.DefaultCover(25, exposure, hours, FireClass.SimpleBeam).ShouldBe(cover);

    private static Basis BasisOf(int fck, DesignMethod method = DesignMethod.LimitState) =>
        new(Working.Off, method, Concrete.Parse($"M{fck}"), Fe415);
}

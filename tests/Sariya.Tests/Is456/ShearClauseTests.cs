using static Sariya.Tests.ClauseTesting;

namespace Sariya.Tests;

/// <summary>40, 41 and B-5, and the limits of 26.5 on stirrups and ties.</summary>
public class ShearClauseTests
{
    private static readonly Basis Usual = LimitState(M20, Fe415);

    /// <summary>The strengths are in hundredths of a N/mm².</summary>
    [Theory]
    [InlineData(DesignMethod.LimitState, "M15", new[] { 28, 35, 46, 54, 60, 64, 68, 71, 71, 71, 71, 71, 71 })]
    [InlineData(DesignMethod.LimitState, "M20", new[] { 28, 36, 48, 56, 62, 67, 72, 75, 79, 81, 82, 82, 82 })]
    [InlineData(DesignMethod.LimitState, "M25", new[] { 29, 36, 49, 57, 64, 70, 74, 78, 82, 85, 88, 90, 92 })]
    [InlineData(DesignMethod.LimitState, "M30", new[] { 29, 37, 50, 59, 66, 71, 76, 80, 84, 88, 91, 94, 96 })]
    [InlineData(DesignMethod.LimitState, "M35", new[] { 29, 37, 50, 59, 67, 73, 78, 82, 86, 90, 93, 96, 99 })]
    [InlineData(DesignMethod.LimitState, "M40", new[] { 30, 38, 51, 60, 68, 74, 79, 84, 88, 92, 95, 98, 101 })]
    [InlineData(DesignMethod.WorkingStress, "M15", new[] { 18, 22, 29, 34, 37, 40, 42, 44, 44, 44, 44, 44, 44 })]
    [InlineData(DesignMethod.WorkingStress, "M20", new[] { 18, 22, 30, 35, 39, 42, 45, 47, 49, 51, 51, 51, 51 })]
    [InlineData(DesignMethod.WorkingStress, "M25", new[] { 19, 23, 31, 36, 40, 44, 46, 49, 51, 53, 55, 56, 57 })]
    [InlineData(DesignMethod.WorkingStress, "M30", new[] { 20, 23, 31, 37, 41, 45, 48, 50, 53, 55, 57, 58, 60 })]
    [InlineData(DesignMethod.WorkingStress, "M35", new[] { 20, 23, 31, 37, 42, 45, 49, 52, 54, 56, 58, 60, 62 })]
    [InlineData(DesignMethod.WorkingStress, "M40", new[] { 20, 23, 32, 38, 42, 46, 49, 52, 55, 57, 60, 62, 63 })]
    public void Every_cell_of_tables_19_and_23_is_as_published(DesignMethod method, string grade, int[] strengths)
    {
        var basis = new Basis(Working.Off, method, Concrete.Parse(grade), Fe415);
        foreach (var (row, strength) in strengths.Index())
        {
            var percentage = row == 0 ? 0.15 : 0.25 * row;

            ShearStrength.OfConcrete(Working.Off, basis, percentage * 1000, 200, 500).ShouldBeAbout(strength / 100.0);
        }
    }

    /// <summary>40.2.1.1 falls evenly, by 0.05 for each 25 mm, from 1.3 at 150 mm to 1 at 300 mm.</summary>
    [Fact]
    public void The_factor_for_a_thin_slab_falls_with_its_depth()
    {
        for (var depth = 100; depth <= 350; depth += 5)
        {
            ShearStrength.SlabFactor(Working.Off, Usual, depth).ShouldBeAbout(Math.Clamp(1.3 - 0.002 * (depth - 150), 1, 1.3));
        }
    }

    [Theory]
    [InlineData(DesignMethod.LimitState, 100, 1 + 3 * 0.05)]
    [InlineData(DesignMethod.WorkingStress, 100, 1 + 5 * 0.05)]
    [InlineData(DesignMethod.LimitState, 1000, 1.5)]
    public void Compression_raises_the_shear_strength_by_half_at_most(DesignMethod method, double load, double factor) =>
        ShearStrength.CompressionFactor(Working.Off, new Basis(Working.Off, method, M20, Fe415), load * KiloNewton, 100_000)
            .ShouldBeAbout(factor);

    [Theory]
    [InlineData(20, 140)]
    [InlineData(20.5, 130)]
    public void Mild_steel_over_20_mm_works_at_a_lower_stress(double diameter, double stress)
    {
        PermissibleStress.ShearSteel(Fe250, diameter).ShouldBe(stress);
        PermissibleStress.Tension(Working.Off, WorkingStress(M20, Fe250), diameter).ShouldBeAbout(stress);
    }

    [Fact]
    public void Stirrups_just_off_the_vertical_count_as_inclined() =>
        ShearSteel.StrengthTimesSpacing(Working.Off, 1, 1, 1, 88 * Degree).ShouldBeAbout(0.99939 + 0.03490);

    [Fact]
    public void Upright_stirrups_cite_the_clause_for_them() => ShearSteel.Clause(Usual, 90 * Degree).ShouldBe("40.4(a)");

    [Theory]
    [InlineData(45, 280)]
    [InlineData(46, 0.75 * 280)]
    public void Only_stirrups_at_45_degrees_may_be_a_whole_depth_apart(double angle, double spacing) =>
        ShearSteel.GreatestSpacing(Working.Off, 280, angle * Degree).ShouldBeAbout(spacing);

    /// <summary>At 45°, a crack can pass between bars that are over d (1 + cot 45°) = 1000 mm apart.</summary>
    [Theory]
    [InlineData(999, 0.87 * 415 * 314.16 * 500 * 1.4142 / 999)]
    [InlineData(1001, 0)]
    public void A_series_of_bent_up_bars_counts_only_if_every_crack_crosses_one(double spacing, double strength) =>
        ShearSteel.OfBentUpBars(Working.Off, Usual, new BentUpSteel(Bars.Parse("1-20"), 45 * Degree, spacing), 500).ShouldBeAbout(strength);

    [Fact]
    public void No_stirrup_for_torsion_or_tie_is_over_300_mm_from_the_next()
    {
        Twist.GreatestSpacing(Working.Off, across: 500, down: 900).ShouldBeAbout(300);
        Ties.GreatestPitch(Working.Off, leastSide: 450, smallestBar: 25).ShouldBeAbout(300);
    }

    /// <summary>
    /// With d = 100 and k = 1.3, 3 % of steel in M20 carries 1.3 × 0.82 × 100 = 106.6 kN; in M25, 119.6 kN, and 118.3 kN at 2.875 %.
    /// </summary>
    [Fact]
    public void A_strip_is_offered_steel_for_shear_up_to_the_end_of_table_19()
    {
        new Strip(LimitState(M25, Fe415), 130, 100).SteelForShear(118.3 * KiloNewton).ShouldBeAbout(2875);
        new Strip(Usual, 130, 100).SteelForShear(107 * KiloNewton).ShouldBe(double.PositiveInfinity);
    }
}

using static Sariya.Tests.Columns;

namespace Sariya.Tests;

public class ColumnStressTests
{
    private const string Stresses = "Stresses under axial load with bending";

    private static readonly Column Service = Square with { Method = DesignMethod.WorkingStress };

    [Fact]
    public void The_permissible_load_is_that_of_B_3()
    {
        // 6 × 157,487 + 190 × 2513.3 = 1422.4 kN; at l / b = 18, Cr = 1.25 − 18 / 48 = 0.875.
        Service.Under(1420).Check().ShouldPass();
        Service.Under(1425).Check().ShouldFail("Permissible axial load").Capacity.ShouldBeAbout(1422.4);
        (Service with { EffectiveLengthY = 7.2 * Metre }).Value("axial_capacity").ShouldBeAbout(0.875 * 1422.4);
    }

    [Fact]
    public void A_helical_column_gains_5_per_cent_and_is_long_by_its_core()
    {
        // 6 × 193,836 + 190 × 2513.3 = 1640.5 kN; the core is 420.
        var helical = Round with { Method = DesignMethod.WorkingStress, Ties = null, Helix = SpacedBars.Parse("8 @ 45") };

        helical.Value("axial_capacity").ShouldBeAbout(1.05 * 1640.5);
        (helical with { UnsupportedLength = 5.88 * Metre }).Value("axial_capacity").ShouldBeAbout(1.05 * 1640.5 * (1.25 - 14.0 / 48));
    }

    [Fact]
    public void An_uncracked_section_is_judged_by_B_4_1()
    {
        // m = 10.98; A = 157,487 + 16.47 × 2513.3 = 198,882; I = 400⁴ / 12 + 15.47 × 1885 × 142² = 2721.3 × 10⁶.
        var result = Service.Under(600, 30).Check();

        result.ShouldPass();
        result.Values["stress_ratio"].ShouldBeAbout(600e3 / 198_882 / 6 + 30e6 * 200 / 2721.3e6 / 8.5);
        result.Checks.Single(check => check.Name == Stresses).Clause.ShouldBe("B-4.1");
    }

    [Fact]
    public void A_cracked_section_is_judged_by_B_4_2()
    {
        // With 4-25 and no load, 200 x² + 15.47 × 981.7 (x − 60.5) = 10.98 × 981.7 (339.5 − x) gives x = 99.73,
        // and I = 400 x³ / 3 + 15,188 × 39.23² + 10,780 × 239.77² = 775.4 × 10⁶.
        var column = Service.With("4-25");

        column.Under(0, 50).Step("f_c").ShouldBeAbout(50e6 * 99.73 / 775.4e6);
        column.Under(0, 50).Step("f_st").ShouldBeAbout(10.98 * 50e6 * 239.77 / 775.4e6);
        column.Under(0, 67).Check().ShouldFail(Stresses).Clause.ShouldBe("B-4.2");
    }

    [Fact]
    public void Tension_is_held_to_the_permissible_stress_of_the_bars()
    {
        // 230 × 2513.3 = 578 kN.
        Service.Under(-575).Check().ShouldPass();
        Service.Under(-580).Check().ShouldFail(Stresses);
    }

    /// <summary>A dead load of 1000 kN less an uplift of 1400 is −400 in service, but 0.9 × 1000 − 1.5 × 1400 = −1200 at collapse.</summary>
    [Fact]
    public void The_lesser_factor_on_dead_load_is_listed_where_axial_load_helps()
    {
        Service.Under(-400).Check().NotChecked.ShouldContain(text => text.EndsWith("(Table 18)"));
        Service.Under(200, 40).Check().NotChecked.ShouldContain(text => text.EndsWith("(Table 18)"));
        Service.Under(1200, 10).Check().NotChecked.ShouldNotContain(text => text.EndsWith("(Table 18)"));
    }

    [Fact]
    public void Bending_is_also_checked_at_collapse()
    {
        var column = Service.Under(600, 30);

        column.Value("interaction_ratio").ShouldBe(Square.Under(900, 45).Value("interaction_ratio"), 1e-9);
    }
}

using static Sariya.Tests.Columns;

namespace Sariya.Tests;

public class ColumnShearTests
{
    private const string NoShearAlongWidth = "Shear along the width: there is a moment, but no shear is given (40)";

    private static readonly Column Twisted = Square with { Torsion = -15 * KiloNewtonMetre };

    [Fact]
    public void A_given_shear_cannot_be_less_than_that_which_balances_the_end_moments()
    {
        // (120 + 120) / 1 = 240 kN; the moments may be those at the floors, and (120 + 120) / 1.5 = 160 kN.
        var column = Square.Under(1000, 0, 120) with
        {
            BottomMomentY = -120 * KiloNewtonMetre,
            UnsupportedLength = 1 * Metre,
            ShearX = 24 * KiloNewton,
        };

        column.Check().ShouldFail("Shear (along the width)").Demand.ShouldBeAbout(240);
        (column with { Height = 1.5 * Metre }).Step("V_u").ShouldBeAbout(160);
        (column with { ShearX = -300 * KiloNewton }).Step("V_u").ShouldBeAbout(300);
    }

    [Fact]
    public void A_moment_without_its_shear_is_listed_whatever_else_is_given()
    {
        var column = Square.Under(1000, 50, 50) with { ShearY = 30 * KiloNewton };

        column.Check().NotChecked.Where(text => text.Contains("(40)")).ShouldBe([NoShearAlongWidth]);
        Twisted.Under(1000, 0, 50).Check().NotChecked.Where(text => text.Contains("(40)")).ShouldBe([NoShearAlongWidth]);
        (column with { ShearX = 30 * KiloNewton }).Check().NotChecked.ShouldNotContain(text => text.Contains("(40)"));
        Round.Under(1000, 0, 50).Check().NotChecked.ShouldContain("Shear: there is a moment, but no shear is given (40)");
    }

    [Fact]
    public void Torsion_uses_up_moment_of_resistance()
    {
        // Mt = 15 × (1 + 400 / 400) / 1.7 = 17.65 kNm, which is over a tenth of the capacity.
        var moment = 0.95 * StripIntegration.Of(Square.Check(), aboutX: true).MomentAt(100 * KiloNewton) / KiloNewtonMetre;

        Square.Under(100, moment).Check().ShouldPass();
        Twisted.Under(100, moment).Check().ShouldFail("Axial load with bending");
        Twisted.Under(100, -moment).Value("design_moment_x").ShouldBeAbout(moment + 17.65);
        (Twisted.Under(100, moment).With(null) with { Ties = null }).Design().ShouldPass();
    }

    [Fact]
    public void The_moment_of_a_torsion_is_greater_over_the_longer_side()
    {
        // 15 × (1 + 600 / 400) / 1.7 and 15 × (1 + 400 / 600) / 1.7.
        var values = (Twisted.Under(0) with { Depth = 600 }).Check().Values;

        values["design_moment_x"].ShouldBeAbout(22.06);
        values["design_moment_y"].ShouldBeAbout(14.71);
    }

    [Fact]
    public void Torsion_adds_to_the_initial_moment_of_a_braced_slender_column()
    {
        // Ma = 500 × 0.4 / 2000 × 25² = 62.5 kNm, and k = 1.
        var column = Twisted.Under(500, 100) with
        {
            BottomMomentX = -20 * KiloNewtonMetre,
            EffectiveLengthX = 10 * Metre,
            Bracing = Bracing.Braced,
        };

        column.Value("design_moment_x").ShouldBeAbout(0.6 * 100 - 0.4 * 20 + 17.65 + 62.5);
    }

    [Fact]
    public void Torsion_alone_bends_a_column_in_working_stress()
    {
        // A = 198,882 mm² and I = 2721.3 × 10⁶ mm⁴, with Mt = 8.5 × 2 / 1.7 = 10 kNm about each axis.
        var column = Twisted.Under(600) with { Method = DesignMethod.WorkingStress, Torsion = 8.5 * KiloNewtonMetre };

        column.Value("stress_ratio").ShouldBeAbout(600e3 / 198_882 / 6 + 2 * 10e6 * 200 / 2721.3e6 / 8.5);
        (column with { Axial = 300 * KiloNewton }).Value("design_moment_x").ShouldBeAbout(1.5 * 10);
    }
}

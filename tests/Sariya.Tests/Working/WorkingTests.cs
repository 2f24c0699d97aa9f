using static Sariya.Maths;

namespace Sariya.Tests;

public class WorkingTests
{
    private static readonly Rule AnyRule = new("Rule", CheckKind.Strength, Unit.None, "Change something.");

    private readonly Working working = new(isRecording: true);

    private Step LastStep => working.Entries.OfType<StepEntry>().Last().Step;

    [Fact]
    public void A_stress_is_worked_in_newtons_and_millimetres()
    {
        working.Step("tau_v", "", Named("V_u", 180e3, Unit.KiloNewton) / (Named("b", 300) * Named("d", 549.5)), Unit.NewtonPerSquareMillimetre);

        LastStep.ToString().ShouldBe("tau_v = V_u / (b * d) = 180000 / (300 * 549.5) = 1.092 N/mm²");
    }

    [Fact]
    public void Statics_are_worked_in_kilonewtons_and_metres()
    {
        working.Step("M", "", Named("w", 20, Unit.KiloNewtonPerMetre) * Square(Named("l", 5000)) / 8, Unit.KiloNewtonMetre);

        (LastStep.Substituted, LastStep.Value).ShouldBe(("20 * 5^2 / 8", 62.5));
    }

    [Fact]
    public void A_change_of_unit_is_shown()
    {
        working.Step("M", "", Named("f", 400, Unit.NewtonPerSquareMillimetre) * Named("A", 1000, Unit.SquareMillimetre) * Named("z", 500),
            Unit.KiloNewtonMetre);

        (LastStep.Substituted, LastStep.Value).ShouldBe(("400 * 1000 * 500 / 10^6", 200));
    }

    [Fact]
    public void A_limit_in_millimetres_is_not_set_against_metres()
    {
        working.Step("s", "", Min(Named("l", 200, Unit.Metre), 300), Unit.Metre);

        LastStep.Substituted.ShouldBe("min(200, 300) / 10^3");
    }

    [Fact]
    public void A_difference_of_close_numbers_gets_the_figures_that_it_needs()
    {
        working.Step("e", "", Named("a", 1000.0456) - Named("b", 1000.0123), Unit.Millimetre);

        LastStep.Substituted.ShouldBe("1000.0456 - 1000.0123");
    }

    [Fact]
    public void Negative_numbers_and_angles_are_bracketed()
    {
        working.Step("y", "", Square(Named("a", -3)) - Named("b", -2) * Sin(Named("alpha", 30 * Degree, Unit.Degree)), Unit.None);

        LastStep.Substituted.ShouldBe("(-3)^2 - (-2) * sin(30 * pi / 180)");
        LastStep.Value.ShouldBe(9 + 2 * 0.5, 1e-12);
    }

    [Theory]
    [InlineData(0.5, 10, 1)]
    [InlineData(1, 10, 1)]
    [InlineData(1.25, 10 + 0.25 * 10, 2)]
    [InlineData(2, 20, 1)]
    [InlineData(3, 20 + 0.5 * 30, 2)]
    [InlineData(9, 50, 1)]
    public void A_table_is_interpolated_and_held_at_its_ends(double key, double expected, int rowsShown)
    {
        working.LookUp("y", "", Named("x", key), [1, 2, 4], [10, 20, 50], Unit.None, "").Value.ShouldBe(expected);

        working.Entries.OfType<StepEntry>().Single().Rows!.Rows.Count.ShouldBe(rowsShown);
    }

    [Fact]
    public void A_table_entered_with_no_number_gives_none() =>
        working.LookUp("y", "", double.NaN, [1, 2], [10, 20], Unit.None, "").Value.ShouldBe(double.NaN);

    [Theory]
    [InlineData(1, 1, true)]
    [InlineData(0, 0, true)]
    [InlineData(1.0001, 1, false)]
    [InlineData(1, 0, false)]
    [InlineData(1, -5, false)]
    [InlineData(double.NaN, 1, false)]
    [InlineData(1, double.NaN, false)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, false)]
    public void A_check_passes_only_on_real_numbers_in_order(double demand, double capacity, bool passes)
    {
        working.Check(AnyRule, demand, capacity, "").ShouldBe(passes);

        (working.Findings.Checks[0].Utilisation <= 1).ShouldBe(passes);
    }

    [Fact]
    public void No_checks_is_not_a_pass() => working.Findings.Passed.ShouldBeFalse();

    [Fact]
    public void A_check_cannot_be_lost_in_a_search() => Should.Throw<InvalidOperationException>(() => Working.Off.Check(AnyRule, 2, 1, ""));

    private Term Named(string symbol, double value, Unit unit = Unit.Millimetre) => working.Name(symbol, "", value, unit);
}

namespace Sariya.Tests;

public class ChartTests
{
    private static readonly ChartAxis Moment = new("Moment", Unit.KiloNewtonMetre);

    [Fact]
    public void Ticks_are_round_numbers_in_the_unit_of_the_axis() =>
        // 127 kNm over five ticks is 25.4, so the step is 50.
        Moment.Rule(-40 * KiloNewtonMetre, 87 * KiloNewtonMetre, length: 50, pitch: 10).Ticks.Select(tick => tick.Text)
            .ShouldBe(["-50", "0", "50", "100"]);

    [Fact]
    public void A_reversed_axis_grows_downwards() =>
        (Moment with { IsReversed = true }).Rule(0, 100 * KiloNewtonMetre, 50, 10).Place(20 * KiloNewtonMetre).ShouldBe(40, 1e-9);

    [Fact]
    public void Equal_axes_keep_a_square_square()
    {
        var square = Box.Centred(70 * KiloNewtonMetre, 70 * KiloNewtonMetre).Corners;
        var chart = new Chart("", Moment, Moment) { HasEqualAxes = true }.Curve(Pen.Capacity, square)
            .Dots(Pen.Demand, [new(2e8, 0)]).Draw(Paper.Sheet);

        var drawn = chart.Items.Single(item => item.Pen == Pen.Capacity).Bounds;
        drawn.Width.ShouldBe(drawn.Height, 1e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-3)]
    [InlineData(-5e10)]
    public void Any_range_fits_the_paper(double peak)
    {
        var chart = new Chart("", new("Distance", Unit.Metre), Moment)
            .Area(Pen.Demand, [new(0, 0), new(3000, peak), new(6000, 0), new(double.NaN, 0)], "Envelope")
            .Mark(Pen.Demand, new(6000, peak), "At the support")
            .Draw(Paper.Sheet);

        chart.Fill(Paper.Sheet).ShouldBeInRange(0.9, 1);
        Labels.Clashes(chart).ShouldBeEmpty();
    }
}

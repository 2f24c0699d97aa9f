namespace Sariya.Tests;

public class CageTests
{
    private static readonly Cage Cage = new(Width: 300, Depth: 600, Cover: 25, Link: 8, Aggregate: 20);

    [Fact]
    public void Each_bar_rests_on_the_stirrup_with_the_largest_in_the_corners()
    {
        // Corner bars: x = 150 − 33 − 12.5 and y = −300 + 33 + 12.5. The middle one: y = −300 + 33 + 10.
        Cage.Place(Bars.Parse("1-20 + 2-25"), isTop: false).ShouldBe([new(-104.5, -254.5, 25), new(0, -257, 20), new(104.5, -254.5, 25)]);
    }

    [Fact]
    public void A_second_layer_stands_over_the_first_on_a_spacer()
    {
        var bars = Bars.Parse("3-25 / 2-20");

        // Layers at 33 + 12.5 = 45.5 and 33 + 25 + 25 + 10 = 93 from the face.
        Cage.Place(bars, isTop: true).Skip(3).ShouldBe([new(-104.5, 207, 20), new(104.5, 207, 20)]);
        Cage.Centroid(bars).ShouldBeAbout((3 * 625 * 45.5 + 2 * 400 * 93) / (3 * 625 + 2 * 400));
    }

    [Fact]
    public void An_area_takes_as_many_layers_as_its_bars_would()
    {
        // Five 25 mm bars (2454 mm²) fit in 234 mm, so 3000 mm² needs two layers, at 45.5 and 95.5.
        Cage.Centroid(Bars.Parse("2400 mm2")).ShouldBe(45.5);
        Cage.Centroid(Bars.Parse("3000 mm2")).ShouldBe(70.5);
    }
}

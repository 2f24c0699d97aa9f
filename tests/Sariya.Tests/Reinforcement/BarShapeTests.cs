namespace Sariya.Tests;

/// <summary>Allowances are those of IS 2502: bends of inside radius 4 d in deformed bars and 2 d in mild steel.</summary>
public class BarShapeTests
{
    [Theory]
    [InlineData(16, "Fe250", 4000 + 2 * 145)] // 9 × 16 = 144, to the nearest 5
    [InlineData(16, "Fe500", 4000 + 2 * 210)] // 13 × 16 = 208
    [InlineData(6, "Fe250", 4000 + 2 * 75)] // 9 × 6 = 54, but 75 at least
    public void Hooks_add_their_allowance(int diameter, string steel, double length) =>
        OpenBar.Straight(4000, hooks: 2).Length(diameter, Steel.Parse(steel)).ShouldBe(length);

    [Theory]
    [InlineData("Fe500", 300 + 5000 + 250 - 2 * (80 / 2 + 20))]
    [InlineData("Fe250", 300 + 5000 + 250 - 2 * (40 / 2 + 20))]
    public void A_right_angle_takes_off_half_the_radius_and_a_diameter(string steel, double length) =>
        OpenBar.WithLegs(300, 5000, -250).Length(20, Steel.Parse(steel)).ShouldBe(length, 1e-9);

    [Fact]
    public void A_crank_takes_off_what_its_geometry_saves()
    {
        // Legs 1000 + 424.26 + 2000. Each 45° bend of a 16 mm bar saves 2 × 80 × tan 22.5° − 72 × π / 4 = 66.27 − 56.55 = 9.73.
        var crank = new OpenBar([new(0, 300), new(1000, 300), new(1300, 0), new(3300, 0)]);

        crank.Length(16, Fe500).ShouldBe(3424.26 - 2 * 9.73, 0.02);
        crank.Name.ShouldBe("Bent 45° right, 45° left");
    }

    [Fact]
    public void Links_are_measured_inside()
    {
        // A 230 × 450 beam with 25 cover and 8 mm links is 164 × 384 inside them: 2 × 548 + 24 × 8.
        new ClosedLink(164, 384).Length(8, Fe500).ShouldBe(1288);

        // π × 312 + 24 × 8
        new Hoop(304).Length(8, Fe500).ShouldBe(980.18 + 192, 0.01);

        // 60 × √(980.18² + 50²)
        new Helix(304, 50, 60).Length(8, Fe500).ShouldBe(60 * 981.45, 0.2);
    }

    [Fact]
    public void A_bar_is_cut_to_the_next_25_and_weighed_as_cut()
    {
        // 1288 goes up to 1300. IS 1786 gives 0.395 kg a metre for 8 mm.
        var links = new ScheduledBar(1, "Stirrups", 30, 8, Fe500, new ClosedLink(164, 384));

        links.CuttingLength.ShouldBe(1300);
        links.Mass.ShouldBe(30 * 1.3 * 0.395, 0.02);
    }

    [Theory]
    [InlineData(0, 0, 0, "Straight")]
    [InlineData(200, 0, 1, "L, hook on the last leg")]
    [InlineData(-200, -200, 2, "U, two hooks")]
    [InlineData(200, -200, 0, "Bent 90° left, 90° right")]
    public void Shapes_are_named_by_their_bends(double start, double end, int hooks, string name) =>
        OpenBar.WithLegs(start, 3000, end, hooks).Name.ShouldBe(name);
}

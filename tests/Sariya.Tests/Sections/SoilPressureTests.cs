namespace Sariya.Tests;

public class SoilPressureTests
{
    private static readonly Box Base = Box.Centred(3000, 2000);

    [Fact]
    public void Within_the_kern_the_pressure_is_linear()
    {
        // 600 000 / (3000 × 2000) = 0.1, times 1 ± 6 × 250 / 3000 ± 6 × 100 / 2000.
        var soil = SoilPressure.Solve(Base, 600_000, new Point(250, -100))!.Value;

        soil.Peak.ShouldBeAbout(0.18);
        soil.Least.ShouldBeAbout(0.02);
        soil.At(new Point(1500, -1000)).ShouldBeAbout(0.18);
        soil.Contact.ShouldBe(1);
    }

    [Fact]
    public void Beyond_the_kern_on_one_axis_the_pressure_is_a_triangle()
    {
        // The triangle is 3 × (1500 − 900) = 1800 long, so its peak is 2 × 600 000 / (1800 × 2000).
        var soil = SoilPressure.Solve(Base, 600_000, new Point(-900, 0))!.Value;

        soil.Peak.ShouldBeAbout(1.0 / 3);
        soil.Contact.ShouldBeAbout(0.6);
    }

    [Fact]
    public void Near_a_corner_the_pressure_is_a_pyramid()
    {
        // Its sides are 4 × 500 and 4 × 300, and its volume is a sixth of their product with the peak.
        var soil = SoilPressure.Solve(Base, 600_000, new Point(1000, 700))!.Value;

        soil.Peak.ShouldBeAbout(6 * 600_000.0 / (2000 * 1200));
        soil.Contact.ShouldBeAbout(2000 * 1200 / 2.0 / (3000 * 2000));
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(-1000, 0, 0)]
    [InlineData(1000, 1500, 0)]
    [InlineData(1000, 0, -1200)]
    [InlineData(double.NaN, 0, 0)]
    public void Nothing_balances_uplift_or_a_resultant_outside_the_base(double load, double x, double y) =>
        SoilPressure.Solve(Base, load, new Point(x, y)).ShouldBeNull();

    [Fact]
    public void The_pressure_summed_over_a_grid_balances_the_load_and_its_moments()
    {
        const int Cells = 120;
        var (random, lifted) = (new Random(6), 0);
        for (var trial = 0; trial < 200; trial++)
        {
            var plan = Box.Centred(random.Between(1000, 6000, 50), random.Between(1000, 6000, 50),
                new Point(random.Between(-900, 900, 50), 0));
            var reach = random.Pick(0.08, 0.4);
            var eccentricity =
                new Point(plan.Width * random.Between(-reach, reach, 0.001), plan.Height * random.Between(-reach, reach, 0.001));
            var soil = SoilPressure.Solve(plan, 1e6, eccentricity)!.Value;
            var (force, moment) = (0.0, default(Point));
            for (var cell = 0; cell < Cells * Cells; cell++)
            {
                var at = new Point(plan.Left + (cell % Cells + 0.5) * plan.Width / Cells,
                    plan.Bottom + (cell / Cells + 0.5) * plan.Height / Cells);
                var push = soil.At(at) * plan.Width * plan.Height / (Cells * Cells);
                (force, moment) = (force + push, moment + (at - plan.Centre) * push);
            }

            force.ShouldBe(1e6, 2e3);
            (moment * (1 / force) - eccentricity).Length.ShouldBeLessThan(3);
            lifted += soil.IsInFullContact ? 0 : 1;
        }

        lifted.ShouldBeInRange(50, 150);
    }

    [Fact]
    public void A_part_of_the_base_takes_only_the_pressure_on_it()
    {
        // Beyond x = 500 the pyramid above loses a like one of half its size: an eighth of the load, at x = 250.
        var part = SoilPressure.Solve(Base, 600_000, new Point(1000, 700))!.Value.Over(Base with { Left = 500 });

        part.Force.ShouldBeAbout(525_000);
        part.MomentX.ShouldBeAbout(600_000.0 * 1000 - 75_000 * 250);
    }

    [Fact]
    public void The_solver_settles_right_up_to_the_edges()
    {
        var random = new Random(7);
        for (var trial = 0; trial < 5000; trial++)
        {
            var at = new Point(1500 * 0.997 * Math.Cbrt(2 * random.NextDouble() - 1), 1000 * 0.997 * Math.Cbrt(2 * random.NextDouble() - 1));
            var thrust = SoilPressure.Solve(Base, 1e6, at)!.Value.Over(Base);

            thrust.Force.ShouldBe(1e6, 10, $"trial {trial}");
            (new Point(thrust.MomentX, thrust.MomentY) * (1 / thrust.Force) - at).Length.ShouldBeLessThan(0.05, $"trial {trial}");
        }
    }
}

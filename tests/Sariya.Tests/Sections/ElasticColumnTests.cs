namespace Sariya.Tests;

public class ElasticColumnTests
{
    private const double Modular = 11;

    [Fact]
    public void Cracked_stresses_balance_the_loads_on_a_grid()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 150; trial++)
        {
            var outline = trial % 3 == 0
                ? ColumnOutline.Circle(500)
                : new ColumnOutline(random.Between(230, 600, 10), random.Between(300, 900, 10));
            var bars = new ColumnCage(outline, 40, 8, null)
                .Place(outline.IsCircular ? new(Bars.Parse("8-20"), 8) : BarPattern.OnFaces(Bars.Parse("8-20"), 3, 3));
            var (axial, momentX, momentY) = (random.Between(-4e5, 1e6, 1e4), random.Between(0, 1e8, 1e6), random.Between(0, 5e7, 1e6));

            var plane = new ElasticColumn(outline, bars, Modular).Cracked(axial, momentX, momentY);

            var forces = Cells(outline).Select(cell => (cell.X, cell.Y, Force: cell.Area * Math.Max(0, plane.At(cell.X, cell.Y))))
                .Concat(bars.Select(bar => (bar.X, bar.Y,
                    Force: 314.16 * plane.At(bar.X, bar.Y) * (plane.At(bar.X, bar.Y) > 0 ? 1.5 * Modular - 1 : Modular)))).ToList();
            var tolerance = 0.005 * forces.Sum(part => Math.Abs(part.Force));
            forces.Sum(part => part.Force).ShouldBe(axial, tolerance);
            forces.Sum(part => part.Force * part.Y).ShouldBe(momentX, tolerance * outline.Depth / 2);
            forces.Sum(part => part.Force * part.X).ShouldBe(momentY, tolerance * outline.Width / 2);
        }
    }

    [Fact]
    public void Plain_concrete_cannot_carry_a_load_that_lies_outside_it() =>
        new ElasticColumn(new(400, 400), [], Modular).Cracked(1e5, 1e5 * 250, 0).Centre.ShouldBe(double.NaN);

    private static IEnumerable<(double X, double Y, double Area)> Cells(ColumnOutline outline) =>
        from i in Enumerable.Range(0, 60)
        from j in Enumerable.Range(0, 60)
        let y = ((j + 0.5) / 60 - 0.5) * outline.Depth
        let width = outline.IsCircular ? Math.Sqrt(outline.Depth * outline.Depth - 4 * y * y) : outline.Width
        select (((i + 0.5) / 60 - 0.5) * width, y, width * outline.Depth / 3600);
}

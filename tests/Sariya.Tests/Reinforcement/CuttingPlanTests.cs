namespace Sariya.Tests;

public class CuttingPlanTests
{
    [Fact]
    public void It_finds_the_fit_that_longest_first_misses()
    {
        // Longest first cuts 5400 + 4800, 3600 × 3 and 3000: three bars. 5400 + 3600 + 3000 and 4800 + 3600 + 3600 are two.
        var plan = new CuttingPlan([new(1, 5400), new(1, 4800), new(3, 3600), new(1, 3000)]);

        (plan.StockBars, plan.LowerBound, plan.Waste).ShouldBe((2, 2, 0));
    }

    [Theory]
    [InlineData(10, 6025, 10)] // one from each, though the length alone would need 6
    [InlineData(10, 4025, 5)] // two from each, against 4
    [InlineData(1_000_000, 1300, 111_112)] // nine from each
    public void The_bound_knows_that_pieces_cannot_be_joined(int count, double length, int stockBars)
    {
        var plan = new CuttingPlan([new(count, length)]);

        (plan.StockBars, plan.LowerBound, plan.Waste).ShouldBe((stockBars, stockBars, stockBars * 12_000.0 - count * length));
    }

    [Fact]
    public void Pieces_longer_than_stock_are_set_apart()
    {
        var plan = new CuttingPlan([new(2, 58_900), new(1, 12_000)]);

        plan.Overlong.ShouldBe([new Pieces(2, 58_900)]);
        plan.StockBars.ShouldBe(1);
    }

    [Fact]
    public void Every_piece_is_cut_once_and_little_is_wasted()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 30; trial++)
        {
            var wanted = Enumerable.Range(0, 300).Select(_ => new Pieces(random.Next(1, 60), random.Between(500, 9000, 25))).ToList();
            var plan = new CuttingPlan(wanted);

            var cut = plan.Patterns.SelectMany(pattern =>
                pattern.Cuts.Select(pieces => pieces with { Count = pieces.Count * pattern.StockBars }));
            Tally(cut).ShouldBe(Tally(wanted));
            plan.Patterns.ShouldAllBe(pattern => pattern.Offcut >= 0);
            plan.StockBars.ShouldBeInRange(plan.LowerBound, (int)(1.03 * plan.LowerBound));
        }
    }

    [Fact]
    public void The_bound_never_exceeds_the_best_plan_found_by_trying_all()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 300; trial++)
        {
            var lengths = Enumerable.Range(0, 8).Select(_ => random.Between(1000, 9000, random.Pick(25, 1000))).ToArray();
            var plan = new CuttingPlan(lengths.Select(length => new Pieces(1, length)));

            Fewest(lengths, []).ShouldBeInRange(plan.LowerBound, plan.StockBars);
        }
    }

    private static IEnumerable<(double, int)> Tally(IEnumerable<Pieces> all) =>
        all.GroupBy(pieces => pieces.Length, (length, same) => (length, same.Sum(pieces => pieces.Count))).Order();

    private static int Fewest(double[] lengths, double[] offcuts) => lengths is [var next, .. var rest]
        ? Enumerable.Range(0, offcuts.Length).Where(bar => offcuts[bar] >= next)
            .Select(bar => Fewest(rest, [.. offcuts[..bar], offcuts[bar] - next, .. offcuts[(bar + 1)..]]))
            .Append(Fewest(rest, [.. offcuts, 12_000 - next])).Min()
        : offcuts.Length;
}

using static Sariya.Tests.Columns;

namespace Sariya.Tests;

public class ColumnDesignTests
{
    [Fact]
    public void Above_minimum_steel_the_median_interaction_ratio_is_0_9_or_more()
    {
        var ratios = (
            from seed in Enumerable.Range(1, 400)
            let result = ColumnSamples.Ordinary(new Random(seed)).Design()
            where result.Status == Status.Pass && result.Values["steel_percentage"] > 1
            orderby result.Values["interaction_ratio"]
            select result.Values["interaction_ratio"]).ToList();

        ratios.Count.ShouldBeGreaterThan(100);
        ratios[ratios.Count / 2].ShouldBeGreaterThanOrEqualTo(0.9);
    }

    [Fact]
    public void Designs_hold_by_strip_integration_and_keep_to_the_limits_of_steel()
    {
        foreach (var seed in Enumerable.Range(1, 40))
        {
            var column = ColumnSamples.Ordinary(new Random(seed), cases: 3);
            var result = column.Design();
            var (x, y) = (StripIntegration.Of(result, aboutX: true), StripIntegration.Of(result, aboutX: false));

            result.Values["steel_percentage"].ShouldBeInRange(0.8, 4);
            foreach (var (axial, momentX,
                momentY) in result.Status == Status.Pass ? column.LoadCases.SelectMany(load => new[] { load.Top, load.Bottom }) : [])
            {
                var exponent = Math.Clamp(2.0 / 3 + 5.0 / 3 * axial / KiloNewton / result.Values["squash_load"], 1, 2);
                (Math.Pow(Math.Abs(momentX) / x.MomentAt(axial), exponent) + Math.Pow(Math.Abs(momentY) / y.MomentAt(axial), exponent))
                    .ShouldBeLessThan(1.004);
            }
        }
    }

    [Fact]
    public void The_search_finds_what_trying_every_layout_on_every_case_finds()
    {
        foreach (var seed in Enumerable.Range(1, 25))
        {
            var column = ColumnSamples.Ordinary(new Random(seed), cases: 8) with { Ties = SpacedBars.Parse("8") };
            var cheapest = ColumnCatalogue.For(column, ColumnCage.Of(column, column.Outline!.Value, 8), isTight: false)
                .SelectMany(family => family).OrderBy(option => option.Price).Select(option => option.Pattern)
                .Where(pattern => pattern.Bars.Area <= 0.04 * column.Outline!.Value.Area)
                .Select(pattern => (column with { Bars = pattern.Bars, BarsAlongWidth = pattern.AlongWidth }).Design())
                .FirstOrDefault(result => result.Status == Status.Pass);

            if (cheapest is not null)
            {
                column.Design().Reinforcement.ShouldBe(cheapest.Reinforcement, $"seed {seed}");
            }
        }
    }

    [Fact]
    public void Steel_goes_above_4_per_cent_only_if_asked()
    {
        var heavy = Unreinforced.Under(3600);
        var asked = (heavy with { MaxSteelPercentage = 6 }).Design();

        heavy.Design().ShouldFail("Axial");
        heavy.Design().Remedy.ShouldNotBeNull().ShouldMatch(@"^width \d+ or depth \d+ passes$");
        asked.ShouldPass();
        asked.Warnings.ShouldContain(text => text.Contains("over 4 %"));
    }

    [Fact]
    public void A_size_that_is_left_out_is_the_least_that_needs_no_more_than_2_5_per_cent()
    {
        // By 39.3, 2.5 % gives 0.4 × 25 × 0.975 + 0.67 × 415 × 0.025 = 16.70 N/mm², so 4000 kN needs a square of 489 or a circle of 552.
        var open = Unreinforced.Under(4000) with { Width = null, Depth = null };

        open.Design().Detail!.Summary.Size.ShouldBe("500 x 500");
        (open with { Width = 450 }).Design().Detail!.Summary.Size.ShouldBe("450 x 550");
        (open with { Shape = ColumnShape.Circular }).Design().Detail!.Summary.Size.ShouldBe("575 dia");
    }

    [Fact]
    public void Bars_suit_a_given_pitch_a_given_tie_and_a_given_count()
    {
        (Unreinforced with { Ties = SpacedBars.Parse("8 @ 300") }).Design().ShouldPass();
        (Unreinforced.Under(2900) with { Ties = SpacedBars.Parse("6") }).Design().ShouldPass();
        (Unreinforced with { Width = 230, BarsAlongWidth = 3 }).Design().ShouldPass();
        (Unreinforced.Under(2900) with { BarCentreCover = 50 }).Design().ShouldPass();
    }

    [Fact]
    public void Ties_grow_for_shear_and_for_large_bars()
    {
        (Unreinforced with { ShearX = 400 * KiloNewton }).Design().ShouldPass();
        ((Column)(Unreinforced with { BarDiameters = [40] }).Design().Member).Ties!.Diameter.ShouldBe(10);
    }

    [Fact]
    public void A_helix_is_given_the_pitch_that_earns_its_strength() =>
        (Round.With(null) with { Ties = null, Helix = SpacedBars.Parse("8") }).Design().Reinforcement["helix"].ShouldBe("8 @ 50");

    /// <summary>In M40, 39.4.1 would ask for a pitch of 51.9 × 25 / 40 = 32 mm, which leaves under 25 mm between turns.</summary>
    [Fact]
    public void A_helix_is_not_wound_too_close_for_the_aggregate()
    {
        var column = Round with { Concrete = M40, Ties = null, Helix = SpacedBars.Parse("8") };

        column.Design().Reinforcement["helix"].ShouldBe("8 @ 300");
    }

    [Fact]
    public void Threads_that_share_sections_agree_with_one_thread()
    {
        var columns = Enumerable.Range(1, 200).Select(seed => ColumnSamples.Ordinary(new Random(seed), cases: 8) with { Cover = 41 }).ToList();
        static string Describe(Column column) =>
            column.Design() is var result ? $"{result.Detail!.Summary} {result.Values.GetValueOrDefault("interaction_ratio"):R}" : "";

        columns.AsParallel().AsOrdered().Select(Describe).ToList().ShouldBe(columns.Select(Describe));
    }

    [Fact]
    public void A_full_cache_starts_again()
    {
        var made = 0;
        var cache = new BoundedCache<int, int>(capacity: 4, _ => ++made);

        (cache[1], cache[2], cache[1]).ShouldBe((1, 2, 1));
        (cache[3], cache[4], cache[1]).ShouldBe((3, 4, 5));
    }
}

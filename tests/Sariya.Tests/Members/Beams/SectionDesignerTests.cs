namespace Sariya.Tests;

public class SectionDesignerTests
{
    private static readonly BeamSection Plain = new() { Concrete = M20, Steel = Fe500, Width = 230, Depth = 450, Moment = 80e6, Shear = 90e3 };

    private static IEnumerable<BeamSection> Varied => Samples.Seeded("beam-section", 300).Cast<BeamSection>();

    private static IEnumerable<BeamSection> Ordinary =>
        Enumerable.Range(1, 500).Select(seed => BeamSectionSamples.Ordinary(new Random(seed)) with { Id = $"{seed}" });

    [Fact]
    public void Ordinary_sections_pass_with_a_median_of_under_8_percent_spare_steel()
    {
        var results = Ordinary.Select(section => section.Design()).ToList();

        results.ForEach(result => result.ShouldPass());
        var spare = results.Select(result => result.Values["ast_provided"] / result.Values["ast_required"]).Order().ToList();
        spare[0].ShouldBeGreaterThan(0.99);
        spare[spare.Count / 2].ShouldBeLessThan(1.08);
    }

    [Fact]
    public void Chosen_bars_are_symmetric_inside_the_stirrup_and_clear_of_each_other()
    {
        foreach (var result in Varied.Select(section => section.Design()).Where(result => result.Status == Status.Pass))
        {
            var (section, bars) = ((BeamSection)result.Member, result.BarPositions);
            var inset = result.Detail!.Cover + section.Stirrups!.Diameter - 1e-6;
            foreach (var bar in bars)
            {
                bars.ShouldContain(other => Math.Abs(other.X + bar.X) < 1e-6 && other.Y == bar.Y && other.Diameter == bar.Diameter, section.Id);
                (Math.Abs(bar.X) + bar.Diameter / 2).ShouldBeLessThan(section.Width / 2 - inset, section.Id);
                (Math.Abs(bar.Y) + bar.Diameter / 2).ShouldBeLessThan(section.Depth!.Value / 2 - inset, section.Id);
                bars.Count(other => double.Hypot(other.X - bar.X, other.Y - bar.Y) < (other.Diameter + bar.Diameter) / 2 + 25 - 1e-6)
                    .ShouldBe(1, section.Id);
            }
        }
    }

    [Fact]
    public void A_face_has_at_most_two_neighbouring_sizes_of_the_stock()
    {
        foreach (var section in Varied.Select(section => (BeamSection)section.Design().Member))
        {
            var stock = section.BarDiameters.ToList();
            foreach (var bars in new[] { section.BottomBars!, section.TopBars! })
            {
                stock.ShouldContain(bars.Smallest, section.Id);
                (stock.IndexOf(bars.Largest) - stock.IndexOf(bars.Smallest)).ShouldBeInRange(0, 1, section.Id);
                bars.Layers[0].Count.ShouldBeGreaterThanOrEqualTo(section.Stirrups!.Legs, section.Id);
            }
        }
    }

    [Fact]
    public void Reversing_the_moment_mirrors_a_rectangular_section()
    {
        foreach (var section in Ordinary)
        {
            var (sagging, hogging) = ((BeamSection)section.Design().Member,
                (BeamSection)(section with { Moment = -section.Moment }).Design().Member);

            (hogging.TopBars, hogging.BottomBars, hogging.Stirrups)
                .ShouldBe((sagging.BottomBars, sagging.TopBars, sagging.Stirrups), section.Id);
        }
    }

    [Fact]
    public void A_larger_demand_never_turns_a_fail_into_a_pass()
    {
        var failures = 0;
        foreach (var section in Varied.Where(section => section.Depth is not null).Take(120))
        {
            var built = (BeamSection)section.Design().Member;
            double[] factors = [0.5, 1, 1.05, 1.3, 2, 3, 5];
            foreach (var outcomes in new[] { factors.Select(factor => Scaled(built, factor).Check()), factors.Select(factor => Scaled(section, factor).Design()) })
            {
                var afterFirstFailure = outcomes.Select(result => result.Status).SkipWhile(status => status == Status.Pass).ToList();

                afterFirstFailure.ShouldAllBe(status => status == Status.Fail, section.Id);
                failures += afterFirstFailure.Count;
            }
        }

        failures.ShouldBeGreaterThan(500);
    }

    [Fact]
    public void A_depth_that_is_left_out_is_the_least_without_compression_steel()
    {
        // d = √(160e6 / (0.1336 × 20 × 230)) = 510, and the bars need 43 to 65 more.
        var result = (Plain with { Depth = null, Moment = 160e6 }).Design();

        result.ShouldPass();
        ((BeamSection)result.Member).Depth.ShouldBe(575);
        result.Values["asc_required"].ShouldBe(0);
    }

    [Fact]
    public void A_wide_web_gets_more_legs() => ((BeamSection)(Plain with { Width = 900 }).Design().Member).Stirrups!.Legs.ShouldBe(4);

    [Fact]
    public void A_failure_says_which_sizes_would_pass()
    {
        // τc,max needs b d ≥ 300000 / 2.8 = 107143. With d near 405 that is a width of 275; with b = 230, d = 466 and a depth of 525.
        var result = (Plain with { Shear = 300e3 }).Design();

        result.ShouldFail("Maximum shear stress");
        result.Remedy.ShouldBe("width 275 or depth 525 passes");
    }

    [Fact]
    public void An_impossible_moment_fails() => (Plain with { Moment = 5000e6 }).Design().ShouldFail("Flexure");

    private static BeamSection Scaled(BeamSection section, double factor) => section with
    {
        Moment = section.Moment * factor,
        MaxMoment = section.MaxMoment * factor,
        MinMoment = section.MinMoment * factor,
        Shear = section.Shear * factor,
        Torsion = section.Torsion * factor,
    };
}

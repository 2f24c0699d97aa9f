namespace Sariya.Tests;

public class CostSearchTests
{
    private static readonly Beam Beam = EconomySamples.ThreeSpans with { Width = 230, Rates = Rates.Placeholders };

    public static TheoryData<string> WholeKinds => [.. MemberKind.All.Where(kind => kind.Example.IsWhole).Select(kind => kind.Type)];

    /// <summary>Steel runs from almost free, where nearly every size is passed over, to dear, where none is.</summary>
    [Theory]
    [MemberData(nameof(WholeKinds))]
    public void The_search_equals_designing_every_size(string type)
    {
        var (random, compared) = (new Random(456), 0);
        foreach (var sample in Samples.Seeded(type, 20).Where(member => member.VariableSizes.Count > 0))
        {
            var usual = sample.Design().Member;
            var (width, depth) = (sample.VariableSizes[0].Of(usual)!.Value, sample.VariableSizes[^1].Of(usual)!.Value);
            var limits = new SizeLimits
            {
                MinWidth = Near(width, -50),
                MaxWidth = Near(width, 50),
                MinDepth = Near(depth, -75),
                MaxDepth = Near(depth, 125),
            };
            var open = Opened(sample) with { Rates = new() { Concrete = 7000, Steel = random.Pick(1, 20, 75, 300), Formwork = random.Pick(0, 500) } };

            var passing = EverySize(open, limits).Select(member => member.Design()).Where(result => result.Status == Status.Pass).ToList();
            var found = (open with { Optimise = Objective.Cost, SizeLimits = limits }).Design();

            (found.Status == Status.Pass).ShouldBe(passing.Count > 0, sample.Id);
            if (passing.Count > 0)
            {
                found.Values["cost"].ShouldBe(passing.Min(result => result.Values["cost"]), sample.Id);
                found.Member.Check().Values["cost"].ShouldBe(found.Values["cost"], sample.Id);
                found.Member.Check().ShouldPass();
                compared++;
            }
        }

        compared.ShouldBeGreaterThan(8);

        static double Near(double size, double offset) => Math.Max(100, Numbers.RoundUp(size, 25) + offset);
    }

    /// <summary>This is all that the passing over of sizes rests on.</summary>
    [Theory]
    [InlineData("beam")]
    [InlineData("column")]
    public void A_size_that_only_adds_never_takes_concrete_or_formwork_away(string type)
    {
        foreach (var result in Samples.Seeded(type, 60).Select(member => member.Design()))
        {
            foreach (var size in result.Member.VariableSizes.Where(size => size.OnlyAdds))
            {
                var (before, larger) = (result.Detail!.Quantities!, size.SetOn(result.Member, size.Of(result.Member)!.Value + 25));
                if (larger.Check().Detail?.Quantities is { } after)
                {
                    after.Concrete.ShouldBeGreaterThanOrEqualTo(before.Concrete, larger.Id);
                    after.Formwork.ShouldBeGreaterThanOrEqualTo(before.Formwork, larger.Id);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(WholeKinds))]
    public void The_sheet_shows_the_search_and_changes_no_finding(string type)
    {
        var member = Opened(MemberKind.Find(type)!.Example) with { Optimise = Objective.Cost };

        var (quiet, shown) = (member.Design(), member.Design(showWorking: true));

        quiet.ShouldPass();
        shown.Values.ShouldBe(quiet.Values);
        shown.Reinforcement.ShouldBe(quiet.Reinforcement);
        shown.Warnings.ShouldBe(quiet.Warnings);
        quiet.Lean().Warnings.ShouldBe(quiet.Warnings);
        quiet.Warnings.ShouldContain(warning => warning.Contains("placeholder"));
        var ranked = shown.Entries.OfType<TableEntry>().Last();
        ranked.Caption.ShouldContain("runners-up, at placeholder rates");
        ranked.Rows[0][0].ShouldBe(quiet.Detail!.Summary.Size);
        ranked.Rows.Count.ShouldBeGreaterThan(1);
        shown.Entries.OfType<FigureEntry>().Last().Draw(Paper.Sheet).Title.ShouldStartWith("Cost against");
    }

    [Fact]
    public void Dear_steel_buys_a_deeper_beam() =>
        DepthOf(Beam with { Rates = Rates.Placeholders with { Steel = 600 } }).ShouldBeGreaterThan(DepthOf(Beam));

    [Fact]
    public void A_given_size_is_kept_and_a_limit_is_obeyed()
    {
        DepthOf(Beam with { Width = null, Depth = 610, SizeLimits = new() { MaxDepth = 400 } }).ShouldBe(610);
        DepthOf(Beam with { Width = null, SizeLimits = new() { MaxDepth = 300 } }).ShouldBeLessThanOrEqualTo(300);
        DepthOf(Beam with { SizeLimits = new() { MinDepth = 1000 } }).ShouldBe(1000);
    }

    [Fact]
    public void Where_no_size_within_the_limits_passes_the_member_fails()
    {
        var result = (Beam with { SizeLimits = new() { MinDepth = 175, MaxDepth = 200 } }).Design();

        result.Status.ShouldBe(Status.Fail);
        ((Beam)result.Member).Depth!.Value.ShouldBeInRange(175, 200);
        result.Warnings.ShouldContain(warning => warning.StartsWith("No size passes with depth from 175 to 200 mm"));
    }

    [Fact]
    public void Limits_that_cannot_be_met_are_refused()
    {
        (Beam with { SizeLimits = new() { MinDepth = 600, MaxDepth = 500 } }).Design().ShouldBeRefusedFor("size_limits.min_depth");
        (Beam with { SizeLimits = new() { MinDepth = 3500, MaxDepth = 3600 } }).Design().ShouldBeRefusedFor("spans");
        (Beam with { FlangeDepth = 150, EffectiveFlangeWidth = 900, SizeLimits = new() { MaxDepth = 150 } })
            .Design().ShouldBeRefusedFor("size_limits");
        (Beam with { Width = null, SizeLimits = new() { MaxWidth = 900, MaxDepth = 1500, Step = 5 } }).Design()
            .ShouldBeRefusedFor("size_limits");
    }

    [Fact]
    public void The_user_is_told_what_may_be_cheaper_still()
    {
        var slab = (Slab)MemberKind.Find("slab")!.Example with { Optimise = Objective.Cost, Rates = Rates.Placeholders };

        (Beam with { Rates = new() { Concrete = 7000, Steel = 0, Formwork = 500 } }).Design().Warnings
            .ShouldContain(warning => warning.Contains("end of its default range"));
        slab.Design().Warnings.ShouldContain(warning => warning.Contains("between the steps"));
        (slab with { SizeLimits = new() { Step = 5 } }).Design().Warnings.ShouldNotContain(warning => warning.Contains("between the steps"));
        (slab with { Optimise = Objective.None, SizeLimits = new() }).Design()
            .Warnings.ShouldContain(warning => warning.Contains("not applied"));
    }

    [Fact]
    public void A_check_never_searches() => Beam.Check().ShouldBeRefusedFor("depth");

    [Fact]
    public void A_section_cannot_be_optimised() =>
        (MemberKind.Find("beam-section")!.Example with { Optimise = Objective.Cost }).Design().ShouldBeRefusedFor("optimise");

    /// <summary>Keeps the figures in docs/economy.md true.</summary>
    [Fact]
    public void The_saving_against_a_twelfth_of_the_span_is_as_documented()
    {
        var pairs = EconomySamples.FloorBeams.Select(beam => (
            ByRule: (beam with { Depth = Numbers.RoundUp(beam.Spans.Max() / 12, 25) }).Design(),
            Cheapest: (beam with { Optimise = Objective.Cost }).Design())).ToList();
        var costs = pairs.Where(pair => pair.ByRule.Status == Status.Pass)
            .Select(pair => (ByRule: pair.ByRule.Values["cost"], Cheapest: pair.Cheapest.Values["cost"])).ToList();
        var saving = 100 * (1 - costs.Sum(cost => cost.Cheapest) / costs.Sum(cost => cost.ByRule));
        var greatest = costs.Max(cost => 100 * (1 - cost.Cheapest / cost.ByRule));

        pairs.ForEach(pair => pair.Cheapest.ShouldPass());
        costs.ShouldAllBe(cost => cost.Cheapest <= cost.ByRule);
        costs.Count.ShouldBe(100);
        saving.ShouldBe(4.4, 0.5);
        greatest.ShouldBe(26, 3);
    }

    private static double DepthOf(Beam beam)
    {
        var result = beam.Design();
        result.ShouldPass();
        return ((Beam)result.Member).Depth!.Value;
    }

    private static Member Opened(Member member)
    {
        var open = member with { };
        foreach (var size in member.VariableSizes)
        {
            open.Kind.Inputs.Find(size.Key)!.Set(open, null);
        }

        return open;
    }

    private static IEnumerable<Member> EverySize(Member open, SizeLimits limits) =>
        open.VariableSizes.Aggregate<OpenSize, IEnumerable<Member>>([open], (members, size) =>
            from member in members
            from value in size.IsWidth ? Between(limits.MinWidth, limits.MaxWidth) : Between(limits.MinDepth, limits.MaxDepth)
            select size.SetOn(member, value));

    private static IEnumerable<double> Between(double? least, double? greatest) =>
        Enumerable.Range(0, (int)(greatest - least)!.Value / 25 + 1).Select(step => least!.Value + 25 * step);
}

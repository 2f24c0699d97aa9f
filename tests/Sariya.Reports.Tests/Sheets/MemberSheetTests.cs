using Sariya.Reports.Sheets;
using static Sariya.Reports.Tests.Sheets.SheetJobs;

namespace Sariya.Reports.Tests.Sheets;

public class MemberSheetTests
{
    [Theory]
    [MemberData(nameof(TypesetterTests.Kinds), MemberType = typeof(TypesetterTests))]
    public void A_sheet_has_every_check_step_and_omission_and_ends_with_drawings(string type)
    {
        foreach (var result in Seeded(type, 4).Results.Where(result => result.Status != Status.Invalid))
        {
            var blocks = MemberSheet.Of(result).Blocks;
            blocks.OfType<CheckRow>().Select(row => (row.Index, row.Check.Name, row.Check.Passed))
                .ShouldBe(result.Checks.Select((check, index) => (index, check.Name, check.Passed)));
            blocks.OfType<StepRow>().Select(row => (row.Symbol, row.Clause)).Distinct()
                .ShouldBe(result.WithWorking().Steps.Select(step => (SymbolNames.Set(step.Symbol), step.Clause)).Distinct());
            result.Findings.Omissions.Select(omission => new Paragraph(Phrase.Marked(omission.Subject), omission.Clause))
                .ShouldBeSubsetOf(blocks.OfType<Paragraph>());
            blocks[^1].ShouldBeOfType<Figures>().Drawings.ShouldNotBeEmpty();
            Text(result).ShouldNotContain("$");
        }
    }

    [Fact]
    public void Given_data_says_what_was_designed_and_what_was_taken_by_default()
    {
        var facts = MemberSheet.Of((Section with { Depth = null }).Design()).Blocks.OfType<FactGrid>().Single().Facts;
        Fact Find(string label) => facts.Single(fact => fact.Label.Text.StartsWith(label, StringComparison.Ordinal));

        Find("Width").ShouldBe(new Fact("Width of the web, b", "300 mm"));
        Find("Overall depth").Tag.ShouldBe("designed");
        (Find("Nominal cover").Value.Text, Find("Nominal cover").Tag).ShouldBe(("25 mm", "default"));
    }

    [Fact]
    public void A_failure_is_stated_first_beside_its_check_and_to_the_draughtsman()
    {
        var result = Failing;
        var text = Text(result, width: 200);

        text.Split('\n')[0].ShouldEndWith("FAIL");
        text[..text.IndexOf("Given data", StringComparison.Ordinal)].ShouldContain($"Remedy: {result.Remedy}");
        text.ShouldContain("FAILS: Flexure");
        text.ShouldContain("240 kNm  >  ");
        text.ShouldContain("Not for construction");
    }

    [Fact]
    public void A_narrow_failure_is_not_rounded_into_a_pass()
    {
        var working = new Working(isRecording: true);
        working.Check(new Rule("Spacing", CheckKind.Detailing, Unit.Millimetre, "Close them up."), 300.02, 300, "26.5");
        var row = BlocksOf(working).OfType<CheckRow>().Single();

        row.Comparison.ToText().Replace('\u00A0', ' ').ShouldBe("300.02 mm  >  300 mm");
        row.Utilisation.ShouldBe("1.01");
    }

    [Fact]
    public void A_look_up_shows_its_rows_and_the_interpolation()
    {
        var working = new Working(isRecording: true);
        working.LookUp("tau_c", "Strength", working.Name("p_t", "", 0.6, Unit.Percent), [0.5, 0.75], [0.48, 0.56], Unit.None, "Table 19");
        var row = BlocksOf(working).OfType<StepRow>().Single();

        // 0.48 + 0.08 × 0.1 / 0.25 = 0.512
        row.Working.ToText().ShouldBe(" = 0.48 + (0.56 − 0.48) × (0.6 − 0.5)/(0.75 − 0.5) = 0.512");
        row.Source!.Text.ShouldBe("Read at pt = 0.6 %: the row for 0.5 gives 0.48 and that for 0.75 gives 0.56.");
    }

    [Fact]
    public void A_line_is_left_out_only_when_it_repeats_the_latest_for_its_symbol_under_one_heading()
    {
        var working = new Working(isRecording: true);
        foreach (var depths in new[] { new[] { 500, 500, 450, 500 }, [500] })
        {
            working.Heading("Bending");
            Array.ForEach(depths, depth => working.Given("d", "Depth", depth, Unit.None));
        }

        BlocksOf(working).OfType<StepRow>().Select(row => row.Working.ToText()).ShouldBe([" = 500", " = 450", " = 500", " = 500"]);
    }

    [Fact]
    public void An_invalid_member_shows_its_errors_and_no_working()
    {
        var text = Text(Invalid);

        text.ShouldContain("INVALID");
        text.ShouldContain("width: 0.3 mm is outside the range");
        text.ShouldNotContain("Given data");
    }

    [Theory]
    [InlineData(60)]
    [InlineData(100)]
    public void Text_keeps_to_its_width(int width) => Text(Failing, width).Split('\n').Max(line => line.Length).ShouldBe(width);

    [Fact]
    public void An_id_cannot_command_the_terminal() =>
        Text((Section with { Id = "B\u001b[2J\u202e1" }).Design()).ShouldStartWith("B [2J1: Beam section");

    private static IEnumerable<Block> BlocksOf(Working working) =>
        WorkingBlocks.Of(new MemberResult(Section, Section, Mode.Check, working, detail: null));
}

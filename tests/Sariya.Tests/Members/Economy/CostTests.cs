namespace Sariya.Tests;

public class CostTests
{
    private static readonly Column Column = (Column)MemberKind.Find("column")!.Example;

    /// <summary>0.3 × 0.5 × 3 = 0.45 m³ of concrete, and 2 × (0.3 + 0.5) × 3 = 4.8 m² of formwork.</summary>
    [Fact]
    public void Cost_is_each_quantity_at_its_rate()
    {
        var values = (Column with { Rates = new() { Concrete = 6000, Steel = 80, Formwork = 400 } }).Design().Values;

        values["cost"].ShouldBe(0.45 * 6000 + 4.8 * 400 + 80 * values["steel_mass"], 1e-6);
    }

    [Fact]
    public void Every_whole_member_has_a_cost_and_a_section_has_none() =>
        MemberKind.All.Where(kind => !(kind.Example.Design().Values.GetValueOrDefault("cost") > 0)).Select(kind => kind.Type)
            .ShouldBe(["beam-section"]);

    [Fact]
    public void The_sheet_says_when_the_rates_are_placeholders()
    {
        Captions(Column).ShouldContain("Cost at placeholder rates");
        Captions(Column with { Rates = Rates.Placeholders }).ShouldContain("Cost at given rates");

        static IEnumerable<string> Captions(Member member) =>
            member.Design(showWorking: true).Entries.OfType<TableEntry>().Select(table => table.Caption);
    }

    [Fact]
    public void A_negative_rate_is_refused() =>
        (Column with { Rates = Rates.Placeholders with { Steel = -1 } }).Design().ShouldBeRefusedFor("rates.steel");
}

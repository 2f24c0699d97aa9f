using System.Globalization;
using System.Xml.Linq;

namespace Sariya.Cli.Tests;

public sealed class AidsCommandTests : IDisposable
{
    private readonly Session session = new();

    public void Dispose() => session.Dispose();

    [Fact]
    public void With_no_name_it_lists_the_aids() => session.Sariya("aids").Out.Split('\n').Count(line => line.Contains("--steel")).ShouldBe(8);

    /// <summary>SP 16 Table D gives 2.76 for the limit.</summary>
    [Fact]
    public void An_aid_is_printed_with_its_conditions_in_any_locale()
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("de-DE");

        var run = session.Sariya("aids", "flexure", "--concrete", "M20", "--steel", "Fe415");

        run.ExitCode.ShouldBe(0);
        run.Out.ShouldStartWith("Singly reinforced sections: M20, Fe415, limit state\n");
        run.Out.ShouldMatch(@"\n +2\.759 +0\.957 +0\.480\n");
    }

    [Fact]
    public void A_folder_gets_the_table_and_the_chart_and_neither_is_replaced()
    {
        var (table, chart) = (session.PathOf("out/slab.csv"), session.PathOf("out/slab.svg"));

        session.Sariya("aids", "slab", "--depth", "6 in", "--out", session.PathOf("out")).ExitCode.ShouldBe(0);
        session.Sariya("aids", "slab", "--out", table).Errors.ShouldContain("exists already");

        File.ReadLines(table).First().ShouldStartWith("Spacing (mm),6 mm,8 mm");
        File.ReadAllText(table).ShouldContain("depth 152.4 mm");
        XDocument.Load(chart).Root!.Value.ShouldContain("depth 152.4 mm");
    }

    [Theory]
    [InlineData("\"beam\" is not a design aid", "beam")]
    [InlineData("--concrete: \"M5\" is not a concrete grade", "flexure", "--concrete", "M5")]
    [InlineData("--depth: 0.15 mm is outside the range", "slab", "--depth", "0.15")]
    [InlineData("--cover: The cover on the two faces", "slab", "--depth", "100", "--cover", "50")]
    [InlineData("--method: The aid column does not take this", "column", "--method", "working-stress")]
    [InlineData("must end in .csv or .svg", "column", "--out", "chart.png")]
    public void Bad_input_is_explained(string message, params string[] args)
    {
        var run = session.Sariya(["aids", .. args]);

        (run.ExitCode, run.Out).ShouldBe((2, ""));
        run.Errors.ShouldContain(message);
    }
}

using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using static Sariya.Reports.Tests.Sheets.SheetJobs;

namespace Sariya.Reports.Tests.Sheets;

public partial class HtmlReportTests
{
    [Theory]
    [MemberData(nameof(TypesetterTests.Kinds), MemberType = typeof(TypesetterTests))]
    public void A_report_is_well_formed_and_its_anchors_are_unique_and_all_reached(string type)
    {
        var job = Seeded(type, 4);
        var body = Body(job.Html());
        var ids = body.Descendants().Attributes("id").Select(id => id.Value).ToList();

        ids.ShouldBeUnique();
        ids.Count.ShouldBe(job.Results.Sum(result => 1 + (result.Status == Status.Invalid ? 0 : result.Checks.Count)));
        body.Descendants().Attributes("href").Select(link => link.Value).ShouldBe(["#", "#m1", "#m2", "#m3", "#m4"]);
        body.Descendants().Attributes("src").ShouldBeEmpty();
        body.Descendants().Where(element => element.Name.LocalName is "mfrac" or "msub" or "msup")
            .ShouldAllBe(pair => pair.Elements().Count() == 2);
    }

    [Fact]
    public void The_front_matter_states_alerts_outcome_defaults_and_symbols()
    {
        var job = JobOf(Section.Design(), Failing, Invalid) with { Alerts = ["IS 13920 is not covered."], Notes = ["Column Z is not used."] };
        var front = Body(job.Html()).Element("article")!;

        front.Elements().ElementAt(1).Value.ShouldContain("IS 13920 is not covered.");
        foreach (var words in new[]
        {
            "Office block", "2026-03-01", "3 members: 1 passed, 1 failed, 1 invalid", "remains responsible", "Column Z is not used.",
            "size of the aggregate20 mm", "fckCharacteristic strength of concrete",
        })
        {
            front.Value.ShouldContain(words);
        }
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        var job = JobOf((Section with { Id = Hostile, Storey = Hostile }).Design()) with
        {
            Title = new TitleBlock { Project = Hostile, CheckedBy = Hostile, Date = Hostile },
            Alerts = [Hostile],
            Notes = [Hostile],
        };
        var html = job.Html();

        html.ShouldNotContain("<img");
        html.AsSpan().Count("</style>").ShouldBe(1);
        Body(html).Descendants("h2").Single().Value.ShouldBe(Hostile);
    }

    [Fact]
    public void A_sheet_has_an_id_for_each_check_and_styles_only_itself()
    {
        var result = Failing;
        var sheet = Body(JobOf(result).Html()).Elements("article").Last();

        sheet.Attribute("class")!.Value.ShouldBe(HtmlSheet.Scope);
        foreach (var (index, check) in result.Checks.Index())
        {
            sheet.Elements().Single(row => (string?)row.Attribute("id") == $"m1-{HtmlSheet.CheckId(index)}")
                .Value.ShouldStartWith(check.Rule.Name);
        }

        HtmlSheet.Css.Split('\n').Where(line => line.EndsWith('{') && !line.StartsWith(' ')).ShouldBe([$".{HtmlSheet.Scope} {{"]);
    }

    [Fact]
    public void A_large_job_has_an_index_whose_links_lead_to_the_right_sheets()
    {
        var job = JobOf([.. Many(ReportFiles.MostInOnePage).Results, (Section with { Id = Hostile }).Design()]);
        var index = job.Html();
        var rows = JsonSerializer.Deserialize<string[][]>(Rows().Match(index).Groups[1].Value)!;

        index.ShouldNotContain("<img");
        rows.Select(row => row[1]).ShouldBe(job.Results.Select(result => result.Member.Id));
        foreach (var row in new[] { rows[39], rows[^1] })
        {
            var link = row[0].Split('#');
            var part = Body(job.Html(link[0]));
            part.Elements().Single(sheet => (string?)sheet.Attribute("id") == link[1]).Descendants("h2").Single().Value.ShouldBe(row[1]);
            part.Value.ShouldContain("in this file, of the job's 301");
        }
    }

    private static XElement Body(string html) =>
        XElement.Parse(html[html.IndexOf("<body>", StringComparison.Ordinal)..html.IndexOf("</html>", StringComparison.Ordinal)]);

    [GeneratedRegex("id=\"rows\">(.*?)</script>", RegexOptions.Singleline)]
    private static partial Regex Rows();
}

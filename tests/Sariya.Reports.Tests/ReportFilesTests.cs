using static Sariya.Reports.Tests.Sheets.SheetJobs;

namespace Sariya.Reports.Tests;

public class ReportFilesTests
{
    [Fact]
    public void An_ordinary_job_gets_everything_with_its_report_in_one_file()
    {
        var reports = new ReportFiles(Repeated(153));

        Names(reports).Take(6).ShouldBe(["report.html", "report.pdf", "drawings.pdf", "drawings.dxf", "schedule.xlsx", "schedule.csv"]);
        reports.Notes.ShouldBeEmpty();
    }

    [Fact]
    public void Named_formats_narrow_the_list() => Names(new ReportFiles(Repeated(1), ["json", "dxf"])).ShouldBe(["drawings.dxf"]);

    [Fact]
    public void A_large_job_leaves_out_the_slow_formats_and_says_so_unless_they_are_named()
    {
        var job = Repeated(ReportFiles.MostForEverything + 1);
        var (usual, named) = (new ReportFiles(job), new ReportFiles(job, ["pdf"]));

        Names(usual).ShouldNotContain("report.pdf");
        usual.Notes.ShouldHaveSingleItem().ShouldContain("pdf, dxf");
        Names(named).ShouldBe(["report.pdf", "report-2.pdf", "drawings.pdf"]);
        named.Notes.ShouldBeEmpty();
    }

    [Fact]
    public void A_huge_job_has_sheets_only_for_members_that_do_not_pass()
    {
        var job = JobOf([.. Repeated(ReportFiles.MostWithSheets).Results, Failing]);
        var reports = new ReportFiles(job);

        Names(reports).Where(name => name.EndsWith(".html", StringComparison.Ordinal)).ShouldBe(["sheets/0001.html", "report.html"]);
        job.Html("sheets/0001.html").ShouldContain("<h2>Weak</h2>");
        reports.Notes.ShouldContain(note => note.Contains("--only"));
    }

    [Fact]
    public void A_job_with_nothing_to_calculate_still_gets_its_files()
    {
        var halfRead = MemberResult.Invalid((Member)Section.Kind.Inputs.Create(), Mode.Design,
            [new InputError("concrete", "This is required.")]);
        foreach (var job in new[] { JobOf(), JobOf(halfRead) })
        {
            new ReportFiles(job).Files.ShouldAllBe(file => file.Bytes().Length > 0);
            job.Html().ShouldNotContain("callout pass");
        }
    }

    private static Job Repeated(int count) => JobOf(Enumerable.Repeat(Section.Design(), count));

    private static IEnumerable<string> Names(ReportFiles reports) => reports.Files.Select(file => file.Name);
}

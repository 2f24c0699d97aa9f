using System.IO.Compression;
using System.Text;
using Microsoft.Playwright;

namespace Sariya.Workbench.Tests;

public sealed class ImportAndDownloadTests(SharedBrowser.Instance browser) : BrowserTest(browser)
{
    /// <summary>The second is far too small for its shear: 900 kN on 230 x 300 is over 13 N/mm².</summary>
    private const string Schedule = "Mark,b,D,Mu,Vu\nFB1,230,450,85,70\nFB2,230,300,40,900\n";

    [Fact]
    public async Task A_schedule_is_imported_and_takes_the_projects_grades()
    {
        await Open();
        await Upload(Desk.Write("beams.csv", Schedule));
        await Expect(Tally).ToHaveTextAsync("2 members: 2 invalid");
        await Button("Set the grades for the whole project").ClickAsync();
        await Expect(Field("project")).ToBeVisibleAsync();
        await Field("concrete").FillAsync("M25");
        await Field("steel").FillAsync("Fe500");
        await Expect(Tally).ToHaveTextAsync("2 members: 1 pass, 1 fail");
        await Page.GetByLabel("Show", new() { Exact = true }).SelectOptionAsync("NotPassing");
        await Expect(Members).ToContainTextAsync(["FB2"]);
        await Expect(Members).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task Files_that_are_dropped_together_and_rows_that_are_pasted_join_the_project()
    {
        await OpenProject();
        await Page.EvaluateAsync("""
            texts => {
              const dataTransfer = new DataTransfer();
              texts.forEach((text, i) => dataTransfer.items.add(new File([text], `floor${i + 1}.csv`)));
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """, new[] { Schedule, Schedule.Replace("FB", "SB") });
        await Button("Add to this project").ClickAsync();
        await Expect(Tally).ToHaveTextAsync("5 members: 3 pass, 2 fail");

        await Page.EvaluateAsync("""
            text => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", text);
              document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
            }
            """, Schedule.Replace("FB", "RB").Replace(',', '\t'));
        await Expect(Tally).ToHaveTextAsync("7 members: 4 pass, 3 fail");

        await Choose("File", "Paste rows");
        await Page.Locator("#paste textarea").FillAsync("Mark\tb\tD\tMu\nLB1\t230\t300\t20");
        await Button("Add the rows").ClickAsync();
        await Expect(Field("id")).ToHaveValueAsync("LB1");
    }

    [Fact]
    public async Task The_tables_of_an_export_open_together_under_a_seismic_alert()
    {
        await Open();
        await Upload(Exports.WriteTo(Desk));
        await Button("Set the grades for the whole project").ClickAsync();
        await Expect(Field("project")).ToBeVisibleAsync();
        await Field("steel").FillAsync("Fe500");
        await ExpectStatus("PASS");

        var alert = Page.GetByRole(AriaRole.Alert);
        await Expect(alert).ToContainTextAsync("IS 13920 is NOT checked");
        await Expect(alert).ToBeInViewportAsync();
        await Expect(Notices).ToContainTextAsync("the export has no forces for it");
        Encoding.UTF8.GetString((await Download("report.html")).Content).ShouldContain("SEISMIC");
    }

    [Fact]
    public async Task A_file_that_is_unreadable_or_too_large_is_refused_and_the_project_stays()
    {
        await OpenProject();
        await Upload(Desk.Write("broken.yaml", "members: [ { id: B1"));
        await Expect(Notices).ToContainTextAsync("This is not valid YAML");

        await Page.EvaluateAsync("""
            size => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([new Uint8Array(size)], "huge.csv"));
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """, Limits.FileMegabytes * 1024 * 1024 + 1);
        await Expect(Notices).ToContainTextAsync("huge.csv: This has more than 100 MB");
        await Expect(Tally).ToHaveTextAsync("1 member: 1 pass");
    }

    [Fact]
    public async Task An_upload_shows_progress_and_can_be_cancelled()
    {
        await OpenProject();

        // A file whose bytes never come, so that there is always time to cancel.
        await Page.EvaluateAsync("() => { Blob.prototype.arrayBuffer = () => new Promise(() => {}); }");
        await Upload(Desk.Write("beams.csv", Schedule));
        await Expect(Page.GetByRole(AriaRole.Progressbar, new() { Name = "Reading beams.csv" })).ToBeVisibleAsync();
        await Button("Cancel").ClickAsync();
        await Expect(Notices).ToContainTextAsync("Nothing was changed");
        await Expect(Tally).ToHaveTextAsync("1 member: 1 pass");
    }

    [Fact]
    public async Task Ten_thousand_members_are_listed_a_screenful_at_a_time_and_can_be_filtered()
    {
        var rows = Enumerable.Range(1, 10_000).Select(i => $"B{i},230,450,{20 + i % 60},M25,Fe500\n");
        await Open();
        await Upload(Desk.Write("tower.csv", "Mark,b,D,Mu,concrete,steel\n" + string.Concat(rows)));
        await Expect(Tally).ToHaveTextAsync("10000 members: 10000 pass");
        (await Members.CountAsync()).ShouldBeInRange(10, 100);

        await Page.Locator("#members").PressAsync("End");
        await Expect(Members.Filter(new() { HasText = "B10000" })).ToBeInViewportAsync();
        await Page.GetByLabel("Filter members").FillAsync("b7777");
        await Expect(Members).ToHaveCountAsync(1);
        await Members.ClickAsync();
        await Expect(Sheet.Locator("h2")).ToHaveTextAsync("B7777");
    }

    [Fact]
    public async Task The_PDF_downloads_with_the_title_block_that_was_typed()
    {
        await OpenProject();
        await Button("Project").ClickAsync();
        await Field("project").FillAsync("Ward block");

        var (name, pdf) = await Download("report.pdf");
        name.ShouldBe("report.pdf");
        using var document = PdfSharp.Pdf.IO.PdfReader.Open(new MemoryStream(pdf), PdfSharp.Pdf.IO.PdfDocumentOpenMode.Import);
        document.Info.Title.ShouldContain("Ward block");
        document.PageCount.ShouldBeGreaterThan(1);
        Encoding.UTF8.GetString((await Download("Download the project", menu: "File")).Content).ShouldContain("project: Ward block");
    }

    [Fact]
    public async Task Everything_downloads_as_the_command_line_writes_it()
    {
        var examples = MemberKind.All.Select((kind, i) => MemberBinder.ToRaw(kind.Example with { Id = $"M{i}" }));
        await OpenProject(YamlWriter.Write(new RawProject { Title = RawMap.Empty.With("date", new RawText("1 May")), Members = [.. examples] }));
        using var archive = new ZipArchive(new MemoryStream((await Download("Everything")).Content));
        await archive.ExtractToDirectoryAsync(Desk.PathOf("web"), TestContext.Current.CancellationToken);

        using var design = Server.Run(Desk, "design", "office.yaml", "--out", "cli");
        await design.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        var names = Directory.GetFiles(Desk.PathOf("cli")).Select(Path.GetFileName).ToList();
        archive.Entries.Select(entry => entry.FullName).ShouldBe(names, ignoreOrder: true);
        names.ShouldContain("results.json");
        names.Where(name => Desk.Read($"web/{name}") != Desk.Read($"cli/{name}")).ShouldBeEmpty();
    }
}

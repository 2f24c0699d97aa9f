using System.IO.Compression;

namespace Sariya.Cli.Tests;

public sealed class EditedScheduleTests : IDisposable
{
    private const string Heads = "id,type,concrete,steel,width,depth,moment,torsion,bottom_bars,top_bars,stirrups";

    private readonly Session session = new();

    private string Workbook => Path.Combine(session.PathOf("out"), "schedule.xlsx");

    [Fact]
    public void Bars_made_lighter_in_the_workbook_fail_though_its_status_column_says_pass()
    {
        // 4-20 carry about 0.87 × 500 × 1257 × 484 = 265 kNm, and 2-12 about 54.
        Design("B1,beam-section,M25,Fe500,300,600,240,,4-20,2-12,2L-8 @ 200").ExitCode.ShouldBe(0);
        var unedited = session.Sariya("check", Workbook);
        (unedited.ExitCode, unedited.Errors).ShouldBe((0, ""));

        Edit(">4-20<", ">2-12<");

        session.Sariya("check", Workbook).ExitCode.ShouldBe(1);
    }

    [Fact]
    public void A_member_with_an_unreadable_load_does_not_come_back_without_it_and_pass()
    {
        Design("B1,beam-section,M25,Fe500,300,600,240,9O,4-20,2-12,2L-8 @ 200").ExitCode.ShouldBe(2);

        session.Sariya("check", Workbook).ExitCode.ShouldBe(2);
    }

    public void Dispose() => session.Dispose();

    private Run Design(string row) => session.Sariya("design", session.Save("job.csv", Heads, row), "--out", session.PathOf("out"));

    private void Edit(string from, string to)
    {
        using var zip = ZipFile.Open(Workbook, ZipArchiveMode.Update);
        using var sheet = zip.GetEntry("xl/worksheets/sheet1.xml")!.Open();
        var edited = new StreamReader(sheet).ReadToEnd().Replace(from, to, StringComparison.Ordinal);
        sheet.SetLength(0);
        sheet.Write(System.Text.Encoding.UTF8.GetBytes(edited));
    }
}

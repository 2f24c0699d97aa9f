using System.Globalization;
using System.IO.Compression;

namespace Sariya.Reports.Tests;

public class RepeatabilityTests
{
    [Theory]
    [InlineData("report.html")]
    [InlineData("report.pdf")]
    [InlineData("drawings.pdf")]
    [InlineData("drawings.dxf")]
    [InlineData("schedule.xlsx")]
    [InlineData("schedule.csv")]
    [InlineData("schedule-bars.csv")]
    public void The_same_job_gives_the_same_bytes_in_any_locale(string name)
    {
        var (first, culture) = (Write(name, SiteJobs.EveryKind), CultureInfo.CurrentCulture);
        var commas = (CultureInfo)CultureInfo.GetCultureInfo("de-DE").Clone();
        commas.NumberFormat.NegativeSign = "−";
        CultureInfo.CurrentCulture = commas;
        try
        {
            Write(name, SiteJobs.EveryKind).AsSpan().SequenceEqual(first).ShouldBeTrue();
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void A_workbook_does_not_record_when_it_was_written()
    {
        using var zip = new ZipArchive(new MemoryStream(Write("schedule.xlsx", SiteJobs.Of())));

        zip.Entries.ShouldAllBe(entry => entry.LastWriteTime.Year == 1980 && entry.FullName != "docProps/core.xml");
    }

    private static byte[] Write(string name, Job job) => SiteJobs.Bytes(new ReportFiles(job).Files.Single(file => file.Name == name).Write);
}

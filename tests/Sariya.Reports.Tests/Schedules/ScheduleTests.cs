using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace Sariya.Reports.Tests;

public class ScheduleTests
{
    private static readonly XNamespace Excel = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    [Fact]
    public void Bars_quantities_and_steel_all_weigh_what_the_results_say()
    {
        var job = SiteJobs.Of([.. SiteJobs.EveryKind.Results, .. SiteJobs.Failures]);
        var (bars, quantities, steel) = (Rows(job, sheet: 2), Rows(job, sheet: 3), Rows(job, sheet: 4));
        var masses = job.Results.Where(result => result.Status == Status.Pass && result.Values.ContainsKey("steel_mass"))
            .ToDictionary(result => result.Member.Id, result => result.Values["steel_mass"]);

        masses.ShouldNotBeEmpty();
        foreach (var (id, mass) in masses)
        {
            bars.Where(row => id.Equals(row["Member"])).Sum(row => (double)row["Mass (kg)"]!).ShouldBe(mass, 1e-6);
            ((double)quantities.Single(row => id.Equals(row["Member"]))["Steel (kg)"]!).ShouldBe(mass, 1e-6);
        }

        var total = steel.Single(row => "Total".Equals(row["Steel"]));
        ((double)total["Mass (kg)"]!).ShouldBe(masses.Values.Sum(), 1e-6);
        ((double)quantities[^1]["Steel (kg)"]!).ShouldBe(masses.Values.Sum(), 1e-6);
        total["Bars"].ShouldBe(bars.Sum(row => row["Number"] as double?));
        total["Stock bars of 12 m"].ShouldBe(Rows(job, sheet: 5).Sum(row => row["Stock bars of 12 m"] as double?));
    }

    [Fact]
    public void A_failed_member_has_no_bars_to_cut()
    {
        var job = SiteJobs.Of([.. SiteJobs.Failures]);

        Rows(job, sheet: 1).Select(row => row["status"]).Distinct().ShouldBe(["fail"]);
        Rows(job, sheet: 2).Select(row => (row["Bars"], row["Number"])).Distinct().ShouldBe([("FAILS: NOT FOR CONSTRUCTION", null)]);
        ((string)Rows(job, sheet: 5).Single()["Steel"]!).ShouldStartWith("INCOMPLETE");
    }

    [Fact]
    public void A_section_says_why_it_has_no_bars() =>
        Rows(SiteJobs.Of(SiteJobs.Section.Design()), sheet: 2).Single()["Bars"].ShouldBe("A section has no length to schedule");

    [Fact]
    public void Numbers_are_numbers_and_a_formula_is_text()
    {
        var job = SiteJobs.Of((SiteJobs.Section with { Id = "=1+1", Storey = "7", Moment = -85.5 * KiloNewtonMetre }).Design());

        var row = Rows(job, sheet: 1).Single();
        (row["id"], row["storey"], row["width"], row["moment"]).ShouldBe(("=1+1", "7", 300.0, -85.5));
        Sheet(job, 1).Descendants(Excel + "f").ShouldBeEmpty();
    }

    [Fact]
    public void Headings_are_frozen_on_every_sheet() => Enumerable.Range(1, 6)
        .Select(sheet => Sheet(SiteJobs.Of(), sheet).Descendants(Excel + "pane").Single())
        .ShouldAllBe(pane => pane.Attribute("ySplit")!.Value == "1" && pane.Attribute("state")!.Value == "frozen");

    [Theory]
    [InlineData("=1+1", "'=1+1,")]
    [InlineData("\t@A1", "' @A1,")]
    [InlineData("B\"1\", top\nfloor", "\"B\"\"1\"\", top floor\",")]
    public void A_name_stays_text_in_csv(string id, string start)
    {
        var job = SiteJobs.Of((SiteJobs.Section with { Id = id }).Design());

        Encoding.UTF8.GetString(SiteJobs.Bytes(ScheduleCsv.Files(job).First().Write)).Split("\r\n")[1].ShouldStartWith(start);
    }

    private static XElement Sheet(Job job, int number)
    {
        using var zip = new ZipArchive(new MemoryStream(SiteJobs.Bytes(stream => ScheduleWorkbook.Write(job, stream))));
        return XElement.Load(zip.GetEntry($"xl/worksheets/sheet{number}.xml")!.Open());
    }

    /// <summary>Each row's cells by heading: a string, a double or null.</summary>
    private static List<Dictionary<string, object?>> Rows(Job job, int sheet)
    {
        static object? Value(XElement cell) =>
            cell.Attribute("t") is not null
                ? cell.Value
                : cell.Value.Length > 0 ? double.Parse(cell.Value, CultureInfo.InvariantCulture) : null;

        var rows = Sheet(job, sheet).Descendants(Excel + "row").Select(row => row.Elements().Select(Value)).ToList();
        return [.. rows.Skip(1).Select(row => rows[0].Cast<string>().Zip(row).ToDictionary())];
    }
}

using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;
using Sariya.Reports.Sheets;
using static Sariya.Reports.Tests.Sheets.SheetJobs;

namespace Sariya.Reports.Tests.Sheets;

public class PdfReportTests
{
    [Fact]
    public void The_text_can_be_read_back_and_the_contents_give_the_right_pages()
    {
        var pages = Pages(JobOf(Section.Design(), Failing, Invalid));

        pages[0].ShouldContain("Office block");
        pages.Index().ShouldAllBe(page => page.Item.Contains($"Page {page.Index + 1} of {pages.Length}"));
        pages.Skip(1).ShouldAllBe(page => page.Contains("Revision R2"));
        foreach (var (id, status) in new[] { ("B1", "PASS"), ("Weak", "FAIL"), ("Slip", "INVALID") })
        {
            var line = pages[0].Split('\n').First(line => line.TrimStart().StartsWith(id + " ", StringComparison.Ordinal));
            pages[int.Parse(line.Split(' ')[^1], null) - 1].ShouldMatch($@"\n\s*{id}\s+{status}\n");
        }

        // The limiting moment of G-1.1, with xu,max = 0.46 d.
        string.Concat(pages).ShouldMatch(@"0\.36 × 25 × 300 × [\d.]+ × \([\d.]+ − 0\.42 × ");
    }

    [Fact]
    public void Each_member_has_a_bookmark_at_its_first_page_and_one_for_each_heading()
    {
        using var pdf = Open(JobOf(Invalid, Section.Design()));

        pdf.Outlines.Select(outline => outline.Title).ShouldBe(["Basis of design", "Summary and contents", "Symbols", "Slip", "B1"]);
        pdf.Outlines[4].Outlines[0].Title.ShouldBe("Given data");
        (PageOf(pdf.Outlines[4]) - PageOf(pdf.Outlines[3])).ShouldBe(1);

        int PageOf(PdfOutline outline) => pdf.Pages.Cast<PdfPage>().ToList().IndexOf(outline.DestinationPage!);
    }

    [Theory]
    [MemberData(nameof(TypesetterTests.Kinds), MemberType = typeof(TypesetterTests))]
    public void Nothing_is_wider_or_taller_than_the_page(string type)
    {
        var job = JobOf(Samples.Seeded(type, 4).Select((member, i) => (i == 0 ? member with { Id = new string('W', 5000) } : member).Design()));
        using var file = new PdfFile("", job.Today);
        var (front, layout) = (new FrontMatter(job, job.Results), new PdfBlocks(file, _ => 1));
        List<Block> blocks = [.. MemberSheet.Each(job.Results).Select(front.Note).SelectMany(sheet => sheet.Blocks)];

        foreach (var block in blocks.Concat(front.Blocks))
        {
            layout.Bands(block).ShouldAllBe(band => band.Tile.Width <= Band.Width + 0.5 && band.Tile.Height < 250 * Band.Mm, block.ToString());
        }
    }

    [Fact]
    public void A_band_is_never_split_and_a_heading_never_stranded()
    {
        var (row, heading) = (new Band(Tile.Space(1, 40)), new Band(Tile.Space(1, 10), KeepsWithNext: true));
        var tableRow = row with { Heads = heading };

        // 80 is used; the heading would fit in 100, but not with its row. The third table row brings its heads again.
        Band.Paginate([row, row, heading, tableRow, tableRow, tableRow], height: 100)
            .Select(page => page.Select(placed => placed.Top).ToArray())
            .ShouldBe([[0, 40], [0, 10, 50], [0, 10]]);
    }

    [Fact]
    public void A_character_that_the_fonts_lack_gives_a_warning()
    {
        Notes("B1 φ").ShouldBeEmpty();
        Notes("B1 क").ShouldHaveSingleItem().ShouldContain("क");

        static IReadOnlyList<string> Notes(string id)
        {
            var reports = new ReportFiles(JobOf((Section with { Id = id }).Design()), ["pdf"]);
            reports.Files.First().Bytes();
            return reports.Notes;
        }
    }

    private static PdfDocument Open(Job job) => PdfReader.Open(new MemoryStream(job.File("report.pdf").Bytes()), PdfDocumentOpenMode.Import);

    private static string[] Pages(Job job) => OutsideTool.TextOfPdf(job.File("report.pdf").Bytes()).Split('\f')[..^1];
}

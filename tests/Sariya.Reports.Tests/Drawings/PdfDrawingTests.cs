using System.Globalization;

namespace Sariya.Reports.Tests;

public class PdfDrawingTests
{
    [Fact]
    public void Every_page_has_its_title_block_and_every_member_its_views()
    {
        var text = TextOf(SiteJobs.EveryKind);

        var pages = text.Split('\f')[..^1];
        foreach (var (index, page) in pages.Index())
        {
            Array.ForEach(["Office block", "2026-03-01", "R2", $"Page {index + 1} of {pages.Length}"], words => page.ShouldContain(words));
        }

        foreach (var result in SiteJobs.EveryKind.Results.Where(result => result.Status == Status.Pass))
        {
            text.ShouldMatch($@"{result.Member.Id}: [^\n]*\(1:\d+\)");
            if (result.Values.TryGetValue("steel_mass", out var mass))
            {
                text.ShouldMatch($@"Total +{mass.ToString("F2", CultureInfo.InvariantCulture)}");
            }
        }
    }

    [Fact]
    public void On_a_whole_page_no_text_overlaps_or_leaves_the_border()
    {
        var wordy = (SiteJobs.Section with { Id = new string('W', 300), Storey = new string('M', 200) }).Design();
        var job = SiteJobs.Of([.. SiteJobs.EveryKind.Results, .. SiteJobs.Failures, wordy]);
        var border = new Box(0, -SheetLayout.Area.Y, SheetLayout.Area.X, 0);
        foreach (var sheet in SheetLayout.Sheets(new DrawingSet(job).Groups))
        {
            var texts = sheet.Panels.SelectMany(TextsOn).ToList();
            Labels.Clashes(texts).ShouldBeEmpty();
            texts.Where(text => border.Union(text.Bounds) != border).ShouldBeEmpty();
        }
    }

    [Fact]
    public void A_failed_member_is_marked_and_has_no_bar_schedule()
    {
        var failures = SiteJobs.Failures.ToArray();
        var text = TextOf(SiteJobs.Of(failures));

        failures.ShouldAllBe(result => result.Status == Status.Fail);
        text.Split("FAILS: NOT FOR CONSTRUCTION").Length.ShouldBeGreaterThan(2 * failures.Length);
        text.ShouldNotContain("Bar bending schedule");
    }

    [Fact]
    public void A_long_schedule_runs_on_without_losing_a_member()
    {
        var results = Enumerable.Range(1, 120).Select(number => (SiteJobs.Section with { Id = $"B{number}" }).Design()).ToArray();
        var text = TextOf(SiteJobs.Of(results) with { Alerts = ["IS 13920 is not covered."] });

        text.ShouldContain("Beam section schedule (continued)");
        Array.ForEach(results, result => text.ShouldMatch($@"{result.Member.Id} +Pass +300"));
        text.Split('\f')[..^1].ShouldAllBe(page => page.Contains("IS 13920 is not covered."));
    }

    [Theory]
    [InlineData("Béam φ ⌀", null)]
    [InlineData("बी", "ब ी")]
    public void Characters_that_the_fonts_lack_are_named(string id, string? lacking)
    {
        var warning = PdfDrawings.Write(SiteJobs.Of((SiteJobs.Section with { Id = id }).Design()), Stream.Null);

        (warning?.Split(": ")[1].Split('.')[0]).ShouldBe(lacking);
    }

    [Fact]
    public void The_widths_that_keep_labels_apart_are_never_under_those_of_the_fonts()
    {
        using var pdf = new PdfFile("", default);
        using var graphics = pdf.AddPage(100, 100);
        var letters = Enumerable.Range(' ', 95).Concat(Enumerable.Range('α', 25)).Select(code => (char)code).Concat("²³°·×±≤≥−–øØ…ΣΔ");
        foreach (var (letter, isBold,
            isItalic) in letters.SelectMany(letter => new[] { (letter, false, false), (letter, true, false), (letter, false, true) }))
        {
            var width = graphics.MeasureString(letter.ToString(), PdfFonts.Get(100, isBold, isItalic)).Width / 100;
            width.ShouldBeLessThanOrEqualTo(TextMetrics.Width([letter], isBold) + 0.005, $"{letter}, bold {isBold}, italic {isItalic}");
        }
    }

    private static string TextOf(Job job) => OutsideTool.TextOfPdf(SiteJobs.Bytes(stream => PdfDrawings.Write(job, stream)));

    private static IEnumerable<(string Text, Box Bounds)> TextsOn(PlacedPanel placed)
    {
        var (panel, at) = placed;
        Point OnPage(Point point) => (point - panel.Bounds.Corners[3]) * (1 / panel.Scale) + at with { Y = -at.Y };
        return panel.Items.Select(item => item is LinearDimension dimension ? dimension.Text : item).OfType<Lettering>()
            .Select(text => (text.Text, Box.Around(text.Bounds.Corners.Select(OnPage))));
    }
}

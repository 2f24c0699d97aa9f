using System.Text.Json;
using System.Text.Json.Serialization;

namespace Sariya.Reports.Sheets;

/// <summary>The report of a large job: an index to sort and filter, and the sheets in small files beside it.</summary>
/// <param name="withSheets">The members that get a sheet, in the job's order.</param>
internal sealed partial class HtmlIndex(Job job, IReadOnlyList<MemberResult> withSheets)
{
    public const string Name = "report.html";

    private const int SheetsInAFile = 20;

    public IEnumerable<ReportFile> Files =>
    [
        .. withSheets.Chunk(SheetsInAFile).Select((part, i) =>
            new ReportFile(PartName(i), stream => HtmlReport.Write(job, part, stream, "../" + Name))),
        new ReportFile(Name, Write),
    ];

    private static string PartName(int part) => $"sheets/{Numbers.Exact(part + 1).PadLeft(4, '0')}.html";

    private static void WriteControls(Markup html)
    {
        using var controls = html.Open("div", "controls");
        html.Void("input", null, ("id", "search"), ("type", "search"), ("placeholder", "Filter by any words"), ("aria-label", "Filter"));
        html.Element("select", "", null, ("id", "status"), ("aria-label", "Status"));
        html.Element("button", "Previous", null, ("id", "previous"));
        html.Element("output", "", null, ("id", "range"));
        html.Element("button", "Next", null, ("id", "next"));
    }

    private void Write(Stream stream)
    {
        var front = new FrontMatter(job, job.Results);
        HtmlPage.Write(stream, front.Masthead, hasScript: true, writeBody: html =>
        {
            using var article = html.Open("article", $"{HtmlSheet.Scope} index");
            var blocks = new HtmlBlocks(html);
            blocks.Write([.. front.Opening(), new Heading("Members"), new Paragraph(Guide())]);
            WriteControls(html);
            html.Element("noscript", "This index needs JavaScript. The files in the sheets folder do not.");
            using (html.Open("div", null, ("id", "members")))
            {
                var heads = FrontMatter.SummaryHeads;
                blocks.Write([new Table("", [heads[0], "Kind", "Storey", .. heads.Skip(1), "Warnings"], [])]);
            }

            blocks.Write(front.Basis());
            WriteRows(html);
            using var script = html.Open("script");
            html.Trusted(HtmlPage.Resource("index.js"));
        });
    }

    private string Guide() =>
        "Click a heading to sort, or a member to open its sheet. Each file of sheets lists its own symbols and assumptions."
        + (withSheets.Count < job.Results.Count ? " Only the members shown as links have sheets; pick others with --only." : "");

    /// <summary>Each row is its link and then its cells. The serializer escapes the characters that could end a script.</summary>
    private void WriteRows(Markup html)
    {
        using var script = html.Open("script", null, ("type", "application/json"), ("id", "rows"));
        var sheet = 0;
        foreach (var (place, result) in job.Results.Index())
        {
            var hasSheet = sheet < withSheets.Count && withSheets[sheet] == result;
            var link = hasSheet ? $"{PartName(sheet / SheetsInAFile)}#{HtmlBlocks.MemberAnchor(sheet++ % SheetsInAFile)}" : "";
            var summary = FrontMatter.SummaryOf(result);
            string[] row =
                [link, summary[0], Wording.Kind(result), result.Member.Storey ?? "", .. summary[1..], Numbers.Exact(result.Warnings.Count)];
            html.Trusted(place == 0 ? "[" : ",\n");
            html.Trusted(JsonSerializer.Serialize(Array.ConvertAll(row, Phrase.Printable), RowJson.Default.StringArray));
        }

        html.Trusted("]");
    }

    [JsonSerializable(typeof(string[]))]
    private sealed partial class RowJson : JsonSerializerContext;
}

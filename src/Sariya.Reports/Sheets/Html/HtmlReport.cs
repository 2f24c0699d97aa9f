namespace Sariya.Reports.Sheets;

/// <summary>A report in one HTML file: the front matter, then a sheet for each member.</summary>
internal static class HtmlReport
{
    /// <param name="index">For a part of a large job, the address of the index that leads to it.</param>
    public static void Write(Job job, IReadOnlyList<MemberResult> results, Stream stream, string? index = null)
    {
        // The front matter lists what the sheets use, so they are written first and held as text.
        var front = new FrontMatter(job, results);
        var sheets = MemberSheet.Each(results).Select((sheet, place) => Article(front.Note(sheet), place)).ToList();
        HtmlPage.Write(stream, front.Masthead, html =>
        {
            using (html.Open("nav"))
            {
                html.Element("a", index is null ? "Top" : "All members", null, ("href", index ?? "#"));
            }

            using (html.Open("article", HtmlSheet.Scope))
            {
                new HtmlBlocks(html).Write(front.Blocks);
            }

            sheets.ForEach(html.Trusted);
        });
    }

    private static string Article(MemberSheet sheet, int place)
    {
        using var text = new StringWriter();
        var (html, anchor) = (new Markup(text), HtmlBlocks.MemberAnchor(place));
        using (html.Open("article", HtmlSheet.Scope, ("id", anchor)))
        {
            new HtmlBlocks(html, anchor + "-").Write(sheet.Blocks);
        }

        return text.ToString();
    }
}

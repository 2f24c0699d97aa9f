using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Sariya.Reports.Sheets;

/// <summary>The report on A4 pages. The sheets are painted first, since the front matter lists their pages and symbols.</summary>
internal sealed class PdfReport
{
    private const double Left = 20 * Band.Mm;
    private const double Top = 18 * Band.Mm;
    private const double Height = 265 * Band.Mm;

    private readonly PdfFile file;
    private readonly FrontMatter front;
    private readonly PdfBlocks blocks;
    private readonly List<Part> members = [];
    private int frontPages;

    private PdfReport(PdfFile file, FrontMatter front)
    {
        (this.file, this.front) = (file, front);
        blocks = new PdfBlocks(file, member => frontPages + members[member].PagesBefore + 1);
    }

    private PdfPages Pages => file.Document.Pages;

    /// <returns>A warning of the characters that the fonts lack, or null.</returns>
    public static string? Write(Job job, IReadOnlyList<MemberResult> results, Stream stream, string name)
    {
        var front = new FrontMatter(job, results);
        using var file = new PdfFile(front.Masthead.Project.Text, job.Today);
        new PdfReport(file, front).Compose(results);
        file.Save(stream);
        return file.Warning(name);
    }

    private void Compose(IReadOnlyList<MemberResult> results)
    {
        foreach (var sheet in MemberSheet.Each(results))
        {
            members.Add(Paint(sheet.Id, Paginate(front.Note(sheet).Blocks)));
        }

        var pages = Paginate(front.Blocks);
        frontPages = pages.Count;
        var opening = Paint("", pages);
        for (var i = 0; i < frontPages && opening.PagesBefore > 0; i++)
        {
            Pages.MovePage(opening.PagesBefore + i, i);
        }

        Number(opening, members);
        Bookmark(opening);
    }

    private List<List<(Band Band, double Top)>> Paginate(IEnumerable<Block> content) =>
        Band.Paginate([.. content.SelectMany(blocks.Bands)], Height);

    private Part Paint(string title, List<List<(Band Band, double Top)>> pages)
    {
        var part = new Part(Phrase.Printable(title), Pages.Count, [], []);
        foreach (var bands in pages)
        {
            var page = Paint(bands);
            part.Pages.Add(page);
            part.Headings.AddRange(
                from placed in bands
                where placed.Band.Bookmark is not null
                select (placed.Band.Bookmark, page, page.Height.Point - Top - placed.Top));
        }

        return part;
    }

    private PdfPage Paint(List<(Band Band, double Top)> bands)
    {
        PdfPage page;
        using (var graphics = file.AddPage(210, 297))
        {
            page = graphics.PdfPage!;
            bands.ForEach(placed => placed.Band.Tile.Paint(graphics, Left, Top + placed.Top + placed.Band.Tile.Ascent));
        }

        // Every page stays in memory until the file is saved, so it is compressed now rather than then.
        foreach (var content in page.Contents)
        {
            content.Compressed = true;
        }

        return page;
    }

    /// <summary>Gives every page its foot, and all but the first, which has the title block, its head.</summary>
    private void Number(Part opening, List<Part> sheets)
    {
        var masthead = front.Masthead;
        var head = Tile.Row(Edge(masthead.Project, Face.Small.Bold, 0.4, 0), Edge(masthead.Particulars, Face.Small, 0.6, 1))
            .Padded(0, 3).Underlined(Palette.Rule);
        var product = Edge($"{Wording.Product} · IS 456:2000", Face.Small, 0.3, 0);
        var number = 0;
        foreach (var (part, sheet) in sheets.Prepend(opening).SelectMany(part => part.Pages.Select(page => (part, page))))
        {
            using var page = XGraphics.FromPdfPage(sheet);
            if (++number > 1)
            {
                head.Paint(page, Left, Top - 12);
            }

            var count = Edge($"Page {Numbers.Exact(number)} of {Numbers.Exact(Pages.Count)}", Face.Small, 0.3, 1);
            Tile.Row(product, Edge(part.Title, Face.Small.Bold, 0.4, 0.5), count).Paint(page, Left, Top + Height + 16);
        }

        Tile Edge(Phrase text, Face face, double share, double align) =>
            blocks.Text.Line(text, face).ShrunkTo(share * Band.Width - 4).Within(share * Band.Width, align);
    }

    private void Bookmark(Part opening)
    {
        Add(file.Document.Outlines, opening);
        foreach (var member in members)
        {
            Add(file.Document.Outlines.Add(member.Title, member.Pages[0]).Outlines, member);
        }

        static void Add(PdfOutlineCollection outlines, Part part) =>
            part.Headings.ForEach(heading => outlines.Add(heading.Text, heading.Page).Top = heading.Top);
    }

    /// <summary>The front matter, or one member's sheet.</summary>
    private sealed record Part(string Title, int PagesBefore, List<PdfPage> Pages, List<(string Text, PdfPage Page, double Top)> Headings);
}

using PdfSharp.Drawing;
using Sariya.Reports.Sheets;

namespace Sariya.Reports;

/// <summary>A job's drawings on A3, at stated scales.</summary>
internal static class PdfDrawings
{
    public const string FileName = "drawings.pdf";

    private const double Margin = 10;
    private const double TitleHeight = 17;

    /// <returns>A warning if the fonts lack characters that the job uses.</returns>
    public static string? Write(Job job, Stream stream)
    {
        using var pdf = new PdfFile($"{job.Title.Project} drawings".Trim(), job.Today);
        Invariant.Run(() => AddSheets(pdf, job));
        pdf.Save(stream);
        return pdf.Warning(FileName);
    }

    private static void AddSheets(PdfFile pdf, Job job)
    {
        List<(string Contents, bool HasAlarm)> titles = [];
        PanelGroup? bookmarked = null;
        foreach (var sheet in SheetLayout.Sheets(new DrawingSet(job).Groups))
        {
            using var graphics = pdf.AddPage(SheetLayout.Area.X + 2 * Margin, SheetLayout.Area.Y + TitleHeight + 2 * Margin);
            sheet.Panels.ForEach(placed => Paint(pdf, graphics, placed));
            titles.Add((string.Join(", ", sheet.Groups.Select(group => group.Name)), sheet.Groups.Exists(group => group.Alarm is not null)));
            foreach (var group in sheet.Groups.Where(group => !ReferenceEquals(group, bookmarked)))
            {
                pdf.Document.Outlines.Add(PlainText.OneLine(group.Name + (group.Alarm is null ? "" : " (fails)")), graphics.PdfPage!);
                bookmarked = group;
            }
        }

        // Only now is the number of pages known.
        foreach (var (index, (contents, hasAlarm)) in titles.Index())
        {
            using var graphics = XGraphics.FromPdfPage(pdf.Document.Pages[index]);
            Paint(pdf, graphics, new(Border(job, contents, $"Page {index + 1} of {titles.Count}", hasAlarm), default));
        }
    }

    private static void Paint(PdfFile pdf, XGraphics graphics, PlacedPanel placed)
    {
        var (panel, at) = placed;
        var origin = (at + new Point(Margin - panel.Bounds.Left / panel.Scale, Margin + panel.Bounds.Top / panel.Scale)) * PdfFile.PointsPerMm;
        new PdfPainter(pdf, graphics, new XPoint(origin.X, origin.Y), panel.Scale).Paint(panel.Items);
    }

    private static Panel Border(Job job, string contents, string page, bool hasAlarm)
    {
        var border = new Box(0, 0, SheetLayout.Area.X, SheetLayout.Area.Y + TitleHeight);
        (string Label, string? Text, double Width)[] fields =
        [
            ("Project", job.Title.Project, 90), ("On this page", contents, 90), ("Designed by", job.Title.DesignedBy, 44),
            ("Checked by", job.Title.CheckedBy, 44), ("Date", job.Date, 34), ("Revision", job.Title.Revision, 24),
            ("Scales", "As stated, on A3", 36), (Wording.Product, page, 38),
        ];
        List<DrawingItem> items = [Polyline.Through(Pen.Concrete with { Width = 0.5 }, border.Corners) with { IsClosed = true }];
        var left = 0.0;
        foreach (var (label, text, width) in fields)
        {
            items.Add(Polyline.Through(Pen.Concrete, new(left, 0), new(left, TitleHeight), new(left + width, TitleHeight)));
            items.Add(PaperText.Plain(label, new(left + 2, TitleHeight - 3.6), 2.2, pen: Pen.Support));
            var lines = PaperText.Wrap(PaperText.Shorten(text ?? "", 2.4 * (width - 4), PaperText.Size), width - 4, isBold: true).Take(3);
            items.AddRange(lines.Select((line, row) =>
                PaperText.Plain(line, new(left + 2, TitleHeight - 8 - row * PaperText.Pitch), isBold: true)));
            left += width;
        }

        string[] alarms = [.. hasAlarm ? [$"Members in red frames fail and are {Verdicts.DoNotBuild}."] : (string[])[], .. job.Alerts];
        var footer = PaperText.Shorten(string.Join(' ', alarms), border.Width, PaperText.Size);
        items.Add(PaperText.Plain(footer, new(0, -4), isBold: true, pen: Pen.Warning));
        return new Panel(items, border);
    }
}

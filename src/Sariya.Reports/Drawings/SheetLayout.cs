namespace Sariya.Reports;

/// <summary>A panel and where its top left corner falls, in mm of paper rightwards and downwards.</summary>
internal readonly record struct PlacedPanel(Panel Panel, Point At);

/// <summary>An A3 page without its title block.</summary>
/// <param name="Groups">Those that appear on it, whole or in part.</param>
internal sealed record DrawingSheet(List<PlacedPanel> Panels, List<PanelGroup> Groups);

/// <summary>Frames each group in the least room that holds it, and fills pages with the frames in order.</summary>
internal static class SheetLayout
{
    private const double Padding = 4;
    private const double Gap = 6;

    /// <summary>The room inside the border and above the title block.</summary>
    public static Point Area { get; } = new(400, 260);

    public static IEnumerable<DrawingSheet> Sheets(IEnumerable<PanelGroup> groups)
    {
        var (sheet, packer) = (new DrawingSheet([], []), new Packer(Area));
        foreach (var group in groups)
        {
            var choices = Choices(group);
            foreach (var frame in choices.Find(frames => frames is [var whole] && packer.Find(whole.Size) is not null) ?? choices[0])
            {
                if (packer.Find(frame.Size) is null)
                {
                    yield return sheet;
                    (sheet, packer) = (new DrawingSheet([], []), new Packer(Area));
                }

                var corner = packer.Take(frame.Size);
                sheet.Groups.Add(group);
                sheet.Panels.AddRange(frame.Panels.Select(placed => placed with { At = placed.At + corner }));
            }
        }

        yield return sheet;
    }

    public static bool FitsOnePage(PanelGroup group) => Pack(group, Area.X).Count == 1;

    /// <summary>The group framed to each width that it allows, the thriftiest first.</summary>
    private static List<List<Frame>> Choices(PanelGroup group)
    {
        var widest = group.Panels.Select(panel => panel.Size.X).DefaultIfEmpty().Max();
        return
        [
            .. from quarters in Enumerable.Range(1, 4)
               let width = Area.X * quarters / 4
               where quarters == 4 || widest <= width - 2 * Padding
               let frames = Pack(@group, width)
               orderby frames.Count, frames.Sum(frame => frame.Size.X * frame.Size.Y)
               select frames,
        ];
    }

    private static List<Frame> Pack(PanelGroup group, double width)
    {
        var room = new Point(width - 2 * Padding, Area.Y - 2 * Padding - PanelGroup.HeadingHeight);
        List<(Packer Packer, List<PlacedPanel> Panels)> parts = [(new(room, Gap), [])];
        foreach (var panel in group.Panels)
        {
            if (!parts.Exists(part => part.Packer.Find(panel.Size) is not null))
            {
                parts.Add((new(room, Gap), []));
            }

            var (packer, panels) = parts.Find(part => part.Packer.Find(panel.Size) is not null);
            panels.Add(new(panel, packer.Take(panel.Size) + new Point(Padding, Padding + PanelGroup.HeadingHeight)));
        }

        var surround = Area.Y - room.Y;
        return [.. parts.Select((part, index) => Enclose(group, part.Panels, new(width, part.Packer.Depth + surround), index > 0))];
    }

    private static Frame Enclose(PanelGroup group, List<PlacedPanel> panels, Point size, bool isContinued)
    {
        var box = new Box(0, -size.Y, size.X, 0);
        var outline = group.Alarm is null ? Polyline.Through(Pen.Support, box.Corners) : Polyline.Through(Pen.Warning, box.Grow(-1).Corners);
        var heading = group.Heading(size.X - 2 * Padding, isContinued);
        return new(size, [new(new([outline with { IsClosed = true }], box), default), new(heading, new(Padding, Padding)), .. panels]);
    }

    private sealed record Frame(Point Size, List<PlacedPanel> Panels);
}

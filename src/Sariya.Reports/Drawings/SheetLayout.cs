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

    private static readonly int[] FramesAcross = [4, 3, 2, 1];

    /// <summary>The room inside the border and above the title block.</summary>
    public static Point Area { get; } = new(400, 260);

    public static IEnumerable<DrawingSheet> Sheets(IEnumerable<PanelGroup> groups)
    {
        var (sheet, packer) = (new DrawingSheet([], []), new Packer(Area));
        foreach (var group in groups)
        {
            foreach (var frame in Frames(group))
            {
                if (packer.Place(frame.Size) is not { } corner)
                {
                    yield return sheet;
                    (sheet, packer) = (new DrawingSheet([], []), new Packer(Area));
                    corner = packer.Place(frame.Size)!.Value;
                }

                sheet.Groups.Add(group);
                sheet.Panels.AddRange(frame.Panels.Select(placed => placed with { At = placed.At + corner }));
            }
        }

        yield return sheet;
    }

    private static List<Frame> Frames(PanelGroup group)
    {
        var widest = group.Panels.Select(panel => panel.Size.X).DefaultIfEmpty().Max();
        return FramesAcross.Where(across => across == 1 || widest <= Area.X / across - 2 * Padding)
            .Select(across => Pack(group, Area.X / across))
            .MinBy(frames => (frames.Count, Math.Round(frames.Sum(frame => frame.Size.X * frame.Size.Y))))!;
    }

    private static List<Frame> Pack(PanelGroup group, double width)
    {
        var room = new Point(width - 2 * Padding, Area.Y - 2 * Padding - PanelGroup.HeadingHeight);
        List<(Packer Packer, List<PlacedPanel> Panels)> parts = [(new(room, Gap), [])];
        foreach (var panel in group.Panels)
        {
            if (parts[^1].Packer.Place(panel.Size) is not { } at)
            {
                parts.Add((new(room, Gap), []));
                at = parts[^1].Packer.Place(panel.Size)!.Value;
            }

            parts[^1].Panels.Add(new(panel, at + new Point(Padding, Padding + PanelGroup.HeadingHeight)));
        }

        return [.. parts.Select((part, index) => Enclose(group, part.Panels, new(width, part.Packer.Depth + Area.Y - room.Y), isContinued: index > 0))];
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

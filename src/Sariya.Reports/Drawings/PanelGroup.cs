namespace Sariya.Reports;

/// <summary>Panels that stay together under one heading: a member, or the job's notes.</summary>
/// <param name="Name">For bookmarks.</param>
/// <param name="Alarm">Why it must not be built, if it must not.</param>
internal sealed record PanelGroup(string Name, string Facts, IReadOnlyList<Panel> Panels, string? Alarm = null)
{
    public const double HeadingHeight = 11;

    /// <summary>Two lines, with the top left at the origin.</summary>
    public Panel Heading(double width, bool isContinued = false)
    {
        const double NameSize = 4;
        var pen = Alarm is null ? Pen.Text : Pen.Warning;
        var name = PaperText.Shorten(Name, width - (isContinued ? 28 : 0), NameSize) + (isContinued ? " (continued)" : "");
        var facts = PaperText.Shorten(Alarm ?? Facts, width, PaperText.Size);
        return new Panel(
            [
                PaperText.Plain(name, new(0, -3.4), NameSize, isBold: true, pen),
                PaperText.Plain(facts, new(0, -7.4), isBold: Alarm is not null, pen: pen),
            ],
            new Box(0, -HeadingHeight, width, 0));
    }
}

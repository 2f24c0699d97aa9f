using Sariya.Reports;

namespace Sariya.Workbench;

/// <summary>One of a member's drawings, as SVG.</summary>
/// <param name="Panel">Views with the same number fit side by side, and are shown together.</param>
internal sealed record View(string Title, string Picture, int Panel)
{
    /// <summary>In mm of paper.</summary>
    private const double Gap = 8;

    /// <summary>What a laptop has beside the form, with room for the checks below.</summary>
    private static readonly Paper Screen = new(195, 92);

    public static IReadOnlyList<View> AllOf(Detail? detail)
    {
        List<View> views = [];
        var (panel, used) = (0, 0.0);
        foreach (var drawing in detail?.Draw(Screen) ?? [])
        {
            var width = drawing.Bounds.Width / drawing.Scale;
            (panel, used) = used > 0 && used + width > Screen.Width ? (panel + 1, width + Gap) : (panel, used + width + Gap);
            views.Add(new View(drawing.Title, Svg.Write(drawing), panel));
        }

        return views;
    }
}

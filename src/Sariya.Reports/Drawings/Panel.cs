namespace Sariya.Reports;

/// <summary>A piece of a drawing sheet that is never split: a view, or part of a table.</summary>
/// <param name="Scale">So many of its own mm take one of paper.</param>
internal sealed record Panel(IReadOnlyList<DrawingItem> Items, Box Bounds, double Scale = 1)
{
    /// <summary>Its own mm are the member's, so a CAD file must keep them.</summary>
    public bool IsFullSize { get; init; }

    /// <summary>On paper.</summary>
    public Point Size => new Point(Bounds.Width, Bounds.Height) * (1 / Scale);

    /// <summary>A view with its caption beneath it, struck through if it must not be built.</summary>
    public static Panel Of(Drawing view, string memberId, bool isStruckOut)
    {
        var (bounds, overflow) = (view.Bounds, view.Fill(Paper.A3));
        var size = view.Mm(PaperText.HeadingSize);
        var at = new Point(bounds.Centre.X, bounds.Bottom - view.Mm(5.5));
        var title = overflow > 1.0001 ? $"{view.Title} (not to scale)" : view.Caption();
        TextRun[] caption = [new($"{PaperText.Shorten(memberId, 60)}: "), .. TextRun.Parse(title)];
        List<DrawingItem> items = [.. view.Items, new Lettering(Pen.Text, caption, at, size, TextAlign.Centre) { IsBold = true }];
        if (isStruckOut)
        {
            var (corners, stroke) = (bounds.Corners, Pen.Warning with { Width = 0.25 });
            items.Add(Polyline.Through(stroke, corners[0], corners[2]));
            items.Add(Polyline.Through(stroke, corners[1], corners[3]));
            items.Add(new Lettering(Pen.Warning, [new(Verdicts.DoNotBuild)], at - view.Mm(0, 4.5), size, TextAlign.Centre) { IsBold = true });
        }

        var whole = Box.Around(items.Skip(view.Items.Count).Select(item => item.Bounds)).Union(bounds);
        return new Panel(items, whole, view.Scale * Math.Max(1, overflow)) { IsFullSize = view.IsToScale };
    }
}

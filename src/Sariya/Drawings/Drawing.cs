namespace Sariya;

/// <summary>A view built once, at full size in mm, and written as SVG, PDF or DXF.</summary>
internal sealed partial class Drawing
{
    /// <summary>The paper that even the sparest labels need, across and up.</summary>
    private const double LeastMargin = 12;

    private static readonly int[] Scales = [1, 2, 5, 10, 15, 20, 25, 30, 40, 50, 75, 100, 150, 200, 250, 500, 1000, 2000, 5000];

    private readonly List<DrawingItem> items = [];
    private readonly List<Action> labels = [];
    private readonly LabelPlacer placer;

    private Drawing(string title, Paper paper, int scale, bool isToScale, Action<Drawing> draw)
    {
        (Title, Scale, IsToScale, placer) = (title, scale, isToScale, new LabelPlacer(paper, scale));
        draw(this);

        // Labels come last, so that they can keep clear of every line.
        labels.ForEach(place => place());
        labels.Clear();
        Bounds = items.Count > 0 ? placer.Bounds : default;
    }

    /// <summary>The caption, which writers set beneath the view with its scale.</summary>
    public string Title { get; }

    /// <summary>One mm of paper stands for so many of the member.</summary>
    public int Scale { get; }

    public bool IsToScale { get; }

    /// <summary>Of everything, labels included.</summary>
    public Box Bounds { get; }

    public IReadOnlyList<DrawingItem> Items => items;

    /// <summary>The items with dimensions taken apart.</summary>
    public IEnumerable<DrawingItem> Strokes => items.SelectMany(item => item is LinearDimension dimension ? dimension.Parts : [item]);

    /// <summary>Draws at the largest standard scale at which everything, labels included, fits the paper.</summary>
    /// <param name="extent">Roughly what the view covers without its labels. It only says which scale to try first.</param>
    /// <param name="draw">Called once for each scale that is tried.</param>
    public static Drawing ToScale(string title, Box extent, Paper paper, Action<Drawing> draw)
    {
        Drawing? closest = null;
        var scales = Scales.Where(scale => scale >= paper.FinestScale && paper.Holds(extent.Grow(LeastMargin / 2 * scale), scale));
        foreach (var scale in scales.DefaultIfEmpty(Scales[^1]))
        {
            var drawing = new Drawing(title, paper, scale, isToScale: true, draw);
            if (paper.Holds(drawing.Bounds, scale))
            {
                return drawing;
            }

            // Once labels are what overflows, a smaller scale only crowds them.
            if (closest is not null && drawing.Fill(paper) > 0.98 * closest.Fill(paper))
            {
                break;
            }

            closest = drawing;
        }

        return closest!;
    }

    /// <summary>A diagram to no scale, drawn in mm of paper.</summary>
    public static Drawing Diagram(string title, Paper paper, Action<Drawing> draw) => new(title, paper, 1, isToScale: false, draw);

    /// <summary>The length in the drawing that takes so many mm of paper.</summary>
    public double Mm(double paper) => paper * Scale;

    /// <summary>The offset in the drawing that takes so many mm of paper.</summary>
    public Point Mm(double right, double up) => new Point(right, up) * Scale;

    /// <summary>The share of the paper that the view takes in its tighter direction: over 1 if it overflows.</summary>
    public double Fill(Paper paper) => Math.Max(Bounds.Width / paper.Width, Bounds.Height / paper.Height) / Scale;

    private void Add(DrawingItem item, bool isObstacle = true)
    {
        var bounds = item.Bounds;
        if (!double.IsFinite(bounds.Width + bounds.Height))
        {
            return;
        }

        items.Add(item);
        placer.Include(bounds);
        if (isObstacle && item.Pen != Pen.Grid)
        {
            placer.Avoid(item is Polyline line ? line.Trace() : Outline(item));
        }
    }

    private static IEnumerable<Point> Outline(DrawingItem item) =>
        item is Disc disc ? Enumerable.Range(0, 13).Select(hour => disc.Centre + Point.Polar(disc.Radius, hour * Math.PI / 6)) : [];
}

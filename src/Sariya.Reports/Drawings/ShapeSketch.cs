namespace Sariya.Reports;

/// <summary>A bar's shape with its dimensions, small enough for a row of a schedule and to no scale.</summary>
internal static class ShapeSketch
{
    private const double Width = 38;
    private const double Height = 8;
    private const double HookRadius = 0.7;

    private static readonly Paper Cell = new(60, 24);
    private static readonly Pen Steel = Pen.MainBar with { Layer = "TABLES", Width = 0.4 };

    public static Drawing Of(BarShape shape) => Drawing.Diagram(shape.Name, Cell, sketch =>
    {
        switch (shape)
        {
            case OpenBar bar:
                Draw(sketch, bar);
                break;
            case ClosedLink link:
                sketch.Link(Box.Centred(13, 7), 0.4, 0.8, Steel);
                sketch.Text(new(8, 0), $"{Show(link.InsideWidth)} × {Show(link.InsideDepth)}\ninside", TextAlign.Left);
                break;
            case Hoop hoop:
                sketch.Circle(Steel, default, 7);
                sketch.Text(new(5, 0), $"Ø {Show(hoop.InsideDiameter)} inside", TextAlign.Left);
                break;
            case Helix helix:
                sketch.Line(Steel, Enumerable.Range(0, 9).Select(turn => new Point(turn * 1.5, turn % 2 * 6 - 3)));
                var turns = $"{Numbers.Format(helix.Turns)} turns at {Show(helix.Pitch)}";
                sketch.Text(new(14, 0), $"Ø {Show(helix.InsideDiameter)} inside\n{turns}", TextAlign.Left);
                break;
        }
    });

    private static string Show(double length) => Numbers.Exact(Math.Round(length));

    private static void Draw(Drawing sketch, OpenBar bar)
    {
        var path = Squeeze(bar.Path);
        var middle = Box.Around(path).Centre;
        sketch.Bar(Steel, path, 0.8);
        foreach (var (index, length) in bar.Legs.Index())
        {
            var (at, leg) = (Point.Midway(path[index], path[index + 1]), (path[index + 1] - path[index]).Direction);
            var inwards = leg.Normal * (leg.Normal.Dot(middle - at) < -1e-6 ? -1 : 1);
            var isUpright = Math.Abs(leg.Y) > 0.6;
            var align = !isUpright ? TextAlign.Centre : inwards.X > 0 ? TextAlign.Right : TextAlign.Left;
            sketch.Text(at + inwards * (isUpright ? -1.2 : 2.1), Show(length), align);
        }

        foreach (var (index, turn) in bar.Turns.Index().Where(bend => Math.Abs(bend.Item) != 90))
        {
            sketch.Text(path[index + 1] + new Point(0, path[index + 1].Y > middle.Y ? 2.2 : -2.2), $"{Show(Math.Abs(turn))}°",
                pen: Pen.Text with { Colour = Pen.Support.Colour });
        }

        DrawHooks(sketch, path, bar.Hooks);
    }

    private static void DrawHooks(Drawing sketch, List<Point> path, int hooks)
    {
        var middle = Box.Around(path).Centre;
        foreach (var (end, before) in new[] { (path[^1], path[^2]), (path[0], path[1]) }.Take(hooks))
        {
            var along = (end - before).Direction;
            var across = along.Normal * (along.Normal.Dot(middle + new Point(0, 0.01) - end) < 0 ? -2 : 2) * HookRadius;
            sketch.Bar(Steel, [end, end + along * 2 * HookRadius, end + along * 2 * HookRadius + across, end + across - along * 1.5],
                HookRadius);
        }
    }

    /// <summary>Shortens long legs more than short ones, so that all can be seen, and fits the whole to the cell.</summary>
    private static List<Point> Squeeze(IReadOnlyList<Point> path)
    {
        List<Point> squeezed = [default];
        for (var i = 1; i < path.Count; i++)
        {
            var leg = path[i] - path[i - 1];
            squeezed.Add(squeezed[^1] + leg.Direction * Math.Sqrt(leg.Length));
        }

        // An upright bar, as in a column, lies down.
        var box = Box.Around(squeezed);
        var lying = box.Height > box.Width ? squeezed.ConvertAll(point => point.Normal * -1) : squeezed;
        box = Box.Around(lying);
        var across = Width / Math.Max(box.Width, 1);
        var up = Math.Min(across, Height / Math.Max(box.Height, 1e-9));
        var isSquare = lying.Zip(lying.Skip(1), (from, to) => to - from).All(leg => Math.Abs(leg.X * leg.Y) < 1e-6);
        return lying.ConvertAll(point => new Point(point.X * across, point.Y * (isSquare ? Math.Min(up, 5 / Math.Max(box.Height, 1e-9)) : up)));
    }
}

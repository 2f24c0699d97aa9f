namespace Sariya.Reports;

/// <summary>A job's drawings at full size in mm: a row for each member, with the rows in columns.</summary>
internal static class DxfDrawings
{
    /// <summary>The scale of the lettering in a row that has no view to take it from.</summary>
    private const double TableScale = 25;

    private const double ColumnHeight = 100 * Units.Metre;
    private const double Gap = 15;

    public static void Write(Job job, Stream stream) => Invariant.Run(() =>
    {
        var dxf = new DxfFile();
        var (corner, right) = (default(Point), 0.0);
        foreach (var group in new DrawingSet(job).Groups)
        {
            corner = corner.Y < -ColumnHeight ? new Point(right, 0) : corner;
            var row = AddRow(dxf, group, corner);
            (corner, right) = (corner with { Y = row.Bottom }, Math.Max(right, row.Right));
        }

        dxf.Save(stream);
    });

    /// <returns>The room taken, with a gap beneath and to the right.</returns>
    private static Box AddRow(DxfFile dxf, PanelGroup group, Point corner)
    {
        var scale = Math.Round(group.Panels.Where(panel => panel.IsFullSize).Select(panel => panel.Scale).DefaultIfEmpty(TableScale).Max());
        dxf.Add(group.Heading(Paper.A3.Width), corner, scale);

        var (left, top, height) = (corner.X, corner.Y - PanelGroup.HeadingHeight * scale, 0.0);
        foreach (var panel in group.Panels)
        {
            var enlargement = panel.IsFullSize ? 1 : scale;
            dxf.Add(panel, new Point(left, top), enlargement);
            left += panel.Bounds.Width * enlargement + Gap * scale;
            height = Math.Max(height, panel.Bounds.Height * enlargement);
        }

        return new Box(corner.X, top - height - Gap * scale, Math.Max(left, corner.X + Paper.A3.Width * scale) + Gap * scale, corner.Y);
    }
}

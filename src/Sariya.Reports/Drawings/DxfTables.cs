namespace Sariya.Reports;

/// <summary>The layers, line types and dimension styles that a DXF file has used so far.</summary>
internal sealed class DxfTables
{
    public const string TextStyle = "SARIYA";

    private const string Continuous = "CONTINUOUS";

    private readonly SortedDictionary<string, int> layers = new(StringComparer.Ordinal) { ["0"] = 7 };
    private readonly SortedDictionary<string, double[]> lineTypes = new(StringComparer.Ordinal) { [Continuous] = [] };
    private readonly SortedDictionary<string, double> dimensionStyles = new(StringComparer.Ordinal) { ["STANDARD"] = 1 };

    public string Layer(Pen pen)
    {
        layers.TryAdd(pen.Layer, pen.CadColour);
        return pen.Layer;
    }

    /// <summary>Release 12 cannot scale one line's dashes, so each scale has line types of its own.</summary>
    public string LineType(Dashes dashes, double scale)
    {
        var name = $"{dashes.Name}-{Numbers.Exact(Math.Round(scale))}";
        lineTypes.TryAdd(name, [.. dashes.Pattern.Select((length, index) => (index % 2 == 0 ? length : -length) * scale)]);
        return name;
    }

    public string DimensionStyle(double scale)
    {
        var name = $"SARIYA-{Numbers.Exact(Math.Round(scale))}";
        dimensionStyles.TryAdd(name, scale);
        return name;
    }

    public DxfText Write(Box extent)
    {
        var dxf = new DxfText();
        Table(dxf, "VPORT", new Dictionary<string, Box> { ["*ACTIVE"] = extent }, view => dxf
            .Add(10, default(Point)).Add(11, new Point(1, 1)).Add(12, view.Centre).Add(16, default(Point)).Add(36, 1)
            .Add(40, 1.1 * Math.Max(view.Height, view.Width / 1.5)).Add(41, 1.5).Add(42, 50).Add(72, 1000));
        Table(dxf, "LTYPE", lineTypes, pattern =>
        {
            dxf.Add(3, "").Add(72, 'A').Add(73, pattern.Length).Add(40, pattern.Sum(Math.Abs));
            Array.ForEach(pattern, length => dxf.Add(49, length));
        });
        Table(dxf, "LAYER", layers, colour => dxf.Add(62, colour).Add(6, Continuous));
        Table(dxf, "STYLE", new Dictionary<string, string> { ["STANDARD"] = "arial.ttf", [TextStyle] = "arial.ttf" }, font => dxf
            .Add(40, 0).Add(41, 1).Add(50, 0).Add(71, 0).Add(42, 2.5).Add(3, font).Add(4, ""));

        // So that a dimension keeps its look when it is stretched: ticks, whole mm, text along and above the line.
        Table(dxf, "DIMSTYLE", dimensionStyles, scale => dxf
            .Add(40, scale).Add(41, 1.8).Add(42, 1).Add(44, 1).Add(45, 1).Add(140, Drawing.TextSize * TextMetrics.CapitalHeight)
            .Add(142, 0.65).Add(147, 1).Add(73, 0).Add(74, 0).Add(77, 1).Add(78, 8).Add(172, 1));
        return dxf;
    }

    private static void Table<T>(DxfText dxf, string kind, IReadOnlyDictionary<string, T> entries, Action<T> describe)
    {
        dxf.Add(0, "TABLE").Add(2, kind).Add(70, entries.Count);
        foreach (var (name, entry) in entries)
        {
            dxf.Add(0, kind).Add(2, name).Add(70, 0);
            describe(entry);
        }

        dxf.Add(0, "ENDTAB");
    }
}

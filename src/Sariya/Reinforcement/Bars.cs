namespace Sariya;

/// <summary>
/// Counted bars: <c>4-20</c>, <c>3-25 + 2-20</c>, layers as <c>3-25 / 2-20</c> (outermost first), or just an area, <c>1609 mm2</c>.
/// </summary>
[Notation("3-20 + 2-16")]
public sealed record Bars
{
    private const int MostLayers = 8;

    internal Bars(params BarLayer[] layers)
    {
        Layers = layers;
        Smallest = int.MaxValue;
        foreach (var layer in layers)
        {
            Area += layer.Area;
            Count += layer.Count;
            Largest = Math.Max(Largest, layer.Largest);
            Smallest = Math.Min(Smallest, layer.Smallest);
        }
    }

    internal Bars(int count, int diameter)
        : this(new BarLayer(new BarSet(count, diameter)))
    {
    }

    private Bars(double area) => (Layers, Area) = ([], area);

    /// <summary>In mm².</summary>
    public double Area { get; }

    /// <summary>Outermost first. Empty, with no count or diameters, when only an area was given.</summary>
    internal IReadOnlyList<BarLayer> Layers { get; }

    internal bool IsAreaOnly => Count == 0;

    internal int Count { get; }

    internal int Largest { get; }

    internal int Smallest { get; }

    internal IEnumerable<BarSet> Sets => Layers.SelectMany(layer => layer.Sets);

    /// <summary>Reads the notation, or site spellings such as <c>4T20</c>, <c>4#20</c> and <c>4 nos 20 dia</c>.</summary>
    /// <exception cref="FormatException">The text does not describe bars.</exception>
    public static Bars Parse(string text)
    {
        if (SiteSpelling.ReadArea(text) is { } area)
        {
            return new Bars(area);
        }

        var layers = text.Split('/');
        return layers.Length <= MostLayers
            ? new Bars([.. layers.Select(layer => new BarLayer([.. layer.Split('+', '&').Select(ReadSet)]))])
            : throw new FormatException($"At most {MostLayers} layers of bars can be given.");

        BarSet ReadSet(string part) => SiteSpelling.ReadSet(part)
            ?? throw new FormatException($"\"{text}\" does not describe bars. Write 4-20, 3-25 + 2-20, layers as 3-25 / 2-20, or an area as 1609 mm2.");
    }

    public bool Equals(Bars? other) => other is not null && ToString() == other.ToString();

    public override int GetHashCode() => Count;

    public override string ToString() => IsAreaOnly ? $"{Numbers.Exact(Area)} mm2" : string.Join(" / ", Layers);

    /// <summary>The area as a formula: 3 π 25² / 4 + 2 π 20² / 4.</summary>
    internal Term AreaFormula(Working working) => working.IsRecording && !IsAreaOnly
        ? new Term(Area, Sets.Select(set => BarSizes.Area(working, set.Count, set.Diameter)).Aggregate((sum, next) => sum + next).Expression)
        : Area;
}

namespace Sariya;

/// <summary>How a line looks on paper, and the CAD layer that it goes on.</summary>
/// <param name="Colour">As 0xRRGGBB.</param>
/// <param name="Width">In mm of paper.</param>
/// <param name="CadColour">An AutoCAD colour index.</param>
internal sealed record Pen(string Layer, int Colour, double Width, int CadColour, Dashes? Dashes = null)
{
    private const int Ink = 0x1A1A1A;
    private const int Grey = 0x666666;
    private const int Red = 0xB3261E;
    private const int Blue = 0x1F5FA8;
    private const int Green = 0x1E7B4B;
    private const int Amber = 0xB86A00;
    private const int Purple = 0x7440A0;

    public static Pen Concrete { get; } = new("CONCRETE", Ink, 0.35, 7);

    /// <summary>Walls, columns and ground that the member rests on.</summary>
    public static Pen Support { get; } = new("SUPPORTS", Grey, 0.2, 8);

    public static Pen Hidden { get; } = new("HIDDEN", Grey, 0.2, 8, Dashes.Dashed);

    public static Pen Centre { get; } = new("CENTRE-LINES", Grey, 0.15, 8, Dashes.Chain);

    public static Pen MainBar { get; } = new("BARS-MAIN", Red, 0.5, 1);

    /// <summary>Top bars in a plan, which are dashed to tell them from bottom bars.</summary>
    public static Pen TopBar { get; } = new("BARS-TOP", Purple, 0.5, 6, Dashes.Dashed);

    /// <summary>Distribution bars, side-face bars and dowels.</summary>
    public static Pen SecondaryBar { get; } = new("BARS-SECONDARY", Green, 0.4, 3);

    public static Pen Link { get; } = new("BARS-LINKS", Blue, 0.3, 4);

    public static Pen Dimension { get; } = new("DIMENSIONS", 0x444444, 0.13, 2);

    public static Pen Text { get; } = new("TEXT", Ink, 0.15, 7);

    public static Pen Load { get; } = new("LOADS", Blue, 0.25, 5);

    public static Pen Critical { get; } = new("CRITICAL-SECTIONS", Amber, 0.25, 30, Dashes.Dashed);

    public static Pen Warning { get; } = new("WARNINGS", Red, 0.5, 1);

    public static Pen Grid { get; } = new("GRID", 0xDDDDDD, 0.13, 9);

    public static Pen Demand { get; } = new("DEMAND", Blue, 0.35, 5);

    public static Pen Capacity { get; } = new("CAPACITY", Red, 0.35, 1);

    /// <summary>Pens for curves that must be told apart, in colour or not.</summary>
    public static Pen Series(int index) => new(
        $"SERIES-{index % 5 + 1}",
        (index % 5) switch { 0 => Blue, 1 => Red, 2 => Green, 3 => Amber, _ => Purple },
        0.35,
        index % 5 + 1,
        (index % 3) switch { 0 => null, 1 => Dashes.Dashed, _ => Dashes.Chain });

    /// <summary>The pale colour of an area that this pen tints.</summary>
    public int Tint => Pale(16) | Pale(8) | Pale(0);

    private int Pale(int shift) => (255 - (255 - ((Colour >> shift) & 255)) / 9) << shift;
}

/// <param name="Pattern">Dashes and gaps by turns, in mm of paper.</param>
internal sealed record Dashes(string Name, IReadOnlyList<double> Pattern)
{
    public static Dashes Dashed { get; } = new("DASHED", [2, 1.2]);

    public static Dashes Chain { get; } = new("CENTER", [5, 1, 1, 1]);
}

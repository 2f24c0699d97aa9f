namespace Sariya;

/// <summary>
/// Bars of one diameter at a spacing, as in slabs, footings and column ties: <c>10 @ 150</c>, or <c>10</c> to have the spacing designed.
/// </summary>
[Notation("10 @ 150")]
public sealed record SpacedBars
{
    internal SpacedBars(int diameter, double? spacing) => (Diameter, Spacing) = (diameter, spacing);

    /// <summary>In mm.</summary>
    public int Diameter { get; }

    /// <summary>In mm, centre to centre.</summary>
    public double? Spacing { get; }

    /// <summary>In a strip 1000 mm wide; nothing until there is a spacing.</summary>
    internal double AreaPerMetre => BarSizes.Area(Diameter) * Units.Metre / Spacing ?? 0;

    /// <summary>Reads the notation, or site spellings such as <c>T10 @ 6" c/c</c>.</summary>
    /// <exception cref="FormatException">The text does not describe bars at a spacing.</exception>
    public static SpacedBars Parse(string text) => SiteSpelling.ReadSpaced(text) is var (diameter, spacing)
        ? new SpacedBars(diameter, spacing)
        : throw new FormatException($"\"{text}\" does not describe bars at a spacing. Write 10 @ 150, or 10 to have the spacing designed.");

    public override string ToString() => Spacing is { } spacing ? $"{Diameter} @ {Numbers.Exact(spacing)}" : $"{Diameter}";
}

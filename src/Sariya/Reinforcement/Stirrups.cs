namespace Sariya;

/// <summary>Closed stirrups: <c>2L-8 @ 150</c>, or <c>2L-8</c> to have the spacing designed.</summary>
[Notation("2L-8 @ 150")]
public sealed record Stirrups
{
    internal Stirrups(int legs, int diameter, double? spacing) => (Legs, Diameter, Spacing) = (legs, diameter, spacing);

    public int Legs { get; }

    /// <summary>In mm.</summary>
    public int Diameter { get; }

    /// <summary>In mm, centre to centre.</summary>
    public double? Spacing { get; }

    /// <summary>Of all the legs.</summary>
    internal double Area => Legs * BarSizes.Area(Diameter);

    /// <summary>Reads the notation, or site spellings such as <c>8ø 2L @ 6" c/c</c>. Two legs are meant where none are named.</summary>
    /// <exception cref="FormatException">The text does not describe stirrups.</exception>
    public static Stirrups Parse(string text) => SiteSpelling.ReadLegged(text) is ((null or >= 2) and var legs, var diameter, var spacing)
        ? new Stirrups(legs ?? 2, diameter, spacing)
        : throw new FormatException($"\"{text}\" does not describe stirrups. Write 2L-8 @ 150 (two legs or more), or 2L-8 to have the spacing designed.");

    public override string ToString() => Spacing is { } spacing ? $"{Legs}L-{Diameter} @ {Numbers.Exact(spacing)}" : $"{Legs}L-{Diameter}";

    internal Stirrups At(double spacing) => new(Legs, Diameter, spacing);
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace Sariya;

/// <summary>A grade of concrete, from M15 to M80 (Table 2).</summary>
[Notation("M25", Suggestions = ["M15", "M20", "M25", "M30", "M35", "M40", "M45", "M50", "M55", "M60", "M65", "M70", "M75", "M80"])]
public sealed partial record Concrete
{
    /// <summary>Of reinforced concrete (19.2.1).</summary>
    internal const double UnitWeight = 25 * Units.KiloNewtonPerCubicMetre;

    private Concrete(double strength) => Strength = strength;

    /// <summary>The characteristic cube strength, in N/mm².</summary>
    public double Strength { get; }

    /// <summary>Reads <c>M25</c>, <c>M 25</c>, <c>25</c> or <c>25 MPa</c>.</summary>
    /// <exception cref="FormatException">The text is not a grade from M15 to M80.</exception>
    public static Concrete Parse(string text) =>
        Grade().Match(text) is { Success: true } match
            && double.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) is >= 15 and <= 80 and var strength
            ? new Concrete(strength)
            : throw new FormatException($"\"{text}\" is not a concrete grade. Write one from M15 to M80, such as M25.");

    public override string ToString() => "M" + Numbers.Exact(Strength);

    /// <summary>
    /// This grade's place in a table of M15, M20, M25 and so on. A grade between two takes the lower; one beyond the end, the last.
    /// </summary>
    internal int Column(int columns) => Math.Min((int)(Strength - 15) / 5, columns - 1);

    internal double Read(ReadOnlySpan<double> fromM15) => fromM15[Column(fromM15.Length)];

    [GeneratedRegex(@"^\s*(?:M[\s-]*)?([0-9]{2}(?:\.[0-9]+)?)\s*(?:MPa|N/mm[2²])?\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Grade();
}

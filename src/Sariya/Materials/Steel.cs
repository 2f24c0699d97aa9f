using System.Globalization;
using System.Text.RegularExpressions;

namespace Sariya;

/// <summary>A grade of reinforcement: plain mild steel Fe250, or deformed Fe415 to Fe600.</summary>
[Notation("Fe500", Suggestions = ["Fe250", "Fe415", "Fe415D", "Fe500", "Fe500D", "Fe550", "Fe550D", "Fe600"])]
public sealed partial record Steel
{
    /// <summary>In N/mm² (5.6.3).</summary>
    internal const double Modulus = 200_000;

    /// <summary>In kg/mm³.</summary>
    internal const double Density = 7850e-9;

    private readonly bool isDuctileGrade;

    private Steel(double strength, bool isDuctileGrade) => (Strength, this.isDuctileGrade) = (strength, isDuctileGrade);

    /// <summary>The characteristic yield or proof stress, in N/mm².</summary>
    public double Strength { get; }

    internal bool IsDeformed => Strength > 250;

    /// <summary>Reads <c>Fe500</c>, <c>Fe 500D</c>, <c>HYSD415</c>, <c>500</c> or <c>500 MPa</c>.</summary>
    /// <exception cref="FormatException">The text is not one of the grades.</exception>
    public static Steel Parse(string text) => Grade().Match(text) is { Success: true } match
        ? new Steel(double.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture), match.Groups[2].Success)
        : throw new FormatException($"\"{text}\" is not a steel grade. Write Fe250, Fe415, Fe500, Fe550 or Fe600, with D after it for a D grade.");

    public override string ToString() => $"Fe{Numbers.Exact(Strength)}{(isDuctileGrade ? "D" : "")}";

    [GeneratedRegex(@"^\s*(?:(?:Fe|HYSD|TMT|Mild)[\s-]*)?(250|415|500|550|600)(?:\.0+)?[\s-]*(D)?\s*(?:MPa|N/mm[2²])?\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Grade();
}

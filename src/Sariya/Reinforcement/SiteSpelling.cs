using System.Globalization;
using System.Text.RegularExpressions;

namespace Sariya;

/// <summary>The pieces of bar notation, in the many ways in which drawings and site staff write them.</summary>
internal static partial class SiteSpelling
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string Sign = @"(?:tor|tmt|dia\.?|[TYHD#φϕøØ⌀Φ])";
    private const string Diameter = $@"{Sign}?\s?(?<diameter>[0-9]{{1,2}})\s?(?:mm)?\s?{Sign}?";
    private const string Legs = @"(?<legs>[0-9]{1,2})[\s-]?(?:legged|legs?|lgd?|L)\.?";
    private const string Spacing = """(?:@|at)\s?(?<spacing>[0-9]{1,4}(?:\.[0-9]+)?)\s?(?<unit>mm|cm|in|inch|inches|"|”|″|'')?\s?(?:c/c|c\.c\.|cc|crs)?""";

    /// <summary>Reads <c>4-20</c>, <c>4T20</c>, <c>4#20</c> or <c>4 nos 20 dia</c>.</summary>
    public static BarSet? ReadSet(string text) =>
        SetPattern().Match(Tidy(text)) is { Success: true } match && Whole(match, "count") > 0
            ? new BarSet(Whole(match, "count"), DiameterOf(match)) : null;

    /// <summary>Reads <c>1609 mm2</c>.</summary>
    public static double? ReadArea(string text) =>
        AreaPattern().Match(Tidy(text)) is { Success: true } match && Number(match, "area") is > 0 and var area ? area : null;

    /// <summary>Reads <c>10 @ 150</c> or <c>T10 @ 6" c/c</c>; the spacing may be absent.</summary>
    public static (int Diameter, double? Spacing)? ReadSpaced(string text) =>
        SpacedPattern().Match(Tidy(text)) is { Success: true } match ? (DiameterOf(match), SpacingOf(match)) : null;

    /// <summary>Reads <c>2L-8 @ 150</c> or <c>8ø 2L @ 6" c/c</c>; the legs and the spacing may be absent.</summary>
    public static (int? Legs, int Diameter, double? Spacing)? ReadLegged(string text) =>
        LeggedPattern().Match(Tidy(text)) is { Success: true } match
        ? (match.Groups["legs"].Success ? Whole(match, "legs") : null, DiameterOf(match), SpacingOf(match))
        : null;

    /// <summary>R marks a plain bar. Reading past it would give mild steel the strength of the member's grade.</summary>
    private static string Tidy(string text) => PlainBarSign().IsMatch(text)
        ? throw new FormatException("R means a plain bar, but the grade is not read from here. Leave the R out, and give steel or stirrup_steel as Fe250.")
        : string.Join(' ', text.Replace('–', '-').Replace('—', '-').Replace('−', '-').Split((char[]?)null,
            StringSplitOptions.RemoveEmptyEntries));

    private static double Number(Match match, string group) => double.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    private static int Whole(Match match, string group) => (int)Number(match, group);

    private static int DiameterOf(Match match) => Whole(match, "diameter") is var diameter && BarSizes.Made.Contains(diameter)
        ? diameter
        : throw new FormatException($"No bar is made {diameter} mm in diameter. Use one of {string.Join(", ", BarSizes.Made)}.");

    private static double? SpacingOf(Match match)
    {
        if (!match.Groups["spacing"].Success)
        {
            return null;
        }

        var spacing = Number(match,
            "spacing") * match.Groups["unit"].Value.ToUpperInvariant() switch { "" or "MM" => 1, "CM" => 10, _ => 25.4 };
        return spacing >= 25
            ? Math.Round(spacing, 3)
            : throw new FormatException($"A spacing of {Numbers.Exact(spacing)} mm cannot be built. Give it in mm, or add its unit, as in @ 6 in.");
    }

    [GeneratedRegex("(?<![a-z])R(?![a-z])", Options)]
    private static partial Regex PlainBarSign();

    [GeneratedRegex($@"^(?<count>[0-9]{{1,3}})(?![0-9])\s?(?:nos?\.?)?\s?(?:-|x|×|of)?\s?{Diameter}$", Options)]
    private static partial Regex SetPattern();

    [GeneratedRegex(@"^(?<area>[0-9]{1,6}(?:\.[0-9]+)?)\s?(?:mm\^?2|mm²|sq\.?\s?mm)$", Options)]
    private static partial Regex AreaPattern();

    [GeneratedRegex($@"^{Diameter}\s?(?:{Spacing})?$", Options)]
    private static partial Regex SpacedPattern();

    [GeneratedRegex($@"^(?:{Legs}\s?-?\s?{Diameter}|{Diameter}(?:(?<![0-9])|(?![0-9]))\s?[-,]?\s?(?:{Legs})?)\s?(?:stirrups|links)?\s?(?:{Spacing})?$", Options)]
    private static partial Regex LeggedPattern();
}

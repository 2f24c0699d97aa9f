using System.Globalization;
using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>What the name of a case or combination suggests. Forces do not say what they are, so this only ever warns or sorts.</summary>
internal static partial class CaseNames
{
    /// <summary>Table 18's least factor at collapse is 1.2; its greatest in service is 1.</summary>
    public const double LeastDesignFactor = 1.15;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static bool IsCombination(string name) =>
        Sum().IsMatch(name) || Numbered().IsMatch(name) || Service().IsMatch(name) || IsEnvelope(name);

    public static bool IsEnvelope(string name) => name.Contains("env", StringComparison.OrdinalIgnoreCase);

    public static bool IsSeismic(string name) => Earthquake().IsMatch(name);

    /// <summary>Null where the name does not tell, as DCon1 does not.</summary>
    public static bool? IsFactored(string name) =>
        Factor().Matches(name)
            .Any(match => double.Parse(match.Value.Replace(',', '.'), CultureInfo.InvariantCulture) is >= LeastDesignFactor and <= 3) ? true
        : Service().IsMatch(name) ? false
        : Ultimate().IsMatch(name) ? true
        : Sum().IsMatch(name) ? false
        : null;

    /// <summary>Whether the name spells out its loads, as 1.5(DL+LL) does.</summary>
    public static bool ListsLoads(string name) => Sum().IsMatch(name);

    [GeneratedRegex(@"(?<![A-Za-z])(?:D|DL|Dead|SW)(?![A-Za-z]).*[-+±]|[-+±].*(?<![A-Za-z])(?:D|DL|Dead|SW)(?![A-Za-z])|^[0-9.]+[ *(]*(?:D|DL|Dead)\)?$", AnyCase)]
    private static partial Regex Sum();

    [GeneratedRegex("^(?:U?DCon|U?DStl|Comb|ULS|LC ?[0-9]|[01][.,][0-9].*[-+±])", AnyCase)]
    private static partial Regex Numbered();

    [GeneratedRegex("(?<![0-9.])[0-9][.,][0-9]+")]
    private static partial Regex Factor();

    [GeneratedRegex("(?<![A-Za-z])(?:SLS|SER|SERV|Service[a-z]*|Working|WSM|Unfact[a-z]*)(?![A-Za-z])", AnyCase)]
    private static partial Regex Service();

    [GeneratedRegex("(?<![A-Za-z])(?:ULS|Ult[a-z]*|Factored|U?DCon[a-z]?)(?![A-Za-z])", AnyCase)]
    private static partial Regex Ultimate();

    [GeneratedRegex(@"spec|seis|quake|sism|EQ[XYZ]|(?<![A-Za-z])(?:EQ[A-Za-z]{0,4}|(?:E[LS]|E|RSA?|SL?)[-_ ]?[PN]?[XYZ][PN]?|EL|E|RSA?|TH[XY])(?![A-Za-z])|[0-9]\.[0-9]+ ?[XY](?![A-Za-z])", AnyCase)]
    private static partial Regex Earthquake();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace Sariya;

/// <summary>Bars that run together. An end without a position runs to the end of the beam and is anchored there.</summary>
/// <param name="Layer">Of its outermost bars, counting from 0 at the face.</param>
/// <param name="IsBentUp">If so, the positions are where the bars leave the bottom.</param>
internal sealed record RunOfBars(Bars Bars, double? From = null, double? To = null, int Layer = 0, bool IsBentUp = false)
{
    public bool IsThrough => From is null && To is null;

    public override string ToString() => Bars
        + (Layer > 0 ? $" in layer {Layer + 1}" : "")
        + (From is { } from ? $" {(IsBentUp ? "bent up at" : "from")} {Positions.Write(from)}" : "")
        + (To is { } to ? $" {(IsBentUp ? "and" : "to")} {Positions.Write(to)}" : "");
}

/// <summary>
/// The bars along one face of a beam: <c>2-16; 1-16 from 0.9 to 4.1; 2-12 in layer 2 to 1.5; 1-20 bent up at 6 and 9</c>.
/// Positions are in metres, and bars without any run the whole length.
/// </summary>
[Notation("2-16; 1-16 from 0.9 to 4.1")]
public sealed partial record BarRuns
{
    private const int MostRuns = 200;

    internal BarRuns(params IReadOnlyList<RunOfBars> runs) => Runs = runs;

    internal IReadOnlyList<RunOfBars> Runs { get; }

    /// <exception cref="FormatException">The text does not describe bars with their extents.</exception>
    public static BarRuns Parse(string text) => Positions.Split(text) is { Length: > 0 and <= MostRuns } parts
        ? new BarRuns([.. parts.Select(ReadRun)])
        : throw new FormatException($"Give from 1 to {MostRuns} runs of bars, such as 2-16; 1-16 from 0.9 to 4.1.");

    public bool Equals(BarRuns? other) => other is not null && Runs.SequenceEqual(other.Runs);

    public override int GetHashCode() => Runs.Count;

    public override string ToString() => string.Join("; ", Runs);

    private static RunOfBars ReadRun(string text)
    {
        var match = Run().Match(text);
        var (from, to) = (Positions.Read(match.Groups["from"]), Positions.Read(match.Groups["to"]));
        var layer = match.Groups["layer"].Success ? int.Parse(match.Groups["layer"].ValueSpan, CultureInfo.InvariantCulture) - 1 : 0;
        var bars = match.Groups["bars"].Value;
        if (Keyword().IsMatch(bars))
        {
            throw new FormatException($"\"{text}\" does not say where the bars run. "
                + $"Write 2-16 from 0.9 to 4.1, 2-16 in layer 2 to 1.5, or 1-20 bent up at 1 and 4.");
        }

        var run = new RunOfBars(Bars.Parse(bars), from, to, layer, match.Groups["bent"].Success);
        return run.Bars.IsAreaOnly
            ? throw new FormatException("A whole beam's bars are developed and cut by their size. Give counts and diameters, such as 3-20.")
            : from >= to ? throw new FormatException($"\"{text}\" must end to the right of where it starts.")
            : run;
    }

    [GeneratedRegex($@"^(?<bars>.*?)(?: (?:in )?layer (?<layer>[1-4]))?(?:(?<bent> bent[ -]up at) (?<from>{Positions.Pattern}) and (?<to>{Positions.Pattern})"
        + $"|(?: from (?<from>{Positions.Pattern}))?(?: to (?<to>{Positions.Pattern}))?)$", Positions.Options)]
    private static partial Regex Run();

    [GeneratedRegex(@"\b(?:from|to|layer|bent)\b", Positions.Options)]
    private static partial Regex Keyword();
}

/// <summary>Positions along a beam as its notations write them: in metres, unless followed by mm.</summary>
internal static class Positions
{
    public const string Pattern = @"-?[0-9]{1,6}(?:\.[0-9]{1,6})?(?: ?mm?)?";
    public const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The parts between semicolons, each with single spaces.</summary>
    public static string[] Split(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public static double? Read(Group group) => group.Success
        ? Math.Round(double.Parse(group.ValueSpan.TrimEnd(" mM"), CultureInfo.InvariantCulture)
            * (group.ValueSpan.EndsWith("mm", StringComparison.OrdinalIgnoreCase) ? 1 : Units.Metre), 3)
        : null;

    public static string Write(double position) => Numbers.Exact(position / Units.Metre);

    /// <summary>For a reader: to the centimetre.</summary>
    public static string Describe(double position) =>
        string.Create(CultureInfo.InvariantCulture, $"{Math.Round(position / Units.Metre, 2) + 0:F2} m");
}

using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>A unit that someone wrote: its size, in N, mm, degrees and hours, and its dimension.</summary>
internal readonly partial record struct Measure(double Size, int Force = 0, int Length = 0, int Angle = 0, int Time = 0, int Share = 0)
{
    private const double KilogramForce = 9.80665;
    private const double PoundForce = 4.4482216152605;
    private const double Inch = 25.4;
    private const double Foot = 304.8;

    public bool IsLike(Measure other) => this with { Size = other.Size } == other;

    /// <summary>Reads a unit in any letter case, such as kN-m, Nmm, t/m2 or kg/sq.cm. Null if it is not one.</summary>
    public static Measure? Parse(string text)
    {
        var spelling = Noise().Replace(text.ToLowerInvariant(), "").Replace('²', '2').Replace('³', '3').Replace('⁴', '4');
        if (Named(spelling) is { } named)
        {
            return named;
        }

        var match = Compound().Match(spelling);
        if (spelling.Length == 0 || !match.Success)
        {
            return null;
        }

        var measure = match.Groups["force"].Success ? new Measure(ForceOf(match.Groups["force"].Value), Force: 1) : new Measure(1);
        measure = match.Groups["times"].Captures.Aggregate(measure, (product, length) => product.By(length.Value, +1));
        return match.Groups["per"].Captures.Aggregate(measure, (product, length) => product.By(length.Value, -1));
    }

    private Measure By(string length, int sign)
    {
        var (name, power) = length switch
        {
            ['s', 'q', .. var rest] => (rest, 2),
            ['c', 'u', .. var rest] => (rest, 3),
            [.. var rest, >= '2' and <= '4' and var digit] => (rest, digit - '0'),
            _ => (length, 1),
        };
        var size = name switch
        {
            "mm" or ['m', 'i', ..] => 1,
            ['c', ..] => 10,
            ['m', ..] => Units.Metre,
            ['i', ..] => Inch,
            _ => Foot,
        };
        return this with { Size = Size * Math.Pow(size, sign * power), Length = Length + sign * power };
    }

    /// <summary>A ton is the metric tonne, as it is on Indian sites.</summary>
    private static double ForceOf(string name) => name switch
    {
        "n" => 1,
        "kn" => 1e3,
        "mn" => 1e6,
        "kg" or "kgf" => KilogramForce,
        ['l', 'b', ..] => PoundForce,
        ['k', 'i', 'p', ..] => 1e3 * PoundForce,
        _ => 1e3 * KilogramForce,
    };

    private static Measure? Named(string name) => name switch
    {
        "\"" or "''" or "”" or "″" => new(Inch, Length: 1),
        "'" or "’" or "′" => new(Foot, Length: 1),
        "pa" => Stress(1e-6),
        "kpa" => Stress(1e-3),
        "mpa" => Stress(1),
        "gpa" => Stress(1e3),
        "psi" => Stress(PoundForce / (Inch * Inch)),
        "ksi" => Stress(1e3 * PoundForce / (Inch * Inch)),
        "psf" => Stress(PoundForce / (Foot * Foot)),
        "ksf" => Stress(1e3 * PoundForce / (Foot * Foot)),
        "°" or "deg" or "degree" or "degrees" => new(1, Angle: 1),
        "rad" => new(1 / Units.Degree, Angle: 1),
        "min" or "mins" or "minutes" => new(1 / 60.0, Time: 1),
        "h" or "hr" or "hrs" or "hour" or "hours" => new(1, Time: 1),
        "day" or "days" => new(24, Time: 1),
        "%" or "percent" => new(1, Share: 1),
        "1/mm" => new(1, Length: -1),
        _ => null,
    };

    private static Measure Stress(double size) => new(size, Force: 1, Length: -2);

    [GeneratedRegex(@"[\s.·⋅*×^-]")]
    private static partial Regex Noise();

    private const string OneLength = "(?:sq|cu)?(?:mm|cm|m|(?:milli|centi)?met(?:re|er)s?|mtrs?|in|inch|inches|ft|foot|feet)[234]?";

    private const string OneForce = "n|kn|mn|kgf?|t|tf|mt|tonf|tons?|tonnes?|lb[fs]?|kips?";

    [GeneratedRegex($"^(?<force>{OneForce})?(?<times>{OneLength})?(?:(?<!^)(?:/|per)(?<per>{OneLength})){{0,2}}$")]
    private static partial Regex Compound();
}

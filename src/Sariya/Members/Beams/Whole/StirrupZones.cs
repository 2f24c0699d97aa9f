using System.Text.RegularExpressions;

namespace Sariya;

/// <summary>Stirrups from the end of the previous zone to a position; in the last zone, to infinity.</summary>
internal readonly record struct StirrupZone(Stirrups Stirrups, double To = double.PositiveInfinity);

/// <summary>
/// The stirrups along a beam, in zones from the left: <c>2L-8 @ 125 to 1.2; @ 250 to 4.8; @ 125</c>. Positions are in metres,
/// and the last zone runs to the end. <c>2L-8</c> alone has the zones designed.
/// </summary>
[Notation("2L-8 @ 125 to 1.2; @ 250 to 4.8; @ 125")]
public sealed partial record StirrupZones
{
    private const int MostZones = 300;

    private readonly StirrupZone[] zones;

    internal StirrupZones(params StirrupZone[] zones) => this.zones = zones;

    internal IReadOnlyList<StirrupZone> Zones => zones;

    internal int LargestDiameter => zones.Max(zone => zone.Stirrups.Diameter);

    /// <exception cref="FormatException">The text does not describe stirrups in zones.</exception>
    public static StirrupZones Parse(string text)
    {
        List<StirrupZone> zones = [];
        foreach (var match in Positions.Split(text).Select(part => Zone().Match(part)))
        {
            var written = match.Groups["stirrups"].Value;
            var stirrups = Stirrups.Parse(written.StartsWith('@') && zones.Count > 0 ? $"{SizeOf(zones[^1].Stirrups)} {written}" : written);
            var to = Positions.Read(match.Groups["to"]) ?? double.PositiveInfinity;
            zones.Add(to > (zones.Count == 0 ? 0 : zones[^1].To)
                ? new StirrupZone(stirrups, to)
                : throw new FormatException("Each zone of stirrups must end to the right of the one before. Write 2L-8 @ 125 to 1.2; "
                    + "@ 250 to 4.8; @ 125."));
        }

        return zones.Count is 0 or > MostZones || double.IsFinite(zones[^1].To)
            ? throw new FormatException("The last zone of stirrups runs to the end of the beam, so it has no \"to\". "
                + "Write 2L-8 @ 125 to 1.2; @ 250.")
            : zones.Count > 1 && zones.Exists(zone => zone.Stirrups.Spacing is null)
                ? throw new FormatException("Give a spacing for each zone of stirrups.")
            : new StirrupZones([.. zones]);
    }

    public bool Equals(StirrupZones? other) => other is not null && zones.SequenceEqual(other.zones);

    public override int GetHashCode() => zones.Length;

    public override string ToString() => string.Join("; ", zones.Select((zone, i) =>
        (i > 0 && SizeOf(zone.Stirrups) == SizeOf(zones[i - 1].Stirrups)
            ? $"@ {Numbers.Exact(zone.Stirrups.Spacing!.Value)}"
            : $"{zone.Stirrups}")
        + (double.IsFinite(zone.To) ? $" to {Positions.Write(zone.To)}" : "")));

    internal Stirrups At(double x)
    {
        var i = 0;
        while (x > zones[i].To)
        {
            i++;
        }

        return zones[i].Stirrups;
    }

    /// <summary>The zones that lie between two positions, cut to them.</summary>
    internal IEnumerable<(Stirrups Stirrups, double From, double To)> Between(double from, double to)
    {
        foreach (var zone in zones)
        {
            if (zone.To > from && from < to)
            {
                yield return (zone.Stirrups, from, Math.Min(to, zone.To));
                from = zone.To;
            }
        }
    }

    private static Stirrups SizeOf(Stirrups stirrups) => new(stirrups.Legs, stirrups.Diameter, null);

    [GeneratedRegex($"^(?<stirrups>.*?)(?: to (?<to>{Positions.Pattern}))?$", Positions.Options)]
    private static partial Regex Zone();
}

using System.Runtime.InteropServices;

namespace Sariya;

/// <summary>All the rows of one case at one station. Repeats are the two sides of a load, or the bounds of an envelope.</summary>
internal readonly record struct ForceKnot(double X, Extremes Moment, Extremes Shear, double Torsion, Extremes Axial);

/// <summary>Given forces, sorted into their cases, each from left to right.</summary>
internal sealed class ForceCases
{
    /// <summary>Stations closer than this, in mm, are one.</summary>
    private const double SameStation = 0.5;

    /// <summary>The furthest, in mm, that a case is carried beyond its stations.</summary>
    private const double LongestReach = 300;

    private readonly double length;

    public ForceCases(IReadOnlyList<DesignForce> rows, double length)
    {
        this.length = length;
        Dictionary<string, List<ForceKnot>> byName = [];
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            (CollectionsMarshal.GetValueRefOrAddDefault(byName, row.Case ?? "", out _) ??= []).Add(
                new ForceKnot(row.At, new(row.Moment, row.Moment), new(row.Shear, row.Shear), Math.Abs(row.Torsion), new(row.Axial, row.Axial)));
        }

        JoinEnvelopes(byName);
        All = [.. byName.Select(pair => (pair.Key.Length > 0 ? pair.Key : null, Merged(pair.Value)))];
        Array.Sort(All, (a, b) => string.CompareOrdinal(a.Name, b.Name));
        Ends = new GivenEnds(All, length);
    }

    public (string? Name, ForceKnot[] Knots)[] All { get; }

    public GivenEnds Ends { get; }

    /// <summary>Stations that stop short of an end are taken to stop at the face of its support.</summary>
    public double[] SupportWidths(Support[] ends)
    {
        return [Width(ends[0], All.Min(given => given.Knots[0].X)), Width(ends[1], length - All.Max(given => given.Knots[^1].X))];

        double Width(Support end, double offset) =>
            end != Support.Free && offset > 25 && offset <= Math.Min(Units.Metre, 0.3 * length) ? 2 * offset : 0;
    }

    /// <summary>Refuses cases that leave part of the span without forces.</summary>
    public bool Cover(Working working, BeamSpan span)
    {
        foreach (var (name, knots) in All)
        {
            if (knots.Length < 2 || Math.Max(knots[0].X - span.From, span.To - knots[^1].X) > LongestReach)
            {
                working.Refuse("forces", $"The forces{(name is null ? "" : $" of {name}")} run from {Positions.Describe(knots[0].X)} to "
                    + $"{Positions.Describe(knots[^1].X)}, "
                    + $"but the beam needs them from {Positions.Describe(span.From)} to {Positions.Describe(span.To)}. "
                        + $"Give the missing stations, or support_widths.");
                return false;
            }
        }

        return true;
    }

    /// <summary>+1 if the shear is the slope of the moment, −1 if it is its opposite, and 0 if the rows do not show which.</summary>
    public int ShearSign()
    {
        var (agreement, evidence) = (0.0, 0.0);
        foreach (var (_, knots) in All)
        {
            for (var i = 1; i < knots.Length; i++)
            {
                var (a, b) = (knots[i - 1], knots[i]);
                var product = (Middle(a.Shear) + Middle(b.Shear)) / 2 * (Middle(b.Moment) - Middle(a.Moment));
                agreement += product;
                evidence += Math.Abs(product) + 1e-3 * (b.X - a.X) * Math.Pow(Math.Max(a.Shear.Magnitude, b.Shear.Magnitude), 2);
            }
        }

        // A lone stretch with a point load in it can agree with the wrong sign, so two stations are never trusted.
        return Math.Abs(agreement) > 0.8 * evidence && Array.Exists(All, given => given.Knots.Length > 2) ? Math.Sign(agreement) : 0;

        static double Middle(Extremes range) => (range.Least + range.Greatest) / 2;
    }

    /// <summary>"ENV Max" and "ENV Min" are the bounds of one envelope: neither's shear goes with its own moment.</summary>
    private static void JoinEnvelopes(Dictionary<string, List<ForceKnot>> byName)
    {
        foreach (var name in byName.Keys.Where(name => name.EndsWith("Max", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            if (byName.Keys.FirstOrDefault(other => other.Equals(name[..^3] + "Min", StringComparison.OrdinalIgnoreCase)) is { } twin)
            {
                byName[name].AddRange(byName[twin]);
                byName.Remove(twin);
                byName.Remove(name, out var both);
                (CollectionsMarshal.GetValueRefOrAddDefault(byName, $"{name}/{twin[^3..]}", out _) ??= []).AddRange(both!);
            }
        }
    }

    private static ForceKnot[] Merged(List<ForceKnot> rows)
    {
        rows.Sort((a, b) => a.X.CompareTo(b.X));
        var last = 0;
        for (var i = 1; i < rows.Count; i++)
        {
            var (kept, next) = (rows[last], rows[i]);
            if (next.X - kept.X < SameStation)
            {
                rows[last] = new ForceKnot(kept.X, kept.Moment.Covering(next.Moment), kept.Shear.Covering(next.Shear),
                    Math.Max(kept.Torsion, next.Torsion), kept.Axial.Covering(next.Axial));
            }
            else
            {
                rows[++last] = next;
            }
        }

        return [.. CollectionsMarshal.AsSpan(rows)[..(last + 1)]];
    }
}

namespace Sariya.Files;

/// <summary>Gives a column a load case for each way in which its frame's rows can be worst.</summary>
internal static class ColumnLoads
{
    public const string LengthAssumed = "The unsupported length is taken between the export's end stations, "
        + "as if beams hold the column both ways at each floor. Where they do not, set unsupported_length.";

    private const string RestraintAssumed = "No effective length is given, so it is taken as the unsupported length, "
        + "which holds only if the storey cannot sway; a slender column has its additional moments added as if unbraced. "
        + "Set effective_length_x, effective_length_y and bracing.";

    /// <summary>The least unsupported length that a column may have, in mm. A stub within the depth of its beams has none.</summary>
    private const double Shortest = 200;

    /// <summary>Forgives the rounding of a table, in N mm and as a share.</summary>
    private const double MomentNoise = 0.01 * Units.KiloNewtonMetre;
    private const double Noise = 1e-4;

    /// <summary>The share of the end moments by which a moment between them may leave their line, as P-delta makes it do.</summary>
    private const double Bow = 0.02;

    public static double UnsupportedLengthOf(FrameDraft draft) =>
        draft.Loading.Last - draft.Loading.First is >= Shortest and var clear ? clear : Math.Max(Shortest, draft.Length ?? 0);

    public static Column Load(Column column, FrameDraft draft)
    {
        var (first, last) = (draft.Loading.First, draft.Loading.Last);
        var longestOffset = Math.Max(1.2 * Units.Metre, 0.45 * draft.Length ?? 0);
        if (draft.Loading.Gap is null && (last == first || (draft.Length ?? last) - (last - first) > longestOffset))
        {
            draft.Refuse("load_cases", $"Its forces run from {Unit.Metre.Format(first)} to {Unit.Metre.Format(last)}, "
                + "and a column needs them at both ends. Export every station.");
        }

        if (IsUnrestrained(column, isX: true) || IsUnrestrained(column, isX: false))
        {
            draft.Warnings.Add(RestraintAssumed);
        }

        List<ColumnLoad> loads = [];
        draft.Loading.Cases.ForEach(each => AddCases(each, loads));
        var height = draft.Length >= column.UnsupportedLength ? draft.Length : null;
        return column with { LoadCases = loads.ToArray(), Height = column.Height ?? height };
    }

    private static bool IsUnrestrained(Column column, bool isX) => Restraint.Of(column, isX) is { EffectiveLength: null, Ends: null, Ratios: [] };

    private static void AddCases(CaseRows given, List<ColumnLoad> loads)
    {
        var stations = FrameLoading.ByStation(given.Rows);
        var (bottom, top, whole) = (ForceRange.Of(stations[0]), ForceRange.Of(stations[^1]), ForceRange.Of(given.Rows).Magnitude);
        Add(loads, given.Case.Name, bottom, top, whole);

        // Loads along a column, or on the joints of a meshed one, can make a station between the ends the worst.
        var (from, to) = (given.Rows[0].Station, given.Rows[^1].Station);
        for (var i = 1; i < stations.Count - 1; i++)
        {
            var (station, range) = (stations[i][0].Station, ForceRange.Of(stations[i]));
            if (Exceeds(range, bottom, top, (station - from) / (to - from)))
            {
                Add(loads, $"{given.Case.Name} at {Unit.Metre.Format(station)}", range, range, whole);
            }
        }
    }

    /// <summary>Whether a station's forces are beyond those on the straight line between the ends.</summary>
    private static bool Exceeds(in ForceRange range, in ForceRange bottom, in ForceRange top, double share)
    {
        var (size, line) = (range.Magnitude, (1 + Noise) * ((1 - share) * bottom.Magnitude + share * top.Magnitude));
        var (slack, signed) = (Noise * line.Axial + 1, (1 - share) * bottom.Greatest + share * top.Greatest);

        // In double curvature the line passes through zero, and 39.7.1 counts on that in a braced slender column.
        var (limit2, limit3) = AreConcurrent(bottom, top)
            ? (Math.Min(line.M2, Math.Abs(signed.M2) + Bow * line.M2), Math.Min(line.M3, Math.Abs(signed.M3) + Bow * line.M3))
            : (line.M2, line.M3);
        return size.M2 > limit2 + MomentNoise || size.M3 > limit3 + MomentNoise
            || range.Greatest.Axial > Math.Max(bottom.Greatest.Axial, top.Greatest.Axial) + slack
            || range.Least.Axial < Math.Min(bottom.Least.Axial, top.Least.Axial) - slack;
    }

    private static bool AreConcurrent(in ForceRange bottom, in ForceRange top) => bottom.Least == bottom.Greatest && top.Least == top.Greatest;

    /// <summary>
    /// The forces of Max and Min rows may come in any mixture. A section is symmetric, so at either extreme of axial load the worst mixture
    /// has the larger size of each moment, in single curvature: two cases stand for them all.
    /// </summary>
    private static void Add(List<ColumnLoad> loads, string name, in ForceRange bottom, in ForceRange top, in FrameForces whole)
    {
        var (below, above) = AreConcurrent(bottom, top) ? (bottom.Greatest, top.Greatest) : (bottom.Magnitude, top.Magnitude);
        var load = new ColumnLoad
        {
            Name = name,
            Axial = top.Greatest.Axial,
            BottomAxial = bottom.Greatest.Axial,
            MomentX = above.M3,
            MomentY = above.M2,
            BottomMomentX = below.M3,
            BottomMomentY = below.M2,
            ShearX = whole.V3,
            ShearY = whole.V2,
            Torsion = whole.Torsion,
        };
        var isOneLoad = bottom.Least.Axial == bottom.Greatest.Axial && top.Least.Axial == top.Greatest.Axial;
        loads.AddRange(isOneLoad ? [load]
            : [load with { Name = $"{name} with most P" },
                load with { Name = $"{name} with least P", Axial = top.Least.Axial, BottomAxial = bottom.Least.Axial }]);
    }
}

namespace Sariya;

/// <summary>A length of one face over which its bars do not change.</summary>
internal readonly record struct BarStretch(double From, double To, Bars? Bars);

/// <summary>Where a beam's bars really lie, and how much of them can be counted at each section.</summary>
internal sealed class BarLayout
{
    private readonly BeamModel model;
    private readonly Cage cage;
    private readonly BarPiece[][] pieces = new BarPiece[2][];
    private readonly BarStretch[][] stretches = new BarStretch[2][];

    private BarLayout(BeamModel model, BarRuns? bottom, BarRuns? top, double link)
    {
        (this.model, Link, cage) = (model, link, model.Line.CageAt(0, link));
        Lay(Face.Top, top, ceiling: 0);

        var ceiling = cage.Inset;
        foreach (var piece in On(Face.Top))
        {
            ceiling = Math.Max(ceiling, piece.Inset + piece.Set.Diameter / 2.0 + cage.Spacer(piece.Set.Diameter));
        }

        Lay(Face.Bottom, bottom, ceiling);
        All = [.. On(Face.Bottom), .. On(Face.Top)];
    }

    /// <summary>The diameter of the largest stirrup, on which the bars rest.</summary>
    public double Link { get; }

    public BarPiece[] All { get; }

    public static BarLayout Of(BeamModel model, Beam beam) =>
        new(model, beam.BottomBars, beam.TopBars, beam.Stirrups?.LargestDiameter ?? SectionLayout.AssumedLink);

    public BarPiece[] On(Face face) => pieces[(int)face];

    public BarStretch[] StretchesOn(Face face) => stretches[(int)face];

    public Bars? BarsAt(Face face, double x)
    {
        var (all, i) = (stretches[(int)face], 0);
        while (x > all[i].To)
        {
            i++;
        }

        return all[i].Bars;
    }

    public FaceSteel SteelAt(Face face, double x)
    {
        var (continuing, tension, compression, moment) = (0.0, 0.0, 0.0, 0.0);
        foreach (var piece in On(face))
        {
            if (!piece.IsAt(x))
            {
                continue;
            }

            // Only the projected length of a bar anchors it in compression (26.2.2.2).
            compression += piece.Area * Math.Clamp(Math.Min(x - piece.Start.At, piece.End.At - x) / piece.CompressionDevelopment, 0, 1);
            if (x - piece.From >= piece.Start.Idle && piece.To - x >= piece.End.Idle)
            {
                var developed = piece.Area * Math.Min(1, Math.Min(piece.Beyond(x, Side.Left), piece.Beyond(x, Side.Right)) / piece.Development);
                (continuing, tension, moment) = (continuing + piece.Area, tension + developed, moment + developed * piece.Inset);
            }
        }

        var bars = BarsAt(face, x);
        return new FaceSteel(bars, continuing, tension, compression, tension > 0 ? moment / tension : cage.Centroid(bars));
    }

    private void Lay(Face face, BarRuns? runs, double ceiling)
    {
        List<(RunOfBars Run, int Layer, BarSet Set)> sets = [];
        foreach (var run in runs?.Runs ?? [])
        {
            for (var i = 0; i < run.Bars.Layers.Count; i++)
            {
                for (var j = 0; j < run.Bars.Layers[i].Sets.Count; j++)
                {
                    sets.Add((run, run.Layer + i, run.Bars.Layers[i].Sets[j]));
                }
            }
        }

        var laid = pieces[(int)face] = new BarPiece[sets.Count];
        for (var i = 0; i < laid.Length; i++)
        {
            var (run, layer, set) = sets[i];
            var anchor = new BarAnchor(model, face, set.Diameter, layer, Seat(sets, run, layer, set.Diameter) + set.Diameter / 2.0);
            laid[i] = new BarPiece(face, layer, set, anchor.Inset, End(Side.Left, run.From), End(Side.Right, run.To),
                anchor.Development, Bond.DevelopmentLength(model.Basis, set.Diameter, inCompression: true));

            BarEnd End(Side side, double? at) =>
                at is not { } x ? anchor.AtEnd(side) : run.IsBentUp ? anchor.BentUp(side, x, ceiling) : anchor.Cut(side, x);
        }

        stretches[(int)face] = Stretches(laid);
    }

    /// <summary>A layer clears the largest bars that pass under any part of it, by a spacer.</summary>
    private double Seat(List<(RunOfBars Run, int Layer, BarSet Set)> sets, RunOfBars run, int layer, int diameter)
    {
        var seat = cage.Inset;
        for (var under = 0; under < layer; under++)
        {
            var largest = 0;
            foreach (var other in sets)
            {
                var isUnder = other.Layer == under && !(other.Run.To < run.From) && !(other.Run.From > run.To);
                largest = isUnder ? Math.Max(largest, other.Set.Diameter) : largest;
            }

            seat += (largest > 0 ? largest : diameter) + cage.Spacer(Math.Max(largest, diameter));
        }

        return seat;
    }

    private static BarStretch[] Stretches(BarPiece[] laid)
    {
        List<double> edges = [double.PositiveInfinity];
        foreach (var piece in laid)
        {
            edges.AddRange(piece.From, piece.To);
        }

        edges.Sort();
        List<BarStretch> found = [];
        var from = double.NegativeInfinity;
        foreach (var to in edges)
        {
            if (to > from)
            {
                found.Add(new BarStretch(from, to, Between(laid, from, to)));
                from = to;
            }
        }

        return [.. found];
    }

    private static Bars? Between(BarPiece[] laid, double from, double to)
    {
        List<BarLayer> layers = [];
        List<BarSet> sets = [];
        for (int layer = 0, seen = 0; seen < laid.Length; layer++, sets.Clear())
        {
            foreach (var piece in laid)
            {
                seen += piece.Layer == layer ? 1 : 0;
                if (piece.Layer == layer && piece.From <= from && piece.To >= to)
                {
                    Add(sets, piece.Set);
                }
            }

            if (sets.Count > 0)
            {
                layers.Add(new BarLayer([.. sets]));
            }
        }

        return layers.Count == 0 ? null : new Bars([.. layers]);
    }

    private static void Add(List<BarSet> sets, BarSet set)
    {
        var same = sets.FindIndex(other => other.Diameter == set.Diameter);
        if (same < 0)
        {
            sets.Add(set);
        }
        else
        {
            sets[same] = set with { Count = set.Count + sets[same].Count };
        }
    }
}

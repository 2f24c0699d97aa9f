namespace Sariya;

internal readonly record struct GridPoint(int Span, double X, SectionMoments Moments);

/// <summary>A point beyond which a face is never in tension from bending.</summary>
/// <param name="Tension">The side on which it is.</param>
internal readonly record struct Inflection(int Span, double X, Face Face, Side Tension);

/// <summary>The sections that the forces alone call for, from left to right. Bars and stirrups add their own.</summary>
internal sealed class DemandGrid
{
    /// <summary>A section "just beside" a point is this far from it, in mm.</summary>
    public const double Beside = 1e-3;

    private const int Divisions = 16;

    private readonly BeamDemand demand;
    private readonly double[] watersheds;

    public DemandGrid(BeamLine line, BeamDemand demand)
    {
        (this.demand, watersheds) = (demand, new double[line.Spans.Length]);
        Points = new List<GridPoint>(2 * Divisions * line.Spans.Length);
        for (var span = 0; span < line.Spans.Length; span++)
        {
            var first = Points.Count;
            Sample(span, line.Spans[span]);
            watersheds[span] = Watershed(first);
        }
    }

    public List<GridPoint> Points { get; }

    public List<Inflection> Inflections { get; } = [];

    /// <summary>The part of a face that one peak of moment governs: a span at the bottom, and a support at the top.</summary>
    public int RegionOf(Face face, int span, double x) => face == Face.Top && x > watersheds[span] ? span + 1 : span;

    private void Sample(int span, BeamSpan extent)
    {
        var (from, to) = (extent.From + Beside, extent.To - Beside);
        List<double> places = [.. demand.Peaks(span), extent.LeftFace + Beside, extent.RightFace - Beside];
        for (var i = 0; i <= Divisions; i++)
        {
            places.Add(i == Divisions ? to : from + (to - from) * i / Divisions);
        }

        foreach (var jump in demand.Jumps(span))
        {
            places.AddRange(jump - Beside, jump + Beside);
        }

        places.Sort();
        GridPoint? last = null;
        foreach (var x in places)
        {
            if (x >= from && x <= to && !(x < last?.X + Beside / 2))
            {
                var next = PointAt(span, x);
                AddInflections(last ?? next, next);
                Points.Add(next);
                last = next;
            }
        }
    }

    private GridPoint PointAt(int span, double x) => new(span, x, demand.MomentsAt(span, x));

    private void AddInflections(in GridPoint before, in GridPoint after)
    {
        var first = Points.Count;
        foreach (var face in (ReadOnlySpan<Face>)[Face.Bottom, Face.Top])
        {
            var isRising = Bending(after.Moments, face) > 0;
            if (isRising == Bending(before.Moments, face) > 0)
            {
                continue;
            }

            var x = Roots.Find((demand, after.Span, face, Sign: isRising ? 1 : -1),
                static (given, at) => given.Sign * Bending(given.demand.MomentsAt(given.Span, at), given.face), before.X, after.X);
            Inflections.Add(new Inflection(after.Span, x, face, isRising ? Side.Right : Side.Left));
            Points.AddRange(PointAt(after.Span, Math.Max(before.X, x - Beside)), PointAt(after.Span, Math.Min(after.X, x + Beside)));
        }

        if (Points.Count - first > 2)
        {
            Points.Sort(first, Points.Count - first, Comparer<GridPoint>.Create((a, b) => a.X.CompareTo(b.X)));
        }
    }

    /// <summary>Where the hogging moment is least, which parts the regions of two supports.</summary>
    private double Watershed(int first)
    {
        var lowest = first;
        for (var i = first; i < Points.Count; i++)
        {
            lowest = Points[i].Moments.Hogging.Equivalent < Points[lowest].Moments.Hogging.Equivalent ? i : lowest;
        }

        return lowest == first ? double.NegativeInfinity : Points[lowest].X;
    }

    private static double Bending(in SectionMoments moments, Face face) =>
        (face == Face.Bottom ? moments.Range.Greatest : -moments.Range.Least) - FaceMoment.Noise;
}

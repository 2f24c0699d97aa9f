namespace Sariya;

/// <summary>A value under dead and live load, and under the load that stays.</summary>
internal readonly record struct ServicePair(double Total, double Permanent);

/// <summary>A beam under service loads. Dead and live load share one factor, so this is the elastic design envelope divided by it.</summary>
/// <param name="sustained">The share of the live load that stays.</param>
internal sealed class ServiceDemand(PatternEnvelope elastic, double factor, double sustained)
{
    private const int Divisions = 6;

    private readonly ServicePair?[] deflections = new ServicePair?[elastic.Live.Length];

    /// <summary>The moment that puts a face in tension.</summary>
    public ServicePair Moment(Face face, int span, double x) => face == Face.Bottom
        ? Pair(elastic.Moment(span, x).Greatest, elastic.Dead.Moment(span, x))
        : Pair(-elastic.Moment(span, x).Least, -elastic.Dead.Moment(span, x));

    /// <summary>Downwards, multiplied by EI.</summary>
    public double DeflectionAt(int span, double x) => elastic.Deflection(span, x).Greatest / factor;

    /// <summary>Downwards under dead load alone, multiplied by EI.</summary>
    public double DeadDeflectionAt(int span, double x) => elastic.Dead.Deflection(span, x) / factor;

    /// <summary>The greatest downward deflection of a span, multiplied by EI.</summary>
    public ServicePair Deflection(int span) => deflections[span] ??= FindDeflection(span);

    private ServicePair FindDeflection(int span)
    {
        var frame = elastic.Dead.Beam;
        if (!frame.IsCantilever(span))
        {
            var x = Lowest(span, frame.Spans[span] / Divisions);
            return Pair(elastic.Deflection(span, x).Greatest, elastic.Dead.Deflection(span, x));
        }

        // The back span may lift the tip, but by an amount that its cracking makes uncertain. That help is not counted.
        var tip = frame.Supports[span] == Support.Free ? 0 : frame.Spans[span];
        var (own, dead) = (elastic.Live[span].OwnDeflection(span, tip), elastic.Dead.OwnDeflection(span, tip));
        var (found, held) = (Pair(elastic.Deflection(span, tip).Greatest, elastic.Dead.Deflection(span, tip)), Pair(dead + own, dead));
        return new ServicePair(Math.Max(found.Total, held.Total), Math.Max(found.Permanent, held.Permanent));
    }

    /// <summary>The sums of a span's support moments and of its fixed-end moments, with live load on it alone (Table 25).</summary>
    public (double Found, double Fixed) EndMoments(int span)
    {
        var (dead, live, frame) = (elastic.Dead.Spans[span], elastic.Live[span].Spans[span], elastic.Dead.Beam);
        return (Sum(dead) + Sum(live), Sum(frame.HeldAtBothEnds(span, dead)) + Sum(frame.HeldAtBothEnds(span, live)));

        double Sum(LoadedSpan ends) => -(ends.LeftMoment + ends.RightMoment) / factor;
    }

    private ServicePair Pair(double total, double dead) =>
        new(Math.Max(0, total / factor), Math.Max(0, double.Lerp(dead, total, sustained) / factor));

    /// <summary>The vertex of the parabola through the lowest sample and its neighbours.</summary>
    private double Lowest(int span, double step)
    {
        Span<double> samples = stackalloc double[Divisions + 1];
        var lowest = 1;
        for (var i = 1; i < Divisions; i++)
        {
            samples[i] = DeflectionAt(span, i * step);
            lowest = samples[i] > samples[lowest] ? i : lowest;
        }

        var (before, after) = (samples[lowest - 1] - samples[lowest], samples[lowest + 1] - samples[lowest]);
        return step * (lowest + (before + after < 0 ? Math.Clamp((before - after) / (2 * (before + after)), -0.5, 0.5) : 0));
    }
}

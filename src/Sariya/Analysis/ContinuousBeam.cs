namespace Sariya;

/// <summary>
/// Elastic analysis of a beam on unyielding supports, by slope-deflection. Spans and supports count from 0 at the left;
/// loads and deflections are positive downwards, reactions upwards, and moments when sagging.
/// </summary>
internal sealed class ContinuousBeam
{
    /// <summary>Where the stiffness varies, each stretch between loads is integrated in this many parts.</summary>
    private const int PartsWhereVarying = 12;

    private readonly Func<int, double, double>? stiffness;

    /// <summary>For each span, the end moments that unit end rotations cause.</summary>
    private readonly (double Left, double Across, double Right)[] stiffnesses;

    /// <param name="supports">One more than the spans, and not a mechanism. Null means that all are simple.</param>
    /// <param name="stiffness">EI in a span at a distance from its left end. Null means 1 throughout, so that deflections come multiplied by EI.</param>
    public ContinuousBeam(IReadOnlyList<double> spans, IReadOnlyList<Support>? supports = null, Func<int, double, double>? stiffness = null)
    {
        (Spans, Supports, this.stiffness) = ([.. spans], supports is null ? new Support[spans.Count + 1] : [.. supports], stiffness);
        stiffnesses = new (double, double, double)[spans.Count];
        for (var i = 0; i < spans.Count; i++)
        {
            var length = spans[i];
            var left = Integrate(i, [], 0, length, length, static (l, x) => (1 - x / l) * (1 - x / l));
            var across = Integrate(i, [], 0, length, length, static (l, x) => (1 - x / l) * x / l);
            var right = Integrate(i, [], 0, length, length, static (l, x) => x * x / (l * l));
            var determinant = left * right - across * across;
            stiffnesses[i] = IsCantilever(i) ? default : (right / determinant, across / determinant, left / determinant);
        }
    }

    public double[] Spans { get; }

    public Support[] Supports { get; }

    /// <summary>Whether the supports leave the beam free to move. Only the two ends may be free.</summary>
    public static bool IsMechanism(IReadOnlyList<Support> supports) =>
        supports.Skip(1).SkipLast(1).Contains(Support.Free)
            || (!supports.Contains(Support.Fixed) && supports.Count(held => held == Support.Simple) < 2);

    public bool IsCantilever(int span) => Supports[span] == Support.Free || Supports[span + 1] == Support.Free;

    /// <summary>Whether something holds the beam from turning at a support. An overhang does not.</summary>
    public bool IsRestrained(int support) => Supports[support] == Support.Fixed
        || (support > 0 && support < Spans.Length && !IsCantilever(support - 1) && !IsCantilever(support));

    public SpanKind KindOf(int span) => IsCantilever(span) ? SpanKind.Cantilever
        : SpanKind.SimplySupported + (IsRestrained(span) ? 1 : 0) + (IsRestrained(span + 1) ? 1 : 0);

    /// <summary>The same load along every span.</summary>
    public SpanLoad[] Uniform(double intensity) => [.. Spans.Select((length, span) => SpanLoad.Uniform(span, length, intensity))];

    public BeamResponse Analyse(IReadOnlyList<SpanLoad> loads)
    {
        var spans = new LoadedSpan[Spans.Length];
        for (var i = 0; i < spans.Length; i++)
        {
            spans[i] = HeldAtBothEnds(i, LoadedSpan.Of(i, Spans[i], loads));
        }

        var rotations = Rotations(spans);
        for (var i = 0; i < spans.Length; i++)
        {
            var (k, left, right) = (stiffnesses[i], rotations[i], rotations[i + 1]);
            spans[i] = spans[i] with
            {
                LeftMoment = i == 0 && Supports[0] != Support.Fixed ? 0 : spans[i].LeftMoment + k.Left * left + k.Across * right,
                RightMoment = i == spans.Length - 1 && Supports[^1] != Support.Fixed
                    ? 0
                    : spans[i].RightMoment - k.Across * left - k.Right * right,
            };
        }

        return new BeamResponse(this, spans, rotations);
    }

    /// <summary>Dead load on every span, with live load on whichever spans do most harm (22.4.1). Factor the loads first.</summary>
    public PatternEnvelope Envelope(IReadOnlyList<SpanLoad> dead, IReadOnlyList<SpanLoad> live) => new(
        Analyse(dead), [.. Enumerable.Range(0, Spans.Length).Select(span => Analyse([.. live.Where(load => load.Span == span)]))]);

    /// <summary>The span with its fixed-end moments; a cantilever with the moment at its root.</summary>
    public LoadedSpan HeldAtBothEnds(int index, LoadedSpan span)
    {
        var free = span with { LeftMoment = 0, RightMoment = 0 };
        if (free.Loads.Length == 0)
        {
            return free;
        }

        if (IsCantilever(index))
        {
            return Supports[index] == Support.Free
                ? free with { RightMoment = -free.FreeReaction * free.Length }
                : free with { LeftMoment = (free.FreeReaction - free.Total) * free.Length };
        }

        var left = Integrate(index, free.Loads, 0, free.Length, free, static (s, x) => s.Moment(x) * (1 - x / s.Length));
        var right = Integrate(index, free.Loads, 0, free.Length, free, static (s, x) => s.Moment(x) * x / s.Length);
        var k = stiffnesses[index];
        return free with { LeftMoment = k.Across * right - k.Left * left, RightMoment = k.Across * left - k.Right * right };
    }

    /// <summary>∫ f / EI, by three-point Gauss between the edges of the loads: exact where EI is constant.</summary>
    public double Integrate<TState>(int span, SpanLoad[] loads, double from, double to, TState state, Func<TState, double, double> function)
    {
        var (sum, parts) = (0.0, stiffness is null ? 1 : PartsWhereVarying);
        while (from < to)
        {
            var edge = to;
            foreach (var load in loads)
            {
                edge = Math.Min(edge, load.From > from ? load.From : load.To > from ? load.To : to);
            }

            var half = (edge - from) / parts / 2;
            for (var part = 0; part < parts; part++)
            {
                var (middle, offset) = (from + (2 * part + 1) * half, half * Math.Sqrt(0.6));
                sum += half * (5 * At(middle - offset) + 8 * At(middle) + 5 * At(middle + offset)) / 9;
            }

            from = edge;
        }

        return sum;

        double At(double x) => function(state, x) / (stiffness?.Invoke(span, x) ?? 1);
    }

    /// <summary>The clockwise rotations that make the moment continuous over each simple support: a tridiagonal system.</summary>
    private double[] Rotations(LoadedSpan[] spans)
    {
        var (rotations, upper) = (new double[Supports.Length], new double[Supports.Length]);
        for (var i = 0; i < rotations.Length; i++)
        {
            if (Supports[i] != Support.Simple)
            {
                continue;
            }

            var (diagonal, unbalanced) = i < spans.Length ? (stiffnesses[i].Left, -spans[i].LeftMoment) : (0, 0);
            if (i > 0)
            {
                diagonal += stiffnesses[i - 1].Right - stiffnesses[i - 1].Across * upper[i - 1];
                unbalanced += spans[i - 1].RightMoment - stiffnesses[i - 1].Across * rotations[i - 1];
            }

            (upper[i], rotations[i]) = (i < spans.Length ? stiffnesses[i].Across / diagonal : 0, unbalanced / diagonal);
        }

        for (var i = rotations.Length - 2; i >= 0; i--)
        {
            rotations[i] -= upper[i] * rotations[i + 1];
        }

        return rotations;
    }
}

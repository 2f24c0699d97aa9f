namespace Sariya;

/// <summary>
/// Redistribution (37.1.1). In each pattern of load, a support moment that passes its cap is lowered to it and the span takes the rest,
/// which keeps equilibrium. Whether each end is lowered or not makes four linear cases, so superposition still finds the worst.
/// </summary>
internal sealed class RedistributedEnvelope : DesignEnvelope
{
    private readonly (double? Left, double? Right)[] caps;

    public RedistributedEnvelope(PatternEnvelope elastic, double percent)
        : base(elastic)
    {
        var frame = elastic.Dead.Beam;
        caps = [.. frame.Spans.Select((length, span) => (Cap(span, span, 0), Cap(span, span + 1, length)))];

        double? Cap(int span, int support, double x) =>
            !frame.IsCantilever(span) && frame.IsRestrained(support) && elastic.Moment(span, x).Least is < 0 and var least
            ? (1 - percent / 100) * least
            : null;
    }

    public override Extremes Moment(int span, double x)
    {
        var (elastic, right) = (base.Moment(span, x), x / LengthOf(span));
        var greatest = Greatest(span, response => response.Moment(span, x), 1 - right, right);
        var least = Math.Max(elastic.Least, Math.Min(LeastBelowCaps(span, x, isLoaded: true), LeastBelowCaps(span, x, isLoaded: false)));
        return new Extremes(elastic.Least < 0 ? Math.Min(least, MomentRedistribution.LeastShare * elastic.Least) : elastic.Least, greatest);
    }

    /// <summary>No shear is taken as less than the elastic one.</summary>
    public override Extremes Shear(int span, double x) => new(
        -Greatest(span, response => -response.Shear(span, x, Side.Right), 1 / LengthOf(span), 0),
        Greatest(span, response => response.Shear(span, x, Side.Right), 0, 1 / LengthOf(span)));

    /// <summary>By ternary search about the elastic peak, which redistribution moves only a little.</summary>
    public override double Peak(int span)
    {
        var (elastic, length) = (base.Peak(span), LengthOf(span));
        var (low, high) = (Math.Max(0, elastic - length / 4), Math.Min(length, elastic + length / 4));
        while (high - low > 1)
        {
            var (first, second) = (double.Lerp(low, high, 0.45), double.Lerp(low, high, 0.55));
            (low, high) = Moment(span, first).Greatest < Moment(span, second).Greatest ? (first, high) : (low, second);
        }

        return (low + high) / 2;
    }

    /// <summary>
    /// The greatest of an effect that grows by <paramref name="left"/> and <paramref name="right"/> for each unit shed at those ends.
    /// </summary>
    private double Greatest(int span, Func<BeamResponse, double> effect, double left, double right)
    {
        var greatest = double.NegativeInfinity;
        for (var ends = 0; ends < 4; ends++)
        {
            var (onLeft, onRight) =
                ((ends & 1) != 0 && caps[span].Left is not null ? left : 0, (ends & 2) != 0 && caps[span].Right is not null ? right : 0);
            var sum = onLeft * (caps[span].Left ?? 0) + onRight * (caps[span].Right ?? 0) + Shifted(Elastic.Dead);
            foreach (var response in Elastic.Live)
            {
                sum += Math.Max(0, Shifted(response));
            }

            greatest = Math.Max(greatest, sum);

            double Shifted(BeamResponse response) =>
                effect(response) - onLeft * response.Spans[span].LeftMoment - onRight * response.Spans[span].RightMoment;
        }

        return greatest;
    }

    /// <summary>A bound on the hogging: both ends at their worst, but no worse than their caps.</summary>
    private double LeastBelowCaps(int span, double x, bool isLoaded)
    {
        var (dead, own) = (Elastic.Dead.Spans[span], Elastic.Live[span].Spans[span]);
        var (left, right) =
            isLoaded ? (dead.LeftMoment + own.LeftMoment, dead.RightMoment + own.RightMoment) : (dead.LeftMoment, dead.RightMoment);
        for (var other = 0; other < Elastic.Live.Length; other++)
        {
            var ends = other == span ? default : Elastic.Live[other].Spans[span];
            (left, right) = (left + Math.Min(0, ends.LeftMoment), right + Math.Min(0, ends.RightMoment));
        }

        var capped = dead with { LeftMoment = Math.Max(left, caps[span].Left ?? left), RightMoment = Math.Max(right, caps[span].Right ?? right) };
        return capped.Moment(x) + (isLoaded ? (own with { LeftMoment = 0, RightMoment = 0 }).Moment(x) : 0);
    }
}

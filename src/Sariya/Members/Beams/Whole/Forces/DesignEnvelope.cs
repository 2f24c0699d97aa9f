namespace Sariya;

/// <summary>The moments and shears to design for: the elastic envelope, unless a subclass amends it. Distances are within a span.</summary>
internal class DesignEnvelope(PatternEnvelope elastic)
{
    protected PatternEnvelope Elastic { get; } = elastic;

    public virtual Extremes Moment(int span, double x) => Elastic.Moment(span, x);

    public virtual Extremes Shear(int span, double x) => Elastic.Shear(span, x, Side.Right);

    /// <summary>Where the sagging moment is greatest.</summary>
    public virtual double Peak(int span) => Elastic.Peak(span).At;

    protected double LengthOf(int span) => Elastic.Dead.Spans[span].Length;
}

/// <summary>Tables 12 and 13 give only the peaks, so the elastic envelope is stretched to them to give the forces between.</summary>
internal sealed class CoefficientEnvelope : DesignEnvelope
{
    private readonly (double Sagging, double LeftMoment, double RightMoment, double LeftShear, double RightShear)[] stretches;

    public CoefficientEnvelope(Working working, PatternEnvelope elastic, Term dead, Term live)
        : base(elastic)
    {
        var count = elastic.Live.Length;
        var hogging = new double[count + 1];
        for (var i = 1; i < count; i++)
        {
            var mean = (BeamCoefficients.SupportMoment(i, count, dead, live, Span(i - 1))
                + BeamCoefficients.SupportMoment(i, count, dead, live, Span(i))) / 2;
            hogging[i] = working.Step($"M_s{i + 1}", $"Hogging moment at support {i + 1}", mean, Unit.KiloNewtonMetre, "Table 12").Value;
        }

        stretches = new (double, double, double, double, double)[count];
        for (var i = 0; i < count; i++)
        {
            var (span, length) = (Span(i), LengthOf(i));
            var sagging = working.Step($"M_{i + 1}", $"Sagging moment in span {i + 1}",
                BeamCoefficients.SpanMoment(i, count, dead, live, span), Unit.KiloNewtonMetre, "Table 12");
            var left = working.Step($"V_{i + 1}L", "Shear at its left end", BeamCoefficients.Shear(i, Side.Left, count, dead, live, span),
                Unit.KiloNewton, "Table 13");
            var right = working.Step($"V_{i + 1}R", "Shear at its right end",
                BeamCoefficients.Shear(i, Side.Right, count, dead, live, span), Unit.KiloNewton, "Table 13");
            stretches[i] = (
                Stretch(sagging.Value, elastic.Peak(i).Moment),
                Stretch(hogging[i], -elastic.Moment(i, 0).Least),
                Stretch(hogging[i + 1], -elastic.Moment(i, length).Least),
                Stretch(left.Value, base.Shear(i, 0).Greatest),
                Stretch(right.Value, -base.Shear(i, length).Least));
        }

        working.Note("Between these values the envelopes take the shape of the elastic ones, stretched to meet them.");

        Term Span(int i) => working.Name($"l_{i + 1}", $"Effective length of span {i + 1}", LengthOf(i), Unit.Metre);

        static double Stretch(double tabulated, double found) => tabulated > 0 && found > 0 ? tabulated / found : 1;
    }

    public override Extremes Moment(int span, double x)
    {
        var (range, by) = (base.Moment(span, x), stretches[span]);
        var hogging = double.Lerp(by.LeftMoment, by.RightMoment, x / LengthOf(span));
        return new Extremes(Apply(range.Least), Apply(range.Greatest));

        double Apply(double moment) => moment * (moment > 0 ? by.Sagging : hogging);
    }

    public override Extremes Shear(int span, double x)
    {
        var (range, by) = (base.Shear(span, x), stretches[span]);
        return new Extremes(Apply(range.Least), Apply(range.Greatest));

        double Apply(double shear) => shear * (shear > 0 ? by.LeftShear : by.RightShear);
    }
}

namespace Sariya;

/// <summary>The algebraically least and greatest values that a quantity takes.</summary>
internal readonly record struct Extremes(double Least, double Greatest)
{
    public double Magnitude => Math.Max(-Least, Greatest);

    /// <summary>The range once an effect that may or may not act is added.</summary>
    public Extremes Allowing(double effect) => effect < 0 ? new(Least + effect, Greatest) : new(Least, Greatest + effect);

    /// <summary>The range that also covers another.</summary>
    public Extremes Covering(Extremes other) => new(Math.Min(Least, other.Least), Math.Max(Greatest, other.Greatest));
}

/// <summary>
/// The envelope over every arrangement of live load, span by span. By superposition each span's load is counted wherever it does harm,
/// so n analyses stand for all 2ⁿ arrangements.
/// </summary>
/// <param name="Live">The beam under the live load of each span alone.</param>
internal sealed record PatternEnvelope(BeamResponse Dead, BeamResponse[] Live)
{
    private const int Divisions = 16;

    public Extremes Moment(int span, double x) => Over((span, x), static (at, response) => response.Moment(at.span, at.x));

    public Extremes Shear(int span, double x, Side side) =>
        Over((span, x, side), static (at, response) => response.Shear(at.span, at.x, at.side));

    public Extremes Reaction(int support) => Over(support, static (at, response) => response.Reaction(at));

    public Extremes Deflection(int span, double x) => Over((span, x), static (at, response) => response.Deflection(at.span, at.x));

    /// <summary>The algebraically greatest moment in a span, and where it is.</summary>
    public (double At, double Moment) Peak(int span)
    {
        var step = Dead.Spans[span].Length / Divisions;
        var best = (At: 0.0, Moment: Moment(span, 0).Greatest);
        var rising = Slope(span, 0);
        for (var i = 1; i <= Divisions; i++)
        {
            var (low, high, next) = ((i - 1) * step, i * step, Slope(span, i * step));
            Consider(high);
            if (rising > 0 && next <= 0)
            {
                Consider(Roots.Find((Envelope: this, span), static (given, x) => -given.Envelope.Slope(given.span, x), low, high));
            }

            rising = next;
        }

        foreach (var load in (ReadOnlySpan<SpanLoad>)[.. Dead.Spans[span].Loads, .. Live[span].Spans[span].Loads])
        {
            Consider(load.From);
        }

        return best;

        void Consider(double x) => best = Moment(span, x).Greatest is var moment && moment > best.Moment ? (x, moment) : best;
    }

    /// <summary>The shear that goes with the greatest moment.</summary>
    private double Slope(int span, double x)
    {
        var slope = Dead.Shear(span, x, Side.Right);
        foreach (var response in Live)
        {
            slope += response.Moment(span, x) > 0 ? response.Shear(span, x, Side.Right) : 0;
        }

        return slope;
    }

    private Extremes Over<TPlace>(TPlace place, Func<TPlace, BeamResponse, double> effect)
    {
        var permanent = effect(place, Dead);
        var range = new Extremes(permanent, permanent);
        foreach (var response in Live)
        {
            range = range.Allowing(effect(place, response));
        }

        return range;
    }
}

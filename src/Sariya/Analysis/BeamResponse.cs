namespace Sariya;

/// <summary>One span as a free body: its loads and the moments at its ends.</summary>
/// <param name="FreeReaction">At the left end, were the span simply supported.</param>
internal readonly record struct LoadedSpan(double Length, SpanLoad[] Loads, double Total, double FreeReaction, double LeftMoment = 0,
    double RightMoment = 0)
{
    /// <summary>What the left support gives to this span.</summary>
    public double LeftReaction => FreeReaction + (RightMoment - LeftMoment) / Length;

    public static LoadedSpan Of(int span, double length, IReadOnlyList<SpanLoad> all)
    {
        List<SpanLoad>? loads = null;
        var (total, moment) = (0.0, 0.0);
        for (var i = 0; i < all.Count; i++)
        {
            if (all[i].Span == span)
            {
                (loads ??= []).Add(all[i]);
                (total, moment) = (total + all[i].Total, moment + all[i].MomentBefore(length));
            }
        }

        return new LoadedSpan(length, loads?.ToArray() ?? [], total, moment / length);
    }

    public double Moment(double x)
    {
        var moment = LeftMoment + LeftReaction * x;
        foreach (var load in Loads)
        {
            moment -= load.MomentBefore(x);
        }

        return moment;
    }

    /// <summary>The slope of the moment diagram: positive near a left support.</summary>
    public double Shear(double x, Side side)
    {
        var shear = LeftReaction;
        foreach (var load in Loads)
        {
            shear -= load.ForceBefore(x, side);
        }

        return shear;
    }
}

/// <summary>A beam under one set of loads. Distances are from the left end of the span.</summary>
internal sealed class BeamResponse(ContinuousBeam beam, LoadedSpan[] spans, double[] rotations)
{
    public ContinuousBeam Beam => beam;

    public LoadedSpan[] Spans => spans;

    public double Moment(int span, double x) => spans[span].Moment(x);

    public double Shear(int span, double x, Side side) => spans[span].Shear(x, side);

    public double Reaction(int support) =>
        (support < spans.Length ? spans[support].LeftReaction : 0)
            + (support > 0 ? spans[support - 1].Total - spans[support - 1].LeftReaction : 0);

    /// <summary>An overhang also turns with its support.</summary>
    public double Deflection(int span, double x) => OwnDeflection(span, x) + (
        beam.Supports[span + 1] == Support.Free ? rotations[span] * x
        : beam.Supports[span] == Support.Free ? rotations[span + 1] * (x - spans[span].Length)
        : 0);

    /// <summary>From the span's own bending, by virtual work.</summary>
    public double OwnDeflection(int span, double x)
    {
        var (loaded, length) = (spans[span], spans[span].Length);
        if (beam.Supports[span + 1] == Support.Free)
        {
            return -MomentOfCurvature(0, x, about: x);
        }

        return beam.Supports[span] == Support.Free
            ? -MomentOfCurvature(x, length, about: x)
            : (MomentOfCurvature(0, x, about: 0) * (length - x) + MomentOfCurvature(x, length, about: length) * x) / length;

        double MomentOfCurvature(double from, double to, double about) =>
            beam.Integrate(span, loaded.Loads, from, to, (loaded, about),
                static (given, s) => given.loaded.Moment(s) * Math.Abs(s - given.about));
    }
}

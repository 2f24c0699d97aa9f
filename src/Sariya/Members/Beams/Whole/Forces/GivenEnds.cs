namespace Sariya;

/// <summary>What given forces show of how a member's ends are held.</summary>
internal sealed class GivenEnds
{
    /// <summary>Of the greatest shear. Anything less is none.</summary>
    private const double Trace = 0.02;

    private readonly (string? Name, ForceKnot[] Knots)[] cases;
    private readonly Extremes range;
    private readonly double greatestShear;
    private readonly EndForces left;
    private readonly EndForces right;

    public GivenEnds((string? Name, ForceKnot[] Knots)[] cases, double length)
    {
        this.cases = cases;
        foreach (var (_, knots) in cases)
        {
            (left, right) = (left.With(knots[0], knots[0].X), right.With(knots[^1], length - knots[^1].X));
            foreach (var knot in knots)
            {
                (range, greatestShear) = (range.Covering(knot.Moment), Math.Max(greatestShear, knot.Shear.Magnitude));
            }
        }
    }

    /// <summary>A moment that is too small to hold an end.</summary>
    private double Slight => Math.Max(0.05 * range.Magnitude, 0.25 * range.Greatest);

    /// <summary>Both ends frame into supports, unless the forces show that one is pinned or free.</summary>
    public Support[] Supports()
    {
        Support[] ends = [KindOf(left), KindOf(right)];
        return ContinuousBeam.IsMechanism(ends) ? [Support.Simple, Support.Simple] : ends;
    }

    /// <summary>Whether an end only ever sags, or the shear never changes sign, as in a member that is part of a longer span.</summary>
    public bool MayBePartOfSpan() => OnlySags(left) || OnlySags(right) || (greatestShear > 0 && Array.TrueForAll(cases, given =>
        Array.TrueForAll(given.Knots, knot => knot.Shear.Least > -Trace * greatestShear)
        || Array.TrueForAll(given.Knots, knot => knot.Shear.Greatest < Trace * greatestShear)));

    private bool OnlySags(EndForces end) => end.Sagging > Slight && end.Hogging < 0.05 * range.Magnitude;

    /// <summary>A cantilever only hogs, unless wind or an earthquake lifts it. It is then known by the want of shear at its tip.</summary>
    private Support KindOf(EndForces end)
    {
        var moment = Math.Max(end.Hogging, end.Sagging);
        return moment < -0.1 * range.Least && (range.Greatest < -0.1 * range.Least || end.Shear < Trace * greatestShear) ? Support.Free
            : moment <= Slight ? Support.Simple
            : Support.Fixed;
    }

    /// <param name="Sagging">Less what the shear gives between the support's centre and the station, as it does at a simple support.</param>
    private readonly record struct EndForces(double Hogging, double Sagging, double Shear)
    {
        public EndForces With(in ForceKnot knot, double offset) => new(
            Math.Max(Hogging, -knot.Moment.Least),
            Math.Max(Sagging, knot.Moment.Greatest - knot.Shear.Magnitude * offset),
            Math.Max(Shear, knot.Shear.Magnitude));
    }
}

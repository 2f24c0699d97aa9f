namespace Sariya;

/// <summary>The bars at one level, which is measured from the centre towards the compressed face.</summary>
internal readonly record struct BarRow(double Level, double Area);

/// <summary>
/// The axial loads and moments at which a section collapses when bent over its depth, by strain compatibility (39.1).
/// It needs no member, and may be shared between threads.
/// </summary>
internal sealed class InteractionCurve
{
    /// <summary>As near to pure tension as the strains can be worked out.</summary>
    private const double FirstStage = 1e-5;

    private const double LastStage = 2;

    /// <summary>Knots up to the stage at which the neutral axis reaches the far face; a quarter as many follow it.</summary>
    private const int KnotsInside = 64;

    /// <summary>In the outermost bars at the balanced load (39.7.1.1).</summary>
    private const double BalancedStrain = 0.002;

    private const double SameLevel = 1e-6;

    private readonly BarRow[] rows;
    private readonly NetBarStress barStress;
    private readonly double peakStress;
    private readonly double balancedStage;
    private readonly double fullDepthLoad;

    /// <param name="bars">In any order. They must balance about the centre.</param>
    public InteractionCurve(ColumnOutline outline, ReadOnlySpan<BarRow> bars, Concrete concrete, Steel steel)
    {
        (Outline, rows) = (outline, Merge(bars));
        (barStress, peakStress) = (NetBarStress.Of(concrete, steel), StressStrain.PeakStressRatio * concrete.Strength);
        var outermost = 0.5 - (rows.Length == 0 ? 0 : rows[^1].Level) / outline.Depth;
        balancedStage = outermost * StressStrain.UltimateStrain / (StressStrain.UltimateStrain + BalancedStrain);
        (LeastLoad, BalancedLoad, fullDepthLoad, GreatestLoad) = (At(FirstStage).Axial, At(balancedStage).Axial, At(1).Axial,
            At(LastStage).Axial);
    }

    public ColumnOutline Outline { get; }

    /// <summary>From the compressed face down.</summary>
    public IReadOnlyList<BarRow> Rows => rows;

    /// <summary>Pure tension, so negative.</summary>
    public double LeastLoad { get; }

    /// <summary>Uniform compression at a strain of 0.002.</summary>
    public double GreatestLoad { get; }

    /// <summary>Pb of 39.7.1.1.</summary>
    public double BalancedLoad { get; }

    /// <summary>Exact points of the curve, from pure tension to pure compression.</summary>
    public IReadOnlyList<Resultant> Points => Knots;

    private Resultant[] Knots => field ??= [.. Enumerable.Range(0, KnotsInside + KnotsInside / 4 + 1).Select(knot => At(StageOf(knot)))];

    /// <summary>The strains at collapse under a load between <see cref="LeastLoad"/> and <see cref="GreatestLoad"/>.</summary>
    public StrainProfile StrainsAt(double axial)
    {
        // A narrow bracket saves steps of the search.
        var (low, high) = axial < BalancedLoad ? (FirstStage, balancedStage) : axial < fullDepthLoad ? (balancedStage, 1) : (1, LastStage);
        var stage = Roots.Find((Curve: this, Axial: axial), static (state, trial) => state.Curve.At(trial).Axial - state.Axial, low, high);
        return StrainProfile.AtStage(stage, Outline.Depth);
    }

    /// <summary>The moment of resistance under an axial load: nothing beyond either end of the curve.</summary>
    public double MomentAt(double axial) => IsWithin(axial) ? Math.Max(0, Sum(StrainsAt(axial)).Moment) : 0;

    /// <summary>A quick bound that <see cref="MomentAt"/> never falls below, read from <see cref="Points"/>.</summary>
    public double MomentAtLeast(double axial)
    {
        if (!IsWithin(axial))
        {
            return 0;
        }

        var knots = Knots;
        var below = 0;
        for (var span = knots.Length - 1; span > 1; span -= span / 2)
        {
            below += knots[below + span / 2].Axial <= axial ? span / 2 : 0;
        }

        // A chord would do only if the curve were convex, which it is not quite. While the neutral axis is inside the section every
        // fibre gains stress with the load, so the moment changes by at most the change of load times half the depth. After that it only falls.
        var (low, high, lever) = (knots[below], knots[below + 1], Outline.Depth / 2);
        return Math.Max(0, below >= KnotsInside ? high.Moment : Math.Max(low.Moment - (axial - low.Axial) * lever,
            high.Moment - (high.Axial - axial) * lever));
    }

    /// <summary>What the gross concrete carries. The rows deduct what they displace.</summary>
    public Resultant OfConcrete(StrainProfile strain)
    {
        var block = Outline.StressBlock(strain);
        return new Resultant(peakStress * block.Axial, peakStress * block.Moment);
    }

    public double StrainIn(BarRow row, StrainProfile strain) => strain.At(Outline.Depth / 2 - row.Level);

    public double ForceIn(BarRow row, StrainProfile strain) => row.Area * barStress.At(StrainIn(row, strain));

    public Resultant Sum(StrainProfile strain)
    {
        var (axial, moment) = OfConcrete(strain);
        foreach (var row in rows)
        {
            var force = ForceIn(row, strain);
            axial += force;
            moment += force * row.Level;
        }

        return new Resultant(axial, moment);
    }

    private static double StageOf(int knot) =>
        knot <= KnotsInside ? Math.Max(FirstStage, (double)knot / KnotsInside) : 4.0 * knot / KnotsInside - 3;

    /// <summary>Joins the bars at each level, and puts the levels in order.</summary>
    private static BarRow[] Merge(ReadOnlySpan<BarRow> bars)
    {
        var rows = bars.Length <= 256 ? stackalloc BarRow[bars.Length] : new BarRow[bars.Length];
        var count = 0;
        foreach (var bar in bars)
        {
            var place = 0;
            while (place < count && rows[place].Level > bar.Level + SameLevel)
            {
                place++;
            }

            if (place == count || rows[place].Level < bar.Level - SameLevel)
            {
                rows[place..count++].CopyTo(rows[(place + 1)..]);
                rows[place] = bar with { Area = 0 };
            }

            rows[place] = rows[place] with { Area = rows[place].Area + bar.Area };
        }

        return [.. rows[..count]];
    }

    private bool IsWithin(double axial) => axial > LeastLoad && axial < GreatestLoad;

    private Resultant At(double stage) => Sum(StrainProfile.AtStage(stage, Outline.Depth));
}

namespace Sariya;

/// <summary>
/// Proposes the sizes and bars that a footing leaves out: the plan for the soil, the least depth for the concrete, then the bars.
/// </summary>
internal sealed class FootingDesigner
{
    private const double DepthStep = 25;
    private const double GreatestDepth = 4000;

    private readonly Footing given;
    private readonly Basis basis;
    private readonly List<FootingCombination> cases;
    private readonly PlanSizer sizer;

    public FootingDesigner(Footing given)
    {
        (this.given, basis) = (given, given.BasisFor(Working.Off));
        cases = FootingCombination.AllOn(given, basis);
        sizer = new PlanSizer(given, basis, cases);
    }

    public Footing Design()
    {
        if (given.Depth is { } stated)
        {
            return AtDepth(stated).Footing;
        }

        var least = LeastDepth();
        var first = SizeSearch.Least(least, GreatestDepth, DepthStep, IsStrongEnough, stride: 8) ?? least;
        var best = AtDepth(first);
        for (var retry = 1; retry <= best.RetriesWorthMaking && first + retry * DepthStep <= GreatestDepth; retry++)
        {
            best = Better(best, AtDepth(first + retry * DepthStep));
        }

        return best.Footing;
    }

    private static Attempt Better(Attempt best, Attempt next) =>
        (next.Failures, next.ExtraDowels, next.IsCrowded).CompareTo((best.Failures, best.ExtraDowels, best.IsCrowded)) < 0 ? next : best;

    private double LeastDepth()
    {
        var usual = given.IsOnPiles ? 450 : given.Plain ? 150 : given.IsStrip ? 200 : 300;
        var forBars = given.NominalCover + (given.IsOnPiles ? Pad.PileEmbedment : 0) + 2 * FootingMat.NominalBar;
        var shaped = given.Profile == FootingProfile.Uniform ? 0 : (given.EdgeDepth ?? PlanSizer.UsualEdge) + 100 * (given.Steps ?? 1);
        var least = Math.Max(Math.Max(usual, shaped), Math.Max(forBars + 75, given.EffectiveDepth + forBars ?? 0));
        return Math.Min(GreatestDepth, Numbers.RoundUp(least, DepthStep));
    }

    private bool IsStrongEnough(double depth)
    {
        var layout = sizer.At(depth);
        return given.Plain ? PlainIsDeepEnough(layout) : new MatDesigner(layout).IsEconomical();
    }

    private static bool PlainIsDeepEnough(FootingLayout layout)
    {
        var working = new Working(isRecording: false);
        GroundCheck.Verify(working, layout, 0, new PeakValues());
        return !working.Findings.Checks.Exists(check => check.Rule == GroundCheck.Spread && !check.Passed);
    }

    /// <summary>The edge of a slope or step is raised until it serves.</summary>
    private Attempt AtDepth(double depth)
    {
        var best = Reinforce(sizer.At(depth));
        var isEdgeFree = given is { EdgeDepth: null, Profile: not FootingProfile.Uniform };
        var step = Numbers.RoundUp(depth / (given.Depth is null ? 6 : 20), DepthStep);
        var highest = depth - (given.Depth is null ? 100 : DepthStep) * (given.Steps ?? 1);
        for (var edge = best.Footing.EdgeDepth + step; isEdgeFree && best.Failures > 0 && edge <= highest; edge += step)
        {
            best = Better(best, Reinforce(sizer.At(depth, edge)));
        }

        return best;
    }

    private Attempt Reinforce(FootingLayout layout)
    {
        var footing = given.Plain ? layout.Footing : new MatDesigner(layout).Reinforce();
        footing = footing.IsStrip || footing.Dowels is not null ? footing : footing with { Dowels = DowelChoice.For(layout, footing) };
        footing = layout.Strap is null ? footing : StrapDesigner.Reinforce(layout, footing);
        var findings = Calculation.Try(footing);
        return new Attempt(footing, findings.Errors.Count > 0 ? int.MaxValue : findings.Checks.Count(check => !check.Passed));
    }

    private readonly record struct Attempt(Footing Footing, int Failures)
    {
        /// <summary>Those beyond what a detailer would like. Depth anchors larger dowels, so that fewer serve.</summary>
        public int ExtraDowels => Math.Max(0, Footing.Dowels?.Count - 12 ?? 0);

        /// <summary>Whether it passes only with closer bars than a detailer would like.</summary>
        public bool IsCrowded => Footing.BarsAlongLength?.Spacing < 100 || Footing.BarsAlongWidth?.Spacing < 100;

        /// <summary>Once strength is met, so many greater depths are tried for the sake of anchorage and detailing.</summary>
        public int RetriesWorthMaking => Failures > 0 ? 60 : ExtraDowels > 0 ? 12 : IsCrowded ? 6 : 0;
    }
}

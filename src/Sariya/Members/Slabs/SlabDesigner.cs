namespace Sariya;

/// <summary>Chooses the bars of a slab whose thickness is set: the main bars first, then those that follow from them.</summary>
internal static class SlabDesigner
{
    public static Slab? Reinforce(Slab slab, Effort effort)
    {
        var working = Working.Off;
        var plate = Plate.Of(working, slab with { HookedEnds = slab.HookedEnds ?? true }, slab.Depth!.Value, "");
        var loads = SlabLoads.Of(working, plate);
        var panel = slab.IsPanel ? new PanelAnalysis(working, slab, plate, loads) : null;
        var main = panel?.ShortRun ?? new OneWayAnalysis(working, slab, plate, loads).Run;
        if (main.Reinforce(slab.MainBars, effort) is not { } bars)
        {
            return null;
        }

        var across = panel?.LongRun(bars);
        if ((across is null ? slab.LongBars : across.Reinforce(slab.LongBars, effort)) is not { } longBars)
        {
            return null;
        }

        slab = slab with
        {
            BottomBars = bars.Bottom,
            Curtailment = bars.Curtailment,
            TopBars = bars.Top,
            TopBarReach = bars.Reach,
            LongBottomBars = longBars.BottomOf(0),
            LongCurtailment = longBars.CurtailmentOf(0),
            LongTopBars = longBars.TopOf(0),
            LongTopBarReach = longBars.ReachOf(0),
            HookedEnds = main.NeedsHooks(bars) || across?.NeedsHooks(longBars) == true ? true : slab.HookedEnds,
        };
        return WithSecondaryBars(slab, new SecondaryLayers(slab, plate, main, across), effort);
    }

    private static Slab WithSecondaryBars(Slab slab, in SecondaryLayers layers, Effort effort) => slab with
    {
        DistributionBars = layers.Distribution.Choose(slab.DistributionBars, effort),
        EdgeStripBars = slab.IsRestrained ? EdgeStripBars(slab, layers.EdgeStrips.Choose(slab.EdgeStripBars, effort)) : null,
        EdgeBars = layers.HasBareEdges || slab.EdgeBars is not null ? layers.Edges.Choose(slab.EdgeBars, effort) : null,
        CornerBars = slab.FullCorners > 0 || slab.CornerBars is not null
            ? layers.Corners(isHalf: slab.FullCorners == 0).Choose(slab.CornerBars, effort)
            : null,
        HalfCornerBars = slab.HalfCorners > 0 ? layers.Corners(isHalf: true).Choose(slab.HalfCornerBars, effort) : null,
    };

    /// <summary>Edge strips get bars of their own only where that saves steel.</summary>
    private static SpacedBars? EdgeStripBars(Slab slab, SpacedBars least) =>
        slab.EdgeStripBars is not null || least.AreaPerMetre < slab.BottomBars![0].AreaPerMetre ? least : null;
}

namespace Sariya;

/// <summary>The checker for a slab. It knows nothing of how the bars were chosen.</summary>
internal static class SlabChecker
{
    private static readonly Omission PointLoads = new("24.3.2", "Concentrated loads, walls on the slab, and openings");

    public static Detail Verify(Working working, Slab slab)
    {
        var plate = Plate.Of(working, slab, slab.Depth!.Value, "Overall thickness");
        working.Heading("Loads");
        PermissibleStress.Show(working, plate.Basis);
        var loads = SlabLoads.Of(working, plate);
        working.Report("factored_load", loads.Design, Unit.KiloNewtonPerSquareMetre);
        working.Report("depth", plate.Thickness, Unit.Millimetre);

        var (main, across) = Analyse(working, slab, plate, loads);
        var (mainBars, longBars) = (slab.MainBars, slab.LongBars);
        main.Verify(working, mainBars);
        across?.Verify(working, longBars);

        var layers = new SecondaryLayers(slab, plate, main, across);
        VerifySecondary(working, slab, layers);

        var distribution = slab.DistributionBars?.Diameter ?? 0;
        var nominal = Math.Max(slab.EdgeBars?.Diameter ?? 0, Math.Max(slab.CornerBars?.Diameter ?? 0, slab.HalfCornerBars?.Diameter ?? 0));
        var (bottom, top) = (Math.Max(mainBars.LargestBottom, slab.EdgeStripBars?.Diameter ?? 0), Math.Max(mainBars.LargestTop, nominal));
        plate.CheckCoverAndRoom(working, bottom, slab.IsTwoWay ? longBars.LargestBottom : bottom > 0 ? distribution : 0,
            Math.Max(longBars.LargestTop, top > 0 ? distribution : 0), top);
        working.NotChecked(PointLoads);
        return new SlabDetail(slab, plate, main, across);
    }

    private static (Run Main, Run? Across) Analyse(Working working, Slab slab, Plate plate, SlabLoads loads)
    {
        if (slab.IsPanel)
        {
            var panel = new PanelAnalysis(working, slab, plate, loads);
            var across = panel.LongRun(slab.MainBars);
            panel.Report();
            return (panel.ShortRun, across);
        }

        var strip = new OneWayAnalysis(working, slab, plate, loads);
        strip.Report();
        if (slab.PlanLength is null)
        {
            working.Assume("With no plan_length, the drawing and the quantities are for a strip 1 m wide.");
        }

        return (strip.Run, null);
    }

    private static void VerifySecondary(Working working, Slab slab, in SecondaryLayers layers)
    {
        if (!slab.IsTwoWay || slab.DistributionBars is not null)
        {
            layers.Distribution.Verify(working, slab.DistributionBars);
        }

        if (slab.EdgeStripBars is not null)
        {
            layers.EdgeStrips.Verify(working, slab.EdgeStripBars);
        }

        if (layers.HasBareEdges || slab.EdgeBars is not null)
        {
            layers.Edges.Verify(working, slab.EdgeBars);
        }

        if (slab.FullCorners > 0)
        {
            layers.Corners(isHalf: false).Verify(working, slab.CornerBars);
        }

        if (slab.HalfCorners > 0)
        {
            layers.Corners(isHalf: true).Verify(working, slab.HalfCornerBars ?? slab.CornerBars);
        }
    }
}

namespace Sariya;

/// <summary>The checker for a stair. It knows nothing of how the bars were chosen.</summary>
internal static class StairChecker
{
    public static Detail Verify(Working working, Stair stair)
    {
        var analysis = StairAnalysis.Of(working, stair);
        var steps = analysis.Steps;
        steps.WarnOfComfort(working, stair);
        working.Report("riser", steps.Riser, Unit.Millimetre);
        working.Report("going", steps.Going, Unit.Metre);
        working.Report("waist", analysis.Plate.Thickness, Unit.Millimetre);
        working.Report("flight_load", analysis.Loads.Design, Unit.KiloNewtonPerSquareMetre);
        analysis.Report();

        var main = stair.IsCantilever ? stair.TopBars : stair.BottomBars;
        analysis.Main.Verify(working, main);
        analysis.Fixity(stair.BottomBars)?.Verify(working, stair.TopBars);
        analysis.Landing(stair.BottomBars)?.Verify(working, stair.LandingBars);
        analysis.Distribution(main).Verify(working, stair.DistributionBars);

        var (bottom, distribution) = (stair.BottomBars?.Diameter ?? 0, stair.DistributionBars?.Diameter ?? 0);
        var top = stair.Construction == StairSteps.TreadRiser ? bottom : stair.TopBars?.Diameter ?? 0;
        analysis.Thinnest.CheckCoverAndRoom(
            working, bottom, bottom > 0 ? Math.Max(distribution, stair.LandingBars?.Diameter ?? 0) : 0, top > 0 ? distribution : 0, top);
        return analysis.Detail();
    }
}

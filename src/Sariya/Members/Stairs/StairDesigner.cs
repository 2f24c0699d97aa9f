namespace Sariya;

/// <summary>Chooses the bars of a stair whose waist is set.</summary>
internal static class StairDesigner
{
    public static Stair? Reinforce(Stair stair, Effort effort)
    {
        var analysis = StairAnalysis.Of(Working.Off, stair with { HookedEnds = stair.HookedEnds ?? true });
        if (analysis.Main.Choose(stair.IsCantilever ? stair.TopBars : stair.BottomBars, effort) is not { } main)
        {
            return null;
        }

        var landing = analysis.Landing(main);

        // Whether these will do is left to the checker: a thicker waist cannot mend a landing whose thickness is given.
        stair = analysis.Main is TopLayer top ? stair with { TopBars = main, TopBarReach = top.ReachFor(main) } : stair with
        {
            BottomBars = main,
            TopBars = analysis.Fixity(main)?.Choose(stair.TopBars, Effort.Thorough),
            LandingBars = landing?.Choose(stair.LandingBars, Effort.Thorough),
        };
        return stair with
        {
            DistributionBars = analysis.Distribution(main).Choose(stair.DistributionBars, effort),
            HookedEnds = analysis.Main.NeedsHooks(main) || landing?.NeedsHooks(stair.LandingBars!) == true ? true : stair.HookedEnds,
        };
    }
}

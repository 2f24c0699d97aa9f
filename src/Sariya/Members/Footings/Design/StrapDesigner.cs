namespace Sariya;

/// <summary>Has the beam section's designer choose a strap's depth and bars.</summary>
internal static class StrapDesigner
{
    /// <summary>A strap must be stiff, and must anchor its bars in a short end, so it is made deeper than strength alone asks.</summary>
    private const double Stiffening = 1.15;

    public static double Depth(FootingLayout layout)
    {
        var least = SectionDesigner.Design(layout.Strap!.Section(layout.Cases) with { Depth = null, Span = null }).Depth!.Value;
        return Math.Clamp(Numbers.RoundUp(Stiffening * least, 50), 300, 4000);
    }

    /// <summary>Leaves out the largest bars, a size at a time, until the rest can be anchored.</summary>
    public static Footing Reinforce(FootingLayout layout, Footing footing)
    {
        var section = layout.Strap!.Section(layout.Cases);
        Footing? first = null;
        foreach (var largest in footing.BarDiameters.OrderDescending())
        {
            var designed = SectionDesigner.Design(section with { BarDiameters = [.. footing.BarDiameters.Where(size => size <= largest)] });
            var trial = footing with
            {
                StrapTopBars = designed.TopBars,
                StrapBottomBars = designed.BottomBars,
                StrapSideBars = designed.SideFaceBars,
                StrapStirrups = designed.Stirrups,
            };
            var working = new Working(isRecording: false);
            StrapCheck.Verify(working, new FootingLayout(trial, layout.Basis, layout.Cases));
            if (working.Findings.Passed)
            {
                return trial;
            }

            first ??= trial;
            if (working.Findings.Checks.Exists(check => !check.Passed && check.Rule != StrapCheck.Development))
            {
                break;
            }
        }

        return first!;
    }
}

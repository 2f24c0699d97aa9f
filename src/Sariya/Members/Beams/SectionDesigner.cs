namespace Sariya;

/// <summary>Proposes the depth, bars and stirrups that a beam section leaves out.</summary>
internal static class SectionDesigner
{
    private const double DepthStep = 25;
    private const double LeastDepth = 200;
    private const double GreatestDepth = 4000;

    public static BeamSection Design(BeamSection section)
    {
        var basis = section.BasisFor(Working.Off);
        return section.Depth is { } depth ? Reinforce(section, basis, depth).Section : FindDepth(section, basis);
    }

    /// <summary>The least depth that works without compression steel or crowded stirrups; failing that, the least that works.</summary>
    private static BeamSection FindDepth(BeamSection section, Basis basis)
    {
        var least = Math.Max(
            Math.Max(LeastDepth, 2 * (section.FlangeDepth ?? 0)),
            Math.Max(section.EffectiveDepth + section.NominalCover(section.FireClass) + 15 ?? 0, 4 * section.CompressionBarDepth ?? 0));
        var first = Math.Min(GreatestDepth, Numbers.RoundUp(least, DepthStep));
        Attempt? best = null;
        for (var depth = first; depth <= GreatestDepth; depth += DepthStep)
        {
            var attempt = Reinforce(section, basis, depth);
            var isSinglyReinforced = attempt.Findings.LeastOf("asc_required") == 0;
            if (attempt.Findings.Passed && (section.EffectiveDepth is not null || (isSinglyReinforced && attempt.IsComfortable)))
            {
                return attempt.Section;
            }

            best = best is null || attempt.Failures < best.Value.Failures ? attempt : best;
            if (best.Value.Findings.Passed && depth > 2 * best.Value.Section.Depth)
            {
                break;
            }
        }

        return best!.Value.Section;
    }

    /// <summary>The lightest stirrups that work at a comfortable spacing. Their size moves the main bars, so those are chosen anew for each.</summary>
    private static Attempt Reinforce(BeamSection section, Basis basis, double depth)
    {
        if (section.Stirrups is { } given)
        {
            return Try(section, basis, depth, given);
        }

        Attempt? best = null;
        foreach (var stirrups in StirrupChoice.Options(section.Width, section.NominalCover(section.FireClass), section.StirrupDiameters))
        {
            var attempt = Try(section, basis, depth, stirrups);
            if (attempt.Findings.Passed && attempt.IsComfortable)
            {
                return attempt;
            }

            best = best is null || attempt.IsBetterThan(best.Value) ? attempt : best;
        }

        return best!.Value;
    }

    private static Attempt Try(BeamSection section, Basis basis, double depth, Stirrups stirrups)
    {
        var layout = new SectionLayout(section, basis, depth, stirrups.Diameter);
        var (bottom, top) = new MainBarSearch(section, basis, layout, stirrups.Legs).Find();
        var needsSideBars = BeamDetailing.NeedsSideFaceSteel(section.Width, depth, section.IsTwisted);
        var trial = section with
        {
            Depth = depth,
            BottomBars = bottom,
            TopBars = top,
            SideFaceBars = section.SideFaceBars ?? (needsSideBars ? StirrupChoice.SideFaceBars(layout.Cage, section.BarDiameters) : null),
            Stirrups = stirrups.Spacing is null ? stirrups.At(StirrupChoice.ClosestSpacing(stirrups, section.AggregateSize)) : stirrups,
        };

        // At the closest spacing the checker says both whether these stirrups can work and how far they can be opened out.
        var findings = Calculation.Try(trial);
        var widest = findings.LeastOf("stirrup_spacing_required") ?? 0;
        return new Attempt(stirrups.Spacing is null ? trial with { Stirrups = StirrupChoice.SpacedAtMost(stirrups, widest, section.AggregateSize) } : trial, findings);
    }

    private readonly record struct Attempt(BeamSection Section, Findings Findings)
    {
        public bool IsComfortable => Spacing >= StirrupChoice.ComfortableSpacing;

        public int Failures => Findings.Errors.Count > 0 ? int.MaxValue : Findings.Checks.Count(check => !check.Passed);

        private double Spacing => Section.Stirrups!.Spacing!.Value;

        public bool IsBetterThan(Attempt other) => Failures == other.Failures ? !other.IsComfortable && Spacing > other.Spacing : Failures < other.Failures;
    }
}

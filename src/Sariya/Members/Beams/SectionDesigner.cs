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
        var (best, fewestFailures) = (section, int.MaxValue);
        for (var depth = first; depth <= GreatestDepth && !(fewestFailures == 0 && depth > 3 * best.Depth); depth += DepthStep)
        {
            var attempt = Reinforce(section, basis, depth);
            var findings = Calculation.Try(attempt.Section);
            if (findings.Passed && (section.EffectiveDepth is not null || (findings.LeastOf("asc_required") == 0 && attempt.IsComfortable)))
            {
                return attempt.Section;
            }

            var failures = findings.Errors.Count > 0 ? int.MaxValue : findings.Checks.Count(check => !check.Passed);
            if (depth == first || failures < fewestFailures)
            {
                (best, fewestFailures) = (attempt.Section, failures);
            }
        }

        return best;
    }

    /// <summary>
    /// The lightest stirrups that work at a comfortable spacing. Their size moves the main bars, so those are chosen anew for each.
    /// </summary>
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
            if (attempt.Works && attempt.IsComfortable)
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
        var search = new MainBarSearch(section, basis, layout, stirrups.Legs);
        var (bottom, top, barsWork) = search.Find();
        var needsSideBars = BeamDetailing.NeedsSideFaceSteel(section.Width, depth, section.IsTwisted);
        var trial = section with
        {
            Depth = depth,
            BottomBars = bottom,
            TopBars = top,
            SideFaceBars = section.SideFaceBars ?? (needsSideBars ? StirrupChoice.SideFaceBars(layout.Cage, section.BarDiameters) : null),
            Stirrups = stirrups,
        };

        layout = new SectionLayout(trial, basis, depth, stirrups.Diameter);
        var (widest, webWorks) = (double.PositiveInfinity, true);
        foreach (var asStated in layout.HasStatedDepths ? [true, false] : (ReadOnlySpan<bool>)[false])
        {
            TensionFace? secondary = layout.IsInTension(layout.Primary.Opposite()) ? FaceOf(layout.Primary.Opposite(), asStated) : null;
            var web = new SectionWeb(Working.Off, trial, basis, layout.Cage, FaceOf(layout.Primary, asStated), secondary);
            (widest, webWorks) = (Math.Min(widest, web.WidestSpacing), webWorks && web.Check.CanBeMetBySpacing);
        }

        var spaced = stirrups.Spacing is null ? StirrupChoice.SpacedAtMost(stirrups, widest, section.AggregateSize) : stirrups;
        return new Attempt(trial with { Stirrups = spaced }, barsWork && webWorks && Check.Holds(spaced.Spacing!.Value, widest));

        TensionFace FaceOf(Face face, bool asStated) =>
            face == Face.Bottom ? search.InTension(face, bottom, top, asStated) : search.InTension(face, top, bottom, asStated);
    }

    private readonly record struct Attempt(BeamSection Section, bool Works)
    {
        public bool IsComfortable => Spacing >= StirrupChoice.ComfortableSpacing;

        private double Spacing => Section.Stirrups!.Spacing!.Value;

        public bool IsBetterThan(Attempt other) => Works == other.Works ? !other.IsComfortable && Spacing > other.Spacing : Works;
    }
}

namespace Sariya;

/// <summary>A reinforced beam, and how the checker judged it at its closest stirrups.</summary>
internal sealed record BeamAttempt(Beam Beam, int Failures, double ClosestSpacing, bool IsDoublyReinforced)
{
    public bool IsComfortable => ClosestSpacing >= StirrupChoice.ComfortableSpacing;

    public bool IsBetterThan(BeamAttempt other) =>
        Failures == other.Failures ? !other.IsComfortable && ClosestSpacing > other.ClosestSpacing : Failures < other.Failures;
}

/// <summary>
/// Proposes the bars and stirrups of a beam of known size. Bars are first chosen for the envelope; the checker then says what steel
/// is still lacking, for whatever rule, and they are chosen again.
/// </summary>
internal static class BeamDesigner
{
    private const int MostRounds = 10;

    /// <summary>
    /// The lightest stirrups that work at a comfortable spacing. Their size moves the main bars, so those are chosen anew for each.
    /// </summary>
    public static BeamAttempt Reinforce(BeamModel model)
    {
        if (model.Beam.Stirrups is { } given)
        {
            return Try(model, given);
        }

        BeamAttempt? best = null;
        foreach (var stirrups in StirrupChoice.Options(model.Line.Width, model.Line.Cover, model.Beam.StirrupDiameters))
        {
            var attempt = Try(model, new StirrupZones(new StirrupZone(stirrups)));
            if (attempt is { Failures: 0, IsComfortable: true })
            {
                return attempt;
            }

            best = best is null || attempt.IsBetterThan(best) ? attempt : best;
        }

        return best!;
    }

    private static BeamAttempt Try(BeamModel model, StirrupZones stirrups)
    {
        var (beam, line) = (model.Beam, model.Line);
        var unspaced = stirrups.Zones[0].Stirrups is { Spacing: null } size ? size : null;
        var cage = line.CageAt(0, stirrups.LargestDiameter) with { Depth = line.GreatestDepth };
        var needsSideBars = BeamDetailing.NeedsSideFaceSteel(line.Width, cage.Depth, model.Demand.IsTwisted);

        // At the closest spacing the checker says both whether these stirrups can work and how far they can be opened out.
        var trial = beam with
        {
            SideFaceBars = beam.SideFaceBars ?? (needsSideBars ? StirrupChoice.SideFaceBars(cage, beam.BarDiameters) : null),
            Stirrups = unspaced is null
                ? stirrups
                : new StirrupZones(new StirrupZone(unspaced.At(StirrupChoice.ClosestSpacing(unspaced, beam.AggregateSize)))),
        };
        var (chosen, survey, failures) = ChooseBars(model, trial, new SteelNeeds(model, cage),
            BarCatalogue.For(cage, beam.BarDiameters, stirrups.Zones.Max(zone => zone.Stirrups.Legs)));
        var zones = unspaced is null || survey is null ? trial.Stirrups : ZoneDesigner.Design(survey, unspaced);
        return new BeamAttempt(chosen with { Stirrups = zones }, failures, zones.Zones.Min(zone => zone.Stirrups.Spacing!.Value),
            survey?.IsDoublyReinforced ?? false);
    }

    private static (Beam Beam, BeamSurvey? Survey, int Failures) ChooseBars(BeamModel model, Beam beam, SteelNeeds needs, BarCatalogue catalogue)
    {
        (Beam Beam, BeamSurvey? Survey, int Failures) best = (beam, null, int.MaxValue);
        var (bottom, top) = (beam.BottomBars, beam.TopBars);
        for (var round = 0; round < MostRounds; round++)
        {
            bottom ??= new FaceDesigner(model, Face.Bottom, needs, catalogue).Design();
            top ??= new FaceDesigner(model, Face.Top, needs, catalogue).Design();

            var (working, trial) = (new Working(isRecording: false), beam with { BottomBars = bottom, TopBars = top });
            var survey = BeamChecker.Verify(working, model, trial);
            var failures = survey is null ? int.MaxValue : working.Findings.Checks.Count(check => !check.Passed);
            best = round == 0 || failures < best.Failures ? (trial, survey, failures) : best;

            var lacking = failures == 0
                ? []
                : survey?.Shortfalls.FindAll(shortfall => beam.BarsOn(shortfall.Face) is null && needs.Add(shortfall)) ?? [];
            if (lacking.Count == 0)
            {
                break;
            }

            bottom = lacking.Exists(shortfall => shortfall.Face == Face.Bottom) ? null : bottom;
            top = lacking.Exists(shortfall => shortfall.Face == Face.Top) ? null : top;
        }

        return best;
    }
}

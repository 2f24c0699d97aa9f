namespace Sariya;

/// <summary>Proposes the width and depth that a beam leaves out. Each trial is analysed afresh, with its own weight and its own Mt.</summary>
internal static class BeamSizer
{
    private const double DepthStep = 25;
    private const double LeastDepth = 250;
    private const double GreatestDepth = 4000;

    /// <summary>A beam deeper than this many widths is widened instead.</summary>
    private const double GreatestProportion = 2.7;

    /// <summary>No beam is tried shallower than its span over this.</summary>
    private const double GreatestSlenderness = 30;

    private static readonly double[] Widths = [230, 300, 350, 400, 450, 525, 600, 750, 900, 1200];

    public static Beam Design(Beam beam) => beam is { Width: not null, Depth: not null }
        ? (ModelOf(beam) is { } model ? BeamDesigner.Reinforce(model).Beam : beam)
        : Search(beam);

    /// <summary>
    /// The first size that works without compression steel or crowded stirrups; failing that, the one with the fewest failures.
    /// </summary>
    private static Beam Search(Beam beam)
    {
        var models = Sizes(beam).Select(ModelOf).OfType<BeamModel>();
        BeamAttempt? best = null;
        foreach (var isScreened in (ReadOnlySpan<bool>)[true, false])
        {
            var tries = 0;
            foreach (var model in models.Where(model => !isScreened || IsPromising(model)))
            {
                var attempt = BeamDesigner.Reinforce(model);
                if (attempt is { Failures: 0, IsComfortable: true, IsDoublyReinforced: false })
                {
                    return attempt.Beam;
                }

                best = best is null || attempt.Failures < best.Failures ? attempt : best;
                if (++tries >= (best.Failures == 0 ? 12 : 60))
                {
                    break;
                }
            }

            if (best is not null)
            {
                break;
            }
        }

        return best?.Beam ?? Sizes(beam).First();
    }

    private static BeamModel? ModelOf(Beam beam) => BeamModel.Of(new Working(isRecording: false), beam);

    /// <summary>From small to large. The depth grows until the beam is too narrow for it, and then the width does.</summary>
    private static IEnumerable<Beam> Sizes(Beam beam)
    {
        var narrowest = beam.FireRating is { } hours ? Durability.FireSize(hours, FireClass.SimpleBeam) : 0;
        var widest = beam.EffectiveFlangeWidth ?? beam.FlangeWidth ?? double.PositiveInfinity;
        double[] widths = beam.Width is { } given
            ? [given]
            : [.. Widths.Where(width => width >= narrowest && width <= widest).DefaultIfEmpty(Math.Min(Widths[0], widest))];
        var (shallowest, deepest) = Depths(beam);
        foreach (var width in widths)
        {
            var limit = shallowest == deepest || width == widths[^1] ? deepest : Math.Min(deepest, GreatestProportion * width);
            for (var depth = shallowest; depth <= limit; depth += DepthStep)
            {
                yield return beam with { Width = width, Depth = depth };
            }
        }
    }

    private static (double Shallowest, double Deepest) Depths(Beam beam)
    {
        if (beam.Depth is { } given)
        {
            return (given, given);
        }

        var least = new[] { 2 * beam.FlangeDepth, 4 * beam.CompressionBarDepth, beam.EndDepth,
            beam.EffectiveDepth + beam.NominalCover(FireClass.SimpleBeam) + 20 }.Max() ?? 0;
        var first = Math.Min(GreatestDepth, Numbers.RoundUp(beam.EffectiveDepth is null
            ? Math.Max(least, Math.Max(LeastDepth, beam.GivenSpans.Max() / GreatestSlenderness))
            : least, DepthStep));
        return (first, beam.EffectiveDepth is null ? GreatestDepth : first);
    }

    /// <summary>Spares the designer sizes whose concrete plainly cannot carry the moment alone.</summary>
    private static bool IsPromising(BeamModel model)
    {
        var inset = model.Line.StatedInset ?? model.Line.CageAt(0, SectionLayout.AssumedLink).Centroid(null);
        return model.Grid.Points.TrueForAll(point => Carries(point, Face.Bottom) && Carries(point, Face.Top));

        bool Carries(GridPoint point, Face face) => !point.Moments.On(face).IsTension || point.Moments.On(face).Design
            <= Flexure.Of(model.Basis, model.Bending(point.Span, face, model.Line.DepthAt(point.X) - inset, inset)).FindLimit(Working.Off).Moment;
    }
}

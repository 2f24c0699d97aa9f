namespace Sariya;

/// <summary>How much steel each face has and how it fits (26.3 to 26.5), each rule at the section that governs it.</summary>
internal sealed class ArrangementSheet(Working working, Basis basis, BeamSurvey survey, BendingScan bending)
{
    private const Unit Length = Unit.Millimetre;
    private const Unit Area = Unit.SquareMillimetre;

    private readonly Term width = working.Name("b", "Width of web", survey.Line.Width, Length);

    public void Verify()
    {
        working.Heading("Detailing");
        var (tightest, barest) = (default(Worst<Station>), default(Worst<Station>));
        foreach (var face in (ReadOnlySpan<Face>)[Face.Bottom, Face.Top])
        {
            VerifyInTension(face);
            VerifyCrowding(face);
        }

        foreach (var station in survey.Stations)
        {
            var (bottom, top) = (station.Steel(Face.Bottom).Bars, station.Steel(Face.Top).Bars);
            tightest.Offer(survey.CageAt(station.X).DepthNeeded(bottom, top) / station.Depth, station);
            barest.Offer((survey.Beam.Stirrups?.At(station.X).Legs ?? 2) - Math.Min(bottom?.Layers[0].Count ?? 0,
                top?.Layers[0].Count ?? 0), station);
        }

        BeamDetailing.CheckRoom(working, survey.CageAt(tightest.Item.X), tightest.Item.Steel(Face.Bottom).Bars,
            tightest.Item.Steel(Face.Top).Bars);
        BeamDetailing.NoteLooseLegs(working, survey.Beam.Stirrups?.At(barest.Item.X), barest.Item.Steel(Face.Bottom).Bars,
            barest.Item.Steel(Face.Top).Bars);
        if (survey.Model.Demand.IsTwisted)
        {
            var fewest = survey.Stations.MinBy(station => Math.Min(2, Count(station, Face.Bottom)) + Math.Min(2, Count(station, Face.Top)))!;
            BeamDetailing.CheckCornerBars(working, fewest.Steel(Face.Bottom).Bars, fewest.Steel(Face.Top).Bars);
        }

        VerifySides();
        VerifyCover();

        static int Count(Station station, Face face) => station.Steel(face).Bars?.Layers[0].Count ?? 0;
    }

    private void VerifyInTension(Face face)
    {
        if (bending.Leanest(face) is { } leanest)
        {
            BeamDetailing.CheckMinimumSteel(working, basis,
                working.Name("A_s", "Least steel on this face where it is in tension", leanest.Steel(face).Present, Area),
                width, working.Name("d", "Effective depth", bending.DepthForMinimum(leanest, face), Length), face.Name());
        }

        if (bending.Sparsest(face) is { } sparsest)
        {
            BeamDetailing.CheckGreatestGap(working, basis.Steel, survey.CageAt(sparsest.X), sparsest.Steel(face).Bars!, face.Name(),
                bending.ChangeOfMoment(face));
        }
    }

    /// <summary>Over the whole length, since bars also crowd inside supports, where no section is taken.</summary>
    private void VerifyCrowding(Face face)
    {
        var (heaviest, closest) = (default(Worst<(Bars Bars, double Depth)>), default(Worst<Bars>));
        var cage = survey.CageAt(0);
        foreach (var (from, to, bars) in survey.Layout.StretchesOn(face))
        {
            if (bars is null)
            {
                continue;
            }

            var depth = Math.Min(survey.Line.DepthAt(from), survey.Line.DepthAt(to));
            heaviest.Offer(bars.Area / depth, (bars, depth));
            foreach (var layer in bars.Layers)
            {
                closest.Offer(-layer.ClearGap(cage.ClearWidth) / BarSpacing.LeastGap(layer.Largest, cage.Aggregate).Value, bars);
            }
        }

        if (heaviest.Exists)
        {
            BeamDetailing.CheckMaximumSteel(working, working.Name("A_s", "Most steel on this face", heaviest.Item.Bars.Area, Area),
                width, working.Name("D", "Overall depth", heaviest.Item.Depth, Length), face.Name());
            BeamDetailing.CheckLeastGap(working, cage, closest.Item, face.Name());
        }
    }

    private void VerifySides()
    {
        var deepest = survey.Line.Slope > 0 ? survey.Stations[^1] : survey.Stations[0];
        var cage = survey.CageAt(deepest.X) with { Depth = survey.Line.GreatestDepth };
        if (BeamDetailing.NeedsSideFaceSteel(cage.Width, cage.Depth, survey.Model.Demand.IsTwisted))
        {
            var between = cage.Depth - cage.Corner(deepest.Steel(Face.Bottom).Bars) - cage.Corner(deepest.Steel(Face.Top).Bars);
            BeamDetailing.CheckSideFaces(working, survey.Beam.SideFaceBars, width, working.Name("D", "Overall depth", cage.Depth, Length),
                working.Name("d_1", "Between corner bars, down the depth", between, Length), cage.Aggregate);
        }
    }

    private void VerifyCover()
    {
        var cover = working.Name("c", "Nominal cover", survey.Line.Cover, Length);
        var largest = survey.Layout.All.Select(piece => piece.Set.Diameter).DefaultIfEmpty().Max();
        Durability.CheckCover(working, basis, survey.Beam.Exposure, cover, largest, survey.Layout.Link);
        Durability.CheckFire(working, survey.Beam.FireRating, survey.Line.FireClass, cover, width);
    }
}

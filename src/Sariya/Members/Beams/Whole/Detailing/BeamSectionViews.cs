namespace Sariya;

/// <summary>Where an elevation is cut. Cuts that look the same share a letter.</summary>
internal readonly record struct SectionCut(double X, string Letter);

/// <summary>A beam's cross-sections: in each span, and beside each support that holds it from turning.</summary>
internal sealed class BeamSectionViews
{
    private readonly BeamSurvey survey;
    private readonly BeamSchedule schedule;
    private readonly List<SectionCut> distinct = [];

    public BeamSectionViews(BeamSurvey survey, BeamSchedule schedule)
    {
        (this.survey, this.schedule) = (survey, schedule);
        Dictionary<string, string> letters = [];
        foreach (var x in Places().Order())
        {
            var (marks, zone) = (string.Join(',', BarsAt(x).Select(bar => bar.Mark)), ZoneAt(x));
            var look = $"{marks} {zone?.Mark} {string.Join(',', zone?.InnerMarks ?? [])} {zone?.Stirrups} {survey.Line.DepthAt(x)}";
            if (letters.TryAdd(look, $"{(char)('A' + letters.Count % 26)}{(letters.Count < 26 ? "" : letters.Count / 26)}"))
            {
                distinct.Add(new SectionCut(x, letters[look]));
            }

            Cuts.Add(new SectionCut(x, letters[look]));
        }
    }

    public List<SectionCut> Cuts { get; } = [];

    public IEnumerable<Drawing> Draw(Paper paper) => distinct.Select(cut =>
    {
        var (cage, zone) = (survey.CageAt(cut.X), ZoneAt(cut.X));
        var view = new CrossSectionView(cage, survey.Beam, zone?.Stirrups, [.. Callouts(cage, cut.X)]) { StirrupMark = zone?.Mark };
        return Drawing.ToScale($"Section {cut.Letter}-{cut.Letter}", view.Extent,
            paper with { Height = Math.Min(paper.Height, 70), FinestScale = 15 }, drawing =>
        {
            view.Draw(drawing);
            foreach (var (mark, i) in (zone?.InnerMarks ?? []).Select((mark, i) => (mark, i)))
            {
                var at = new Point(cage.ClearWidth * ((i + 1.0) / (zone!.InnerMarks.Length + 1) - 0.5), cage.Depth / 2 - cage.Cover);
                drawing.Leader(at, at + drawing.Mm(3, 10 + 5 * i), $"{zone.Stirrups.Diameter} inner", mark);
            }
        });
    });

    private List<double> Places()
    {
        var line = survey.Line;
        List<double> places = [];
        for (var i = 0; i < line.Spans.Length; i++)
        {
            var (span, beside) = (line.Spans[i], line.Spans[i].Clear / 16);
            var isCantilever = line.Frame.IsCantilever(i);
            places.AddRange(isCantilever ? [] : [(span.LeftFace + span.RightFace) / 2]);
            places.AddRange(i == 0 && line.Supports[0] == Support.Fixed ? [line.Bearings[0].Right + beside] : []);
            places.AddRange(i < line.Spans.Length - 1 || line.Supports[^1] == Support.Fixed ? [line.Bearings[i + 1].Left - beside] : []);
        }

        // Inner links are marked only in sections, so each kind needs one.
        foreach (var zone in schedule.Zones)
        {
            if (zone.InnerMarks.Except(places.SelectMany(x => ZoneAt(x)?.InnerMarks ?? [])).Any())
            {
                places.Add((zone.From + zone.To) / 2);
            }
        }

        return places;
    }

    private MarkedZone? ZoneAt(double x) => schedule.Zones.Find(zone => zone.From <= x && x <= zone.To);

    /// <summary>In a lap, the first of the two lengths.</summary>
    private IEnumerable<MarkedBar> BarsAt(double x) =>
        schedule.Bars.Where(bar => bar.From <= x && x <= bar.To && bar.Piece?.IsAt(x) != false).DistinctBy(bar => (object?)bar.Piece ?? bar.Set);

    /// <summary>Through bars take the corners, and the others fill in symmetrically.</summary>
    private IEnumerable<BarCallout> Callouts(Cage cage, double x)
    {
        var present = BarsAt(x).ToList();
        foreach (var face in (Face[])[Face.Bottom, Face.Top])
        {
            var (places, used) = (cage.Place(survey.Layout.BarsAt(face, x), face == Face.Top).ToList(), 0);
            foreach (var layer in present.Where(bar => bar.Piece?.Face == face).GroupBy(bar => bar.Piece!.Layer).OrderBy(layer => layer.Key))
            {
                var sets = layer.OrderBy(bar => !bar.Piece!.IsThrough).ThenByDescending(bar => bar.Set.Diameter).ToList();
                var half = sets.SelectMany(bar => Enumerable.Repeat(bar, bar.Set.Count / 2)).ToList();
                List<MarkedBar> across = [.. half, .. sets.Where(bar => bar.Set.Count % 2 == 1), .. Enumerable.Reverse(half)];
                var placed = across.Zip(places.Skip(used)).ToList();
                used += across.Count;
                foreach (var bar in sets)
                {
                    var (y, reach) = (cage.Depth / 2 + schedule.Level(face, bar.Piece!.Inset, x), (cage.ClearWidth - bar.Set.Diameter) / 2);
                    yield return new BarCallout([.. placed.Where(one => one.First == bar).Select(one => new BarPosition(
                        layer.Key == 0 && across.Count > 1 && (one == placed[0] || one == placed[^1])
                            ? Math.Sign(one.Second.X) * reach
                            : one.Second.X, y, bar.Set.Diameter))], $"{bar.Set}", bar.Mark);
                }
            }
        }

        var sides = cage.PlaceOnSides(survey.Beam.SideFaceBars, survey.Layout.BarsAt(Face.Bottom, x), survey.Layout.BarsAt(Face.Top, x)).ToList();
        foreach (var bar in present.Where(bar => bar.Piece is null))
        {
            yield return new BarCallout(sides.FindAll(side => side.Diameter == bar.Set.Diameter),
                $"{bar.Set.Count / 2}-{bar.Set.Diameter} each face", bar.Mark);
        }
    }
}

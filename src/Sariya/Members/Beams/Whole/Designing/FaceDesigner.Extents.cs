namespace Sariya;

internal sealed partial class FaceDesigner
{
    /// <summary>Extra bars pass each point that needs them by the extension of 26.2.3.1, and by enough to develop what it needs.</summary>
    private Extra Extent(Bars through, Bars full, Region region)
    {
        var (alone, together) = (needs.FurtherIn(through), needs.FurtherIn(full));
        var (development, depth) = (Bond.DevelopmentLength(model.Basis, full.Largest),
            Line.GreatestDepth - Math.Min(needs.Cage.Inset + 5, Line.StatedInset ?? Line.GreatestDepth));
        var extension = BeamCurtailment.Extension(depth, full.Largest).Value;
        var (from, to) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var i = region.First; i <= region.Last; i++)
        {
            if (through.Area < points[i].Required(alone))
            {
                var reach = development * Math.Min(1, (points[i].Required(together) - through.Area) / (full.Area - through.Area));
                from = Math.Min(from, Math.Min(points[i].X - reach, Crossing(i, i - 1) - extension));
                to = Math.Max(to, Math.Max(points[i].X + reach, Crossing(i, i + 1) + extension));
            }
            else if (!Suffices(through, alone, points[i]))
            {
                // Bars that only close up the spacing, or make up the minimum, need be no more than present.
                (from, to) = (Math.Min(from, points[Math.Max(0, i - 1)].X), Math.Max(to, points[Math.Min(points.Count - 1, i + 1)].X));
            }
        }

        return PastInflections(through, new Extra(full, from - Step / 5, to + Step / 5, region.Index, region.Index));

        double Crossing(int needy, int neighbour)
        {
            var (here, there) = (points[needy], points[Math.Clamp(neighbour, 0, points.Count - 1)]);
            var (excess, drop) = (here.Required(alone) - through.Area, here.Required(alone) - there.Required(alone));
            return here.Least > through.Area || drop <= excess ? there.X : double.Lerp(here.X, there.X, excess / drop);
        }
    }

    /// <summary>Where the through bars are under a third of the top steel, the extra ones pass the points of inflection (26.2.3.4).</summary>
    private Extra PastInflections(Bars through, Extra extra)
    {
        if (face == Face.Bottom || through.Area * BeamCurtailment.HoggingParts >= extra.Full.Area)
        {
            return extra;
        }

        foreach (var point in model.Grid.Inflections)
        {
            var support = point.Span + (point.Tension == Side.Left ? 0 : 1);
            if (point.Face == face && support >= extra.FirstRegion && support <= extra.LastRegion)
            {
                var depth = Line.GreatestDepth - needs.Cage.Inset;
                var beyond = BeamCurtailment.BeyondInflection(depth, extra.Full.Largest, Line.Spans[point.Span].Clear).Value + Step / 5;
                extra = extra with { From = Math.Min(extra.From, point.X - beyond), To = Math.Max(extra.To, point.X + beyond) };
            }
        }

        return extra;
    }

    /// <summary>Extra bars that would meet become one run, of the heavier arrangement.</summary>
    private List<Extra> Merged(Bars through, List<Extra> extras)
    {
        List<Extra> merged = [];
        foreach (var extra in extras.OrderBy(extra => extra.From))
        {
            if (merged is [.., var last] && extra.From < last.To + LeastBreak)
            {
                merged[^1] = PastInflections(through, new Extra(extra.Full.Area > last.Full.Area ? extra.Full : last.Full, last.From,
                    Math.Max(last.To, extra.To), Math.Min(last.FirstRegion, extra.FirstRegion), Math.Max(last.LastRegion, extra.LastRegion)));
            }
            else
            {
                merged.Add(extra);
            }
        }

        return merged;
    }

    private RunOfBars RunOf(Bars through, Extra extra)
    {
        var set = through.Layers[0].Sets[0];
        BarSet[] outer = [.. extra.Full.Layers[0].Sets.Select(own =>
            own.Diameter == set.Diameter ? own with { Count = own.Count - set.Count } : own).Where(own => own.Count > 0)];
        var bars = new Bars([.. outer.Length > 0 ? [new BarLayer(outer)] : (BarLayer[])[], .. extra.Full.Layers.Skip(1)]);

        var from = extra.From < Line.Bearings[0].Right + LeastBreak / 2 ? (double?)null : Line.SetOut(extra.From, Step, Side.Left);
        var to = extra.To > Line.Bearings[^1].Left - LeastBreak / 2 ? (double?)null : Line.SetOut(extra.To, Step, Side.Right);
        var room = Line.GreatestDepth;
        var bends = model.Beam.BendUp && face == Face.Bottom && from > room && to < Line.Length - room
            && Line.LeastDepth >= 4 * needs.Cage.Centroid(extra.Full) + 100;
        return new RunOfBars(bars, from, to, outer.Length > 0 ? 0 : 1, bends);
    }
}

namespace Sariya;

/// <summary>A footing cut along one axis through its first column, with the underside at level zero.</summary>
internal sealed class FootingSectionView(FootingLayout layout, FootingSchedule schedule, BeamSection? strap)
{
    /// <summary>How much of a wall or a pile is drawn before it is broken off.</summary>
    private const double Stub = 350;

    private Footing Footing => layout.Footing;

    private double Cover => Footing.NominalCover;

    /// <summary>The level on which the columns stand.</summary>
    private double Seat => strap?.Depth ?? layout.Pads[0].Depth;

    private double Rise => Footing.Dowels is null ? Stub : schedule.DowelLap + 100;

    /// <summary>The sections with the greatest moment on each face, and the one with the greatest shear.</summary>
    public static IEnumerable<(string Letter, PadCut Cut)> Cuts(PadSlab slab, PlanAxis axis) =>
    [
        .. slab.Moments(axis).GroupBy(demand => demand.Tension).Select(face => ("M", Greatest(face))),
        .. slab.Shears(axis) is { Count: > 0 } shears ? [("V", Greatest(shears))] : ((string, PadCut)[])[],
    ];

    public Drawing Draw(PlanAxis axis, Paper paper)
    {
        var (pads, stems) = axis == PlanAxis.Length ? (layout.Pads.Length, layout.Stems.Length) : (1, 1);
        var extent = new Box(layout.Pads[0].Plan.Edge(axis, -1), Footing.IsOnPiles ? -Stub : 0,
            layout.Pads[pads - 1].Plan.Edge(axis, 1), Seat + Rise);
        return Drawing.ToScale(axis.Either("Section A-A", "Section B-B"), extent, paper, drawing =>
        {
            for (var i = 0; i < pads; i++)
            {
                DrawPad(drawing, axis, i);
            }

            for (var i = 0; i < stems; i++)
            {
                DrawStem(drawing, axis, i);
            }

            if (strap is not null)
            {
                DrawStrap(drawing, axis, strap);
            }

            var pad = layout.Pads[0];
            var corners = Flank(pad, axis, -1).Concat(Flank(pad, axis, 1)).ToList();
            drawing.Vertical(corners.Select(corner => corner.Y).Append(Seat).Distinct(), extent.Left, -7);
            if (!pad.IsUniform)
            {
                drawing.Horizontal(corners.Select(corner => corner.X).Distinct(), extent.Bottom, -11);
            }
        });
    }

    private static PadCut Greatest(IEnumerable<PadDemand> demands) =>
        demands.MaxBy(demand => demand.Force * (1 + 1e-9 * demand.Cut.Side)).Cut;

    private static IEnumerable<Point> Flank(Pad pad, PlanAxis axis, int side)
    {
        yield return new Point(pad.Plan.Edge(axis, side), 0);
        for (var step = pad.Steps; step >= 0; step--)
        {
            var (level, edge) = ((double)step / pad.Steps, pad.OutlineAt((double)step / pad.Steps).Edge(axis, side));
            if (pad.IsStepped && step < pad.Steps)
            {
                yield return new Point(edge, pad.DepthAt(level + 1.0 / pad.Steps));
            }

            yield return new Point(edge, pad.DepthAt(level));
        }
    }

    private static Point[] Legged(double from, double to, double level, double leg) =>
        leg == 0 ? [new(from, level), new(to, level)] : [new(from, level + leg), new(from, level), new(to, level), new(to, level + leg)];

    private static IEnumerable<double> Spread(double from, double to, int count) =>
        Enumerable.Range(0, count).Select(i => from + (to - from) * i / Math.Max(1, count - 1));

    private IEnumerable<BarRun> Runs(BarDuty duty, int owner = 0) => schedule.Runs.Where(run => run.Duty == duty && run.Owner == owner);

    private void DrawPad(Drawing drawing, PlanAxis axis, int index)
    {
        var pad = layout.Pads[index];
        var (left, right) = (pad.Plan.Edge(axis, -1) + Cover, pad.Plan.Edge(axis, 1) - Cover);
        drawing.Polygon(Pen.Concrete, Flank(pad, axis, 1).Concat(Flank(pad, axis, -1).Reverse()).Distinct());
        foreach (var centre in pad.Piles.Select(pile => Math.Round(pile.Along(axis), 3)).Distinct())
        {
            var (near, far) = (centre - Footing.PileDiameter!.Value / 2, centre + Footing.PileDiameter.Value / 2);
            drawing.Line(Pen.Support, Legged(near, far, Pad.PileEmbedment, -Stub - Pad.PileEmbedment));
            drawing.BreakLine(new Point(near, -Stub), new Point(far, -Stub));
        }

        foreach (var run in Runs(BarDuty.Mat, index))
        {
            DrawMat(drawing, axis, run, (left, right));
        }

        foreach (var run in Runs(BarDuty.Side, index))
        {
            var levels = Spread(pad.BottomCover + Cover, pad.EdgeDepth - 2 * Cover, run.Lines[0].Count / 2).ToList();
            levels.ForEach(level =>
                Array.ForEach([left + 25, right - 25], x => drawing.Dot(Pen.SecondaryBar, new Point(x, level), run.Lines[0].Diameter)));
            run.Callout(drawing, new Point(right - 25, levels[levels.Count / 2]),
                new Point(right + Cover + drawing.Mm(5), levels[levels.Count / 2]));
        }

        var slab = new PadSlab(layout.Basis, pad, layout.Loadings[index], Footing) { AsStated = true };
        foreach (var (letter, cut) in Footing.Plain ? [] : Cuts(slab, axis))
        {
            drawing.Line(Pen.Critical, new Point(cut.At, -drawing.Mm(1.5)), new Point(cut.At, pad.DepthAt(pad.LevelAt(axis, cut.At))));
            drawing.Text(new Point(cut.At, -drawing.Mm(3.5)), letter, pen: Pen.Critical);
        }
    }

    private void DrawMat(Drawing drawing, PlanAxis axis, BarRun run, (double Left, double Right) inside)
    {
        var (mat, bars) = (run.Mat!, run.Mat!.Bars!);
        var (level, up) = mat.Face == Face.Bottom ? (mat.Inset, 1) : (mat.Pad.EdgeDepth - mat.Inset, -1);
        if (mat.Axis == axis)
        {
            // The cover is to the outside of a leg, and the line is its centre.
            var shift = (mat.Face == Face.Top ? mat.Diameter : 0) + (Footing.EndLeg > 0 ? mat.Diameter / 2.0 : 0);
            drawing.Bar(Pen.MainBar, Legged(inside.Left + shift, inside.Right - shift, level,
                up * Math.Max(0, Footing.EndLeg - mat.Diameter / 2.0 ?? 0)),
                4.5 * mat.Diameter);
            var target = new Point(inside.Right - 0.06 * (inside.Right - inside.Left), level);
            drawing.Leader(target, new Point(inside.Right + Cover + drawing.Mm(5), level - up * drawing.Mm(3)),
                bars.ToString(), run.Lines[0].Mark);
            return;
        }

        var (first, last) = (inside.Left + 2 * bars.Diameter, inside.Right - 2 * bars.Diameter);
        var zones = mat.Outer?.Spacing is { } wider
            ? [.. mat.Bands.Select(band => (band.From, band.To, bars.Spacing!.Value)),
                .. FootingSchedule.OuterZones(mat).Select(zone => (zone.From, zone.To, wider))]
            : ((double From, double To, double Spacing)[])[(inside.Left, inside.Right, bars.Spacing!.Value)];
        foreach (var at in zones.SelectMany(zone => Spread(zone.From, zone.To, FootingSchedule.Count(zone.To - zone.From, 0, zone.Spacing))))
        {
            drawing.Dot(Pen.MainBar, new Point(Math.Max(first, Math.Min(at, last)), level), bars.Diameter);
        }
    }

    private void DrawStem(Drawing drawing, PlanAxis axis, int index)
    {
        var (stem, foot) = (layout.Stems[index], Seat);
        var (near, far, top) = (stem.Outline.Edge(axis, -1), stem.Outline.Edge(axis, 1), foot + Rise);
        drawing.Line(Pen.Support, new Point(near, foot), new Point(near, top));
        drawing.Line(Pen.Support, new Point(far, foot), new Point(far, top));
        drawing.BreakLine(new Point(near, top), new Point(far, top));
        if (Footing.Dowels is not { } dowels)
        {
            return;
        }

        var ring = new DowelRing(stem, dowels.Count, dowels.Largest).Outline;
        var (seat, head) = (foot - new JointCheck(layout, Footing).Embedment(index) + dowels.Largest / 2.0, foot + schedule.DowelLap);
        var room = layout.Pads[Math.Min(index, layout.Pads.Length - 1)].Plan.Grow(-Cover);
        foreach (var side in PlanAxes.Sides)
        {
            // A foot that would leave the footing is turned inwards.
            var x = ring.Edge(axis, side);
            var turn = side * (room.Edge(axis, side) - x) >= DowelRing.Foot ? side : -side;
            drawing.Bar(Pen.SecondaryBar, [new(x + turn * DowelRing.Foot, seat), new(x, seat), new(x, head)], 4.5 * dowels.Largest);
        }

        var ties = Spread(seat + 0.3 * (foot - seat), foot - Math.Max(Cover, 0.2 * (foot - seat)), FootingSchedule.TiesToDowels).ToList();
        ties.ForEach(level => drawing.Line(Pen.Link, Legged(ring.Edge(axis, -1), ring.Edge(axis, 1), level, 0)));
        var (label, outer) = (far + drawing.Mm(6), ring.Edge(axis, 1));
        Runs(BarDuty.Dowel, index).First().Callout(drawing, new Point(outer, head - 0.15 * Rise), new Point(label, head));
        Runs(BarDuty.DowelTie, index).First()
            .Callout(drawing, new Point((outer + stem.Centre.Along(axis)) / 2, ties[^1]), new Point(label, foot + drawing.Mm(5)));
        if (index == 0 && axis == PlanAxis.Length)
        {
            drawing.Vertical([foot, head], near, -7);
        }
    }

    private void DrawStrap(Drawing drawing, PlanAxis axis, BeamSection beam)
    {
        var (cage, outline) = (StrapCheck.CageOf(beam), layout.Strap!.Outline);
        var box = new Box(outline.Edge(axis, -1), 0, outline.Edge(axis, 1), cage.Depth);
        drawing.Rectangle(Pen.Concrete, box);
        if (axis == PlanAxis.Width)
        {
            drawing.Link(box.Grow(-Cover - cage.Link / 2), cage.Link, beam.TopBars?.Largest ?? 12);
            foreach (var bar in cage.Place(beam.TopBars, true).Concat(cage.Place(beam.BottomBars, false))
                .Concat(cage.PlaceOnSides(beam.SideFaceBars, beam.BottomBars, beam.TopBars)))
            {
                drawing.Dot(Pen.MainBar, new Point(bar.X, bar.Y + cage.Depth / 2), bar.Diameter);
            }

            drawing.Horizontal([box.Left, box.Right], 0, -11);
            return;
        }

        var (inside, middle) = (box.Grow(-Cover), (layout.Pads[0].Plan.Right + layout.Pads[1].Plan.Left) / 2);
        foreach (var (duty, level, leg, labelAt) in (ReadOnlySpan<(BarDuty, double, double, double)>)
        [
            (BarDuty.StrapTop, cage.Depth - cage.Corner(beam.TopBars), beam.TopBars is null ? 0 : -StrapCheck.Leg(beam, beam.TopBars),
                cage.Depth + drawing.Mm(6)),
            (BarDuty.StrapBottom, cage.Corner(beam.BottomBars), beam.BottomBars is null ? 0 : StrapCheck.Leg(beam, beam.BottomBars),
                -drawing.Mm(8)),
            (BarDuty.StrapSide, cage.Depth / 2, 0, -drawing.Mm(14)),
        ])
        {
            foreach (var run in Runs(duty))
            {
                drawing.Bar(leg == 0 ? Pen.SecondaryBar : Pen.MainBar, Legged(inside.Left, inside.Right, level, leg),
                    4.5 * run.Lines[0].Diameter);
                run.Callout(drawing, new Point(middle + (leg == 0 ? -drawing.Mm(5) : 0), level),
                    new Point(middle + drawing.Mm(leg == 0 ? -7 : 3), labelAt));
            }
        }

        foreach (var run in Runs(BarDuty.StrapStirrup))
        {
            var at = middle - drawing.Mm(2);
            drawing.Line(Pen.Link, new Point(at, inside.Bottom), new Point(at, inside.Top));
            run.Callout(drawing, new Point(at, 0.75 * cage.Depth), new Point(at + drawing.Mm(1), cage.Depth + drawing.Mm(13)));
        }
    }
}

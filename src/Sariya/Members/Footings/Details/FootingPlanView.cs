namespace Sariya;

/// <summary>A footing from above, with one bar of each run and the stretch that it repeats over.</summary>
internal sealed class FootingPlanView(FootingLayout layout, List<BarRun> runs)
{
    private readonly Box extent = Box.Around(layout.Pads.Select(pad => pad.Plan));

    public Drawing Draw(Face face, Paper paper) => Drawing.ToScale(Title(face), extent, paper, drawing =>
    {
        DrawConcrete(drawing);
        foreach (var run in runs.Where(run => run.Mat?.Face == face))
        {
            DrawRun(drawing, run, run.Mat!);
        }

        if (face == Face.Bottom)
        {
            DrawDimensions(drawing);
            DrawCriticalSections(drawing);
        }
    });

    public static void DrawStem(Drawing drawing, Stem stem)
    {
        if (stem.IsRound)
        {
            drawing.Circle(Pen.Concrete, stem.Centre, stem.Outline.Width, Shading.Tint);
        }
        else
        {
            drawing.Rectangle(Pen.Concrete, stem.Outline, Shading.Tint);
        }
    }

    private string Title(Face face) => (face == Face.Top ? "Plan of top bars" : "Plan") + (layout.Footing.IsStrip ? ", one metre" : "");

    private void DrawConcrete(Drawing drawing)
    {
        foreach (var pad in layout.Pads)
        {
            drawing.Rectangle(Pen.Concrete, pad.Plan);
            for (var step = 0; !pad.IsUniform && step < pad.Steps; step++)
            {
                drawing.Rectangle(Pen.Support, pad.OutlineAt((double)step / pad.Steps));
            }

            for (var corner = 0; pad.Footing is { Profile: FootingProfile.Sloped, IsStrip: false } && corner < 4; corner++)
            {
                drawing.Line(Pen.Support, pad.Top.Corners[corner], pad.Plan.Corners[corner]);
            }

            Array.ForEach(pad.Piles, pile => drawing.Circle(Pen.Hidden, pile, pad.Footing.PileDiameter!.Value));
        }

        if (layout.Strap is { } strap)
        {
            drawing.Rectangle(Pen.Concrete, strap.Outline);
        }

        foreach (var stem in layout.Stems)
        {
            DrawStem(drawing, stem);
            foreach (var at in layout.Footing.Dowels is { } dowels ? new DowelRing(stem, dowels.Count, dowels.Largest).Positions() : [])
            {
                drawing.Dot(Pen.SecondaryBar, at, layout.Footing.Dowels!.Largest);
            }
        }

        if (layout.Footing.BoundaryDistance is { } boundary && boundary + extent.Left < extent.Width / 4)
        {
            var top = new Point(-boundary, extent.Top + drawing.Mm(5));
            drawing.Line(Pen.Centre, new Point(-boundary, extent.Bottom - drawing.Mm(3)), top);
            drawing.Text(top + drawing.Mm(0, 2), "Property line");
        }
    }

    private void DrawRun(Drawing drawing, BarRun run, FootingMat mat)
    {
        var (axis, across, inside) = (mat.Axis, mat.Axis.Other(), mat.Pad.Plan.Grow(-layout.Footing.NominalCover));
        var (start, end) = (inside.Edge(axis, -1), inside.Edge(axis, 1));
        List<(double From, double To)> zones = run.Duty == BarDuty.OuterMat ? FootingSchedule.OuterZones(mat)
            : mat.Outer is null ? [(inside.Edge(across, -1), inside.Edge(across, 1))]
            : [.. mat.Bands];
        var (rangeAt, target) = (start + 0.1 * (end - start), default(Point));
        foreach (var (from, to) in zones)
        {
            var at = from + (to - from) * (run.Duty == BarDuty.OuterMat ? 0.5 : 0.85);
            drawing.Line(mat.Face == Face.Top ? Pen.TopBar : Pen.MainBar, axis.At(start, at), axis.At(end, at));
            drawing.Arrow(Pen.Dimension, axis.At(rangeAt, at), axis.At(rangeAt, from));
            drawing.Arrow(Pen.Dimension, axis.At(rangeAt, at), axis.At(rangeAt, to));
            drawing.Circle(Pen.Dimension, axis.At(rangeAt, at), drawing.Mm(1.2));
            if (run.Duty == BarDuty.Mat && mat.Outer is not null)
            {
                drawing.Aligned(axis.At(rangeAt, from), axis.At(rangeAt, to), 0, "band");
            }

            target = axis.At(end - 0.05 * (end - start), at);
        }

        var label = axis == PlanAxis.Length
            ? new Point(mat.Pad.Plan.Right + drawing.Mm(4), target.Y)
            : new Point(target.X + drawing.Mm(run.Duty == BarDuty.OuterMat ? 3 : -3),
                mat.Pad.Plan.Top + drawing.Mm(run.Duty == BarDuty.OuterMat ? 5 : 10));
        run.Callout(drawing, target, label);
    }

    private void DrawDimensions(Drawing drawing)
    {
        var pad = layout.Pads[0];
        foreach (var axis in PlanAxes.Both)
        {
            var pads = axis == PlanAxis.Length ? layout.Pads : [pad];
            var edges = pads.SelectMany(item => (double[])[item.Plan.Edge(axis, -1), item.Plan.Edge(axis, 1)]).ToList();
            var inner = pad.IsOnPiles ? pad.Piles.Append(default).Select(pile => Math.Round(pile.Along(axis), 3))
                : (axis == PlanAxis.Length ? layout.Stems : [layout.Stems[0]])
                    .SelectMany(stem => (double[])[stem.Outline.Edge(axis, -1), stem.Outline.Edge(axis, 1)]);
            Action<IEnumerable<double>, double, double, string?> chain = axis == PlanAxis.Length ? drawing.Horizontal : drawing.Vertical;
            var line = extent.Edge(axis.Other(), -1);
            if (!(layout.Footing.IsStrip && axis == PlanAxis.Length))
            {
                chain(inner.Append(edges[0]).Append(edges[^1]).Distinct(), line, -11, null);
            }

            chain(edges, line, layout.Footing.IsStrip && axis == PlanAxis.Length ? -11 : -17, null);
        }

        if (!layout.Footing.IsStrip)
        {
            drawing.SectionMark(new Point(extent.Left, 0), new Point(extent.Right, 0), "A");
        }

        drawing.SectionMark(new Point(0, pad.Plan.Bottom), new Point(0, pad.Plan.Top), "B");
    }

    private void DrawCriticalSections(Drawing drawing)
    {
        if (layout.Footing.Plain)
        {
            return;
        }

        for (var i = 0; i < layout.Pads.Length; i++)
        {
            var slab = new PadSlab(layout.Basis, layout.Pads[i], layout.Loadings[i], layout.Footing) { AsStated = true };
            foreach (var (letter, cut) in FootingSectionView.Cuts(slab, PlanAxis.Length)
                .Concat(FootingSectionView.Cuts(slab, PlanAxis.Width)))
            {
                var (plan, across) = (slab.Pad.Plan, cut.Axis.Other());
                var (from, to) = (cut.Axis.At(cut.At, plan.Edge(across, -1)), cut.Axis.At(cut.At, plan.Edge(across, 1)));
                drawing.Line(Pen.Critical, from, to);
                drawing.Text(from + (from - to).Direction * drawing.Mm(2.5), letter, pen: Pen.Critical);
            }

            foreach (var stem in slab.Pad.Stems.Where(stem => !stem.IsWall))
            {
                var round = PunchingCheck.Sections(slab, isPulled: false).Where(section => section.Loaded == stem.Faces).ToList();
                if (round.Count > 0)
                {
                    DrawPerimeter(drawing, round.MinBy(section => section.Length));
                }
            }
        }

        drawing.Text(new Point(extent.Centre.X, extent.Bottom - drawing.Mm(23)),
            "Critical sections: M bending, V one-way shear, P punching", pen: Pen.Critical);
    }

    private static void DrawPerimeter(Drawing drawing, PunchingPerimeter section)
    {
        var box = section.Outline;
        foreach (var axis in PlanAxes.Both)
        {
            foreach (var side in PlanAxes.Sides)
            {
                if (section.Has(axis, side))
                {
                    drawing.Line(Pen.Critical, axis.At(box.Edge(axis, side), box.Edge(axis.Other(), -1)),
                        axis.At(box.Edge(axis, side), box.Edge(axis.Other(), 1)));
                }
            }
        }

        drawing.Text(new Point(box.Left, box.Bottom) + drawing.Mm(2, -2.2), "P", pen: Pen.Critical);
    }
}

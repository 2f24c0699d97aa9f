namespace Sariya;

/// <summary>The base in plan with the area in contact, and the service pressure along its two most loaded edges.</summary>
internal static class PressureView
{
    /// <summary>The paper that the greatest pressure takes.</summary>
    private const double Ordinate = 12;

    private const double Clearance = 3;

    public static Drawing Draw(Pad pad, SoilPressure soil, Paper paper)
    {
        var title = FootingPlace.Of("Service pressure (kN/m²)", pad.Name)!;
        return Drawing.ToScale(title, pad.Plan, paper with { Height = Math.Min(paper.Height, 75) }, drawing =>
        {
            drawing.Polygon(Pen.Load, soil.ContactArea(), Shading.Tint);
            drawing.Rectangle(Pen.Concrete, pad.Plan);
            Array.ForEach(pad.Stems, stem => FootingPlanView.DrawStem(drawing, stem));
            if (pad.Bends(PlanAxis.Length))
            {
                DrawEdge(drawing, soil, PlanAxis.Length, 1);
            }

            DrawEdge(drawing, soil, PlanAxis.Width, soil.Slope.X < -1e-12 ? -1 : 1);
            if (!soil.IsInFullContact)
            {
                drawing.Text(new Point(pad.Plan.Centre.X, pad.Plan.Bottom - drawing.Mm(4)),
                    $"Shaded: {Numbers.Format(Math.Round(100 * soil.Contact, 1))} % in contact");
            }
        });
    }

    private static void DrawEdge(Drawing drawing, SoilPressure soil, PlanAxis axis, int side)
    {
        var (edge, from, to) = (soil.Base.Edge(axis.Other(), side), soil.Base.Edge(axis, -1), soil.Base.Edge(axis, 1));
        var baseline = edge + side * drawing.Mm(Clearance);
        var lifts = soil.ContactArea().Where(corner => Math.Abs(corner.Along(axis.Other()) - edge) < 1e-3)
            .Select(corner => corner.Along(axis));
        drawing.Polygon(Pen.Load, [axis.At(from, baseline), .. lifts.Append(from).Append(to).Distinct().Order().Select(Tip),
            axis.At(to, baseline)], Shading.Tint);
        foreach (var end in (ReadOnlySpan<double>)[from, to])
        {
            var value = Numbers.Format(Math.Round(Unit.KiloNewtonPerSquareMetre.Show(soil.At(axis.At(end, edge))), 1));
            drawing.Text(Tip(end) + axis.At(0, side * drawing.Mm(axis.Either(2.5, 1.5))), value,
                axis.Either(TextAlign.Centre, side > 0 ? TextAlign.Left : TextAlign.Right));
        }

        Point Tip(double along) => axis.At(along, baseline + side * drawing.Mm(Ordinate) * soil.At(axis.At(along, edge)) / soil.Peak);
    }
}

namespace Sariya;

/// <summary>The strain and stress over a section's depth at its moment of resistance, drawn beside the section.</summary>
internal sealed class StressBlockView
{
    /// <summary>In mm of paper.</summary>
    private const double Reach = 13;
    private const double Pitch = 46;
    private const int ParabolaPoints = 12;

    private readonly BendingState bending;
    private readonly Basis basis;
    private readonly Flexure.State state;
    private readonly double depth;

    public StressBlockView(BendingState bending, Basis basis, double depth)
    {
        (this.bending, this.basis, this.depth) = (bending, basis, depth);
        state = bending.Flexure.StateAt(Working.Off, bending.Resistance.AxisUsed);
    }

    private double Axis => state.NeutralAxis.Value;

    private double EffectiveDepth => bending.Flexure.Section.EffectiveDepth.Value;

    /// <summary>Towards the compression face.</summary>
    private int Outwards => bending.Face == Face.Bottom ? 1 : -1;

    /// <param name="left">Where the diagrams may begin.</param>
    public void Draw(Drawing drawing, double left)
    {
        var strainAxis = left + drawing.Mm(Reach + 4);
        var stressAxis = strainAxis + drawing.Mm(Pitch);
        drawing.Line(Pen.Centre, At(left, Axis), At(stressAxis + drawing.Mm(Reach + 4), Axis));
        DrawStrain(drawing, strainAxis);
        DrawStress(drawing, stressAxis);

        var between = strainAxis + drawing.Mm(Reach + 2);
        drawing.Vertical([At(0, 0).Y, At(0, Axis).Y], between, 7, basis.Either("$x_u$", "$x$"));
        drawing.Vertical([At(0, 0).Y, At(0, EffectiveDepth).Y], between, 15, "$d$");
    }

    private void DrawStrain(Drawing drawing, double axis)
    {
        var slope = drawing.Mm(Reach) / Math.Max(Axis, EffectiveDepth - Axis);
        var (face, steel) = (At(axis + slope * Axis, 0), At(axis - slope * (EffectiveDepth - Axis), EffectiveDepth));
        drawing.Polygon(Pen.Demand, [At(axis, 0), face, steel, At(axis, EffectiveDepth)], Shading.Tint);
        drawing.Line(Pen.Dimension, At(axis, 0), At(axis, depth));

        var faceStrain = basis.IsLimitState
            ? StressStrain.UltimateStrain
            : state.TensionStress.Value / Steel.Modulus * Axis / (EffectiveDepth - Axis);
        drawing.Text(face + drawing.Mm(0, 3 * Outwards), Round(faceStrain));
        drawing.Text(steel + drawing.Mm(1, -3 * Outwards), Round(faceStrain * (EffectiveDepth - Axis) / Axis));
        Caption(drawing, axis, "Strain");

        static string Round(double strain) => Numbers.Exact(Numbers.ToDigits(strain, 3));
    }

    private void DrawStress(Drawing drawing, double axis)
    {
        var block = Enumerable.Range(0, ParabolaPoints + 1)
            .Select(i => 1 - (double)i / ParabolaPoints)
            .Select(share => At(axis + drawing.Mm(Reach) * StressShare(share), Axis * (1 - share)));
        drawing.Polygon(Pen.Demand, [At(axis, 0), .. block], Shading.Tint);
        drawing.Line(Pen.Dimension, At(axis, 0), At(axis, depth));
        drawing.Text(At(axis + drawing.Mm(Reach / 2), 0) + drawing.Mm(0, 3 * Outwards),
            Unit.NewtonPerSquareMillimetre.Format(state.FaceStress.Value));

        // Both forces are shown at the lever arm that gives the moment of resistance.
        var force = bending.Flexure.CompressionAt(state, bending.CompressionSteel);
        var thrust = At(axis + drawing.Mm(Reach), EffectiveDepth - bending.Resistance.Moment.Value / force);
        var pull = At(axis, EffectiveDepth);
        drawing.Arrow(Pen.Capacity, thrust + drawing.Mm(7, 0), thrust);
        drawing.Arrow(Pen.Capacity, pull, pull + drawing.Mm(Reach, 0));
        drawing.Text(thrust + drawing.Mm(8, 0), $"$C$ = {Unit.KiloNewton.Format(force)}", TextAlign.Left);
        drawing.Text(pull + drawing.Mm(Reach + 1, 0), $"$T$ = {Unit.KiloNewton.Format(force)}", TextAlign.Left);
        Caption(drawing, axis + drawing.Mm(Reach / 2), "Stress");
    }

    /// <summary>The stress, as a share of that at the face, at a share of the way from the neutral axis to the face.</summary>
    private double StressShare(double share) =>
        basis.IsLimitState ? StressStrain.ConcreteStress(1, share * StressStrain.UltimateStrain).Value / StressStrain.PeakStressRatio : share;

    private void Caption(Drawing drawing, double x, string text) => drawing.Text(new Point(x, -depth / 2 - drawing.Mm(8)), text, isBold: true);

    private Point At(double x, double belowCompressionFace) => new(x, Outwards * (depth / 2 - belowCompressionFace));
}

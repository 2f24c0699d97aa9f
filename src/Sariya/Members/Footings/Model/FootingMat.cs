namespace Sariya;

/// <summary>The bars that run one way on one face of a pad, and where they lie.</summary>
/// <param name="Bars">Across the whole pad, or within its bands. Null if there are none.</param>
/// <param name="Outer">Outside the bands, where they differ.</param>
/// <param name="Beneath">The thickness of any layer between these bars and the cover.</param>
internal sealed record FootingMat(Pad Pad, PlanAxis Axis, Face Face, SpacedBars? Bars, SpacedBars? Outer, double Beneath)
{
    /// <summary>Absent bars are placed as if of this size.</summary>
    public const int NominalBar = 12;

    public int Diameter => Math.Max(Bars?.Diameter ?? NominalBar, Outer?.Diameter ?? 0);

    /// <summary>From the face to the centre of the bars. Top bars lie level, under the edge of a slope or the lowest step.</summary>
    public double Inset => (Face == Face.Bottom ? Pad.BottomCover : Pad.Footing.NominalCover) + Beneath + Diameter / 2.0;

    public double EffectiveDepth => (Face == Face.Bottom ? Pad.Depth : Pad.EdgeDepth) - Inset;

    /// <summary>
    /// The stretches across the pad in which <see cref="Bars"/> are gathered: the central band, or one under each of two columns.
    /// </summary>
    public (double From, double To)[] Bands => Face == Face.Bottom && BandedAxis(Pad) == Axis ? BandsOf(Pad, Axis.Other()) : [];

    public string Name => Face == Face.Bottom ? Axis.Name() : Axis.Either("top, along length", "top, along width");

    public static FootingMat Of(Pad pad, Footing reinforced, PlanAxis axis, Face face)
    {
        var bars = face == Face.Bottom
            ? axis.Either(reinforced.BarsAlongLength, reinforced.BarsAlongWidth)
            : axis.Either(reinforced.TopBarsAlongLength, reinforced.TopBarsAlongWidth);
        var beneath = axis == OuterLayer(reinforced) ? 0 : Of(pad, reinforced, axis.Other(), face).Diameter;
        return new FootingMat(pad, axis, face, bars, face == Face.Bottom && BandedAxis(pad) == axis ? reinforced.OuterBars : null, beneath);
    }

    /// <summary>The bars that have the most to do lie nearest the face.</summary>
    public static PlanAxis OuterLayer(Footing footing) => footing.RealForm switch
    {
        FootingForm.Strip or FootingForm.Strap => PlanAxis.Width,
        FootingForm.Isolated when footing.PlanWidth - footing.PlanLength > (footing.ColumnWidth - footing.ColumnDepth ?? 0) => PlanAxis.Width,
        _ => PlanAxis.Length,
    };

    /// <summary>The direction of the bars that are gathered into bands, if any are.</summary>
    public static PlanAxis? BandedAxis(Pad pad) => pad.Footing.RealForm switch
    {
        FootingForm.Combined => PlanAxis.Width,
        FootingForm.Isolated when pad.Plan.Width != pad.Plan.Height => pad.Plan.Width > pad.Plan.Height ? PlanAxis.Width : PlanAxis.Length,
        _ => null,
    };

    /// <summary>The steel in a strip of one metre, averaged across the pad.</summary>
    public Term Steel(Working working)
    {
        if (Outer is null)
        {
            return Strip.Provided(working, Bars);
        }

        var across = Pad.Side(working, Axis.Other());
        var banded = working.Name("l_b", "Width of the bands", Bands.Sum(band => band.To - band.From), Unit.Metre);
        var within = Strip.Provided(working, Bars, "A_band", "Steel provided in the band");
        var outside = Strip.Provided(working, Outer, "A_out", "Steel provided outside the band");
        return working.Step("A_st", "Mean steel provided", (within * banded + outside * (across - banded)) / across,
            Unit.SquareMillimetrePerStrip);
    }

    private static (double From, double To)[] BandsOf(Pad pad, PlanAxis across)
    {
        if (pad.Stems is not [var first, var second])
        {
            return [(-pad.Plan.Size(across.Other()) / 2, pad.Plan.Size(across.Other()) / 2)];
        }

        var (reach, between) = (pad.Depth / 2, (first.Faces.Right + second.Faces.Left) / 2);
        return
        [
            (Math.Max(pad.Plan.Left, first.Faces.Left - reach), Math.Min(between, first.Faces.Right + reach)),
            (Math.Max(between, second.Faces.Left - reach), Math.Min(pad.Plan.Right, second.Faces.Right + reach)),
        ];
    }
}

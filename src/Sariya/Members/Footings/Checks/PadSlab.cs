namespace Sariya;

/// <summary>A pad as a reinforced slab under its design loads.</summary>
/// <param name="Reinforced">The footing whose bars it has.</param>
internal sealed record PadSlab(Basis Basis, Pad Pad, List<PadLoading> Loadings, Footing Reinforced)
{
    private readonly List<PadDemand>?[] moments = new List<PadDemand>?[2];

    /// <summary>Whether the bars are taken at the stated effective depth, if there is one, or where they really sit.</summary>
    public bool AsStated { get; init; }

    public double LeastEffectiveDepth => Math.Min(
        Mat(InnerLayer, Face.Bottom).EffectiveDepth,
        Pad.IsUniform && MatDetailing.NeedsTop(this) ? Mat(InnerLayer, Face.Top).EffectiveDepth : double.PositiveInfinity);

    public PlanAxis InnerLayer => FootingMat.OuterLayer(Reinforced).Other();

    /// <summary>Tells apart the checks of two pads, and those made a second time where the bars really sit.</summary>
    public string? Place => FootingPlace.Of(Pad.Name, !AsStated && Reinforced.EffectiveDepth is not null ? "as placed" : null);

    public FootingMat Mat(PlanAxis axis, Face face) => FootingMat.Of(Pad, Reinforced, axis, face);

    public double Inset(FootingMat mat) =>
        AsStated && (mat.Face == Face.Bottom || Pad.IsUniform) && Reinforced.EffectiveDepth is { } stated ? Pad.Depth - stated : mat.Inset;

    /// <summary>The moments along an axis, which do not depend on the bars.</summary>
    public List<PadDemand> Moments(PlanAxis axis) => moments[(int)axis] ??= CriticalSections.ForBending(Pad, Loadings, axis);

    public List<PadDemand> Shears(PlanAxis axis) =>
        CriticalSections.ForShear(Pad, Loadings, axis, Inset(Mat(axis, Face.Bottom)), Pad.EdgeDepth - Inset(Mat(axis, Face.Top)));

    public bool Hogs(PlanAxis axis) => Moments(axis).Exists(demand => demand.Tension == Face.Top);

    /// <summary>
    /// The depth of a section, and its width as a share of the pad's. In bending only the width at the top is counted (34.1.1).
    /// </summary>
    public (double Depth, double Share) Section(FootingMat mat, PadCut cut, bool isShear)
    {
        if (Pad.IsUniform || mat.Face == Face.Top)
        {
            return (Pad.EdgeDepth - Inset(mat), 1);
        }

        var (level, across) = (Pad.LevelAt(cut.Axis, cut.At), cut.Axis.Other());
        var (width, depth) = isShear
            ? Pad.ShearSection(cut.Axis, level, Inset(mat))
            : (Pad.OutlineAt(level).Size(across), Pad.DepthAt(level) - Inset(mat));
        return (depth, width / Pad.Plan.Size(across));
    }

    public Strip StripOf(Working working, double effectiveDepth) => new(
        Basis, working.Name("D", "Overall depth", Pad.Depth, Unit.Millimetre),
            working.Name("d", "Effective depth", effectiveDepth, Unit.Millimetre));

    public void ShowPressure(Working working, PeakValues values)
    {
        if (Pad.IsOnPiles || Loadings.FindAll(loading => loading.IsBalanced) is not { Count: > 0 } balanced)
        {
            return;
        }

        var worst = PeakValues.Worst(balanced, loading => loading.NetPeak);
        working.Heading(FootingPlace.Of("Design pressure", Pad.Name)!);
        worst.Case.Announce(working);
        working.Note("The weight of the footing and its soil goes straight into the ground, so it is taken off the pressure.");
        var (load, moment) = Pad.Resultant(worst.Columns);
        var total = working.Given(Basis.Either("P_u", "P"), "Design load from above", load, Unit.KiloNewton, LoadFactors.Clause(Basis));
        var (length, width) = (Pad.Side(working, PlanAxis.Length), Pad.Side(working, PlanAxis.Width));
        var peak = total / (length * width);
        foreach (var axis in PlanAxes.Both)
        {
            if (Math.Abs(moment.Along(axis)) > 1e-3)
            {
                var named = working.Given(axis.Either("M_ux", "M_uy"), "Design moment at the underside",
                    Math.Abs(moment.Along(axis)), Unit.KiloNewtonMetre);
                peak += 6 * named / (axis.Either(width, length) * Square(axis.Either(length, width)));
            }
        }

        var shown = worst.IsLifting
            ? working.Given("q_u", "Greatest net pressure, solved with the base partly lifted", worst.NetPeak, Unit.KiloNewtonPerSquareMetre)
            : working.Step("q_u", "Greatest net pressure", peak, Unit.KiloNewtonPerSquareMetre);
        values.Offer("factored_pressure", shown, Unit.KiloNewtonPerSquareMetre);
        if (working.IsRecording && Pad.Stems.Length > 1)
        {
            working.Figure(paper => FootingCharts.Moments(this, paper));
        }
    }

    public void CheckStrength(Working working, PeakValues values)
    {
        foreach (var axis in PlanAxes.Both)
        {
            new OneWayCheck(this, axis).Verify(working, values);
        }

        PunchingCheck.Verify(working, this, values);
    }
}

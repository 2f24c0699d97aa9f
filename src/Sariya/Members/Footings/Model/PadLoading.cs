namespace Sariya;

/// <summary>A vertical plane across a pad. The forces on its <paramref name="Side"/> are those that act on it (34.2.3.1).</summary>
internal readonly record struct PadCut(PlanAxis Axis, double At, int Side);

/// <summary>The design forces on a pad in one case: its columns and its own weight down, and the soil or the piles up.</summary>
internal sealed class PadLoading
{
    private PadLoading(Pad pad, FootingCombination item, double weightFactor)
    {
        (Pad, Case, Weight) = (pad, item, weightFactor * pad.Weight);
        Columns = Array.ConvertAll(item.Columns, column => column * item.Factor);
        Soil = pad.IsOnPiles ? null : pad.Pressure(Columns, Weight);
        PileLoads = Array.ConvertAll(
            pad.Piles, pile => PileGroup.Reaction(Working.Off, pad, pile, PileGroup.Resultant(pad, Columns[0], Weight)).Value);
    }

    public Pad Pad { get; }

    public FootingCombination Case { get; }

    public ColumnForces[] Columns { get; }

    public double Weight { get; }

    /// <summary>The gross pressure. Null on piles, and where nothing balances the loads.</summary>
    public SoilPressure? Soil { get; }

    public double[] PileLoads { get; }

    public bool IsBalanced => Pad.IsOnPiles || Soil is not null;

    /// <summary>Whether part of the base has left the soil, or a pile is pulled.</summary>
    public bool IsLifting => Pad.IsOnPiles ? PileLoads.Min() < 0 : Soil is not { IsInFullContact: true };

    public double NetPeak => (Soil?.Peak ?? 0) - Overburden;

    /// <summary>Whether the net pressure is upward everywhere, so that a cantilever can only sag.</summary>
    public bool PressesEverywhere => Soil?.Least >= Overburden;

    private double Overburden => Weight / Pad.Area;

    /// <summary>
    /// While a pad stays down its weight bends nothing. Once it lifts, a light pad presses harder at its toe and a heavy one hogs more,
    /// so the weight is taken both at 0.9 and at the case's factor (Table 18).
    /// </summary>
    public static List<PadLoading> AllOn(Pad pad, Basis basis)
    {
        List<PadLoading> all = [];
        foreach (var item in pad.Cases)
        {
            if (!item.IsForStructure)
            {
                continue;
            }

            all.Add(new PadLoading(pad, item, item.Factor));
            if (basis.IsLimitState && new PadLoading(pad, item, Stability.OnRestoring) is { IsLifting: true } light)
            {
                all.Add(light);
            }
        }

        return all;
    }

    public double NetAt(Point point) => (Soil?.At(point) ?? 0) - Overburden;

    /// <summary>The soil's push on a part of the pad, less that part's weight.</summary>
    public Thrust NetOver(Box part)
    {
        var (soil, weight) = (Soil?.Over(part) ?? default, Overburden * part.Width * part.Height);
        return new Thrust(soil.Force - weight, soil.MomentX - weight * part.Centre.X, soil.MomentY - weight * part.Centre.Y);
    }

    public double Moment(PadCut cut) => Beyond(Working.Off, cut, isMoment: true).Value;

    public double Shear(PadCut cut) => Beyond(Working.Off, cut, isMoment: false).Value;

    /// <summary>The sagging moment at a cut, or the upward force beyond it, averaged over the pad's width for a strip of one metre.</summary>
    public Term Beyond(Working working, PadCut cut, bool isMoment)
    {
        var spread = OfPressure(working, cut, isMoment);
        return OfPointLoads(working, cut, isMoment) is { } points
            ? spread + points * Strip.Width(working) / Pad.Side(working, cut.Axis.Other())
            : spread;
    }

    private Term OfPressure(Working working, PadCut cut, bool isMoment)
    {
        const Unit Pressure = Unit.KiloNewtonPerSquareMetre;
        var (axis, edge) = (cut.Axis, Pad.Plan.Edge(cut.Axis, cut.Side));
        var length = working.Given("l", "From the section to the edge", Math.Abs(edge - cut.At), Unit.Metre);
        if (Soil is { IsInFullContact: false })
        {
            var net = NetOver(Pad.Plan.WithEdge(axis, -cut.Side, cut.At));
            var total = isMoment
                ? working.Given("M_q", "Moment of the net pressure beyond the section, summed over the area in contact",
                    cut.Side * (axis.Either(net.MomentX, net.MomentY) - net.Force * cut.At), Unit.KiloNewtonMetre)
                : working.Given("V_q", "Net pressure beyond the section, summed over the area in contact", net.Force, Unit.KiloNewton);
            return total * Strip.Width(working) / Pad.Side(working, axis.Other());
        }

        var middle = Pad.Plan.Centre.Along(axis.Other());
        var (outer, inner) = (NetAt(axis.At(edge, middle)), NetAt(axis.At(cut.At, middle)));
        if (Math.Abs(outer - inner) < 1e-9)
        {
            var even = working.Name("q_u", Pad.IsOnPiles ? "Weight of the cap, as a pressure" : "Mean net pressure", outer, Pressure);
            return isMoment ? even * Strip.Width(working) * Square(length) / 2 : even * Strip.Width(working) * length;
        }

        var atEdge = working.Given("q_e", "Mean net pressure along the edge", outer, Pressure);
        var atCut = working.Given("q_s", "Mean net pressure along the section", inner, Pressure);
        return isMoment
            ? (2 * atEdge + atCut) * Strip.Width(working) * Square(length) / 6
            : (atEdge + atCut) * Strip.Width(working) * length / 2;
    }

    private Term? OfPointLoads(Working working, PadCut cut, bool isMoment)
    {
        Term? sum = null;
        for (var i = 0; i < PileLoads.Length; i++)
        {
            var arm = cut.Side * (Pad.Piles[i].Along(cut.Axis) - cut.At);
            var share = FootingClauses.PileShare(arm, Pad.Footing.PileDiameter!.Value);
            if (isMoment ? arm > 0 : share > 0)
            {
                var reaction =
                    working.Name(working.IsRecording ? $"R_{i + 1}" : "", "Design reaction of a pile", PileLoads[i], Unit.KiloNewton);
                Add(reaction * (isMoment
                    ? working.Name(working.IsRecording ? $"a_{i + 1}" : "", "From the section to the pile's centre", arm, Unit.Metre)
                    : working.Name(working.IsRecording ? $"r_{i + 1}" : "", "Share of the pile outside the section (34.2.4.2)",
                        share, Unit.None)));
            }
        }

        for (var i = 0; i < Columns.Length; i++)
        {
            if (cut.Side * (Pad.Stems[i].Centre.Along(cut.Axis) - cut.At) is > 0 and var arm)
            {
                var load = working.Name(i == 0 ? "P_1" : "P_2", "Design load of a column", Columns[i].Load, Unit.KiloNewton);
                Add(-(isMoment
                    ? load * working.Name(i == 0 ? "a_1" : "a_2", "From the section to the column's centre", arm, Unit.Metre)
                    : load));
                if (isMoment && -cut.Side * Columns[i].MomentBelow(Pad.Depth).Along(cut.Axis) is not 0 and var moment)
                {
                    Add(working.Name(i == 0 ? "M_1" : "M_2", "Design moment of the column, as it sags the section",
                        moment, Unit.KiloNewtonMetre));
                }
            }
        }

        return sum;

        void Add(Term term) => sum = sum is { } before ? before + term : term;
    }
}

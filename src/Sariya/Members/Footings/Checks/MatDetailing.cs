namespace Sariya;

/// <summary>The amount, spacing and anchorage of a pad's bars (34.2.4.3, 34.5).</summary>
internal static class MatDetailing
{
    private const Unit Length = Unit.Millimetre;
    private const Unit Steel = Unit.SquareMillimetrePerStrip;

    /// <summary>How far the legs of top and bottom bars pass each other, where they are the upright steel of a thick side face.</summary>
    private const double LegOverlap = 300;

    private static readonly Rule Development = new("Development length", CheckKind.Detailing, Length,
        "Use smaller bars, turn up their ends with end_leg, or enlarge the footing.");

    private static readonly Rule RoomForLeg = new("Room for the legs", CheckKind.Detailing, Length, "Shorten end_leg, or thicken the edge.");
    private static readonly Rule RoomForMats = new("Room for the bars at the edge", CheckKind.Detailing, Length, "Thicken the edge.");
    private static readonly Rule SideLegs = new("Legs up the side faces", CheckKind.Detailing, Length, "Lengthen end_leg.");
    private static readonly Rule Nominal = new("Nominal steel", CheckKind.Detailing, Steel, "Add the bars, or use larger or closer ones.");

    private static readonly Omission LongBends = new("26.2.2.5", "Bearing stress inside bends whose legs anchor more than a standard bend");

    public static void Verify(Working working, PadSlab slab, PeakValues values)
    {
        var (pad, footing) = (slab.Pad, slab.Reinforced);
        working.Heading(FootingPlace.Of("Bars", pad.Name)!);
        var hasTop = NeedsTop(slab) || (footing.TopBarsAlongLength ?? footing.TopBarsAlongWidth) is not null;
        var room = double.PositiveInfinity;
        foreach (var face in hasTop ? [Face.Bottom, Face.Top] : (ReadOnlySpan<Face>)[Face.Bottom])
        {
            foreach (var axis in PlanAxes.Both)
            {
                var mat = slab.Mat(axis, face);
                CheckAmount(working, slab, mat);
                CheckAnchorage(working, slab, mat, values);
                room = Math.Min(room, LongestLeg(mat));
            }
        }

        if (footing.EndLeg is > 0 and { } leg)
        {
            working.Check(RoomForLeg, leg, room, "26.4", pad.Name);
        }

        var (lower, upper) = (slab.Mat(slab.InnerLayer, Face.Bottom), slab.Mat(slab.InnerLayer, Face.Top));
        var gap = BarSpacing.LeastGap(Math.Max(lower.Diameter, upper.Diameter), footing.AggregateSize).Value;
        var above = hasTop ? gap + upper.Inset + upper.Diameter / 2.0 : footing.NominalCover;
        working.Check(RoomForMats, lower.Inset + lower.Diameter / 2.0 + above, pad.EdgeDepth, "26.4", pad.Name);
        if (IsThick(pad))
        {
            working.Check(Nominal, FootingClauses.NominalSteel, Strip.Provided(working, footing.SideBars),
                "34.5.2", FootingPlace.Of(pad.Name, "sides"));
            working.Check(SideLegs, LegForSides(pad), footing.EndLeg ?? 0, "34.5.2", pad.Name);
        }
    }

    public static bool IsThick(Pad pad) => pad.EdgeDepth > FootingClauses.ThickSection;

    public static bool NeedsTop(PadSlab slab) => IsThick(slab.Pad) || slab.Hogs(PlanAxis.Length) || slab.Hogs(PlanAxis.Width);

    public static double LegForSides(Pad pad) => (pad.EdgeDepth - pad.BottomCover - pad.Footing.NominalCover + LegOverlap) / 2;

    public static double LongestLeg(FootingMat mat) => mat.Pad.EdgeDepth - mat.Pad.BottomCover - mat.Pad.Footing.NominalCover - mat.Beneath;

    /// <summary>
    /// That of a slab, on the real section (34.5.1). Top bars that carry no moment need no more than the nominal steel of 34.5.2.
    /// </summary>
    public static Term MinimumSteel(Working working, PadSlab slab, FootingMat mat)
    {
        var depth = mat.Face == Face.Bottom ? slab.Pad.MeanDepth(mat.Axis) : slab.Pad.EdgeDepth;
        var least = SlabDetailing.MinimumSteel(working, slab.Basis, working.Name("D_m", "Mean depth of the section", depth, Length));
        return mat.Face == Face.Top && !slab.Hogs(mat.Axis) ? Min(least, FootingClauses.NominalSteel) : least;
    }

    public static BarRole Role(PadSlab slab, FootingMat mat) =>
        (mat.Face == Face.Bottom ? slab.Pad.Bends(mat.Axis) : slab.Hogs(mat.Axis)) ? BarRole.Main : BarRole.Distribution;

    /// <summary>
    /// What a leg adds to the straight length of a bar: the value of its bend, and whatever runs on past the standard 4 φ (26.2.2.1).
    /// </summary>
    public static double LegValue(Steel steel, double diameter, double leg) =>
        leg < ShortestLeg(steel, diameter) ? 0 : Bond.BendValue(diameter, 90) + leg - 2 * ShortestLeg(steel, diameter) + 4 * diameter;

    public static double ShortestLeg(Steel steel, double diameter) => (BarShape.BendRadius(steel) + 5) * diameter;

    /// <summary>A bar that needs more than a standard bend is still stressed beyond it, and bears on the concrete inside.</summary>
    public static void MindBend(Working working, Steel steel, double diameter, double leg, double lacking)
    {
        if (ShortestLeg(steel, diameter) is var standard && leg > standard && lacking > LegValue(steel, diameter, standard))
        {
            working.NotChecked(LongBends);
        }
    }

    /// <summary>
    /// The section at which a mat's bars come nearest to pulling out. At a column's face they must develop their full stress;
    /// elsewhere, and along a combined footing, the stress that they have (26.2.1). Null if they carry next to nothing.
    /// </summary>
    public static (double Share, double Straight)? Anchorage(PadSlab slab, FootingMat mat)
    {
        var (pad, full) = (slab.Pad, Bond.DevelopmentLength(slab.Basis, mat.Diameter));
        var (cover, isCantilever) = (pad.Footing.NominalCover, pad.Stems.Length == 1 || mat.Axis == PlanAxis.Width);
        (double Share, double Straight)? worst = null;
        var highest = 0.0;
        OneWayCheck? strength = null;
        foreach (var demand in slab.Moments(mat.Axis))
        {
            if (demand.Tension != mat.Face)
            {
                continue;
            }

            var share = demand.IsAtFace && isCantilever ? 1 : Math.Min(1, (strength ??= new(slab, mat.Axis)).Utilisation(demand, out _));
            var straight = Math.Min(demand.Cut.At - pad.Plan.Edge(mat.Axis, -1), pad.Plan.Edge(mat.Axis, 1) - demand.Cut.At) - cover;

            // A leg adds the same to every section, so those that fall short are ranked by how much.
            var rank = share * full > straight ? 1 + share * full - straight : share * full / straight;
            if (share * full > cover && rank > highest)
            {
                (worst, highest) = ((share, straight), rank);
            }
        }

        return worst;
    }

    private static void CheckAmount(Working working, PadSlab slab, FootingMat mat)
    {
        var (place, least) = (FootingPlace.Of(slab.Pad.Name, mat.Name), MinimumSteel(working, slab, mat));
        CheckLayer(mat.Bars, place);
        if (mat.Outer is not null)
        {
            CheckLayer(mat.Outer, FootingPlace.Of(slab.Pad.Name, "outer bars"));
        }

        void CheckLayer(SpacedBars? bars, string? where)
        {
            SlabDetailing.CheckMinimumSteel(working, least, working.Name("A_st", "Steel provided", bars?.AreaPerMetre ?? 0, Steel), where);
            if (bars is not null)
            {
                var strip = slab.StripOf(working, mat.EffectiveDepth);
                SlabDetailing.CheckBars(working, bars, Role(slab, mat), strip.Thickness, strip.EffectiveDepth,
                    slab.Reinforced.AggregateSize, where);
            }
        }
    }

    private static void CheckAnchorage(Working working, PadSlab slab, FootingMat mat, PeakValues values)
    {
        if (mat.Bars is null || Anchorage(slab, mat) is not var (share, straight))
        {
            return;
        }

        var full = Bond.DevelopmentLength(working, slab.Basis, mat.Diameter);
        values.Offer("development_length", full, Length);
        var needed = share < 1
            ? working.Given("r_s", "Share of their design stress that the bars have at the section", share, Unit.None) * full
            : full;
        var available = working.Given("l_a", "From the section to the end of the bars", straight, Length, "34.2.4.3");
        if (LegValue(slab.Basis.Steel, mat.Diameter, slab.Reinforced.EndLeg ?? 0) is > 0 and var leg)
        {
            available += working.Given("l_h", "Anchorage that the leg adds", leg, Length, "26.2.2.1");
        }

        working.Check(Development, needed, available, "34.2.4.3", FootingPlace.Of(slab.Pad.Name, mat.Name));
        MindBend(working, slab.Basis.Steel, mat.Diameter, slab.Reinforced.EndLeg ?? 0, needed.Value - straight);
    }
}

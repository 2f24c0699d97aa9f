namespace Sariya;

/// <summary>Bending and one-way shear of a pad along one axis (34.2.3, 34.2.4.1 a, 34.3), on a strip of one metre.</summary>
internal sealed class OneWayCheck(PadSlab slab, PlanAxis axis)
{
    private const Unit Steel = Unit.SquareMillimetrePerStrip;
    private const Unit Moment = Unit.KiloNewtonMetrePerStrip;
    private const Unit Stress = Unit.NewtonPerSquareMillimetre;

    private static readonly Rule Band = new("Steel in the central band", CheckKind.Detailing, Steel, "Close up the short bars in the band.");
    private static readonly Rule OutsideBand = new("Steel outside the central band", CheckKind.Detailing, Steel, "Close up outer_bars.");
    private static readonly Rule Crushing = new("Maximum shear stress at the face", CheckKind.Strength, Stress, "Deepen or widen the cap.");

    private readonly FootingMat bottom = slab.Mat(axis, Face.Bottom);
    private readonly FootingMat top = slab.Mat(axis, Face.Top);

    private Pad Pad => slab.Pad;

    private string MomentSymbol => slab.Basis.Either("M_u", "M");

    public void Verify(Working working, PeakValues values)
    {
        if (!Pad.Bends(axis))
        {
            return;
        }

        values.Offer("effective_depth", Pad.Depth - slab.Inset(bottom), Unit.Millimetre, rank: slab.Inset(bottom));
        var needed = CheckBending(working, bottom, values);
        if (Pad.Stems.Length == 1)
        {
            CheckCentralBand(working, needed, values);
        }
        else if (axis == PlanAxis.Width)
        {
            CheckColumnBands(working);
        }

        CheckBending(working, top, values);
        CheckShear(working, values);
    }

    /// <summary>The steel that a face needs for bending, averaged across the pad: infinite if the pad is too thin.</summary>
    public double SteelForBending(Face face) => Most(slab.Moments(axis), face, isShear: false);

    /// <summary>The steel with which the concrete carries the shear wherever this face is in tension.</summary>
    public double SteelForShear(Face face) => Most(slab.Shears(axis), face, isShear: true);

    /// <summary>The steel that the bands under two columns need.</summary>
    public double SteelForColumnBands() =>
        ColumnBands().Select(band => BottomStrip(Working.Off).SteelFor(Working.Off, BandMoment(Working.Off, band), bottom.Diameter).Value)
            .DefaultIfEmpty().Max();

    /// <summary>The share of its strength that a section uses in bending.</summary>
    public double Utilisation(PadDemand demand, out bool isOverReinforced)
    {
        var mat = MatOn(demand.Tension);
        var (depth, share) = slab.Section(mat, demand.Cut, isShear: false);
        var resistance = slab.StripOf(Working.Off, depth).Resist(Working.Off, mat.Steel(Working.Off) / share, mat.Diameter);
        isOverReinforced = resistance.IsOverReinforced;
        return demand.Force / share / Math.Max(1e-6, resistance.Moment.Value);
    }

    private FootingMat MatOn(Face face) => face == Face.Bottom ? bottom : top;

    private Strip BottomStrip(Working working) => slab.StripOf(working, Pad.Depth - slab.Inset(bottom));

    private double Most(List<PadDemand> demands, Face face, bool isShear)
    {
        var (mat, most, greatest) = (MatOn(face), 0.0, 0.0);
        foreach (var demand in demands)
        {
            if (demand.Tension == face && !(Pad.IsUniform && demand.Force <= greatest * (1 + 1e-12)))
            {
                var (depth, share) = slab.Section(mat, demand.Cut, isShear);
                var (strip, force) = (slab.StripOf(Working.Off, depth), demand.Force / share);
                var steel = depth <= 0 ? double.PositiveInfinity
                    : isShear ? strip.SteelForShear(force)
                    : strip.SteelFor(Working.Off, force, mat.Diameter).Value;
                (most, greatest) = (Math.Max(most, share * steel), demand.Force);
            }
        }

        return most;
    }

    /// <summary>The steel that the governing section needs, averaged across the pad.</summary>
    private Term CheckBending(Working working, FootingMat mat, PeakValues values)
    {
        var demands = slab.Moments(axis).FindAll(demand => demand.Tension == mat.Face);
        if (demands.Count == 0)
        {
            return 0;
        }

        var worst =
            PeakValues.Worst(demands, demand => Pad.IsUniform ? demand.Force : Utilisation(demand, out var isOver) + (isOver ? 10 : 0));
        var key = mat.Face == Face.Bottom ? axis.Either("moment_along_length", "moment_along_width") : "hogging_moment";
        values.Offer(key, demands.Max(demand => demand.Force), Moment);
        working.Heading($"{FootingPlace.Of(mat.Face == Face.Bottom ? "Bending " + axis.Name() : "Hogging " + axis.Name(), slab.Place)}");
        Introduce(working, worst, "34.2.3.2");

        var sagging = worst.Loading.Beyond(working, worst.Cut, isMoment: true);
        var moment = working.Step(MomentSymbol, "Design moment", mat.Face == Face.Bottom ? sagging : -sagging, Moment, "34.2.3.1");
        var (strip, share) = ShowSection(working, mat, worst.Cut, isShear: false);
        var acting = OnNarrowed(working, MomentSymbol + "_n", moment, share, Moment);
        var needed = strip.SteelFor(working, acting, mat.Diameter);
        needed = share is { } narrowed ? working.Step("A_st_m", "Steel required, spread across the pad", narrowed * needed, Steel) : needed;
        values.Offer("ast_required", Pad.IsUniform ? needed : SteelForBending(mat.Face), Steel);
        if (mat is { Face: Face.Top, Bars: null })
        {
            working.Warn($"The footing hogs {axis.Name()}, so it needs {axis.Either("top_bars_along_length", "top_bars_along_width")}.");
        }

        strip.CheckBending(working, acting, OnNarrowed(working, "A_st_n", mat.Steel(working), share, Steel),
            mat.Diameter, Place(mat.Name, worst));
        return Pad.IsUniform || SteelForBending(mat.Face) <= needed.Value ? needed : SteelForBending(mat.Face);
    }

    private void CheckCentralBand(Working working, Term needed, PeakValues values)
    {
        var shortWay = FootingMat.BandedAxis(Pad) ?? PlanAxis.Width;
        if (Pad.Footing.RealForm != FootingForm.Isolated || axis != shortWay)
        {
            return;
        }

        var (longSide, shortSide) = (Pad.Side(working, axis.Other()), Pad.Side(working, axis));
        var isSquare = longSide.Value == shortSide.Value;
        var share = FootingClauses.CentralBandShare(isSquare ? Working.Off : working, longSide, shortSide);
        values.Offer("central_band_share", share, Unit.None);
        if (isSquare || !double.IsFinite(needed.Value))
        {
            return;
        }

        var total = Max(needed, MatDetailing.MinimumSteel(working, slab, bottom));
        working.Check(Band, share * total * longSide / shortSide, Strip.Provided(Working.Off, bottom.Bars), "34.3.1(c)", slab.Place);
        if (bottom.Outer is not null)
        {
            working.Check(OutsideBand, (1 - share) * total * longSide / (longSide - shortSide),
                bottom.Outer.AreaPerMetre, "34.3.1(c)", slab.Place);
        }
    }

    private void CheckColumnBands(Working working)
    {
        if (ColumnBands() is not { Count: > 0 } bands)
        {
            return;
        }

        var worst = PeakValues.Worst(bands, band => BandMoment(Working.Off, band).Value);
        working.Heading($"{FootingPlace.Of($"Band under column {worst.Stem + 1}", slab.Place)}");
        worst.Loading.Case.Announce(working);
        working.Note("The column's whole load is carried across the footing by a band that reaches half the depth beyond each face.");
        var moment = working.Step(MomentSymbol, "Design moment in the band", BandMoment(working, worst), Moment, "34.2.3.1");
        var place = FootingPlace.Of(slab.Place, "band under a column", worst.Loading.Case.Name);
        BottomStrip(working).CheckBending(working, moment, Strip.Provided(working, bottom.Bars), bottom.Diameter, place);
    }

    private List<(PadLoading Loading, int Stem)> ColumnBands() =>
        [.. slab.Loadings.Where(loading => loading.IsBalanced).SelectMany(loading => ((PadLoading, int)[])[(loading, 0), (loading, 1)])];

    private Term BandMoment(Working working, (PadLoading Loading, int Stem) band)
    {
        var (column, (from, to), width) = (band.Loading.Columns[band.Stem], bottom.Bands[band.Stem], Pad.Side(working, axis));
        var reach = working.Name("l", "From the face to the edge", Pad.Plan.Top - Pad.Stems[band.Stem].Faces.Top, Unit.Metre);
        var moment = working.Name("P_c", "Design load of the column, if it presses", Math.Max(0, column.Load), Unit.KiloNewton)
            * Square(reach) / (2 * width);
        if (column.MomentBelow(Pad.Depth).Y is > 0 and var turning)
        {
            moment += working.Name("M_c", "Design moment of the column", turning, Unit.KiloNewtonMetre)
                * Square(reach) * (3 * width - 2 * reach) / Cube(width);
        }

        return moment * Strip.Width(working) / working.Name("l_b", "Width of the band", to - from, Unit.Metre);
    }

    private void CheckShear(Working working, PeakValues values)
    {
        working.Heading($"{FootingPlace.Of("One-way shear " + axis.Name(), slab.Place)}");
        CheckCrushing(working);
        if (slab.Shears(axis) is not { Count: > 0 } demands)
        {
            working.Note("The section for one-way shear lies beyond the edge, so there is none to check.", "34.2.4.1(a)");
            values.Offer("one_way_shear_stress", 0, Stress);
            return;
        }

        var worst = PeakValues.Worst(demands, demand =>
        {
            var (depth, share) = slab.Section(MatOn(demand.Tension), demand.Cut, isShear: true);
            return Check.Ratio(demand.Force / share,
                slab.StripOf(Working.Off, depth).ShearCapacity(MatOn(demand.Tension).Steel(Working.Off).Value / share));
        });
        Introduce(working, worst, "34.2.4.1(a)");
        var (mat, symbol) = (MatOn(worst.Tension), slab.Basis.Either("V_u", "V"));
        var upward = worst.Loading.Beyond(working, worst.Cut, isMoment: false);
        var shear = working.Step(symbol, "Design shear", upward < 0 ? -upward : upward, Unit.KiloNewtonPerStrip, "34.2.4.1(a)");
        var (strip, share) = ShowSection(working, mat, worst.Cut, isShear: true);
        var steel = working.Name("A_st", mat.Face == Face.Top ? "Top steel provided" : "Steel provided", mat.Steel(Working.Off).Value, Steel);
        var (stress, strength) = strip.CheckShear(working, OnNarrowed(working, symbol + "_n", shear, share, Unit.KiloNewtonPerStrip),
            OnNarrowed(working, "A_st_n", steel, share, Steel), Place(axis.Name(), worst));
        values.Offer("one_way_shear_stress", stress, Stress);
        values.Offer("one_way_shear_strength", strength, Stress, rank: stress.Value);
    }

    /// <summary>
    /// Piles inside the critical section load it little or not at all, yet the concrete between them and the column can crush.
    /// </summary>
    private void CheckCrushing(Working working)
    {
        if (!Pad.IsOnPiles || slab.Moments(axis).Count == 0)
        {
            return;
        }

        var worst = PeakValues.Worst(slab.Moments(axis), demand => Math.Abs(demand.Loading.Shear(demand.Cut)));
        var shear =
            working.Given("V_face", "Design shear at the column's face", Math.Abs(worst.Loading.Shear(worst.Cut)), Unit.KiloNewtonPerStrip);
        var stress = shear / (Strip.Width(working) * BottomStrip(working).EffectiveDepth);
        working.Check(Crushing, stress, ShearStrength.Ceiling(working, slab.Basis), slab.Basis.Either("40.2.3", "B-5.2.3"),
            Place(axis.Name(), worst));
    }

    private void Introduce(Working working, PadDemand demand, string clause)
    {
        demand.Loading.Case.Announce(working);
        var from = Pad.Stems.Length > 1 ? "the first column" : Pad.Stems[0].IsWall ? "the wall or beam" : "the column";
        var offset = Math.Abs(demand.Cut.At - Pad.Stems[0].Centre.Along(axis));
        working.Note($"The critical section is {offset} mm from the centre of {from}. Forces are averaged across the footing.", clause);
    }

    /// <summary>The strip at a cut, and the share of the pad's width that resists there if that is not all of it.</summary>
    private (Strip Strip, Term? Share) ShowSection(Working working, FootingMat mat, PadCut cut, bool isShear)
    {
        var (depth, share) = slab.Section(mat, cut, isShear);
        var inset = working.Name("c_e", "From the face to the centre of the bars", slab.Inset(mat), Unit.Millimetre);
        working.Step("d", "Effective depth",
            working.Name("D", "Overall depth at the section", depth + inset.Value, Unit.Millimetre) - inset, Unit.Millimetre);
        if (share >= 1)
        {
            return (slab.StripOf(working, depth), null);
        }

        var across = Pad.Side(working, axis.Other());
        var width = working.Given("b_n", isShear ? "Width of the real section, as a rectangle" : "Width at the top",
            share * across.Value, Unit.Metre, "34.1.1");
        return (slab.StripOf(working, depth), working.Step("r_n", "Share of the width that resists", width / across, Unit.None, "34.1.1"));
    }

    private static Term OnNarrowed(Working working, string symbol, Term mean, Term? share, Unit unit) =>
        share is { } narrowed ? working.Step(symbol, "The same, on one metre of the width that resists", mean / narrowed, unit) : mean;

    private string? Place(string direction, PadDemand demand) => FootingPlace.Of(slab.Place, direction, demand.Loading.Case.Name);
}

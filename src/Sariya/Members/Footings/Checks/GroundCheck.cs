namespace Sariya;

/// <summary>What the soil or the piles must give under service loads, which sets a footing's size in plan.</summary>
internal static class GroundCheck
{
    private const Unit Pressure = Unit.KiloNewtonPerSquareMetre;
    private const double UsualLeastContact = 75;

    /// <summary>Without a founding depth, the footing and its soil weigh at least this share of the load.</summary>
    private const double WeightAllowance = 0.1;

    private static readonly Rule Bearing = new("Bearing pressure", CheckKind.Strength, Pressure, "Enlarge the base.");
    private static readonly Rule Contact =
        new("Base in contact", CheckKind.Serviceability, Unit.Percent, "Enlarge the base in the moment's direction.");
    private static readonly Rule WithinBase = new("Resultant within the base", CheckKind.Strength, Unit.None,
        "The resultant falls outside the base, so the footing overturns. Enlarge it in the moment's direction.");

    private static readonly Rule NoHogging = new("No hogging in plain concrete", CheckKind.Strength, Unit.KiloNewtonMetrePerStrip,
        "Part of the base hangs from the column. Enlarge the footing, or reinforce it.");

    public static Rule Spread { get; } =
        new("Spread in plain concrete", CheckKind.Strength, Unit.Millimetre, "Deepen the footing, or reinforce it.");

    public static void Verify(Working working, FootingLayout layout, int index, PeakValues values)
    {
        var pad = layout.Pads[index];
        working.Heading(FootingPlace.Of(pad.IsOnPiles ? "Loads on the piles" : "Pressure on the soil", pad.Name)!);
        var weight = working.Step("W", "Weight of the footing and the soil over it", pad.WeightFormula(working), Unit.KiloNewton);
        var cases = pad.Cases.FindAll(item => item.IsForSoil);
        if (pad.Footing is { FoundingDepth: not null, SoilWeight: null })
        {
            working.Assume($"The soil over the footing weighs {Unit.KiloNewtonPerCubicMetre.Show(Pad.UsualSoilWeight)} kN/m³.");
        }

        if (pad.IsOnPiles)
        {
            PileCheck.Verify(working, pad, cases, weight, values);
            PileCheck.CheckDesignPull(working, pad, layout.Loadings[index]);
            return;
        }

        var peak = CheckSoil(working, layout, pad, cases, weight, values);
        StabilityCheck.Verify(working, pad, cases, weight);
        if (layout.Loadings[index].Find(loading => !loading.IsBalanced) is { } tipping && double.IsFinite(peak))
        {
            working.Note($"Under design loads, with {tipping.Weight / pad.Weight} times its own weight, no pressure balances the footing.");
            FailBalance(working, pad, tipping.Columns, tipping.Weight, FootingPlace.Of(pad.Name, tipping.Case.Name, "design loads"));
        }

        if (pad.Footing.Plain && double.IsFinite(peak))
        {
            CheckPlain(working, layout, peak);
        }
    }

    /// <summary>The greatest pressure of any case; infinite where one of them cannot be balanced.</summary>
    private static double CheckSoil(Working working, FootingLayout layout, Pad pad, List<FootingCombination> cases,
        Term weight, PeakValues values)
    {
        var solved = cases.ConvertAll(item => (Case: item, Soil: pad.Pressure(item.Columns, weight.Value)));
        if (solved.Find(item => item.Soil is null).Case is { } tipping)
        {
            tipping.Announce(working);
            FailBalance(working, pad, tipping.Columns, weight, FootingPlace.Of(pad.Name, tipping.Name));
            return double.PositiveInfinity;
        }

        double Peak(FootingCombination item, SoilPressure soil) => soil.Peak + Allowance(pad, item, weight.Value) / pad.Area;
        var (heaviest, pressure) =
            PeakValues.Worst(solved, item => Peak(item.Case, item.Soil!.Value) / (100 + item.Case.Source.BearingIncrease));
        heaviest.Announce(working);
        if (layout.Strap is { } strap && pad == layout.Pads[0])
        {
            var own = layout.Cases[pad.Cases.IndexOf(heaviest)].Columns[0];
            working.Step("P", "Load on the first pad, by moments about the second column",
                strap.Reaction(working, own, strap.Weight), Unit.KiloNewton);
        }

        var peak = ShowPeak(working, pad, heaviest, weight, pressure!.Value);
        var capacity = Raised(working.Name("q_a", "Bearing capacity", pad.Footing.BearingCapacity!.Value, Pressure), heaviest);
        working.Check(Bearing, peak, capacity, "34.1", FootingPlace.Of(pad.Name, heaviest.Name));
        values.Offer("bearing_pressure", peak, Pressure);
        if (working.IsRecording)
        {
            working.Figure(paper => PressureView.Draw(pad, pressure.Value, paper));
        }

        var (lightest, lifted) = PeakValues.Worst(solved, item => -item.Soil!.Value.Contact);
        var contact = working.Name("r_c", "Share of the base in contact", 100 * lifted!.Value.Contact, Unit.Percent);
        values.Offer("contact_share", contact, Unit.Percent, rank: -contact.Value);
        if (!lifted.Value.IsInFullContact)
        {
            if (working.IsRecording && lightest != heaviest)
            {
                lightest.Announce(working);
                working.Figure(paper => PressureView.Draw(pad, lifted.Value, paper));
            }

            var least = pad.Footing.LeastContact ?? UsualLeastContact;
            working.Check(Contact, least, working.State(contact), "34.1", FootingPlace.Of(pad.Name, lightest.Name));
        }

        return solved.Max(item => Peak(item.Case, item.Soil!.Value));
    }

    /// <summary>A capacity with the increase that a case allows.</summary>
    public static Term Raised(Term capacity, FootingCombination item) =>
        item.Source.BearingIncrease > 0 ? (1 + item.Source.BearingIncrease / 100) * capacity : capacity;

    private static double Allowance(Pad pad, FootingCombination item, double weight) =>
        pad.Footing.FoundingDepth is null ? Math.Max(0, WeightAllowance * pad.Resultant(item.Columns).Load - weight) : 0;

    private static Term ShowPeak(Working working, Pad pad, FootingCombination item, Term weight, SoilPressure soil)
    {
        var (load, eccentricity) = ShowResultant(working, pad, item.Columns, weight);
        var (length, width) = (pad.Side(working, PlanAxis.Length), pad.Side(working, PlanAxis.Width));
        var peak = load / (length * width);
        if (!soil.IsInFullContact)
        {
            working.Note("Outside the kern the pressure is a plane cut off at zero, solved to balance the load and its moments.");
            peak = working.Given("q_peak", "Greatest pressure, solved", soil.Peak, Pressure);
            working.Given("N_q", "Sum of that pressure over the area in contact", soil.Over(pad.Plan).Force, Unit.KiloNewton);
        }
        else if (eccentricity.X.Value != 0 || eccentricity.Y.Value != 0)
        {
            var one = working.Number(1);
            var lengthwise = eccentricity.X.Value == 0 ? one : one + 6 * eccentricity.X / length;
            peak *= eccentricity.Y.Value == 0 ? lengthwise : lengthwise + 6 * eccentricity.Y / width;
        }

        if (Allowance(pad, item, weight.Value) is > 0 and var allowance)
        {
            working.Assume("With no founding_depth, the footing and the soil over it are taken to weigh at least 10 % of the load.");
            peak += working.Given("W_a", "Allowance that brings the weight to 10 % of the load", allowance, Unit.KiloNewton)
                / (length * width);
        }

        return working.Step("q_max", "Greatest pressure on the soil", peak, Pressure, "34.1");
    }

    private static (Term Load, (Term X, Term Y) Eccentricity) ShowResultant(Working working, Pad pad, ColumnForces[] columns, Term weight)
    {
        var (applied, moment) = pad.Resultant(columns);
        var load = working.Step("N", "Load on the soil", working.Name("P", "Load from above", applied, Unit.KiloNewton) + weight,
            Unit.KiloNewton);
        return (load, (Eccentricity(PlanAxis.Length), Eccentricity(PlanAxis.Width)));

        Term Eccentricity(PlanAxis axis) => Math.Abs(moment.Along(axis)) < 1e-3 ? 0 : working.Step(
            axis.Either("e_x", "e_y"),
            axis.Either("Eccentricity along the length", "Eccentricity along the width"),
            working.Given(axis.Either("M_x", "M_y"), "Moment about the centre of the underside",
                Math.Abs(moment.Along(axis)), Unit.KiloNewtonMetre) / load,
            Unit.Metre);
    }

    private static void FailBalance(Working working, Pad pad, ColumnForces[] columns, Term weight, string? place)
    {
        var pull = -pad.Resultant(columns).Load;
        if (pull >= weight.Value)
        {
            working.Check(Stability.Uplift, working.Name("T", "Pull from above", pull, Unit.KiloNewton),
                Stability.OnRestoring * weight, "20.1", place);
            return;
        }

        var (_, (x, y)) = ShowResultant(working, pad, columns, weight);
        var reach = working.Step("r_e", "Eccentricity, as a share of the way to the edge",
            2 * Max(x / pad.Side(working, PlanAxis.Length), y / pad.Side(working, PlanAxis.Width)), Unit.None);
        working.Check(WithinBase, reach, SoilPressure.FurthestResultant - 1e-6, "20.1", place);
    }

    private static void CheckPlain(Working working, FootingLayout layout, double peak)
    {
        var pad = layout.Pads[0];
        foreach (var item in pad.Cases.Where(item => !item.IsForSoil))
        {
            peak = Math.Max(peak, pad.Pressure(item.Columns, pad.Weight)?.Peak ?? 0);
        }

        working.Heading("Plain concrete");
        var spread = FootingClauses.PlainSpread(working, layout.Basis,
            working.Name("q_0", "Greatest pressure on the soil", peak, Unit.NewtonPerSquareMillimetre));
        var faces = pad.Stems[0].Faces;
        var projection = working.Given("l", "Greatest projection from the face",
            Math.Max(pad.Plan.Right - faces.Right, pad.Plan.Top - faces.Top), Unit.Millimetre);
        working.Check(Spread, projection * spread, working.Name("D", "Overall depth", pad.Depth, Unit.Millimetre), "34.1.3");
        foreach (var axis in PlanAxes.Both)
        {
            if (CriticalSections.ForBending(pad, layout.Loadings[0], axis)
                .FindAll(demand => demand.Tension == Face.Top) is { Count: > 0 } hogging)
            {
                working.Check(NoHogging, hogging.Max(demand => demand.Force), 0, "34.1.3", axis.Name());
            }
        }
    }
}

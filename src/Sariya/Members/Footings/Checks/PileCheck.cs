namespace Sariya;

/// <summary>The service loads on the piles of a rigid cap.</summary>
internal static class PileCheck
{
    private const double LeastOverhang = 100;

    private static readonly Rule Load = new("Load on a pile", CheckKind.Strength, Unit.KiloNewton, "Use more piles or stronger ones.");
    private static readonly Rule Pull = new("Pull on a pile", CheckKind.Strength, Unit.KiloNewton,
        "Spread the piles, add more, or give pile_tension_capacity.");

    private static readonly Rule InLine = new("Moment across a line of two piles", CheckKind.Strength, Unit.KiloNewtonMetre,
        "Two piles cannot resist this moment. Use three or more, or carry it by tie beams and leave it out here.");

    private static readonly Rule Overhang = new("Cap beyond the piles", CheckKind.Detailing, Unit.Millimetre, "Enlarge the cap.");

    public static void Verify(Working working, Pad cap, List<FootingCombination> cases, Term weight, PeakValues values)
    {
        var footing = cap.Footing;
        var most = PeakValues.Worst(EachPile(cap, cases), pile =>
            Reaction(Working.Off, cap, pile, weight.Value).Value / (100 + pile.Case.Source.BearingIncrease));
        most.Case.Announce(working);
        working.Note("$N$ is the column's load with $W$, and the moments are those at the underside.");
        var load = working.Step("R_max", "Greatest load on a pile", Reaction(working, cap, most, weight.Value), Unit.KiloNewton, "34.2.1");
        var capacity = working.Name("R_a", "Capacity of a pile", footing.PileCapacity!.Value, Unit.KiloNewton);
        working.Check(Load, load, GroundCheck.Raised(capacity, most.Case), "34.1", most.Case.Name);
        values.Offer("pile_load", load, Unit.KiloNewton);

        CheckStability(working, cap, cases, weight.Value);
        if (cap.Piles.Length == 2 && cap.Cases.Max(item => item.Columns[0].MomentBelow(cap.Depth).Y) is > 1 and var across)
        {
            working.Check(InLine, across, 0, "20.1");
        }

        working.Check(Overhang, LeastOverhang, -cap.Piles.Max(pile => cap.Plan.Outside(pile)) - footing.PileDiameter!.Value / 2, "34.1");
        working.Assume($"The piles enter the cap by {Pad.PileEmbedment} mm, and the cover is measured from their tops.");
        if (footing.FoundingDepth is null)
        {
            working.Assume("With no founding_depth, no soil lies on the cap.");
        }
    }

    /// <summary>
    /// No pile may be pulled under the factors of 20.1, unless it has a safe pull. That already has a margin, so it takes the 1.4 too.
    /// </summary>
    public static void CheckStability(Working working, Pad cap, List<FootingCombination> cases, double weight)
    {
        var light = Stability.OnRestoring * weight;
        var least = PeakValues.Worst(EachPile(cap, cases.ConvertAll(Weighed)), pile => -Reaction(Working.Off, cap, pile, light).Value);
        if (Reaction(Working.Off, cap, least, light) < 0)
        {
            least.Case.Announce(working);
            working.Note("For stability, $N$ is 0.9 of the permanent load and $W$, less 1.4 of any uplift. The column's moments take 1.4.");
            var pull = -working.Step("R_min", "Least load on a pile", Reaction(working, cap, least, light), Unit.KiloNewton, "20.1");
            working.Check(Pull, pull, Stability.OnDisturbing * SafePull(working, cap), "20.1", least.Case.Name);
        }

        static FootingCombination Weighed(FootingCombination item) => item with
        {
            Columns = Array.ConvertAll(item.Columns, column => (column * Stability.OnDisturbing) with
            {
                Load = Stability.OnRestoring * column.Permanent - Stability.OnDisturbing * column.Lift,
            }),
        };
    }

    /// <summary>A case that is kept to the structure escapes the check of stability, yet the cap is designed on its piles' pull.</summary>
    public static void CheckDesignPull(Working working, Pad cap, List<PadLoading> loadings)
    {
        if (loadings.FindAll(loading => !loading.Case.IsForSoil && loading.IsLifting) is not { Count: > 0 } pulled)
        {
            return;
        }

        var worst = PeakValues.Worst(pulled, loading => -loading.PileLoads.Min() / loading.Case.Factor);
        var pull = working.Given("T_u", "Greatest pull on a pile under design loads", -worst.PileLoads.Min(), Unit.KiloNewton, "34.2.1");
        working.Check(Pull, pull, worst.Case.Factor * SafePull(working, cap), "34.1", FootingPlace.Of(worst.Case.Name, "design loads"));
    }

    private static Term SafePull(Working working, Pad cap) =>
        working.Name("T_a", "Safe pull on a pile", cap.Footing.PileTensionCapacity ?? 0, Unit.KiloNewton);

    private static List<(FootingCombination Case, Point At)> EachPile(Pad cap, List<FootingCombination> cases) =>
        [.. cases.SelectMany(item => cap.Piles.Select(pile => (item, pile)))];

    private static Term Reaction(Working working, Pad cap, (FootingCombination Case, Point At) pile, double weight) =>
        PileGroup.Reaction(working, cap, pile.At, PileGroup.Resultant(cap, pile.Case.Columns[0], weight));
}

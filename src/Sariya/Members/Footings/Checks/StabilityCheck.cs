namespace Sariya;

/// <summary>Uplift, overturning and sliding of one pad on soil (20).</summary>
internal static class StabilityCheck
{
    private const double UsualFriction = 0.35;

    public static void Verify(Working working, Pad pad, List<FootingCombination> cases, Term weight)
    {
        if (cases.FindAll(item => pad.Resultant(item.Columns).Load < 0) is { Count: > 0 } pulled)
        {
            var worst = PeakValues.Worst(pulled, item => -pad.Resultant(item.Columns).Load);
            var pull = working.Name("T", "Pull from above", -pad.Resultant(worst.Columns).Load, Unit.KiloNewton);
            working.Check(Stability.Uplift, Stability.OnDisturbing * pull, Stability.OnRestoring * weight,
                "20.1", FootingPlace.Of(pad.Name, worst.Name));
        }

        CheckOverturning(working, pad, cases, weight);
        CheckSliding(working, pad, cases, weight);
    }

    private static void CheckOverturning(Working working, Pad pad, List<FootingCombination> cases, Term weight)
    {
        (FootingCombination? Case, PlanAxis Axis, double Tipping, double Holding, double Ratio) worst = default;
        foreach (var item in cases)
        {
            foreach (var axis in PlanAxes.Both)
            {
                foreach (var side in PlanAxes.Sides)
                {
                    var (tipping, holding) = AboutEdge(pad, item, axis, side);
                    var ratio = tipping / (holding + weight.Value * pad.Plan.Size(axis) / 2);
                    worst = tipping > 1 && ratio > worst.Ratio ? (item, axis, tipping, holding, ratio) : worst;
                }
            }
        }

        if (worst.Case is null)
        {
            return;
        }

        worst.Case.Announce(working);
        var overturning = working.Given("M_o", "Overturning moment about the edge", worst.Tipping, Unit.KiloNewtonMetre, "20.1");
        var permanent =
            working.Given("M_g", "Moment of the permanent load from above about that edge", worst.Holding, Unit.KiloNewtonMetre, "20.1");
        var restoring = Stability.OnRestoring * (permanent + weight * pad.Side(working, worst.Axis) / 2);
        var place = FootingPlace.Of(pad.Name, worst.Axis.Name(), worst.Case.Name);
        working.Check(Stability.Overturning, Stability.OnDisturbing * overturning, restoring, "20.1", place);
        MindPermanentLoad(working, worst.Case,
            Stability.OnDisturbing * worst.Tipping > restoring.Value - Stability.OnRestoring * worst.Holding / 2);
    }

    /// <summary>A column that pulls helps to overturn. One that presses restores only by its permanent load.</summary>
    private static (double Tipping, double Holding) AboutEdge(Pad pad, FootingCombination item, PlanAxis axis, int side)
    {
        var (tipping, holding) = (0.0, 0.0);
        for (var i = 0; i < item.Columns.Length; i++)
        {
            var (column, arm) = (item.Columns[i], Math.Abs(pad.Plan.Edge(axis, side) - pad.Stems[i].Centre.Along(axis)));
            tipping += side * column.MomentBelow(pad.Depth).Along(axis) + Math.Max(0, -column.Permanent) * arm;
            holding += Math.Max(0, column.Permanent) * arm;
        }

        return (tipping, holding);
    }

    private static void CheckSliding(Working working, Pad pad, List<FootingCombination> cases, Term weight)
    {
        if (cases.FindAll(item => Push(item) > 0) is not { Count: > 0 } pushed)
        {
            return;
        }

        var worst = PeakValues.Worst(pushed, item => Check.Ratio(Push(item), Held(Working.Off, item, weight.Value).Value));
        worst.Announce(working);
        var friction = working.Name("mu", "Coefficient of friction", pad.Footing.Friction ?? UsualFriction, Unit.None);
        var demand = Stability.OnDisturbing * working.Given("H", "Resultant horizontal force", Push(worst), Unit.KiloNewton, "20.2");
        var capacity = friction * Held(working, worst, weight);
        working.Check(Stability.Sliding, demand, capacity, "20.2", FootingPlace.Of(pad.Name, worst.Name));
        working.Assume($"Sliding is resisted by friction alone, with a coefficient of {friction.Value}.");
        MindPermanentLoad(working, worst,
            demand > capacity - friction * Stability.OnRestoring * worst.Columns.Sum(column => column.Permanent) / 2);

        static double Push(FootingCombination item) => item.Columns.Aggregate(default(Point), (sum, column) => sum + column.Shear).Length;
    }

    /// <summary>The load that presses the base on the soil. A pull counts in full.</summary>
    private static Term Held(Working working, FootingCombination item, Term weight)
    {
        var permanent = working.Name("P_g", "Permanent load from above", item.Columns.Sum(column => column.Permanent), Unit.KiloNewton);
        return permanent < 0 ? Stability.OnRestoring * weight + permanent : Stability.OnRestoring * (permanent + weight);
    }

    private static void MindPermanentLoad(Working working, FootingCombination item, bool failsWithHalf)
    {
        if (item.Source.PermanentLoad is not null)
        {
            return;
        }

        working.Assume("With no permanent_load, all of the load is taken to be dead load that resists overturning and sliding.");
        if (failsWithHalf)
        {
            working.Warn("Stability relies on most of the load being dead load (20.1). Give permanent_load.");
        }
    }
}

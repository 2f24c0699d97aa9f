namespace Sariya;

/// <summary>Uplift, overturning and sliding of one pad on soil (20).</summary>
internal static class StabilityCheck
{
    private const double UsualFriction = 0.35;

    /// <summary>A footing that stands with only this share of an unstated dead load is beyond doubt.</summary>
    private const double SureShare = 0.5;

    private static readonly Omission DeadLoadAlone = new("20.1", "Stability under the dead load alone, since no permanent_load is given");

    public static void Verify(Working working, Pad pad, List<FootingCombination> cases, Term weight)
    {
        CheckUplift(working, pad, cases, weight);
        CheckOverturning(working, pad, cases, weight);
        CheckSliding(working, pad, cases, weight);
    }

    /// <summary>Says where a pass leans on a dead load that was not stated. A net pull hides both the dead load and the real uplift.</summary>
    public static void MindPermanentLoad(Working working, Pad pad)
    {
        var unstated = pad.Cases.FindAll(item => item.IsForSoil
            && Array.Exists(item.Columns, column => column.IsPermanentAssumed)
            && Array.Exists(item.Columns, column => column.Lift > 0 || column.Moment != default || column.Shear != default));
        if (unstated.Count == 0)
        {
            return;
        }

        working.Assume("With no permanent_load, all of a column's load is taken to be dead load that holds the footing in place.");
        if (unstated.Exists(item => Array.Exists(item.Columns, column => column is { IsPermanentAssumed: true, Load: < 0 }))
            || !Stands(pad, unstated.ConvertAll(item => item with { Columns = Array.ConvertAll(item.Columns, Lightened) })))
        {
            working.Warn("Stability depends on how much of the load is dead load (20.1). Give permanent_load for each column and case.");
            working.NotChecked(DeadLoadAlone);
        }

        static ColumnForces Lightened(ColumnForces column) =>
            column.IsPermanentAssumed ? column with { Permanent = SureShare * column.Permanent } : column;
    }

    private static bool Stands(Pad pad, List<FootingCombination> cases)
    {
        var trial = new Working(isRecording: false);
        if (pad.IsOnPiles)
        {
            PileCheck.CheckStability(trial, pad, cases, pad.Weight);
        }
        else
        {
            Verify(trial, pad, cases, pad.Weight);
        }

        return trial.Findings.Checks.TrueForAll(check => check.Passed);
    }

    private static void CheckUplift(Working working, Pad pad, List<FootingCombination> cases, Term weight)
    {
        if (cases.FindAll(item => Array.Exists(item.Columns, column => column.Lift > 0)) is not { Count: > 0 } pulled)
        {
            return;
        }

        var worst = PeakValues.Worst(pulled, item => Lift(Working.Off, item).Value / Restoring(Working.Off, item, weight.Value).Value);
        worst.Announce(working);
        working.Check(Stability.Uplift, Stability.OnDisturbing * Lift(working, worst), Restoring(working, worst, weight),
            "20.1", FootingPlace.Of(pad.Name, worst.Name));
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
    }

    /// <summary>What lifts a column helps to overturn, and only its permanent load restores.</summary>
    private static (double Tipping, double Holding) AboutEdge(Pad pad, FootingCombination item, PlanAxis axis, int side)
    {
        var (tipping, holding) = (0.0, 0.0);
        for (var i = 0; i < item.Columns.Length; i++)
        {
            var (column, arm) = (item.Columns[i], Math.Abs(pad.Plan.Edge(axis, side) - pad.Stems[i].Centre.Along(axis)));
            tipping += side * column.MomentBelow(pad.Depth).Along(axis) + column.Lift * arm;
            holding += column.Permanent * arm;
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
        working.Check(Stability.Sliding, demand, friction * Held(working, worst, weight), "20.2", FootingPlace.Of(pad.Name, worst.Name));
        working.Assume($"Sliding is resisted by friction alone, with a coefficient of {friction.Value}.");

        static double Push(FootingCombination item) => item.Columns.Aggregate(default(Point), (sum, column) => sum + column.Shear).Length;
    }

    /// <summary>The load that presses the base on the soil. An uplift counts in full.</summary>
    private static Term Held(Working working, FootingCombination item, Term weight) =>
        Lift(Working.Off, item) > 0 ? Restoring(working, item, weight) - Lift(working, item) : Restoring(working, item, weight);

    private static Term Restoring(Working working, FootingCombination item, Term weight) => Stability.OnRestoring
        * (working.Name("P_g", "Permanent load from above", item.Columns.Sum(column => column.Permanent), Unit.KiloNewton) + weight);

    private static Term Lift(Working working, FootingCombination item) =>
        working.Name("T", "Uplift from above", item.Columns.Sum(column => column.Lift), Unit.KiloNewton);
}

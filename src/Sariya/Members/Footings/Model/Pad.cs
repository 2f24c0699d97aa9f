namespace Sariya;

/// <summary>
/// One block of a footing, with what stands on it and what it stands on. A level says how far down its top a place is:
/// 0 on the level top, and 1 at the edge.
/// </summary>
internal sealed class Pad
{
    /// <summary>How far piles enter their cap. The cover is measured from their tops.</summary>
    public const double PileEmbedment = 50;

    public const double UsualSoilWeight = 18 * Units.KiloNewtonPerCubicMetre;

    private const double Noise = 1e-9;

    public Pad(Footing footing, Box plan, Stem[] stems, Point[] piles, string? name = null)
    {
        (Footing, Plan, Stems, Piles, Name) = (footing, plan, stems, piles, name);
        (Depth, EdgeDepth) = (footing.Depth!.Value, footing.EdgeDepth ?? footing.Depth!.Value);
        Top = IsUniform ? plan : Box.Centred(footing.TopLength ?? plan.Width, footing.TopWidth!.Value);
        Volume = Area * EdgeDepth + (Depth - EdgeDepth) * (IsStepped
            ? Enumerable.Range(0, Steps).Average(step => AreaAt((double)step / Steps))
            : (AreaAt(0) + 4 * AreaAt(0.5) + Area) / 6);
    }

    public Footing Footing { get; }

    /// <summary>Null for a footing's only pad.</summary>
    public string? Name { get; }

    public Box Plan { get; }

    public Box Top { get; }

    public Stem[] Stems { get; }

    public Point[] Piles { get; }

    public double Depth { get; }

    public double EdgeDepth { get; }

    public double Volume { get; }

    /// <summary>The service forces on its stems.</summary>
    public List<FootingCombination> Cases { get; } = [];

    public double Area => Plan.Width * Plan.Height;

    public bool IsUniform => Footing.Profile == FootingProfile.Uniform;

    public bool IsStepped => Footing.Profile == FootingProfile.Stepped;

    public bool IsOnPiles => Piles.Length > 0;

    public int Steps => Footing.Steps ?? 1;

    /// <summary>From the underside to the lowest bars.</summary>
    public double BottomCover => Footing.NominalCover + (IsOnPiles ? PileEmbedment : 0);

    /// <summary>Of the concrete and the soil over it.</summary>
    public double Weight => WeightFormula(Working.Off).Value;

    public Term WeightFormula(Working working)
    {
        var volume = working.Name("V_f", "Volume of concrete", Volume, Unit.CubicMetre);
        var concrete = working.Name("gamma_c", "Unit weight of concrete", Concrete.UnitWeight, Unit.KiloNewtonPerCubicMetre) * volume;
        if (!(Footing.FoundingDepth * Area > Volume))
        {
            return concrete;
        }

        var soil = working.Name("gamma_s", "Unit weight of soil", Footing.SoilWeight ?? UsualSoilWeight, Unit.KiloNewtonPerCubicMetre);
        var founding = working.Name("D_f", "Founding depth", Footing.FoundingDepth!.Value, Unit.Metre);
        return concrete + soil * (Side(working, PlanAxis.Length) * Side(working, PlanAxis.Width) * founding - volume);
    }

    public Term Side(Working working, PlanAxis axis) =>
        working.Name(axis.Either("L", "B"), axis.Either("Length in plan", "Width in plan"), Plan.Size(axis), Unit.Metre);

    /// <summary>Whether it cantilevers along an axis. Along a wall it does not.</summary>
    public bool Bends(PlanAxis axis) => axis == PlanAxis.Width || !Stems[0].IsWall;

    /// <summary>The level just outside a section.</summary>
    public double LevelAt(PlanAxis axis, double at)
    {
        var run = (Plan.Size(axis) - Top.Size(axis)) / 2;
        var level = IsUniform || run <= 0 ? -1 : (Math.Abs(at) - Top.Size(axis) / 2) / run;
        return Math.Clamp(IsStepped ? Math.Floor(level * Steps + 1 + Noise) / Steps : level, 0, 1);
    }

    public double DepthAt(double level) => Depth - level * (Depth - EdgeDepth);

    /// <summary>The outline of the top at a level.</summary>
    public Box OutlineAt(double level) =>
        Box.Centred(Top.Width + level * (Plan.Width - Top.Width), Top.Height + level * (Plan.Height - Top.Height), Plan.Centre);

    /// <summary>The concrete in the deepest section across an axis, divided by its width.</summary>
    public double MeanDepth(PlanAxis axis)
    {
        var meanLevel = IsStepped ? (Steps - 1) / (2.0 * Steps) : 0.5;
        return EdgeDepth + (Depth - EdgeDepth) * OutlineAt(meanLevel).Size(axis.Other()) / Plan.Size(axis.Other());
    }

    /// <summary>
    /// The rectangle that resists shear at a level, above bars that lie <paramref name="inset"/> from the underside:
    /// under a slope, one of the real section's area; under steps, the largest that fits within them.
    /// </summary>
    public (double Width, double Depth) ShearSection(PlanAxis axis, double level, double inset)
    {
        var (top, depth, full) = (OutlineAt(level).Size(axis.Other()), DepthAt(level) - inset, Plan.Size(axis.Other()));
        if (!IsStepped)
        {
            return (full - (full - top) / 2 * Math.Min(1, (DepthAt(level) - EdgeDepth) / depth), depth);
        }

        var lower = level < 1 - Noise ? ShearSection(axis, level + 1.0 / Steps, inset) : default;
        return lower.Width * lower.Depth > top * depth ? lower : (top, depth);
    }

    /// <summary>The total of a case's loads on the stems, and their moments about the centre of the underside.</summary>
    public (double Load, Point Moment) Resultant(ColumnForces[] columns)
    {
        var (load, moment) = (0.0, default(Point));
        for (var i = 0; i < columns.Length; i++)
        {
            load += columns[i].Load;
            moment += columns[i].MomentBelow(Depth) + (Stems[i].Centre - Plan.Centre) * columns[i].Load;
        }

        return (load, moment);
    }

    /// <summary>Null where the loads lift the pad or fall outside it.</summary>
    public SoilPressure? Pressure(ColumnForces[] columns, double weight)
    {
        var (load, moment) = Resultant(columns);
        return SoilPressure.Solve(Plan, load + weight, moment * (1 / (load + weight)));
    }

    private double AreaAt(double level) => OutlineAt(level).Width * OutlineAt(level).Height;
}

namespace Sariya;

/// <summary>The design forces on a strap: those of the first column, and its own weight between the columns.</summary>
internal readonly record struct StrapLoading(ColumnForces Column, double Weight);

/// <summary>
/// The beam of a strap footing. It is stiff enough to keep the first pad's pressure even along it, is clear of the soil between the pads,
/// and is pinned at the second column.
/// </summary>
internal sealed class StrapBeam(Footing footing, Box pad, Stem[] stems)
{
    private const int Stations = 40;

    /// <summary>In plan, from the end of the first pad to the far face of the second column.</summary>
    public Box Outline { get; } = new(pad.Left, -footing.StrapWidth!.Value / 2, stems[1].Outline.Right, footing.StrapWidth!.Value / 2);

    public double Depth => footing.StrapDepth!.Value;

    /// <summary>Of the beam and the soil over it, between the columns.</summary>
    public double Weight => Span * Outline.Height
        * (Concrete.UnitWeight * Depth + (footing.SoilWeight ?? Pad.UsualSoilWeight) * Math.Max(0, footing.FoundingDepth - Depth ?? 0));

    private double Span => stems[1].Centre.X;

    /// <summary>What the first pad carries, by moments about the second column.</summary>
    public Term Reaction(Working working, ColumnForces column, double weight)
    {
        var span = working.Name("s", "Distance between the columns", Span, Unit.Metre);
        var turning = (working.Name("P_1", "Load of the first column", column.Load, Unit.KiloNewton)
            + working.Name("W_s", "Weight of the strap and its soil", weight, Unit.KiloNewton) / 2) * span;
        if (column.MomentBelow(Depth).X is not 0 and var moment)
        {
            turning -= working.Name("M_1", "Moment of the first column at the underside", moment, Unit.KiloNewtonMetre);
        }

        return turning / (span - working.Name("e", "From the first column to the centre of its pad", pad.Centre.X, Unit.Metre));
    }

    /// <summary>The strap's weight eases its hogging, so each case is also taken with no soil on it and 0.9 of its concrete.</summary>
    public List<StrapLoading> Loadings(List<FootingCombination> cases)
    {
        var bare = Stability.OnRestoring * Concrete.UnitWeight * Span * Outline.Height * Depth;
        return
        [
            .. from item in cases
               where item.IsForStructure
               from weight in (double[])[item.Factor * Weight, bare]
               select new StrapLoading(item.Columns[0] * item.Factor, weight),
        ];
    }

    /// <summary>The shear and the sagging moment at a distance from the first column.</summary>
    public (double Shear, double Moment) At(StrapLoading item, double x)
    {
        var (column, own) = (item.Column, item.Weight / Span);
        var loaded = Math.Clamp(x - pad.Left, 0, pad.Width);
        var upward = Reaction(Working.Off, column, item.Weight).Value * loaded / pad.Width;
        var (shear, moment) = (upward, upward * (x - pad.Left - loaded / 2));
        if (x > 0)
        {
            (shear, moment) = (shear - column.Load - own * x, moment - column.Load * x + column.MomentBelow(Depth).X - own * x * x / 2);
        }

        return (shear, moment);
    }

    /// <summary>
    /// The sections that matter: the columns' faces, the pad's end, the points of zero shear, and enough between them to draw.
    /// </summary>
    public IEnumerable<double> Sections(StrapLoading item)
    {
        var (from, to) = (stems[0].Faces.Right, stems[1].Faces.Left);
        var end = Math.Clamp(pad.Right, from, to);
        return Enumerable.Range(0, Stations + 1).Select(i => from + (to - from) * i / Stations)
            .Concat([stems[0].Faces.Left, end, ZeroShear(from, end), ZeroShear(end, to)]).Order();

        double ZeroShear(double left, double right) =>
            (At(item, left).Shear, At(item, right).Shear) is var (start, finish) && start * finish < 0
            ? left + (right - left) * start / (start - finish)
            : left;
    }

    /// <summary>The beam as one section under the envelope of its forces, since its bars and stirrups run from end to end.</summary>
    public BeamSection Section(List<FootingCombination> cases)
    {
        var forces = Loadings(cases).SelectMany(item => Sections(item).Select(x => At(item, x))).ToList();
        return new BeamSection
        {
            Concrete = footing.Concrete,
            Steel = footing.Steel,
            Method = footing.Method,
            Exposure = footing.Exposure,
            Cover = footing.NominalCover,
            AggregateSize = footing.AggregateSize,
            BarDiameters = footing.BarDiameters,
            Width = Outline.Height,
            Depth = Depth,
            Span = Span,
            MinMoment = Math.Min(0, forces.Min(force => force.Moment)),
            MaxMoment = Math.Max(0, forces.Max(force => force.Moment)),
            Shear = forces.Max(force => Math.Abs(force.Shear)),
            TopBars = footing.StrapTopBars,
            BottomBars = footing.StrapBottomBars,
            SideFaceBars = footing.StrapSideBars,
            Stirrups = footing.StrapStirrups,
        };
    }
}

namespace Sariya;

internal enum BarDuty
{
    Mat,
    OuterMat,
    Side,
    Dowel,
    DowelTie,
    StrapTop,
    StrapBottom,
    StrapSide,
    StrapStirrup,
}

/// <summary>Like bars, and the lines of the schedule that make them: more than one where each is lapped.</summary>
/// <param name="Owner">The pad that they lie in, or the column that they rise into.</param>
internal sealed record BarRun(BarDuty Duty, int Owner, FootingMat? Mat, string Label, IReadOnlyList<ScheduledBar> Lines)
{
    public void Callout(Drawing drawing, Point target, Point at)
    {
        for (var i = 0; i < Lines.Count; i++)
        {
            drawing.Leader(target, at + drawing.Mm(0, -5 * i), i == 0 ? Label : $"{Lines[i].Diameter}, lapped", Lines[i].Mark);
        }
    }
}

/// <summary>Counts and shapes every bar of a footing.</summary>
internal sealed class FootingSchedule
{
    public const int TiesToDowels = 3;

    /// <summary>Leaves a stock bar enough for two hooks.</summary>
    private const double LongestPiece = BarSizes.StockLength - 1000;

    private readonly FootingLayout layout;
    private int marks;

    public FootingSchedule(FootingLayout layout, BeamSection? strap)
    {
        this.layout = layout;
        for (var pad = 0; pad < layout.Pads.Length; pad++)
        {
            for (var i = 0; i < 4; i++)
            {
                AddMat(pad, FootingMat.Of(layout.Pads[pad], Footing, (PlanAxis)(i % 2), (Face)(i / 2)));
            }

            AddSides(pad);
        }

        for (var stem = 0; Footing.Dowels is not null && stem < layout.Stems.Length; stem++)
        {
            AddDowels(stem, Footing.Dowels);
        }

        if (strap is not null)
        {
            AddStrap(strap, layout.Strap!.Outline.Width - 2 * Cover);
        }
    }

    public List<BarRun> Runs { get; } = [];

    /// <summary>How far the dowels stand above the footing: a tension lap with the column's bars.</summary>
    public double DowelLap => Lap(Math.Max(Footing.Dowels?.Largest ?? 0, Footing.ColumnBarDiameter ?? 0), Footing.ColumnConcrete)
        * (layout.Cases.Exists(item => Array.Exists(item.Columns, column => column.Load < 0)) ? 2 : 1);

    private Footing Footing => layout.Footing;

    private double Cover => Footing.NominalCover;

    /// <summary>Never fewer than the checks counted on, nor further apart than their spacing.</summary>
    public static int Count(double width, double cover, double spacing) =>
        (int)Math.Max(Numbers.RoundUp(width / spacing, 1), Numbers.RoundUp((width - 2 * cover) / spacing, 1) + 1);

    private double Lap(int diameter, Concrete? above = null)
    {
        var basis = above?.Strength < Footing.Concrete.Strength ? new Basis(Working.Off, Footing.Method, above, Footing.Steel) : layout.Basis;
        return Numbers.RoundUp(Bond.FlexuralLap(Bond.DevelopmentLength(basis, diameter), diameter).Value, 25);
    }

    private void AddMat(int index, FootingMat mat)
    {
        if (mat.Bars is not { Spacing: { } spacing } bars)
        {
            return;
        }

        var (pad, isTop) = (mat.Pad, mat.Face == Face.Top);
        var isAlongWall = Footing.IsStrip && mat.Axis == PlanAxis.Length;
        var run = Footing.IsStrip ? Footing.PlanLength ?? Units.Metre : pad.Plan.Width;
        var (length, across) = mat.Axis.Either((run, pad.Plan.Height), (pad.Plan.Height, run));
        var isPerMetre = Footing is { IsStrip: true, PlanLength: null };
        length -= isAlongWall && isPerMetre ? 0 : 2 * Cover;
        var leg = isAlongWall ? 0 : (Footing.EndLeg ?? 0) * (isTop ? -1 : 1);
        var purpose = FootingPlace.Of($"{(isTop ? "Top" : "Bottom")} bars {mat.Axis.Name()}", pad.Name)!;
        if (mat.Outer is not { Spacing: { } wider } outer)
        {
            var count = isPerMetre && !isAlongWall ? (int)Numbers.RoundUp(across / spacing, 1) : Count(across, Cover, spacing);
            Add(BarDuty.Mat, index, mat, purpose, $"{count} nos {bars}", count, bars.Diameter, length, leg);
            return;
        }

        var bands = mat.Bands;
        var within = bands.Sum(band => (int)Numbers.RoundUp((band.To - band.From) / spacing, 1) + 1);
        Add(BarDuty.Mat, index, mat, purpose + ", in band", $"{within} nos {bars} in band", within, bars.Diameter, length, leg);
        if (OuterZones(mat).Sum(zone => (int)Numbers.RoundUp((zone.To - zone.From) / wider, 1)) is > 0 and var beyond)
        {
            Add(BarDuty.OuterMat, index, mat, purpose + ", outside band", $"{beyond} nos {outer}", beyond, outer.Diameter, length, leg);
        }
    }

    /// <summary>The stretches across a pad, inside its cover, that the bands leave.</summary>
    public static List<(double From, double To)> OuterZones(FootingMat mat)
    {
        var (inside, across) = (mat.Pad.Plan.Grow(-mat.Pad.Footing.NominalCover), mat.Axis.Other());
        double[] ends = [inside.Edge(across, -1), .. mat.Bands.SelectMany(band => (double[])[band.From, band.To]), inside.Edge(across, 1)];
        return [.. ends.Chunk(2).Select(pair => (From: pair[0], To: pair[1])).Where(zone => zone.To - zone.From > 1)];
    }

    /// <summary>The bars of the long faces turn the corners and lap with those of the ends.</summary>
    private void AddSides(int index)
    {
        if (Footing.SideBars is not { Spacing: { } spacing } bars)
        {
            return;
        }

        var (pad, inside) = (layout.Pads[index], layout.Pads[index].Plan.Grow(-Cover));
        var count = 2 * Count(pad.EdgeDepth - pad.BottomCover + Cover, Cover, spacing);
        var (length, leg) = Footing.IsStrip
            ? (Footing.PlanLength - 2 * Cover ?? Units.Metre, 0)
            : (inside.Width, Math.Min(Lap(bars.Diameter), inside.Height));
        Add(BarDuty.Side, index, null, FootingPlace.Of("Side bars along length", pad.Name)!, $"{bars} sides",
            count, bars.Diameter, length, leg);
        if (!Footing.IsStrip)
        {
            Add(BarDuty.Side, index, null, FootingPlace.Of("Side bars along width", pad.Name)!, $"{bars} ends",
                count, bars.Diameter, inside.Height, 0);
        }
    }

    private void AddDowels(int stem, Bars dowels)
    {
        var upright = Math.Round(Math.Max(0, new JointCheck(layout, Footing).Embedment(stem)) + DowelLap);
        var which = layout.Stems.Length == 1 ? "" : $", column {stem + 1}";
        var shape = OpenBar.WithLegs(DowelRing.Foot, upright, 0, Footing.Steel.IsDeformed ? 0 : 1);
        Runs.Add(new(BarDuty.Dowel, stem, null, $"{dowels} dowels", [Line("Dowels" + which, dowels.Count, dowels.Largest, shape)]));

        var inside = new DowelRing(layout.Stems[stem], dowels.Count, dowels.Largest).Outline.Grow(dowels.Largest / 2.0);
        BarShape tie = layout.Stems[stem].IsRound ? new Hoop(inside.Width) : new ClosedLink(inside.Width, inside.Height);
        Runs.Add(new(BarDuty.DowelTie, stem, null, $"{TiesToDowels} ties of {DowelRing.Tie}",
            [Line("Ties to dowels" + which, TiesToDowels, DowelRing.Tie, tie)]));
    }

    private void AddStrap(BeamSection strap, double length)
    {
        foreach (var (duty, bars, name, turn) in (ReadOnlySpan<(BarDuty, Bars?, string, int)>)
            [(BarDuty.StrapTop, strap.TopBars, "top", -1), (BarDuty.StrapBottom, strap.BottomBars, "bottom", 1),
                (BarDuty.StrapSide, strap.SideFaceBars, "side", 0)])
        {
            foreach (var set in bars?.Sets.GroupBy(set => set.Diameter, (size, sets) => new BarSet(sets.Sum(set => set.Count), size)) ?? [])
            {
                var (count, label) = turn == 0 ? (2 * set.Count, $"{set} each face") : (set.Count, $"{set}");
                Add(duty, 0, null, $"Strap, {name} bars", label, count, set.Diameter, length, turn * StrapCheck.Leg(strap, bars!));
            }
        }

        if (strap.Stirrups is not { Spacing: { } spacing } stirrups)
        {
            return;
        }

        var (cage, sets) = (StrapCheck.CageOf(strap), Count(length, 0, spacing));
        var height = cage.Depth - 2 * cage.Inset;
        Runs.Add(new(BarDuty.StrapStirrup, 0, null, $"{sets} nos {stirrups}",
            [Line("Strap, stirrups", sets, stirrups.Diameter, new ClosedLink(cage.ClearWidth, height))]));
        if ((stirrups.Legs - 1) / 2 is > 0 and var inner)
        {
            var link = new ClosedLink(Math.Round(cage.ClearWidth / (stirrups.Legs - 1)), height);
            Runs.Add(new(BarDuty.StrapStirrup, 0, null, $"inner links of {stirrups.Diameter}",
                [Line("Strap, inner stirrups", inner * sets, stirrups.Diameter, link)]));
        }
    }

    /// <summary>
    /// A bar too long for stock is made of full pieces and a shorter one. Turning alternate bars end for end staggers the laps.
    /// </summary>
    private void Add(BarDuty duty, int owner, FootingMat? mat, string purpose, string label, int count,
        int diameter, double length, double leg)
    {
        var hook = Footing.Steel.IsDeformed ? 0 : 1;
        if (OpenBar.WithLegs(leg, length, leg, 2 * hook) is var whole && whole.Length(diameter, Footing.Steel) <= BarSizes.StockLength)
        {
            Runs.Add(new(duty, owner, mat, label, [Line(purpose, count, diameter, whole)]));
            return;
        }

        // A strap's bars are taken to be too close for plain laps.
        var factor = mat?.Bars is { Spacing: not null } spaced
            ? Bond.LapFactor(mat.Face == Face.Top, Cover, new SpacedBars(diameter, spaced.Spacing))
            : Bond.LapFactor(duty == BarDuty.StrapTop, isAtCorner: true, Cover, gap: 0, diameter);
        var lap = Math.Min(LongestPiece / 3, Numbers.RoundUp(Lap(diameter) * factor, 25));
        var end = Math.Min(LongestPiece - Math.Abs(leg), Numbers.RoundDown(0.8 * length, 25));
        var middles = Math.Max(0, (int)Math.Ceiling((length - 2 * end + lap) / (LongestPiece - lap)));
        var rest = length - end + lap - middles * (LongestPiece - lap);
        (middles, end, rest) = rest < 2 * lap ? (middles, end - (2 * lap - rest), 2 * lap) : (middles, end, rest);
        List<ScheduledBar> lines =
            [Line($"{purpose}, lapped {Numbers.Format(lap)}", count, diameter, OpenBar.WithLegs(leg, end, 0, 2 * hook))];
        if (middles > 0)
        {
            lines.Add(Line($"{purpose}, middle lengths", count * middles, diameter, OpenBar.Straight(LongestPiece, 2 * hook)));
        }

        lines.Add(Line($"{purpose}, closing length", count, diameter, OpenBar.WithLegs(0, rest, leg, 2 * hook)));
        Runs.Add(new(duty, owner, mat, label, lines));
    }

    private ScheduledBar Line(string purpose, int count, int diameter, BarShape shape) =>
        new(++marks, purpose, count, diameter, Footing.Steel, shape);
}

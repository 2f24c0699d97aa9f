namespace Sariya;

/// <summary>A checked footing as geometry.</summary>
internal sealed class FootingDetail(FootingLayout layout, BeamSection? strap) : Detail
{
    public override Summary Summary => new(
        Size,
        Footing.Plain ? "plain concrete" : Mats(Footing.BarsAlongLength, Footing.BarsAlongWidth) + (HasTopBars ? "; top mat" : ""),
        Footing.Dowels is { } dowels ? $"{dowels} dowels" : "none");

    public override double Cover => Footing.NominalCover;

    public override IReadOnlyList<ScheduledBar> Schedule => field ??= [.. Bars.Runs.SelectMany(run => run.Lines)];

    public override Quantities Quantities
    {
        get
        {
            var (pad, metres) = (layout.Pads[0], Footing.IsStrip ? Footing.PlanLength / Units.Metre ?? 1 : 1);
            var (concrete, shutters) = (metres * layout.Pads.Sum(item => item.Volume), metres * layout.Pads.Sum(Shutters));
            if (layout.Strap is { } beam)
            {
                var (whole, clear) = (beam.Outline.Width, Math.Max(0, layout.Pads[1].Plan.Left - pad.Plan.Right));
                var side = clear * beam.Depth + (whole - clear) * Math.Max(0, beam.Depth - pad.Depth);
                (concrete, shutters) = (concrete + side * beam.Outline.Height, shutters + 2 * side);
            }

            return new Quantities(concrete, shutters);
        }
    }

    public override IEnumerable<(string Item, string Text)> Instructions => AllInstructions().Where(line => line.Text is not null)!;

    private Footing Footing => layout.Footing;

    private FootingSchedule Bars => field ??= new FootingSchedule(layout, strap);

    private bool HasTopBars => (Footing.TopBarsAlongLength ?? Footing.TopBarsAlongWidth) is not null;

    private string Size => string.Join(
        " x ", ((double?[])[Footing.IsStrip ? null : Footing.PlanLength, Footing.PlanWidth, Footing.Depth])
            .OfType<double>().Select(Numbers.Format));

    public override IEnumerable<Drawing> Draw(Paper paper)
    {
        var half = paper with { Width = paper.Width / (Footing.HasTwoColumns ? 1.5 : 2.1), Height = paper.Height / 1.8 };
        var pressures = from pad in layout.Pads
                        where !pad.IsOnPiles
                        let soil = pad.Cases.Where(item => item.IsForSoil).Select(item => pad.Pressure(item.Columns, pad.Weight))
                            .MaxBy(soil => soil?.Peak)
                        where soil is not null
                        select PressureView.Draw(pad, soil.Value, half);
        return DrawForSheet(half).Concat(pressures);
    }

    public override IEnumerable<Drawing> DrawForSheet(Paper paper)
    {
        var plan = new FootingPlanView(layout, Bars.Runs);
        yield return plan.Draw(Face.Bottom, paper);
        if (HasTopBars)
        {
            yield return plan.Draw(Face.Top, paper);
        }

        var section = new FootingSectionView(layout, Bars, strap);
        if (!Footing.IsStrip)
        {
            yield return section.Draw(PlanAxis.Length, paper);
        }

        yield return section.Draw(PlanAxis.Width, paper);
    }

    private static string Mats(SpacedBars? length, SpacedBars? width) => length == width
        ? $"{length?.ToString() ?? "none"} both ways"
        : $"{length?.ToString() ?? "none"} along length, {width?.ToString() ?? "none"} along width";

    /// <summary>The upright faces. A slope is finished by hand.</summary>
    private static double Shutters(Pad pad)
    {
        var steps = Enumerable.Range(0, pad.IsStepped ? pad.Steps : 0).Sum(step => Round(pad.OutlineAt((double)step / pad.Steps)));
        return Round(pad.Plan) * pad.EdgeDepth + steps * (pad.Depth - pad.EdgeDepth) / pad.Steps;

        double Round(Box box) => 2 * (box.Width + (pad.Footing.IsStrip ? 0 : box.Height));
    }

    private static string Mm(double size) => Unit.Millimetre.Format(size);

    private IEnumerable<(string Item, string? Text)> AllInstructions()
    {
        var (f, pad) = (Footing, layout.Pads[0]);
        yield return ("Footing", $"{Size}, {f.Concrete}, {f.Steel}; nominal cover {Mm(Cover)}");
        yield return ("Top",
            pad.IsUniform ? null : $"{Choice.NameOf(f.Profile)} down to {Mm(pad.EdgeDepth)} at the edge; cast it in one pour (34.1.1)");
        yield return ("Ground", f.IsOnPiles
            ? $"{f.Piles} piles of {Mm(f.PileDiameter!.Value)}, each safe for {Unit.KiloNewton.Format(f.PileCapacity!.Value)}, "
                + $"{Mm(Pad.PileEmbedment)} into the cap"
            : $"found on soil that is safe for {Unit.KiloNewtonPerSquareMetre.Format(f.BearingCapacity!.Value)}, on a levelling course");
        yield return ("Quantities", f is { IsStrip: true, PlanLength: null } ? "for one metre of the wall" : null);
        yield return ("Bottom bars",
            f.Plain ? null : $"{Mats(f.BarsAlongLength, f.BarsAlongWidth)}; those {FootingMat.OuterLayer(f).Name()} lie lowest");
        yield return ("Outside the band", FootingMat.BandedAxis(pad) is null ? null : f.OuterBars?.ToString());
        yield return ("Top bars", HasTopBars ? $"{Mats(f.TopBarsAlongLength, f.TopBarsAlongWidth)}, level, on chairs" : null);
        yield return ("Ends of bars", f.EndLeg > 0 ? $"turned through 90°, with legs of {Mm(f.EndLeg.Value)}" : null);
        yield return ("Side bars", f.SideBars?.ToString());
        yield return ("Dowels",
            f.Dowels is null ? null : $"{f.Dowels}, standing {Mm(Bars.DowelLap)} above the top; match them to the column's bars");
        yield return ("Laps", Bars.Runs.Exists(run => run.Lines.Count > 1)
            ? "as scheduled; turn alternate bars end for end to stagger them, and couple any over 32 mm" : null);
        yield return ("Strap", strap is null ? null
            : $"{Numbers.Format(strap.Width)} x {Numbers.Format(strap.Depth!.Value)}; leave a void or loose fill under it between the pads");
    }
}

namespace Sariya;

/// <summary>Checked steps that span across their flight, as geometry.</summary>
/// <param name="stepWidth">What one step gives the main bars: its length up the slope, or a tread's width at its narrowest.</param>
internal sealed class StepDetail(Stair stair, Plate plate, StepGeometry steps, Run run, MainLayer main, double stepWidth) : PlateDetail(plate)
{
    private readonly RunLayout layout = new(run, plate, stair.PostDiameter ?? stair.SupportWidth);
    private readonly FlightProfile profile = new(stair, steps, plate.Cover);

    public override Summary Summary => new(
        $"{Numbers.Format(Thickness)} {(AreSeparate ? "treads" : "waist")}",
        stair.IsCantilever ? $"{Describe(stair.TopBars)} top" : $"{Describe(stair.BottomBars)} bottom",
        "");

    public override Quantities Quantities
    {
        get
        {
            var (section, shuttered) = AreSeparate
                ? (profile.Tread * Thickness, profile.Tread + 2 * Thickness)
                : (stepWidth * Thickness + profile.Riser * profile.Tread / 2, stepWidth + profile.Riser);
            return new Quantities(steps.Treads * section * stair.FlightWidth,
                steps.Treads * (shuttered * stair.FlightWidth + (stair.IsCantilever ? section : 0)));
        }
    }

    public override BarList Bars => field ??= Place();

    protected override IEnumerable<(string Item, string Text)> Remarks
    {
        get
        {
            yield return ("Steps", $"{steps.Treads} treads of {Numbers.Format(profile.Tread)}, rising {Numbers.Format(profile.Riser)} each, {Numbers.Format(stair.FlightWidth)} wide");
            if (AreSeparate && (stair.IsCantilever ? stair.TopBars : stair.BottomBars) is { } bars)
            {
                yield return ("In each tread", $"{TransverseAnalysis.BarsInTread(stepWidth, bars)} main bars");
            }

            if (stair.IsSpiral)
            {
                yield return ("Treads",
                    $"{Numbers.Format(stepWidth)} wide at the post; the main bars fan out, and the distribution bars are cut to suit");
            }

            if (stair.IsCantilever)
            {
                yield return ("Top bars", "turn them down in the support, and hold them up on chairs: the steps hang from them");
            }
        }
    }

    private bool AreSeparate => stair.Construction == StairSteps.Treads;

    private double Thickness => Plate.Thickness.Value;

    /// <summary>The concrete over which one set of main bars is spread.</summary>
    private double Breadth => AreSeparate ? stepWidth : steps.Treads * stepWidth;

    public override IEnumerable<Drawing> Draw(Paper paper) =>
    [
        Drawing.ToScale(stair.IsSpiral ? "Treads, developed halfway along them" : "Section through the flight",
            new Box(0, -Thickness, profile.Going, profile.Level), paper, DrawFlight),
        new SlabSection(Bars.Placed, layout, layout.Length, Thickness) { Cut = Breadth / 2,
            StopsAtSupports = true }.Draw("Section across the flight", paper),
    ];

    private BarList Place()
    {
        var list = new BarList(Plate.Basis, Plate.Cover);
        var (low, high) = (Cover, Thickness - Cover);
        if (stair.BottomBars is { } bottom)
        {
            Add(list, "Bottom bars", bottom, Face.Bottom, layout.Straight(low), main.NeedsHooks(bottom) ? 2 : 0);
        }

        if (stair.TopBars is { } top)
        {
            var (start, end) = (layout.Straight(high)[0], layout.Straight(high)[1]);
            var drop = main is TopLayer root ? root.ReachFor(top) - (layout.SupportWidth - Cover) : 0;
            Add(list, "Top bars", top, Face.Top, [start with { Y = Math.Min(low, high - drop) }, start, end, end with { Y = low }], hooks: 0);
        }

        foreach (var held in stair.DistributionBars is null ? [] : list.Placed.ToList())
        {
            var (bars, face) = (stair.DistributionBars!, held.Face);
            var level = face == Face.Top ? high - held.Bars.Diameter : low + held.Bars.Diameter;
            var spread = (layout.Inside.From, To: Math.Min(layout.Inside.To, layout.Length - Cover - held.Bars.Diameter));
            var count = BarList.CountOver(spread.To - spread.From, bars) * (AreSeparate ? steps.Treads : 1);
            var length = Math.Max(Cover + 1, (AreSeparate ? profile.Tread : Breadth) - Cover);
            list.Add(new PlacedBar("Distribution bars", bars, count, face, [new(Cover, level), new(length, level)])
            {
                IsAcross = true,
                IsDistribution = true,
                Spread = spread,
                Hooks = AreSeparate ? 0 : list.UsualHooks,
            });
        }

        return list;
    }

    private int CountIn(SpacedBars bars) =>
        AreSeparate ? TransverseAnalysis.BarsInTread(stepWidth, bars) : BarList.CountOver(Breadth - 2 * Cover, bars);

    private void Add(BarList list, string purpose, SpacedBars bars, Face face, Point[] path, int hooks) => list.Add(
        new PlacedBar(purpose, bars, CountIn(bars) * (AreSeparate ? steps.Treads : 1), face, path)
        {
            Spread = (0, Breadth),
            Hooks = Math.Max(hooks, list.UsualHooks)
        });

    /// <summary>Each piece of concrete is drawn level and then turned into place: a tread by nothing, a waist by its slope.</summary>
    private void DrawFlight(Drawing drawing)
    {
        var along = AreSeparate ? new Point(1, 0) : new Point(profile.Tread, profile.Riser).Direction;
        var (pieces, length) = AreSeparate ? (steps.Treads, profile.Tread) : (1, double.Hypot(profile.Going, steps.Treads * profile.Riser));
        HashSet<int> labelled = [];
        for (var piece = pieces - 1; piece >= 0; piece--)
        {
            var corner = AreSeparate ? new Point(piece * profile.Tread, (piece + 1) * profile.Riser) : default;
            Point[] top = AreSeparate ? [At(0, Thickness), At(length, Thickness)] : [.. profile.Outline.Skip(1).Take(2 * steps.Treads + 1)];
            drawing.Polygon(Pen.Concrete, [.. top, At(length, 0), At(0, 0)]);
            foreach (var bar in Bars.Placed)
            {
                var level = bar.IsAcross ? bar.Path[0].Y + (bar.Face == Face.Top ? -0.5 : 0.5) * bar.Bars.Diameter
                    : bar.Face == Face.Top ? Thickness - Cover - bar.Bars.Diameter / 2.0 : Cover + bar.Bars.Diameter / 2.0;
                Point[] line = [At(Cover, level), At(length - Cover, level)];
                var dots = bar.IsAcross ? [] : Polylines.Spaced(line, CountIn(bar.Bars));
                drawing.Line(bar.Pen, bar.IsAcross ? line : []);
                Array.ForEach(dots, dot => drawing.Dot(bar.Pen, dot, bar.Bars.Diameter));
                if (piece == pieces / 2 && labelled.Add(bar.Mark))
                {
                    var target = bar.IsAcross ? Polylines.At(line, 0.7 * length) : dots[dots.Length / 3];
                    drawing.Leader(target, target + (bar.Face == Face.Top && !bar.IsAcross ? drawing.Mm(-12, 14) : drawing.Mm(14, -12)),
                        bar.Label, bar.Mark);
                }
            }

            Point At(double distance, double level) => corner + along * distance + along.Normal * (level - Thickness);
        }

        drawing.Horizontal([0, profile.Going], Math.Min(0, AreSeparate ? profile.Riser - Thickness : -Thickness), offset: -7);
        drawing.Vertical([0, steps.Treads * profile.Riser], profile.Going + (AreSeparate ? 0 : Thickness), offset: 9);
    }
}

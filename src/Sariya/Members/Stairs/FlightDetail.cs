namespace Sariya;

/// <summary>A checked flight that spans along its length, as geometry.</summary>
internal sealed class FlightDetail(Stair stair, Plate plate, FlightProfile profile, double span, bool needsHooks) : PlateDetail(plate)
{
    public bool LandingNeedsHooks { get; init; }

    public override Summary Summary => new($"{Numbers.Format(profile.Waist)} waist", $"{Describe(stair.BottomBars)} bottom", "");

    /// <summary>A landing that spans across is measured over its whole span; the rest, over the flight's width.</summary>
    public override Quantities Quantities
    {
        get
        {
            var (width, area) = (stair.FlightWidth, profile.Area);
            var beside = (stair.LandingWidth(Side.Left) + stair.LandingWidth(Side.Right)) * (stair.LandingSpan + stair.SupportWidth - width ?? 0);
            return new Quantities(area * width + beside * profile.Landing,
                (Polylines.Length(profile.Soffit) + profile.Level) * width + 2 * area + beside);
        }
    }

    public override BarList Bars => Placed.List;

    protected override IEnumerable<(string Item, string Text)> Remarks
    {
        get
        {
            yield return ("Steps", $"{profile.Treads + 1} risers of {Numbers.Format(profile.Riser)} and {profile.Treads} treads of "
                + $"{Numbers.Format(profile.Tread)}, {Numbers.Format(stair.FlightWidth)} wide");
            if (stair.Construction == StairSteps.TreadRiser)
            {
                yield return ("Loops", $"{Describe(stair.BottomBars)}, closed, with their hooks at the top; a distribution bar in every corner");
            }
            else if (profile.HasKink)
            {
                yield return ("Kink",
                    "the bottom bars cross under the upper landing, and each runs on for a development length or to the slab's end; "
                    + "never bend them round that corner");
            }

            if (stair.RestsOnLanding)
            {
                yield return ("Landings", "scheduled over their whole span, so they appear again with the next flight: place them once");
            }
        }
    }

    private FlightBars Placed => field ??= Place();

    public override IEnumerable<Drawing> Draw(Paper paper) =>
        [Drawing.ToScale("Section through the flight", Box.Around(profile.Outline), paper, drawing =>
    {
        drawing.Polygon(Pen.Concrete, profile.Outline);
        DrawSupports(drawing);
        DrawDimensions(drawing);
        HashSet<int> labelled = [];
        DrawBars(drawing, labelled);
        DrawLoops(drawing, labelled);
        foreach (var (set, dots) in Placed.Crossing)
        {
            dots.ToList().ForEach(dot => drawing.Dot(set.Pen, dot, set.Bars.Diameter));
            if (labelled.Add(set.Mark))
            {
                var target = set.IsDistribution ? dots.MinBy(dot => (dot - new Point(0.7 * profile.Going,
                    0.7 * profile.Level - 2 * profile.Waist)).Length) : dots[dots.Count / 2];
                drawing.Leader(target, target + drawing.Mm(10, -10), set.Label, set.Mark);
            }
        }
    })];

    private FlightBars Place()
    {
        var bars = new FlightBars(stair, Plate, profile);
        if (stair.BottomBars is { } bottom)
        {
            bars.PlaceBottom(bottom, needsHooks);
        }

        if (stair.TopBars is { } top)
        {
            bars.PlaceTop(top, span);
        }

        if (stair.LandingBars is { } landing)
        {
            bars.PlaceLanding(landing, LandingNeedsHooks);
        }

        if (stair.DistributionBars is { } distribution && stair.BottomBars is not null)
        {
            bars.PlaceDistribution(distribution);
        }

        return bars;
    }

    private void DrawSupports(Drawing drawing)
    {
        foreach (var (end, centre) in new[] { (Side.Left, -stair.LandingSpanned(Side.Left)),
            (Side.Right, profile.Going + stair.LandingSpanned(Side.Right)) })
        {
            var (left, right) = (centre - stair.SupportWidth / 2, centre + stair.SupportWidth / 2);
            var floor = SoffitAt(left) - drawing.Mm(7);
            drawing.Line(Pen.Centre, new(centre, floor - drawing.Mm(2)), new(centre, (end == Side.Left ? 0 : profile.Level) + drawing.Mm(3)));
            if (stair.LandingWidth(end) == 0)
            {
                drawing.Line(Pen.Support, new(left, SoffitAt(left)), new(left, floor));
                drawing.Line(Pen.Support, new(right, SoffitAt(right)), new(right, floor));
                drawing.BreakLine(new(left, floor), new(right, floor));
            }
        }
    }

    private double SoffitAt(double x) => Polylines.LevelAt(profile.Soffit, Math.Clamp(x, profile.Start + 0.01, profile.End - 0.01)) ?? 0;

    private void DrawDimensions(Drawing drawing)
    {
        var floor = -profile.Landing - drawing.Mm(9);
        var (first, last) = (-stair.LandingSpanned(Side.Left), profile.Going + stair.LandingSpanned(Side.Right));
        drawing.Horizontal(new[] { first, 0, profile.Going, last }.Distinct(), floor, offset: -7);
        drawing.Vertical([0, profile.Level], profile.End, offset: 16);
        drawing.Vertical([profile.Level - profile.Landing, profile.Level], profile.End, offset: 7);
        var middle = new Point(profile.Treads / 3 * profile.Tread, profile.Treads / 3 * profile.Riser);
        drawing.Leader(middle + new Point(0, profile.Riser), middle + new Point(0, profile.Riser) + drawing.Mm(-8, 12),
            $"{profile.Treads + 1} risers of {Numbers.Format(profile.Riser)}\n{profile.Treads} treads of {Numbers.Format(profile.Tread)}\nwaist {Numbers.Format(profile.Waist)}");
    }

    private void DrawBars(Drawing drawing, HashSet<int> labelled)
    {
        foreach (var bar in Bars.Placed.Where(bar => !bar.IsAcross))
        {
            drawing.Bar(bar.Face == Face.Top ? Pen.TopBar with { Dashes = null } : bar.Pen, bar.Path, 4 * bar.Bars.Diameter);
            if (labelled.Add(bar.Mark))
            {
                var target = Polylines.At(bar.Path, Polylines.Length(bar.Path) * (bar.Face == Face.Top ? 0.7 : 0.4));
                drawing.Leader(target, target + (bar.Face == Face.Top ? drawing.Mm(-4,
                    9) : drawing.Mm(bar.Path[0].X > bar.Path[^1].X ? -2 : 10, -12)), bar.Label, bar.Mark);
            }
        }
    }

    private void DrawLoops(Drawing drawing, HashSet<int> labelled)
    {
        foreach (var (mark, boxes) in Placed.Loops)
        {
            foreach (var box in boxes)
            {
                drawing.Bar(Pen.MainBar with { Width = 0.35 }, box.Corners, 2 * stair.BottomBars!.Diameter, isClosed: true);
            }

            if (labelled.Add(mark))
            {
                var box = boxes[boxes.Count * (mark == 1 ? 3 : 1) / 4];
                var target = box.Width > box.Height ? new Point(box.Centre.X, box.Top) : new Point(box.Right, box.Centre.Y);
                drawing.Leader(target, target + (box.Width > box.Height ? drawing.Mm(-8, 10) : drawing.Mm(14, -8)),
                    $"{stair.BottomBars}", mark);
            }
        }
    }
}

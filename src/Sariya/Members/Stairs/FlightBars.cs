namespace Sariya;

/// <summary>Bars that cross the section through a flight.</summary>
internal sealed record CrossingBars(PlacedBar Set, IReadOnlyList<Point> Dots);

/// <summary>Closed loops of one mark, by their outsides.</summary>
internal sealed record Loops(int Mark, IReadOnlyList<Box> Boxes);

/// <summary>Places every bar of a flight that spans along its length.</summary>
internal sealed class FlightBars(Stair stair, Plate plate, FlightProfile profile)
{
    private readonly List<CrossingBars> crossing = [];
    private readonly List<Loops> loops = [];

    public BarList List { get; } = new(plate.Basis, plate.Cover);

    public IReadOnlyList<CrossingBars> Crossing => crossing;

    public IReadOnlyList<Loops> Loops => loops;

    private double Cover => plate.Cover;

    public void PlaceBottom(SpacedBars bars, bool needsHooks)
    {
        if (stair.Construction == StairSteps.TreadRiser)
        {
            PlaceLoops(bars);
            return;
        }

        var path = profile.FlightBars;
        if (!profile.HasKink)
        {
            Add("Bottom bars", bars, Face.Bottom, path, needsHooks ? 2 : 0);
            return;
        }

        var anchorage = Numbers.RoundUp(Bond.DevelopmentLength(plate.Basis, bars.Diameter) + 2 * bars.Diameter, 10);
        Add("Bottom bars", bars, Face.Bottom, Anchored(path, profile.RoomForFlightBars), needsHooks ? 1 : 0);
        Add("Bottom bars, upper landing", bars, Face.Bottom,
            Anchored(profile.UpperLandingBars, profile.RoomForLandingBars), needsHooks ? 1 : 0);

        Point[] Anchored(Point[] whole, double room) => Polylines.Between(whole, 0, Polylines.Length(whole) - room + anchorage);
    }

    /// <summary>The lower kink is re-entrant on top, so top bars cross there as bottom bars do at the upper one.</summary>
    public void PlaceTop(SpacedBars bars, double span)
    {
        const string Purpose = "Top bars";
        var reach = Numbers.RoundUp(TwoWaySlabs.DiscontinuousReach * span, 50);
        var (start, end, landing) = (profile.Start + Cover, profile.End - Cover, profile.Landing);
        var (lowerFace, upperFace) = (stair.LandingWidth(Side.Left) > 0 ? 0 : profile.Start + stair.SupportWidth,
            stair.LandingWidth(Side.Right) > 0 ? profile.Going : profile.End - stair.SupportWidth);
        var to = lowerFace + reach;
        if (to <= 0 || stair.LandingSpanned(Side.Left) > stair.SupportWidth / 2)
        {
            var tip = to <= 0 ? to : profile.WhereAt(profile.Waist - Cover, -Cover);
            AddTop([new(start, Cover - landing), new(start, -Cover), new(tip, -Cover)]);
        }

        if (to > 0)
        {
            var from = Math.Max(start, -Bond.DevelopmentLength(plate.Basis, bars.Diameter));
            AddTop(profile.Follow(Cover, Cover - landing, profile.Level - Cover, from, Math.Min(to, end)));
        }

        var upper = profile.Follow(Cover, Cover - landing, profile.Level - Cover, Math.Max(start, upperFace - reach), end);
        AddTop([upper[^1] - new Point(0, landing - 2 * Cover), .. upper.Reverse()]);

        void AddTop(Point[] path) => Add(Purpose, bars, Face.Top, path, 0);
    }

    public void PlaceLanding(SpacedBars bars, bool needsHooks)
    {
        var inset = Cover + (stair.BottomBars?.Diameter ?? 0) + bars.Diameter / 2.0;
        foreach (var (end, from, to,
            top) in new[] { (Side.Left, profile.Start, 0, 0), (Side.Right, profile.Going, profile.End, profile.Level) })
        {
            if (stair.LandingWidth(end) > 0)
            {
                var level = top - profile.Landing + inset;
                AddCrossing("Bottom bars, across the landing", bars, Face.Bottom, stair.LandingSpan!.Value + stair.SupportWidth,
                    Along([new(from + inset, level), new(to - Cover, level)], bars), needsHooks);
            }
        }
    }

    /// <summary>Over the bottom bars, but for where a landing has bars of its own, and under the top bars.</summary>
    public void PlaceDistribution(SpacedBars bars)
    {
        const string Purpose = "Distribution bars";
        var inset = Cover + (stair.BottomBars?.Diameter ?? 0) + bars.Diameter / 2.0;
        if (stair.Construction == StairSteps.TreadRiser)
        {
            var inside = loops.SelectMany(set => set.Boxes).Select(box => box.Grow(Cover - inset));
            var dots = inside.SelectMany(box => box.Corners.Concat(Along(box.Width > box.Height ? box.Corners[..2] : box.Corners[1..3], bars)));
            AddCrossing(Purpose, bars, Face.Bottom, stair.FlightWidth, [.. dots.DistinctBy(dot => (Math.Round(dot.X), Math.Round(dot.Y)))]);
            return;
        }

        var (from, to) = (stair.LandingWidth(Side.Left) > 0 ? 0 : profile.Start + inset,
            stair.LandingWidth(Side.Right) > 0 ? profile.Going : profile.End - inset);
        var line = profile.Follow(profile.Waist - inset, inset - profile.Landing, profile.Level - profile.Landing + inset, from, to);
        var underTop = List.Placed.Where(bar => bar is { Face: Face.Top, IsAcross: false }).SelectMany(bar =>
        {
            var run = bar.Path[0].X == bar.Path[1].X ? [.. bar.Path.Skip(1)] : bar.Path;
            return Along(Polylines.Between(run, 3 * bar.Bars.Diameter, Polylines.Length(run)), bars)
                .Select(dot => dot - new Point(0, (bar.Bars.Diameter + bars.Diameter) * 0.7))
                .Where(dot => dot.Y > Polylines.LevelAt(profile.Soffit, dot.X) + inset + bars.Diameter);
        });
        AddCrossing(Purpose, bars, Face.Bottom, stair.FlightWidth, [.. Along(line, bars), .. underTop]);
    }

    private static Point[] Along(IReadOnlyList<Point> path, SpacedBars bars) =>
        Polylines.Spaced(path, BarList.CountOver(Polylines.Length(path), bars));

    private int AcrossFlight(SpacedBars bars) => BarList.CountOver(stair.FlightWidth - 2 * Cover, bars);

    /// <param name="hooks">A lone hook is wanted at the start of the path, which is at a support.</param>
    private void Add(string purpose, SpacedBars bars, Face face, Point[] path, int hooks) =>
        List.Add(new PlacedBar(purpose, bars, AcrossFlight(bars), face,
            hooks == 1 ? [.. path.Reverse()] : path)
        { Hooks = Math.Max(hooks, List.UsualHooks) });

    private void AddCrossing(string purpose, SpacedBars bars, Face face, double length, Point[] dots, bool needsHooks = false) =>
        crossing.Add(new(
        List.Add(new PlacedBar(purpose, bars, dots.Length, face, [new(Cover, 0), new(length - Cover, 0)])
        {
            IsAcross = true,
            IsDistribution = bars == stair.DistributionBars && length == stair.FlightWidth,
            Hooks = needsHooks ? 2 : List.UsualHooks,
        }),
        dots));

    /// <summary>Each tread, riser and landing has closed loops, which overlap those of its neighbours at the joints.</summary>
    private void PlaceLoops(SpacedBars bars)
    {
        var (tread, riser, waist) = (profile.Tread, profile.Riser, profile.Waist);
        var steps = Enumerable.Range(0, profile.Treads + 1).Select(step => new Point(step * tread, step * riser)).ToList();
        AddLoops("Loops in treads", [.. steps.SkipLast(1).Select(foot => new Box(0, riser - waist, tread + waist, riser) + foot)]);
        AddLoops("Loops in risers", [.. steps.Skip(1).Select(foot => new Box(0, -waist, waist, riser) + foot)]);
        AddLoops("Loops in risers", [new Box(0, -profile.Landing, waist, riser)]);
        AddLoops("Loops in landings", [new Box(profile.Start, -profile.Landing, waist, 0)]);
        AddLoops("Loops in landings", [new Box(profile.Going, profile.Level - profile.Landing, profile.End, profile.Level)]);

        void AddLoops(string purpose, Box[] concrete)
        {
            var inside = concrete[0].Grow(-Cover - bars.Diameter);
            var mark = List.Count(purpose, concrete.Length * AcrossFlight(bars), bars.Diameter, new ClosedLink(inside.Width, inside.Height));
            loops.Add(new Loops(mark, [.. concrete.Select(box => box.Grow(-Cover))]));
        }
    }
}

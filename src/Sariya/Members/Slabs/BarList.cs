namespace Sariya;

/// <summary>A set of like bars, side by side.</summary>
/// <param name="Path">In the section along which the bars run, to the outside of each bend.</param>
internal sealed record PlacedBar(string Purpose, SpacedBars Bars, int Count, Face Face, IReadOnlyList<Point> Path)
{
    /// <summary>A lone hook is at the end of the path.</summary>
    public int Hooks { get; init; }

    /// <summary>Whether the bars run at right angles to the main bars.</summary>
    public bool IsAcross { get; init; }

    /// <summary>The stretch over which the bars are spaced.</summary>
    public (double From, double To) Spread { get; init; }

    public bool IsDistribution { get; init; }

    /// <summary>Whether these are alternate bars, at twice the spacing of <see cref="Bars"/>.</summary>
    public bool IsAlternate { get; init; }

    /// <summary>Set by <see cref="BarList.Add"/>.</summary>
    public int Mark { get; init; }

    public double Spacing => (IsAlternate ? 2 : 1) * Bars.Spacing!.Value;

    public string Label => $"{Bars.Diameter} @ {Numbers.Exact(Spacing)}";

    public double Start => Math.Min(Path[0].X, Path[^1].X);

    public double End => Math.Max(Path[0].X, Path[^1].X);

    public Pen Pen => IsDistribution ? Pen.SecondaryBar : Pen.MainBar;
}

/// <summary>Gathers a member's bars: like shapes share a mark, and a bar longer than stock is lapped.</summary>
internal sealed class BarList(Basis basis, double cover)
{
    /// <summary>Floating-point noise, by which a bar may seem longer than stock.</summary>
    private const double Hair = 1e-8;

    private readonly List<PlacedBar> placed = new(16);
    private readonly List<ScheduledBar> schedule = new(16);
    private readonly HashSet<(int Diameter, double Length)> laps = [];

    public Basis Basis => basis;

    public IReadOnlyList<PlacedBar> Placed => placed;

    public IReadOnlyList<ScheduledBar> Schedule => schedule;

    /// <summary>The hooks on a bar with two free ends: plain bars have them, and deformed bars do not.</summary>
    public int UsualHooks => basis.Steel.IsDeformed ? 0 : 2;

    public bool HasLaidOverEnds { get; private set; }

    /// <summary>The laps that were needed, for the draughtsman; null if none were.</summary>
    public string? Laps =>
        laps.Count == 0 ? null : string.Join("; ", laps.Select(lap => $"{Unit.Millimetre.Format(lap.Length)} for {lap.Diameter} mm bars"));

    /// <summary>Enough bars to have one at each end of a stretch.</summary>
    public static int CountOver(double stretch, SpacedBars bars) => GapsIn(stretch, bars) + 1;

    public static int GapsIn(double stretch, SpacedBars bars) => Math.Max(1, (int)Numbers.RoundUp(stretch / bars.Spacing!.Value, 1));

    /// <returns>The bars with their mark: the first length of them, if they are lapped.</returns>
    public PlacedBar Add(PlacedBar bar)
    {
        var diameter = bar.Bars.Diameter;
        bar = bar with { Path = WithoutStubs(bar.Path, 2 * diameter) };
        var shape = Bendable(bar.Path, bar.Hooks, diameter);
        var excess = shape.Length(diameter, basis.Steel) - BarSizes.StockLength;
        if (!(excess > Hair))
        {
            placed.Add(bar with { Mark = Count(bar.Purpose, bar.Count, diameter, shape) });
            return placed[^1];
        }

        var factor = Bond.LapFactor(bar.Face == Face.Top, cover, bar.Bars);
        var lap = Numbers.RoundUp(factor * Bond.FlexuralLap(Bond.DevelopmentLength(basis, diameter), diameter).Value, 10);
        var length = Polylines.Length(bar.Path);
        var first = Numbers.RoundDown(Math.Min(length - Math.Max(excess, 1), BarSizes.StockLength), 50);
        laps.Add((diameter, lap));
        var head = Add(bar with { Path = Polylines.Between(bar.Path, 0, first) });
        Add(bar with { Path = Polylines.Between(bar.Path, first - lap, length) });
        return head;
    }

    /// <summary>The shape with any turned-down end made long enough to bend. In a thin slab such an end is laid over.</summary>
    public OpenBar Bendable(IReadOnlyList<Point> path, int hooks, int diameter)
    {
        var shortest = (BarShape.BendRadius(basis.Steel) + 1) * diameter;
        return new OpenBar(path.Count < 3 ? path : [Stretched(path[0], path[1]), .. path.Skip(1).SkipLast(1),
            Stretched(path[^1], path[^2])], hooks);

        Point Stretched(Point end, Point corner)
        {
            var isShort = end.X == corner.X && (end - corner).Length < shortest;
            HasLaidOverEnds |= isShort;
            return isShort ? corner + (end - corner).Direction * shortest : end;
        }
    }

    /// <summary>Enters bars in the schedule alone.</summary>
    /// <returns>Their mark.</returns>
    public int Count(string purpose, int count, int diameter, BarShape shape)
    {
        for (var i = 0; i < schedule.Count; i++)
        {
            if (schedule[i] is var known && known.Purpose == purpose && known.Diameter == diameter && AreAlike(known.Shape, shape))
            {
                schedule[i] = known with { Count = known.Count + count };
                return known.Mark;
            }
        }

        schedule.Add(new ScheduledBar(schedule.Count + 1, purpose, count, diameter, basis.Steel, shape));
        return schedule.Count;
    }

    /// <summary>A bar that ends just past a gentle bend ends at it instead.</summary>
    private static IReadOnlyList<Point> WithoutStubs(IReadOnlyList<Point> path, double shortest)
    {
        path = path.Count > 2 && IsStub(path[0], path[1]) ? [.. path.Skip(1)] : path;
        return path.Count > 2 && IsStub(path[^1], path[^2]) ? [.. path.SkipLast(1)] : path;

        bool IsStub(Point end, Point corner) => end.X != corner.X && (end - corner).Length < shortest;
    }

    /// <summary>Bars of one purpose bend the same way, so equal legs make equal shapes.</summary>
    private static bool AreAlike(BarShape first, BarShape second)
    {
        if (first is not OpenBar { Path: var one } open || second is not OpenBar { Path: var other } another)
        {
            return first == second;
        }

        var areAlike = open.Hooks == another.Hooks && one.Count == other.Count;
        for (var i = 1; areAlike && i < one.Count; i++)
        {
            areAlike = Math.Abs((one[i] - one[i - 1]).Length - (other[i] - other[i - 1]).Length) < 0.5;
        }

        return areAlike;
    }
}

namespace Sariya;

/// <summary>All the bars of one grade and diameter.</summary>
internal sealed class SteelLot(Steel steel, int diameter, IReadOnlyList<ScheduledBar> bars)
{
    public Steel Steel => steel;

    public int Diameter => diameter;

    public int Count => bars.Sum(bar => bar.Count);

    public double Length => bars.Sum(bar => bar.Count * bar.CuttingLength);

    /// <summary>In kg.</summary>
    public double Mass => bars.Sum(bar => bar.Mass);

    public CuttingPlan Plan => field ??= new(bars.Select(bar => new Pieces(bar.Count, bar.CuttingLength)));

    /// <summary>Of the offcuts, in kg.</summary>
    public double WasteMass => Plan.Waste * BarSizes.Area(diameter) * Steel.Density;
}

/// <summary>What a job needs to buy. A member that does not pass is not to be built, so it adds nothing.</summary>
internal sealed class TakeOff(IReadOnlyList<MemberResult> results)
{
    private readonly Dictionary<MemberResult, IReadOnlyList<ScheduledBar>> schedules = [];

    /// <summary>The members that pass and have a length.</summary>
    public IReadOnlyList<MemberResult> Counted => field ??= [.. results.Where(IsCounted)];

    /// <summary>The members that fail or are invalid.</summary>
    public IReadOnlyList<MemberResult> Withheld => field ??= [.. results.Where(result => result.Status != Status.Pass)];

    /// <summary>Whether any members pass but have no length to measure.</summary>
    public bool HasSections => results.Count > Counted.Count + Withheld.Count;

    public IReadOnlyList<SteelLot> Lots => field ??=
    [
        .. from bar in Counted.SelectMany(BarsOf)
           group bar by (bar.Steel, bar.Diameter) into lot
           orderby lot.Key.Steel.Strength, lot.Key.Diameter
           select new SteelLot(lot.Key.Steel, lot.Key.Diameter, [.. lot]),
    ];

    public static bool IsCounted(MemberResult result) => result is { Status: Status.Pass, Detail.Quantities: not null };

    /// <summary>The bars to cut for a member: none unless it is counted.</summary>
    public IReadOnlyList<ScheduledBar> BarsOf(MemberResult result) =>
        schedules.TryGetValue(result, out var bars) ? bars : schedules[result] = IsCounted(result) ? result.Detail!.Schedule : [];
}

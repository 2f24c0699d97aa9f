using Sariya.Reports.Sheets;

namespace Sariya.Reports;

/// <summary>The tables from which steel is ordered, cut and bent.</summary>
internal sealed class JobSchedules(Job job)
{
    public TakeOff TakeOff { get; } = new(job.Results);

    public ScheduleTable Members() => MemberSchedule.Of(job.Results);

    public ScheduleTable BarBending()
    {
        var legs = TakeOff.Counted.SelectMany(TakeOff.BarsOf).Select(bar => bar.Shape.Dimensions.Count).Append(3).Max();
        ScheduleColumn[] columns =
        [
            new("Member", 14), new("Mark", 7, 0), new("Bars", 40), new("Steel", 8), new("Diameter (mm)", 11, 0), new("Shape", 28),
            .. Enumerable.Range(0, legs).Select(leg => new ScheduleColumn($"{(char)('A' + leg)} (mm)", 8, 0)),
            new("Number", 10, 0), new("Cutting length (mm)", 14, 0), new("Total length (m)", 12, 3), new("Mass (kg)", 11, 2),
        ];
        return new("Bar bending", columns, job.Results.SelectMany(result => TakeOff.IsCounted(result)
            ? TakeOff.BarsOf(result).Select(bar => BarRow(result.Member.Id, bar, legs))
            : [new([result.Member.Id, default, Absence(result)], result.RowKind())]));
    }

    /// <summary>It names no types, or it would be read back as a second schedule of members.</summary>
    public ScheduleTable Quantities()
    {
        var diameters = TakeOff.Lots.Select(lot => lot.Diameter).Distinct().Order().ToList();
        ScheduleColumn[] columns =
        [
            new("Member", 14), new("Grade", 8), new("Concrete (m³)", 11, 3), new("Formwork (m²)", 11, 2),
            new("Steel (kg)", 11, 2), new("Steel (kg/m³)", 10, 0), .. diameters.Select(size => new ScheduleColumn($"{size} mm (kg)", 10, 2)),
        ];
        var members = job.Results.Select(result => new ScheduleRow(
            TakeOff.IsCounted(result)
                ? [result.Member.Id, result.Member.Concrete.ToString(), .. Sum([result], diameters)]
                : [result.Member.Id, Absence(result)],
            result.RowKind()));
        var totals = Grades().Select(grade => new ScheduleRow(["Total", grade.Name, .. Sum(grade.Members, diameters)], RowKind.Total));
        return new("Quantities", columns, members.Concat(totals));
    }

    /// <summary>The totals of <see cref="Quantities"/>, for a drawing.</summary>
    public ScheduleTable Concrete() => new(
        "Concrete and formwork",
        [new("Grade", 9), new("Concrete (m³)", 13, 3), new("Formwork (m²)", 13, 2), new("Steel (kg)", 12, 2), new("Steel (kg/m³)", 12, 0)],
        Grades().Select(grade => new ScheduleRow([grade.Name, .. Sum(grade.Members, [])])).Concat(Omitted()));

    public ScheduleTable Steel()
    {
        ScheduleColumn[] columns =
        [
            new("Steel", 9), new("Diameter (mm)", 11, 0), new("Bars", 8, 0), new("Length (m)", 11, 2), new("Mass (kg)", 11, 2),
            new("Stock bars of 12 m", 11, 0), new("Lower bound", 9, 0), new("Waste (kg)", 10, 2), new("Waste (%)", 9, 1),
            new("Bars over 12 m", 10, 0),
        ];
        var rows = TakeOff.Lots.Select(lot => new ScheduleRow([lot.Steel.ToString(), lot.Diameter, .. Sum([lot])]));
        return new("Steel", columns, rows.Append(new(["Total", default, .. Sum(TakeOff.Lots)], RowKind.Total)).Concat(Omitted()));
    }

    public ScheduleTable Cutting() => new(
        "Cutting plan",
        [
            new("Steel", 9), new("Diameter (mm)", 11, 0), new("Stock bars of 12 m", 11, 0),
            new("Cut from each (mm)", 60), new("Offcut from each (mm)", 14, 0),
        ],
        TakeOff.Lots.SelectMany(CuttingRows).Concat(Omitted()));

    public ScheduleTable Notes() => new("Notes", [new("Notes", 130)], GeneralNotes.Of(job, TakeOff));

    private static string Absence(MemberResult result) => result.Status == Status.Pass ? "A section has no length to schedule" : result.Alarm();

    private static ScheduleRow BarRow(string id, ScheduledBar bar, int legs) => new(
    [
        id, bar.Mark, bar.Purpose, bar.Steel.ToString(), bar.Diameter, bar.Shape.Name,
        .. bar.Shape.Dimensions.Select(leg => (ScheduleCell)Math.Round(leg)), .. new ScheduleCell[legs - bar.Shape.Dimensions.Count],
        bar.Count, bar.CuttingLength, Unit.Metre.Show(bar.Count * bar.CuttingLength), bar.Mass,
    ]);

    private static IEnumerable<ScheduleRow> CuttingRows(SteelLot lot)
    {
        static string Show(Pieces pieces) => $"{pieces.Count} × {Numbers.Exact(pieces.Length)}";
        ScheduleRow Row(params ScheduleCell[] cells) => new([lot.Steel.ToString(), lot.Diameter, .. cells]);

        return lot.Plan.Patterns.Select(pattern => Row(pattern.StockBars, string.Join(" + ", pattern.Cuts.Select(Show)), pattern.Offcut))
            .Concat(lot.Plan.Overlong.Select(pieces => Row(default, $"Longer than stock, to be ordered to length: {Show(pieces)}")));
    }

    private static ScheduleCell[] Sum(IReadOnlyList<SteelLot> lots)
    {
        var bought = lots.Sum(lot => lot.Plan.StockBars * BarSizes.StockLength * BarSizes.Area(lot.Diameter));
        var wasted = lots.Sum(lot => lot.Plan.Waste * BarSizes.Area(lot.Diameter));
        return
        [
            lots.Sum(lot => lot.Count), Unit.Metre.Show(lots.Sum(lot => lot.Length)), lots.Sum(lot => lot.Mass),
            lots.Sum(lot => lot.Plan.StockBars), lots.Sum(lot => lot.Plan.LowerBound), lots.Sum(lot => lot.WasteMass),
            bought > 0 ? 100 * wasted / bought : 0, lots.Sum(lot => lot.Plan.Overlong.Sum(pieces => pieces.Count)),
        ];
    }

    private ScheduleCell[] Sum(IReadOnlyList<MemberResult> members, List<int> diameters)
    {
        var bars = members.SelectMany(TakeOff.BarsOf).ToList();
        var concrete = Unit.CubicMetre.Show(members.Sum(result => result.Detail!.Quantities!.Concrete));
        var formwork = Unit.SquareMetre.Show(members.Sum(result => result.Detail!.Quantities!.Formwork));
        var steel = bars.Sum(bar => bar.Mass);
        return
        [
            concrete, formwork, steel, concrete > 0 ? steel / concrete : 0,
            .. diameters.Select(size => bars.Where(bar => bar.Diameter == size).Sum(bar => bar.Mass))
                .Select(mass => mass > 0 ? mass : default(ScheduleCell)),
        ];
    }

    /// <summary>The counted members by grade of concrete and, if there are several, all together.</summary>
    private List<(string Name, IReadOnlyList<MemberResult> Members)> Grades()
    {
        List<(string, IReadOnlyList<MemberResult>)> grades =
        [
            .. TakeOff.Counted.GroupBy(result => result.Member.Concrete).OrderBy(grade => grade.Key.Strength)
                .Select(grade => (grade.Key.ToString(), grade.ToList())),
        ];
        return grades.Count > 1 ? [.. grades, ("All", TakeOff.Counted)] : grades;
    }

    private ScheduleRow[] Omitted() =>
        TakeOff.Withheld.Count == 0
            ? []
            : [new([$"INCOMPLETE: leaves out {Wording.Count(TakeOff.Withheld.Count, "member")} not passing"], RowKind.Alarm)];
}

using Sariya.Reports.Sheets;

namespace Sariya.Reports;

/// <summary>All that a job's drawings hold, in order, for the PDF and the DXF to lay out in their own ways.</summary>
internal sealed class DrawingSet(Job job)
{
    private const int SketchColumn = 4;

    private readonly JobSchedules schedules = new(job);

    /// <summary>Each member is drawn only when it is reached, so a large job is never in memory whole.</summary>
    public IEnumerable<PanelGroup> Groups =>
        job.Results.Where(result => result.Status != Status.Invalid).Select(Member).Prepend(Front());

    private static string ScheduleTitle(MemberResult result) =>
        result.Status == Status.Invalid ? "Invalid members" : $"{result.Member.Kind.Title} schedule";

    private static ScheduleTable KindSchedule(IGrouping<string, MemberResult> members)
    {
        var rows = members.Select(result => new ScheduleRow(SummaryCells(result), result.RowKind())).ToList();
        ScheduleColumn[] columns =
        [
            new("Member", 14), new("Status", 8), new("Size", 18), new("Bars", 31), new("Links", 21),
            new("Concrete", 10), new("Steel", 8), new("Cover", 7),
        ];
        return new(members.Key, columns, rows);
    }

    private static ScheduleCell[] SummaryCells(MemberResult result)
    {
        var member = result.Member;
        var id = member.Storey is null ? member.Id : $"{member.Id} ({member.Storey})";
        return result is { Status: Status.Pass, Detail: { Summary: var summary } detail }
            ? [id, "Pass", Wording.Size(result), summary.Bars, summary.Links, member.Concrete.ToString(), member.Steel.ToString(), detail.Cover]
            : [id, $"{result.Alarm()}. {result.Reason()}"];
    }

    private static IEnumerable<Panel> BarBending(string id, IReadOnlyList<ScheduledBar> bars)
    {
        ScheduleColumn[] columns =
        [
            new("Mark", 6, 0), new("Bars", 30), new("Dia.", 6, 0), new("Steel", 8), new("Shape", 39),
            new("No.", 6, 0), new("Cutting length", 9, 0), new("Mass (kg)", 10, 2),
        ];
        var rows = bars
            .Select(bar => new ScheduleRow([bar.Mark, bar.Purpose, bar.Diameter, bar.Steel.ToString(), default, bar.Count, bar.CuttingLength, bar.Mass]))
            .Append(new([default, "Total", .. new ScheduleCell[columns.Length - 3], bars.Sum(bar => bar.Mass)], RowKind.Total));
        var table = new ScheduleTable($"{PaperText.Shorten(id, 60)}: Bar bending schedule", columns, rows);
        return new TablePanels(table) { Sketches = (SketchColumn, [.. bars.Select(bar => ShapeSketch.Of(bar.Shape))]) }.Panels();
    }

    private static IEnumerable<Panel> Instructions(Detail detail)
    {
        var rows = detail.Instructions.Select(line => new ScheduleRow([line.Item, line.Text])).ToList();
        ScheduleColumn[] columns = detail.Quantities is null ? [new("", 18), new("", 38)] : [new("", 28), new("", 64)];
        return rows.Count == 0 ? [] : new TablePanels(new("Details", columns, rows)) { HasSymbols = true }.Panels();
    }

    private PanelGroup Front()
    {
        IEnumerable<ScheduleTable> tables =
        [
            new("General notes", [new("", 117)], GeneralNotes.Of(job, schedules.TakeOff)),
            .. job.Results.GroupBy(ScheduleTitle).Select(KindSchedule),
            .. schedules.TakeOff.Counted.Count == 0 ? [] : (ScheduleTable[])[schedules.Concrete(), schedules.Steel()],
        ];
        return new("Notes and schedules", job.Title.Project ?? "", [.. tables.SelectMany(table => new TablePanels(table).Panels())]);
    }

    private PanelGroup Member(MemberResult result)
    {
        var (member, detail, fails) = (result.Member, result.Detail!, result.Status != Status.Pass);
        var bars = schedules.TakeOff.BarsOf(result);
        string?[] facts = [member.Kind.Title, member.Storey, $"{member.Concrete}, {member.Steel}, cover {Numbers.Exact(detail.Cover)}"];
        return new PanelGroup(
            member.Id,
            string.Join(", ", facts.OfType<string>()),
            [
                .. detail.Draw(Paper.A3).Select(view => Panel.Of(view, member.Id, isStruckOut: fails)),
                .. bars.Count > 0 ? BarBending(member.Id, bars) : [],
                .. fails ? [] : Instructions(detail),
            ],
            fails ? $"{result.Alarm()}. {result.Reason()}" : null);
    }
}

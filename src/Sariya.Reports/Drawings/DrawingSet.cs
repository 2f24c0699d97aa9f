using Sariya.Reports.Sheets;

namespace Sariya.Reports;

/// <summary>All that a job's drawings hold, in order, for the PDF and the DXF to lay out in their own ways.</summary>
internal sealed class DrawingSet(Job job)
{
    private const int DrawnAtOnce = 32;

    private readonly JobSchedules schedules = new(job);

    /// <summary>Members are drawn a few at a time, on all cores, so a large job is never in memory whole.</summary>
    public IEnumerable<PanelGroup> Groups =>
        job.Results.Where(result => result.Status != Status.Invalid)
            .Select(result => (Result: result, Bars: schedules.TakeOff.BarsOf(result)))
            .Chunk(DrawnAtOnce)
            .SelectMany(few => few.AsParallel().AsOrdered().Select(one => MemberPanels.Of(one.Result, one.Bars)).ToList())
            .Prepend(Front());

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
}

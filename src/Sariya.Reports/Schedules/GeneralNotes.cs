using Sariya.Reports.Sheets;

namespace Sariya.Reports;

/// <summary>How to read the drawings and schedules, after whatever nobody may miss.</summary>
internal static class GeneralNotes
{
    private const int MostNamed = 20;

    private static readonly string[] Always =
    [
        "Designed or checked to IS 456:2000. Read with the calculation sheets, which give the warnings and what was not checked.",
        "Dimensions on drawings and bar schedules are in mm. Work to figured dimensions; do not scale.",
        "Each member states its grades of concrete and steel and its nominal cover, which is to the outermost steel, links included.",
        "3-16 is three bars of 16 mm. 10 @ 150 is 10 mm bars at 150 centres. 2L-8 @ 150 is two-legged 8 mm stirrups at 150 centres. "
            + "In 3-20 / 2-16 the outer layer comes first.",
    ];

    private static readonly string[] ForBars =
    [
        "A number in a circle is a bar mark. Marks start again at 1 in each member.",
        "Bend to IS 2502. Legs are measured outside the bends and leave out hooks; links, hoops and helices are measured inside. "
            + "An angle is that through which the bar turns.",
        "Cutting lengths allow for hooks, laps and bends of inside radius 4 diameters (2 for mild steel), and go up to the next 25 mm.",
    ];

    private static readonly string[] ForSections = ["A member given as a section has no length, so it has no bar schedule and no quantities."];

    public static IEnumerable<ScheduleRow> Of(Job job, TakeOff takeOff)
    {
        IEnumerable<string> alarms = [.. job.Alerts, .. Withheld(takeOff.Withheld)];
        IEnumerable<string> notes =
        [
            .. Always,
            .. takeOff.Counted.Count > 0 ? ForBars : [],
            .. takeOff.HasSections ? ForSections : [],
        ];
        return alarms.Select(text => new ScheduleRow([text], RowKind.Alarm)).Concat(notes.Select(text => new ScheduleRow([text])));
    }

    private static IEnumerable<string> Withheld(IReadOnlyList<MemberResult> results)
    {
        if (results.Count > 0)
        {
            var ids = string.Join(", ", results.Take(MostNamed).Select(Wording.Id));
            var others = results.Count > MostNamed ? $" and {results.Count - MostNamed} more" : "";
            yield return $"{Verdicts.DoNotBuild}: {ids}{others}. "
                + "A member that fails or is invalid has no bar schedule and is left out of the quantities.";
        }
    }
}

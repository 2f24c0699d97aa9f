using System.Collections;

namespace Sariya.Files;

/// <summary>Finds the members in the sheets of a file.</summary>
internal static class ScheduleReader
{
    /// <summary>Our own template and schedule have these beside their members, and passing over them is not worth a warning.</summary>
    private static readonly string[] OwnSheets =
        ["sheet Keys", "sheet Bar bending", "sheet Quantities", "sheet Steel", "sheet Cutting plan", "sheet Notes"];

    public static RawProject Read(string name, IReadOnlyList<Sheet> sheets)
    {
        var found = sheets.Where(sheet => sheet.Rows.Count > 0).Select(sheet => new Found(sheet)).ToList();
        var isTyped = found.Exists(each => each.Tables.Exists(NamesKinds));
        List<string> notes = [];
        List<Schedule> schedules = [];
        List<string> skipped = [];
        foreach (var each in found)
        {
            var title = each.Sheet.Source[name.Length..].TrimStart(',', ' ');

            // Beside a schedule of members, a workbook may hold bar lists and quantities with headings such as Mark and Length.
            if (each.Tables.Count > 0 && (found.Count == 1 || each.Tables.Exists(table => HoldsMembers(table, isTyped))))
            {
                notes.AddRange(each.Notes);
                schedules.AddRange(each.Tables.Select(table => new Schedule(table, notes)));
            }
            else if (!isTyped || each.Tables.Exists(NamesKinds) || !OwnSheets.Contains(title))
            {
                skipped.Add(title + (each.Sheet.IsHidden ? " (hidden)" : ""));
            }
        }

        if (schedules.Count == 0)
        {
            throw new UnreadableException(new(name), "No members were found. A table needs a row of headings, such as "
                + "id, type, width, depth, with a member in each row beneath. `sariya new TYPE --xlsx` makes one.");
        }

        if (skipped.Count > 0)
        {
            notes.Add($"{name}: no members were read from {Names.Some(skipped)}.");
        }

        Limits.CheckMembers(schedules.Sum(schedule => schedule.Rows.Count), new(name));
        return new RawProject { Members = new Rows(schedules), Notes = [.. notes.Distinct()] };
    }

    private static bool NamesKinds(Table table) =>
        table.TypeColumn is >= 0 and var column && table.Rows.Exists(row => MemberBinder.FindKind(row[column]) is not null);

    private static bool HoldsMembers(Table table, bool isTyped) =>
        table.Gives(Topic.Loads) || (NamesKinds(table) && table.Gives(Topic.Geometry)) || (!isTyped && table.Gives(Topic.Reinforcement));

    private sealed class Found
    {
        public Found(Sheet sheet) => (Sheet, Tables) = (sheet, sheet.IsHidden ? [] : Table.FindAll(sheet, Notes));

        public Sheet Sheet { get; }

        public List<Table> Tables { get; }

        public List<string> Notes { get; } = [];
    }

    /// <summary>A row becomes keys and values only when it is asked for, which keeps a large schedule small.</summary>
    private sealed class Rows(List<Schedule> schedules) : IReadOnlyList<RawMap>
    {
        private readonly (Schedule Schedule,
            Row Row)[] rows = [.. schedules.SelectMany(schedule => schedule.Rows.Select(row => (schedule, row)))];

        public int Count => rows.Length;

        public RawMap this[int index] => rows[index].Schedule.Read(rows[index].Row);

        public IEnumerator<RawMap> GetEnumerator() => rows.Select(each => each.Schedule.Read(each.Row)).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}

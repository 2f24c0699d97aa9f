using System.Text;

namespace Sariya.Reports;

/// <summary>The schedules as CSV, a file to a table, as Excel reads it: UTF-8 with a byte order mark.</summary>
internal static class ScheduleCsv
{
    private const int MostDecimals = 3;

    public static IEnumerable<(string Name, Action<Stream> Write)> Files(Job job)
    {
        var schedules = new JobSchedules(job);
        (string Name, Func<ScheduleTable> Table)[] files =
        [
            ("schedule.csv", schedules.Members),
            ("schedule-bars.csv", schedules.BarBending),
            ("schedule-quantities.csv", schedules.Quantities),
            ("schedule-steel.csv", schedules.Steel),
            ("schedule-cutting.csv", schedules.Cutting),
        ];
        return files.Select(file => (file.Name, (Action<Stream>)(stream => Invariant.Run(() => Write(file.Table(), stream)))));
    }

    private static void Write(ScheduleTable table, Stream stream)
    {
        using var writer = new StreamWriter(stream, Encoding.UTF8, leaveOpen: true) { NewLine = "\r\n" };
        writer.WriteLine(string.Join(',', table.Columns.Select(column => Text(column.Head))));
        foreach (var row in table.Rows)
        {
            writer.WriteLine(string.Join(',', table.Columns.Select((column, index) => Field(row.Cells.ElementAtOrDefault(index), column))));
        }
    }

    private static string Field(ScheduleCell cell, ScheduleColumn column) => cell switch
    {
        { Text: { } text } => Text(text),
        { Number: { } number } => Numbers.Exact(column.Decimals is null ? number : Math.Round(number, MostDecimals)),
        _ => "",
    };

    /// <summary>An apostrophe keeps a spreadsheet from running text as a formula.</summary>
    public static string Text(string text)
    {
        var safe = text.TrimStart('\'', ' ') is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return safe.AsSpan().ContainsAny(",;\"") ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }
}

using System.Globalization;

namespace Sariya.Reports;

/// <summary>A row for each member with all that was given and designed, which can be edited and given back to be checked.</summary>
internal static class MemberSchedule
{
    private const int LongestCell = 32_767;

    public static ScheduleTable Of(IReadOnlyList<MemberResult> results)
    {
        var columns = (
            from kind in results.Where(result => result.Status != Status.Invalid).GroupBy(result => result.Member.Kind)
            from input in kind.Key.Inputs.All
            where input.Key != "id" && kind.Any(result => input.IsStated(result.Member))
            orderby input.Description.Topic
            group input by input.Key into alike
            select Column(alike.Key, isText: alike.Any(input => !IsNumber(input)))).ToList();
        return new ScheduleTable(
            "Members",
            [Column("id", true), new("type", 14), .. columns, new("status", 9), new("utilisation", 12, 3), new("governing_check", 50)],
            results.Select(result => Row(result, columns)));
    }

    private static bool IsNumber(Input input) => input is { IsList: false, Type: InputType.Number or InputType.Integer };

    private static ScheduleColumn Column(string key, bool isText) => new(key, Math.Max(key.Length + 3, isText ? 14 : 8)) { IsText = isText };

    private static ScheduleRow Row(MemberResult result, List<ScheduleColumn> columns)
    {
        var member = result.Member;
        ScheduleCell[] verdict = [result.Status.ToString().ToLowerInvariant(), default, new string([.. result.Reason().Take(LongestCell)])];
        if (result.Status == Status.Invalid)
        {
            // It may be only half read, and that half must not come back and pass.
            return new([member.Id, "invalid", .. new ScheduleCell[columns.Count], .. verdict], RowKind.Alarm);
        }

        var stated = member.Kind.Inputs.StatedIn(member).ToDictionary(input => input.Key, input => Cell(input, member));
        verdict[1] = result.Governing is { } check ? Math.Round(Numbers.RoundUp(check.Utilisation, 0.001), 3) : default(ScheduleCell);
        return new([member.Id, member.Kind.Type, .. columns.Select(column => stated.GetValueOrDefault(column.Head)), .. verdict],
            result.RowKind());
    }

    private static ScheduleCell Cell(Input input, Member member) => input.Write(input.Get(member)) switch
    {
        var text when IsNumber(input) && double.TryParse(text, CultureInfo.InvariantCulture, out var number) => number,
        { Length: > LongestCell } => "Too long for a cell: see designed.yaml",
        var text => text,
    };
}

using System.Globalization;

namespace Sariya.Reports;

/// <summary>A row for each member with all that was given and designed, which can be edited and given back to be checked.</summary>
internal static class MemberSchedule
{
    private const int LongestCell = 32_767;

    public static ScheduleTable Of(IReadOnlyList<MemberResult> results)
    {
        var columns = (
            from kind in results.GroupBy(result => result.Member.Kind)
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
        var stated = member.Kind.Inputs.StatedIn(member).ToDictionary(input => input.Key, input => Cell(input, member));

        // What could not be read is not in the row, so the row must not come back as if it were whole.
        var type = result.Status == Status.Invalid ? $"invalid {member.Kind.Type}" : member.Kind.Type;
        var utilisation = result is { Status: not Status.Invalid, Governing: { } check } ? Numbers.RoundUp(check.Utilisation, 0.001) : default(ScheduleCell);
        return new ScheduleRow(
            [
                member.Id, type, .. columns.Select(column => stated.GetValueOrDefault(column.Head)),
                result.Status.ToString().ToLowerInvariant(), utilisation, new string([.. result.Reason().Take(LongestCell)]),
            ],
            result.RowKind());
    }

    private static ScheduleCell Cell(Input input, Member member) => input.Write(input.Get(member)) switch
    {
        var text when IsNumber(input) && double.TryParse(text, CultureInfo.InvariantCulture, out var number) => number,
        { Length: > LongestCell } => "Too long for a cell: see designed.yaml",
        var text => text,
    };
}

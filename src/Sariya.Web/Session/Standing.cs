using Sariya.Reports.Sheets;

namespace Sariya.Workbench;

/// <summary>How members stand, in a few words. A result is null until it has been calculated.</summary>
internal static class Standing
{
    /// <summary>The class that colours it, here as on the sheet.</summary>
    public static string? Style(MemberResult? result) => result?.Status.Tone().ToString().ToLowerInvariant();

    public static Check? Governing(MemberResult? result) => result is { Status: not Status.Invalid } ? result.Governing : null;

    public static string Tally(DraftResults results) => $"{Wording.Count(results.Rows.Count, "member")}: " + string.Join(", ",
        from status in Enum.GetValues<Status>()
        let count = results.Count(status)
        where count > 0
        select $"{Numbers.Exact(count)} {status.ToString().ToLowerInvariant()}");
}

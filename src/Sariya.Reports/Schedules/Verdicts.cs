namespace Sariya.Reports;

/// <summary>What drawings and schedules say of a member that must not be built.</summary>
internal static class Verdicts
{
    public const string DoNotBuild = "NOT FOR CONSTRUCTION";

    public static RowKind RowKind(this MemberResult result) => result.Status == Status.Pass ? Reports.RowKind.Plain : Reports.RowKind.Alarm;

    /// <summary>"FAILS: NOT FOR CONSTRUCTION".</summary>
    public static string Alarm(this MemberResult result) => $"{(result.Status == Status.Fail ? "FAILS" : "INVALID")}: {DoNotBuild}";

    /// <summary>The governing check, or what is wrong with the input.</summary>
    public static string Reason(this MemberResult result) => result.Status == Status.Invalid
        ? string.Join(" ", result.Errors)
        : result.Governing is { } check ? $"{check.Name}, {check.Clause}" : "";
}

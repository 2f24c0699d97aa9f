namespace Sariya;

/// <summary>A member designed at one size, and the checker's verdict on it.</summary>
internal sealed record Trial(Member Member, Cost Cost, int Failures, Summary Summary)
{
    public bool Passes => Failures == 0;

    /// <summary>Null where the member is invalid at this size, as a beam is when it becomes a deep one.</summary>
    public static Trial? Of(Member sized) => Calculation.ErrorsIn(sized, Mode.Design).Count == 0 ? OfDesigned(sized.Propose()) : null;

    public static Trial? OfDesigned(Member member)
    {
        var working = new Working(isRecording: false);
        var (detail, findings) = (member.Verify(working), working.Findings);
        return findings.Errors.Count == 0 && Cost.Of(member, detail) is { } cost
            ? new Trial(member, cost, findings.Passed ? 0 : Math.Max(1, findings.Checks.Count(check => !check.Passed)), detail!.Summary)
            : null;
    }
}

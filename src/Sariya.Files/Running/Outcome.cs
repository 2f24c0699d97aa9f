namespace Sariya.Files;

/// <summary>A member's result, with what the writers of files need besides.</summary>
/// <param name="Problems">The result's errors, with their places kept apart.</param>
/// <param name="AsWritten">Kept for an invalid member, so that nothing of it is lost.</param>
internal sealed record Outcome(MemberResult Result, IReadOnlyList<Problem> Problems, RawMap? AsWritten = null)
{
    /// <summary>The member's type; as it was written, if it is not one.</summary>
    public string Type => AsWritten is not null && AsWritten.TextOf(MemberBinder.TypeKey) is var type && MemberBinder.FindKind(type) is null
        ? type ?? ""
        : Result.Member.Kind.Type;

    public string StatusName => Result.Status switch
    {
        Status.Pass => "pass",
        Status.Fail => "fail",
        _ => "invalid",
    };
}

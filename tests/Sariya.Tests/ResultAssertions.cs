namespace Sariya.Tests;

internal static class ResultAssertions
{
    public static void ShouldPass(this MemberResult result) =>
        result.Status.ShouldBe(Status.Pass,
            string.Join("; ", [result.Member.Id, .. result.Errors, .. result.Checks.Where(check => !check.Passed)]));

    /// <summary>The member fails, and on the check whose name begins so.</summary>
    public static Check ShouldFail(this MemberResult result, string name)
    {
        result.Errors.ShouldBeEmpty();
        result.Status.ShouldBe(Status.Fail);
        return result.Checks.FirstOrDefault(check => !check.Passed && check.Name.StartsWith(name, StringComparison.Ordinal))
            .ShouldNotBeNull($"These fail instead: {string.Join("; ", result.Checks.Where(check => !check.Passed))}");
    }

    public static void ShouldBeRefusedFor(this MemberResult result, string key)
    {
        result.Status.ShouldBe(Status.Invalid);
        result.Errors.Select(error => error.Key).ShouldContain(key);
    }

    /// <summary>Within 0.1 %, which is the rounding of arithmetic shown to four figures.</summary>
    public static void ShouldBeAbout(this double actual, double expected) => actual.ShouldBe(expected, 1e-3 * Math.Abs(expected) + 1e-9);
}

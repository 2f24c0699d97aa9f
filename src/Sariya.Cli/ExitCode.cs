namespace Sariya.Cli;

internal static class ExitCode
{
    public const int Passed = 0;
    public const int Failed = 1;
    public const int BadInput = 2;

    /// <summary>What shells report for a program stopped by Ctrl-C.</summary>
    public const int Interrupted = 130;

    public static int Of(IReadOnlyList<MemberResult> results, bool isInputWhole) =>
        !isInputWhole || results.Any(result => result.Status == Status.Invalid) ? BadInput
        : results.Any(result => result.Status == Status.Fail) ? Failed
        : Passed;
}

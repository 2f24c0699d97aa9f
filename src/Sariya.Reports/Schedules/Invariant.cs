namespace Sariya.Reports;

internal static class Invariant
{
    /// <summary>A detail writes its labels only when asked, so a writer must keep the host's locale away from it.</summary>
    public static void Run(Action write) => Calculation.Invariantly(write, static action =>
    {
        action();
        return true;
    });
}

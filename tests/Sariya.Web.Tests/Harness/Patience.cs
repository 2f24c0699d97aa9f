namespace Sariya.Workbench.Tests;

/// <summary>Tests wait for what they expect, never for a time. The limit only ends a test that has failed.</summary>
internal static class Patience
{
    public static TimeSpan Limit { get; } = TimeSpan.FromSeconds(90);

    public static async Task Until(Func<bool> holds)
    {
        using var limit = new CancellationTokenSource(Limit);
        while (!holds())
        {
            await Task.Delay(20, limit.Token);
        }
    }
}

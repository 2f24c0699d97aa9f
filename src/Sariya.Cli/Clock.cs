using System.Globalization;

namespace Sariya.Cli;

internal static class Clock
{
    /// <summary>The day of SOURCE_DATE_EPOCH, if that is set, so that a run can be repeated byte for byte.</summary>
    public static DateOnly Today() => Today(Environment.GetEnvironmentVariable("SOURCE_DATE_EPOCH"));

    public static DateOnly Today(string? epoch) => DateOnly.FromDateTime(
        long.TryParse(epoch, NumberStyles.None, CultureInfo.InvariantCulture, out var seconds)
        && seconds <= DateTimeOffset.MaxValue.ToUnixTimeSeconds()
            ? DateTime.UnixEpoch.AddSeconds(seconds)
            : DateTime.Now);
}

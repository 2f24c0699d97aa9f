using System.Globalization;
using System.Text.Json;

namespace Sariya.Cli.Tests;

public sealed class AgreementTests : IDisposable
{
    private readonly Session session = new();

    [Fact]
    public void Marks_counts_and_masses_agree_between_the_bar_schedule_and_the_JSON()
    {
        session.Sariya("design", Path.Combine(AppContext.BaseDirectory, "office.yaml"), "--out", session.PathOf("out"), "--formats",
            "json,csv").ExitCode.ShouldBe(0);

        using var json = JsonDocument.Parse(File.ReadAllText(session.PathOf("out/results.json")));
        var rows = File.ReadLines(session.PathOf("out/schedule-bars.csv")).Select(line => line.Split(',')).ToList();
        var members = json.RootElement.GetProperty("members").EnumerateArray()
            .Where(member => member.TryGetProperty("schedule", out _)).ToList();

        members.Count.ShouldBe(5);
        foreach (var member in members)
        {
            var bars = member.GetProperty("schedule").EnumerateArray().ToList();
            var own = rows.Where(row => row[0] == member.GetProperty("id").GetString() && row[1].Length > 0).ToList();

            // A row ends with its number, cutting length, total length and mass.
            own.Select(row => (Number(row[1]), Number(row[^4]), Number(row[^3])))
                .ShouldBe(bars.Select(bar => (Of(bar, "mark"), Of(bar, "count"), Of(bar, "cutting_length"))));
            own.Sum(row => Number(row[^1])).ShouldBe(bars.Sum(bar => Of(bar, "mass")), 0.01 * bars.Count);
            bars.Sum(bar => Of(bar, "mass")).ShouldBe(Of(member.GetProperty("values"), "steel_mass"), 1e-6);
        }
    }

    public void Dispose() => session.Dispose();

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static double Of(JsonElement element, string key) => element.GetProperty(key).GetDouble();
}

using System.Text.Encodings.Web;
using System.Text.Json;

namespace Sariya.Files;

/// <summary>Writes results.json, a member at a time.</summary>
internal static class ResultsJson
{
    public const string FileName = "results.json";

    private const int BufferSize = 32 * 1024;

    /// <summary>Nobody reads more by eye, and indenting doubles the size.</summary>
    private const int MostIndented = 1000;

    /// <summary>Readable, and the same on every system.</summary>
    public static JsonWriterOptions Layout => new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(Stream stream, IReadOnlyCollection<Outcome> outcomes, bool showWorking, IReadOnlyList<Skipped>? skipped = null)
    {
        using (var json = new Utf8JsonWriter(stream, Layout with { Indented = outcomes.Count <= MostIndented }))
        {
            json.WriteStartObject();
            json.WriteNumber("format", RawProject.Format);
            json.WriteStartArray("members");
            foreach (var outcome in outcomes)
            {
                WriteMember(json, outcome, showWorking);
                if (json.BytesPending > BufferSize)
                {
                    json.Flush();
                }
            }

            json.WriteEndArray();
            if (skipped is { Count: > 0 })
            {
                json.Objects("skipped", skipped, WriteSkipped);
            }

            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteMember(Utf8JsonWriter json, Outcome outcome, bool showWorking)
    {
        var result = outcome.Result;
        var isValid = result.Status != Status.Invalid;
        json.WriteStartObject();
        json.WriteString("id", result.Member.Id);
        json.WriteString("type", outcome.Type);
        json.WriteString("status", outcome.StatusName);
        if (result.Member.Group is { } group)
        {
            json.WriteString("group", group);
        }

        var values = result.Values;
        json.Object("values", values, (key, value) => json.Number(key, value));
        if (values.ContainsKey("cost"))
        {
            json.WriteString("cost_basis", Cost.BasisOf(result.Member));
        }

        json.Object("reinforcement", isValid ? result.Reinforcement : new Dictionary<string, string>(), json.WriteString);
        json.Objects("bar_positions", result.BarPositions, WriteBar);
        json.Objects("checks", result.Checks, WriteCheck);
        if (result is { Status: Status.Pass, Detail.Schedule: { Count: > 0 } schedule })
        {
            json.Objects("schedule", schedule, WriteScheduled);
        }

        if (result.Status == Status.Fail)
        {
            json.WriteString("remedy", result.Remedy);
        }

        json.Strings("warnings", result.Warnings);
        json.Strings("not_checked", result.NotChecked);
        json.Strings("errors", result.Errors.Select(error => error.ToString()));
        if (showWorking)
        {
            json.Objects("steps", result.WithWorking().Steps, WriteStep);
        }

        json.WriteEndObject();
    }

    private static void WriteSkipped(Utf8JsonWriter json, Skipped skipped)
    {
        json.WriteString("id", skipped.Id);
        json.WriteString("reason", skipped.Reason);
    }

    private static void WriteBar(Utf8JsonWriter json, BarPosition bar)
    {
        json.Number("x", bar.X);
        json.Number("y", bar.Y);
        json.Number("diameter", bar.Diameter);
    }

    private static void WriteScheduled(Utf8JsonWriter json, ScheduledBar bar)
    {
        json.WriteNumber("mark", bar.Mark);
        json.WriteNumber("count", bar.Count);
        json.WriteNumber("diameter", bar.Diameter);
        json.Number("cutting_length", bar.CuttingLength);
        json.Number("mass", bar.Mass);
    }

    private static void WriteCheck(Utf8JsonWriter json, Check check)
    {
        json.WriteString("name", check.Name);
        json.WriteString("clause", check.Clause);
        json.Number("demand", check.Demand);
        json.Number("capacity", check.Capacity);
        json.WriteString("unit", check.Unit);
        json.Number("utilisation", check.Utilisation);
        json.WriteBoolean("passed", check.Passed);
    }

    private static void WriteStep(Utf8JsonWriter json, Step step)
    {
        json.WriteString("symbol", step.Symbol);
        json.WriteString("formula", step.Formula);
        json.WriteString("substituted", step.Substituted);
        json.Number("value", step.Value);
        json.WriteString("unit", step.Unit);
        json.WriteString("clause", step.Clause);
    }

    /// <summary>JSON has no infinity, which a utilisation can be.</summary>
    private static void Number(this Utf8JsonWriter json, string key, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumber(key, value == 0 ? 0 : value);
        }
        else
        {
            json.WriteNull(key);
        }
    }

    private static void Object<T>(this Utf8JsonWriter json, string key, IReadOnlyDictionary<string, T> entries, Action<string, T> write)
    {
        json.WriteStartObject(key);
        foreach (var (name, value) in entries)
        {
            write(name, value);
        }

        json.WriteEndObject();
    }

    private static void Objects<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<Utf8JsonWriter, T> write)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(json, item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void Strings(this Utf8JsonWriter json, string key, IEnumerable<string> items)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }
}

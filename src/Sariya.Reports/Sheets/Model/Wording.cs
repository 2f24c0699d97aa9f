using System.Globalization;

namespace Sariya.Reports.Sheets;

/// <summary>The words and figures that several parts of a report share.</summary>
internal static class Wording
{
    public const string Responsibility =
        "These calculations were made by software. The engineer who signs them remains responsible for the design: "
        + "for the loads and the analysis, for the assumptions, and for every rule listed as not checked.";

    public static string Product { get; } = $"Sariya {typeof(Member).Assembly.GetName().Version?.ToString(3)}";

    public static string Name(this Status status) => status.ToString().ToUpperInvariant();

    public static Tone Tone(this Status status) => status switch
    {
        Status.Pass => Sheets.Tone.Pass,
        Status.Fail => Sheets.Tone.Fail,
        _ => Sheets.Tone.Warning,
    };

    /// <summary>To two places, but never 1.00 for a check that fails.</summary>
    public static string Utilisation(Check check) => double.IsFinite(check.Utilisation)
        ? Math.Max(check.Utilisation, check.Passed ? 0 : 1.01).ToString("0.00", CultureInfo.InvariantCulture)
        : "∞";

    public static string Count(int count, string noun) => $"{Numbers.Exact(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Capitalised(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Sentence(string text) => text.EndsWith('.') ? text : text + ".";

    /// <summary>An invalid member's kind may be a stand-in for one that could not be read.</summary>
    public static string Kind(MemberResult result) => result.Status == Status.Invalid ? "" : result.Member.Kind.Title;

    /// <summary>Checks made before a member was refused say nothing of it.</summary>
    public static Check? Governing(MemberResult result) => result.Status == Status.Invalid ? null : result.Governing;

    public static string Size(MemberResult result) => result.Detail?.Summary.Size.Replace(" x ", " × ") ?? "";

    /// <summary>A member without a mark still needs something to be called by.</summary>
    public static string Id(MemberResult result) => string.IsNullOrWhiteSpace(result.Member.Id) ? "(no id)" : result.Member.Id;
}

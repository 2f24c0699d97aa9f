namespace Sariya.Tests;

internal static class TestBeams
{
    /// <summary>wu = 1.5 (15 + 10) = 37.5 kN/m, so Mu = 168.75 kNm and Vu = 112.5 kN. With 20 mm bars d = 507 and Ld = 806.</summary>
    public static Beam OneSpan { get; } = new()
    {
        Concrete = M25,
        Steel = Fe415,
        Spans = [6000],
        Width = 300,
        Depth = 550,
        SelfWeight = false,
        DeadLoad = 15,
        LiveLoad = 10,
    };

    /// <summary>The support moment is 37.5 × 6² / 8 = 168.75 kNm.</summary>
    public static Beam TwoSpans { get; } = OneSpan with { Spans = [6000, 6000] };

    /// <summary>The root moment is 37.5 × 2.5² / 2 = 117.2 kNm.</summary>
    public static Beam Cantilever { get; } = OneSpan with { Spans = [2500], Supports = [Support.Fixed, Support.Free] };

    public static Beam Reinforced(this Beam beam, string? bottom, string? top = "2-12", string? stirrups = "2L-8 @ 200") => beam with
    {
        BottomBars = bottom is null ? null : BarRuns.Parse(bottom),
        TopBars = top is null ? null : BarRuns.Parse(top),
        Stirrups = stirrups is null ? null : StirrupZones.Parse(stirrups),
    };

    public static Check CheckCalled(this MemberResult result, string name) =>
        result.Checks.First(check => check.Name.StartsWith(name, StringComparison.Ordinal));

    public static double FirstStep(this Beam beam, string symbol) =>
        beam.Design(showWorking: true).Steps.First(step => step.Symbol == symbol).Value;

    public static void ShouldGive(this Beam beam, string key, double expected) => beam.Design().Values[key].ShouldBeAbout(expected);
}

namespace Sariya.Reports.Tests;

/// <summary>Jobs for the tests of drawings and schedules.</summary>
internal static class SiteJobs
{
    public static readonly BeamSection Section =
        new() { Id = "B1", Concrete = M25, Steel = Fe500, Width = 300, Depth = 600, Moment = 240 * KiloNewtonMetre };

    /// <summary>The example and a few seeded members of every kind.</summary>
    public static Job EveryKind { get; } = Of(
        [.. MemberKind.All.SelectMany(kind =>
            Samples.Seeded(kind.Type, 2).Append(kind.Example with { Id = kind.Type })).Select(member => member.Design())]);

    /// <summary>Each kind's example, designed, and then checked with less cover than its exposure needs.</summary>
    public static IEnumerable<MemberResult> Failures =>
        from kind in MemberKind.All
        let designed = kind.Example.Design().Member
        select (designed with { Id = $"bad-{kind.Type}", Exposure = Exposure.Extreme, Cover = 20 }).Check();

    public static Job Of(params MemberResult[] results) =>
        new(new TitleBlock { Project = "Office block", DesignedBy = "AB", Revision = "R2" }, Mode.Design, results, new DateOnly(2026, 3, 1));

    public static byte[] Bytes(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}

namespace Sariya.Tests.Evidence;

/// <summary>Members that call for a clause, or leave one unchecked, in a way that the seeded samples may never do.</summary>
internal static class RareMembers
{
    private static readonly Bars ThreeLayers = Bars.Parse("3-25 / 3-25 / 3-25");

    private static readonly BeamSection Section = new()
    {
        Concrete = M25, Steel = Fe500, Width = 300, Depth = 600, Moment = 150 * KiloNewtonMetre, Shear = 100 * KiloNewton,
    };

    private static readonly Beam Span = new() { Concrete = M25, Steel = Fe500, Width = 300, Depth = 600, Spans = [6000], DeadLoad = 20, LiveLoad = 10 };

    private static readonly Column Post = new()
    {
        Concrete = M25, Steel = Fe500, Width = 300, Depth = 450, UnsupportedLength = 3 * Metre, Axial = 1000 * KiloNewton,
    };

    public static IEnumerable<MemberResult> Results =>
    [
        (Section with { Span = 6 * Metre }).Design(showWorking: true),
        (Section with { Method = DesignMethod.WorkingStress, BottomBars = ThreeLayers }).Check(showWorking: true),
        (Span with { Method = DesignMethod.WorkingStress, BottomBars = BarRuns.Parse(ThreeLayers.ToString()) }).Check(showWorking: true),
        (Span with { Spans = [6000, 2000] }).Design(showWorking: true),
        (BeamSamples.Framed(new Random(1)) with { SupportWidths = [400] }).Design(showWorking: true),
        (Span with { Spans = [6000, 500], Supports = [Support.Simple, Support.Simple, Support.Free] }).Design(showWorking: true),
        (Span with
        {
            DeadLoad = null,
            LiveLoad = null,
            Forces = [.. from at in new[] { 0, 3000, 6000 } select new DesignForce { At = at, Moment = 30e3 * (at - 3000), Shear = 30e3 }],
        }).Design(showWorking: true),
        (Post with { Width = 230, Depth = 1200 }).Design(showWorking: true),
        (Post with { Axial = -200 * KiloNewton, Method = DesignMethod.WorkingStress }).Design(showWorking: true),
        (Post with { MomentX = 50 * KiloNewtonMetre, MomentY = 20 * KiloNewtonMetre, ShearX = 10 * KiloNewton }).Design(showWorking: true),
        (Post with { MomentX = 50 * KiloNewtonMetre, MomentY = 20 * KiloNewtonMetre, ShearY = 10 * KiloNewton }).Design(showWorking: true),
        (Post with { Torsion = 2 * KiloNewtonMetre }).Design(showWorking: true),
        (FootingSamples.Ordinary(new Random(1)) with { Profile = FootingProfile.Sloped, Depth = 1100, EdgeDepth = 400 }).Design(showWorking: true),
    ];
}

namespace Sariya.Tests.Evidence;

/// <summary>Members that call for a clause, or leave one unchecked, in a way that the seeded samples may never do.</summary>
internal static class RareMembers
{
    private static readonly Bars ThreeLayers = Bars.Parse("3-25 / 3-25 / 3-25");

    private static readonly BeamSection Section = new()
    {
        Concrete = M25,
        Steel = Fe500,
        Width = 300,
        Depth = 600,
        Moment = 150 * KiloNewtonMetre,
        Shear = 100 * KiloNewton,
    };

    private static readonly Beam Span = new()
    {
        Concrete = M25,
        Steel = Fe500,
        Width = 300,
        Depth = 600,
        Spans = [6000],
        DeadLoad = 20,
        LiveLoad = 10,
    };

    /// <summary>In compression, with a shear of one sign all along.</summary>
    private static readonly Beam Strut = Span with
    {
        DeadLoad = null,
        LiveLoad = null,
        Forces = [.. new[] { 0, 1, 2 }.Select(i => new DesignForce { At = 3000 * i, Moment = 90e6 * (i - 1), Shear = 30e3, Axial = 2e5 })],
    };

    private static readonly Column Post = new()
    {
        Concrete = M25,
        Steel = Fe500,
        Width = 300,
        Depth = 450,
        UnsupportedLength = 3 * Metre,
        Axial = 1000 * KiloNewton,
    };

    private static readonly Footing Pad = FootingSamples.Ordinary(new Random(1));

    public static IEnumerable<MemberResult> Results =>
    [
        (Section with { Span = 6 * Metre }).Design(showWorking: true),
        (Section with { Method = DesignMethod.WorkingStress, BottomBars = ThreeLayers }).Check(showWorking: true),
        (Span with { Method = DesignMethod.WorkingStress, BottomBars = BarRuns.Parse(ThreeLayers.ToString()) }).Check(showWorking: true),
        (Span with { Spans = [6000, 2000], SupportedOn = SupportingMember.Walls }).Design(showWorking: true),
        (Span with { Spans = [6000, 2000] }).Design(showWorking: true),
        (BeamSamples.Framed(new Random(1)) with { SupportWidths = [400] }).Design(showWorking: true),
        (Span with { Spans = [6000, 500], Supports = [Support.Simple, Support.Simple, Support.Free] }).Design(showWorking: true),
        Strut.Design(showWorking: true),
        (Span with { BottomBars = BarRuns.Parse("3-20 to 3.5; 3-20 from 2.5") }).Check(showWorking: true),
        (Post with { Width = 230, Depth = 1200 }).Design(showWorking: true),
        (Post with { Axial = -200 * KiloNewton, Method = DesignMethod.WorkingStress }).Design(showWorking: true),
        (Post with { MomentX = 50 * KiloNewtonMetre, MomentY = 20 * KiloNewtonMetre, ShearX = 10 * KiloNewton }).Design(showWorking: true),
        (Post with { MomentX = 50 * KiloNewtonMetre, MomentY = 20 * KiloNewtonMetre, ShearY = 10 * KiloNewton }).Design(showWorking: true),
        (Post with { Torsion = 2 * KiloNewtonMetre }).Design(showWorking: true),
        (Pad with { Profile = FootingProfile.Sloped, Depth = 1100, EdgeDepth = 400 }).Design(showWorking: true),
        (Pad with { PlanLength = 13 * Metre }).Design(showWorking: true),
    ];
}

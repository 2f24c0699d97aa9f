namespace Sariya.Tests;

public class ServiceabilityTests
{
    private static readonly Basis Basis = new(Working.Off, DesignMethod.LimitState, M25, Fe415);

    /// <summary>With m = 8: 150 x² = 12 000 (500 − x) gives x = 163.96, and Ir = 100 x³ + 12 000 (500 − x)² = 1.7958e9.</summary>
    private static readonly ServiceSection Section = new(300, 550, 500, 1500);

    /// <summary>pt = 1 and fs = 240.7, so Fig. 4 gives 1 / (0.225 + 0.7751).</summary>
    [Fact]
    public void Span_to_depth_takes_each_factor()
    {
        Permitted(SpanKind.SimplySupported, 6000, Section).ShouldBeAbout(20);
        Permitted(SpanKind.OneEndContinuous, 13_000, Section).ShouldBeAbout(20);
        Permitted(SpanKind.Cantilever, 3000, Section with { CompressionSteel = 1500 }).ShouldBeAbout(7 * 1.25);
        Permitted(SpanKind.Cantilever, 10_500, Section).ShouldBe(0);
        Permitted(SpanKind.SimplySupported, 6000, Section with { TensionSteel = 7500, Flange = new Flange(1500, 100) }).ShouldBeAbout(20 * 0.8);

        static double Permitted(SpanKind kind, double span, ServiceSection section) =>
            SpanToDepth.Permitted(Working.Off, Basis, kind, span, section, section.TensionSteel).Value;
    }

    [Fact]
    public void The_cracked_section_of_a_rectangle_and_of_a_T()
    {
        Section.Cracked(Working.Off, 8, "").Inertia.Value.ShouldBeAbout(1.7958e9);

        // 150 x² + 300 × 50 (x − 25) = 12 000 (500 − x).
        (Section with { Flange = new Flange(600, 50) }).Cracked(Working.Off, 8, "").Axis.Value.ShouldBeAbout(134.94);
    }

    /// <summary>
    /// fs = 8 × 150e6 × 336.04 / 1.7958e9 = 224.55; ε1 = 1.2898e-3, less 300 × 386.04² / (6e5 × 1500 × 336.04) = 0.1478e-3;
    /// acr = √(60² + 50²) − 10 = 68.10.
    /// </summary>
    [Fact]
    public void Crack_width_by_annex_F()
    {
        var bars = new SurfaceBars(20, 40, 120, HasCorners: true);

        Cracking.Find(Working.Off, Basis, Section, 8, 150e6, bars).Value.ShouldBeAbout(3 * 68.10 * 1.142e-3 / (1 + 2 * 28.10 / 386.04));
        Cracking.Find(Working.Off, Basis, Section, 8, 230e6, bars).Value.ShouldBe(double.PositiveInfinity);
    }

    /// <summary>
    /// With k2 = 1, k1 = 0.5. The supports' 750 mm² give x = 123.21 and Ir = 1.0389e9, so Ir = 1.4173e9 for the span.
    /// Mr = 3.5 × 300 × 550² / 6 = 52.94 kNm, and Igr = 4.1594e9.
    /// </summary>
    [Fact]
    public void A_continuous_span_is_weighted_by_table_25()
    {
        var end = Section with { TensionSteel = 750 };
        var found = new SpanDeflection(Working.Off, Basis, Section, new SpanEnds(end, end, 1))
            .Find(SpanKind.Continuous, 6000, new(100e6, 2), new(40e6, 1));
        var effective = 1.4173e9 / (1.2 - 0.5294 * (1 - 163.96 / 1500) * (1 - 163.96 / 500));

        found.ShortTerm.Value.ShouldBeAbout(2 * 4.1594e9 / effective);
        found.Creep.Value.ShouldBeAbout(1.6);
        found.Shrinkage.Value.ShouldBeAbout(0.063 * 0.65 * 0.0003 * 36e6 / 550);
    }
}

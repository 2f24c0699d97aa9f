using static Sariya.Tests.ClauseTesting;

namespace Sariya.Tests;

/// <summary>23.2 and Annex C.</summary>
public class DeflectionClauseTests
{
    private static readonly Basis Usual = LimitState(M25, Fe500);

    /// <summary>It has 1 % of steel. Igr = 300 × 550³ / 12 = 4.159e9 mm⁴, and Mr = 3.5 × 4.159e9 / 275 = 52.94 kNm.</summary>
    private static readonly ServiceSection Section = new(Width: 300, Depth: 550, EffectiveDepth: 500, TensionSteel: 1500);

    /// <summary>fs = 0.58 × 500 = 290, so kt = 1 / (0.225 + 0.00322 × 290 + 0.625 log 1) = 0.8630.</summary>
    [Theory]
    [InlineData("Cantilever", 3, 7)]
    [InlineData("SimplySupported", 10, 20)]
    [InlineData("OneEndContinuous", 6, 26)]
    [InlineData("Continuous", 12.5, 26 * 10 / 12.5)]
    [InlineData("Cantilever", 10.1, 0)]
    public void The_basic_ratio_follows_the_supports_and_falls_beyond_10_m(string kind, double metres, double basic) =>
        SpanToDepth.Permitted(Working.Off, Usual, Enum.Parse<SpanKind>(kind), metres * Metre, Section, 1500).ShouldBeAbout(0.8630 * basic);

    /// <summary>Each divisor is 0.225 + 0.00322 fs + 0.625 log pt, with fs at least 120, and is never under 0.5.</summary>
    [Theory]
    [InlineData(0.5, 2, 0.225 + 0.00322 * 145 + 0.625 * 0.30103)]
    [InlineData(0.2, 2, 0.225 + 0.00322 * 120 + 0.625 * 0.30103)]
    [InlineData(0.5, 0.2, 0.5)]
    public void Figure_4_is_read_between_its_lowest_curve_and_its_cap(double shareRequired, double percentage, double divisor) =>
        SpanToDepth.TensionFactor(Working.Off, Usual, shareRequired * percentage, percentage, area: 100).ShouldBeAbout(1 / divisor);

    [Theory]
    [InlineData(1500, 1.25)]
    [InlineData(6000, 1.5)]
    public void Compression_steel_adds_up_to_a_half(double steel, double factor) =>
        Ratio(Section with { CompressionSteel = steel }).ValueOf("k_c").ShouldBeAbout(factor);

    /// <summary>Fig. 6 is 0.8 up to bw / bf = 0.3, and then straight to 1.</summary>
    [Theory]
    [InlineData(1500, 0.8)]
    [InlineData(375, 0.8 + 0.2 * 5 / 7)]
    public void A_flange_takes_off_up_to_a_fifth(double width, double factor) =>
        Ratio(Section with { Flange = new Flange(width, 120) }).ValueOf("k_f").ShouldBeAbout(factor);

    [Theory]
    [InlineData(5250, 21, 15, 18.0 / 15)]
    [InlineData(10_000, 40, 20, 18.0 / 20)]
    public void Deflection_is_held_to_span_over_250_and_after_finishes_to_span_over_350_or_20_mm(
        double span, double final, double afterFinishes, double utilisation)
    {
        var deflections = new Deflections(span, 0, 0, 0, Final: 22, AfterFinishes: 18);
        var checks = Record(working => deflections.Verify(working)).Findings.Checks;

        checks[0].ShouldCompare(22, final);
        checks[1].ShouldCompare(18, afterFinishes);
        deflections.Utilisation.ShouldBeAbout(utilisation);
    }

    [Theory]
    [InlineData(27, 2.2)]
    [InlineData(28, 1.6)]
    [InlineData(364, 1.6)]
    [InlineData(365, 1.1)]
    public void Older_concrete_creeps_less(double days, double coefficient) =>
        ElasticConcrete.CreepCoefficient(Working.Off, days).ShouldBeAbout(coefficient);

    [Fact]
    public void Every_cell_of_table_25_is_as_published()
    {
        double[] shares = [0, 0.03, 0.08, 0.16, 0.3, 0.5, 0.73, 0.91, 0.97, 1];
        for (var i = 1; i < shares.Length; i++)
        {
            ShareAt(0.5 + 0.1 * i).ShouldBeAbout(shares[i]);
            ShareAt(0.45 + 0.1 * i).ShouldBeAbout((shares[i - 1] + shares[i]) / 2);
        }

        static double ShareAt(double restraint) =>
            new SpanDeflection(Working.Off, Usual, Section, new SpanEnds(null, null, restraint)).EndShare;
    }

    /// <summary>An end twice as wide cracks at 2 Mr; the other end carries no moment and counts as midspan. k1 = 0.3.</summary>
    [Fact]
    public void A_continuous_span_weighs_its_ends_against_its_middle() =>
        Record(working => _ = new SpanDeflection(working, Usual, Section, new SpanEnds(Section with { Width = 600 }, null, 0.9)))
            .ValueOf("M_r_e").ShouldBeAbout((0.3 * (2 + 1) / 2 + 0.7) * 52.94e6);

    /// <summary>
    /// With m = 8, x = 164.0 and Ir = 1.796e9. With creep m = 20.8, x = 234.8 and Ir = 3.489e9.
    /// Ieff = Ir / (1.2 − Mr / M (1 − x / 3d) (1 − x / d)), at 80 kNm.
    /// </summary>
    [Fact]
    public void A_permanent_load_that_cracks_the_section_creeps_on_the_cracked_one()
    {
        var page = Deflect(SpanKind.SimplySupported, Section);

        page.ValueOf("I_eff_p").ShouldBeAbout(1.796e9 / (1.2 - 52.94 / 80 * (1 - 164.0 / 1500) * (1 - 164.0 / 500)));
        page.ValueOf("I_eff_c").ShouldBeAbout(3.489e9 / (1.2 - 52.94 / 80 * (1 - 234.8 / 1500) * (1 - 234.8 / 500)));
    }

    /// <summary>k4 is 0.72 (pt − pc) / √pt while pt − pc is under 1, then 0.65 times the same, and 1 at most.</summary>
    [Theory]
    [InlineData("OneEndContinuous", 0.086, 1, 0.5, 0.72 * 0.5)]
    [InlineData("Continuous", 0.063, 1, 0, 0.65)]
    [InlineData("Continuous", 0.063, 3, 0, 1)]
    public void Shrinkage_follows_the_supports_and_the_imbalance_of_steel(string kind, double k3, double pt, double pc, double k4) =>
        Deflect(Enum.Parse<SpanKind>(kind), Section with { TensionSteel = 1500 * pt, CompressionSteel = 1500 * pc, CompressionBarDepth = 50 })
            .ValueOf("a_cs").ShouldBeAbout(k3 * k4 * 0.0003 * 6000 * 6000 / 550);

    private static Working Ratio(ServiceSection section) =>
        Record(working => SpanToDepth.Permitted(working, Usual, SpanKind.SimplySupported, 6000, section, 1500));

    private static Working Deflect(SpanKind kind, ServiceSection section) => Record(working => new SpanDeflection(working, Usual, section)
        .Find(kind, 6000, total: new(120 * KiloNewtonMetre, 3), permanent: new(80 * KiloNewtonMetre, 2)));
}

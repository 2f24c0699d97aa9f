using static Sariya.Tests.ClauseTesting;

namespace Sariya.Tests;

/// <summary>35.3.2 and Annex F.</summary>
public class CrackingTests
{
    [Theory]
    [InlineData(Exposure.Mild, 0.3)]
    [InlineData(Exposure.Moderate, 0.2)]
    [InlineData(Exposure.Severe, 0.2)]
    [InlineData(Exposure.VerySevere, 0.1)]
    [InlineData(Exposure.Extreme, 0.1)]
    public void The_limit_follows_the_exposure(Exposure exposure, double limit) =>
        Record(working => Cracking.Verify(working, exposure, 0.25)).Findings.Checks.Single().ShouldCompare(0.25, limit);

    /// <summary>
    /// With m = 8, x = 164.0 and Ir = 1.796e9, so 150 kNm gives fs = 224.5 and ε1 = 224.5 / 200000 × 386 / 336 = 0.0012897.
    /// εm = ε1 − 300 × 386² / (3 × 200000 × 1500 × 336) = 0.0011419. The bars' centres are 50 mm from the faces, so acr runs
    /// from the corner until they are 100 mm apart, and then from midway between them.
    /// </summary>
    [Theory]
    [InlineData(99.5, true, 70.71 - 10)]
    [InlineData(100.5, true, 70.89 - 10)]
    [InlineData(80, false, 64.03 - 10)]
    [InlineData(240, true, 130 - 10)]
    public void A_crack_is_widest_where_it_is_furthest_from_a_bar(double spacing, bool hasCorners, double reach) =>
        WidthUnder(150, new SurfaceBars(20, 40, spacing, hasCorners)).ShouldBeAbout(3 * reach * 0.0011419 / (1 + 2 * (reach - 40) / 386));

    /// <summary>fs reaches 0.8 × 500 at 150 × 400 / 224.5 = 267.2 kNm.</summary>
    [Theory]
    [InlineData(266, true)]
    [InlineData(268, false)]
    public void The_annex_holds_only_while_the_steel_is_under_four_fifths_of_its_yield(double moment, bool holds) =>
        double.IsFinite(WidthUnder(moment, new SurfaceBars(20, 40, 100, true))).ShouldBe(holds);

    private static double WidthUnder(double moment, SurfaceBars bars) =>
        Cracking.Find(Working.Off, LimitState(M25, Fe500), new ServiceSection(300, 550, 500, 1500), 8, moment * KiloNewtonMetre, bars)
            .Value;
}

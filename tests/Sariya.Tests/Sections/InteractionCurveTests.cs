namespace Sariya.Tests;

public class InteractionCurveTests
{
    [Fact]
    public void Strip_integration_agrees_from_pure_tension_to_pure_compression()
    {
        foreach (var (curve, strips) in Seeded(60))
        {
            curve.GreatestLoad.ShouldBe(strips.GreatestLoad, 0.002 * strips.GreatestLoad);
            curve.LeastLoad.ShouldBe(strips.LeastLoad, -0.002 * strips.LeastLoad);

            // Towards either end the moment vanishes, so the error there is measured against the greatest moment.
            var peak = curve.Points.Max(point => point.Moment);
            foreach (var share in (double[])[0.002, 0.03, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.97, 0.998])
            {
                var axial = double.Lerp(strips.LeastLoad, strips.GreatestLoad, share);
                var expected = strips.MomentAt(axial);
                curve.MomentAt(axial).ShouldBe(expected, 0.002 * (share is >= 0.1 and <= 0.8 ? expected : peak), $"{curve.Outline} at {share}");
            }
        }
    }

    [Fact]
    public void The_curve_is_continuous_where_the_neutral_axis_leaves_the_section()
    {
        foreach (var (curve, _) in Seeded(60))
        {
            var atFace = curve.Sum(StrainProfile.AtStage(1, curve.Outline.Depth));
            var (inside, outside) = (atFace.Axial * (1 - 1e-7), atFace.Axial * (1 + 1e-7));

            curve.StrainsAt(inside).NeutralAxis.ShouldBeLessThan(curve.Outline.Depth);
            curve.StrainsAt(outside).NeutralAxis.ShouldBeGreaterThan(curve.Outline.Depth);
            curve.MomentAt(inside).ShouldBe(atFace.Moment, 1e-5 * atFace.Moment);
            curve.MomentAt(outside).ShouldBe(atFace.Moment, 1e-5 * atFace.Moment);
        }
    }

    [Fact]
    public void The_quick_bound_is_never_above_the_moment_and_seldom_far_below()
    {
        foreach (var (curve, _) in Seeded(90))
        {
            var peak = curve.Points.Max(point => point.Moment);
            curve.Points.Select(point => point.Axial).ShouldBeInOrder();
            for (var step = 0; step <= 400; step++)
            {
                var axial = double.Lerp(curve.LeastLoad, curve.GreatestLoad, step / 400.0);
                (curve.MomentAt(axial) - curve.MomentAtLeast(axial)).ShouldBeInRange(-1e-7 * peak, 0.15 * peak);
            }
        }
    }

    [Fact]
    public void Nothing_is_extrapolated_beyond_either_end()
    {
        foreach (var (curve, _) in Seeded(10))
        {
            double[] beyond = [curve.GreatestLoad + 1, curve.LeastLoad - 1, double.NaN];

            beyond.ShouldAllBe(axial => curve.MomentAt(axial) == 0 && curve.MomentAtLeast(axial) == 0);
        }
    }

    /// <summary>SP 16 Table H: the force is C1 fck b D, at C2 D from the more compressed face.</summary>
    [Theory]
    [InlineData(1.1, 0.384, 0.443)]
    [InlineData(1.3, 0.409, 0.468)]
    [InlineData(1.4, 0.417, 0.475)]
    public void The_stress_block_outside_the_section_is_that_of_SP_16(double ratio, double c1, double c2)
    {
        var top = 0.002 * ratio / (ratio - 3.0 / 7);
        var block = new ColumnOutline(1, 1).StressBlock(new StrainProfile(top, top / ratio));

        (0.446 * block.Axial).ShouldBe(c1, 0.001);
        (0.5 - block.Moment / block.Axial).ShouldBe(c2, 0.001);
    }

    /// <summary>SP 16 Table 60, for equal steel on two faces at d'/D = 0.1: Pb = (0.207 + k2 p / fck) fck b D.</summary>
    [Theory]
    [InlineData("Fe250", -0.045)]
    [InlineData("Fe415", 0.082)]
    [InlineData("Fe500", 0.173)]
    public void The_balanced_load_is_that_of_SP_16(string steel, double k2)
    {
        var curve = new InteractionCurve(new(300, 500), [new(200, 1500), new(-200, 1500)], M20, Steel.Parse(steel));

        (curve.BalancedLoad / (20 * 300 * 500)).ShouldBe(0.207 + k2 * 2 / 20, 0.001);
    }

    private static IEnumerable<(InteractionCurve Curve, StripIntegration Strips)> Seeded(int count) => Enumerable.Range(1, count).Select(seed =>
    {
        var random = new Random(seed);
        var (isCircular, depth) = (seed % 3 == 0, seed % 10 == 1 ? 4400 : random.Between(230, 1200, 10));
        var outline = isCircular ? ColumnOutline.Circle(depth) : new ColumnOutline(random.Between(200, 900, 10), depth);
        var (reach, rows, turn) = (depth / 2 - random.Between(45, 70, 1),
            isCircular ? random.Next(6, 15) : random.Next(2, 12), random.NextDouble());
        var area = random.Between(0.008, 0.06, 0.001) * outline.Area / rows;
        BarRow[] bars = [.. Enumerable.Range(0, rows)
            .Select(i => new BarRow(reach * (isCircular ? Math.Cos(Math.Tau * (i + turn) / rows) : 2.0 * i / (rows - 1) - 1), area))];
        var (concrete, steel) = (random.Pick(M15, M20, M30, M60), random.Pick(Fe250, Fe415, Fe500, Fe550, Fe600));
        return (new InteractionCurve(outline, bars, concrete, steel),
            new StripIntegration(outline.Width, depth, isCircular, [.. bars.Select(bar => (bar.Level, bar.Area))], concrete.Strength,
                steel.Strength));
    });
}

using static Sariya.Support;

namespace Sariya.Tests;

/// <summary>Closed forms are the standard ones for w = W = 1, EI = 1 and a span of 6.</summary>
public class ContinuousBeamTests
{
    private const double L = 6;
    private const double Close = 1e-9;

    private static readonly SpanLoad Uniform = SpanLoad.Uniform(0, L, 1);

    [Theory]
    [InlineData(Simple, Simple, 0, 0, L / 2, L / 2, 5 * L * L * L * L / 384)]
    [InlineData(Fixed, Fixed, -L * L / 12, -L * L / 12, L / 2, L / 2, L * L * L * L / 384)]
    [InlineData(Fixed, Simple, -L * L / 8, 0, 5 * L / 8, L / 2, L * L * L * L / 192)]
    [InlineData(Simple, Fixed, 0, -L * L / 8, 3 * L / 8, L / 2, L * L * L * L / 192)]
    [InlineData(Fixed, Free, -L * L / 2, 0, L, L, L * L * L * L / 8)]
    [InlineData(Free, Fixed, 0, -L * L / 2, 0, 0, L * L * L * L / 8)]
    public void A_uniform_load(Support left, Support right, double leftMoment, double rightMoment, double reaction,
        double at, double deflection)
    {
        var response = new ContinuousBeam([L], [left, right]).Analyse([Uniform]);

        response.Moment(0, 0).ShouldBe(leftMoment, Close);
        response.Moment(0, L).ShouldBe(rightMoment, Close);
        response.Reaction(0).ShouldBe(reaction, Close);
        response.Deflection(0, at).ShouldBe(deflection, Close);
    }

    [Fact]
    public void A_point_load_between_fixed_ends()
    {
        var (a, b) = (2.0, 4.0);
        var response = new ContinuousBeam([L], [Fixed, Fixed]).Analyse([SpanLoad.Point(0, a, 1)]);

        response.Moment(0, 0).ShouldBe(-a * b * b / (L * L), Close);
        response.Moment(0, L).ShouldBe(-a * a * b / (L * L), Close);
        (response.Shear(0, a, Side.Left) - response.Shear(0, a, Side.Right)).ShouldBe(1, Close);
        response.Deflection(0, a).ShouldBe(Math.Pow(a * b / L, 3) / 3, Close);
    }

    [Fact]
    public void Partial_triangular_and_trapezoidal_loads_between_fixed_ends()
    {
        ShouldGive(11 * L * L / 192, 5 * L * L / 192, new SpanLoad(0, 0, L / 2, 1, 1));
        ShouldGive(L * L / 30, L * L / 20, new SpanLoad(0, 0, L, 0, 1));
        ShouldGive(5 * L * L / 96, 5 * L * L / 96, new(0, 0, 3, 0, 1), new(0, 3, L, 1, 0));

        // w (l³ − 2 a² l + a³) / 12 l, with ramps a = 2 long.
        ShouldGive((216 - 48 + 8) / 72.0, (216 - 48 + 8) / 72.0, new(0, 0, 2, 0, 1), new(0, 2, 4, 1, 1), new(0, 4, L, 1, 0));

        static void ShouldGive(double left, double right, params SpanLoad[] loads)
        {
            var response = new ContinuousBeam([L], [Fixed, Fixed]).Analyse(loads);
            response.Moment(0, 0).ShouldBe(-left, Close);
            response.Moment(0, L).ShouldBe(-right, Close);
        }
    }

    [Fact]
    public void Three_equal_spans()
    {
        var beam = new ContinuousBeam([L, L, L]);
        var response = beam.Analyse(beam.Uniform(1));

        response.Moment(1, 0).ShouldBe(-L * L / 10, Close);
        response.Reaction(0).ShouldBe(0.4 * L, Close);
        response.Reaction(1).ShouldBe(1.1 * L, Close);

        // Live load on both end spans leaves 0.45 w l at the end support, so the peak is (0.45 l)² / 2.
        var peak = beam.Envelope([], beam.Uniform(1)).Peak(0);
        peak.At.ShouldBe(0.45 * L, 1e-6);
        peak.Moment.ShouldBe(0.10125 * L * L, Close);
    }

    [Fact]
    public void An_overhang_turns_with_its_support()
    {
        // W a² (l + a) / 3 EI, with a = 2.
        new ContinuousBeam([L, 2], [Simple, Simple, Free]).Analyse([SpanLoad.Point(1, 2, 1)]).Deflection(1, 2).ShouldBe(4 * 8 / 3.0, Close);
        new ContinuousBeam([2, L], [Free, Simple, Simple]).Analyse([SpanLoad.Point(0, 0, 1)]).Deflection(0, 0).ShouldBe(4 * 8 / 3.0, Close);
    }

    [Fact]
    public void A_cantilever_whose_depth_doubles_towards_the_root()
    {
        // ∫ s² / (1 + s)³ ds from 0 to 1 = ln 2 − 5/8.
        var beam = new ContinuousBeam([1], [Free, Fixed], (_, x) => Math.Pow(1 + x, 3));

        beam.Analyse([SpanLoad.Point(0, 0, 1)]).Deflection(0, 0).ShouldBe(Math.Log(2) - 0.625, 1e-8);
    }

    [Fact]
    public void A_stiffer_span_draws_moment()
    {
        // Three moments with load on the first span alone: 2 M (l / 1 + l / 3) = −w l³ / 4.
        new ContinuousBeam([L, L], null, (span, _) => span == 0 ? 1 : 3).Analyse([Uniform]).Moment(1, 0).ShouldBe(-3 * L * L / 32, Close);
    }

    [Theory]
    [InlineData(true, Simple, Free)]
    [InlineData(true, Free, Simple, Free)]
    [InlineData(true, Fixed, Free, Fixed)]
    [InlineData(false, Free, Fixed, Free)]
    [InlineData(false, Free, Simple, Simple)]
    public void Mechanisms_are_recognised(bool isMechanism, params Support[] supports) =>
        ContinuousBeam.IsMechanism(supports).ShouldBe(isMechanism);

    [Fact]
    public void Reactions_balance_loads_and_the_envelope_equals_brute_force()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var spans = Enumerable.Range(0, random.Next(3, 7)).Select(_ => random.Between(1, 9, 0.1)).ToArray();
            Support[] supports = [random.Pick(Simple, Fixed, Free), .. spans.Skip(1).Select(_ => Simple), random.Pick(Simple, Fixed, Free)];
            var beam = new ContinuousBeam(spans, supports, trial % 2 == 0 ? null : (span, x) => 1 + span + x);
            var (dead, live) = (Loads(random, spans), Loads(random, spans));
            var envelope = beam.Envelope(dead, live);
            var patterns = Enumerable.Range(0, 1 << spans.Length)
                .Select(bits => beam.Analyse([.. dead, .. live.Where(load => (bits >> load.Span & 1) == 1)])).ToList();

            Enumerable.Range(0, supports.Length).Sum(patterns[^1].Reaction).ShouldBe(dead.Concat(live).Sum(load => load.Total), 1e-8);
            for (var span = 0; span < spans.Length; span++)
            {
                var x = random.NextDouble() * spans[span];
                ShouldSpan(envelope.Moment(span, x), patterns.Select(pattern => pattern.Moment(span, x)));
                ShouldSpan(envelope.Shear(span, x, Side.Left), patterns.Select(pattern => pattern.Shear(span, x, Side.Left)));
                ShouldSpan(envelope.Reaction(span), patterns.Select(pattern => pattern.Reaction(span)));
                envelope.Peak(span).Moment.ShouldBeGreaterThanOrEqualTo(envelope.Moment(span, x).Greatest - 1e-9);
            }
        }

        static void ShouldSpan(Extremes range, IEnumerable<double> values)
        {
            range.Least.ShouldBe(values.Min(), 1e-5);
            range.Greatest.ShouldBe(values.Max(), 1e-5);
        }
    }

    private static List<SpanLoad> Loads(Random random, double[] spans) =>
    [
        .. spans.SelectMany((length, span) => new[]
        {
            SpanLoad.Point(span, random.NextDouble() * length, random.NextDouble()),
            new SpanLoad(span, random.NextDouble() * length / 2, (1 + random.NextDouble()) * length / 2,
                random.NextDouble(), random.NextDouble()),
        }),
    ];
}

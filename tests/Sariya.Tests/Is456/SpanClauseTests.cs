using static Sariya.Tests.ClauseTesting;

namespace Sariya.Tests;

/// <summary>Spans, coefficients, stability and redistribution (20.1, 22, 23.3, 29.1, 37.1.1), and axial force in a beam.</summary>
public class SpanClauseTests
{
    private static readonly Basis Usual = LimitState(M20, Fe415);

    [Theory]
    [InlineData(new[] { 4000.0, 4000 }, false)]
    [InlineData(new[] { 4000.0, 3400, 4000 }, true)]
    [InlineData(new[] { 4000.0, 3390, 4000 }, false)]
    public void Coefficients_need_three_spans_within_15_percent(double[] spans, bool isAllowed) =>
        (BeamCoefficients.Objection(spans) is null).ShouldBe(isAllowed);

    /// <summary>Five spans have every kind of support that the tables know, at both ends.</summary>
    [Theory]
    [InlineData(1, 0, new[] { 10, 12, 12, 10 }, new[] { 0.4, 0.55, 0.5, 0.5, 0.6 })]
    [InlineData(0, 1, new[] { 9, 9, 9, 9 }, new[] { 0.45, 0.6, 0.6, 0.6, 0.6 })]
    public void Supports_follow_tables_12_and_13(double fixedLoad, double movingLoad, int[] divisors, double[] shearsAtLeftEnds)
    {
        foreach (var (index, divisor) in divisors.Index())
        {
            BeamCoefficients.SupportMoment(index + 1, 5, fixedLoad, movingLoad, 1).ShouldBeAbout(1.0 / divisor);
        }

        foreach (var (span, shear) in shearsAtLeftEnds.Index())
        {
            BeamCoefficients.Shear(span, Side.Left, 5, fixedLoad, movingLoad, 1).ShouldBeAbout(shear);
            BeamCoefficients.Shear(4 - span, Side.Right, 5, fixedLoad, movingLoad, 1).ShouldBeAbout(shear);
        }
    }

    [Theory]
    [InlineData(4800, 400)]
    [InlineData(9000, 600)]
    public void A_support_is_wide_above_a_twelfth_of_the_span_or_600_mm(double clearSpan, double limit) =>
        (EffectiveSpan.IsWide(limit, clearSpan), EffectiveSpan.IsWide(limit + 1, clearSpan)).ShouldBe((false, true));

    [Theory]
    [InlineData(230, 4115)]
    [InlineData(600, 4225)]
    public void An_end_span_on_wide_supports_gains_half_its_depth_or_half_its_end_support(double endWidth, double span) =>
        EffectiveSpan.EndSpanOnWideSupports(clearSpan: 4000, effectiveDepth: 450, endWidth).ShouldBeAbout(span);

    [Fact]
    public void A_beam_is_deep_under_twice_its_depth_or_2_5_times_if_continuous() =>
        (DeepBeams.LeastSpanToDepth(isContinuous: false), DeepBeams.LeastSpanToDepth(isContinuous: true)).ShouldBe((2, 2.5));

    [Fact]
    public void The_span_that_makes_a_beam_deep_is_at_most_1_15_times_the_clear_span() =>
        DeepBeams.Span(betweenCentres: 3000, clearSpan: 2000).ShouldBeAbout(2300);

    [Theory]
    [InlineData(false, 500, 60 * 0.2)]
    [InlineData(false, 1000, 250 * 0.2 * 0.2 / 1)]
    [InlineData(true, 500, 25 * 0.2)]
    [InlineData(true, 1000, 100 * 0.2 * 0.2 / 1)]
    public void A_beam_200_mm_wide_needs_restraints_as_23_3_asks(bool isCantilever, double depth, double metres) =>
        Record(working => LateralStability.Verify(working, isCantilever, 11 * Metre, 200, depth, "span")).Findings.Checks.Single()
            .ShouldCompare(11, metres);

    [Theory]
    [InlineData(41.2, true)]
    [InlineData(41.0, false)]
    public void Only_nine_tenths_of_the_dead_load_holds_a_beam_down(double restoring, bool isStable)
    {
        var forces = new Overturning(0, 0, LiveLift: 17.9 * KiloNewton).WithDead(restoring * KiloNewton).WithDead(-10 * KiloNewton);

        forces.IsStable.ShouldBe(isStable);
        Record(working => forces.Verify(working, "end")).Findings.Checks.Single().ShouldCompare(1.2 * 10 + 1.4 * 17.9, 0.9 * restoring);
    }

    [Fact]
    public void Redistribution_leaves_less_room_for_the_neutral_axis() =>
        Record(working => MomentRedistribution.CheckRotation(working, 225, 500, percent: 20, "support")).Findings.Checks.Single()
            .ShouldCompare(0.45, 0.4);

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(10, 1, 0)]
    [InlineData(10.1, 1, 1)]
    public void Redistribution_is_described_and_over_10_percent_leaves_tall_frames_unchecked(double percent, int notes, int omissions)
    {
        var page = Record(working => MomentRedistribution.Describe(working, Usual, percent));

        (page.Entries.Count, page.Findings.Omissions.Count).ShouldBe((notes, omissions));
    }

    /// <summary>fck b D is 3000 kN: 2 % of it is neglected in compression; 8 % is allowed, or 5 % in tension.</summary>
    [Theory]
    [InlineData(60, null, 0)]
    [InlineData(61, "Axial compression", 240)]
    [InlineData(-10, "Axial tension", 150)]
    public void A_beam_takes_only_a_small_axial_force(double force, string? name, double capacity)
    {
        var checks = Record(working => new AxialInBeams(Usual, 300, 500).Verify(working, force * KiloNewton, "span")).Findings.Checks;

        checks.Count.ShouldBe(name is null ? 0 : 1);
        checks.ForEach(check => check.Name.ShouldStartWith(name!));
        checks.ForEach(check => check.ShouldCompare(Math.Abs(force), capacity));
    }

    [Theory]
    [InlineData(-20, 100, true, 100)]
    [InlineData(-20, 100, false, -20)]
    [InlineData(-120, 100, true, -120)]
    [InlineData(10, 50, true, 0)]
    public void A_face_allows_for_the_axial_force_that_harms_it_most(double least, double greatest, bool isBentInTension, double counted) =>
        new AxialInBeams(Usual, 300, 500).Counted(new Extremes(least * KiloNewton, greatest * KiloNewton), isBentInTension)
            .ShouldBe(counted * KiloNewton);

    [Fact]
    public void An_axial_force_stands_for_a_moment_at_half_the_depth_and_tension_adds_to_the_shear()
    {
        AxialInBeams.Moment(force: 100, depth: 500).ShouldBeAbout(100 * 250);
        AxialInBeams.Shear(shear: 80, tension: 100).ShouldBeAbout(80 + 30);
    }
}

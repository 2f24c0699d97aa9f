using static Sariya.Support;
using static Sariya.Tests.TestBeams;

namespace Sariya.Tests;

public class BeamLoadTests
{
    private static readonly Beam Bare = OneSpan with { DeadLoad = null, LiveLoad = null };

    /// <summary>5 kN/m² dead and 3 kN/m² live.</summary>
    private static readonly CarriedSlab Slab = new()
    {
        Thickness = 160,
        FinishLoad = KiloNewtonPerSquareMetre,
        LiveLoad = 3 * KiloNewtonPerSquareMetre
    };

    [Fact]
    public void Own_weight_and_a_wall() => (Bare with { SelfWeight = true, WallHeight = 3000, WallThickness = 230 })
        .ShouldGive("max_sagging_moment", 1.5 * (25 * 0.3 * 0.55 + 20 * 0.23 * 3) * 36 / 8);

    [Fact]
    public void The_weight_of_a_tapering_cantilever_either_way_round()
    {
        var beam = Cantilever with { DeadLoad = 0, LiveLoad = null, SelfWeight = true, EndDepth = 250 };
        var expected = 1.5 * 25 * 0.3 * 2.5 * 2.5 * (0.25 / 2 + 0.3 / 6);

        beam.ShouldGive("max_hogging_moment", expected);
        (beam with { Supports = [Free, Fixed] }).ShouldGive("max_hogging_moment", expected);
    }

    [Fact]
    public void Point_and_triangular_loads()
    {
        (Bare with { PointLoads = [new() { At = 2000, LiveLoad = 60 * KiloNewton }] }).ShouldGive("max_sagging_moment", 90 * 2 * 4 / 6.0);
        (Bare with { DistributedLoads = [new() { DeadLoad = 0, EndDeadLoad = 20 }] })
            .ShouldGive("max_sagging_moment", 30 * 36 / (9 * Math.Sqrt(3)));

        // A central load on one of two spans gives 3 W l / 32 at the support.
        (Bare with { Spans = [6000, 6000], PointLoads = [new() { Span = 2, At = 3000, FactoredLoad = 64 * KiloNewton }] })
            .ShouldGive("max_hogging_moment", 36);
    }

    [Fact]
    public void Slabs_by_tributary_width_and_by_panel()
    {
        (Bare with { Slabs = [Slab with { TributaryWidth = 2000 }] }).ShouldGive("max_sagging_moment", 12 * 2 * 36 / 8.0);

        // A trapezium with ramps a gives w (3 l² − 4 a²) / 24, and a triangle w l² / 12.
        (Bare with { Slabs = [Slab with { PanelWidth = 4000 }] }).ShouldGive("max_sagging_moment", 12 * 2 * (108 - 16) / 24.0);
        (Bare with { Slabs = [Slab with { PanelWidth = 8000 }] }).ShouldGive("max_sagging_moment", 12 * 3 * 36 / 12.0);
    }

    /// <summary>12 kN/m at 0.65 m from the axis gives 7.8 × 3 kNm at each support.</summary>
    [Fact]
    public void A_cantilever_slab_twists_the_beam() =>
        (Bare with { Slabs = [Slab with { Projection = 1000 }] }).FirstStep("M_t").ShouldBeAbout(23.4 * (1 + 550 / 300.0) / 1.7);

    [Fact]
    public void Working_stress_takes_the_loads_unfactored() =>
        (OneSpan with { Method = DesignMethod.WorkingStress }).ShouldGive("max_sagging_moment", 112.5);

    [Fact]
    public void Effective_spans_from_clear_spans()
    {
        var clear = OneSpan with { Spans = [], ClearSpans = [6000], EffectiveDepth = 500 };

        (clear with { SupportWidths = [230] }).ShouldGive("effective_span", 6.23);
        (clear with { SupportWidths = [750] }).ShouldGive("effective_span", 6.5);
        (clear with { SupportWidths = [750], ClearSpans = [5000, 6000, 5000] }).FirstStep("l_1").ShouldBeAbout(5.25);
        (clear with { SupportWidths = [750], ClearSpans = [5000, 6000, 5000] }).FirstStep("l_2").ShouldBeAbout(6);
        (clear with { SupportWidths = [300], ClearSpans = [2000], Supports = [Fixed, Free] }).ShouldGive("effective_span", 2.25);
        (clear with { SupportWidths = [300], ClearSpans = [6000, 2000], Supports = [Simple, Simple, Free] }).FirstStep("l_2").ShouldBeAbout(2.15);
    }

    /// <summary>At the middle support V = 140.625 kN.</summary>
    [Fact]
    public void Critical_sections_depend_on_what_carries_the_beam()
    {
        var beam = (TwoSpans with { SupportWidths = [400] }).Reinforced("4-20", "4-20");

        beam.ShouldGive("max_hogging_moment", 168.75 - 140.625 * 0.2 + 37.5 * 0.02);
        beam.ShouldGive("max_shear", 140.625 - 37.5 * (0.2 + 0.507));
        (beam with { SupportedOn = SupportingMember.Beams }).ShouldGive("max_shear", 140.625 - 37.5 * 0.2);
        (beam with { SupportedOn = SupportingMember.Walls }).ShouldGive("max_hogging_moment", 168.75);
        (beam with { SupportedOn = SupportingMember.Walls }).FirstStep("M_w").ShouldBeAbout(37.5 * 36 / 24);
    }

    [Fact]
    public void A_point_load_near_the_support_is_not_lost_between_the_face_and_d() =>
        (OneSpan with { SupportWidths = [400], PointLoads = [new() { At = 600, FactoredLoad = 100 * KiloNewton }] })
            .ShouldGive("max_shear", 112.5 - 7.5 + 90);

    [Fact]
    public void Coefficients_give_the_peaks_of_tables_12_and_13()
    {
        var beam = OneSpan with { Spans = [6000, 6000, 6000], Analysis = AnalysisMethod.Coefficients };

        beam.ShouldGive("max_sagging_moment", (22.5 / 12 + 15.0 / 10) * 36);
        beam.ShouldGive("max_hogging_moment", (22.5 / 10 + 15.0 / 9) * 36);
        beam.ShouldGive("max_shear", 0.6 * 37.5 * 6);
        beam.FirstStep("V_2L").ShouldBeAbout((0.55 * 22.5 + 0.6 * 15) * 6);
    }

    /// <summary>With 126.56 kNm at the support, the end reaction is 112.5 − 21.09 = 91.41 kN.</summary>
    [Fact]
    public void Redistribution_keeps_equilibrium()
    {
        var beam = TwoSpans with { Redistribution = 25 };

        beam.ShouldGive("max_hogging_moment", 0.75 * 168.75);
        beam.ShouldGive("max_sagging_moment", 91.406 * 91.406 / 75);
        beam.Design().ShouldPass();
    }

    [Fact]
    public void The_redistributed_envelope_covers_every_pattern_and_70_per_cent_of_the_elastic_one()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 50; trial++)
        {
            var (frame, percent) = (new ContinuousBeam([.. Enumerable.Range(0, 3).Select(_ => random.Between(3, 8, 0.5))],
                [Fixed, Simple, Simple, Simple]), random.Between(5, 30, 5));
            var (dead, live) = (frame.Uniform(1), frame.Uniform(random.Between(0, 3, 0.1)));
            var (elastic, span) = (frame.Envelope(dead, live), random.Next(3));
            var (x, length) = (random.NextDouble() * frame.Spans[span], frame.Spans[span]);
            var envelope = new RedistributedEnvelope(elastic, percent);
            var patterns = Enumerable.Range(0, 8)
                .Select(bits => frame.Analyse([.. dead, .. live.Where(load => (bits >> load.Span & 1) == 1)]).Spans[span])
                .Select(one => one with { LeftMoment = Capped(one.LeftMoment, 0), RightMoment = Capped(one.RightMoment, length) }).ToList();

            envelope.Moment(span, x).Greatest.ShouldBe(patterns.Max(one => one.Moment(x)), 1e-9);
            envelope.Moment(span, x).Least.ShouldBeLessThanOrEqualTo(patterns.Min(one => one.Moment(x)) + 1e-9);
            Math.Min(0, envelope.Moment(span, x).Least).ShouldBeLessThanOrEqualTo(0.7 * Math.Min(0, elastic.Moment(span, x).Least) + 1e-9);
            envelope.Shear(span, x).Magnitude.ShouldBeGreaterThanOrEqualTo(patterns.Max(one => Math.Abs(one.Shear(x, Side.Right))) - 1e-9);

            double Capped(double moment, double end) => Math.Max(moment, Math.Min(elastic.Moment(span, end).Least, 0) * (1 - percent / 100));
        }
    }

    [Fact]
    public void An_overhang_that_overturns_the_beam_fails_unless_it_is_held_down()
    {
        var beam = OneSpan with { Spans = [3000, 2500], Supports = [Simple, Simple, Free] };

        // The overhang lifts the far end by w × 2.5² / 2 / 3, and the back span's dead load holds it with 22.5 kN.
        var check = beam.Design().ShouldFail("Uplift at a support (support 1)");
        check.Demand.ShouldBeAbout((1.2 * 15 + 1.4 * 10) * 2.5 * 2.5 / 6);
        check.Capacity.ShouldBeAbout(0.9 * 22.5);

        var held = (beam with { SupportedOn = SupportingMember.Columns }).Design();
        held.ShouldPass();
        held.NotChecked.ShouldContain(text => text.Contains("uplift"));
    }

    [Fact]
    public void A_short_span_between_long_ones_hogs_throughout()
    {
        var design = (OneSpan with { Spans = [7000, 1500, 7000] }).Design();

        design.ShouldPass();
        ((Beam)design.Member with { TopBars = BarRuns.Parse("3-12; 4-20 from 5 to 7.6; 4-20 from 7.9 to 10.5") }).Check().ShouldFail("Flexure");
    }

    [Fact]
    public void What_cannot_be_designed_is_refused()
    {
        (string Key, Beam Beam)[] refusals =
        [
            ("supports", OneSpan with { Supports = [Simple, Free] }),
            ("supports", OneSpan with { Supports = [Simple] }),
            ("supports", TwoSpans with { Supports = [Simple, Fixed, Simple] }),
            ("spans", OneSpan with { Spans = [] }),
            ("spans", OneSpan with { Spans = [1000] }),
            ("spans", OneSpan with { Spans = [6000, 1300, 6000] }),
            ("spans", Cantilever with { Spans = [500] }),
            ("support_widths", OneSpan with { SupportWidths = [6000] }),
            ("support_widths", OneSpan with { Spans = [], ClearSpans = [6000] }),
            ("live_load", Bare),
            ("point_loads[1]", OneSpan with { PointLoads = [new() { At = 6100, DeadLoad = 1 }] }),
            ("point_loads[1]", OneSpan with { PointLoads = [new() { Span = 2, At = 100, DeadLoad = 1 }] }),
            ("point_loads[1]", OneSpan with { PointLoads = [new() { At = 100 }] }),
            ("distributed_loads[1]", OneSpan with { DistributedLoads = [new() { From = 4000, To = 3000, DeadLoad = 1 }] }),
            ("slabs[1]", OneSpan with { Slabs = [Slab] }),
            ("wall_thickness", OneSpan with { WallHeight = 3000 }),
            ("dead_load", OneSpan with { DeadLoad = -5 }),
            ("factored_load", OneSpan with { FactoredLoad = 10, Method = DesignMethod.WorkingStress }),
            ("redistribution", TwoSpans with { Redistribution = 20, Method = DesignMethod.WorkingStress }),
            ("analysis", TwoSpans with { Analysis = AnalysisMethod.Coefficients }),
            ("analysis", OneSpan with { Spans = [5000, 6000, 6000], Analysis = AnalysisMethod.Coefficients }),
            ("analysis", OneSpan with { Spans = [6000, 6000, 6000], Analysis = AnalysisMethod.Coefficients, Redistribution = 10 }),
            ("bottom_bars", OneSpan.Reinforced("4-20 from 1 to 7")),
            ("bottom_bars", OneSpan.Reinforced("3-20; 1-20 bent up at 0.2 and 5")),
            ("stirrups", OneSpan.Reinforced("4-20", stirrups: "2L-8 @ 100 to 7; @ 200")),
        ];

        foreach (var (key, beam) in refusals)
        {
            beam.Design().ShouldBeRefusedFor(key);
        }

        (OneSpan with { Depth = null }).Check().ShouldBeRefusedFor("depth");
    }
}

using static Sariya.Support;
using static Sariya.Tests.TestBeams;

namespace Sariya.Tests;

/// <summary>Beams that are governed away from their peaks of moment, or by the width of their supports.</summary>
public class BeamEdgeTests
{
    /// <summary>
    /// At 2 m, 3-20 carry 60 kNm with d = 482 and x = 115.5, so fs = 143.5, εm = 0.000532 and acr = 86.2.
    /// w = 3 × 86.2 × 0.000532 / (1 + 2 × 28.2 / 434.5) = 0.1218 mm. At midspan 5-20 give 0.09.
    /// </summary>
    [Fact]
    public void Cracks_are_checked_where_bars_stop()
    {
        var beam = OneSpan with { Exposure = Exposure.VerySevere, Concrete = M35, Width = 350, DeadLoad = 10, LiveLoad = 5 };

        beam.Reinforced("5-20").Check().ShouldPass();
        beam.Reinforced("3-20; 2-20 from 2 to 4").Check().ShouldFail("Crack width (bottom, at 2.00 m)").Demand.ShouldBe(0.1218, 0.0002);
        beam.Design().ShouldPass();
    }

    /// <summary>The root is ductile, with xu = 263 against 0.48 × 754.5. But 0.77 m from the load xu,max is only 0.48 × 309.</summary>
    [Fact]
    public void The_section_of_a_taper_that_would_fail_first_must_be_ductile()
    {
        var beam = Cantilever with
        {
            Spans = [3250],
            Depth = 800,
            EndDepth = 150,
            DeadLoad = null,
            LiveLoad = null,
            PointLoads = [new() { At = 3000, FactoredLoad = 120 * KiloNewton }],
            SideFaceBars = Bars.Parse("2-10"),
        };

        var result = beam.Reinforced(null, "4-25", "2L-8 @ 60").Check();
        result.CheckCalled("Depth of neutral axis (support 1)").Passed.ShouldBeTrue();
        result.ShouldFail("Depth of neutral axis (hogging, at 2.2").Capacity.ShouldBe(0.48 * 309, 3);
    }

    /// <summary>The soffit falls 0.1 mm in each mm, and runs on so into the fixed end.</summary>
    [Fact]
    public void A_taper_is_drawn_at_its_true_depth_with_its_stirrups_inside_the_cover()
    {
        var lines = (Cantilever with { EndDepth = 300 }).Reinforced("2-12", "4-20").Check().Detail!.Draw(Paper.A3).First()
            .Items.OfType<Polyline>().ToList();
        var soffit = lines.First(line => line.Pen == Pen.Concrete).Trace().ToList();
        var links = lines.Where(line => line.Pen == Pen.Link).SelectMany(line => line.Trace()).ToList();

        soffit.ForEach(point => point.Y.ShouldBeAbout(0.1 * point.X - 550));
        links.Min(point => point.Y - (0.1 * point.X - 550)).ShouldBeAbout(25 + 4);
    }

    /// <summary>Between centres, the face of the wide support would have 168.75 − 140.6 × 0.75 + 37.5 × 0.75² / 2 = 73.8 kNm.</summary>
    [Fact]
    public void A_broad_support_does_not_swallow_the_hogging() =>
        (TwoSpans with { SupportWidths = [300, 1500, 300] }).ShouldGive("max_hogging_moment", 37.5 * Math.Pow(5.1 + 0.15, 2) / 8);

    [Fact]
    public void One_span_fixed_into_wide_supports_takes_the_clear_span() =>
        (OneSpan with { Spans = [], ClearSpans = [6000], Supports = [Fixed, Fixed], SupportWidths = [750] })
        .ShouldGive("max_hogging_moment", 37.5 * 36 / 12);

    /// <summary>1400 / 550 is over 2.5, but 1.15 × 950 / 550 is not.</summary>
    [Fact]
    public void A_deep_beam_is_known_by_its_clear_span() =>
        (OneSpan with { Spans = [6000, 1400, 6000], SupportWidths = [450] }).Design().ShouldBeRefusedFor("spans");

    [Fact]
    public void Bars_stop_at_the_end_cover() => (OneSpan with { SupportWidths = [600] }).Reinforced("4-20 from -0.3 to 6.3").Check()
        .Detail!.Schedule[0].Shape.Dimensions[0].ShouldBe(6600 - 2 * 25);

    [Fact]
    public void What_is_taken_on_trust_is_listed()
    {
        var (plain, straight) = (OneSpan.Reinforced("4-20"), OneSpan.Reinforced("4-20 from -0.09 to 6.09", top: null));
        (string Text, Beam Listed, Beam Unlisted)[] omissions =
        [
            ("end bends, which count", plain, straight),
            ("cast with a column", plain, plain with { SupportedOn = SupportingMember.Walls }),
            ("length of a lap", OneSpan.Reinforced("4-20 to 2; 4-20 from 0.7"), OneSpan.Reinforced("3-20; 1-20 from 1 to 5")),
            ("cracks by torsion", plain with { LiveTorsion = KiloNewtonMetre }, plain),
        ];

        foreach (var (text, listed, unlisted) in omissions)
        {
            listed.Check().NotChecked.ShouldContain(omission => omission.Contains(text));
            unlisted.Check().NotChecked.ShouldNotContain(omission => omission.Contains(text));
        }
    }
}

using static Sariya.Tests.TestBeams;

namespace Sariya.Tests;

public class GivenForcesTests
{
    private static readonly Beam Frame = OneSpan with { DeadLoad = null, LiveLoad = null };

    /// <summary>40 kN/m between fixed ends: 120 kNm hogging, 60 kNm sagging and 120 kN.</summary>
    private static IEnumerable<DesignForce> FixedEnds(params double[] stations) =>
        stations.Select(x => Row(x, 20 * x * (6 - x) - 120, 120 - 40 * x));

    /// <summary>The same load on simple supports: 180 kNm sagging.</summary>
    private static IEnumerable<DesignForce> Simple(params double[] stations) => stations.Select(x => Row(x, 20 * x * (6 - x), 120 - 40 * x));

    private static DesignForce Row(double metres, double moment, double shear) =>
        new() { Case = "C1", At = metres * Metre, Moment = moment * KiloNewtonMetre, Shear = shear * KiloNewton };

    private static Beam With(IEnumerable<DesignForce> rows) => Frame with { Forces = [.. rows] };

    [Fact]
    public void Order_repeats_and_the_sign_of_the_shear_do_not_matter()
    {
        var rows = FixedEnds(0, 1, 2, 3, 4, 5, 6).ToList();
        var expected = With(rows).Design();

        expected.ShouldPass();
        expected.Values["max_sagging_moment"].ShouldBeAbout(60);
        With([.. FixedEnds(6, 3, 0, 5, 1, 3, 4, 2)]).Design().Reinforcement.ShouldBe(expected.Reinforcement);
        With(rows.Select(row => row with { Shear = -row.Shear })).Design().Reinforcement.ShouldBe(expected.Reinforcement);
    }

    /// <summary>At 2 m and 4 m the moment is 40 kNm and the shear 40 kN, so a point load between could give 80.</summary>
    [Fact]
    public void The_peak_between_stations_is_allowed_for()
    {
        With(FixedEnds(0, 2, 4, 6)).ShouldGive("max_sagging_moment", 80);
        With([Row(0, 0, -50), Row(6, 0, 50)]).ShouldGive("max_sagging_moment", 150);
    }

    [Fact]
    public void Interpolation_never_falls_short_of_the_true_forces()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 100; trial++)
        {
            var frame = new ContinuousBeam([6000], [Support.Fixed, random.Pick(Support.Fixed, Support.Simple)]);
            var truth = frame.Analyse([SpanLoad.Uniform(0, 6000, random.Between(0, 30, 1)),
                SpanLoad.Point(0, random.Between(110, 5900, 100), 8e4)]);
            var (count, sign, way) = (random.Next(1, 8), random.Pick(1, -1), random.Pick(1, 1, -1));
            var rows = Enumerable.Range(0, count + 1).Select(i => 6000.0 * i / count)
                .Select(x => new DesignForce { At = x, Moment = way * truth.Moment(0, x), Shear = way * sign * truth.Shear(0, x, Side.Right) });
            var demand = BeamModel.Of(new Working(isRecording: false), With(rows))!.Demand;
            for (var x = 25.0; x < 6000; x += 50)
            {
                List<WebDemand> webs = [];
                demand.WebsAt(0, x, webs);
                (way * truth.Moment(0, x)).ShouldBeInRange(demand.MomentsAt(0, x).Range.Least - 1, demand.MomentsAt(0, x).Range.Greatest + 1);
                Math.Abs(truth.Shear(0, x, Side.Right)).ShouldBeLessThanOrEqualTo(webs.Max(web => web.Shear.Magnitude) + 1e-6);
            }
        }
    }

    [Fact]
    public void Offset_stations_are_the_faces_of_the_supports_unless_widths_say_otherwise()
    {
        var beam = With(FixedEnds(0.2, 1.5, 3, 4.5, 5.8));

        beam.ShouldGive("max_hogging_moment", 96.8);
        (beam with { SupportWidths = [200] }).ShouldGive("max_hogging_moment", 96.8 + 0.1 * 112);
    }

    [Fact]
    public void Forces_that_miss_part_of_the_span_are_refused()
    {
        With(FixedEnds(0, 1, 2, 3)).Design().ShouldBeRefusedFor("forces");
        With([.. FixedEnds(0, 3, 6), .. FixedEnds(0, 3).Select(row => row with { Case = "C2" })]).Design().ShouldBeRefusedFor("forces");
        With(FixedEnds(0, 3, 7)).Design().ShouldBeRefusedFor("forces[3]");
        (With(FixedEnds(0, 3, 6)) with { LiveLoad = 5 }).Design().ShouldBeRefusedFor("forces");
    }

    /// <summary>The case with the torque has half the moment, so its Mt must not be added to the other's.</summary>
    [Fact]
    public void Each_case_keeps_its_own_torsion_and_is_named_where_it_governs()
    {
        var twisted = FixedEnds(0, 3, 6)
            .Select(row => row with { Case = "C2", Moment = row.Moment / 2, Shear = row.Shear / 2, Torsion = -12 * KiloNewtonMetre });
        var design = With([.. FixedEnds(0, 3, 6), .. twisted]).Design();

        design.ShouldPass();
        design.Values["equivalent_moment"].ShouldBeAbout(120);
        design.Checks.ShouldContain(check => check.Name == "Flexure (hogging, C1 at 0.00 m)");
        design.Reinforcement.ShouldContainKey("side_face_bars");
        design.NotChecked.ShouldContain(text => text.Contains("Annex C"));
    }

    [Fact]
    public void A_cantilever_and_a_simple_span_are_recognised_from_their_moments()
    {
        (Frame with { Spans = [2000], Forces = [Row(0, -80, 40), Row(1, -40, 40), Row(2, 0, 40)] }).FirstStep("r_0").ShouldBe(7);
        With([Row(0, 0, 60), Row(3, 90, 0), Row(6, 0, -60)]).FirstStep("r_0").ShouldBe(20);
        With(FixedEnds(0, 3, 6)).FirstStep("r_0").ShouldBe(26);
        With([Row(0, -90, 30), Row(3, 0, 30), Row(6, 90, 30)]).Design().Warnings.ShouldContain(text => text.Contains("part of a span"));
    }

    /// <summary>40 kN/m down in one case, and 10 kN/m up in the other.</summary>
    [Fact]
    public void A_cantilever_that_wind_lifts_is_still_a_cantilever()
    {
        DesignForce[] down = [Row(0, -80, 80), Row(1, -20, 40), Row(2, 0, 0)];
        var up = down.Select(row => row with { Case = "C2", Moment = -row.Moment / 4, Shear = -row.Shear / 4 });

        (Frame with { Spans = [2000], Forces = [.. down, .. up] }).FirstStep("r_0").ShouldBe(7);
    }

    /// <summary>The 55 kNm at each face is 0.3 of the greatest, but the shear of 100 kN gives 50 of it.</summary>
    [Fact]
    public void Sagging_at_the_face_of_a_simple_support_is_not_fixity() => With(Simple(0.5, 3, 5.5)).FirstStep("r_0").ShouldBe(20);

    [Fact]
    public void Half_a_span_and_the_middle_of_one_are_warned_of()
    {
        var middle = Simple(2, 3, 4).Select(row => row with { At = row.At - 2000 });

        (Frame with { Spans = [3000], Forces = [.. Simple(0, 1.5, 3)] }).Design().Warnings
            .ShouldContain(text => text.Contains("part of a span"));
        (Frame with { Spans = [2000], Forces = [.. middle] }).Design().Warnings.ShouldContain(text => text.Contains("part of a span"));
        With(Simple(0, 3, 6)).Design().Warnings.ShouldBeEmpty();
    }

    [Fact]
    public void Stations_that_stop_far_from_the_ends_are_warned_of() =>
        With(FixedEnds(1, 2, 3, 4, 5)).Design().Warnings.ShouldContain(text => text.Contains("1.00 m short"));

    /// <summary>Sway of ± 60 kNm adds ± 20 kN. From 2 m, 40 + 20 kNm rises at 40 + 20 kN, and could meet its mirror image at 3 m.</summary>
    [Fact]
    public void Cases_named_max_and_min_are_one_envelope()
    {
        var rows =
            from bound in new[] { (Name: "ENV Max", Sign: 1), (Name: "ENV Min", Sign: -1) }
            from row in FixedEnds(0, 2, 4, 6)
            select row with
            {
                Case = bound.Name,
                Moment = row.Moment + bound.Sign * 60 * KiloNewtonMetre * Math.Abs(1 - row.At / 3000),
                Shear = row.Shear + bound.Sign * 20 * KiloNewton,
            };

        With(rows).ShouldGive("max_sagging_moment", 60 + 60);
    }

    /// <summary>The shears are in tonnes. Over the first metre the moment changes by 100 kNm.</summary>
    [Fact]
    public void The_shear_is_at_least_the_slope_of_the_moment()
    {
        var design = With(FixedEnds(0, 1, 2, 3, 4, 5, 6).Select(row => row with { Shear = row.Shear / 10 })).Design();

        design.Values["max_shear"].ShouldBeAbout(100);
        design.Warnings.ShouldContain(text => text.Contains("faster than the shears"));
    }

    /// <summary>fck b D is 4125 kN.</summary>
    [Theory]
    [InlineData(80, 120)]
    [InlineData(200, 120 + 200 * 0.275)]
    [InlineData(-20, 120 + 20 * 0.275)]
    public void A_small_axial_force_is_designed_for(double axial, double moment)
    {
        var design = With(FixedEnds(0, 3, 6).Select(row => row with { Axial = axial * KiloNewton })).Design();

        design.ShouldPass();
        design.CheckCalled("Flexure (hogging").Demand.ShouldBeAbout(moment);
        design.NotChecked.Any(text => text.Contains("Slenderness")).ShouldBe(axial > 0.02 * 4125);
    }

    [Theory]
    [InlineData(340, "Axial compression", 330)]
    [InlineData(-210, "Axial tension", 206.25)]
    public void A_column_or_a_tie_is_not_passed_as_a_beam(double axial, string rule, double limit) =>
        With(FixedEnds(0, 3, 6).Select(row => row with { Axial = axial * KiloNewton })).Design().ShouldFail(rule).Capacity.ShouldBeAbout(limit);
}

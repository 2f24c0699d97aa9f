using static Sariya.Tests.TestBeams;

namespace Sariya.Tests;

public class BeamDesignTests
{
    private static readonly List<MemberResult> Designs = [.. Enumerable.Range(1, 40)
        .Select(seed => BeamSamples.Ordinary(new Random(seed)).Design())];

    [Fact]
    public void Ordinary_beams_pass() => Designs.ForEach(design => design.ShouldPass());

    /// <summary>
    /// Apart from the checker: every pattern by brute force, at every 50 mm, against the lever arm of G-1.1 for the bars that pass the section by d.
    /// </summary>
    [Fact]
    public void Capacity_covers_demand_everywhere()
    {
        foreach (var beam in Designs.Select(design => (Beam)design.Member))
        {
            var (frame, half) = (new ContinuousBeam(beam.Spans), beam.SupportWidths[0] / 2);
            var dead = frame.Uniform(1.5 * (beam.DeadLoad!.Value + 25e-6 * beam.Width!.Value * beam.Depth!.Value));
            var patterns = Enumerable.Range(0, 8).Select(bits =>
                frame.Analyse([.. dead, .. frame.Uniform(1.5 * beam.LiveLoad!.Value).Where(load => (bits >> load.Span & 1) == 1)])).ToList();
            for (var span = 0; span < 3; span++)
            {
                for (var x = half; x <= beam.Spans[span] - half; x += 50)
                {
                    var (at, moments) = (beam.Spans.Take(span).Sum() + x, patterns.ConvertAll(pattern => pattern.Moment(span, x)));
                    moments.Max().ShouldBeLessThanOrEqualTo(Resistance(beam, beam.BottomBars!, at));
                    (-moments.Min()).ShouldBeLessThanOrEqualTo(Resistance(beam, beam.TopBars!, at));
                }
            }
        }

        static double Resistance(Beam beam, BarRuns bars, double x)
        {
            var d = beam.Depth!.Value - 39;
            var tension = 0.87 * beam.Steel.Strength * bars.Runs.Where(run => !(x < run.From + d - 70) && !(x > run.To - d + 70))
                .Sum(run => run.Bars.Area);
            return tension * (d - Math.Min(0.42 * tension / (0.36 * beam.Concrete.Strength * beam.Width!.Value), 0.42 * 0.46 * d));
        }
    }

    [Fact]
    public void A_mirrored_beam_gets_the_mirrored_design()
    {
        foreach (var design in Designs)
        {
            var (given, beam) = ((Beam)design.Given, (Beam)design.Member);
            var (mirror, length) = ((Beam)(given with { Spans = [.. given.Spans.Reverse()] }).Design().Member, given.Spans.Sum());

            foreach (var face in (Face[])[Face.Bottom, Face.Top])
            {
                mirror.BarsOn(face)!.Runs.Select(run => run with { From = length - run.To, To = length - run.From })
                    .ShouldBe(beam.BarsOn(face)!.Runs, ignoreOrder: true);
            }

            for (var x = 12.5; x < length; x += 50)
            {
                mirror.Stirrups!.At(length - x).ShouldBe(beam.Stirrups!.At(x), $"{beam.Stirrups} and {mirror.Stirrups}");
            }
        }
    }

    [Fact]
    public void Removing_an_extra_bar_or_shortening_it_by_the_depth_fails_the_check()
    {
        var tried = 0;
        foreach (var beam in Designs.Select(design => (Beam)design.Member))
        {
            var runs = beam.TopBars!.Runs;
            foreach (var run in runs.Where(run => run is { From: not null, To: not null }))
            {
                foreach (var changed in (RunOfBars[][])[[run with { From = run.From + beam.Depth }], [run with { To = run.To - beam.Depth }], []])
                {
                    (beam with { TopBars = new BarRuns([.. runs.Where(other => other != run), .. changed]) }).Check()
                        .Status.ShouldBe(Status.Fail, $"{beam.TopBars}");
                    tried++;
                }
            }
        }

        tried.ShouldBeGreaterThan(100);
    }

    [Fact]
    public void A_size_that_is_left_out_is_designed_with_its_own_weight()
    {
        var design = (OneSpan with { Width = null, Depth = null, SelfWeight = true }).Design();
        var (width, depth) = (((Beam)design.Member).Width!.Value, ((Beam)design.Member).Depth!.Value);

        design.ShouldPass();
        design.Values["asc_required"].ShouldBe(0);
        design.Values["max_sagging_moment"].ShouldBeAbout(1.5 * (25 + 25e-6 * width * depth) * 36 / 8);
        (OneSpan with { Width = width, Depth = depth - 50, SelfWeight = true }).Design().Values["asc_required"].ShouldBeGreaterThan(0);
    }

    [Fact]
    public void Given_bars_are_kept_even_if_too_few()
    {
        var design = OneSpan.Reinforced("2-12", null, null).Design();

        design.ShouldFail("Flexure");
        design.Reinforcement["bottom_bars"].ShouldBe("2-12");
    }

    [Fact]
    public void Bars_are_bent_up_on_request()
    {
        var design = (OneSpan with { BendUp = true, Spans = [8000], Depth = 650 }).Design();

        design.ShouldPass();
        design.Reinforcement["bottom_bars"].ShouldContain("bent up at");
    }

    [Fact]
    public void Long_bars_are_lapped_where_the_moment_is_least()
    {
        var beam = (OneSpan with { Spans = [6000, 6000, 6000] }).Reinforced("3-20", "4-20");
        var model = BeamModel.Of(new Working(isRecording: false), beam)!;
        var bars = new BeamSchedule(new BeamSurvey(model, beam, BarLayout.Of(model, beam))).Bars.FindAll(bar => bar.Piece!.Face == Face.Bottom);

        bars.Count.ShouldBeGreaterThan(1);
        foreach (var (before, bar) in bars.Zip(bars.Skip(1)))
        {
            (before.To - bar.From).ShouldBeGreaterThanOrEqualTo(806);
            Math.Min(Math.Abs(bar.From - 6000), Math.Abs(bar.From - 12_000)).ShouldBeLessThan(1800);
        }
    }

    /// <summary>
    /// Ld = 16 × 0.87 × 415 / (4 × 2.24) = 645, and 1.3 times that is 838. The cover of 33 is over 2 × 16. Two bars are 234 − 32 = 202 apart;
    /// three are 93 apart, under 6 × 16 = 96, and need 1.4 × 838 = 1173.
    /// </summary>
    [Theory]
    [InlineData("2-16", 850)]
    [InlineData("3-16", 1200)]
    [InlineData("2-16; 2-16 in layer 2", 1200)]
    public void Close_bars_have_longer_laps_in_tension(string bottom, double lap)
    {
        var beam = (OneSpan with { Spans = [14_000] }).Reinforced(bottom, "2-16");
        var model = BeamModel.Of(new Working(isRecording: false), beam)!;

        new BeamSchedule(new BeamSurvey(model, beam, BarLayout.Of(model, beam))).Bars
            .First(bar => bar is { Piece.Face: Face.Bottom, IsSpliced: true }).Lap.ShouldBe(lap);
    }

    [Fact]
    public void The_schedule_and_quantities_follow_the_geometry()
    {
        var detail = (OneSpan with { SupportWidths = [300] }).Reinforced("3-20; 1-20 from 1.6 to 4.4").Check().Detail!;

        detail.Schedule[1].CuttingLength.ShouldBe(2800);
        detail.Schedule[0].Shape.Dimensions[1].ShouldBe(6300 - 2 * 25);

        // 5700 / 200 is 28.5 spaces, and each link is 2 (234 + 484) + 24 × 8.
        detail.Schedule[^1].Count.ShouldBe(30);
        detail.Schedule[^1].CuttingLength.ShouldBe(1650);
        detail.Quantities.ShouldBe(new Quantities(6300 * 300 * 550, 5700 * (300 + 2 * 550)));
    }

    [Theory]
    [InlineData("2-16; 1-16 from 0.9 to 4.1; 2-12 in layer 2 to 1.5; 1-20 bent up at 6 and 9", null)]
    [InlineData("2-25 + 2-16 / 2-16 from 3", null)]
    [InlineData(" 2T16 ;  1#12 FROM 900 mm to 4.1m; ", "2-16; 1-12 from 0.9 to 4.1")]
    public void Bars_are_read_and_written(string text, string? written) => BarRuns.Parse(text).ToString().ShouldBe(written ?? text);

    [Theory]
    [InlineData("2L-8 @ 125 to 1.2; @ 250 to 4.8; 2L-10 @ 125", null)]
    [InlineData("8ø 2L @ 150 c/c to 1500 mm; 2L-8 @ 200", "2L-8 @ 150 to 1.5; @ 200")]
    public void Stirrups_are_read_and_written(string text, string? written) => StirrupZones.Parse(text).ToString().ShouldBe(written ?? text);

    [Theory]
    [InlineData("")]
    [InlineData("1609 mm2")]
    [InlineData("2-16 from 4 to 1")]
    [InlineData("2-16 to 4 from 1")]
    [InlineData("2-16 from 1,5 to 4")]
    [InlineData("2-16 bent up at 1")]
    public void Bad_bars_are_refused(string text) => Should.Throw<FormatException>(() => BarRuns.Parse(text));

    [Theory]
    [InlineData("")]
    [InlineData("@ 150")]
    [InlineData("2L-8 @ 150 to 2")]
    [InlineData("2L-8 @ 150; @ 200")]
    [InlineData("2L-8 to 2; @ 200")]
    [InlineData("2L-8 @ 150 to 2; @ 200 to 1; @ 150")]
    public void Bad_stirrups_are_refused(string text) => Should.Throw<FormatException>(() => StirrupZones.Parse(text));
}

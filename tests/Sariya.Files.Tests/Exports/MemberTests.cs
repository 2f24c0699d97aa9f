using static Sariya.Files.Tests.Exports.Model;

namespace Sariya.Files.Tests.Exports;

public class MemberTests
{
    private static readonly string Reactions = Lines(
        "TABLE:  Joint Reactions", "Story,Label,Unique Name,Output Case,Case Type,Step Type,FX,FY,FZ,MX,MY,MZ", ",,,,,,kN,kN,kN,kN-m,kN-m,kN-m",
        $"Base,4,104,{Gravity},Combination,,-15,6,900,9,-30,0", "Base,4,104,DL+LL,Combination,,-10,4,600,6,-20,0",
        "TABLE:  Column Object Connectivity", "Unique Name,Story,ColumnBay,UniquePtI,UniquePtJ", "21,L1,C1,104,105");

    [Fact]
    public void A_column_has_compression_positive_and_its_bottom_at_station_zero()
    {
        var column = Load(Columns(PlainColumn())).Only<Column>();

        column.LoadCases.ShouldHaveSingleItem().ShouldBe(new ColumnLoad
        {
            Name = Gravity,
            Axial = 885e3,
            BottomAxial = 900e3,
            MomentX = -24e6,
            BottomMomentX = 30e6,
            MomentY = -4.8e6,
            BottomMomentY = 6e6,
            ShearY = 20e3,
            ShearX = 4e3,
        });
        (column.UnsupportedLength, column.Height).ShouldBe((2700, 3200));
        column.Design().Warnings.ShouldContain(warning => warning.StartsWith("No effective length is given", StringComparison.Ordinal));
    }

    [Fact]
    public void No_mixture_of_max_and_min_rows_is_worse_than_the_cases_that_stand_for_them()
    {
        var random = new Random(13);
        for (var trial = 0; trial < 25; trial++)
        {
            int[] Pair(int least, int most) => [.. new[] { random.Next(least, most), random.Next(least, most) }.OrderDescending()];
            var (axial, moments) = (Pair(-1500, 100), Enumerable.Range(0, 4).Select(i => i % 2 == 0 ? Pair(-30, 30) : Pair(-90, 90)).ToArray());
            var rows = Enumerable.Range(0, 4).Select(i => FormattableString.Invariant(
                $"L1,C1,21,{Gravity},Combination,{(i < 2 ? "Max" : "Min")},{i % 2 * 2.7},{axial[i / 2]},1,1,0,{moments[i % 2 * 2][i / 2]},{moments[i % 2 * 2 + 1][i / 2]}"));
            var designed = (Column)Load(Columns([.. rows]), $"{{ columns: {{ unsupported_length: 4.2, bracing: braced }} }}").Only<Column>()
                .Design().Member;

            var mixtures = Enumerable.Range(0, 32).Select(bits => new ColumnLoad
            {
                Axial = -1e3 * axial[bits & 1],
                BottomMomentY = 1e6 * moments[0][(bits >> 1) & 1],
                BottomMomentX = 1e6 * moments[1][(bits >> 2) & 1],
                MomentY = 1e6 * moments[2][(bits >> 3) & 1],
                MomentX = 1e6 * moments[3][bits >> 4],
            });

            (designed with { LoadCases = [.. mixtures] })
                .Check().Values["interaction_ratio"].ShouldBeLessThanOrEqualTo(designed.Check().Values["interaction_ratio"] + 1e-9);
        }
    }

    [Fact]
    public void A_station_between_the_ends_of_a_column_is_a_case_only_where_it_is_worse()
    {
        IReadOnlyList<ColumnLoad> With(int moment) =>
            Load(Columns([$"L1,C1,21,{Gravity},Combination,,1.35,-890,0,0,0,0,{moment}", .. PlainColumn()])).Only<Column>().LoadCases;

        With(moment: 3).Count.ShouldBe(1);
        (With(moment: 95)[1].Name, With(moment: 95)[1].MomentX).ShouldBe(($"{Gravity} at 1.35 m", 95e6));
    }

    /// <summary>The ends have 30 and −24 kNm, so 39.7.1 would start from 0.4 × 30 = 12 kNm at mid-height, where there are 25.</summary>
    [Fact]
    public void A_load_along_a_column_in_double_curvature_is_a_case() =>
        Load(Columns([$"L1,C1,21,{Gravity},Combination,,1.35,-890,0,0,0,0,25", .. PlainColumn()])).Only<Column>().LoadCases
            .Select(load => (load.MomentX, load.BottomMomentX)).ShouldBe([(-24e6, 30e6), (25e6, 25e6)]);

    [Fact]
    public void A_column_needs_both_ends()
    {
        Load(Columns(PlainColumn()[..1])).OnlyError().ShouldContain("needs them at both ends");
        Load(Columns(PlainColumn()).Replace(",,0,-900", ",,1.35,-900")).OnlyError().ShouldContain("needs them at both ends");
    }

    /// <summary>With local 2 downwards, the −62.5 kNm at the ends compresses the top.</summary>
    [Theory]
    [InlineData(0, -62.5e6, false)]
    [InlineData(180, 62.5e6, false)]
    [InlineData(90, -62.5e6, true)]
    [InlineData(-150, 62.5e6, true)]
    public void A_beam_that_is_turned_over_has_its_moments_reversed(int angle, double moment, bool isTilted)
    {
        var beam = Load(Beams(FixedBeam()) + Lines(
            "TABLE:  Frame Assignments - Summary", "Story,Label,UniqueName,Design Section,Axis Angle",
            FormattableString.Invariant($"L1,B1,11,Main,{angle}"))).Only<Beam>();

        beam.Forces[0].Moment.ShouldBe(moment);
        beam.SourceWarnings.Any(warning => warning.Contains("not vertical")).ShouldBe(isTilted);
    }

    [Fact]
    public void Rules_come_before_the_export_and_defaults_before_assumptions()
    {
        var job = File("job.yaml", """
            defaults: { concrete: M40, width: 999, unsupported_length: 6 }
            exports:
              files: [tables/model.csv]
              columns:
                - { bracing: unbraced, effective_length_x: 7.2, effective_length_y: 7.2, cover: 45 }
                - { match: [Post], depth: 600, cover: 50 }
            """);

        var column = Load(job, File("model.csv", Columns(PlainColumn()) + Assignments + Sections)).Only<Column>();

        (column.Width, column.Depth, column.Cover, column.Concrete.Strength).ShouldBe((300, 600, 50, 30));
        (column.UnsupportedLength, column.EffectiveLengthX, column.Height).ShouldBe((6000, 7200, null));
        column.SourceWarnings.ShouldBeEmpty();
    }

    [Fact]
    public void A_name_gives_the_size_and_grade_and_says_so()
    {
        var project = Load(Given(Columns(PlainColumn()) + Assignments.Replace("Post", "C350x900M40")));

        var column = project.Only<Column>();
        (column.Width, column.Depth, column.Concrete.Strength).ShouldBe((350, 900, 40));
        column.SourceWarnings[0].ShouldContain("read from the section's name, as width x depth");
        project.Said().ShouldContain("M40 from the section's name");
    }

    [Fact]
    public void Round_columns_and_the_grade_of_bars_are_read()
    {
        var sections = Lines(
            "TABLE:  Frame Section Property Definitions - Concrete Circle", "Name,Material,Diameter", ",,mm", "Post,4000Psi,450",
            "TABLE:  Frame Section Property Definitions - Concrete Column Reinforcing", "Name,Longitudinal Bar Material,Tie Bar Material",
                "Post,HYSD415,HYSD415");

        var column = Load(Given(Columns(PlainColumn()) + Assignments + sections)).Only<Column>();

        // 4000 psi = 27.58 N/mm², rounded down.
        (column.Diameter, column.Width, column.Concrete.Strength, column.Steel.Strength).ShouldBe((450, null, 27.5, 415));
    }

    [Theory]
    [InlineData("ISMB300")]
    [InlineData("SHS200x200x6")]
    public void A_steel_name_is_skipped_not_read_as_a_size(string name) =>
        Load(Given(Beams(FixedBeam()) + Columns(PlainColumn()) + Assignments.Replace("Post", name) + Sections)).Said()
            .ShouldContain("because its section is named as a steel one: L1/C1");

    [Fact]
    public void A_meshed_beam_with_unsorted_and_offset_stations_names_its_governing_case_and_station()
    {
        string[] rows = ["4.8,0,50,0,0,0,-60", "2.5,0,50,0,0,0,55", "0.2,0,-50,0,0,0,-60", "2.5,0,-50,0,0,0,55"];
        var forces = Beams([.. rows.Select(row => $"L1,B1,11,{Gravity},Combination,,{row}")]);

        var beam = Load(Given(forces, "{ beams: { width: 230, depth: 450 } }")).Only<Beam>();

        beam.Spans.ShouldBe([5000]);
        var result = beam.Design();
        result.Status.ShouldBe(Status.Pass);
        result.Checks.ShouldContain(check => check.Name == $"Flexure (sagging, {Gravity} at 2.50 m)" && Math.Abs(check.Demand - 55) < 0.01);
    }

    [Fact]
    public void A_beam_in_heavy_compression_fails()
    {
        var result = Load(Beams(FixedBeam()).Replace(",2.5,0,", ",2.5,-600,")).Only<Beam>().Design();

        result.Checks.ShouldContain(check => check.Name.StartsWith("Axial compression in a beam", StringComparison.Ordinal) && !check.Passed);
    }

    /// <summary>Plain concrete cracks at 0.7 √25 × 500 × 230² / 6 = 15.43 kNm, and carries 0.28 × 230 × 500 = 32.2 kN.</summary>
    [Theory]
    [InlineData("3,0,1.5", Status.Pass, null)]
    [InlineData("0,0,-1.6", Status.Pass, "minor-axis moment M2 reaches 1.6 kNm")]
    [InlineData("3.3,0,0", Status.Pass, "minor-axis shear V3 reaches 3.3 kN")]
    [InlineData("0,0,15.5", Status.Invalid, "more than the 15.43 kNm")]
    [InlineData("-33,0,0", Status.Invalid, "more than the 32.2 kN")]
    public void Sideways_forces_in_a_beam_are_remarked_or_refused(string forces, Status status, string? remark)
    {
        var result = Load(Beams(FixedBeam()).Replace("0,0,0,31.25", $"{forces},31.25")).Designed()[0].Result;

        result.Status.ShouldBe(status);
        var said = string.Concat(result.Warnings.Concat(result.Errors.Select(error => error.Message)));
        said.Contains(remark ?? "minor-axis").ShouldBe(remark is not null, said);
    }

    [Fact]
    public void A_short_frame_is_a_deep_beam() => Load(Beams(FixedBeam()), "{ beams: { depth: 2100 } }").OnlyError().ShouldContain("deep beam");

    [Fact]
    public void A_footing_takes_service_reactions_for_the_soil_and_its_column_from_the_connectivity()
    {
        var footing = Load(Reactions, "{ footings: { bearing_capacity: 200 } }").Only<Footing>();

        (footing.Id, footing.ColumnDepth, footing.ColumnWidth, footing.ColumnConcrete!.Strength).ShouldBe(("Base/F4", 450, 300, 30));
        footing.LoadCases.ShouldBe(
        [
            new() { Name = Gravity, Axial = 900e3, MomentX = 30e6, MomentY = 9e6, ShearX = 15e3, ShearY = 6e3, Checks = FootingChecks.Structure },
            new() { Name = "DL+LL", ServiceLoad = 600e3, ServiceMomentX = 20e6, ServiceMomentY = 6e6, ServiceShearX = 10e3,
                ServiceShearY = 4e3, Checks = FootingChecks.Soil },
        ]);
        footing.Design().Status.ShouldBe(Status.Pass);
    }

    /// <summary>The only factored reaction has 900 kN and 30 kNm. The wind needs 1.5 × 120 = 180 kNm, or 1.5 × 40 = 60 kN of uplift.</summary>
    [Theory]
    [InlineData("500,0,120")]
    [InlineData("-40,0,0")]
    public void A_service_reaction_without_its_factored_twin_reaches_the_concrete(string forces)
    {
        var windy = Reactions.Replace("TABLE:  Column", $"Base,4,104,DL+WX,Combination,,0,0,{forces},0\nTABLE:  Column");

        var footing = Load(windy, "{ footings: { bearing_capacity: 200 } }").Only<Footing>();

        footing.LoadCases.Select(load => load.Checks).ShouldBe([FootingChecks.Structure, FootingChecks.Soil, FootingChecks.All]);
        footing.SourceWarnings.ShouldContain(warning => warning.Contains("do not cover DL+WX"));
    }

    /// <summary>Left to DL+WX, the concrete would be designed for 400 kN in place of 1.5 × 600 = 900.</summary>
    [Fact]
    public void An_unfactored_reaction_does_not_stand_in_for_the_factored_ones()
    {
        var project = Load(Reactions.Replace(Gravity, "DL+WX").Replace(",900,", ",400,"),
            "{ service_combinations: [DL+LL], footings: { bearing_capacity: 200 } }");

        project.Only<Footing>().LoadCases[1].Checks.ShouldBe(FootingChecks.All);
        project.Alerts.ShouldContain(FrameMember.LooksUnfactored);
    }

    [Fact]
    public void A_combination_that_the_columns_have_and_the_reactions_lack_raises_an_alert() =>
        Load(Reactions + Columns([.. PlainColumn(), .. PlainColumn("DL+LL"), .. PlainColumn("1.5(DL+WX)")]),
            "{ footings: { bearing_capacity: 200 } }").Alerts.ShouldHaveSingleItem().ShouldContain("no reactions for 1.5(DL+WX)");

    [Fact]
    public void Only_the_dead_reaction_holds_a_footing_down()
    {
        var cases = Reactions.Replace($"{Gravity},Combination", "Dead,LinStatic").Replace("DL+LL,Combination", "Live,LinStatic");

        var footing = Load(cases, "{ dead: Dead, live: Live, footings: { bearing_capacity: 200 } }").Only<Footing>();

        footing.LoadCases.Select(load => (load.Axial, load.ServiceLoad, load.PermanentLoad))
            .ShouldBe([(2250e3, null, null), (null, 1500e3, 900e3)]);
    }

    [Fact]
    public void A_turned_column_turns_the_reactions()
    {
        var angles = Lines("TABLE:  Frame Assignments - Summary", "Story,Label,UniqueName,Design Section,Axis Angle", "L1,C1,21,Post,90");

        var load = Load(Reactions + angles, "{ footings: { bearing_capacity: 200 } }").Only<Footing>().LoadCases[0];

        (load.Axial, load.MomentX, load.MomentY, load.ShearX, load.ShearY).ShouldBe((900e3, 9e6, 30e6, 6e3, 15e3));
    }

    [Fact]
    public void A_joint_without_a_bearing_capacity_or_service_reactions_is_listed()
    {
        Load(Reactions + Columns(PlainColumn())).Said().ShouldContain("no bearing_capacity is given for its footing: Base/F4");
        Load(Reactions.Replace(",DL+LL", ",1.5DL") + Columns(PlainColumn()), "{ footings: { bearing_capacity: 200 } }").Said()
            .ShouldContain("needs reactions under service combinations: Base/F4");
    }
}

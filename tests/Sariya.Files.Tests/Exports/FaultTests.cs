using static Sariya.Files.Tests.Exports.Model;

namespace Sariya.Files.Tests.Exports;

public class FaultTests
{
    private const string Wind = "1.5(DL+WX)";

    [Theory]
    [InlineData("m,kN,kN,kN", "m,kN,stone,kN", "line 3, cell I3: \"stone\" is not a unit that Sariya knows for V2")]
    [InlineData("m,kN,kN,kN", "m,kN,kN-m,kN", "\"kN-m\" is the wrong kind of unit for V2")]
    [InlineData(",T,M2", ",Twist,M2", "has no column T")]
    [InlineData(",0,0,0,0,31.25", "", "line 5: This row has 8 cells under 13 headings")]
    [InlineData("Combination", "LinStatic", "no load combinations, and Sariya never designs for modes or bare load cases")]
    [InlineData("0.5,230", "0.5,wide", "Width is \"wide\"")]
    public void A_table_that_cannot_be_trusted_stops_the_whole_export(string sound, string faulty, string message) =>
        Refused(Given((Beams(FixedBeam()) + Assignments + Sections).Replace(sound, faulty))).ShouldContain(message);

    [Fact]
    public void Forces_alone_or_sections_alone_are_refused_for_what_they_lack()
    {
        Refused(Given(Beams(FixedBeam()))).ShouldContain("the forces of 1 frame (L1/B1) but no sections");
        Refused(Given(Assignments + Sections)).ShouldContain("no frame forces");
    }

    [Fact]
    public void Footings_that_are_asked_for_without_reactions_raise_an_alert() =>
        Load(Given(Beams(FixedBeam()) + Assignments + Sections, "{ footings: [{ bearing_capacity: 200 }] }"))
            .Alerts.ShouldContain(alert => alert.Contains("no Joint Reactions"));

    [Fact]
    public void Wherever_a_file_is_cut_among_its_forces_it_is_not_passed_in_silence()
    {
        var head = Assignments + "L1,B2,12,Beam,5,Main,Main\n" + Sections + Beams([.. FixedBeam(), .. FixedBeam(Wind)]);
        var whole = head + Lines([.. FixedBeam(name: "L1,B2,12"), .. FixedBeam(Wind, "L1,B2,12")]);
        for (var length = head.Length; length < whole.Length; length++)
        {
            List<Problem> problems = [];
            var project = ProjectLoader.Load(Given(whole[..length]), GivenGrades, problems, TestContext.Current.CancellationToken);

            var isNamed = problems.Any(problem => problem.Message.Contains("cut short")) || project.Said().Contains("cut short")
                || project.Skipped.Any(skipped => skipped.Id == "L1/B2") || project.Members[1].Problems.Count > 0;
            isNamed.ShouldBeTrue(whole[head.Length..length]);
        }
    }

    [Fact]
    public void A_member_that_lacks_rows_is_invalid_and_the_rest_are_designed()
    {
        var project = Load(Beams([.. FixedBeam(), .. FixedBeam(Wind)[..2]]) + Columns([.. PlainColumn(), .. PlainColumn(Wind)]));

        project.OnlyError().ShouldContain($"Its forces for {Wind} stop short");
        project.Members[1].Run(Mode.Design).Result.Status.ShouldBe(Status.Pass);
    }

    [Fact]
    public void Max_rows_need_their_min_rows() =>
        Load(Beams(FixedBeam()).Replace("Combination,", "Combination,Max")).OnlyError()
            .ShouldContain("Max and Min rows for 1.5(DL+LL) do not pair up");

    [Fact]
    public void Beams_that_lack_a_combination_of_the_columns_raise_an_alert() =>
        Load(Beams(FixedBeam()) + Columns([.. PlainColumn(), .. PlainColumn(Wind)])).Alerts.ShouldHaveSingleItem()
            .ShouldStartWith($"The beams have no forces for {Wind}");

    [Fact]
    public void A_cell_that_is_no_number_makes_its_member_invalid() =>
        Load(Beams(FixedBeam()).Replace("31.25", "#REF!")).OnlyError().ShouldStartWith("model.csv, line 5, cell M5: M3 is \"#REF!\"");

    [Fact]
    public void Forces_without_a_section_are_invalid_by_name_and_a_section_without_forces_is_listed()
    {
        var project = Load(Beams([.. FixedBeam(), .. FixedBeam(name: "L2,B1,99")]));

        project.Members.Select(each => each.Member.Id).ShouldBe(["L1/B1", "L2/B1"]);
        project.OnlyError(1).ShouldContain("line 7: width: It has forces but no section");
        project.Skipped.ShouldBe([new Skipped("L1/C1", "the export has no forces for it")]);
    }

    [Fact]
    public void Two_sections_for_one_frame_make_it_invalid() =>
        Load(Assignments.Replace("Main", "Post") + Beams(FixedBeam())).OnlyError()
            .ShouldContain("Its section is Main here, but Post in an earlier row");

    [Fact]
    public void An_invalid_member_stays_invalid_when_it_is_written_and_read_again()
    {
        var outcomes = Load(Beams([.. FixedBeam(), .. FixedBeam(Wind)[..2]])).Designed();

        var again = Read("designed.yaml", Bytes(stream => DesignedProject.Write(stream, new TitleBlock(), outcomes)));

        again.Designed().ShouldHaveSingleItem().Result.Status.ShouldBe(Status.Invalid);
    }

    [Theory]
    [InlineData("{ combinatons: [A] }", "Did you mean combinations?")]
    [InlineData("{ combinations: [Dead] }", "No combination is called \"Dead\"")]
    [InlineData("{ beams: { match: B7, cover: 30 } }", "No beam with forces has the id, label, unique name or section \"B7\"")]
    [InlineData("{ beams: { id: B1 } }", "use match")]
    [InlineData("{ skip: B7 }", "No frame or joint")]
    [InlineData("{ live: [Live] }", "need the dead load")]
    [InlineData("{ force_unit: m }", "not a unit of force")]
    [InlineData("{ files: [/etc/hostname] }", "which was not given with it")]
    public void A_mistake_in_the_project_is_refused(string exports, string message) =>
        Refused(Given(Beams(FixedBeam()) + Assignments + Sections, exports)).ShouldContain(message);

    [Fact]
    public void Reading_can_be_cancelled() =>
        Should.Throw<OperationCanceledException>(() => ProjectLoader.Load(Given(Beams(FixedBeam())), GivenGrades, [],
            new CancellationToken(canceled: true)));
}

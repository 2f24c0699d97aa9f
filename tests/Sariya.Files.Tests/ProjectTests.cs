using System.Text;

namespace Sariya.Files.Tests;

public class ProjectTests
{
    private const string Good = "  - { id: B1, type: beam-section, width: 300, depth: 600, moment: 150 }";

    [Fact]
    public void A_member_overrides_the_defaults_which_override_the_command_line()
    {
        var project = Yaml("project: Office", "revision: 02", "defaults: { concrete: M30, cover: 30, depth: 450 }", "members:", Good);

        project.Title.ShouldBe(new TitleBlock { Project = "Office", Revision = "02" });
        project.Section().ShouldBe(new BeamSection { Id = "B1", Concrete = M30, Steel = Fe500, Cover = 30, Width = 300, Depth = 600, Moment = 150e6 });
    }

    [Fact]
    public void Json_reads_as_yaml_does_and_knows_its_lines()
    {
        var project = Read("job.json", """
            { "format": 1, "members": [
              { "id": "B1", "type": "beam-section", "width": 3e2, "depth": "60 cm", "moment": 150, "shear": null }, // a remark
              { "id": "B2", "type": "beam-section", "depth": 600,
                "width": 0.3 },
            ] }
            """);

        project.Section().ShouldBe(Yaml("members:", Good).Section());
        project.OnlyError(1).ShouldStartWith("job.json, line 4: width: 0.3 mm is outside");
    }

    [Fact]
    public void Anchors_and_merges_are_followed()
    {
        var project = Yaml("members:", Good.Replace("{", "&first {"), "  - { <<: *first, id: 007, depth: 450 }");

        project.Section(1).ShouldBe(project.Section() with { Id = "007", Depth = 450 });
    }

    [Theory]
    [InlineData("torsoin: 5", "torsoin: This is not a key of type beam-section. Did you mean torsion?")]
    [InlineData("Tu: 5", "Tu: This is not a key of type beam-section. Did you mean torsion?")]
    [InlineData("moment: 5", "moment: This key is given twice.")]
    [InlineData("span: 5500", "span: 5500 m is outside the range")]
    [InlineData("effective_depth: 700", "effective_depth: This must be less than the overall depth.")]
    [InlineData("exposure: wet", "exposure: \"wet\" is not a choice here. Use one of mild,")]
    [InlineData("bottom_bars: 20-Apr", "bottom_bars: \"20-Apr\" is a date")]
    public void One_invalid_member_is_located_and_does_not_stop_the_others(string mistake, string error)
    {
        var project = Yaml("members:", Good.Replace("B1", "B0").Replace(" }", ","), $"      {mistake} }}", Good);

        project.OnlyError().ShouldStartWith($"job.yaml, line 3: {error}");
        project.Run(Mode.Design, cancellation: TestContext.Current.CancellationToken).Select(outcome => outcome.StatusName)
            .ShouldBe(["invalid", "pass"]);
    }

    [Fact]
    public void A_number_that_is_required_is_not_taken_as_zero() =>
        Yaml("members:", Good.Replace("width: 300, ", "")).OnlyError().ShouldStartWith("job.yaml, line 2: width: This is required.");

    [Fact]
    public void All_the_errors_of_a_member_are_reported_at_once() =>
        Yaml("members:", "  - { type: beam-section, width: 0.3, depth: deep, momnet: 5 }").Members[0].Problems
            .Select(problem => problem.Key).ShouldBe(["depth", "momnet", "width"]);

    [Theory]
    [InlineData("defaults: { exposre: severe }", "Did you mean exposure?")]
    [InlineData("defualts: { exposure: severe }", "Did you mean defaults?")]
    [InlineData("defaults: { cover: 30, cover: 40 }", "twice")]
    public void A_slip_above_the_members_makes_them_invalid(string line, string reason)
    {
        var error = Yaml(line, "members:", Good).OnlyError();

        error.ShouldStartWith("job.yaml, line 1: ");
        error.ShouldContain(reason);
    }

    [Fact]
    public void A_default_for_another_kind_is_passed_over()
    {
        var own = MemberKind.Find("beam-section")!.Inputs;
        var foreign = MemberKind.All.SelectMany(kind => kind.Inputs.All).Where(input => own.Find(input.Key) is null)
            .DistinctBy(input => input.Key);

        Yaml($"defaults: {{ {string.Join(", ", foreign.Select(input => $"{input.Key}: 1"))} }}", "members:", Good).Section()
            .ShouldBe(Yaml("members:", Good).Section());
    }

    [Fact]
    public void An_unknown_type_keeps_its_name_in_the_result()
    {
        var outcome = Yaml("members:", Good.Replace("beam-section", "beam-sectoin")).Members[0].Run(Mode.Design);

        (outcome.Result.Member.Id, outcome.Type, outcome.StatusName).ShouldBe(("B1", "beam-sectoin", "invalid"));
        outcome.Problems.ShouldHaveSingleItem().Message.ShouldEndWith("Did you mean beam-section?");
    }

    [Fact]
    public void An_id_may_not_be_repeated_even_in_another_file() =>
        Project.Join(Yaml("members:", Good), Csv("id,b,D,Mu", "B1,230,450,50")).OnlyError(1)
            .ShouldStartWith("beams.csv, line 2, cell A2: id: \"B1\" is a duplicate of the id at job.yaml, line 2.");

    [Theory]
    [InlineData("a.yaml", "format: 2\nmembers: []", "line 1: This file is in format 2")]
    [InlineData("a.yaml", "format: one\nmembers: []", "line 1: format must be 1")]
    [InlineData("a.yaml", "members:\n  - { id: B1, spans: [4, 5\n  - { id: B2 }", "not valid YAML")]
    [InlineData("a.yaml", "members:\n\t- id: B1", "line 2: This is not valid YAML")]
    [InlineData("a.yaml", "members: []\n---\nmembers: []", "line 3: A second YAML document")]
    [InlineData("a.yaml", "members: []\nmembers: []", "line 2: members is given twice")]
    [InlineData("a.yaml", "member: []", "Did you mean members?")]
    [InlineData("a.yaml", "members: &all [*all]", "refers to nothing")]
    [InlineData("a.yaml", "hello", "not a project")]
    [InlineData("a.yaml", " \n", "empty")]
    [InlineData("a.json", "{ \"members\": [\n{ \"id\": 1 \"type\": 2 } ] }", "line 2: This is not valid JSON")]
    [InlineData("a.json", "{ \"members\": [] } {}", "not valid JSON")]
    [InlineData("a.csv", "id,b,D\n\"B1,230,450", "line 2: A cell opens with a quote")]
    [InlineData("a.csv", "apples,pears\n1,2", "No members were found")]
    [InlineData("a.csv", "%PDF\0\0\0\u0001x", "not a text file")]
    [InlineData("a.xlsx", "PK\u0003\u0004 and no more", "not a workbook that can be read")]
    public void A_file_that_cannot_be_read_is_refused_with_the_reason(string name, string text, string reason) =>
        Refusal(name, text).ShouldContain(reason);

    [Fact]
    public void What_is_past_a_limit_is_refused()
    {
        var aliases = Enumerable.Range(1, 9)
            .Select(level => $"k{level}: &k{level} [{string.Join(',', Enumerable.Repeat($"*k{level - 1}", 9))}]");

        Refusal("a.yaml", $"k0: &k0 x\n{string.Join('\n', aliases)}").ShouldContain("too many values");
        Refusal("a.yaml", $"members: {new string('[', 100)}{new string(']', 100)}").ShouldContain("nested more than 16");
        Refusal("a.json", new string('[', 100_000)).ShouldContain("nested more than 16");
        Refusal("a.json", $"[{string.Concat(Enumerable.Repeat("0,", Limits.Members + 1))}]").ShouldContain("more than 250000 members");
        Refusal("a.csv", new string(',', 2000) + "x").ShouldContain("more than 1000 columns");
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("iso-8859-1", false)]
    public void Text_is_read_in_any_usual_encoding(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        var project = Read("a.csv", [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("id,b,D,Mu\r\nFaçade,230,450,50\r\n")]);

        project.Section().Id.ShouldBe("Façade");
    }

    [Fact]
    public void A_fault_in_one_calculation_makes_only_that_member_invalid()
    {
        var broken = ((Column)((IHasExample)MemberKind.Find("column")!.Inputs.Create()).Example) with { StiffnessRatiosX = null! };

        var outcome = new ProjectMember(broken, []).Run(Mode.Design);

        outcome.StatusName.ShouldBe("invalid");
        outcome.Result.Errors.ShouldHaveSingleItem().Message.ShouldStartWith("Sariya could not calculate this member");
    }
}

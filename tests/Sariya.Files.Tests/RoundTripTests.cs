using System.Text;

namespace Sariya.Files.Tests;

/// <summary>What is written reads back, for every kind of member.</summary>
public class RoundTripTests
{
    private const int Count = 40;

    public static TheoryData<string> Kinds => [.. MemberKind.All.Select(kind => kind.Type)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Check_on_the_designed_project_agrees_with_design(string type)
    {
        var designs = Samples.Seeded(type, Count).Select(member => new Outcome(member.Design(), [])).ToList();

        var checks = ReadBack(designs).Members.Select(member => member.Run(Mode.Check).Result).ToList();

        checks.Count.ShouldBe(Count);
        foreach (var (design, check) in designs.Select(design => design.Result).Zip(checks))
        {
            check.Member.Stated().ShouldBe(design.Member.Stated());
            check.Status.ShouldBe(design.Status, design.Member.Id);
            check.Governing!.Utilisation.ShouldBe(design.Governing!.Utilisation, 1e-6, design.Member.Id);
        }
    }

    [Fact]
    public void One_table_holds_members_of_every_kind()
    {
        var members = MemberKind.All.SelectMany(kind => Samples.Seeded(kind.Type, Count / 2)).Select(member => member.Design().Member).ToList();
        var keys = members.SelectMany(member => member.Kind.Inputs.StatedIn(member)).Select(input => input.Key).Distinct().ToList();
        string Cell(Member member, string key) =>
            member.Kind.Inputs.Find(key) is { } input && input.IsStated(member) ? $"\"{input.Write(input.Get(member))}\"" : "";

        var project = Csv(
            [$"type,{string.Join(',', keys)}",
                .. members.Select(member => $"{member.Kind.Type},{string.Join(',', keys.Select(key => Cell(member, key)))}")]);

        project.Notes.ShouldBeEmpty();
        project.Members.SelectMany(member => member.Problems).ShouldBeEmpty();
        project.Members.Select(member => member.Member.Stated()).ShouldBe(members.Select(member => member.Stated()));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_starter_and_the_template_hold_the_example(string type)
    {
        var kind = MemberKind.Find(type)!;

        foreach (var project in new[] { Yaml(Starter.Write(kind)), Read("a.xlsx", Bytes(stream => Template.Write(stream, kind))) })
        {
            project.Members.ShouldHaveSingleItem().Problems.ShouldBeEmpty();
            project.Members[0].Member.Stated().ShouldBe(kind.Example.Stated());
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_key_of_the_starter_can_be_switched_on(string type)
    {
        var kind = MemberKind.Find(type)!;
        var starter = kind.Inputs.All.Aggregate(Starter.Write(kind),
            (text, input) => text.Replace($"    # {input.Key}: ", $"    {input.Key}: "));

        ProjectReader.ReadText("a.yaml", starter).Members[0].Entries.Count.ShouldBe(kind.Inputs.All.Count + 1);
        Yaml(starter).Members[0].Problems.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("007")]
    [InlineData("null")]
    [InlineData("B1: #2, {x} [y] 'z' \"w\" \\")]
    [InlineData("- *a &b !c")]
    [InlineData("two\nlines\u001b[31m\u0085\u00a0\u2028.")]
    [InlineData("बीम १ 🏗")]
    public void Any_text_survives(string text)
    {
        var member = MemberKind.All[0].Example with { Id = text, SourceWarnings = [text] };
        var title = new TitleBlock { Project = text, Date = "2026-01-02" };

        var project = Read("a.yaml", Bytes(stream => DesignedProject.Write(stream, title, [new Outcome(member.Design(), [])])));

        (project.Members.ShouldHaveSingleItem().Member.Id, project.Title).ShouldBe((text, title));
    }

    [Theory]
    [InlineData("a.yaml", "defaults: { exposre: severe }\nmembers: [{ type: beam-section, width: 230, depth: 450, moment: 51 }]")]
    [InlineData("a.yaml", "members: [{ type: bream, width: 230, depth: 450, moment: 51 }]")]
    [InlineData("a.csv", "id,b,D,Mu,Pu\nB1,230,450,51,300")]
    [InlineData("a.csv", "id,width,depth,moment,torsoin\nB1,230,450,51,")]
    [InlineData("a.csv", "id;b;D;Mu;Vu;Tu\nB1;230;450;51;1.234;0,5")]
    public void An_invalid_member_is_kept_and_stays_invalid(string name, string text)
    {
        var designed = ReadBack([Read(name, text).Members[0].Run(Mode.Design)]);
        var saved = Yaml(YamlWriter.Write(ProjectReader.ReadText(name, text)));

        foreach (var member in designed.Members.Concat(saved.Members))
        {
            member.Problems.ShouldNotBeEmpty();
            member.Source!().TextOf("moment").ShouldBe("51");
        }
    }

    [Fact]
    public void A_project_can_be_edited_and_saved_whole()
    {
        const string Saved = """
            format: 1
            project: Office
            colour: blue
            defaults: { concrete: M25, bar_diameters: [12, 16] }
            members:
              - id: B1
                width: 9 in
                momnet: "1,234"
              - {}

            """;
        var project = ProjectReader.Read("a.yaml", Encoding.UTF8.GetBytes(Saved));

        var edited = project with { Members = [project.Members[0].With("width", new RawText("300")).With("id", null), project.Members[1]] };

        YamlWriter.Write(project).ShouldBe(Saved);
        YamlWriter.Write(edited).ShouldBe(Saved.Replace("id: B1\n    width: 9 in", "width: 300"));
    }

    private static Project ReadBack(IReadOnlyList<Outcome> outcomes) =>
        Read(DesignedProject.FileName, Bytes(stream => DesignedProject.Write(stream, new TitleBlock(), outcomes)));
}

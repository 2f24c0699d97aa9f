namespace Sariya.Files.Tests;

/// <summary>A project saved by a release opens, whole, in every later one.</summary>
public class CompatibilityTests
{
    private static readonly RawProject Saved =
        ProjectReader.Read("format-1.yaml", File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", "format-1.yaml")));

    private static readonly Project Opened = Project.Join(Project.Bind(Saved));

    [Fact]
    public void Format_1_opens_with_every_member_and_no_complaint()
    {
        Opened.Notes.ShouldBeEmpty();
        Opened.Title.ShouldBe(new TitleBlock { Project = "Every kind of member", DesignedBy = "AB", CheckedBy = "CD", Date = "2026-12-20", Revision = "R0" });
        Opened.Members.Select(member => member.Member.Kind.Type).Distinct()
            .ShouldBe(["beam-section", "beam", "slab", "stair", "column", "footing"]);
        Opened.Members.SelectMany(member => member.Run(Mode.Design).Problems).ShouldBeEmpty();
    }

    [Fact]
    public void Format_1_keeps_every_value()
    {
        Opened.Members.Count.ShouldBe(Saved.Members.Count);
        foreach (var (saved, opened) in Saved.Members.Zip(Opened.Members))
        {
            Leaves(MemberBinder.ToRaw(opened.Member)).ShouldBe(Leaves(saved), ignoreOrder: true);
        }
    }

    private static IEnumerable<string> Leaves(Raw node, string path = "") => node switch
    {
        RawMap map => map.Entries.SelectMany(entry => Leaves(entry.Value, $"{path}/{entry.Key}")),
        RawList list => list.Items.SelectMany((item, index) => Leaves(item, $"{path}/{index}")),
        _ => [$"{path} = {((RawText)node).Text}"],
    };
}

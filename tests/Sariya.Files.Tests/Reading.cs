using System.Text;

namespace Sariya.Files.Tests;

/// <summary>Short ways from text to members.</summary>
internal static class Reading
{
    public static RawMap GivenGrades { get; } = RawMap.Empty.With("concrete", new RawText("M20")).With("steel", new RawText("Fe500"));

    public static Project Read(string name, byte[] content) => Bind(ProjectReader.Read(name, content));

    public static Project Read(string name, string text) => Read(name, Encoding.UTF8.GetBytes(text));

    public static Project Bind(RawProject raw) => Project.Join(Project.Bind(raw.WithFallbacks(GivenGrades)));

    public static Project Csv(params string[] lines) => Read("beams.csv", string.Join('\n', lines));

    public static Project Yaml(params string[] lines) => Read("job.yaml", string.Join('\n', lines));

    public static BeamSection Section(this Project project, int index = 0)
    {
        project.Members[index].Problems.ShouldBeEmpty();
        return (BeamSection)project.Members[index].Member;
    }

    public static string OnlyError(this Project project, int index = 0) =>
        project.Members[index].Run(Mode.Design).Problems.ShouldHaveSingleItem().ToString();

    public static string Refusal(string name, string text) => Should.Throw<UnreadableException>(() => Read(name, text)).Problem.ToString();

    public static byte[] Bytes(Action<Stream> write)
    {
        var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }

    /// <summary>All that the member states, since records compare lists by reference.</summary>
    public static string Stated(this Member member) => YamlWriter.Inline(MemberBinder.ToRaw(member));
}

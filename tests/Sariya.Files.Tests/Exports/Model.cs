using System.Text;

namespace Sariya.Files.Tests.Exports;

/// <summary>A small invented model in the layouts of ETABS, and short ways to load it.</summary>
internal static class Model
{
    public const string Gravity = "1.5(DL+LL)";

    public static string Assignments { get; } = Lines(
        "TABLE:  Frame Assignments - Summary",
        "Story,Label,UniqueName,Design Type,Length,Analysis Section,Design Section",
        ",,,,m,,",
        "L1,B1,11,Beam,5,Main,Main",
        "L1,C1,21,Column,3.2,Post,N/A");

    public static string Sections { get; } = Lines(
        "TABLE:  Frame Section Property Definitions - Concrete Rectangular",
        "Name,Material,From File?,Depth,Width",
        ",,,m,mm",
        "Main,M25,No,0.5,230",
        "Post,M30,No,0.45,300");

    /// <summary>30 kN/m on 5 m with fixed ends: M = −wl²/12 = −62.5 and wl²/24 = 31.25, and V2 = −dM/dx = ∓75.</summary>
    public static string[] FixedBeam(string combination = Gravity, string name = "L1,B1,11") =>
    [
        $"{name},{combination},Combination,,0,0,-75,0,0,0,-62.5",
        $"{name},{combination},Combination,,2.5,0,0,0,0,0,31.25",
        $"{name},{combination},Combination,,5,0,75,0,0,0,-62.5",
    ];

    public static string[] PlainColumn(string combination = Gravity) =>
    [
        $"L1,C1,21,{combination},Combination,,0,-900,20,4,0,6,30",
        $"L1,C1,21,{combination},Combination,,2.7,-885,20,4,0,-4.8,-24",
    ];

    public static string Lines(params string[] lines) => string.Join('\n', lines) + '\n';

    public static string Beams(params string[] rows) => Forces("Beam", rows);

    public static string Columns(params string[] rows) => Forces("Column", rows);

    public static InputSource File(string name, string text) => InputSource.InMemory(name, Encoding.UTF8.GetBytes(text));

    /// <summary>These forces with the usual assignments and sections.</summary>
    public static Project Load(string forces, string? exports = null) => Load(Given(forces + Assignments + Sections, exports));

    public static Project Load(params InputSource[] files)
    {
        List<Problem> problems = [];
        var project = ProjectLoader.Load(files, GivenGrades, problems);
        problems.ShouldBeEmpty();
        return project;
    }

    public static InputSource[] Given(string tables, string? exports = null) =>
        exports is null ? [File("model.csv", tables)] : [File("model.csv", tables), File("job.yaml", $"exports: {exports}")];

    public static string Refused(params InputSource[] files)
    {
        List<Problem> problems = [];
        ProjectLoader.Load(files, GivenGrades, problems).Members.ShouldBeEmpty();
        return problems.ShouldHaveSingleItem().ToString();
    }

    public static T Only<T>(this Project project)
        where T : Member
    {
        var member = project.Members.Where(each => each.Member is T).ShouldHaveSingleItem();
        member.Problems.ShouldBeEmpty();
        return (T)member.Member;
    }

    public static Outcome[] Designed(this Project project) => project.Run(Mode.Design, cancellation: TestContext.Current.CancellationToken);

    public static string Said(this Project project) => string.Join('\n', project.Alerts.Concat(project.Notes));

    private static string Forces(string frame, string[] rows) => Lines(
    [
        $"TABLE:  Element Forces - {frame}s",
        $"Story,{frame},Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3",
        ",,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m",
        .. rows,
    ]);
}

using System.Text.Json.Nodes;

namespace Sariya.Cli.Tests;

public sealed class CalculateCommandTests : IDisposable
{
    private const string Passes = "B1,300,600,150,100,M25,Fe500";
    private const string Fails = "B2,230,300,40,400,M25,Fe500";
    private const string Invalid = "B3,0.3,600,150,100,M25,Fe500";

    private readonly Session session = new();

    private string Out => session.PathOf("out");

    public void Dispose() => session.Dispose();

    [Theory]
    [InlineData(0, Passes)]
    [InlineData(1, Passes, Fails)]
    [InlineData(2, Invalid, Passes, Fails)]
    public void The_exit_status_tells_the_worst_outcome(int expected, params string[] rows) =>
        session.Sariya("design", Schedule(rows)).ExitCode.ShouldBe(expected);

    [Fact]
    public void The_table_is_followed_by_errors_and_remedies()
    {
        var run = session.Sariya("design", Schedule(Passes, Fails, Invalid));

        run.Out.ShouldMatch(@"^Member +Size +Bars +Stirrups +Governing check +Utilisation +Status\n");
        run.Out.ShouldMatch(@"\nB1 +300 x 600 .* 0\.\d\d +pass\nB2 .* fail\nB3 .* invalid\n");
        run.Out.ShouldMatch(@"B2 fails\..*\n  Remedy: .* passes\.");
        run.Out.ShouldContain("3 members: 1 pass, 1 fail, 1 invalid.");
        run.Errors.ShouldContain("beams.csv, line 4, cell B4: width: 0.3 mm is outside");
        Directory.GetFileSystemEntries(session.PathOf("")).Length.ShouldBe(1);
    }

    [Fact]
    public void Check_adds_no_reinforcement() => session.Sariya("check", Schedule(Passes)).ExitCode.ShouldNotBe(0);

    [Fact]
    public void With_json_standard_output_is_only_json_in_the_order_of_the_input()
    {
        var ids = Enumerable.Range(1, 200).Select(number => $"B{number}").ToList();

        var run = session.Sariya("design", Schedule([.. ids.Select(id => id + Passes[2..])]), "--json", "--out", Out, "--formats", "json");

        IdsIn(run).ShouldBe(ids);
        File.ReadAllText(Directory.GetFileSystemEntries(Out).ShouldHaveSingleItem()).ShouldBe(run.Out);
    }

    [Fact]
    public void The_grades_on_the_command_line_fill_in_only_what_is_left_out()
    {
        var file = Schedule("B1,300,600,150,100,M30,", "B2,300,600,150,100,,");

        session.Sariya("design", file).Errors.ShouldContain("--concrete M25 --steel Fe500");
        session.Sariya("design", file, "--concrete", "M20", "--steel", "Fe415", "--out", Out, "--formats", "yaml").ExitCode.ShouldBe(0);
        File.ReadAllText(Path.Combine(Out, "designed.yaml"))
            .ShouldMatch("(?s)concrete: M30\n    steel: Fe415.*concrete: M20\n    steel: Fe415");
    }

    [Fact]
    public void The_designed_project_can_be_checked_in_place()
    {
        var designed = Path.Combine(Out, "designed.yaml");
        session.Sariya("design", Schedule(Passes), "--out", Out).ExitCode.ShouldBe(0);
        File.AppendAllText(designed, "# my own remark\n");

        session.Sariya("check", designed, "--out", Out, "--formats", "html,json,yaml").ExitCode.ShouldBe(0);
        session.Sariya("design", designed, "--out", Out, "--formats", "yaml").Errors.ShouldContain("is an input of this run");

        File.ReadAllText(designed).ShouldEndWith("# my own remark\n");
        File.ReadAllText(Path.Combine(Out, "report.html")).ShouldContain("B1");
    }

    [Theory]
    [InlineData("schedule.xlsx")]
    [InlineData("schedule.csv")]
    public void The_member_schedule_of_every_kind_reads_back_exactly(string name)
    {
        var members = MemberKind.All.SelectMany(kind => Samples.Seeded(kind.Type, 8)).Append(MemberKind.All[0].Example with { Id = "=B1" });
        var project = Files.YamlWriter.Write(new Files.RawProject { Members = [.. members.Select(Files.MemberBinder.ToRaw)] });
        var again = session.PathOf("again");

        var design = session.Sariya("design", session.Save("job.yaml", project), "--out", Out, "--formats", $"yaml,{name.Split('.')[1]}");
        var check = session.Sariya("check", Path.Combine(Out, name), "--out", again, "--formats", "yaml");

        check.ExitCode.ShouldBe(design.ExitCode, check.Errors);
        File.ReadAllText(Path.Combine(again, "designed.yaml")).ShouldBe(File.ReadAllText(Path.Combine(Out, "designed.yaml")));
    }

    [Fact]
    public void Only_picks_members_by_id()
    {
        var file = Schedule(Passes, Fails, Invalid, "C1" + Passes[2..]);

        IdsIn(session.Sariya("design", file, "--json", "--only", "C*,B1")).ShouldBe(["B1", "C1"]);
        session.Sariya("design", file, "--only", "B1,B9").ShouldSatisfyAllConditions(
            run => run.ExitCode.ShouldBe(2),
            run => run.Errors.ShouldContain("No member has the id \"B9\""));
    }

    [Fact]
    public void A_file_that_cannot_be_read_does_not_stop_the_others()
    {
        Schedule(Passes);

        var run = session.Sariya("design", session.PathOf("missing.yaml"), session.PathOf("*.csv"), "--json");

        (run.ExitCode, IdsIn(run).Single()).ShouldBe((2, "B1"));
        run.Errors.ShouldContain("missing.yaml: There is no such file.");
    }

    [Fact]
    public void Without_a_member_nothing_is_written()
    {
        var run = session.Sariya("design", session.Save("a.yaml", "members: []"), "--json", "--out", Out);

        (run.ExitCode, run.Out, Directory.Exists(Out)).ShouldBe((2, "", false));
    }

    [Theory]
    [InlineData(80)]
    [InlineData(120)]
    public void The_table_fits_the_screen(int width)
    {
        session.Width = width;

        var run = session.Sariya("design", Schedule("Second floor beam on grid A between 1 and 2,300,600,420,250,M25,Fe500", Fails));

        run.Out.Split("\n\n")[0].Split('\n').ShouldAllBe(line => line.Length < width);
    }

    [Fact]
    public void Progress_is_shown_only_on_a_screen()
    {
        var file = Schedule([.. Enumerable.Range(1, 60).Select(number => number + Passes)]);

        session.Sariya("design", file).Errors.ShouldNotContain(" of 60");
        session.Width = 80;
        session.Sariya("design", file).Errors.ShouldContain(" of 60");
    }

    [Fact]
    public void Text_from_a_file_cannot_steer_the_terminal()
    {
        var run = session.Sariya("design", Schedule("\e[2J\u202E" + Fails, "B3,\e]0;title\a,600,1,1,M25,Fe500"));

        (run.Out + run.Errors).ShouldNotMatch("[\e\a\u202E]");
        run.Out.ShouldContain("[2J");
    }

    private static IEnumerable<string> IdsIn(Run run) =>
        JsonNode.Parse(run.Out)!["members"]!.AsArray().Select(member => (string)member!["id"]!);

    private string Schedule(params string[] rows) => session.Save("beams.csv", ["id,b,D,Mu,Vu,fck,fy", .. rows]);
}

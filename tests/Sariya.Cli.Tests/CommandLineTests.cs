using System.Text.Json.Nodes;

namespace Sariya.Cli.Tests;

public sealed class CommandLineTests : IDisposable
{
    private readonly Session session = new();

    public void Dispose() => session.Dispose();

    [Theory]
    [InlineData("desing a.yaml", "desing")]
    [InlineData("design", "missing")]
    [InlineData("design a.yaml --jsno", "Did you mean --json?")]
    [InlineData("design a.yaml --concrete M5", "not a concrete grade")]
    [InlineData("design a.yaml --out", "--out")]
    [InlineData("design a.yaml --out o --formats docx", "\"docx\" is not a format")]
    [InlineData("design a.yaml --formats json", "needs --out")]
    [InlineData("new bridge", "\"bridge\" is not a type of member")]
    public void A_mistake_in_the_command_is_bad_input(string command, string reason)
    {
        var run = session.Sariya(command.Split(' '));

        (run.ExitCode, run.Out).ShouldBe((2, ""));
        run.Errors.ShouldContain(reason);
    }

    [Fact]
    public void Help_and_the_version_are_not_errors()
    {
        session.Sariya().Out.ShouldContain("sariya [command]");
        session.Sariya("design", "--help")
            .ShouldSatisfyAllConditions(run => run.ExitCode.ShouldBe(0), run => run.Out.ShouldContain("--working"));
        session.Sariya("--version").Out.ShouldMatch(@"^\d+\.\d+\.\d+");
    }

    [Fact]
    public void New_prints_a_starter_that_passes() =>
        session.Sariya("design", session.Save("job.yaml", session.Sariya("new", "beam-section").Out)).ExitCode.ShouldBe(0);

    [Fact]
    public void New_writes_a_template_that_passes()
    {
        session.Sariya("new", "beam-section", "--xlsx", "--out", session.PathOf("")).ExitCode.ShouldBe(0);

        session.Sariya("design", session.PathOf("beam-section.xlsx")).ExitCode.ShouldBe(0);
    }

    [Fact]
    public void New_never_replaces_a_file()
    {
        var file = session.Save("job.yaml", "mine");

        session.Sariya("new", "beam-section", "--out", file).ExitCode.ShouldBe(2);

        File.ReadAllLines(file).ShouldBe(["mine"]);
    }

    [Fact]
    public void Schema_prints_json() => ((string?)JsonNode.Parse(session.Sariya("schema").Out)!["title"]).ShouldBe("Sariya project");

    // 20,000 days after 1 January 1970.
    [Fact]
    public void The_day_can_be_fixed() => Clock.Today("1728000000").ShouldBe(new DateOnly(2024, 10, 4));
}

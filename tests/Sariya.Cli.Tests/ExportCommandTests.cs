using System.Text.Json.Nodes;

namespace Sariya.Cli.Tests;

public sealed class ExportCommandTests : IDisposable
{
    private readonly Session session = new();
    private readonly string export;

    public ExportCommandTests()
    {
        export = session.PathOf("model.csv");
        using var file = new StreamWriter(export);
        GeneratedExport.Write(file, members: 8);
    }

    public void Dispose() => session.Dispose();

    [Theory]
    [InlineData("designed.yaml")]
    [InlineData("schedule.csv")]
    public void The_seismic_alert_and_the_assumptions_reach_every_output_and_survive_a_check(string written)
    {
        var design = session.Sariya("design", export, "--steel", "Fe500", "--json", "--out", session.PathOf("out"), "--formats", "html,yaml,csv");
        var check = session.Sariya("check", session.PathOf($"out/{written}"), "--json");

        File.ReadAllText(session.PathOf("out/report.html")).ShouldContain("SEISMIC");
        foreach (var run in new[] { design, check })
        {
            run.ExitCode.ShouldBe(0, run.Errors);
            run.Errors.ShouldContain("WARNING: SEISMIC: the forces of 8 members");
            Members(run).ShouldAllBe(member => member!["warnings"]![0]!.ToString().Contains("IS 13920"));
        }

        Members(check).Select(member => member!["warnings"]!.ToJsonString()).ShouldBe(Members(design).Select(member => member!["warnings"]!.ToJsonString()));
    }

    [Fact]
    public void A_project_points_at_the_export_and_what_it_skips_is_in_the_json()
    {
        var job = session.Save("job.yaml", "defaults: { steel: Fe500 }", "exports: { files: [model.csv], skip: [\"B*\"] }");

        var run = session.Sariya("design", job, "--json");

        Members(run).Select(member => member!["id"]!.ToString()).ShouldBe(["Story1/C4", "Story1/C8"]);
        JsonNode.Parse(run.Out)!["skipped"]!.AsArray().Count.ShouldBe(6);
        session.Sariya("design", job, export, "--json").Out.ShouldBe(run.Out);
        session.Sariya("explain", job, "Story1/B1").Errors.ShouldContain("Story1/B1 was skipped, because the project says to skip it");
    }

    [Fact]
    public void An_export_that_a_project_names_is_never_overwritten()
    {
        File.Move(export, session.PathOf("schedule.csv"));
        var job = session.Save("job.yaml", "defaults: { steel: Fe500 }", "exports: schedule.csv");

        session.Sariya("design", job, "--out", session.PathOf(""), "--formats", "csv").Errors.ShouldContain("is an input of this run");
    }

    [Fact]
    public void Only_takes_an_id_a_label_or_a_unique_name() =>
        Members(session.Sariya("design", export, "--steel", "Fe500", "--json", "--only", "Story1/B1,c4,3")).Select(member => member!["id"]!.ToString())
            .ShouldBe(["Story1/B1", "Story1/B3", "Story1/C4"]);

    [Fact]
    public void Explain_prints_one_members_working()
    {
        var run = session.Sariya("explain", export, "C4", "--steel", "Fe500");

        run.ExitCode.ShouldBe(0);
        run.Out.ShouldContain("Story1/C4");
        run.Out.ShouldContain("Minimum eccentricity");
        run.Errors.ShouldContain("SEISMIC");
    }

    [Theory]
    [InlineData("C*", "That names 2 members. Give one of Story1/C4, Story1/C8.")]
    [InlineData("C5", "No member has the id \"C5\"")]
    public void Explain_needs_exactly_one_member(string id, string message)
    {
        var run = session.Sariya("explain", export, id, "--steel", "Fe500");

        (run.ExitCode, run.Out).ShouldBe((2, ""));
        run.Errors.ShouldContain(message);
    }

    [Fact]
    public void Group_reports_its_steel_and_needs_a_number()
    {
        var run = session.Sariya("design", export, "--steel", "Fe500", "--group", "1", "--json");

        run.Errors.ShouldContain("Their steel goes from");
        Members(run)[0]!["group"]!.ToString().ShouldBe("BM1");
        session.Sariya("design", export, "--group", "0").Errors.ShouldContain("--group needs the number of marks");
    }

    [Fact]
    public void Outputs_of_an_earlier_run_are_named()
    {
        Directory.CreateDirectory(session.PathOf("out/sheets"));
        session.Save("out/sheets/0007.html", "earlier");
        session.Save("out/report-2.pdf", "earlier");
        session.Save("out/notes.txt", "the user's");

        session.Sariya("design", export, "--steel", "Fe500", "--out", session.PathOf("out"), "--formats", "json").Out
            .ShouldContain("are not from this run, and may be out of date: report-2.pdf, sheets/0007.html.");
    }

    private static JsonArray Members(Run run) => JsonNode.Parse(run.Out)!["members"]!.AsArray();
}

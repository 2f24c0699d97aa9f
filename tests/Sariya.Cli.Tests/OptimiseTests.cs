using System.Text.Json.Nodes;

namespace Sariya.Cli.Tests;

public sealed class OptimiseTests : IDisposable
{
    private readonly Session session = new();

    public void Dispose() => session.Dispose();

    [Fact]
    public void Defaults_optimise_whole_members_and_the_designed_project_checks_at_the_same_cost()
    {
        var project = session.Save("job.yaml",
            "defaults: { concrete: M25, steel: Fe500, optimise: cost }",
            "members:",
            "  - { id: S, type: beam-section, width: 300, depth: 600, moment: 150 }",
            "  - { id: B, type: beam, spans: [5], width: 230, live_load: 20, size_limits: { min_depth: 700 } }",
            "  - { id: C, type: column, unsupported_length: 3, axial: 900, rates: { concrete: 6500, steel: 70, formwork: 450 } }");

        var designed = Members(session.Sariya("design", project, "--json", "--out", session.PathOf("out")));
        var checkedAgain = Members(session.Sariya("check", session.PathOf("out/designed.yaml"), "--json"));

        designed.Select(member => (string?)member["cost_basis"]).ShouldBe([null, "placeholder rates", "given rates"]);
        Costs(checkedAgain).ShouldBe(Costs(designed));
        File.ReadAllText(session.PathOf("out/report.html")).ShouldContain("the cheapest that passes every check is 230 x 700");

        static IEnumerable<double?> Costs(List<JsonNode> members) => members.Select(member => (double?)member["values"]!["cost"]);
    }

    private static List<JsonNode> Members(Run run)
    {
        run.ExitCode.ShouldBe(0, run.Errors);
        return [.. JsonNode.Parse(run.Out)!["members"]!.AsArray().OfType<JsonNode>()];
    }
}

using System.Text.Json.Nodes;

namespace Sariya.Files.Tests;

public class JsonOutputTests
{
    private static readonly string[] Keys = ["id", "type", "status", "values", "reinforcement", "bar_positions", "checks",
        "warnings", "not_checked", "errors"];

    [Fact]
    public void A_result_has_the_shape_of_the_contract()
    {
        var members = Results(showWorking: false, "B1,300,600,150", "B2,230,300,900", "B3,0.3,600,150");

        members.Select(member => (string?)member!["status"]).ShouldBe(["pass", "fail", "invalid"]);
        KeysOf(members[0]).ShouldBe(Keys);
        KeysOf(members[0]!["checks"]![0]).ShouldBe(["name", "clause", "demand", "capacity", "unit", "utilisation", "passed"]);
        KeysOf(members[0]!["bar_positions"]![0]).ShouldBe(["x", "y", "diameter"]);
        members[0]!["checks"]!.AsArray().ShouldContain(check => (string?)check!["unit"] == "kNm" && (double)check["demand"]! == 150);
        KeysOf(members[1]).ShouldBe([.. Keys, "remedy"], ignoreOrder: true);
        KeysOf(members[2]).ShouldBe(Keys);
        ((string?)members[2]!["errors"]![0]).ShouldEndWith("(beams.csv, line 4, cell B4)");
    }

    [Fact]
    public void Working_adds_the_steps() =>
        KeysOf(Results(showWorking: true, "B1,300,600,150")[0]!["steps"]![0])
            .ShouldBe(["symbol", "formula", "substituted", "value", "unit", "clause"]);

    [Fact]
    public void A_utilisation_without_bound_is_null()
    {
        var member = MemberKind.All[0].Example;
        var working = new Working(isRecording: false);
        working.Findings.Checks.Add(new Check(new Rule("Flexure", CheckKind.Strength, Unit.None, "Add bars."), 1, 0, "38.1", null));
        Outcome[] outcomes = [new(new MemberResult(member, member, Mode.Check, working, null), [])];

        var check = JsonNode.Parse(Bytes(stream => ResultsJson.Write(stream, outcomes, showWorking: false)))!["members"]![0]!["checks"]![0]!;

        KeysOf(check).ShouldContain("utilisation");
        (check["utilisation"], (bool)check["passed"]!).ShouldBe((null, false));
    }

    [Fact]
    public void The_lean_results_of_a_large_job_say_the_same()
    {
        var results = MemberKind.All.SelectMany(kind => Samples.Seeded(kind.Type, 15)).Select(member => member.Design()).ToList();
        static byte[] Json(IEnumerable<MemberResult> results) =>
            Bytes(stream => ResultsJson.Write(stream, [.. results.Select(result => new Outcome(result, []))], showWorking: false));

        Json(results.Select(result => result.Lean())).AsSpan().SequenceEqual(Json(results)).ShouldBeTrue();
    }

    [Fact]
    public void The_schema_has_each_key_of_each_kind_and_no_other()
    {
        var schema = JsonNode.Parse(Bytes(Schema.Write))!;

        foreach (var kind in MemberKind.All)
        {
            var member = schema["definitions"]![kind.Type]!;
            KeysOf(member["properties"]).ShouldBe(["type", .. kind.Inputs.All.Select(input => input.Key)]);
            ((bool)member["additionalProperties"]!).ShouldBeFalse();
            KeysOf(member["properties"]).ShouldBeSubsetOf(KeysOf(schema["properties"]!["defaults"]!["properties"]));
        }
    }

    private static List<string> KeysOf(JsonNode? node) => [.. node!.AsObject().Select(entry => entry.Key)];

    private static JsonArray Results(bool showWorking, params string[] rows)
    {
        var outcomes = Csv(["id,b,D,Mu", .. rows]).Run(Mode.Design);
        var json = JsonNode.Parse(Bytes(stream => ResultsJson.Write(stream, outcomes, showWorking)))!;
        KeysOf(json).ShouldBe(["format", "members"]);
        return json["members"]!.AsArray();
    }
}

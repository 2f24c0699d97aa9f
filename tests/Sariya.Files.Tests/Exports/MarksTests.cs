using static Sariya.Files.Tests.Exports.Model;

namespace Sariya.Files.Tests.Exports;

public class MarksTests
{
    [Fact]
    public void The_members_of_a_mark_have_the_same_bars_and_pass_under_their_own_forces()
    {
        var export = new StringWriter();
        GeneratedExport.Write(export, members: 60);
        var project = Load(Given(export.ToString()));
        var alone = project.Designed();
        var outcomes = alone.ToArray();

        var notes = Marks.Group(outcomes, most: 1);

        outcomes.Select(each => (each.Result.Member.Id, each.Result.Status))
            .ShouldBe(alone.Select(each => (each.Result.Member.Id, each.Result.Status)));
        var marks = outcomes.Select(each => each.Result).Where(result => result.Status == Status.Pass).GroupBy(result => result.Member.Group!)
            .ToList();
        marks.Count.ShouldBeLessThanOrEqualTo(16 + 4, "there are 16 spans and 4 sizes of column");
        marks.ShouldAllBe(mark => mark.Select(result => string.Join('|', result.Reinforcement)).Distinct().Count() == 1);
        outcomes.Select(each => LoadsOf(each.Result.Member)).ShouldBe(project.Members.Select(each => LoadsOf(each.Member)));
        notes[0].ShouldContain($"from {MassOf(alone)} kg to {MassOf(outcomes)} kg");
    }

    [Fact]
    public void A_mark_serves_beams_whose_worst_places_differ()
    {
        var sagging = FixedBeam(name: "L1,B2,12").Select(row => row.Replace("-62.5", "-20").Replace("31.25", "73.75"));
        var outcomes = Load(Given(Beams([.. FixedBeam(), .. sagging]), "{ beams: { width: 230, depth: 450 } }")).Designed();
        var (hogger, sagger) = ((Beam)outcomes[0].Result.Member, (Beam)outcomes[1].Result.Member);
        (hogger with { Forces = sagger.Forces }).Check().Status.ShouldBe(Status.Fail);
        (sagger with { Forces = hogger.Forces }).Check().Status.ShouldBe(Status.Fail);

        Marks.Group(outcomes, most: 1);

        outcomes.Select(each => (each.Result.Member.Group, each.Result.Status)).ShouldBe([("BM1", Status.Pass), ("BM1", Status.Pass)]);
    }

    [Fact]
    public void Bands_are_cut_where_most_steel_is_saved()
    {
        Bands.Of([10, 11, 12, 30, 31, 90], most: 3).ShouldBe([0..3, 3..5, 5..6]);
        Bands.Of([10, 10, 10], most: 3).ShouldBe([0..3]);
    }

    private static object LoadsOf(Member member) => member is Beam beam ? beam.Forces : ((Column)member).LoadCases;

    private static string MassOf(Outcome[] outcomes) =>
        Numbers.Exact(Math.Round(outcomes.Where(each => each.Result.Status == Status.Pass).Sum(each => each.Result.Values["steel_mass"])));
}

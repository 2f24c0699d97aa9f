namespace Sariya.Workbench.Tests;

public sealed class ExportTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void An_uploaded_project_gets_no_file_from_the_disk_but_finds_those_dropped_with_it()
    {
        var project = ("tower.yaml", Exports.ProjectNaming(Exports.WriteTo(desk)));
        Should.Throw<UnreadableException>(() => Drafts.Upload(project)).Message.ShouldContain("which was not given with it");
        Drafts.Upload([project, .. Exports.Tables]).Rows.ShouldHaveSingleItem();
    }

    [Fact]
    public void A_project_that_the_user_named_reads_its_exports_as_the_command_line_does_and_is_not_saved_over()
    {
        var path = desk.Write("tower.yaml", Exports.ProjectNaming(Exports.WriteTo(desk).Select(file => Path.GetFileName(file))));
        var draft = Drafts.Open(path);
        var expected = ProjectLoader.Load([InputSource.OnDisk(path)], RawMap.Empty, [], TestContext.Current.CancellationToken);

        var results = new DraftResults(draft, Mode.Design);
        Checks(results.Rows.Single().Calculate()).ShouldBe(Checks(expected.Members.Single().Run(Mode.Design)));
        results.Rows[0].Calculate().Result.Status.ShouldBe(Status.Pass);
        results.Alerts.ShouldBe(expected.Alerts);
        draft.Skipped.ShouldHaveSingleItem().Id.ShouldContain("C2");
        draft.File.Location.ShouldBeNull();

        static IEnumerable<string> Checks(Outcome outcome) => outcome.Result.Checks.Select(check => check.ToString());
    }

    [Fact]
    public void A_saved_project_keeps_its_alerts()
    {
        var draft = Drafts.Upload(Exports.Tables) with { Alerts = ["Cut short"] };
        draft.File.Save(draft, desk.PathOf("saved.yaml"));
        draft.File.HasComments.ShouldBeFalse("they are written again at each save");

        var reopened = Drafts.Open(desk.PathOf("saved.yaml"));
        new DraftResults(reopened, Mode.Design).Alerts.ShouldHaveSingleItem().ShouldContain("IS 13920");
        desk.Read("saved.yaml").ShouldStartWith("# WARNING: Cut short\n");
    }

    [Fact]
    public void One_unreadable_file_among_exports_stops_them_all() =>
        Should.Throw<UnreadableException>(() => Drafts.Upload([.. Exports.Tables, ("more.yaml", "members: 3")])).Message.ShouldContain("must be a list");
}

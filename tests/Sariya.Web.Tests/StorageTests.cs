namespace Sariya.Workbench.Tests;

public sealed class StorageTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task An_edit_made_just_before_stopping_is_recovered_with_its_alerts_section_names_and_mode()
    {
        await Visit(file: null, workspace =>
        {
            var read = Drafts.Read().With(0, "moment", "{ half typed");
            var named = read.Change(read.Rows[0].Key, raw => raw with { SectionName = "B230X450" });
            workspace.Edit(_ => named with { Alerts = ["Cut short"], Skipped = [new("D1", "it is a brace")] });
            workspace.SetMode(Mode.Check);
        });

        var recovered = await Visit(file: null);
        recovered.Draft.Rows[0].Raw.TextOf("moment").ShouldBe("{ half typed");
        recovered.Results.Alerts.ShouldBe(["Cut short"]);
        (recovered.Draft.Rows[0].Raw.SectionName, recovered.Draft.Skipped.Single().Id).ShouldBe(("B230X450", "D1"));
        (recovered.Mode, recovered.Draft.IsUnsaved).ShouldBe((Mode.Check, true));
    }

    [Fact]
    public async Task Recovered_edits_know_that_the_file_changed_meanwhile_and_belong_to_that_file_alone()
    {
        var path = desk.Write("office.yaml", Desk.Project);
        await Visit(path, workspace => workspace.Edit(draft => draft.With(0, "moment", "100")));
        (await Visit(path)).Draft.File.IsChangedOnDisk.ShouldBeFalse();
        desk.Write("office.yaml", Desk.Project.Replace("240", "250"));

        (await Visit(path)).Draft.File.IsChangedOnDisk.ShouldBeTrue();
        (await Visit(desk.Write("other.yaml", Desk.Project))).Draft.Rows[0].Raw.TextOf("moment").ShouldBe("240");
    }

    [Fact]
    public async Task A_saved_project_is_opened_from_its_file_next_time()
    {
        await Visit(file: null, workspace =>
        {
            workspace.Edit(_ => Drafts.Read());
            workspace.Draft.File.Save(workspace.Draft, desk.PathOf("office.yaml"));
            workspace.Refresh();
        });
        desk.Write("office.yaml", Desk.Project.Replace("240", "250"));

        var next = await Visit(file: null);
        (next.Draft.Rows[0].Raw.TextOf("moment"), next.Draft.IsUnsaved).ShouldBe(("250", false));
    }

    [Fact]
    public async Task Two_servers_do_not_share_a_recovery_file_and_the_edits_of_each_come_back()
    {
        await using (var first = new Recovery(desk.Recovery, file: null))
        {
            var workspace = first.Resume();
            await Visit(file: null, second => second.Edit(_ => Drafts.Read().With(0, "id", "Second")));
            workspace.Edit(_ => Drafts.Read().With(0, "id", "First"));
        }

        await Visit(file: null, workspace =>
        {
            workspace.Draft.Rows[0].Id.ShouldBe("First");
            workspace.Edit(_ => Draft.Empty());
        });
        (await Visit(file: null)).Draft.Rows[0].Id.ShouldBe("Second");
    }

    [Fact]
    public async Task A_damaged_recovery_file_is_set_aside_and_named()
    {
        await Visit(file: null, workspace => workspace.Edit(_ => Drafts.Read()));
        File.WriteAllText(Directory.GetFiles(desk.Recovery, "*.json").Single(), "{ \"Name\": ");

        var announcement = (await Visit(file: null)).Announcement.ShouldNotBeNull();
        announcement.Text.ShouldContain(Directory.GetFiles(desk.Recovery, "*.damaged-*").ShouldHaveSingleItem());
    }

    [Fact]
    public async Task A_recovery_folder_that_cannot_be_written_is_said_so()
    {
        desk.Write("recovery", "a file in the folder's place");
        (await Visit(file: null)).Announcement.ShouldNotBeNull().Text.ShouldContain("save often");
    }

    [Fact]
    public void A_save_that_fails_leaves_the_draft_unsaved_and_nothing_behind()
    {
        var draft = Drafts.Read();
        Directory.CreateDirectory(desk.PathOf("taken.yaml"));
        Should.Throw<IOException>(() => draft.File.Save(draft, desk.PathOf("taken.yaml"))).Message.ShouldContain("was not saved");
        Should.Throw<IOException>(() => draft.File.Save(draft, desk.PathOf("nowhere/office.yaml"))).Message.ShouldContain("no such folder");
        draft.IsUnsaved.ShouldBeTrue();
        Directory.GetFiles(desk.Folder).ShouldBeEmpty();
    }

    [Fact]
    public void A_reader_of_the_old_file_never_sees_part_of_the_new()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows does not replace a file that is open.");
        var draft = Drafts.Open(desk.Write("office.yaml", Desk.Project)).With(0, "moment", "100");
        using var reader = new StreamReader(desk.PathOf("office.yaml"));
        draft.File.Save(draft, desk.PathOf("office.yaml"));
        reader.ReadToEnd().ShouldBe(Desk.Project);
        desk.Read("office.yaml").ShouldContain("moment: 100");
    }

    [Fact]
    public void Undoing_an_open_gives_back_the_first_project_with_its_own_file()
    {
        var workspace = new Workspace(Drafts.Open(desk.Write("office.yaml", Desk.Project)));
        workspace.Edit(_ => Drafts.Read());
        workspace.Draft.File.Location.ShouldBeNull();
        workspace.Undo();
        (workspace.Draft.File.Location, workspace.Draft.IsUnsaved).ShouldBe((desk.PathOf("office.yaml"), false));
    }

    [Theory]
    [InlineData("project: Clinic # for now\n", true)]
    [InlineData("project: \"Plot # 4\"\n", false)]
    public void Comments_are_told_from_hashes_in_text(string line, bool expected) =>
        Drafts.Open(desk.Write("office.yaml", line + Desk.Project)).File.HasComments.ShouldBe(expected);

    private async Task<Workspace> Visit(string? file, Action<Workspace>? work = null)
    {
        await using var recovery = new Recovery(desk.Recovery, file);
        var workspace = recovery.Resume();
        work?.Invoke(workspace);
        return workspace;
    }
}

using Microsoft.Playwright;

namespace Sariya.Workbench.Tests;

public sealed class KeepingTests(SharedBrowser.Instance browser) : BrowserTest(browser)
{
    private ILocator SaveState => Page.Locator("#save-state");

    [Fact]
    public async Task Edits_survive_a_reload_and_a_restart_of_the_server()
    {
        await OpenProject();
        await Field("moment").FillAsync("199");
        await Field("shear").FillAsync("not yet known");
        await ExpectStatus("INVALID");
        await Page.ReloadAsync();
        await Expect(Field("moment")).ToHaveValueAsync("199");

        await Patience.Until(() => Desk.HasKept("not yet known"));
        await RestartServer(Desk.PathOf("office.yaml"), () => Expect(Page.Locator("#offline")).ToBeVisibleAsync());
        await Expect(Notices).ToContainTextAsync("unsaved edits to office.yaml were recovered");
        await Expect(Field("moment")).ToHaveValueAsync("199");
        await Expect(Field("shear")).ToHaveValueAsync("not yet known");
        Desk.Read("office.yaml").ShouldBe(Desk.Project);

        await Choose("File", "Go back to the saved file");
        await Button("Discard the edits").ClickAsync();
        await Expect(Field("moment")).ToHaveValueAsync("240");
    }

    [Fact]
    public async Task A_file_changed_on_disk_is_not_overwritten_without_asking()
    {
        await OpenProject();
        await Edit("moment", "201");
        await Page.Keyboard.PressAsync("Control+s");
        await Expect(SaveState).ToHaveTextAsync("saved");
        Desk.Read("office.yaml").ShouldContain("moment: 201");

        Desk.Write("office.yaml", Desk.Project);
        await Edit("moment", "202");
        await Button("Save").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("changed on disk");
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Page.Locator("#question form")).ToHaveCountAsync(0);
        Desk.Read("office.yaml").ShouldBe(Desk.Project);

        await Button("Save").ClickAsync();
        await Button("Overwrite it").ClickAsync();
        await Expect(SaveState).ToHaveTextAsync("saved");
        Desk.Read("office.yaml").ShouldContain("moment: 202");
    }

    [Fact]
    public async Task Saving_says_that_it_would_drop_comments_and_offers_another_file()
    {
        await OpenProject("# From the architect's drawing\n" + Desk.Project);
        await Edit("moment", "203");
        await Button("Save").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("drop the comments");
        await Button("Save as another file").ClickAsync();
        await SaveAs("second");
        await Expect(SaveState).ToHaveTextAsync("saved");
        Desk.Read("second.yaml").ShouldContain("moment: 203");
        Desk.Read("office.yaml").ShouldStartWith("# From");
    }

    [Fact]
    public async Task A_schedule_is_never_overwritten_nor_another_project_without_asking()
    {
        const string Schedule = "Mark,b,D,Mu,concrete,steel\nB1,230,450,85,M25,Fe500\n";
        Desk.Write("beams.yaml", Desk.Project);
        await Open(Desk.Write("beams.csv", Schedule));
        await Edit("moment", "90");
        await Button("Save").ClickAsync();
        await SaveAs("beams.csv");
        await Expect(Notices).ToContainTextAsync("end its name with .yaml");

        await Button("Save").ClickAsync();
        await SaveAs("beams.yaml");
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("There is already a file");
        Desk.Read("beams.yaml").ShouldBe(Desk.Project);
        await Button("Replace it").ClickAsync();
        await Expect(SaveState).ToHaveTextAsync("saved");
        Desk.Read("beams.yaml").ShouldContain("moment: 90");
        Desk.Read("beams.csv").ShouldBe(Schedule);
    }

    private async Task Edit(string key, string text)
    {
        await Field(key).FillAsync(text);
        await Expect(SaveState).ToHaveTextAsync("not saved");
    }

    private async Task SaveAs(string name)
    {
        var entry = Page.GetByRole(AriaRole.Textbox, new() { Name = "File" });
        await entry.FillAsync(name);
        await entry.PressAsync("Enter");
    }
}

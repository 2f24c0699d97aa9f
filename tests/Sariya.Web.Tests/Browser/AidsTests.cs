using System.Text;
using Microsoft.Playwright;

namespace Sariya.Workbench.Tests;

public sealed class AidsTests(SharedBrowser.Instance browser) : BrowserTest(browser)
{
    /// <summary>Ld of a 20 mm bar is 20 × 0.87 × 415 / (4 × 1.92) = 940.2.</summary>
    [Fact]
    public async Task An_aid_follows_its_conditions_and_can_be_downloaded()
    {
        await Open();
        await Page.GetByRole(AriaRole.Link, new() { Name = "Design aids" }).ClickAsync();
        await Button("Development lengths and laps").ClickAsync();

        await Field("concrete").FillAsync("M2");
        await Expect(Page.Locator(".problem:not(:empty)")).ToContainTextAsync("not a concrete grade");
        await Expect(Page.Locator("#aid table")).ToHaveCountAsync(0);

        await Field("concrete").FillAsync("M20");
        await Field("steel").FillAsync("Fe415");
        await Expect(Page.Locator("#aid tr:has(th:text-is('20')) td").First).ToHaveTextAsync("941");
        await Expect(Page.Locator("#aid svg")).ToBeVisibleAsync();

        var download = await Page.RunAndWaitForDownloadAsync(() => Button("Download table").ClickAsync());
        download.SuggestedFilename.ShouldBe("development.csv");
        Encoding.UTF8.GetString(await File.ReadAllBytesAsync(await download.PathAsync(), TestContext.Current.CancellationToken))
            .ShouldContain("\n20,941,753,");
    }
}

using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Sariya.Workbench.Tests;

/// <summary>A test at a page of its own workbench. It fails too if the page reports an error or asks another host for anything.</summary>
[Collection(nameof(SharedBrowser))]
public abstract class BrowserTest(SharedBrowser.Instance browser) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];
    private IPage? page;
    private Server? server;
    private volatile bool hasStoppedServer;

    internal Desk Desk { get; } = new();

    protected IPage Page => page!;

    protected ILocator Members => Page.GetByRole(AriaRole.Listbox, new() { Name = "Members" }).GetByRole(AriaRole.Option);

    protected ILocator Sheet => Page.Locator("#sheet");

    protected ILocator Tally => Page.Locator("#tally");

    protected ILocator Notices => Page.Locator(".banners");

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await (page?.CloseAsync() ?? Task.CompletedTask);
        await (server?.DisposeAsync() ?? default);
        Desk.Dispose();
        faults.ShouldBeEmpty();
    }

    protected async Task Open(string? file = null)
    {
        page = await browser.NewPage();
        server = await Server.Start(Desk, file);
        var own = server.Address.ToString();

        // Blazor's list may still report its scroll position to a server that the test has stopped.
        page.PageError += (_, error) => Note(error, !(hasStoppedServer && error.Contains("not in the 'Connected' State")));
        page.Console += (_, message) =>
            Note(message.Text, message.Type == "error" && !message.Text.Contains("connect", StringComparison.OrdinalIgnoreCase));
        page.Request += (_, request) => Note(request.Url, !request.Url.Replace("blob:", "").StartsWith(own, StringComparison.Ordinal));
        await page.GotoAsync(own);
        await Expect(Button("File")).ToBeVisibleAsync();
    }

    protected async Task OpenProject(string yaml = Desk.Project)
    {
        await Open(Desk.Write("office.yaml", yaml));
        await Calculated();
    }

    protected async Task OpenExample(string type)
    {
        await Open();
        await Page.Locator($"[data-kind='{type}']").ClickAsync();
        await ExpectStatus("PASS");
    }

    protected async Task RestartServer(string? file, Func<Task> meanwhile)
    {
        var (stopped, port) = (server!, server!.Address.Port);
        (server, hasStoppedServer) = (null, true);
        await stopped.DisposeAsync();
        await meanwhile();
        server = await Server.Start(Desk, file, port);
    }

    protected ILocator Field(string path) => Page.Locator($"[name='{path}']");

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected async Task Choose(string menu, string item)
    {
        await Button(menu).ClickAsync();
        await Page.Locator(".menu:popover-open button", new() { HasText = item }).First.ClickAsync();
    }

    protected async Task<(string Name, byte[] Content)> Download(string item, string menu = "Download")
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Choose(menu, item));
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    protected Task Upload(params string[] paths) => Page.Locator("#files").SetInputFilesAsync(paths);

    protected Task ExpectStatus(string status) => Expect(Page.Locator("#result[aria-busy=false] #status")).ToHaveTextAsync(status);

    protected Task Calculated() => Expect(Page.Locator("#result")).ToHaveAttributeAsync("aria-busy", "false");

    private void Note(string text, bool isFault)
    {
        if (isFault)
        {
            faults.Enqueue(text);
        }
    }
}

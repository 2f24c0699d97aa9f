using Microsoft.Playwright;

namespace Sariya.Workbench.Tests;

/// <summary>One browser for all the tests that need one, which therefore run in turn. It is started by the first.</summary>
[CollectionDefinition(nameof(SharedBrowser))]
public sealed class SharedBrowser : ICollectionFixture<SharedBrowser.Instance>
{
    public sealed class Instance : IAsyncDisposable
    {
        private IPlaywright? playwright;
        private IBrowser? browser;

        public async Task<IPage> NewPage()
        {
            Assert.SkipWhen(Chromium.Program is null && Environment.GetEnvironmentVariable("CI") != "true", Chromium.Missing);
            playwright ??= await Playwright.CreateAsync();
            browser ??= await Chromium.Launch(playwright);
            var page = await Chromium.NewLaptopPage(browser);
            page.SetDefaultTimeout((float)Patience.Limit.TotalMilliseconds);
            SetDefaultExpectTimeout((float)Patience.Limit.TotalMilliseconds);
            return page;
        }

        public async ValueTask DisposeAsync()
        {
            await (browser?.CloseAsync() ?? Task.CompletedTask);
            playwright?.Dispose();
        }
    }
}

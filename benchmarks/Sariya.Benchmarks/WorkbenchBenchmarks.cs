using BenchmarkDotNet.Attributes;
using Microsoft.Playwright;
using Sariya.Workbench;
using Sariya.Workbench.Tests;

namespace Sariya.Benchmarks;

/// <summary>
/// From a key pressed in Chromium to the frame that shows the new sheet in view, for a three-span beam. Each iteration is one keystroke,
/// so the median is of keystrokes. It includes the time that Playwright takes to press the key and hear back.
/// </summary>
[MedianColumn, InvocationCount(1, 1), WarmupCount(30), IterationCount(100)]
public class WorkbenchBenchmarks
{
    private const string Beam = "{ id: B1, type: beam, spans: [4, 6, 5], width: 230, dead_load: 20, live_load: 12 }";

    /// <summary>Selects the load's last digit, and starts to watch for the sheet to change.</summary>
    private const string Prepare = """
        () => {
          const field = document.querySelector("[name=live_load]");
          field.focus();
          field.setSelectionRange(1, 2);
          window.painted = new Promise(resolve => new MutationObserver((_, observer) => {
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(resolve));
          }).observe(document.getElementById("sheet"), { childList: true, subtree: true }));
        }
        """;

    private readonly string folder = Directory.CreateTempSubdirectory("sariya-").FullName;
    private WorkbenchServer server = null!;
    private IPlaywright playwright = null!;
    private IPage page = null!;
    private int digit = 2;

    /// <summary>In the project. The others are sections, which only have to be kept track of.</summary>
    [Params(1, 10_000)]
    public int Members { get; set; }

    [GlobalSetup]
    public async Task Open()
    {
        var others = Enumerable.Range(2, Members - 1).Select(i => $"{{ id: B{i}, type: beam-section, width: 230, depth: 450, moment: 80 }}");
        var path = Path.Combine(folder, "project.yaml");
        var members = others.Prepend(Beam).Select(member => $"- {member}");
        await File.WriteAllLinesAsync(path, ["defaults: { concrete: M25, steel: Fe500 }", "members:", .. members]);
        server = await WorkbenchServer.Start(new WorkbenchOptions(path, Port: 0) { RecoveryFolder = folder });
        playwright = await Playwright.CreateAsync();
        page = await Chromium.NewLaptopPage(await Chromium.Launch(playwright));
        await page.GotoAsync(server.Address.ToString());
        await page.Locator("#tally").WaitForAsync(new() { Timeout = 0 });
        await page.Locator("#result[aria-busy=false]").WaitForAsync();
    }

    [IterationSetup]
    public void SelectDigit() => page.EvaluateAsync(Prepare).GetAwaiter().GetResult();

    [Benchmark]
    public async Task KeystrokeToSheet()
    {
        digit = (digit + 1) % 10;
        await page.Keyboard.DownAsync($"{digit}");
        await page.EvaluateAsync("window.painted");
    }

    [GlobalCleanup]
    public async Task Close()
    {
        await page.Context.Browser!.CloseAsync();
        playwright.Dispose();
        await server.DisposeAsync();
        Directory.Delete(folder, recursive: true);
    }
}

using Microsoft.Playwright;

namespace Sariya.Workbench.Tests;

/// <summary>The machine's own Chromium, Chrome or Edge. No browser is ever downloaded.</summary>
internal static class Chromium
{
    public const string Variable = "SARIYA_CHROMIUM";
    public const string Missing = $"No Chromium was found on PATH. Install it, or name its program in {Variable}.";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

    public static string? Program => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named ? named
        : (from name in Names
           from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
           select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public static Task<IBrowser> Launch(IPlaywright playwright) => playwright.Chromium.LaunchAsync(new()
    {
        ExecutablePath = Program ?? throw new InvalidOperationException(Missing),
        Args = ["--disable-gpu", "--disable-quic"],
    });

    public static Task<IPage> NewLaptopPage(IBrowser browser) =>
        browser.NewPageAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } });
}

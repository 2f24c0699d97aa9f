using System.Diagnostics;

namespace Sariya.Workbench.Tests;

/// <summary>A running workbench: in this process, or else the installed program that SARIYA_TOOL names.</summary>
internal sealed class Server(Uri address, Func<ValueTask> stop) : IAsyncDisposable
{
    private static readonly string? Tool = Environment.GetEnvironmentVariable("SARIYA_TOOL") is { Length: > 0 } tool ? tool : null;

    public Uri Address => address;

    public static async Task<Server> Start(Desk desk, string? file = null, int port = 0)
    {
        if (Tool is not null)
        {
            return await StartProgram(desk, [.. file is null ? [] : (string[])[file], "--port", $"{port}"]);
        }

        var server = await WorkbenchServer.Start(desk.Options(file, port));
        return new Server(server.Address, server.DisposeAsync);
    }

    /// <summary>In a process of its own, which is stopped as by a power cut.</summary>
    public static async Task<Server> StartProgram(Desk desk, params string[] arguments)
    {
        var process = Run(desk, ["serve", "--no-browser", .. arguments]);
        var line = await process.StandardOutput.ReadLineAsync()
            ?? throw new InvalidOperationException(await process.StandardError.ReadToEndAsync());
        return new Server(new Uri(line.Split(' ')[^1]), async () =>
        {
            process.Kill();
            await process.WaitForExitAsync();
            process.Dispose();
        });
    }

    public static Process Run(Desk desk, params string[] arguments)
    {
        string[] command = Tool is null
            ? ["dotnet", Path.Combine(AppContext.BaseDirectory, "Sariya.Cli.dll"), .. arguments]
            : [Tool, .. arguments];
        return Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = desk.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { [WorkbenchOptions.RecoveryVariable] = desk.Recovery },
        })!;
    }

    public ValueTask DisposeAsync() => stop();
}

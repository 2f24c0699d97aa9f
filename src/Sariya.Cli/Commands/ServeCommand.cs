using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using Sariya.Workbench;

namespace Sariya.Cli;

/// <summary><c>sariya serve</c>. Only running it loads the web server, so other commands start no slower for it.</summary>
internal sealed class ServeCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string?> file = new("file")
    {
        Description = "A project, a schedule or an analysis export to open",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<int?> port = new("--port") { Description = "The port on 127.0.0.1; 0 for any that is free", HelpName = "N" };
    private readonly Option<bool> noBrowser = new("--no-browser") { Description = "Print the address, but do not open it" };

    public ServeCommand(Terminal terminal)
        : base("serve", "Open the workbench, to design in a browser")
    {
        this.terminal = terminal;
        port.CustomParser = result =>
        {
            if (result.Tokens is [var token] && ushort.TryParse(token.Value, out var number))
            {
                return number;
            }

            result.AddError($"--port needs a whole number from 0 to {IPEndPoint.MaxPort}.");
            return null;
        };
        Add(file);
        Add(port);
        Add(noBrowser);
        SetAction(parsed => Serve(parsed).GetAwaiter().GetResult());
    }

    private async Task<int> Serve(ParseResult parsed)
    {
        var path = parsed.GetValue(file);
        var options = new WorkbenchOptions(path, parsed.GetValue(port)) { Folder = FolderFor(path), Today = Clock.Today };
        await using var server = await WorkbenchServer.Start(options);
        terminal.Line($"The workbench is at {server.Address}");
        terminal.Line("Keep this window open while you work. Ctrl-C stops it, and your edits are kept.");
        terminal.Out.Flush();
        if (!parsed.GetValue(noBrowser))
        {
            OpenBrowser(server.Address);
        }

        await server.WaitForShutdown();
        return ExitCode.Passed;
    }

    /// <summary>After a double click the current folder is the program's own, which is no place for projects.</summary>
    private static string FolderFor(string? path) =>
        !string.IsNullOrWhiteSpace(path) && Path.GetDirectoryName(Path.GetFullPath(path)) is { } beside ? beside
        : DoubleClick.Happened() && Environment.GetFolderPath(Environment.SpecialFolder.MyDocuments) is { Length: > 0 } documents ? documents
        : Environment.CurrentDirectory;

    private void OpenBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.ToString()) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Remark("No browser could be started. Open the address yourself.");
        }
    }
}

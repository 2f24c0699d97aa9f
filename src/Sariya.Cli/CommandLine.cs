using System.CommandLine;
using System.CommandLine.Help;

namespace Sariya.Cli;

/// <summary>The commands, and what happens when one goes wrong.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command("sariya", "Designs and proof-checks reinforced concrete members to IS 456:2000.")
        {
            new HelpOption(),
            new VersionOption(),
            new CalculateCommand(Mode.Design, terminal),
            new CalculateCommand(Mode.Check, terminal),
            new ExplainCommand(terminal),
            new ServeCommand(terminal),
            new NewCommand(terminal),
            new AidsCommand(terminal),
            new SchemaCommand(terminal),
        };
        var parsed = root.Parse(args.Length == 0 ? [DoubleClick.Happened() ? "serve" : "--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count == 0)
        {
            return Invoke(parsed, terminal);
        }

        foreach (var error in parsed.Errors)
        {
            terminal.Error(error.Message);
        }

        var command = parsed.CommandResult.Command;
        terminal.Remark($"See `sariya {(command == root ? "" : command.Name + " ")}--help`.");
        return ExitCode.BadInput;
    }

    private static int Invoke(ParseResult parsed, Terminal terminal)
    {
        try
        {
            return parsed.Invoke(
                new InvocationConfiguration { Output = terminal.Out, Error = terminal.Errors, EnableDefaultExceptionHandler = false });
        }
        catch (OperationCanceledException)
        {
            terminal.Remark("Stopped. No file was changed.");
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            terminal.Error(error switch
            {
                UnreadableException unreadable => unreadable.Problem.ToString(),
                OutputException or IOException or UnauthorizedAccessException => error.Message,
                _ => $"Sariya stopped through a fault of its own. Please report it, with the input. ({error.GetBaseException().Message})",
            });
            return ExitCode.BadInput;
        }
        finally
        {
            terminal.Out.Flush();
        }
    }
}

using System.CommandLine;
using System.Text;

namespace Sariya.Cli;

/// <summary><c>sariya new</c>: something to start from. It never replaces a file.</summary>
internal sealed class NewCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string?> type =
        new("type") { Description = "The type of member; leave it out to list them", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> xlsx = new("--xlsx") { Description = "Write an Excel template, TYPE.xlsx, instead" };
    private readonly Option<string> file = new("--out") { Description = "Write to this file, or into this folder", HelpName = "FILE" };

    public NewCommand(Terminal terminal)
        : base("new", "Print a commented project to start from")
    {
        this.terminal = terminal;
        Add(type);
        Add(xlsx);
        Add(file);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var (name, path) = (parsed.GetValue(type), parsed.GetValue(file));
        if (MemberBinder.FindKind(name) is not { } kind)
        {
            return ListTypes(name, isError: name is not null || path is not null || parsed.GetValue(xlsx));
        }

        var isWorkbook = parsed.GetValue(xlsx) || path?.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) == true;
        if (path is null && !isWorkbook)
        {
            terminal.Out.Write(Starter.Write(kind));
            return ExitCode.Passed;
        }

        if (!Path.HasExtension(path) || Directory.Exists(path))
        {
            path = Path.Combine(path ?? "", kind.Type + (isWorkbook ? ".xlsx" : ".yaml"));
        }

        Create(path, kind, isWorkbook);
        terminal.Line($"Wrote {path}. Edit it, then run: sariya design {path} --out out");
        return ExitCode.Passed;
    }

    private static void Create(string path, MemberKind kind, bool isWorkbook)
    {
        if (Path.Exists(path))
        {
            throw new OutputException($"{path} exists already, and was left as it is. Name another file with --out.");
        }

        if (Path.GetExtension(path).ToUpperInvariant() is var extension
            && (isWorkbook ? extension != ".XLSX" : extension is not (".YAML" or ".YML")))
        {
            throw new OutputException($"{path} must end in {(isWorkbook ? ".xlsx" : ".yaml or .xlsx")}.");
        }

        Action<Stream> write =
            isWorkbook ? stream => Template.Write(stream, kind) : stream => stream.Write(Encoding.UTF8.GetBytes(Starter.Write(kind)));
        new OutputFolder(Path.GetDirectoryName(Path.GetFullPath(path))!, inputs: [path]).Write([new OutputFile(Path.GetFileName(path), write)]);
    }

    private int ListTypes(string? name, bool isError)
    {
        Action<string> print = isError ? terminal.Remark : terminal.Line;
        print(!isError ? "Run `sariya new TYPE` with one of these:"
            : $"error: {(name is null ? "Name a type of member" : $"\"{name}\" is not a type of member")}. Use one of these:");
        foreach (var kind in MemberKind.All)
        {
            print($"  {kind.Type,-20} {kind.Title}");
        }

        return isError ? ExitCode.BadInput : ExitCode.Passed;
    }
}

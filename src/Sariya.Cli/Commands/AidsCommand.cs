using System.CommandLine;
using Sariya.Reports;

namespace Sariya.Cli;

/// <summary><c>sariya aids</c>: the tables and charts that engineers look up. It never replaces a file.</summary>
internal sealed class AidsCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string?> name =
        new("name") { Description = "The aid; leave it out to list them", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> file =
        new("--out") { Description = "Write a table (.csv) or a chart (.svg); or both, into a folder", HelpName = "FILE" };

    private readonly Dictionary<string, Option<string>> options = AidOptions.Inputs.All.ToDictionary(input => input.Key, input =>
        new Option<string>(Flag(input.Key)) { Description = $"{input.Summary()} If left out: {input.WhenLeftOut()}." });

    public AidsCommand(Terminal terminal)
        : base("aids", "Print a design aid like those of SP 16, for any grade")
    {
        this.terminal = terminal;
        Add(name);
        foreach (var option in options.Values.Append(file))
        {
            Add(option);
        }

        SetAction(Run);
    }

    private static string Flag(string key) => "--" + key.Replace('_', '-');

    private int Run(ParseResult parsed)
    {
        var (asked, path) = (parsed.GetValue(name), parsed.GetValue(file));
        if (Aid.Find(asked) is not { } aid)
        {
            return List(asked is not null ? $"\"{asked}\" is not a design aid" : path is not null ? "Name a design aid" : null);
        }

        if (Tabulate(aid, parsed) is not { } table)
        {
            return ExitCode.BadInput;
        }

        foreach (var line in path is null ? AidWriters.Lines(table) : Write(aid, table, path).Select(written => $"Wrote {written}."))
        {
            terminal.Line(line);
        }

        return ExitCode.Passed;
    }

    /// <summary>Null after errors. The concrete may be given to any aid, so that one command line serves for all.</summary>
    private AidTable? Tabulate(Aid aid, ParseResult parsed)
    {
        var stated = options.Aggregate(RawMap.Empty,
            (map, option) => parsed.GetValue(option.Value) is { } text ? map.With(option.Key, new RawText(text)) : map);
        var (table, problems) = AidBinder.Tabulate(aid, stated);
        List<string> errors =
        [
            .. problems.Select(problem => $"{Flag(problem.Key)}: {problem.Message}"),
            .. stated.Entries.Select(entry => entry.Key).Except([.. aid.Keys, "concrete"])
                .Select(key => $"{Flag(key)}: The aid {aid.Name} does not take this. It takes {Flags(aid)}."),
        ];
        errors.ForEach(terminal.Error);
        return errors.Count == 0 ? table : null;
    }

    private static string Flags(Aid aid) => string.Join(' ', aid.Keys.Select(Flag));

    private static List<string> Write(Aid aid, AidTable table, string path)
    {
        List<string> paths = Path.HasExtension(path) && !Directory.Exists(path)
            ? [path]
            : [.. AidWriters.Files.Keys.Select(extension => Path.Combine(path, aid.Name + extension))];
        if (paths.Find(Path.Exists) is { } existing)
        {
            throw new OutputException($"{existing} exists already, and was left as it is. Name another file with --out.");
        }

        var write = paths.ConvertAll(one => AidWriters.Files.TryGetValue(Path.GetExtension(one), out var writer)
            ? new OutputFile(Path.GetFileName(one), stream => writer(table, stream))
            : throw new OutputException($"{one} must end in .csv or .svg."));
        new OutputFolder(Path.GetDirectoryName(Path.GetFullPath(paths[0]))!, inputs: []).Write(write);
        return paths;
    }

    private int List(string? error)
    {
        Action<string> print = error is null ? terminal.Line : terminal.Remark;
        print(error is null ? "Run `sariya aids NAME` with one of these:" : $"error: {error}. Use one of these:");
        foreach (var aid in Aid.All)
        {
            print($"  {aid.Name,-16} {aid.Title,-38} {Flags(aid)}");
        }

        return error is null ? ExitCode.Passed : ExitCode.BadInput;
    }
}

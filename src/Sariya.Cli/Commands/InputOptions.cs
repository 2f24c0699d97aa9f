using System.CommandLine;

namespace Sariya.Cli;

/// <summary>The arguments that say which members a command works on.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> files = new("file")
    {
        Description = "Projects (YAML, JSON), schedules and ETABS or SAP2000 exports (CSV, TSV, XLSX, XLS)",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> concrete = Grade("--concrete", "M25", Concrete.Parse);
    private readonly Option<string> steel = Grade("--steel", "Fe500", Steel.Parse);
    private readonly Option<string[]> only = new("--only")
    { Description = "Only these ids, labels or unique names; * stands for any text", HelpName = "B1,C*" };

    private readonly bool endsWithId;

    /// <param name="endsWithId">Whether the last argument names one member, in place of --only.</param>
    public InputOptions(Command command, bool endsWithId = false)
    {
        this.endsWithId = endsWithId;
        files.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith('-') && !File.Exists(token.Value)) is { Value: var unknown })
            {
                var meant = Names.Likeliest(unknown, command.Options.Select(option => option.Name));
                result.AddError($"There is no option {unknown}.{(meant is null ? "" : $" Did you mean {meant}?")}");
            }
            else if (endsWithId && result.Tokens.Count == 1)
            {
                result.AddError($"Name a file and then a member, as in: sariya {command.Name} project.yaml B1");
            }
        });
        command.Add(files);
        command.Add(concrete);
        command.Add(steel);
        if (endsWithId)
        {
            files.Description = "The files, as for design, and last the member's id, label or unique name";
        }
        else
        {
            command.Add(only);
        }
    }

    /// <summary>The files, with * and ? filled in, which the shells of Windows leave to the program.</summary>
    public IReadOnlyList<string> Paths(ParseResult parsed) =>
        [.. parsed.GetRequiredValue(files).SkipLast(endsWithId ? 1 : 0).SelectMany(Expand).Distinct()];

    /// <summary>Reads every file that can be read, and adds a problem for each that cannot.</summary>
    public Project Read(ParseResult parsed, List<Problem> problems)
    {
        var grades = RawMap.Empty.With("concrete", Given(concrete)).With("steel", Given(steel));
        var project = ProjectLoader.Load([.. Paths(parsed).Select(InputSource.OnDisk)], grades, problems);
        return endsWithId
            ? project.Only([parsed.GetRequiredValue(files)[^1]], default, problems) with { Notes = project.Notes }
            : project.Only(parsed.GetValue(only) ?? [], new Place(only.Name), problems);

        RawText? Given(Option<string> option) => parsed.GetValue(option) is { } text ? new RawText(text, new Place(option.Name)) : null;
    }

    private static IEnumerable<string> Expand(string path)
    {
        var (folder, name) = (Path.GetDirectoryName(path) ?? "", Path.GetFileName(path));
        if (name.AsSpan().IndexOfAny('*', '?') < 0 || File.Exists(path) || !Directory.Exists(Path.Combine(".", folder)))
        {
            return [path];
        }

        // Excel keeps a ~$ file beside each workbook that is open.
        return new DirectoryInfo(Path.Combine(".", folder)).EnumerateFiles(name)
            .Where(file => !file.Name.StartsWith("~$", StringComparison.Ordinal))
            .Select(file => Path.Combine(folder, file.Name)).Order(StringComparer.Ordinal).DefaultIfEmpty(path);
    }

    private static Option<string> Grade(string name, string example, Func<string, object> parse)
    {
        var option = new Option<string>(name) { Description = $"The grade of {name[2..]}, where the file leaves it out", HelpName = example };
        option.Validators.Add(result =>
        {
            try
            {
                _ = result.Tokens is [var token] ? parse(token.Value) : null;
            }
            catch (FormatException error)
            {
                result.AddError($"{name}: {error.Message}");
            }
        });
        return option;
    }
}

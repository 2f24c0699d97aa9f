using System.CommandLine;
using System.IO.Enumeration;

namespace Sariya.Cli;

/// <summary>The arguments that say which members a command works on.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> files = new("file")
    {
        Description = "Projects (YAML, JSON) and schedules (CSV, TSV, XLSX, XLS)",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> concrete = Grade("--concrete", "M25", Concrete.Parse);
    private readonly Option<string> steel = Grade("--steel", "Fe500", Steel.Parse);
    private readonly Option<string[]> only = new("--only") { Description = "Only these members; * stands for any text", HelpName = "B1,C*" };

    public InputOptions(Command command)
    {
        files.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith('-') && !File.Exists(token.Value)) is { Value: var unknown })
            {
                var meant = Names.Likeliest(unknown, command.Options.Select(option => option.Name));
                result.AddError($"There is no option {unknown}.{(meant is null ? "" : $" Did you mean {meant}?")}");
            }
        });
        command.Add(files);
        command.Add(concrete);
        command.Add(steel);
        command.Add(only);
    }

    /// <summary>The files, with * and ? filled in, which the shells of Windows leave to the program.</summary>
    public IReadOnlyList<string> Paths(ParseResult parsed) => [.. parsed.GetRequiredValue(files).SelectMany(Expand).Distinct()];

    /// <summary>Reads every file that can be read, and adds a problem for each that cannot.</summary>
    public Project Read(ParseResult parsed, List<Problem> problems)
    {
        var grades = RawMap.Empty.With("concrete", Given(concrete)).With("steel", Given(steel));
        List<Project> projects = [];
        foreach (var path in Paths(parsed))
        {
            try
            {
                var raw = ProjectReader.Read(path, InputFile.Load(path));
                projects.Add(raw.Members.Count > 0
                    ? Project.Bind(raw.WithFallbacks(grades))
                    : throw new UnreadableException(new(path), "This has no members. Add one; `sariya new` shows how."));
            }
            catch (UnreadableException error)
            {
                problems.Add(error.Problem);
            }
        }

        return Select(Project.Join(projects), parsed.GetValue(only) ?? [], problems);

        RawText? Given(Option<string> option) => parsed.GetValue(option) is { } text ? new RawText(text, new Place(option.Name)) : null;
    }

    private static Project Select(Project project, string[] lists, List<Problem> problems)
    {
        if (lists.Length == 0 || project.Members.Count == 0)
        {
            return project;
        }

        var ids = project.Members.Select(member => member.Member.Id).ToHashSet();
        var chosen = new HashSet<string>();
        foreach (var pattern in lists.SelectMany(list => ids.Contains(list) ? [list] : list.Split(',', StringSplitOptions.TrimEntries)))
        {
            var matches = ids.Contains(pattern) ? [pattern] : ids.Where(id => FileSystemName.MatchesSimpleExpression(pattern, id)).ToList();
            chosen.UnionWith(matches);
            if (matches.Count == 0)
            {
                problems.Add(new(new Place("--only"), "", $"No member has the id \"{pattern}\". The ids are {Names.Some(ids)}."));
            }
        }

        var members = project.Members.Where(member => chosen.Contains(member.Member.Id)).ToList();
        var note = $"Only {members.Count} of the {project.Members.Count} members were chosen.";
        return project with { Members = members, Notes = [.. project.Notes, note] };
    }

    private static IEnumerable<string> Expand(string path)
    {
        var (folder, name) = (Path.GetDirectoryName(path) ?? "", Path.GetFileName(path));
        if (name.AsSpan().IndexOfAny('*', '?') < 0 || File.Exists(path) || !Directory.Exists(Path.Combine(".", folder)))
        {
            return [path];
        }

        // Excel keeps a ~$ file beside each workbook that is open.
        return new DirectoryInfo(Path.Combine(".", folder)).EnumerateFiles(name).Where(file => !file.Name.StartsWith("~$", StringComparison.Ordinal))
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

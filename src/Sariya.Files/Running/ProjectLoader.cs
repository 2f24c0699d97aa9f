namespace Sariya.Files;

/// <summary>Makes one project of any mixture of projects, schedules and analysis exports.</summary>
internal static class ProjectLoader
{
    /// <summary>Reads every file that can be read, and adds a problem for each that cannot.</summary>
    /// <param name="fallbacks">Defaults for what the files leave out.</param>
    public static Project Load(IReadOnlyList<InputSource> sources, RawMap fallbacks, List<Problem> problems,
        CancellationToken cancellation = default)
    {
        List<Project> projects = [];
        List<InputSource> exports = [];
        List<(InputSource Source, RawProject Raw)> pointing = [];
        foreach (var source in sources)
        {
            cancellation.ThrowIfCancellationRequested();
            Attempt(problems, () => Sort(source));
        }

        if (exports.Count + pointing.Count > 0)
        {
            Attempt(problems, () => projects.Add(LoadExports(exports, pointing, fallbacks, cancellation)));
        }

        return Project.Join(projects);

        void Sort(InputSource source)
        {
            if (ExportReader.Recognises(source))
            {
                exports.Add(source);
                return;
            }

            var raw = ProjectReader.Read(source.Name, source.Load()).WithFallbacks(fallbacks);
            if (raw.Title.Find(ExportOptions.Key) is not null)
            {
                pointing.Add((source, raw));
            }
            else if (raw.Members.Count == 0)
            {
                throw new UnreadableException(new(source.Name), "This has no members. Add one; `sariya new` shows how.");
            }

            projects.Add(Project.Bind(WithoutExports(raw)));
        }
    }

    /// <summary>Whether a file is an analysis export or a project that points at one, which only <see cref="Load"/> can read.</summary>
    public static bool NeedsExports(InputSource source) =>
        ExportReader.Recognises(source) || ProjectReader.Read(source.Name, source.Load()).Title.Find(ExportOptions.Key) is not null;

    private static RawProject WithoutExports(RawProject raw) => raw with { Title = raw.Title.With(ExportOptions.Key, null) };

    /// <summary>The tables depend on each other, so a fault in any of them stops all.</summary>
    private static Project LoadExports(
        List<InputSource> exports, List<(InputSource Source, RawProject Raw)> pointing, RawMap defaults, CancellationToken cancellation)
    {
        var options = new ExportOptions();
        if (pointing is [var first, var second, ..])
        {
            throw new UnreadableException(new(second.Source.Name),
                $"{first.Source.Name} has {ExportOptions.Key} too. Run one building at a time.");
        }

        if (pointing is [var (project, raw)])
        {
            (options, defaults) = (ExportOptions.Read(raw.Title.Find(ExportOptions.Key)!), Project.DefaultsOf(WithoutExports(raw), out _));
            var named = options.Files.Select(path => project.Locate(path, exports) ?? throw new UnreadableException(
                options.PlaceOf("files"), $"This names {path}, which was not given with it. Choose or drop both files together."));
            exports = [.. named.Concat(exports).DistinctBy(source => source.Name)];
            if (exports.Count == 0)
            {
                throw new UnreadableException(options.PlaceOf("files"),
                    "Name the exported tables under files, or give them with this project.");
            }
        }

        var building = new Building(ExportReader.Read(exports, options, cancellation), options, defaults);
        return building.ToProject(cancellation) with { Inputs = [.. exports.Select(source => source.Name)] };
    }

    private static void Attempt(List<Problem> problems, Action read)
    {
        try
        {
            read();
        }
        catch (UnreadableException error)
        {
            problems.Add(error.Problem);
        }
    }
}

namespace Sariya.Workbench;

/// <summary>Makes a draft of projects, schedules and exports. Each method throws <see cref="UnreadableException"/>.</summary>
internal static class Import
{
    /// <summary>A file that the user named on this machine, and any exports that it names.</summary>
    public static Draft Open(string path, CancellationToken cancellation = default)
    {
        var (name, source) = (Path.GetFileName(path), InputSource.OnDisk(path));
        if (ProjectLoader.NeedsExports(source))
        {
            // Saving the members over such a project would lose its rules, so it is not taken as their file.
            return FromExports(new ProjectFile(name), [source], cancellation).AsSaved();
        }

        var content = source.Load();
        var file = ProjectFile.IsYaml(path)
            ? new ProjectFile(name, Path.GetFullPath(path), ProjectFile.FingerprintOf(content))
            : new ProjectFile(name);
        return Draft.Of(file, ProjectReader.Read(name, content)).AsSaved();
    }

    /// <summary>Files that the browser sent, by name. Nothing is read from the disk for them.</summary>
    public static Draft Read(IReadOnlyList<(string Name, byte[] Content)> uploads, CancellationToken cancellation = default)
    {
        var file = new ProjectFile(uploads[0].Name);
        var sources = uploads.Select(upload => InputSource.InMemory(upload.Name, upload.Content)).ToList();
        if (sources.Exists(ProjectLoader.NeedsExports))
        {
            return FromExports(file, sources, cancellation);
        }

        // As on the command line, one file's defaults are not another's.
        var drafts = uploads.Select(upload => Draft.Of(file, ProjectReader.Read(upload.Name, upload.Content))).ToList();
        return drafts is [var only] ? only : drafts.Aggregate(Draft.Of(file, new RawProject()), (all, next) => all.Append(next));
    }

    /// <summary>
    /// Each frame becomes a member that states its forces. One unreadable file stops all, so that no building is opened in part.
    /// </summary>
    private static Draft FromExports(ProjectFile file, IReadOnlyList<InputSource> sources, CancellationToken cancellation)
    {
        List<Problem> problems = [];
        var project = ProjectLoader.Load(sources, RawMap.Empty, problems, cancellation);
        if (problems is [var first, ..])
        {
            throw new UnreadableException(first.Place, first.Message);
        }

        var raw = new RawProject
        {
            Title = MemberBinder.ToRaw(InputSet.Of(typeof(TitleBlock)), project.Title),
            Members = Cores.Map(project.Members.Count, index => project.Members[index].Source!(), cancellation),
            Notes = project.Notes,
        };

        // The alerts that follow from the members are found afresh after each edit.
        var derived = Project.Join(new Project(project.Title, project.Members)).Alerts;
        return Draft.Of(file, raw) with { Alerts = [.. project.Alerts.Except(derived)], Skipped = project.Skipped };
    }
}

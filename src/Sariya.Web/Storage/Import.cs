namespace Sariya.Workbench;

/// <summary>A file's name, which is only ever shown, and its bytes.</summary>
internal sealed record Upload(string Name, byte[] Content);

/// <summary>Makes a draft of projects, schedules and exports. Each method throws <see cref="UnreadableException"/>.</summary>
internal static class Import
{
    /// <summary>A file that the user named on this machine.</summary>
    public static Draft Open(string path)
    {
        var (name, content) = (Path.GetFileName(path), InputFile.Load(path));
        var file = ProjectFile.IsYaml(path) ? new ProjectFile(name, Path.GetFullPath(path), ProjectFile.FingerprintOf(content)) : new ProjectFile(name);
        return Draft.Of(file, ProjectReader.Read(name, content)).AsSaved();
    }

    /// <summary>Files that the browser sent. Nothing is read from the disk for them.</summary>
    public static Draft Read(IReadOnlyList<Upload> uploads)
    {
        var file = new ProjectFile(uploads[0].Name);
        var drafts = uploads.Select(upload => Draft.Of(file, ProjectReader.Read(upload.Name, upload.Content))).ToList();

        // As on the command line, one file's defaults are not another's.
        return drafts is [var only] ? only : drafts.Aggregate(Draft.Of(file, new RawProject()), (all, next) => all.Append(next));
    }
}

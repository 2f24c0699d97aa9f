namespace Sariya.Files;

/// <summary>A file to write: its name within the output folder, and what fills it.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write);

/// <summary>Outputs that could not be written, with a message for the user.</summary>
internal sealed class OutputException(string message) : Exception(message);

/// <summary>Writes a set of files whole or not at all: each is finished in a staging folder before any is moved into place.</summary>
/// <param name="inputs">Files that must not be replaced.</param>
internal sealed class OutputFolder(string folder, IEnumerable<string> inputs)
{
    private static readonly StringComparer PathComparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    private readonly HashSet<string> inputs = new(inputs.Where(File.Exists).Select(RealPath), PathComparer);

    public bool IsInput(string name) => File.Exists(Path.Combine(folder, name)) && inputs.Contains(RealPath(Path.Combine(folder, name)));

    /// <summary>The files that have the names of outputs, but were neither <paramref name="written"/> nor read by this run.</summary>
    /// <param name="patterns">Names in which * stands for any text.</param>
    public IReadOnlyList<string> Leftovers(IEnumerable<string> patterns, IEnumerable<string> written) =>
    [
        .. patterns.Where(pattern => Directory.Exists(Path.GetDirectoryName(Path.Combine(folder, pattern))))
            .SelectMany(pattern => Directory.EnumerateFiles(folder, pattern))
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/')).Except(written).Where(name => !IsInput(name))
            .Order(StringComparer.Ordinal),
    ];

    /// <returns>The names written.</returns>
    /// <exception cref="OutputException">A file cannot be written.</exception>
    public IReadOnlyList<string> Write(IEnumerable<OutputFile> files, CancellationToken cancellation = default)
    {
        var staging = Path.Combine(folder, $".sariya-{Path.GetRandomFileName()}");
        try
        {
            Directory.CreateDirectory(staging);
            var names = StageAll([.. files], staging, cancellation);
            names.ForEach(CheckReplaceable);
            cancellation.ThrowIfCancellationRequested();
            names.ForEach(name => Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, name))!));
            for (var index = 0; index < names.Count; index++)
            {
                File.Move(Path.Combine(staging, $"{index}"), Path.Combine(folder, names[index]), overwrite: true);
            }

            return names;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var reason = File.Exists(folder) ? "It is a file, not a folder."
                : error.Message.Replace(Path.GetFullPath(staging), folder, StringComparison.Ordinal);
            throw new OutputException($"Cannot write to {folder}. {reason} Choose another folder with --out.");
        }
        finally
        {
            if (Directory.Exists(staging))
            {
                Directory.Delete(staging, recursive: true);
            }
        }
    }

    /// <summary>The pages of a large report, which lie in a folder of their own, share nothing and so are written on all cores.</summary>
    private List<string> StageAll(List<OutputFile> files, string staging, CancellationToken cancellation)
    {
        var tasks = files.Index().GroupBy(each => each.Item.Name.Contains('/', StringComparison.Ordinal) ? each.Index : -1)
            .Select(task => task.ToList()).ToList();
        Cores.Map(tasks.Count, task => tasks[task].ConvertAll(each => Stage(each.Item, Path.Combine(staging, $"{each.Index}"), cancellation)),
            cancellation);
        return files.ConvertAll(file => file.Name);
    }

    private string Stage(OutputFile file, string path, CancellationToken cancellation)
    {
        CheckReplaceable(file.Name);
        using var stream = new InterruptibleFile(path, cancellation);
        file.Write(stream);
        return file.Name;
    }

    private void CheckReplaceable(string name)
    {
        var path = Path.Combine(folder, name);
        var obstacle = IsInput(name) ? "is an input of this run. Choose another folder with --out"
            : Directory.Exists(path) ? "is a folder. Move it, or choose another folder with --out"
            : File.Exists(path) && !CanOpenAlone(path) ? "is open in another program, such as Excel, or is read-only. Close it and run again"
            : null;
        if (obstacle is not null)
        {
            throw new OutputException($"{path} {obstacle}. No file was changed.");
        }
    }

    private static bool CanOpenAlone(string path)
    {
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>The path with each link in it followed.</summary>
    private static string RealPath(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(RealPath(parent), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName
            : RealPath(Path.TrimEndingDirectorySeparator(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName));
    }

    /// <summary>Lets Ctrl-C stop any writer, without the writer's help.</summary>
    private sealed class InterruptibleFile(string path, CancellationToken cancellation)
        : FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, bufferSize: 64 * 1024)
    {
        // In a derived FileStream, writing a span comes here too.
        public override void Write(byte[] buffer, int offset, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            base.Write(buffer, offset, count);
        }
    }
}

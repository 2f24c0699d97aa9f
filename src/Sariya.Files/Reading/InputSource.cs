namespace Sariya.Files;

/// <summary>A file that can be read more than once, whether it is on the disk or was handed over as bytes.</summary>
internal sealed class InputSource
{
    private readonly bool isOnDisk;
    private byte[]? content;

    private InputSource(string name, byte[]? content) => (Name, this.content, isOnDisk) = (name, content, content is null);

    public string Name { get; }

    public static InputSource OnDisk(string path) => new(path, null);

    /// <param name="name">Is only ever shown.</param>
    public static InputSource InMemory(string name, byte[] content) => new(name, content);

    public byte[] Load() => content ?? InputFile.Load(Name);

    /// <summary>A stream that can seek. A pipe can be read only once, so it is kept.</summary>
    public Stream Open()
    {
        if (content is null)
        {
            var file = InputFile.Open(Name);
            if (file.CanSeek)
            {
                return file;
            }

            using (file)
            {
                content = InputFile.Load(Name, file);
            }
        }

        return new MemoryStream(content, writable: false);
    }

    /// <summary>
    /// The file that this one names, which may be among those <paramref name="given"/>. Bytes in memory never lead to the disk.
    /// </summary>
    public InputSource? Locate(string path, IEnumerable<InputSource> given)
    {
        path = path.Replace('\\', '/');
        if (!isOnDisk)
        {
            return given.FirstOrDefault(other => other.Name.Equals(Path.GetFileName(path), StringComparison.OrdinalIgnoreCase));
        }

        var beside = Path.Combine(Path.GetDirectoryName(Name) ?? "", path.Replace('\0', ' '));
        return given.FirstOrDefault(other => other.Name.Length > 0 && Path.GetFullPath(other.Name) == Path.GetFullPath(beside))
            ?? OnDisk(beside);
    }
}

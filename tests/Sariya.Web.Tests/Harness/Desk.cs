namespace Sariya.Workbench.Tests;

/// <summary>A folder for one test's files, recovery files included.</summary>
internal sealed class Desk : IDisposable
{
    /// <summary>One section that passes.</summary>
    public const string Project = """
        format: 1
        defaults: { concrete: M25, steel: Fe500 }
        members:
          - { id: B1, type: beam-section, width: 300, depth: 600, moment: 240, shear: 180 }

        """;

    public string Folder { get; } = Directory.CreateTempSubdirectory("sariya-web-").FullName;

    public string Recovery => PathOf("recovery");

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public bool HasKept(string text) =>
        Directory.Exists(Recovery) && Directory.GetFiles(Recovery, "*.json").Any(file => File.ReadAllText(file).Contains(text));

    public WorkbenchOptions Options(string? file = null, int? port = 0) => new(file, port) { Folder = Folder, RecoveryFolder = Recovery };

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

using System.Text;

namespace Sariya.Cli.Tests;

internal sealed record Run(int ExitCode, string Out, string Errors);

/// <summary>Runs commands in this process, on files in a folder of its own.</summary>
internal sealed class Session : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("sariya-").FullName;

    /// <summary>Of the screen. Null for piped output.</summary>
    public int? Width { get; set; }

    public string PathOf(string name) => Path.Combine(folder, name);

    /// <returns>The file's path.</returns>
    public string Save(string name, params string[] lines)
    {
        File.WriteAllLines(PathOf(name), lines);
        return PathOf(name);
    }

    public Run Sariya(params string[] args)
    {
        var (output, errors) = (new MemoryStream(), new StringWriter());
        using var terminal = new Terminal(output, errors) { Width = Width, ShowsProgress = Width is not null };
        var exitCode = CommandLine.Run(args, terminal);
        return new Run(exitCode, Encoding.UTF8.GetString(output.ToArray()).ReplaceLineEndings("\n"), errors.ToString());
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);
}

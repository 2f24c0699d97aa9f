using System.Security.Cryptography;
using System.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace Sariya.Workbench;

/// <summary>Where a project is kept. All its drafts share one, so undoing never points a project at another's file.</summary>
/// <param name="name">What the project is called, which may be the name of a schedule that it came from.</param>
/// <param name="path">A YAML file; null until there is one.</param>
/// <param name="fingerprint">Of that file, as it was last read or written.</param>
internal sealed class ProjectFile(string name, string? path = null, string? fingerprint = null)
{
    private bool isWrittenHere;

    public string Name { get; private set; } = name;

    public string? Location { get; private set; } = path;

    public string? Fingerprint { get; private set; } = fingerprint;

    /// <summary>The draft that the disk holds.</summary>
    public Draft? Saved { get; set; }

    public bool IsChangedOnDisk => File.Exists(Location) && FingerprintOf(InputFile.Load(Location)) != Fingerprint;

    /// <summary>Whether the file has comments that were not written here, and so would not be kept.</summary>
    public bool HasComments => !isWrittenHere && File.Exists(Location) && ContainsComment(File.ReadAllText(Location));

    /// <summary>Only such a file is ever written, so that no schedule or export is.</summary>
    public static bool IsYaml(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    public static string FingerprintOf(byte[] content) => Convert.ToHexString(SHA256.HashData(content));

    public static byte[] ContentOf(Draft draft)
    {
        using var yaml = new StringWriter { NewLine = "\n" };
        foreach (var alert in draft.Alerts)
        {
            YamlWriter.WriteComment(yaml, "", $"WARNING: {alert}");
        }

        return Encoding.UTF8.GetBytes(yaml + YamlWriter.Write(draft.ToProject()));
    }

    /// <exception cref="IOException">It cannot be written. The file is as it was.</exception>
    public void Save(Draft draft, string path)
    {
        var content = ContentOf(draft);
        try
        {
            AtomicFile.Write(path, content);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var reason = error switch
            {
                DirectoryNotFoundException => "There is no such folder.",
                UnauthorizedAccessException => "You may not write there, or another program has it open.",
                _ => error.Message,
            };
            throw new IOException($"{path} was not saved. {reason} Use Save as to choose another place.", error);
        }

        (Name, Location, Fingerprint, Saved) = (Path.GetFileName(path), path, FingerprintOf(content), draft);
        isWrittenHere = true;
    }

    private static bool ContainsComment(string yaml)
    {
        var scanner = new Scanner(new StringReader(yaml), skipComments: false);
        try
        {
            while (scanner.MoveNext() && scanner.Current is not Comment)
            {
            }

            return scanner.Current is Comment;
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            return yaml.Contains('#');
        }
    }
}

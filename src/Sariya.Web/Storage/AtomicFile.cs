namespace Sariya.Workbench;

internal static class AtomicFile
{
    /// <summary>Leaves the old content or the new, never part of either. A link is followed, and permissions are kept.</summary>
    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        var target = new FileInfo(File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path : path);
        if (target is { Exists: true, IsReadOnly: true })
        {
            throw new IOException("It is read-only.");
        }

        var staged = Path.Combine(target.DirectoryName!, $".sariya-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(staged, FileMode.CreateNew))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(staged, target.UnixFileMode);
                }

                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(staged, target.FullName, overwrite: true);
        }
        finally
        {
            if (File.Exists(staged))
            {
                File.Delete(staged);
            }
        }
    }
}

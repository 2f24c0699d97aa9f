namespace Sariya.Files;

/// <summary>Gets the bytes of an input, up to the limit of size.</summary>
internal static class InputFile
{
    private const long MostBytes = Limits.FileMegabytes * 1024L * 1024;

    public static byte[] Load(string path)
    {
        using var file = Open(path);
        return Load(path, file);
    }

    public static FileStream Open(string path)
    {
        try
        {
            // Excel keeps its files open for writing, so reading must allow that.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UnreadableException(new(path), error switch
            {
                _ when Directory.Exists(path) => "This is a folder. Name the files in it.",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "There is no such file. Check its name and folder.",
                UnauthorizedAccessException => "You do not have permission to read this file.",
                _ => $"This cannot be read. If another program has it open, close it there. {error.Message}",
            });
        }
    }

    public static byte[] Load(string name, Stream stream)
    {
        var content = new MemoryStream();
        var buffer = new byte[64 * 1024];
        var length = stream.CanSeek ? stream.Length : 0;
        while (Math.Max(length, content.Length) <= MostBytes)
        {
            var count = stream.Read(buffer);
            if (count == 0)
            {
                return content.ToArray();
            }

            content.Write(buffer, 0, count);
        }

        throw Limits.TooLarge(new(name), $"{Limits.FileMegabytes} MB");
    }
}

namespace Sariya.Files;

/// <summary>Reads a project in any of the formats. Each method throws <see cref="UnreadableException"/> if no member can be read.</summary>
internal static class ProjectReader
{
    /// <param name="name">Names the source in messages; its extension helps to tell the format.</param>
    public static RawProject Read(string name, byte[] content)
    {
        List<string> notes = [];
        var project = ReadText(name, TextFile.Decode(name, content, notes));
        return project with { Notes = [.. notes, .. project.Notes] };
    }

    public static RawProject ReadText(string name, string text) =>
        ProjectDocument.Read(name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? JsonReader.Read(name, text) : YamlReader.Read(name, text));
}

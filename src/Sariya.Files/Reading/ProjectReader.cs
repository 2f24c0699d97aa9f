using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>Reads a project in any of the formats. Each method throws <see cref="UnreadableException"/> if no member can be read.</summary>
internal static partial class ProjectReader
{
    /// <param name="name">Names the source in messages; its extension helps to tell the format.</param>
    public static RawProject Read(string name, byte[] content)
    {
        if (Workbook.IsOne(content))
        {
            return ScheduleReader.Read(name, Workbook.Read(name, content));
        }

        List<string> notes = [];
        var project = ReadText(name, TextFile.Decode(name, content, notes));
        return project with { Notes = [.. notes, .. project.Notes] };
    }

    /// <summary>Where the name has no known extension, as for pasted text, the text itself decides.</summary>
    public static RawProject ReadText(string name, string text) => Path.GetExtension(name).ToUpperInvariant() switch
    {
        _ when string.IsNullOrWhiteSpace(text) =>
            throw new UnreadableException(new(name), "This is empty. `sariya new` writes a project to start from."),
        ".JSON" => ProjectDocument.Read(JsonReader.Read(name, text)),
        ".YAML" or ".YML" => ProjectDocument.Read(YamlReader.Read(name, text)),
        not (".CSV" or ".TSV") when MembersKey().IsMatch(text) => ProjectDocument.Read(YamlReader.Read(name, text)),
        _ => ScheduleReader.Read(name, [DelimitedText.Read(name, text)]),
    };

    [GeneratedRegex(@"^(?:members|exports) *:|""(?:members|exports)"" *:", RegexOptions.Multiline)]
    private static partial Regex MembersKey();
}

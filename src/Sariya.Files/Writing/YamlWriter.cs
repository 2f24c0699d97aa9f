using System.Text.RegularExpressions;

namespace Sariya.Files;

/// <summary>Writes a raw project as YAML that reads back the same, mistakes included.</summary>
internal static partial class YamlWriter
{
    public static string Write(RawProject project)
    {
        using var yaml = new StringWriter { NewLine = "\n" };
        WriteHead(yaml, project.Title, project.Defaults, project.Members.Count);
        foreach (var member in project.Members)
        {
            WriteMember(yaml, member);
        }

        return yaml.ToString();
    }

    public static void WriteHead(TextWriter yaml, RawMap title, RawMap defaults, int memberCount)
    {
        yaml.WriteLine($"format: {RawProject.Format}");
        foreach (var entry in title.Entries)
        {
            WriteEntry(yaml, entry, "");
        }

        if (defaults.Entries.Count > 0)
        {
            yaml.WriteLine($"defaults: {Inline(defaults)}");
        }

        yaml.WriteLine(memberCount == 0 ? "members: []" : "members:");
    }

    public static void WriteMember(TextWriter yaml, RawMap member)
    {
        if (member.Entries.Count == 0)
        {
            yaml.WriteLine("  - {}");
        }

        for (var i = 0; i < member.Entries.Count; i++)
        {
            WriteEntry(yaml, member.Entries[i], i == 0 ? "  - " : "    ");
        }
    }

    public static void WriteComment(TextWriter yaml, string indent, string text) =>
        yaml.WriteLine($"{indent}# {Unprintable().Replace(text, " ")}");

    /// <summary>A value on one line.</summary>
    public static string Inline(Raw value) => value switch
    {
        RawText text => Scalar(text.Text, text.IsQuoted),
        RawList list => $"[{string.Join(", ", list.Items.Select(Inline))}]",
        RawMap { Entries: { Count: > 0 } entries } =>
            $"{{ {string.Join(", ", entries.Select(entry => $"{Key(entry)}: {Inline(entry.Value)}"))} }}",
        _ => "{}",
    };

    private static void WriteEntry(TextWriter yaml, RawEntry entry, string lead)
    {
        if (entry.Value is not RawList { Items: [RawMap, ..] groups })
        {
            yaml.WriteLine($"{lead}{Key(entry)}: {Inline(entry.Value)}");
            return;
        }

        yaml.WriteLine($"{lead}{Key(entry)}:");
        foreach (var group in groups)
        {
            yaml.WriteLine($"{new string(' ', lead.Length)}  - {Inline(group)}");
        }
    }

    /// <summary>A doubtful entry gets a key that no kind has, so that saving the project does not settle the doubt unseen.</summary>
    private static string Key(RawEntry entry) => Scalar(entry.Doubt is null ? entry.Key : entry.Key + "?", isString: false);

    private static string Scalar(string text, bool isString) =>
        Plain().IsMatch(text) && !Null().IsMatch(text) && !(isString && NotAString().IsMatch(text))
            ? text
            : $"\"{Unprintable().Replace(text.Replace("\\", "\\\\").Replace("\"", "\\\""), match => $"\\u{(int)match.Value[0]:X4}")}\"";

    [GeneratedRegex(@"^-?[\p{L}0-9][\p{L}0-9 _.+/@()-]*(?<! )\z")]
    private static partial Regex Plain();

    [GeneratedRegex("^(?:null|Null|NULL)$")]
    private static partial Regex Null();

    /// <summary>What other programs would take for a number, a date or a flag.</summary>
    [GeneratedRegex("^(?:[-0-9]|(?:true|false|yes|no|on|off|y|n)$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NotAString();

    [GeneratedRegex(@"[\p{Cc}\u00A0\u2028\u2029\uFEFF\uFFFE\uFFFF]")]
    private static partial Regex Unprintable();
}

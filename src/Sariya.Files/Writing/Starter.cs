namespace Sariya.Files;

/// <summary>A commented project that designs as it stands, and lists every other key of its kind.</summary>
internal static class Starter
{
    private const int CommentColumn = 32;

    public static string Write(MemberKind kind)
    {
        var example = kind.Example;
        using var yaml = new StringWriter { NewLine = "\n" };
        yaml.WriteLine($"""
            # {kind.Title}, to IS 456:2000. Design it with: sariya design THIS-FILE --out out
            # A bare number is in the unit beside it. Any number may carry its own: 9 in, 18 ft, 20 t/m2.
            # Remove the # before a key to use it.
            format: {RawProject.Format}
            project: My project
            members:
              - type: {kind.Type}
            """.ReplaceLineEndings("\n"));
        var usual = kind.Inputs.All.ToLookup(input => input.IsUsual(example));
        foreach (var topic in usual[true].GroupBy(input => input.Description.Topic))
        {
            yaml.Write(topic.Key == Topic.Identity ? "" : $"\n    # {topic.Key}\n");
            WriteKeys(yaml, topic, example);
        }

        yaml.Write("\n    # Less often needed\n");
        WriteKeys(yaml, usual[false], example);
        return yaml.ToString();
    }

    private static void WriteKeys(TextWriter yaml, IEnumerable<Input> inputs, Member example)
    {
        foreach (var input in inputs)
        {
            var value = input.Get(example) is { } given ? YamlWriter.Inline(MemberBinder.ToRaw(input, given)) : "";
            var line = $"    {(input.IsStated(example) ? "" : "# ")}{input.Key}: {value}";
            YamlWriter.WriteComment(yaml, $"{line} ".PadRight(CommentColumn), input.Summary());
        }
    }
}

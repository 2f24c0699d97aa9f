namespace Sariya.Workbench;

/// <summary>Raw values as a form shows them, and as a file should hold them.</summary>
internal static class RawValues
{
    /// <summary>As it would be typed in a field.</summary>
    public static string Text(Raw? value) => value switch
    {
        null => "",
        RawText text => text.Text,
        RawList { Items.Count: > 0 } list when list.Items.All(item => item is RawText) => string.Join(", ", list.Items.Select(Text)),
        _ => YamlWriter.Inline(value),
    };

    /// <summary>The groups in a value, which a schedule holds as the text of one cell. Null if it is not made of groups.</summary>
    public static List<RawMap>? Groups(Raw? value) => value switch
    {
        null => [],
        RawMap map => [map],
        RawList list when list.Items.All(item => item is RawMap) => [.. list.Items.Cast<RawMap>()],
        RawText text => Attempt(() => YamlReader.ReadInline(InBrackets(text.Text), text.Place) is RawList read ? Groups(read) : null),
        _ => null,
    };

    /// <summary>With each list that was typed on one line made a list, as the schema has it.</summary>
    public static RawMap Tidy(RawMap map, InputSet? inputs) => inputs is null ? map
        : map with { Entries = [.. map.Entries.Select(entry => entry with { Value = Tidy(entry.Value, inputs.Find(entry.Key)) })] };

    private static Raw Tidy(Raw value, Input? input) => (input, value) switch
    {
        (_, { IsBlank: true }) => value,
        ({ Type: InputType.Group, IsList: true }, _) when Groups(value) is { } groups =>
            new RawList([.. groups.Select(group => Tidy(group, input.Fields))]),
        ({ Type: InputType.Group }, RawMap group) => Tidy(group, input.Fields),
        ({ Type: not InputType.Group, IsList: true }, RawText text)
            when Attempt(() => Scalars.Split(input, text.Text.Trim())) is { } items && !items.Contains("") =>
            new RawList([.. items.Select(item => new RawText(item))]),
        _ => value,
    };

    private static string InBrackets(string text) => text.TrimStart().StartsWith('[') ? text : $"[{text}]";

    /// <summary>What cannot be read is left as it was typed, for the binder to report.</summary>
    private static T? Attempt<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is FormatException or UnreadableException)
        {
            return null;
        }
    }
}

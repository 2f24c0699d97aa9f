namespace Sariya.Files;

/// <summary>Gives raw keys and values their meaning, by the descriptions of the inputs. It reports every problem that it meets.</summary>
internal sealed class Binder(List<Problem> problems)
{
    /// <summary>An instance with every value that could be read.</summary>
    /// <param name="owner">Names the set in messages, such as "a column".</param>
    /// <param name="otherKeys">Keys that the caller reads itself.</param>
    public object Bind(InputSet inputs, RawMap map, string owner, IReadOnlyList<string> otherKeys, string path = "")
    {
        var target = inputs.Create();
        var seen = new HashSet<string>(map.Entries.Count);
        foreach (var (key, value, place, doubt) in map.Entries)
        {
            if (doubt is not null)
            {
                problems.Add(new(place, path + key, doubt));
            }
            else if (!seen.Add(key))
            {
                problems.Add(new(place, path + key, "This key is given twice. Keep one."));
            }
            else if (inputs.Find(key) is { } input)
            {
                if (!value.IsBlank && Read(input, value, path + key) is { } read)
                {
                    input.Set(target, read);
                }
            }
            else if (!otherKeys.Contains(key))
            {
                problems.Add(new(place, path + key, $"This is not a key of {owner}. {Suggest(key, inputs.All, otherKeys)}"));
            }
        }

        problems.AddRange(
            from input in inputs.All
            where input.IsRequired && map.Find(input.Key) is null
            select new Problem(map.Place, path + input.Key, input.Absence));
        return target;
    }

    /// <summary>The key that was probably meant, as a sentence.</summary>
    public static string Suggest(string key, IReadOnlyList<Input> inputs, IReadOnlyList<string> otherKeys)
    {
        List<string> keys = [.. inputs.Select(input => input.Key), .. otherKeys];
        var meant = inputs.FirstOrDefault(input => input.Description.Aliases.Contains(key))?.Key
            ?? inputs.FirstOrDefault(input => input.Description.Aliases.Any(alias => Names.Same(alias, key)))?.Key
            ?? Names.Nearest(key, keys)
            ?? keys.Find(known => key.StartsWith(known + "_", StringComparison.OrdinalIgnoreCase))
            ?? Names.Likeliest(key, keys);
        return key.Contains(':', StringComparison.Ordinal) ? "Put a space after the colon."
            : meant is null ? "Remove it, or see `sariya new` for the keys."
            : $"Did you mean {meant}?";
    }

    private object? Read(Input input, Raw value, string key)
    {
        if (!input.IsList)
        {
            return ReadItem(input, value, key);
        }

        if (Attempt(value, key, () => ItemsOf(input, value)) is not { } items)
        {
            return null;
        }

        var read = items.Select((item, index) => ReadItem(input, item, $"{key}[{index + 1}]")).OfType<object>().ToList();
        return read.Count == items.Count ? input.ListOf(read) : null;
    }

    private static IReadOnlyList<Raw> ItemsOf(Input input, Raw value)
    {
        IReadOnlyList<Raw> items = value switch
        {
            RawList list => list.Items,
            RawText { Text: "[]" } => [],
            RawText { Text: var text } when input.Type == InputType.Group =>
                ((RawList)ReadInline(text.TrimStart().StartsWith('[') ? text : $"[{text}]", value.Place)).Items,
            RawText { Text: var text } => [.. Scalars.Split(input, text.Trim()).Select(item => new RawText(item, value.Place))],
            _ => [value],
        };
        var most = input.Type == InputType.Group ? Limits.ListGroups : Limits.ListItems;
        return items.Count <= most ? items : throw new FormatException($"A list may have {most} items at most.");
    }

    private object? ReadItem(Input input, Raw value, string key) => Attempt(value, key, () => (input.Type, value) switch
    {
        (_, { IsBlank: true }) => throw new FormatException("This is empty. Give a value or remove it."),
        (InputType.Group, RawMap map) => Bind(input.Fields, map, input.Key, [], key + "."),
        (InputType.Group, RawText text) when text.Text.TrimStart().StartsWith('{') => ReadItem(input, ReadInline(text.Text, text.Place), key),
        (InputType.Group, _) => throw new FormatException(
            $"Write keys and values in braces: {{ {string.Join(", ", input.Fields.All.Select(field => $"{field.Key}: ..."))} }}."),
        (_, RawText text) => Scalars.Read(input, text.Text.Trim()),
        _ => throw new FormatException("Give one value here, not a list or a group."),
    });

    private static Raw ReadInline(string text, Place place)
    {
        try
        {
            var read = YamlReader.ReadInline(text, place);
            return read is RawList == text.TrimStart().StartsWith('[') ? read : throw new UnreadableException(place, "");
        }
        catch (UnreadableException)
        {
            throw new FormatException("This cannot be read. Write each group as { key: value, key: value }, with commas between groups.");
        }
    }

    private T? Attempt<T>(Raw value, string key, Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (FormatException error)
        {
            problems.Add(new(value.Place, key, error.Message));
            return null;
        }
    }
}

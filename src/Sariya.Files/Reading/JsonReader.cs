using System.Text;
using System.Text.Json;

namespace Sariya.Files;

/// <summary>Reads JSON as text, lists and maps, with the line of each. Comments and trailing commas are forgiven.</summary>
internal sealed class JsonReader(string name, byte[] json)
{
    private static readonly JsonReaderOptions Forgiving = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly TextPool pool = new();
    private int counted;
    private int line = 1;
    private int values;

    public static Raw Read(string name, string text) => new JsonReader(name, Encoding.UTF8.GetBytes(text)).ReadDocument();

    private Raw ReadDocument()
    {
        var reader = new Utf8JsonReader(json, Forgiving);
        try
        {
            reader.Read();
            var document = ReadValue(ref reader);

            // Throws if anything follows.
            reader.Read();
            return document;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new UnreadableException(
                new Place(name, (int?)(error as JsonException)?.LineNumber + 1 ?? line),
                "This is not valid JSON. Look here, and just before, for a missing comma or bracket, or text without quotes.");
        }
    }

    private Raw ReadValue(ref Utf8JsonReader reader)
    {
        var place = PlaceOf(ref reader);
        Limits.CheckNesting(reader.CurrentDepth, place);
        return ++values > Limits.Values ? throw Limits.TooLarge(place, $"{Limits.Values} values") : reader.TokenType switch
        {
            JsonTokenType.StartObject => new RawMap(ReadEntries(ref reader), place),
            JsonTokenType.StartArray => new RawList(ReadItems(ref reader), place),
            JsonTokenType.String => new RawText(pool.Share(reader.GetString()), place) { IsQuoted = true },
            JsonTokenType.Null => new RawText("", place),
            _ => new RawText(pool.Share(Encoding.UTF8.GetString(reader.ValueSpan)), place),
        };
    }

    private RawEntry[] ReadEntries(ref Utf8JsonReader reader)
    {
        List<RawEntry> entries = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            var (key, place) = (pool.Share(reader.GetString()), PlaceOf(ref reader));
            reader.Read();
            entries.Add(new RawEntry(key, ReadValue(ref reader), place));
        }

        return [.. entries];
    }

    private Raw[] ReadItems(ref Utf8JsonReader reader)
    {
        List<Raw> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(ReadValue(ref reader));
            Limits.CheckMembers(items.Count, items[^1].Place);
        }

        return [.. items];
    }

    private Place PlaceOf(ref Utf8JsonReader reader)
    {
        var position = (int)reader.TokenStartIndex;
        line += json.AsSpan(counted..position).Count((byte)'\n');
        counted = position;
        return new Place(name, line);
    }
}

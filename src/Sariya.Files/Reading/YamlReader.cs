using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Sariya.Files;

/// <summary>Reads YAML as text, lists and maps. No scalar is given a type here, so the id 007 stays 007.</summary>
internal sealed class YamlReader(string text, string? source, Place? cell = null)
{
    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<AnchorName, (Raw Value, long Size)> anchors = [];
    private readonly TextPool pool = new();
    private long size;
    private Place place = cell ?? new(source);
    private Place? openBracket;

    /// <summary>Text pasted from a web page or a mail has no-break spaces, which YAML does not take for spaces.</summary>
    public static Raw Read(string name, string text) => new YamlReader(text.Replace('\u00A0', ' '), name).ReadDocument();

    /// <summary>Reads groups and lists that are written on one line, in a cell or a field.</summary>
    public static Raw ReadInline(string text, Place place) => new YamlReader(text, place.Source, place).ReadDocument();

    private Raw ReadDocument()
    {
        try
        {
            parser.Consume<StreamStart>();
            var document = NextDocument() ?? new RawText("", place);
            while (NextDocument() is { } further)
            {
                if (!further.IsBlank)
                {
                    throw new UnreadableException(further.Place, "A second YAML document starts here. Put all the members in one list.");
                }
            }

            return document;
        }
        catch (YamlException error)
        {
            var hint = openBracket is { } open ? $"Check that the bracket on line {open.Line} is closed."
                : "Indent with spaces, line up the keys, and put quotes round text that holds a colon.";

            // YamlDotNet blames a tab on the line before it.
            var tab = error.Message.Contains("tab", StringComparison.Ordinal) ? text.IndexOf('\t', (int)error.Start.Index) : -1;
            var at = tab < 0 ? At(error.Start) : place with { Line = text.AsSpan(0, tab).Count('\n') + 1 };
            throw new UnreadableException(at, $"This is not valid YAML. {error.Message} {hint}");
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // YamlDotNet reports an unclosed bracket in this way, with no position.
            throw new UnreadableException(openBracket ?? place, "This is not valid YAML. Check that each [ and { from here on is closed.");
        }
    }

    private Raw? NextDocument()
    {
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return null;
        }

        var document = ReadNode(depth: 0);
        parser.Consume<DocumentEnd>();
        return document;
    }

    private Raw ReadNode(int depth)
    {
        var next = parser.Consume<ParsingEvent>();
        var (start, sizeBefore) = (place = At(next.Start), size);
        Limits.CheckNesting(depth, start);
        if (next is AnchorAlias alias)
        {
            var (value, expanded) = anchors.TryGetValue(alias.Value, out var anchored) ? anchored
                : throw new UnreadableException(start, $"*{alias.Value} refers to nothing above it. If it is text, put it in quotes.");
            Grow(expanded);
            Limits.CheckNesting(depth + DepthOf(value), start);
            return value;
        }

        Grow(1);
        var outerBracket = openBracket;
        if (cell is null && next is SequenceStart { Style: SequenceStyle.Flow } or MappingStart { Style: MappingStyle.Flow })
        {
            openBracket = start;
        }

        Raw node = next switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "~" or "null" or "Null" or "NULL" } => new RawText("", start),
            Scalar scalar => new RawText(pool.Share(scalar.Value), start) { IsQuoted = scalar.Style != ScalarStyle.Plain },
            SequenceStart => new RawList(ReadItems(depth + 1), start),
            _ => new RawMap(ReadEntries(depth + 1), start),
        };
        openBracket = outerBracket;
        if (next is NodeEvent { Anchor: { IsEmpty: false } anchor })
        {
            anchors[anchor] = (node, size - sizeBefore);
        }

        return node;
    }

    private Raw[] ReadItems(int depth)
    {
        List<Raw> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth));
            Limits.CheckMembers(items.Count, place);
        }

        return [.. items];
    }

    private RawEntry[] ReadEntries(int depth)
    {
        List<RawEntry> entries = [];
        List<RawMap> merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = ReadNode(depth) as RawText
                ?? throw new UnreadableException(place, "A key must be a word, followed by a colon and a space.");
            var value = ReadNode(depth);
            var parts = value is RawList list ? list.Items : [value];
            if (key.Text == "<<" && parts.All(part => part is RawMap))
            {
                merged.AddRange(parts.Cast<RawMap>());
            }
            else
            {
                entries.Add(new RawEntry(key.Text, value, key.Place));
            }
        }

        if (merged.Count > 0)
        {
            var keys = entries.Select(entry => entry.Key).ToHashSet();
            entries.AddRange(merged.SelectMany(map => map.Entries).Where(entry => keys.Add(entry.Key)));
        }

        return [.. entries];
    }

    private static int DepthOf(Raw value) => value switch
    {
        RawList list => 1 + list.Items.Select(DepthOf).DefaultIfEmpty().Max(),
        RawMap map => 1 + map.Entries.Select(entry => DepthOf(entry.Value)).DefaultIfEmpty().Max(),
        _ => 0,
    };

    /// <summary>An alias counts as all that it stands for, so a few lines cannot unfold into millions of values.</summary>
    private void Grow(long values)
    {
        size += values;
        if (size > Math.Min(Limits.Values, 10_000 + 10L * text.Length))
        {
            throw new UnreadableException(place, "This holds too many values, counting what its aliases repeat. Split it, or use defaults.");
        }
    }

    private Place At(Mark mark) => cell ?? new Place(source, (int)mark.Line);
}

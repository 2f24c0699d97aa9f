namespace Sariya.Files;

/// <summary>The title and headings of an exported table. Names are compared without case, spaces or punctuation.</summary>
internal sealed class Headings
{
    private readonly string[] keys;

    public Headings(RowReader row, string? title)
    {
        (Title, Place) = (title, row.PlaceOf());
        Texts = [.. Enumerable.Range(0, row.Count).Select(row.Text)];
        keys = [.. Texts.Select(text => Names.Squash(text.Split('(', '[')[0]).ToLowerInvariant())];
        Width = Array.FindLastIndex(keys, key => key.Length > 0) + 1;
    }

    /// <summary>Null for a table that was pulled through the API.</summary>
    public string? Title { get; }

    public Place Place { get; }

    public IReadOnlyList<string> Texts { get; }

    public int Width { get; }

    public int Storey => Find("story", "storey");

    public int Label => Find("beam", "column", "brace", "label", "jointlabel", "frame", "joint");

    public int UniqueName => Find("uniquename");

    public int Case => Find("outputcase", "loadcasecombo");

    /// <summary>The column of the first of these names that the table has, or −1.</summary>
    public int Find(params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            if (Array.IndexOf(keys, name) is >= 0 and var column)
            {
                return column;
            }
        }

        return -1;
    }

    public bool Has(params ReadOnlySpan<string> names) => Find(names) >= 0;

    public bool TitleHas(params string[] words) => Array.Exists(words, word => Title?.Contains(word, StringComparison.OrdinalIgnoreCase) == true);

    /// <summary>A unit in brackets after a heading.</summary>
    public string UnitIn(int column) => Texts[column].Split('(', '[', ']', ')') is [_, var unit, ..] ? unit.Trim() : "";

    /// <summary>An engineer's own schedule may have the same names, with its forces or bars beside them.</summary>
    public bool LooksLikeSchedule() => Title is null && !Has("designsect", "fromfile")
        && Array.Exists(keys, key => key is "type" or "id" or "mark" or "concrete" or ['m' or 'v' or 'p' or 't', 'u', ..]
            || ((string[])["moment", "shear", "axial", "load", "bars", "span"]).Any(word => key.Contains(word, StringComparison.Ordinal)));
}

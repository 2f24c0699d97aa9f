namespace Sariya.Reports.Sheets;

/// <summary>A slice across the page, which is never split between two pages.</summary>
/// <param name="Gap">The space above it, which is dropped at the top of a page.</param>
internal sealed record Strip(Tile Tile, double Gap = 0, bool KeepsWithNext = false)
{
    public const double Mm = PdfFile.PointsPerMm;
    public const double Width = 178 * Mm;

    /// <summary>The heads of its table, to be repeated if it comes first on a page.</summary>
    public Strip? Heads { get; init; }

    public string? Bookmark { get; init; }

    /// <summary>Fills pages of the given height, and says how far down its page each strip begins.</summary>
    public static List<List<(Strip Strip, double Top)>> Paginate(IReadOnlyList<Strip> strips, double height)
    {
        List<List<(Strip, double)>> pages = [[]];
        var used = 0.0;
        foreach (var (i, strip) in strips.Index())
        {
            var needed = i > 0 && strips[i - 1].KeepsWithNext ? strip.Gap + strip.Tile.Height : HeightWithFollowers(i);
            if (used > 0 && used + needed > height)
            {
                pages.Add([]);
                used = 0;
                Place(strip.Heads);
            }

            Place(strip);
        }

        return pages;

        void Place(Strip? strip)
        {
            if (strip is not null)
            {
                var top = used == 0 ? 0 : used + strip.Gap;
                pages[^1].Add((strip, top));
                used = top + strip.Tile.Height;
            }
        }

        double HeightWithFollowers(int i) =>
            strips[i].Gap + strips[i].Tile.Height + (strips[i].KeepsWithNext && i + 1 < strips.Count ? HeightWithFollowers(i + 1) : 0);
    }
}

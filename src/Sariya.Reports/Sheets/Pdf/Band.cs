namespace Sariya.Reports.Sheets;

/// <summary>A slice across the page, which is never split between two pages.</summary>
/// <param name="Gap">The space above it, which is dropped at the top of a page.</param>
internal sealed record Band(Tile Tile, double Gap = 0, bool KeepsWithNext = false)
{
    public const double Mm = PdfFile.PointsPerMm;
    public const double Width = 178 * Mm;

    /// <summary>The heads of its table, to be repeated if it comes first on a page.</summary>
    public Band? Heads { get; init; }

    public string? Bookmark { get; init; }

    /// <summary>Fills pages of the given height, and says how far down its page each band begins.</summary>
    public static List<List<(Band Band, double Top)>> Paginate(IReadOnlyList<Band> bands, double height)
    {
        List<List<(Band, double)>> pages = [[]];
        var used = 0.0;
        foreach (var (i, band) in bands.Index())
        {
            var needed = i > 0 && bands[i - 1].KeepsWithNext ? band.Gap + band.Tile.Height : HeightWithFollowers(i);
            if (used > 0 && used + needed > height)
            {
                pages.Add([]);
                used = 0;
                Place(band.Heads);
            }

            Place(band);
        }

        return pages;

        void Place(Band? band)
        {
            if (band is not null)
            {
                var top = used == 0 ? 0 : used + band.Gap;
                pages[^1].Add((band, top));
                used = top + band.Tile.Height;
            }
        }

        double HeightWithFollowers(int i) =>
            bands[i].Gap + bands[i].Tile.Height + (bands[i].KeepsWithNext && i + 1 < bands.Count ? HeightWithFollowers(i + 1) : 0);
    }
}

using static Sariya.Tests.ClauseTesting;

namespace Sariya.Tests;

/// <summary>Annex D, 24.1 and 24.5.</summary>
public class TwoWaySlabTests
{
    private static readonly double[] Ratios = [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2];

    /// <summary>The coefficients are in thousandths.</summary>
    [Theory]
    [InlineData(1, 2, 2, new[] { 32, 37, 43, 47, 51, 53, 60, 65 }, new[] { 24, 28, 32, 36, 39, 41, 45, 49 }, 32, 24)]
    [InlineData(2, 2, 1, new[] { 37, 43, 48, 51, 55, 57, 64, 68 }, new[] { 28, 32, 36, 39, 41, 44, 48, 52 }, 37, 28)]
    [InlineData(3, 1, 2, new[] { 37, 44, 52, 57, 63, 67, 77, 85 }, new[] { 28, 33, 39, 44, 47, 51, 59, 65 }, 37, 28)]
    [InlineData(4, 1, 1, new[] { 47, 53, 60, 65, 71, 75, 84, 91 }, new[] { 35, 40, 45, 49, 53, 56, 63, 69 }, 47, 35)]
    [InlineData(5, 2, 0, new[] { 45, 49, 52, 56, 59, 60, 65, 69 }, new[] { 35, 37, 40, 43, 44, 45, 49, 52 }, 0, 35)]
    [InlineData(6, 0, 2, new[] { 0, 0, 0, 0, 0, 0, 0, 0 }, new[] { 35, 43, 51, 57, 63, 68, 80, 88 }, 45, 35)]
    [InlineData(7, 1, 0, new[] { 57, 64, 71, 76, 80, 84, 91, 97 }, new[] { 43, 48, 53, 57, 60, 64, 69, 73 }, 0, 43)]
    [InlineData(8, 0, 1, new[] { 0, 0, 0, 0, 0, 0, 0, 0 }, new[] { 43, 51, 59, 65, 71, 76, 87, 96 }, 57, 43)]
    [InlineData(9, 0, 0, new[] { 0, 0, 0, 0, 0, 0, 0, 0 }, new[] { 56, 64, 72, 79, 85, 89, 100, 107 }, 0, 56)]
    public void Every_cell_of_table_26_is_as_published(
        int number, int continuousLong, int continuousShort, int[] shortHogging, int[] shortSagging, int longHogging, int longSagging)
    {
        foreach (var (column, ratio) in Ratios.Index())
        {
            var found = TwoWaySlabs.Restrained(Working.Off, continuousLong, continuousShort, ratio);

            (1000 * found.ShortHogging).ShouldBeAbout(shortHogging[column]);
            (1000 * found.ShortSagging).ShouldBeAbout(shortSagging[column]);
            (1000 * found.LongHogging).ShouldBeAbout(longHogging);
            (1000 * found.LongSagging).ShouldBeAbout(longSagging);
        }

        Record(working => TwoWaySlabs.Restrained(working, continuousLong, continuousShort, 1))
            .Entries.OfType<NoteEntry>().Single().Text.ShouldContain($"case {number}:");
    }

    [Fact]
    public void Between_the_first_two_columns_table_26_is_interpolated() =>
        TwoWaySlabs.Restrained(Working.Off, 0, 0, 1.05).ShortSagging.ShouldBeAbout((0.056 + 0.064) / 2);

    [Theory]
    [InlineData("Fe250", 3500, false, 35.0)]
    [InlineData("Fe250", 3500, true, 40.0)]
    [InlineData("Fe415", 3500, true, 0.8 * 40)]
    [InlineData("Fe415", 3510, true, null)]
    [InlineData("Fe500", 3500, true, null)]
    public void A_small_light_panel_may_use_its_overall_depth(string steel, double span, bool isContinuous, double? ratio) =>
        TwoWaySlabs.OverallRatio(Steel.Parse(steel), span, 3 * KiloNewtonPerSquareMetre, isContinuous).ShouldBe(ratio);

    [Theory]
    [InlineData(6000, 4000)]
    [InlineData(4000, 6000)]
    public void Each_beam_carries_half_the_short_span_at_most(double along, double across) =>
        SlabLoadOnBeams.Reach(Working.Off, along, across).ShouldBeAbout(2000);
}

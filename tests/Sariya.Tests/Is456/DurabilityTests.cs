using static Sariya.Tests.ClauseTesting;

namespace Sariya.Tests;

/// <summary>Fire, and the grades of Tables 2 and 5.</summary>
public class DurabilityTests
{
    private static readonly double[] Hours = [0.5, 1, 1.5, 2, 3, 4];

    [Theory]
    [InlineData("SimpleBeam", new[] { 20, 20, 20, 40, 60, 70 }, new[] { 200, 200, 200, 200, 240, 280 })]
    [InlineData("ContinuousBeam", new[] { 20, 20, 20, 30, 40, 50 }, new[] { 200, 200, 200, 200, 240, 280 })]
    [InlineData("SimpleSlab", new[] { 20, 20, 25, 35, 45, 55 }, new[] { 75, 95, 110, 125, 150, 170 })]
    [InlineData("ContinuousSlab", new[] { 20, 20, 20, 25, 35, 45 }, new[] { 75, 95, 110, 125, 150, 170 })]
    [InlineData("Column", new[] { 40, 40, 40, 40, 40, 40 }, new[] { 150, 200, 250, 300, 400, 450 })]
    public void Every_cell_of_table_16A_and_figure_1_is_as_published(string member, int[] covers, int[] sizes)
    {
        foreach (var (row, hours) in Hours.Index())
        {
            ShouldNeed(hours, row);
            if (row > 0)
            {
                ShouldNeed(Hours[row - 1] + 0.01, row);
            }
        }

        void ShouldNeed(double hours, int row) => Fire(member, hours).Checks.Select(check => check.Demand)
            .ShouldBe([covers[row], sizes[row]]);
    }

    /// <summary>21.3.1 asks for measures where the cover for fire is over 40 mm in a beam, or 35 mm in a slab.</summary>
    [Theory]
    [InlineData("SimpleBeam", 2, false)]
    [InlineData("ContinuousBeam", 4, true)]
    [InlineData("SimpleSlab", 2, false)]
    [InlineData("SimpleSlab", 3, true)]
    public void Thick_cover_for_fire_may_spall(string member, double hours, bool isListed) =>
        Fire(member, hours).Omissions.Any(omission => omission.Clause == "21.3.1").ShouldBe(isListed);

    [Theory]
    [InlineData(Exposure.Mild, 20)]
    [InlineData(Exposure.Moderate, 25)]
    [InlineData(Exposure.Severe, 30)]
    [InlineData(Exposure.VerySevere, 35)]
    [InlineData(Exposure.Extreme, 40)]
    public void A_grade_warns_below_table_5_and_above_M60(Exposure exposure, int least)
    {
        Warnings(least - 1).ShouldHaveSingleItem().ShouldContain("Table 5");
        Warnings(least).ShouldBeEmpty();
        Warnings(60).ShouldBeEmpty();
        Warnings(61).ShouldHaveSingleItem().ShouldContain("Table 2");

        IReadOnlyList<string> Warnings(int grade) =>
            Record(working => Durability.WarnOfGrade(working, Concrete.Parse($"M{grade}"), exposure)).Findings.Warnings;
    }

    [Theory]
    [InlineData("M50", "Fe500", 0)]
    [InlineData("M51", "Fe500", 1)]
    [InlineData("M51", "Fe550", 2)]
    public void Working_stress_says_so_where_a_grade_is_beyond_its_tables(string concrete, string steel, int assumptions) =>
        Record(working => PermissibleStress.Show(working, WorkingStress(Concrete.Parse(concrete), Steel.Parse(steel))))
            .Findings.Assumptions.Count.ShouldBe(assumptions);

    [Fact]
    public void The_sheet_states_the_stress_of_mild_steel_up_to_20_mm() =>
        Record(working => PermissibleStress.Show(working, WorkingStress(M20, Fe250))).ValueOf("sigma_st").ShouldBe(140);

    private static Findings Fire(string member, double hours) =>
        Record(working => Durability.CheckFire(working, hours, Enum.Parse<FireClass>(member), cover: 50, size: 300)).Findings;
}

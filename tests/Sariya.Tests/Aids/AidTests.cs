namespace Sariya.Tests;

public class AidTests
{
    private static readonly AidOptions M20Fe415 = new() { Concrete = Grades.M20, Steel = Grades.Fe415 };

    /// <summary>SP 16 Tables D and E. It takes xu,max/d unrounded, which moves pt by up to 1 %.</summary>
    [Theory]
    [InlineData("M15", "Fe250", 2.24, 1.32)]
    [InlineData("M20", "Fe415", 2.76, 0.96)]
    [InlineData("M25", "Fe500", 3.33, 0.94)]
    [InlineData("M30", "Fe415", 4.14, 1.43)]
    public void The_singly_reinforced_table_ends_at_the_limit(string concrete, string steel, double factor, double percentage)
    {
        var last = Table("flexure", new() { Concrete = Concrete.Parse(concrete), Steel = Steel.Parse(steel) }).Rows[^1];

        last[0].ShouldBe(factor, 0.016);
        last[1].ShouldBe(percentage, 0.013);
    }

    /// <summary>
    /// 0.36 × 20 × k (1 − 0.42 k) = 2 gives k = 0.3211, and pt = 100 × 0.36 × 20 × 0.3211 / (0.87 × 415) = 0.6403.
    /// </summary>
    [Fact]
    public void Steel_for_a_moment_balances_the_stress_block()
    {
        Cell("flexure", M20Fe415, 2, "xu/d").ShouldBeAbout(0.3211);
        Cell("flexure", M20Fe415, 2, "pt (%)").ShouldBeAbout(0.6403);
    }

    /// <summary>
    /// With fsc = 353 (SP 16 Table F) and fcc = 0.446 × 20: pc = 100 (4 − 2.759) / (0.9 × 344.1) = 0.401,
    /// and pt = 0.957 + 0.401 × 344.1 / 361.05 = 1.339.
    /// </summary>
    [Fact]
    public void Compression_steel_carries_what_is_beyond_the_limit()
    {
        Cell("doubly", M20Fe415, 4, "pc, 0.10").ShouldBe(0.401, 0.002);
        Cell("doubly", M20Fe415, 4, "pt, 0.10").ShouldBe(1.339, 0.002);
    }

    /// <summary>SP 16 Table C for the web; 0.138 + 0.45 × 3 × 0.1 × 0.95 = 0.2662 for a thin flange (G-2.2).</summary>
    [Fact]
    public void A_flange_adds_its_outstands_to_the_web()
    {
        Cell("flanged", M20Fe415, 0.3, "bf/bw 1").ShouldBe(0.138, 0.0005);
        Cell("flanged", M20Fe415, 0.1, "bf/bw 4").ShouldBeAbout(0.2662);
    }

    /// <summary>10 @ 150 is 523.6 mm²/m at d = 125: T = 189.05 kN, xu = 26.26, and M = 189.05 × (125 − 11.03) = 21.55 kNm.</summary>
    [Fact]
    public void A_slab_s_moment_is_that_of_its_bars() => Cell("slab", M20Fe415, 150, "10 mm").ShouldBeAbout(21.55);

    [Theory]
    [InlineData(300, "8 mm")] // 168 mm²/m is under the 180 of 26.5.2.1.
    [InlineData(300, "20 mm")] // Over an eighth of 150 mm.
    [InlineData(100, "16 mm")] // 2011 mm²/m is over the limiting 0.96 % of 122 mm.
    public void Bars_that_a_slab_may_not_have_are_blank(double spacing, string bars) =>
        Cell("slab", M20Fe415, spacing, bars).ShouldBe(double.NaN);

    /// <summary>0.87 × 415 × 100.53 / 100 = 363.0 N/mm, for Fe 500 too (40.4); and 230 × 100.53 / 100 = 231.2 (B-5.4).</summary>
    [Fact]
    public void Stirrups_count_as_Fe415_at_most()
    {
        Cell("stirrups", new() { Steel = Grades.Fe500 }, 100, "8 mm").ShouldBeAbout(3.630);
        Cell("stirrups", new() { Method = DesignMethod.WorkingStress }, 100, "8 mm").ShouldBeAbout(2.312);
    }

    /// <summary>20 × 361.05 / (4 × 1.92) = 940.2, and 752.2 with a quarter more bond.</summary>
    [Fact]
    public void Development_lengths_are_rounded_up()
    {
        var rows = Table("development", M20Fe415).Rows;

        rows.Single(row => row[0] == 20).ShouldBe([20, 941, 753, 941, 1881, 753]);
        rows.Single(row => row[0] == 36)[3..].ShouldAllBe(lap => double.IsNaN(lap));
    }

    /// <summary>m = 280 / 21; k = 93.33 / 323.33; j = 1 − k / 3; R = 3.5 k j; pt = 350 k / 230.</summary>
    [Fact]
    public void The_working_stress_constants_are_those_of_the_balanced_section() =>
        Table("working-stress", M20Fe415).Rows[1].ShouldBe([20, 7, 230, 13.333, 0.2887, 0.9038, 0.9131, 0.4393], 5e-4);

    /// <summary>
    /// SP 16 Table H: plain concrete carries 0.361 at 0.416 D from the face, so at Pu = 0.25, M = 0.25 (0.5 − 0.416 × 0.25 / 0.361).
    /// </summary>
    [Fact]
    public void A_column_without_steel_is_its_stress_block() => Cell("column", M20Fe415, 0.25, "p/fck 0.00").ShouldBe(0.0530, 2e-4);

    /// <summary>
    /// Two faces of mild steel at Pu = 0.15 both yield, so the bars add their couple to the concrete's moment. With p/fck = 0.1 each face
    /// has 0.0005 fck b D: the concrete carries 0.15 + 0.0005 × 8.92 = 0.1545, giving 0.1545 (0.5 − 0.416 × 0.1545 / 0.361) = 0.0497,
    /// and the bars give 0.0005 × 0.4 × (2 × 217.5 − 8.92) = 0.0852.
    /// </summary>
    [Fact]
    public void Bars_on_two_faces_add_their_couple() =>
        Cell("column", M20Fe415 with { Steel = Grades.Fe250, Bars = BarArrangement.TwoFaces }, 0.15, "p/fck 0.10").ShouldBe(0.1349, 4e-4);

    /// <summary>
    /// Uniform compression at the 327.6 N/mm² of a strain of 0.002 (SP 16 Table A): 0.446 + 0.002 × (327.6 − 8.92) = 1.083 of the area.
    /// </summary>
    [Theory]
    [InlineData(false, 1.05)]
    [InlineData(true, 0.85)]
    public void A_curve_ends_at_uniform_compression(bool isCircular, double lastLoad)
    {
        var table = Table("column", M20Fe415 with { Bars = isCircular ? BarArrangement.Circular : BarArrangement.FourFaces });

        table.Rows.Last(row => double.IsFinite(row[11]))[0].ShouldBe(lastLoad);
        table.Columns[11].Head.ShouldBe("p/fck 0.20");
    }

    [Fact]
    public void Every_aid_works_for_any_grade()
    {
        var random = new Random(16);
        foreach (var aid in Enumerable.Repeat(Aid.All, 8).SelectMany(aids => aids))
        {
            var table = aid.For(new AidOptions
            {
                Concrete = Concrete.Parse(random.Pick("M15", "M22.5", "M40", "M80")),
                Steel = random.Pick(Grades.Fe250, Grades.Fe415, Grades.Fe550, Grades.Fe600),
                Method = random.Pick(DesignMethod.LimitState, DesignMethod.WorkingStress),
                Bars = random.Pick(Enum.GetValues<BarArrangement>()),
                Depth = random.Between(75, 400, 25),
                CoverRatio = random.Between(0.02, 0.3, 0.01),
            });

            table.Rows.Count.ShouldBeGreaterThan(5, table.Conditions);
            table.Rows.ShouldAllBe(row => row.Length == table.Columns.Count && !row.Any(value => value < 0), table.Conditions);
            table.Rows.Select(row => row[0]).ShouldBeInOrder();
            table.Draw().Bounds.Height.ShouldBeLessThan(145, table.Conditions);
        }
    }

    private static AidTable Table(string name, AidOptions options) => Aid.Find(name)!.For(options);

    private static double Cell(string name, AidOptions options, double row, string head)
    {
        var table = Table(name, options);
        return table.Rows.Single(values => values[0] == row)[table.Columns.Index().Single(column => column.Item.Head == head).Index];
    }
}

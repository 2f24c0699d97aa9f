using static Sariya.Tests.Columns;

namespace Sariya.Tests;

public class ColumnStrengthTests
{
    private const string Bending = "Axial load with bending";

    [Fact]
    public void The_fixtures_pass()
    {
        Square.Check().ShouldPass();
        Round.Check().ShouldPass();
    }

    [Fact]
    public void Clause_39_3_serves_a_short_column_with_little_eccentricity()
    {
        // 0.4 × 25 × 157,487 + 0.67 × 415 × 2513.3 = 2273.7 kN; e = 20 = 0.05 × 400.
        Square.Value("axial_capacity").ShouldBeAbout(2273.7);
        Square.Under(2270).Check().ShouldPass();
        Square.Under(2280).Check().ShouldFail("Axial load with minimum eccentricity");
    }

    [Fact]
    public void Clause_39_3_does_not_serve_a_thin_a_slender_or_a_bent_column()
    {
        (Square with { Width = 375 }).Check().Values.ShouldNotContainKey("axial_capacity");
        (Square with { EffectiveLengthY = 4.8 * Metre }).Check().Values.ShouldNotContainKey("axial_capacity");

        // Each moment is within 2270 × 0.02 = 45.4 kNm, but their resultant is not.
        Square.Under(2270, 45, 45).Check().ShouldFail(Bending);
    }

    [Fact]
    public void A_load_between_the_end_of_the_curve_and_Puz_fails()
    {
        // At a strain of 0.002: 0.446 × 25 × 157,487 + 373.2 × 2513.3 = 2694 kN for Fe500, against a Puz of 2714 kN.
        var result = (Square with { Steel = Fe500 }).Under(2705).Check();

        result.Values["squash_load"].ShouldBeAbout(2714.2);
        result.ShouldFail("Axial compression").Capacity.ShouldBeAbout(2694);
        result.Values["moment_capacity_x"].ShouldBe(0);
    }

    [Fact]
    public void A_load_above_Puz_fails_where_the_curve_ends_higher()
    {
        // Mild steel yields before 0.002, so the curve ends at 2302 kN; Puz is 0.45 × 25 × 157,487 + 187.5 × 2513.3 = 2243 kN.
        (Square with { Steel = Fe250 }).Under(2260).Check().ShouldFail("Axial compression").Capacity.ShouldBeAbout(2243);
    }

    [Fact]
    public void Tension_is_carried_by_the_bars_and_uses_up_their_moment()
    {
        // 2513.3 × 360.9 = 907 kN.
        Square.Under(-900).Check().ShouldPass();
        Square.Under(-910).Check().ShouldFail("Axial tension").Capacity.ShouldBeAbout(907);
        Square.Under(-900, 10).Check().ShouldFail(Bending);
        Square.Under(-900).Check().NotChecked.ShouldContain(text => text.Contains("spirals"));
    }

    [Theory]
    [InlineData(-300)]
    [InlineData(0)]
    [InlineData(0.001)]
    [InlineData(1500)]
    public void A_moment_just_over_the_capacity_fails_in_either_sense(double axial)
    {
        var capacity = StripIntegration.Of(Square.Check(), aboutX: true).MomentAt(axial * KiloNewton) / KiloNewtonMetre;

        Square.Under(axial, 0.85 * capacity).Check().ShouldPass();
        Square.Under(axial, 1.003 * capacity).Check().ShouldFail(Bending);
        Square.Under(axial, 0, -1.003 * capacity).Check().ShouldFail(Bending);
    }

    [Fact]
    public void The_minimum_eccentricity_acts_about_one_axis_at_a_time()
    {
        var values = (Square with { Width = 300 }).Under(1500).Check().Values;

        (values["design_moment_x"], values["design_moment_y"]).ShouldBe((0, 1500 * 0.02));
        Square.Under(1500, 100).Value("design_moment_y").ShouldBeAbout(1500 * 0.02);
    }

    [Theory]
    [InlineData(255.4, 1)]
    [InlineData(1277, 1.5)]
    [InlineData(2200, 2)]
    public void The_exponent_follows_the_share_of_the_squash_load(double axial, double exponent) =>
        Square.Under(axial, 60, 60).Step("alpha_n").ShouldBeAbout(exponent);

    [Fact]
    public void Each_end_is_checked_with_its_own_forces_and_the_worst_case_is_named()
    {
        ColumnLoad Case(string name, double bottom) =>
            new() { Name = name, Axial = 1000 * KiloNewton, BottomMomentY = bottom * KiloNewtonMetre };
        var column = Square with { Axial = null, LoadCases = [Case("calm", 20), Case("storm", -250), Case("breeze", 90)] };

        column.Check().ShouldFail(Bending).Name.ShouldBe($"{Bending} (storm, bottom)");
        (column with { LoadCases = [Case("calm", 20) with { BottomAxial = 2600 * KiloNewton }] }).Check()
            .ShouldFail("Axial compression (calm)");
        (column with { Axial = 2300 * KiloNewton, LoadCases = [Case("calm", 20)] }).Check()
            .ShouldFail("Axial load with minimum eccentricity (main case)");
    }

    [Fact]
    public void Screening_many_cases_finds_what_solving_each_alone_finds()
    {
        for (var seed = 1; seed <= 40; seed++)
        {
            var column = (Column)ColumnSamples.Ordinary(new Random(seed), cases: 40).Design().Member;

            column.Value("interaction_ratio")
                .ShouldBe(column.LoadCases.Max(load => (column with { LoadCases = [load] }).Value("interaction_ratio")));
        }
    }

    [Fact]
    public void Judging_cases_allocates_nothing()
    {
        var column = ColumnSamples.Ordinary(new Random(2), cases: 500);
        var frame = new ColumnFrame(Working.Off, column, column.Outline!.Value, new ColumnCases(column));
        var section = ColumnSection.Of(column, ColumnCage.Of(column, frame.Outline, 8), BarPattern.OnFaces(Bars.Parse("12-20"), 3, 5));
        var resistance = ColumnResistance.Of(frame, section, section.WorkingSteel, isConfined: false);
        resistance.Worst();

        var before = GC.GetAllocatedBytesForCurrentThread();
        resistance.Worst();

        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBe(0);
    }

    [Fact]
    public void Turning_a_section_through_a_right_angle_swaps_x_and_y()
    {
        for (var seed = 1; seed <= 60; seed++)
        {
            var column = (Column)(ColumnSamples.Ordinary(new Random(seed), cases: 3) with { EffectiveLengthX = 5 * Metre }).Design().Member;
            var turned = column with
            {
                Width = column.Depth,
                Depth = column.Width,
                EffectiveLengthX = null,
                EffectiveLengthY = column.EffectiveLengthX,
                BarsAlongWidth = column.BarsAlongDepth,
                BarsAlongDepth = column.BarsAlongWidth,
                LegsAlongWidth = column.LegsAlongDepth,
                LegsAlongDepth = column.LegsAlongWidth,
                LoadCases = [.. column.LoadCases.Select(Turn)],
            };

            var (before, after) = (column.Check(), turned.Check());
            after.Status.ShouldBe(before.Status);
            foreach (var (key, value) in before.Values)
            {
                after.Values[key.EndsWith("_x", StringComparison.Ordinal)
                    ? key[..^1] + 'y'
                    : key.EndsWith("_y", StringComparison.Ordinal) ? key[..^1] + 'x' : key]
                    .ShouldBe(value, 1e-7 * value, key);
            }
        }

        static ColumnLoad Turn(ColumnLoad load) => load with
        {
            MomentX = load.MomentY,
            MomentY = load.MomentX,
            BottomMomentX = load.BottomMomentY,
            BottomMomentY = load.BottomMomentX,
            ShearX = load.ShearY,
            ShearY = load.ShearX,
        };
    }

    [Fact]
    public void A_circle_takes_the_resultant_moment_in_its_weakest_direction()
    {
        var result = Round.With("6-25").Under(500, 90, 120).Check();
        var weakest = Math.Min(StripIntegration.Of(result, aboutX: true).MomentAt(5e5),
            StripIntegration.Of(result, aboutX: false).MomentAt(5e5)) / 1e6;

        result.Values["moment_capacity_x"].ShouldBe(weakest, 0.002 * weakest);
        result.Values["interaction_ratio"].ShouldBeAbout(150 / result.Values["moment_capacity_x"]);
    }

    [Fact]
    public void A_helix_adds_strength_only_if_it_is_close_enough()
    {
        // 39.4.1 asks for 0.36 (500² / 420² − 1) 25 / 415 = 0.00905, which 8 mm gives at π 8² × 412 / (420² × 0.00905) = 51.9 mm.
        var helical = Round.Under(2700) with { Ties = null, Helix = SpacedBars.Parse("8 @ 50") };
        var loose = (helical with { Helix = SpacedBars.Parse("8 @ 55") }).Check();

        helical.Check().ShouldPass();
        loose.ShouldFail("Axial load with minimum eccentricity").Capacity.ShouldBeAbout(2637.2);
        loose.Warnings.ShouldContain(text => text.Contains("at most 51 mm"));
        (helical with { Helix = SpacedBars.Parse("12 @ 75") }).Value("axial_capacity").ShouldBeAbout(2637.2);
        (helical with { Helix = SpacedBars.Parse("12 @ 30") }).Check().ShouldFail("Least pitch");
    }

    [Fact]
    public void A_pedestal_may_have_nominal_steel_which_is_not_counted()
    {
        var pedestal = Square.With("8-12") with { UnsupportedLength = 1.2 * Metre, Pedestal = true, Ties = SpacedBars.Parse("8 @ 175") };

        pedestal.Check().ShouldPass();
        pedestal.Value("axial_capacity").ShouldBeAbout(0.4 * 25 * 160);
        pedestal.Under(100, 25).Check().ShouldFail(Bending);
        pedestal.Under(-1).Check().ShouldFail("Axial tension");
        (pedestal with { UnsupportedLength = 1.25 * Metre }).Check().ShouldFail("Length of a pedestal");
        (pedestal with { Pedestal = false }).Check().ShouldFail("Minimum steel");
    }

    [Fact]
    public void The_sheet_shows_forces_that_sum_to_the_load_and_the_moment()
    {
        var result = Square.Under(1200, 110, 40).Check(showWorking: true);
        var rows = result.Entries.OfType<TableEntry>().First().Rows;
        double Sum(int column) => rows.SkipLast(1).Sum(row => Calculator.Evaluate(row[column]));

        rows.Count.ShouldBe(1 + 3 + 1);
        Sum(6).ShouldBeAbout(1200);
        Sum(7).ShouldBeAbout(result.Values["moment_capacity_x"]);
        Calculator.Evaluate(rows[0][6]).ShouldBeAbout(result.Steps.First(step => step.Symbol == "C_c").Value);
        result.Entries.OfType<FigureEntry>().Count().ShouldBe(2);
    }

    [Fact]
    public void The_sheet_gives_the_force_in_the_concrete_with_the_neutral_axis_outside()
    {
        var result = Square.Under(2300, 50, 5).Check(showWorking: true);

        result.Steps.First(step => step.Symbol == "x_u").Value.ShouldBeGreaterThan(400);
        Calculator.Evaluate(result.Entries.OfType<TableEntry>().First().Rows[0][6])
            .ShouldBeAbout(result.Steps.First(step => step.Symbol == "C_c").Value);
    }
}

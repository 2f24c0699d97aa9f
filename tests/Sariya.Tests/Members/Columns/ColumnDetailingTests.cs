using static Sariya.Tests.Columns;

namespace Sariya.Tests;

public class ColumnDetailingTests
{
    private static readonly Dictionary<string, Column> Spoilt = new()
    {
        ["Minimum steel"] = Square.With("4-20"),
        ["Maximum steel"] = Square.With("12-32"),
        ["Number of bars"] = Round.With("5-25"),
        ["Diameter of bars"] = Square.With("4-20 + 4-10"),
        ["Spacing of bars"] = Square.With("4-25") with { Depth = 450 },
        ["Clear distance between bars"] = Square.With("16-16") with { BarsAlongDepth = 2, Width = 380 },
        ["Cover to column bars"] = Square with { Cover = 35 },
        ["Cover stated"] = Square with { Cover = 40, BarCentreCover = 55 },
        ["Cover for exposure"] = Square with { BarCentreCover = 58, Exposure = Exposure.Severe },
        ["Size for fire"] = Square with { FireRating = 4 },
        ["Diameter of ties"] = Square.With("8-25") with { Ties = SpacedBars.Parse("6 @ 250") },
        ["Pitch of ties"] = Square.With("4-20 + 4-12") with { Ties = SpacedBars.Parse("8 @ 200") },
        ["Least pitch of ties"] = Square with { Ties = SpacedBars.Parse("8 @ 30") },
        ["Bars held by ties (along the depth)"] = Square with { LegsAlongDepth = 2 },
        ["Maximum shear stress"] = Square with { ShearY = 430 * KiloNewton },
        ["Pitch of ties for shear"] = Square with { ShearX = 100 * KiloNewton, Ties = SpacedBars.Parse("8 @ 275") },
        ["Torsion"] = Square with { Torsion = 20 * KiloNewtonMetre },
    };

    private static readonly (string Key, Column Column)[] Wrong =
    [
        ("axial", Square with { Axial = null }),
        ("axial", Square with { Axial = null, MomentX = 1, LoadCases = [new() { Axial = 1 }] }),
        ("load_cases[1].axial", Square with { LoadCases = [new() { Axial = double.NaN }] }),
        ("moment_x", Square with { BottomMomentX = 1 }),
        ("depth", Square with { Depth = null }),
        ("diameter", Square with { Diameter = 400 }),
        ("helix", Square with { Ties = null, Helix = SpacedBars.Parse("8 @ 50") }),
        ("bars_along_width", Round with { BarsAlongWidth = 3 }),
        ("bars", Square.With(null)),
        ("bars", Square.With("2-32")),
        ("bars", Square.With("7-20")),
        ("bars", Square.With("3-25 + 3-20")),
        ("bars", Square.With("4-20 / 4-20")),
        ("bars", Square with { BarsAlongWidth = 4 }),
        ("bars", Square with { LegsAlongWidth = 4 }),
        ("bars", Round.With("6-20 + 2-16")),
        ("ties", Square with { Ties = SpacedBars.Parse("8") }),
        ("bar_centre_cover", Square with { BarCentreCover = 200 }),
        ("height", Square with { Height = 2 * Metre }),
        ("effective_length_y", Square with { Bracing = Bracing.BracedX }),
        ("effective_length_x", Square with { EffectiveLengthX = 3 * Metre, EndConditionsX = EndConditions.FixedFree }),
        ("end_conditions_x", Square with { Bracing = Bracing.Braced, EndConditionsX = EndConditions.FixedFree }),
        ("bracing", Square with { StiffnessRatiosX = [0.5, 0.5] }),
        ("stiffness_ratios_x", Square with { Bracing = Bracing.BracedY, StiffnessRatiosX = [1, 1] }),
    ];

    public static TheoryData<string> Rules => [.. Spoilt.Keys];

    public static TheoryData<int> Mistakes => [.. Enumerable.Range(0, Wrong.Length)];

    [Theory]
    [MemberData(nameof(Rules))]
    public void Each_rule_can_fail(string rule) => Spoilt[rule].Check().ShouldFail(rule);

    [Theory]
    [MemberData(nameof(Mistakes))]
    public void Contradictions_are_refused(int index) => Wrong[index].Column.Check().ShouldBeRefusedFor(Wrong[index].Key);

    [Fact]
    public void Shear_takes_the_factor_for_compression_and_the_legs_that_are_stated()
    {
        // pt = 100 × 942.5 / (400 × 342) = 0.689, so τc = 0.5505; δ = 1 + 3 × 400,000 / (160,000 × 25) = 1.3.
        const double Concrete = 0.5505 * 400 * 342 / 1000;
        const double Leg = 0.87 * 415 * 50.27 * 342 / 250 / 1000;
        var column = Square.Under(400) with { ShearY = -200 * KiloNewton };

        column.Check().ShouldFail("Shear (along the depth)").Capacity.ShouldBeAbout(1.3 * Concrete + 3 * Leg);
        (column with { LegsAlongWidth = null }).Check().ShouldFail("Shear").Capacity.ShouldBeAbout(1.3 * Concrete + 2 * Leg);
        (column with { Ties = null }).Check().ShouldFail("Shear").Capacity.ShouldBeAbout(1.3 * Concrete);
        column.Under(-1).Check().ShouldFail("Shear").Capacity.ShouldBeAbout(3 * Leg);
    }

    [Fact]
    public void End_moments_imply_a_shear_where_none_is_given()
    {
        var column = Square.Under(1000, 0, 120) with { BottomMomentY = -120 * KiloNewtonMetre, UnsupportedLength = 1 * Metre };

        column.Check().ShouldFail("Shear (along the width)").Demand.ShouldBeAbout(240);
    }

    [Fact]
    public void What_is_left_out_or_out_of_scope_is_listed()
    {
        (Square with { Ties = null }).Check().NotChecked.ShouldContain("Ties: none are given (26.5.3.2)");
        Square.With("8-20").Check().NotChecked.ShouldContain(text => text.StartsWith("Cross-ties"));
        Square.With("2500 mm2").Check().NotChecked.ShouldContain(text => text.Contains("given as an area"));
        (Square with { Torsion = 1e6 }).Check().NotChecked.ShouldContain(text => text.EndsWith("(41.4.3)"));
        (Unreinforced with { Depth = 1650 }).Design().NotChecked.ShouldContain(text => text.EndsWith("(32)"));
        Square.Check().NotChecked.Select(text => text[text.LastIndexOf('(')..])
            .ShouldBe(["(21)", "(26.2)", "(26.2.5)", "(26.5.3.3)"], ignoreOrder: true);
    }

    [Fact]
    public void Bars_given_as_an_area_need_the_cover_of_the_smallest_bars()
    {
        // 45 − 12 / 2 = 39 mm.
        var column = Square.With("1600 mm2") with { BarsAlongWidth = 3, BarsAlongDepth = 3, Ties = null };

        (column with { BarCentreCover = 45 }).Check().ShouldFail("Cover to column bars").Capacity.ShouldBe(39);
        (column with { BarCentreCover = 46 }).Check().ShouldPass();
    }

    [Fact]
    public void A_face_whose_share_of_an_area_is_guessed_gets_a_warning() =>
        (Square.With("2500 mm2") with { BarsAlongWidth = 4 }).Check().Warnings.ShouldContain(text => text.Contains("2 along the depth"));

    [Fact]
    public void The_reduced_minimum_is_on_the_area_that_the_load_needs()
    {
        // 1,000,000 / (0.4 × 25 × 0.992 + 0.67 × 415 × 0.008) = 82,342 mm².
        (Square with { ReducedMinimumSteel = true }).Step("A_sc_min").ShouldBeAbout(0.008 * 82_342);
    }

    [Fact]
    public void The_largest_bars_lie_in_the_corners_against_the_ties()
    {
        var bars = Square.With("4-16 + 4-25").Check().BarPositions;

        bars.ShouldContain(new BarPosition(139.5, -139.5, 25));
        bars.ShouldContain(new BarPosition(0, 144, 16));
        bars.Select(bar => bar with { X = 0 - bar.X }).ShouldBe(bars, ignoreOrder: true);
    }

    [Fact]
    public void Only_alternate_bars_need_holding_when_they_are_within_75_mm()
    {
        var close = Square.With("16-20") with { LegsAlongWidth = 3, LegsAlongDepth = 3 };

        close.Check().ShouldPass();
        (close with { Width = 425 }).Check().ShouldFail("Bars held by ties (along the width)").Demand.ShouldBe(5);
    }

    [Theory]
    [InlineData(4, 120, "1-1 2-2")]
    [InlineData(4, 130, "1-2")]
    [InlineData(3, 250, "1-2")]
    [InlineData(7, 150, "1-2 3-3 4-5")]
    [InlineData(5, 250, "1-2 2-3")]
    public void Open_ties_lie_only_between_bars_held_both_ways_within_48_diameters(int bars, double spacing, string expected) =>
        string.Join(' ', ColumnLinks.Arrange(bars, legs: bars, spacing, diameter: 8).Select(tie => $"{tie.From}-{tie.To}")).ShouldBe(expected);

    [Fact]
    public void Laps_suit_the_stress_in_the_bars()
    {
        // Ld = 20 × 0.87 × 415 / (4 × 1.4 × 1.6) = 805.9.
        Square.Value("lap_length").ShouldBeAbout(805.9 / 1.25);
        Square.Under(1000, 70).Value("lap_length").ShouldBeAbout(805.9);
        Square.Under(-100).Value("lap_length").ShouldBeAbout(2 * 805.9);
        Square.With("12-20").Under(1000, 70).Value("lap_length").ShouldBeAbout(1.4 * 805.9);
        Square.With("4-36").Check().Warnings.ShouldContain(text => text.Contains("couplers"));
    }

    [Fact]
    public void The_schedule_has_main_bars_ties_and_cross_ties()
    {
        // 3500 + 650; 2 (304 + 304) + 24 × 8 = 1408; 320 + 2 × 105 = 530; (3500 − 100) / 250 → 15 sets.
        var detail = (Square with { Height = 3.5 * Metre }).Check().Detail!;

        detail.Schedule.Select(bar => (bar.Count, bar.Diameter, bar.CuttingLength)).ShouldBe([(8, 20, 4150), (15, 8, 1425), (30, 8, 550)]);
        detail.Quantities.ShouldBe(new Quantities(400 * 400 * 3500, 1600 * 3500));
    }
}

using static Sariya.Files.Tests.Exports.Model;

namespace Sariya.Files.Tests.Exports;

public class CombinationTests
{
    private static readonly string[] BareCases =
    [
        .. Bare("Dead,LinStatic,", axial: -400, moment: 10),
        .. Bare("Finish,LinStatic,", axial: -100, moment: 2),
        .. Bare("Live,LinStatic,", axial: -200, moment: 5),
        .. Bare("WX,LinStatic,", axial: 30, moment: 20),
        .. Bare("RSY,LinRespSpec,Max", axial: 50, moment: 40),
        .. Bare("Modal,LinModEigen,Mode", axial: -9e5, moment: 9e5),
    ];

    [Fact]
    public void Modes_and_bare_cases_are_never_designed_for()
    {
        var project = Load(Columns([.. BareCases, .. PlainColumn()]));

        project.Only<Column>().LoadCases.ShouldHaveSingleItem().Name.ShouldBe(Gravity);
        project.Said().ShouldContain("not designed for: Dead, Finish, Live, WX, RSY, Modal");
        project.Alerts.ShouldBeEmpty();
    }

    [Fact]
    public void Table_18_is_built_from_named_cases()
    {
        var column = Load(Columns(BareCases), "{ dead: [Dead, Finish], live: Live, wind: WX, earthquake: RSY }").Only<Column>();

        // D = (500, 12), L = (200, 5), W = (−30, 20) and E = (±50, ±40), in kN of compression and kNm.
        column.LoadCases.Select(load => (load.Name, Math.Round(load.Axial / 1e3, 6), Math.Round(load.MomentX / 1e6, 6))).ShouldBe(
        [
            ("1.5(DL+LL)", 1050, 25.5),
            ("1.5(DL+WX)", 705, 48), ("0.9DL+1.5WX", 405, 40.8), ("1.2(DL+LL+WX)", 804, 44.4),
            ("1.5(DL-WX)", 795, -12), ("0.9DL-1.5WX", 495, -19.2), ("1.2(DL+LL-WX)", 876, -3.6),
            ("1.5(DL+RSY) with most P", 825, 78), ("1.5(DL+RSY) with least P", 675, 78),
            ("0.9DL+1.5RSY with most P", 525, 70.8), ("0.9DL+1.5RSY with least P", 375, 70.8),
            ("1.2(DL+LL+RSY) with most P", 900, 68.4), ("1.2(DL+LL+RSY) with least P", 780, 68.4),
        ]);
        column.Seismic.ShouldBeTrue();
    }

    [Fact]
    public void A_case_that_is_left_out_of_the_built_combinations_raises_an_alert() =>
        Load(Columns(BareCases), "{ dead: Dead, live: Live }").Alerts.ShouldHaveSingleItem().ShouldEndWith("were built: Finish, WX, RSY.");

    [Fact]
    public void The_rows_where_elements_meet_are_added_element_by_element_however_they_are_sorted()
    {
        var forces = Lines(
            "Story,Beam,UniqueName,OutputCase,CaseType,Station,P,V2,V3,T,M2,M3,ElemStation",
            "L1,B1,11,D,LinStatic,0,0,-10,0,0,0,0,0", "L1,B1,11,D,LinStatic,2.5,0,-10,0,0,0,25,2.5",
            "L1,B1,11,D,LinStatic,2.5,0,10,0,0,0,25,0", "L1,B1,11,D,LinStatic,5,0,10,0,0,0,0,2.5",
            "L1,B1,11,L,LinStatic,5,0,8,0,0,0,0,2.5", "L1,B1,11,L,LinStatic,2.5,0,8,0,0,0,20,0",
            "L1,B1,11,L,LinStatic,2.5,0,-8,0,0,0,20,2.5", "L1,B1,11,L,LinStatic,0,0,-8,0,0,0,0,0");

        // 1.5 × (10 + 8) on either side of the load.
        Load(forces, "{ dead: D, live: L }").Only<Beam>().Forces.Select(force => force.Shear).ShouldBe([-27e3, -27e3, 27e3, 27e3]);
    }

    [Fact]
    public void A_project_can_choose_the_combinations()
    {
        var project = Load(Columns([.. PlainColumn(), .. PlainColumn("1.5(DL+EQX)")]), "{ combinations: [\"*LL*\"] }");

        project.Only<Column>().LoadCases.ShouldHaveSingleItem().Name.ShouldBe(Gravity);
        project.Alerts.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("1.5(DL+LL)", true, false)]
    [InlineData("1.2D+1.6L+1.0LR", true, false)]
    [InlineData("0.9 DL - 1.5 WindX", true, false)]
    [InlineData("1.5(DL+WLX)", true, false)]
    [InlineData("1.5(Dead+Self+SDL)", true, false)]
    [InlineData("DL+LL", false, false)]
    [InlineData("1.0DL+0.8LL+0.8EQX", false, true)]
    [InlineData("SLS 3", false, false)]
    [InlineData("1.5(DL-Specx)", true, true)]
    [InlineData("1.2(D+L+EXP)", true, true)]
    [InlineData("0.9D+1.5ELY", true, true)]
    [InlineData("1.5D+1.5RS_X", true, true)]
    [InlineData("-1.4Y+1.2D+1.0L", true, true)]
    [InlineData("1.5(DL+EQXplus)", true, true)]
    [InlineData("1.5(DL+ESX)", true, true)]
    [InlineData("DCon12", true, false)]
    [InlineData("Comb1", null, false)]
    public void Names_suggest_factors_and_earthquake(string name, bool? isFactored, bool isSeismic) =>
        (CaseNames.IsFactored(name), CaseNames.IsSeismic(name)).ShouldBe((isFactored, isSeismic));

    [Fact]
    public void Combinations_that_look_unfactored_by_name_raise_an_alert()
    {
        var project = Load(Columns(PlainColumn("DL+LL")));

        project.Alerts.ShouldHaveSingleItem().ShouldContain("look unfactored");
        project.Only<Column>().Design().Warnings.ShouldContain(FrameMember.LooksUnfactored);
    }

    [Theory]
    [InlineData(-700, true)]
    [InlineData(-1050, false)]
    public void A_combination_no_heavier_than_its_cases_looks_unfactored(double axial, bool isAlerted) =>
        Load(Columns([.. BareCases[..6], .. Bare("Comb1,Combination,", axial, moment: 17)])).Said().Contains("look unfactored")
            .ShouldBe(isAlerted);

    [Theory]
    [InlineData(-700, true)]
    [InlineData(-1050, false)]
    public void A_combination_no_heavier_than_a_service_one_looks_unfactored(double axial, bool isAlerted) =>
        Load(Columns([.. Bare("DL+LL,Combination,", axial: -700, moment: 17), .. Bare("Comb1,Combination,", axial, moment: 17)])).Alerts
            .Contains(FrameMember.LooksUnfactored).ShouldBe(isAlerted);

    /// <summary>0.9 × 400 ∓ 1.5 × 50 = 285 and 435 kN, with 0.9 × 10 + 1.5 × 40 = 69 kNm.</summary>
    [Fact]
    public void A_spectrum_without_a_step_type_still_acts_both_ways() =>
        Load(Columns([.. BareCases[..2], .. Bare("RSY,LinRespSpec,", axial: 50, moment: 40)]), "{ dead: Dead, earthquake: RSY }")
            .Only<Column>().LoadCases.TakeLast(2).Select(load => (Math.Round(load.Axial), Math.Round(load.MomentX)))
            .ShouldBe([(435e3, 69e6), (285e3, 69e6)]);

    [Fact]
    public void A_combination_that_names_a_spectrum_is_seismic() =>
        Load(Columns([.. Bare("Dyn,LinRespSpec,Max", axial: 50, moment: 40), .. Bare("1.5(SW+DYN),Combination,Max", axial: -500, moment: 70),
            .. Bare("1.5(SW+DYN),Combination,Min", axial: -650, moment: -50)])).Only<Column>().Seismic.ShouldBeTrue();

    [Fact]
    public void Without_a_type_a_factored_sum_is_a_combination_whatever_its_loads_are_called() =>
        Load(Columns([.. PlainColumn(), .. PlainColumn("1.5(Self+WX)")]).Replace(",Combination,", ",,")).Only<Column>().LoadCases
            .Select(load => load.Name).ShouldBe([Gravity, "1.5(Self+WX)"]);

    [Fact]
    public void Definitions_show_what_a_name_hides()
    {
        var definitions = Lines("TABLE:  Load Combination Definitions", "Name,Type,Is Auto,Load Name,SF", "Comb1,Linear Add,No,Dead,1",
            ",,,Inner,1", "Inner,Linear Add,No,EQX,1");

        var said = Load(Columns(PlainColumn("Comb1")) + definitions).Said();

        said.ShouldContain("SEISMIC");
        said.ShouldContain("look unfactored");
    }

    [Fact]
    public void A_name_that_lists_no_loads_is_seismic_if_any_case_is() =>
        Load(Columns([.. BareCases, .. PlainColumn("DCon1")])).Only<Column>().Seismic.ShouldBeTrue();

    private static string[] Bare(string name, double axial, double moment) =>
        [.. ((string[])["0", "2.7"]).Select(station => FormattableString.Invariant($"L1,C1,21,{name},{station},{axial},0,0,0,0,{moment}"))];
}

namespace Sariya.Files.Tests;

public class ScheduleTests
{
    private static readonly BeamSection B1 =
        new() { Id = "B1", Concrete = M20, Steel = Fe500, Width = 230, Depth = 450, Moment = 62.5e6, Shear = 80e3 };

    [Theory]
    [InlineData("id,type,width,depth,moment,shear\nB1,beam-section,230,450,62.5,80")]
    [InlineData("Mark,b,D,Mu,Vu\nB1,230,450,62.5,80")]
    [InlineData("ID,WIDTH,DEPTH,MOMENT,SHEAR\rB1,230,450,62.5,80")]
    [InlineData("Beam ID,Width_mm,Depth_m,Mu_kN_m,Vu_N\nB1,230,0.45,62.5,80000")]
    [InlineData("Name,Width (cm),Overall depth D [mm],Mu (kN-m),\"Design shear,\nkN\"\nB1,23,450,62.5,80")]
    [InlineData("id,Beam width in cm,Depth (D),Factored moment,Shear force\nB1,23,450,62.5,80")]
    [InlineData("id,b,D,Mu,Vu\n-,(cm),m,kN-m,KN\nB1,23,0.45,62.5,80")]
    [InlineData("id,b (cm),D (m),Mu,Vu\nB1,230 mm,0.45,62.5,80")]
    [InlineData("Beam schedule, block A\nConcrete,M20,Steel,Fe500\n\n,,,\nid,b,D,Mu,Vu\n\nGround floor,,,,\nB1,230,450,62.5,80\nTotal,,,62.5,80")]
    [InlineData("id,Size,,Mu,Vu\n,b,D,,\nB1,230,450,62.5,80")]
    [InlineData("Sl No,Mark,Size (cm),Mu,Vu,Clear span\n1,B1,23 x 45,62.5,80,4")]
    [InlineData("id;b;D;Mu;Vu\nB1;230;450;62,5;80")]
    [InlineData("sep=;\nid;b;D;Mu;Vu\nB1;230;450;62.5;80")]
    [InlineData("id\tb\tD\tMu\tVu\tTu\nB1\t230\t450\t62.5\t80\t-")]
    [InlineData(" id , b , D , Mu , Vu ,,\n \"B1\" , 230 , 450 , 62.5 , 80 ,,")]
    [InlineData("id,b,D,Mu,Vu,Pu,Load case,# Mz,status,utilisation,governing_check\nB1,230,450,62.5,80,0.00,1.5(DL+LL),7,pass,0.9,Shear")]
    public void A_schedule_is_read_as_people_save_it(string text)
    {
        var project = Csv(text);

        project.Members.Count.ShouldBe(1);
        project.Section().ShouldBe(B1);
    }

    [Fact]
    public void An_inch_mark_does_not_open_a_quotation() =>
        Csv("id,b,D,Mu", "B1,9\",18\",50", "B2,12\",24\",50").Section(1).Depth!.Value.ShouldBe(24 * 25.4, 1e-9);

    [Fact]
    public void A_second_row_of_headings_starts_a_new_table() =>
        Csv("id,b,D,Mu,Vu", "B0,300,600,1,2", "id,D,b,Vu,Mu", "B1,450,230,80,62.5").Section(1).ShouldBe(B1);

    [Fact]
    public void Rows_without_ids_are_named_by_storey_and_label() =>
        Csv("Story,Beam,b,D,Mu", "First,B1,230,450,5", "Roof,B1,230,450,5").Members.Select(each => each.Member.Id)
            .ShouldBe(["First/B1", "Roof/B1"]);

    [Fact]
    public void The_notes_say_what_was_inferred_and_what_was_not_used() =>
        Csv("All forces in tonnes", "id,b,Depth,Mu,Remarks,Grid", "B1,230,450,50,as built,A-1").Notes.ShouldBe(
        [
            "beams.csv: these lines are not members, and nothing was read from them: 1 (All forces in tonnes).",
            "beams.csv: there is no type column, so from the headings each row was read as a beam-section.",
            "beams.csv: these columns are not used: Remarks, Grid.",
        ]);

    [Fact]
    public void Letter_case_tells_d_from_D()
    {
        var section = Csv("id,b,d,D,Mu", "B1,230,410,450,50").Section();

        (section.EffectiveDepth, section.Depth).ShouldBe((410, 450));
        Csv("id,b,depth,d,mu", "B1,230,450,410,50").Section().ShouldBe(section);
    }

    [Theory]
    [InlineData("id,b,d,mu")]
    [InlineData("ID,B,D,MU")]
    public void Where_case_says_nothing_d_is_ambiguous(string headings) =>
        Csv(headings, "B1,230,450,50").OnlyError().ShouldContain("cell C1: D: This is ambiguous");

    [Theory]
    [InlineData("Torsoin", "", "cell E1: Torsoin: This heading is nearly a key. Did you mean torsion?")]
    [InlineData("Covr (mm)", "40", "Did you mean cover?")]
    [InlineData("Tu (furlongs)", "5", "Did you mean torsion?")]
    [InlineData("Tu (kN)", "5", "\"kN\" is not a unit for torsion")]
    [InlineData("Moment", "5", "duplicate")]
    [InlineData("Mu", "5", "cell E1: Mu: This is a duplicate: column D gives moment too")]
    [InlineData("Pu", "250", "cell E2: Pu: This column holds forces")]
    [InlineData("Axial force", "-250", "holds forces")]
    [InlineData("M2", "0.5", "holds forces")]
    [InlineData("Q (kN)", "12", "holds forces")]
    [InlineData("TorsionEnvelope", "12", "holds forces")]
    [InlineData("Mu (-ve)", "40", "put the sign on its numbers")]
    [InlineData("Mt", "4", "holds forces")]
    [InlineData("Grade", "M15", "Did you mean concrete?")]
    [InlineData("Vu", "\"1,234\"", "cell E2: shear: \"1,234\" is ambiguous")]
    [InlineData("Vu", "\"12,5\"", "not one number")]
    [InlineData("Vu", "12,5", "more cells than there are headings")]
    [InlineData("fck (kg/cm2)", "25", "not a concrete grade")]
    public void A_column_that_could_change_the_answer_is_never_dropped(string heading, string cell, string error) =>
        Csv($"type,b,D,Mu,{heading}", $"beam-section,230,450,50,{cell}").OnlyError().ShouldContain(error);

    [Theory]
    [InlineData("id,b,D,Mu\n,mm,mm,furlongs\nB1,230,450,50", "not a unit for moment")]
    [InlineData("id,b,D,Mu (kNm)\n,mm,mm,t-m\nB1,230,450,50", "The heading says kNm and the row beneath it t-m")]
    [InlineData("id;b;D;Mu\nB1;230;450;1,234", "ambiguous")]
    [InlineData("id;b;D;Mu;Vu\nB1;230;450;1.234;12,5", "ambiguous")]
    public void A_doubt_about_units_or_decimals_is_an_error(string text, string error) => Csv(text).OnlyError().ShouldContain(error);

    [Fact]
    public void One_decimal_comma_settles_the_rest()
    {
        var section = Csv("id;b;D;Mu;Vu;Tu", "B1;230;450;7,526;1.234,5;0,000").Section();

        (section.Moment, section.Shear).ShouldBe((7.526e6, 1234.5e3));
    }

    [Theory]
    [InlineData("B230X450M20", null)]
    [InlineData("Plinth beam", null)]
    [InlineData("B230X450M25", "calculated with concrete M20")]
    [InlineData("B 300 x 450", "calculated with size 230 x 450")]
    public void A_section_name_that_disagrees_gives_a_warning(string name, string? warning)
    {
        var warnings = Csv("id,SectionName,b,D,Mu", $"B1,{name},230,450,50").Section().Design()
            .Warnings.Where(text => text.Contains(name)).ToList();

        warnings.Select(text => text.Contains(warning!)).ShouldBe(warning is null ? [] : [true]);
    }

    [Fact]
    public void Pasted_rows_need_no_file_name() =>
        Bind(ProjectReader.ReadText("pasted", "id\tb\tD\tMu\tVu\nB1\t230\t450\t62.5\t80\n")).Section().ShouldBe(B1);
}

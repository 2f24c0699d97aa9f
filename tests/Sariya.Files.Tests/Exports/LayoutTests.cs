using System.Globalization;
using System.Text;
using SpreadCheetah;
using static Sariya.Files.Tests.Exports.Model;

namespace Sariya.Files.Tests.Exports;

public class LayoutTests
{
    private static readonly string Whole = Beams(FixedBeam()) + Columns(PlainColumn()) + Assignments + Sections;

    private static readonly string SapProperties = Lines(
        "TABLE:  Frame Section Assignments", "Frame,SectionType,AutoSelect,AnalSect,DesignSect", "Text,Text,Text,Text,Text",
        "7,Rectangular,N.A.,Main,Main", "8,I/Wide Flange,N.A.,Rafter,Rafter",
        "TABLE:  Frame Section Properties 01 - General", "SectionName,Material,Shape,t3,t2,ConcCol,ConcBeam", "Text,Text,Text,m,m,Yes/No,Yes/No",
        "Main,CONC,Rectangular,0.5,0.23,No,Yes", "Rafter,Fe345,I/Wide Flange,0.3,0.14,No,No",
        "TABLE:  Material Properties 03b - Concrete Data", "Material,Fc", "Text,KN/m2", "CONC,35000");

    private static readonly string[] SapForces =
    [
        "Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3",
        "Text,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m",
        "7,5,ULS1,Combination,0,75,0,-1.760E-15,0,-62.5",
        "8,0,ULS1,Combination,0,1,0,0,0,1",
        "7,0,ULS1,Combination,0,-75,0,0,0,-62.5",
        "7,2.5,ULS1,Combination,0,0,0,0,0,31.25",
    ];

    [Fact]
    public void Titled_tables_give_members_in_newtons_and_millimetres()
    {
        var project = Load(Given(Whole));

        var beam = project.Only<Beam>();
        (beam.Id, beam.Label, beam.Storey, beam.Width, beam.Depth, beam.Spans[0]).ShouldBe(("L1/B1", "B1", "L1", 230, 500, 5000));
        beam.Forces.Select(force => (force.At, force.Moment, force.Shear))
            .ShouldBe([(0, -62.5e6, -75e3), (2500, 31.25e6, 0), (5000, -62.5e6, 75e3)]);
        $"{beam.Concrete} {project.Only<Column>().Concrete}".ShouldBe("M25 M30");
        project.Said().ShouldContain("M25 from the material's name");
        project.Designed().ShouldAllBe(outcome => outcome.Result.Status == Status.Pass);
    }

    [Fact]
    public void Each_column_has_its_own_unit()
    {
        var forces = Beams(FixedBeam()).Replace("m,kN,kN,kN,kN-m,kN-m,kN-m", "m,kN,tonf,kN,kN-m,kN-m,kN-mm");

        var first = Load(forces).Only<Beam>().Forces[0];

        first.Shear.ShouldBe(-75 * 9806.65, 1e-6);
        first.Moment.ShouldBe(-62.5e3, 1e-9);
    }

    [Fact]
    public void Tables_from_the_api_are_known_by_their_columns_and_their_units_are_assumed_aloud()
    {
        var forces = File("forces.csv",
            Lines(["Story,Column,UniqueName,OutputCase,CaseType,StepType,Station,P,V2,V3,T,M2,M3", .. PlainColumn()]));
        var design = File("design.csv",
            Lines("Story,Label,UniqueName,DesignSect,Location,P,Depth,Width,fck", ",,,,,,mm,mm,MPa", "L1,C1,21,S1,Top,885,450,300,35"));

        var project = Load(forces, design);

        var column = project.Only<Column>();
        (column.Width, column.Depth, column.Concrete.Strength, column.LoadCases[0].Axial).ShouldBe((300, 450, 35, 885e3));
        project.Said().ShouldContain("forces.csv: no unit is given for P, V2, V3, T, M2, M3, Station, so kN and m were assumed");
        Load(forces, design, File("job.yaml", "exports: { force_unit: tonf }")).Only<Column>().LoadCases[0].Axial.ShouldBe(885 * 9806.65, 1e-3);
    }

    [Fact]
    public async Task A_workbook_is_read_by_its_titles_among_other_sheets()
    {
        var stream = new MemoryStream();
        await using (var workbook = await Spreadsheet.CreateNewAsync(stream, cancellationToken: TestContext.Current.CancellationToken))
        {
            var tables = ("TABLE:  Program Control\nProgramName,LicenseNum\n,\nETABS,secret\n" + Whole)
                .Split("TABLE:", StringSplitOptions.RemoveEmptyEntries);
            foreach (var (index, table) in tables.Index())
            {
                await workbook.StartWorksheetAsync($"Sheet{index}", token: TestContext.Current.CancellationToken);
                foreach (var line in $"TABLE:{table}".Split('\n'))
                {
                    await workbook.AddRowAsync(
                        line.Split(',').Select(cell => double.TryParse(cell, CultureInfo.InvariantCulture, out var number)
                            ? new DataCell(number) : new DataCell(cell)).ToArray(),
                        TestContext.Current.CancellationToken);
                }
            }

            await workbook.FinishAsync(TestContext.Current.CancellationToken);
        }

        var project = Load(InputSource.InMemory("model.xlsx", stream.ToArray()));

        ShouldMatchWhole(project);
        project.Said().ShouldContain("not used: Program Control");
        project.Said().ShouldNotContain("secret");
        Refused(InputSource.InMemory("model.xlsx", stream.ToArray()[..^200])).ShouldContain("cut short");
    }

    [Fact]
    public void Text_is_read_however_it_was_saved()
    {
        ShouldMatchWhole(Load(InputSource.InMemory("a.csv",
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Whole.Replace("\n", "\r\n").Replace(',', '\t'))])));
        ShouldMatchWhole(Load(Given(Whole.Replace(",-", ",−").Replace(',', ';').Replace('.', ',').Replace("1,5(", "1.5("))));
        ShouldMatchWhole(Load(Given(string.Join('\r', Whole.Split('\n').Select(line => $"\"{line.Replace(",", "\",\"")}\"")))));
    }

    [Fact]
    public void Columns_may_come_in_any_order() => ShouldMatchWhole(Load(Given(string.Join('\n',
        Whole.Split('\n').Select(line => string.Join(',', Enumerable.Reverse(line.Split(','))))))));

    [Fact]
    public void Sap2000_frames_take_their_role_and_grade_from_their_sections_and_steel_is_skipped()
    {
        var printed = SapForces.Select(line => string.Concat(line.Split(',').Select(cell => cell.PadLeft(12))));
        string[] layouts =
        [
            Lines(["TABLE:  Element Forces - Frames", .. SapForces]),
            Lines(["SAP2000 v16.0.0  1/1/20 0:00:00", "", "Table:  Element Forces - Frames", "", .. printed]),
        ];
        foreach (var forces in layouts)
        {
            var project = Load(File("forces.txt", forces), File("properties.csv", SapProperties));

            var beam = project.Only<Beam>();
            (beam.Id, beam.Width, beam.Depth, beam.Concrete.Strength, beam.Forces[1].Moment).ShouldBe(("7", 230, 500, 35, 31.25e6));
            project.Skipped.ShouldBe([new Skipped("8", "its material, Fe345, is not concrete")]);
        }
    }

    [Fact]
    public void Older_tables_have_max_and_min_after_the_name_and_no_case_type()
    {
        var project = Load(Lines(
            "TABLE:  Column Forces", "Story,Column,Unique Name,Load Case/Combo,Station,P,V2,V3,T,M2,M3",
            "L1,C1,21,Dead,0,-5000,0,0,0,0,0", "L1,C1,21,DCon2 Max,0,-500,0,0,0,0,9", "L1,C1,21,DCon2 Max,2.7,-500,0,0,0,0,9",
            "L1,C1,21,DCon2 Min,0,-700,0,0,0,0,-12", "L1,C1,21,DCon2 Min,2.7,-700,0,0,0,0,-12"));

        project.Only<Column>().LoadCases.Select(load => (load.Axial, load.MomentX)).ShouldBe([(700e3, 12e6), (500e3, 12e6)]);
        project.Said().ShouldContain("not designed for: Dead");
    }

    [Fact]
    public void Walls_with_the_same_names_as_frames_are_not_taken_for_them()
    {
        var walls = Lines("TABLE:  Area Assignments - Section Properties", "Story,Label,UniqueName,Section Property", "L1,W1,11,Wall200");

        Load(walls + Beams(FixedBeam())).Only<Beam>().Depth.ShouldBe(500);
    }

    [Fact]
    public void A_schedule_with_the_headings_of_an_export_is_still_a_schedule() =>
        Load(File("beams.csv", Lines("Story,Label,Design Section,Width,Depth,Mu,Vu", "L1,B1,Main,230,450,60,50")))
            .Only<BeamSection>().Moment.ShouldBe(60e6);

    [Fact]
    public void Numbers_are_read_exactly_as_the_framework_reads_them()
    {
        var random = new Random(7);
        for (var i = 0; i < 20_000; i++)
        {
            var text = ((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-6, 17)))
                .ToString(i % 9 == 0 ? "E3" : $"F{random.Next(12)}", CultureInfo.InvariantCulture);

            TextRows.TryParse(text, '.', out var number).ShouldBeTrue();
            number.ShouldBe(double.Parse(text, CultureInfo.InvariantCulture));
        }

        ((string[])["", "-", ".", "1.2.3", "1,5", "NaN", "1e999", "--1"]).Where(text => TextRows.TryParse(text, '.', out _)).ShouldBeEmpty();
    }

    private static void ShouldMatchWhole(Project project) =>
        project.Members.Select(each => each.Member.Stated()).ShouldBe(Load(Given(Whole)).Members.Select(each => each.Member.Stated()));
}

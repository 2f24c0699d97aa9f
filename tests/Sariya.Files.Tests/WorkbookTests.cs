using System.IO.Compression;

namespace Sariya.Files.Tests;

/// <summary>On the workbooks that Fixtures/make.py writes.</summary>
public class WorkbookTests
{
    public static TheoryData<string> Saved => ["schedule.xlsx", "schedule.xls"];

    [Theory]
    [MemberData(nameof(Saved))]
    public void Members_are_found_under_a_title_and_among_other_sheets(string name)
    {
        var project = Open(name);

        project.Members.Select(each => each.Member.Id).ShouldBe(["B1", "B2", "B3", "B4"]);
        project.Section().ShouldBe(
            new BeamSection { Id = "B1", Storey = "First", Concrete = M20, Steel = Fe500, Width = 230, Depth = 450, Moment = 62.5e6, Torsion = 0 });
        project.Notes.ShouldContain($"{name}: no members were read from sheet Cover, sheet Old (hidden), sheet Bars.");
    }

    [Theory]
    [MemberData(nameof(Saved))]
    public void Merged_cells_and_formulas_give_their_values(string name)
    {
        var section = Open(name).Section(1);

        (section.Storey, section.Width, section.Moment).ShouldBe(("First", 230, 1.5 * 40e6));
    }

    [Theory]
    [MemberData(nameof(Saved))]
    public void A_formula_that_failed_is_not_an_empty_cell(string name) =>
        Open(name).OnlyError(2).ShouldStartWith($"{name}, sheet Beams, line 7, cell F7: torsion: This cell holds an error in a formula.");

    [Theory]
    [MemberData(nameof(Saved))]
    public void Bars_that_became_a_date_are_explained(string name) => Open(name).OnlyError(3).ShouldContain("is a date, which Excel makes");

    [Fact]
    public void A_formula_that_was_never_calculated_is_not_an_empty_cell() =>
        Open("uncalculated.xlsx").Members[1].Problems[0].ToString()
            .ShouldContain("cell E6: moment: This cell holds a formula with no saved value.");

    [Fact]
    public void A_workbook_that_would_unpack_past_the_limit_is_refused()
    {
        var content = Bytes(stream =>
        {
            using var package = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
            package.CreateEntry("xl/sharedStrings.xml");
        });

        // The unpacked size stands 24 bytes into the part's record in the zip's directory.
        BitConverter.GetBytes(1 << 30).CopyTo(content, content.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);

        Should.Throw<UnreadableException>(() => Read("a.xlsx", content)).Message.ShouldContain("more than 500 MB once unpacked");
    }

    private static Project Open(string name) => Read(name, File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", name)));
}

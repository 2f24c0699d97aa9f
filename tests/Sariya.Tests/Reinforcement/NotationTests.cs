namespace Sariya.Tests;

public class NotationTests
{
    [Theory]
    [InlineData("4-20")]
    [InlineData("4-20T")]
    [InlineData("4T20")]
    [InlineData("4#20")]
    [InlineData("4-Y20")]
    [InlineData("4 nos 20 dia")]
    [InlineData("4 Nos. 20mm Tor")]
    [InlineData("4-20φ")]
    [InlineData(" 4 – 20 ")]
    [InlineData("4x20")]
    public void Site_spellings_of_bars_are_read(string text) => Bars.Parse(text).ToString().ShouldBe("4-20");

    [Theory]
    [InlineData("3-25 + 2-20", 3 * 490.87 + 2 * 314.16)]
    [InlineData("3-25 / 2-20", 3 * 490.87 + 2 * 314.16)]
    [InlineData("1609 mm2", 1609)]
    public void Bars_are_written_as_they_are_read(string text, double area)
    {
        Bars.Parse(text).ToString().ShouldBe(text);
        Bars.Parse(text).Area.ShouldBeAbout(area);
    }

    [Theory]
    [InlineData("")]
    [InlineData("420")]
    [InlineData("1609")]
    [InlineData("0-20")]
    [InlineData("20-4-2")]
    [InlineData("4-21")]
    [InlineData("3R20")]
    [InlineData("4-20 +")]
    [InlineData("10 @ 150")]
    public void Anything_else_is_refused_as_bars(string text) => Should.Throw<FormatException>(() => Bars.Parse(text));

    [Theory]
    [InlineData("2L-8 @ 150", "2L-8 @ 150")]
    [InlineData("4L-10", "4L-10")]
    [InlineData("8ø 2L @ 6\" c/c", "2L-8 @ 152.4")]
    [InlineData("2 legged 8 mm dia at 150 mm c/c", "2L-8 @ 150")]
    [InlineData("T10@15cm", "2L-10 @ 150")]
    [InlineData("10mm 4L @ 100", "4L-10 @ 100")]
    public void Site_spellings_of_stirrups_are_read(string text, string meaning) => Stirrups.Parse(text).ToString().ShouldBe(meaning);

    [Theory]
    [InlineData("1L-8 @ 150")]
    [InlineData("2L-R8 @ 150")]
    [InlineData("2L-8 @ 6")]
    [InlineData("2L-8 @ 100/200")]
    [InlineData("2-8 @ 150")]
    public void Anything_else_is_refused_as_stirrups(string text) => Should.Throw<FormatException>(() => Stirrups.Parse(text));

    [Theory]
    [InlineData("m 25", "M25")]
    [InlineData("30", "M30")]
    [InlineData("40 MPa", "M40")]
    public void Concrete_is_read_by_grade_or_strength(string text, string grade) => Concrete.Parse(text).ToString().ShouldBe(grade);

    [Theory]
    [InlineData("fe 500 d", "Fe500D")]
    [InlineData("415", "Fe415")]
    [InlineData("HYSD550", "Fe550")]
    public void Steel_is_read_by_grade_or_strength(string text, string grade) => Steel.Parse(text).ToString().ShouldBe(grade);

    [Theory]
    [InlineData("M10")]
    [InlineData("M85")]
    [InlineData("Fe460")]
    public void Other_grades_are_refused(string text)
    {
        Should.Throw<FormatException>(() => Concrete.Parse(text));
        Should.Throw<FormatException>(() => Steel.Parse(text));
    }
}

namespace Sariya.Tests;

public class DrawingTests
{
    private static readonly Box Section = Box.Centred(300, 600);

    [Theory]
    [InlineData(300, 450, 5)] // 450 / 5 = 90 mm, within 120
    [InlineData(300, 600, 10)] // 600 / 5 = 120 mm leaves no margin
    [InlineData(6000, 450, 40)] // 6000 / 30 = 200 mm, over 175; 6000 / 40 = 150
    public void The_scale_is_the_largest_standard_one_that_fits(double width, double depth, int scale) =>
        Drawing.ToScale("", Box.Centred(width, depth), Paper.Sheet, d => d.Rectangle(Pen.Concrete, Box.Centred(width, depth)))
            .Scale.ShouldBe(scale);

    [Fact]
    public void Labels_that_need_room_make_the_scale_smaller()
    {
        // At 1:5 the section takes 90 mm and the dimension 40 more, which is over 120.
        var outline = Box.Centred(300, 450);
        var drawing = Drawing.ToScale("", outline, Paper.Sheet, d =>
        {
            d.Rectangle(Pen.Concrete, outline);
            d.Horizontal([-150, 150], -225, -40);
        });

        drawing.Scale.ShouldBe(10);
    }

    [Fact]
    public void Dimensions_say_what_they_measure()
    {
        var drawing = Draw(d =>
        {
            d.Horizontal([150, -150, -110, -110], -300, -7);
            d.Vertical([-249.5, 300], 150, 7, "$d$");
            d.Aligned(new(0, 0), new(90, 120), 5);
        });

        drawing.Items.OfType<LinearDimension>().Select(dimension => dimension.Text.Text).ShouldBe(["40", "260", "d = 549.5", "150"]);
    }

    [Fact]
    public void Offsets_are_in_mm_of_paper_and_positive_up_or_right()
    {
        var drawing = Draw(d =>
        {
            d.Horizontal([-150, 150], 300, 7);
            d.Vertical([-300, 300], 150, 7);
        });

        drawing.Items.OfType<LinearDimension>().Select(dimension => dimension.OnLine).ShouldBe([new(150, 370), new(220, 300)]);
    }

    [Fact]
    public void Labels_piled_on_one_spot_never_overlap()
    {
        var random = new Random(1);
        var drawing = Draw(d =>
        {
            for (var mark = 1; mark <= 40; mark++)
            {
                d.Text(default, new string('W', random.Next(1, 12)), angle: random.Pick(0, 0.5, Math.PI / 2));
                d.Leader(default(Point), new(100, 0), "3-16\nbottom", mark);
                d.Horizontal([0, random.Next(1, 50)], 0, 7);
            }
        });

        drawing.Strokes.OfType<Lettering>().Count().ShouldBe(40 * 5);
        Labels.Clashes(drawing).ShouldBeEmpty();
    }

    [Fact]
    public void A_label_keeps_clear_of_a_line_drawn_after_it()
    {
        var drawing = Draw(d =>
        {
            d.Text(default, "2-12");
            d.Line(Pen.MainBar, new Point(-150, 0), new Point(150, 0));
        });

        drawing.Items.OfType<Lettering>().Single().Bounds.IsCrossedBy(new(-150, 0), new(150, 0)).ShouldBeFalse();
    }

    [Fact]
    public void A_bend_is_a_quarter_circle()
    {
        var bar = (Polyline)Draw(d => d.Bar(Pen.MainBar, [new(0, 200), new(0, 0), new(300, 0)], bendRadius: 50)).Items.Single();

        var bend = bar.Trace().ToList()[1..^1];
        bend.Count.ShouldBeGreaterThan(4);
        bend.ShouldAllBe(point => Math.Abs((point - new Point(50, 50)).Length - 50) < 1e-9 && point.X < 50.001 && point.Y < 50.001);
    }

    [Fact]
    public void What_is_not_a_number_is_not_drawn()
    {
        var nowhere = new Point(double.NaN, 0);
        var drawing = Draw(d =>
        {
            d.Line(Pen.Concrete, default, nowhere);
            d.Leader(default(Point), nowhere, "x");
            d.Aligned(default, nowhere, 7);
        });

        drawing.Items.ShouldBeEmpty();
    }

    [Fact]
    public void Symbols_get_greek_letters_and_subscripts() =>
        TextRun.Parse("$tau_c,max$ > $Mu$")
            .ShouldBe([new("τ", IsItalic: true), new("c,max", IsSubscript: true), new(" > "), new("Mu", IsItalic: true)]);

    [Fact]
    public void A_point_can_be_printed() => new Point(1.5, -2).ToString().ShouldBe("(1.5, -2)");

    private static Drawing Draw(Action<Drawing> draw) => Drawing.ToScale("", Section, Paper.A3, draw);
}

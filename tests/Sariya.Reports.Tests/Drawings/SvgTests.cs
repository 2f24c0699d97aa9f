using System.Xml.Linq;

namespace Sariya.Reports.Tests;

public class SvgTests
{
    [Fact]
    public void A_view_is_true_to_its_scale()
    {
        // 300 × 600 at 1:10, with half a mm all round for the lines.
        var outline = Box.Centred(300, 600);
        var svg = XElement.Parse(Svg.Write(Drawing.ToScale("Section", outline, Paper.A3, d => d.Rectangle(Pen.Concrete, outline))));

        (svg.Attribute("width")!.Value, svg.Attribute("height")!.Value).ShouldBe(("31mm", "61mm"));
        svg.Elements().Single().Attribute("d")!.Value.ShouldStartWith("M0.5,60.5 30.5,60.5 30.5,0.5");
    }

    [Fact]
    public void Text_stays_text()
    {
        const string Markup = "</text><b a=\"&\">\u0001";
        var svg = XElement.Parse(Svg.Write(Drawing.Diagram(Markup, Paper.Sheet, d => d.Text(default, Markup))));

        svg.Descendants().Single().Value.ShouldBe("</text><b a=\"&\"> ");
    }
}

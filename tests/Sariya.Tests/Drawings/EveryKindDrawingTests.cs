using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Sariya.Tests;

public class EveryKindDrawingTests
{
    private static readonly ConcurrentDictionary<string, List<MemberResult>> Designed = [];

    public static TheoryData<string> Kinds => [.. Samples.All.Select(kind => kind.Type)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Views_fit_their_paper_and_their_labels_never_overlap(string type)
    {
        foreach (var result in Results(type))
        {
            var figures = result.Entries.OfType<FigureEntry>().Select(figure => figure.Draw(Paper.Sheet))
                .Concat(result.Detail!.DrawForSheet(Paper.Sheet));
            var views = result.Detail.Draw(Paper.A3).Select(view => (view, Paper.A3))
                .Concat(figures.Select(view => (view, Paper.Sheet))).ToList();
            views.ShouldNotBeEmpty();
            foreach (var (view, paper) in views)
            {
                view.Fill(paper).ShouldBeInRange(0.01, 1.0001, $"{result.Member.Id}, {view.Title}, on {paper}");
                Labels.Clashes(view).ShouldBeEmpty($"{result.Member.Id}, {view.Title}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Drawings_show_every_scheduled_mark_with_its_diameter_and_no_other(string type)
    {
        foreach (var result in Results(type).Where(result => result.Status == Status.Pass))
        {
            var (id, schedule) = (result.Member.Id, result.Detail!.Schedule);
            var callouts = result.Detail.Draw(Paper.A3).SelectMany(view => view.Callouts)
                .ToLookup(callout => callout.Mark, callout => callout.Text);
            schedule.Select(bar => bar.Mark).ShouldBe(Enumerable.Range(1, schedule.Count), id);
            callouts.Select(mark => mark.Key).Order().ShouldBe(schedule.Select(bar => bar.Mark), id);
            foreach (var bar in schedule)
            {
                callouts[bar.Mark].ShouldContain(text => Regex.IsMatch(text, $@"(?<!\d){bar.Diameter}(?!\d)"), $"{id}, {bar}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Scheduled_bars_can_be_cut_from_stock_and_weigh_the_steel_mass(string type)
    {
        foreach (var result in Results(type).Where(result => result.Status == Status.Pass))
        {
            var (id, schedule) = (result.Member.Id, result.Detail!.Schedule);
            (schedule.Count > 0 || result.Member is Footing { Plain: true }).ShouldBe(result.Detail.Quantities is not null, id);
            schedule.ShouldAllBe(bar => bar.Count > 0 && bar.Shape.Dimensions.All(leg => leg >= 1), id);
            schedule.ShouldAllBe(bar => bar.CuttingLength <= 12 * Metre || bar.Shape is Helix, id);

            // A bar weighs d² / 162.2 kg a metre.
            var mass = schedule.Sum(bar => bar.Count * bar.CuttingLength / Metre * bar.Diameter * bar.Diameter / 162.2);
            result.Values.GetValueOrDefault("steel_mass").ShouldBe(mass, mass * 1e-4, id);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Counts_in_labels_agree_with_the_schedule(string type)
    {
        foreach (var result in Results(type).Where(result => result.Status == Status.Pass))
        {
            foreach (var (mark, text) in result.Detail!.Draw(Paper.A3).SelectMany(view => view.Callouts))
            {
                // "3-16" and "19 nos" count the bars at one place, which may be only some of the mark's.
                if (Regex.Match(text, @"(?<![\w.])(\d+)(?:-\d| nos)") is { Success: true } counted)
                {
                    int.Parse(counted.Groups[1].Value, CultureInfo.InvariantCulture)
                        .ShouldBeInRange(1, result.Detail.Schedule[mark - 1].Count, $"{result.Member.Id}, {text}");
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Bars_lie_inside_the_cover(string type)
    {
        var cut = (
            from result in Results(type)
            where result.Status == Status.Pass
            from view in result.Detail!.Draw(Paper.A3)
            let outlines = view.Items.OfType<Polyline>().Where(line => line.Pen == Pen.Concrete).ToList()

            // Where two outlines overlap, as at a strap, some lines are not faces.
            where outlines.Count > 0 && outlines.Count(line => line.IsClosed) <= 1
            from bar in view.Items
            where bar.Pen.Layer.StartsWith("BARS", StringComparison.Ordinal)
            let concrete = Box.Around(outlines.Select(outline => outline.Bounds))
            where !(result.Member is Footing && IsDowel(bar, concrete))
            from drawn in PointsOf(bar, concrete)

                // A column's ends are joints, through which its bars run on.
            let point = result.Member is Column && view.Title == "Elevation" ? drawn with { Y = concrete.Centre.Y } : drawn
            select (Where: $"{result.Member.Id}, {view.Title}, {bar.Pen.Layer} {point}",
                Spare: Clearance(point, outlines) - result.Detail!.Cover)).ToList();

        cut.ShouldNotBeEmpty();
        cut.Where(bar => bar.Spare < -1e-6).ShouldBeEmpty();
    }

    /// <summary>
    /// The centre of a bar that is cut, or the centre line of one seen from the side. Bars drawn apart, beside the member, are left out.
    /// </summary>
    private static IEnumerable<Point> PointsOf(DrawingItem bar, Box concrete) => bar switch
    {
        Disc { Shading: Shading.Solid } dot => [dot.Centre],
        Polyline line when line.Bounds.Overlaps(concrete) => line.Trace(),
        _ => [],
    };

    private static bool IsDowel(DrawingItem bar, Box concrete) => bar.Pen == Pen.SecondaryBar && bar.Bounds.Top > concrete.Top;

    /// <summary>From a point to the nearest line; negative outside a closed outline.</summary>
    private static double Clearance(Point point, List<Polyline> outlines) => outlines.Min(outline =>
    {
        var edges = outline.Trace().Zip(outline.Trace().Skip(1), (from, to) => (From: from - point, Along: to - from)).ToList();
        var isOutside = outline.IsClosed && Math.Abs(edges.Sum(edge => edge.From.TurnTo(edge.From + edge.Along))) < Math.PI;
        return (isOutside ? -1 : 1) * edges.Min(edge =>
            (edge.From + edge.Along.Direction * Math.Clamp(-edge.From.Dot(edge.Along.Direction), 0, edge.Along.Length)).Length);
    });

    private static List<MemberResult> Results(string type) => Designed.GetOrAdd(
        type, _ => [.. Samples.Seeded(type, 20).Select(member => member.Design(showWorking: true)).Where(result => result.Detail is not null)]);
}

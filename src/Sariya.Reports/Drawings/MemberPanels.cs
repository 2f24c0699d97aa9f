namespace Sariya.Reports;

/// <summary>One member's views and tables.</summary>
internal static class MemberPanels
{
    private const int SketchColumn = 4;

    /// <summary>No view is made smaller than one to this just to save a page.</summary>
    private const int CoarsestByChoice = 50;

    private static readonly Paper[] SmallerPapers = [Paper.A3 with { Width = 280, Height = 150 }, Paper.A3 with { Width = 190, Height = 120 }];

    /// <summary>Draws the views smaller if that brings the whole member on to one page.</summary>
    public static PanelGroup Of(MemberResult result, IReadOnlyList<ScheduledBar> bars)
    {
        var (member, detail, fails) = (result.Member, result.Detail!, result.Status != Status.Pass);
        string?[] facts = [member.Kind.Title, member.Storey, $"{member.Concrete}, {member.Steel}, cover {Numbers.Exact(detail.Cover)}"];
        Panel[] tables = [.. bars.Count > 0 ? BarBending(member.Id, bars) : [], .. fails ? [] : Instructions(detail)];
        PanelGroup Group(IEnumerable<Drawing> views) => new(
            member.Id,
            string.Join(", ", facts.OfType<string>()),
            [.. views.Select(view => Panel.Of(view, member.Id, isStruckOut: fails)), .. tables],
            fails ? $"{result.Alarm()}. {result.Reason()}" : null);

        var largest = detail.Draw(Paper.A3).ToList();
        var smaller = SmallerPapers.Select(paper => Reduce(largest, [.. detail.Draw(paper)], paper));
        return smaller.Prepend(largest).Select(Group).FirstOrDefault(SheetLayout.FitsOnePage) ?? Group(largest);
    }

    /// <summary>Each view at its smaller size, unless that would crowd it.</summary>
    private static IEnumerable<Drawing> Reduce(List<Drawing> large, List<Drawing> small, Paper paper) =>
        large.Select(view => view.Title).SequenceEqual(small.Select(view => view.Title))
            ? large.Zip(small, (before, after) => after.Scale <= CoarsestByChoice && after.Fill(paper) <= 1 ? after : before)
            : large;

    private static IEnumerable<Panel> BarBending(string id, IReadOnlyList<ScheduledBar> bars)
    {
        ScheduleColumn[] columns =
        [
            new("Mark", 6, 0), new("Bars", 30), new("Dia.", 6, 0), new("Steel", 8), new("Shape", 39),
            new("No.", 6, 0), new("Cutting length", 9, 0), new("Mass (kg)", 10, 2),
        ];
        var rows = bars
            .Select(bar => new ScheduleRow([bar.Mark, bar.Purpose, bar.Diameter, bar.Steel.ToString(), default, bar.Count,
                bar.CuttingLength, bar.Mass]))
            .Append(new([default, "Total", .. new ScheduleCell[columns.Length - 3], bars.Sum(bar => bar.Mass)], RowKind.Total));
        var table = new ScheduleTable($"{PaperText.Shorten(id, 60)}: Bar bending schedule", columns, rows);
        return new TablePanels(table) { Sketches = (SketchColumn, [.. bars.Select(bar => ShapeSketch.Of(bar.Shape))]) }.Panels();
    }

    private static IEnumerable<Panel> Instructions(Detail detail)
    {
        var rows = detail.Instructions.Select(line => new ScheduleRow([line.Item, line.Text])).ToList();
        ScheduleColumn[] columns = detail.Quantities is null ? [new("", 18), new("", 38)] : [new("", 28), new("", 64)];
        return rows.Count == 0 ? [] : new TablePanels(new("Details", columns, rows)) { HasSymbols = true }.Panels();
    }
}

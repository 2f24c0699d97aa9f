namespace Sariya;

/// <summary>Shows the elastic analysis of a one-way strip on the sheet.</summary>
internal static class StripTables
{
    private const Unit Moment = Unit.KiloNewtonMetrePerStrip;
    private const Unit Force = Unit.KiloNewtonPerStrip;
    private const int Divisions = 24;

    public static void Envelope(Working working, ElasticStrip strip, Bay[] bays)
    {
        if (!working.IsRecording)
        {
            return;
        }

        var (design, spans) = (strip.Design, Enumerable.Range(0, bays.Length).ToList());
        working.Note("The strip is analysed elastically. Dead load acts everywhere; each span's imposed load is added wherever it does harm.", "22.4.1");
        working.Table("Design moments at the supports, kNm/m, sagging positive",
            ["Load", .. Enumerable.Range(1, bays.Length + 1).Select(support => $"{support}")],
            [AtSupports("Dead", design.Dead), .. spans.Select(span => AtSupports($"Imposed, span {span + 1}", design.Live[span]))]);
        working.Table("Envelope: moments in kNm/m, shears in kN/m",
            ["Span", "Hogging, left", "Sagging", "Hogging, right", "Shear, left", "Shear, right"],
            spans.Select(IReadOnlyList<string> (span) =>
            [
                $"{span + 1}", Cell(Moment, strip.Hogging(span)), Cell(Moment, strip.Sagging(span)), Cell(Moment, strip.Hogging(span + 1)),
                Cell(Force, strip.Shear(span, Side.Left)), Cell(Force, strip.Shear(span, Side.Right)),
            ]));
        working.Figure(paper => new Chart("Envelope of design moments", new("Distance", Unit.Metre) { IsTight = true },
            new("Moment", Moment) { IsReversed = true })
            .Curve(Pen.Series(0), Trace(moment => moment.Greatest), "Greatest")
            .Curve(Pen.Series(1), Trace(moment => moment.Least), "Least")
            .Draw(paper with { Height = 60 }));

        IReadOnlyList<string> AtSupports(string name, BeamResponse response) =>
            [name, Cell(Moment, response.Moment(0, 0)), .. spans.Select(span => Cell(Moment, response.Moment(span, bays[span].Span.Value)))];

        Point[] Trace(Func<Extremes, double> pick) =>
        [
            .. from span in spans
               let start = bays.Take(span).Sum(bay => bay.Span.Value)
               from step in Enumerable.Range(0, Divisions + 1)
               let x = bays[span].Span.Value * step / Divisions
               select new Point(start + x, pick(design.Moment(span, x))),
        ];
    }

    public static void Reactions(Working working, ElasticStrip strip, IEnumerable<int> supports) => working.Table(
        "Load on each support from the elastic analysis, kN/m",
        ["Support", "Dead, service", "Imposed, service", "Design"],
        supports.Select(IReadOnlyList<string> (support) =>
        [
            $"{support + 1}",
            Cell(Force, strip.Service.Dead.Reaction(support)),
            Cell(Force, strip.Service.Reaction(support).Greatest - strip.Service.Dead.Reaction(support)),
            Cell(Force, strip.Design.Reaction(support).Greatest),
        ]));

    private static string Cell(Unit unit, double value) => Numbers.Format(Math.Round(unit.Show(value), 2));
}

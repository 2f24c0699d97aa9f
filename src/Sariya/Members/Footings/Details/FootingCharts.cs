namespace Sariya;

/// <summary>Envelopes of the design forces along a footing under two columns.</summary>
internal static class FootingCharts
{
    private const int Stations = 60;
    private const double Height = 55;

    private static readonly ChartAxis Distance = new("Distance from the first column", Unit.Metre) { IsTight = true };

    public static Drawing Moments(PadSlab slab, Paper paper)
    {
        var (plan, loadings) = (slab.Pad.Plan, slab.Loadings.FindAll(loading => loading.IsBalanced));
        var stations = Enumerable.Range(0, Stations + 1).Select(i => plan.Left + plan.Width * i / Stations)
            .Concat(slab.Pad.Stems.SelectMany(stem => (double[])[stem.Faces.Left, stem.Faces.Right]));

        // Under a column its load is spread, not at a point, so the line runs straight from face to face.
        var outside = stations.Where(x => !Array.Exists(slab.Pad.Stems, stem => x > stem.Faces.Left && x < stem.Faces.Right));
        var chart = new Chart("Design moment along the length", Distance, new("Moment", Unit.KiloNewtonMetrePerStrip) { IsReversed = true });
        return Envelope(chart, outside, x => loadings.Select(loading => loading.Moment(new PadCut(PlanAxis.Length, x, -1))), paper);
    }

    public static Drawing Strap(FootingLayout layout, Paper paper, bool isMoment)
    {
        var (strap, cases) = (layout.Strap!, layout.Strap!.Loadings(layout.Cases));
        var chart = isMoment
            ? new Chart("Design moment in the strap", Distance, new("Moment", Unit.KiloNewtonMetre) { IsReversed = true })
            : new Chart("Design shear in the strap", Distance, new("Shear", Unit.KiloNewton));
        var stations = strap.Sections(cases[0]).Where(x => x > 0);
        return Envelope(chart, stations, x => cases.Select(item => strap.At(item, x)).Select(at => isMoment ? at.Moment : at.Shear), paper);
    }

    private static Drawing Envelope(Chart chart, IEnumerable<double> stations, Func<double, IEnumerable<double>> values, Paper paper)
    {
        var ranges = stations.Order().Select(x => (X: x, Values: values(x).Append(0).ToList())).ToList();
        var outline = ranges.Select(at => new Point(at.X, at.Values.Max()))
            .Concat(ranges.Select(at => new Point(at.X, at.Values.Min())).Reverse());
        return chart.Area(Pen.Demand, outline).Draw(paper with { Height = Math.Min(paper.Height, Height) });
    }
}

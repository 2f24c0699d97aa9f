namespace Sariya;

/// <summary>The part of a sheet that shows why a size was chosen.</summary>
/// <param name="ranked">The sizes that pass and are near the cheapest, which is first.</param>
/// <param name="usual">The design without a search.</param>
internal sealed class CostSheet(SizeGrid grid, IReadOnlyList<Trial> ranked, Trial? usual)
{
    private const int RunnersUp = 5;
    private const int MostCurves = 5;

    private Trial Best => ranked[0];

    private string Basis => Cost.BasisOf(Best.Member);

    public void Show(Working working)
    {
        working.Heading("The cheapest size");
        working.Note($"Of {grid.Count} sizes, with {grid}, the cheapest that passes every check is {Best.Summary.Size}.");
        if (usual is { Passes: true })
        {
            working.Note($"The usual design, without a search, is {usual.Summary.Size}, at a cost of {usual.Cost.Total} ({Basis}).");
        }

        working.Table($"The cheapest and the runners-up, at {Basis}",
            ["Size", "Main bars", "Concrete (m³)", "Steel (kg)", "Formwork (m²)", "Cost", "Extra (%)"],
            ranked.Take(1 + RunnersUp).Select(Row));
        working.Figure(Plot);
    }

    private string[] Row(Trial trial) =>
    [
        trial.Summary.Size,
        trial.Summary.Bars,
        Numbers.Format(Unit.CubicMetre.Show(trial.Cost.Quantities.Concrete)),
        Numbers.Format(trial.Cost.SteelMass),
        Numbers.Format(Unit.SquareMetre.Show(trial.Cost.Quantities.Formwork)),
        Numbers.Format(trial.Cost.Total),
        trial.Cost.Total > Best.Cost.Total ? Numbers.Exact(Math.Round(100 * (trial.Cost.Total / Best.Cost.Total - 1), 1)) : "0",
    ];

    /// <summary>Against the last open size, which is the depth unless that was given; a curve for each of the best widths.</summary>
    private Drawing Plot(Paper paper)
    {
        var (along, across) = (grid.Sizes[^1], grid.Sizes.Count > 1 ? grid.Sizes[0] : null);
        var margin = Numbers.Format(100 * (CostSearch.ShownWithin - 1));
        var chart = new Chart($"Cost against {along.Key}: sizes that pass within {margin} % of the cheapest",
            new(char.ToUpperInvariant(along.Key[0]) + along.Key[1..], Unit.Millimetre) { ShowsZero = false },
            new($"Cost at {Basis}") { ShowsZero = false });
        foreach (var (index, curve) in ranked.GroupBy(trial => across?.Of(trial.Member)).Take(MostCurves).OrderBy(curve => curve.Key).Index())
        {
            var points = curve.Select(PointOf).OrderBy(point => point.X).ToList();
            chart.Curve(Pen.Series(index), points, curve.Key is { } size ? $"{across!.Key} {Numbers.Format(size)}" : null)
                .Dots(Pen.Series(index), points);
        }

        return chart.Mark(Pen.Text, PointOf(Best), Best.Summary.Size).Draw(paper with { Height = 75 });

        Point PointOf(Trial trial) => new(along.Of(trial.Member)!.Value, trial.Cost.Total);
    }
}

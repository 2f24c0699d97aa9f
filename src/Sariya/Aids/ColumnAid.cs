namespace Sariya;

/// <summary>Axial load against moment about one axis, for each amount of steel.</summary>
internal static class ColumnAid
{
    private const double Side = 1000;
    private const double MostSteel = 6;
    private const int BarsOnFace = 6;
    private const int BarsInRing = 8;
    private const int PointsOnCurve = 80;

    public static AidTable Interaction(AidOptions options)
    {
        var (fck, isRound) = (options.Concrete.Strength, options.Bars == BarArrangement.Circular);
        var (load, moment) = isRound ? ("Pu / (fck D²)", "Mu / (fck D³)") : ("Pu / (fck b D)", "Mu / (fck b D²)");
        var curves = Aid.Multiples(fck > 40 ? 0.01 : 0.02, 0, Math.Min(0.26, MostSteel / fck))
            .Select(ratio => new Curve(options, ratio)).ToList();
        return new AidTable($"{moment}, by p/fck",
            [new(load, 2), .. curves.Select(curve => new AidColumn(curve.Label, 3))],
            [.. Aid.Multiples(0.05, 0,
                curves[^1].GreatestLoad).Select(axial => (double[])[axial, .. curves.Select(curve => curve.MomentAt(axial))])],
            [
                "In limit state, by strain compatibility (39.1); p is the whole steel as a percentage of the section, up to 6.",
                options.Bars switch
                {
                    BarArrangement.TwoFaces => "Half the steel is on each of the two faces that bending stresses most.",
                    BarArrangement.FourFaces => $"{4 * BarsOnFace - 4} equal bars, {BarsOnFace} on each face.",
                    _ => $"{BarsInRing} equal bars in a ring, bent through a bar or between two, whichever is weaker.",
                },
                "Minimum eccentricity (25.4), slenderness (39.7) and minimum steel (26.5.3.1) are not applied.",
            ])
        { Chart = table => Plot(new Chart(table.Title, new(moment), new(load)), curves) };
    }

    private static Chart Plot(Chart chart, List<Curve> curves)
    {
        foreach (var (index, curve) in curves.Index())
        {
            var loads = Enumerable.Range(0, PointsOnCurve).Select(step => curve.GreatestLoad * step / PointsOnCurve);
            List<Point> points = [.. loads.Select(axial => new Point(curve.MomentAt(axial), axial)), new(0, curve.GreatestLoad)];
            chart.Curve(Pen.Series(index), points, curve.Label);
        }

        return chart;
    }

    /// <summary>
    /// The levels of the bars as shares of the outermost that they can have, for each way in which the section may be turned.
    /// </summary>
    private static IEnumerable<double>[] Levels(BarArrangement bars) => bars switch
    {
        BarArrangement.TwoFaces => [[-1, 1]],
        BarArrangement.FourFaces =>
        [
            Enumerable.Range(0, BarsOnFace)
                .SelectMany(row => Enumerable.Repeat(2.0 * row / (BarsOnFace - 1) - 1, row is 0 or BarsOnFace - 1 ? BarsOnFace : 2)),
        ],
        _ => [Ring(turn: 0), Ring(turn: 0.5)],
    };

    private static IEnumerable<double> Ring(double turn) =>
        Enumerable.Range(0, BarsInRing).Select(bar => Math.Cos(Math.Tau * (bar + turn) / BarsInRing));

    /// <summary>One amount of steel, with loads and moments as ratios.</summary>
    private sealed class Curve
    {
        private readonly InteractionCurve[] turns;
        private readonly double unitLoad;

        /// <param name="ratio">p/fck.</param>
        public Curve(AidOptions options, double ratio)
        {
            var outline = options.Bars == BarArrangement.Circular ? ColumnOutline.Circle(Side) : new(Side, Side);
            var (area, reach) = (ratio * options.Concrete.Strength / 100 * outline.Area, (0.5 - options.CoverRatio) * Side);
            (unitLoad, Label) = (options.Concrete.Strength * Side * Side, $"p/fck {ratio:0.00}");
            turns =
            [
                .. from levels in Levels(options.Bars)
                   let bars = levels.Select(level => new BarRow(level * reach, area / levels.Count()))
                   select new InteractionCurve(outline, [.. bars], options.Concrete, options.Steel),
            ];
        }

        public string Label { get; }

        public double GreatestLoad => turns[0].GreatestLoad / unitLoad;

        /// <summary>Not a number beyond the top of the curve.</summary>
        public double MomentAt(double axial) =>
            axial > GreatestLoad ? double.NaN : turns.Min(turn => turn.MomentAt(axial * unitLoad)) / (unitLoad * Side);
    }
}

namespace Sariya;

/// <summary>What the sheet shows of a column at collapse: the proof of each moment of resistance, the worst cases and the charts.</summary>
internal static class InteractionSheet
{
    private const Unit Force = Unit.KiloNewton;
    private const Unit Moment = Unit.KiloNewtonMetre;
    private const double ChartHeight = 85;

    /// <summary>Shows the neutral axis, and the forces that sum to the load there. Returns the moment of resistance.</summary>
    public static Term Prove(Working working, ColumnFrame frame, ColumnSection section, bool isX, double axial)
    {
        var (curve, capacity) = (section.WeakestCurve(isX, axial), section.MomentCapacity(isX, axial));
        var (symbol, about) = section.Outline.IsCircular
            ? ("M_u1", "in the weakest direction")
            : isX ? ("M_ux1", "about x") : ("M_uy1", "about y");
        if (capacity > 0)
        {
            var strain = curve.StrainsAt(axial);
            working.Given("x_u", $"Neutral axis {about}, at which the forces sum to $P_u$", strain.NeutralAxis, Unit.Millimetre, "39.1");
            var concrete = ShowConcrete(working, frame, curve, strain, isX);
            var (total, rows) = (curve.Sum(strain), curve.Rows.Select((row, index) => Describe(frame.Basis, curve, row, index, strain)));
            working.Table($"Forces {about}; compression is positive, and each bar's force is its area times $f_s$ − $f_c$",
                ["Part", "Area (mm²)", "$y$ from centre (mm)", "Strain", "$f_s$ (N/mm²)", "$f_c$ (N/mm²)", "Force (kN)", "Force × $y$ (kNm)"],
                [
                    ["Concrete (strain at face)", "", Cell(concrete.Moment / concrete.Axial), Strain(strain.Top), "", "",
                        Cell(Force, concrete.Axial), Cell(Moment, concrete.Moment)],
                    .. rows,
                    ["Sum", "", "", "", "", "", Cell(Force, total.Axial), Cell(Moment, total.Moment)],
                ],
                "39.1");
        }

        return working.Given(symbol, $"Moment of resistance {about}", capacity, Moment, "39.1");
    }

    /// <summary>Lists the worst of the <paramref name="verdicts"/>, which come worst first.</summary>
    public static void Tabulate(Working working, List<(string Place, Verdict Verdict)> verdicts, int most)
    {
        if (verdicts.Count > 1)
        {
            var which = verdicts.Count > most ? $"The worst {most} of {verdicts.Count} cases" : "The cases, worst first";
            working.Table($"{which}, with their design moments",
                ["Case", "$P_u$ (kN)", "$M_ux$ (kNm)", "$M_uy$ (kNm)", "$M_ux1$ (kNm)", "$M_uy1$ (kNm)", "Clause", "Ratio"],
                verdicts.Take(most).Select(entry => Describe(entry.Place, entry.Verdict)));
        }
    }

    public static void Chart(Working working, ColumnSection section, Verdict governing, IReadOnlyList<Verdict> all)
    {
        working.Figure(paper => Curves(section, governing, all).Draw(paper with { Height = ChartHeight }));
        if (governing is { Route: Route.Bending, CapacityX: > 0, CapacityY: > 0 } && !section.Outline.IsCircular)
        {
            working.Figure(paper => Contour(governing, all).Draw(paper with { Height = ChartHeight, Width = Math.Min(paper.Width, 130) }));
        }
    }

    /// <summary>The force on a rectangle has a formula short enough to check; that on a circle is only stated.</summary>
    private static Resultant ShowConcrete(Working working, ColumnFrame frame, InteractionCurve curve, StrainProfile strain, bool isX)
    {
        var concrete = curve.OfConcrete(strain);
        if (!curve.Outline.IsCircular && double.IsFinite(strain.NeutralAxis))
        {
            var (width, depth) = isX ? (frame.Y.Side, frame.X.Side) : (frame.X.Side, frame.Y.Side);
            var axis = working.Name("x_u", "Depth of the neutral axis", strain.NeutralAxis, Unit.Millimetre);
            var block = axis <= depth ? axis * 17 / 21 : depth * (1 - 4 * Square(4 * depth / (7 * axis - 3 * depth)) / 21);
            working.Step("C_c", "Force in the concrete", StressStrain.PeakStressRatio * frame.Basis.Fck * width * block, Force, "Fig. 21");
        }

        return concrete;
    }

    private static string[] Describe(Basis basis, InteractionCurve curve, BarRow row, int index, StrainProfile profile)
    {
        var (strain, force) = (curve.StrainIn(row, profile), curve.ForceIn(row, profile));
        var displaced = StressStrain.ConcreteStress(basis.Fck, strain).Value;
        return [$"Row {index + 1}", Cell(row.Area), Cell(row.Level), Strain(strain), Cell(force / row.Area + displaced), Cell(displaced),
            Cell(Force, force), Cell(Moment, force * row.Level)];
    }

    private static string[] Describe(string place, Verdict verdict)
    {
        var ((axial, momentX, momentY), isBent) = (verdict.Forces, verdict.Route == Route.Bending);
        return [place, Cell(Force, axial), Cell(Moment, momentX), Cell(Moment, momentY),
            isBent ? Cell(Moment, verdict.CapacityX) : "", isBent ? Cell(Moment, verdict.CapacityY) : "",
            isBent ? "39.6" : verdict.Route == Route.Axial ? "39.3" : "39.1", Ratio(verdict)];
    }

    private static Chart Curves(ColumnSection section, Verdict governing, IReadOnlyList<Verdict> all)
    {
        var chart = new Chart("Interaction curves, with the design loads", new("Moment", Moment), new("Axial load", Force));
        var isRound = section.Outline.IsCircular;
        foreach (var isX in isRound ? [true] : (bool[])[true, false])
        {
            var (pen, about) = (Pen.Series(isX ? 0 : 1), isRound ? "" : isX ? " about x" : " about y");
            var loads = section.WeakestCurve(isX, governing.Forces.Axial).Points.Select(point => point.Axial);
            chart.Curve(pen, loads.Select(axial => new Point(section.MomentCapacity(isX, axial), axial)), "Capacity" + about);
            chart.Dots(pen with { Dashes = null }, all.Select(verdict => Load(verdict.Forces, isX)),
                (all.Count > 1 ? "Loads" : "Load") + about);
        }

        return chart;

        Point Load(SectionForces forces, bool isX) =>
            new(isRound ? double.Hypot(forces.MomentX, forces.MomentY) : isX ? forces.MomentX : forces.MomentY, forces.Axial);
    }

    private static Chart Contour(Verdict governing, IReadOnlyList<Verdict> all)
    {
        var chart = new Chart($"Load contour of 39.6 at $P_u$ = {Force.Format(governing.Forces.Axial)}", new("$M_ux$ / $M_ux1$", Unit.None),
            new("$M_uy$ / $M_uy1$", Unit.None))
        {
            HasEqualAxes = true,
        };
        var others = all.Where(verdict => verdict is { Route: Route.Bending, CapacityX: > 0, CapacityY: > 0 }).ToList();
        if (others.Count > 1)
        {
            chart.Curve(Pen.Hidden, Arc(others.Min(verdict => verdict.Exponent)), "Range of contours")
                .Curve(Pen.Hidden, Arc(others.Max(verdict => verdict.Exponent)));
            chart.Dots(Pen.Demand, others.Select(Shares), "Cases");
        }

        return chart.Curve(Pen.Capacity, Arc(governing.Exponent), $"$alpha_n$ = {Numbers.Format(governing.Exponent)}")
            .Mark(Pen.Capacity, Shares(governing), $"Ratio {Ratio(governing)}");

        static Point Shares(Verdict verdict) => new(verdict.Forces.MomentX / verdict.CapacityX, verdict.Forces.MomentY / verdict.CapacityY);

        static IEnumerable<Point> Arc(double exponent) =>
            from step in Enumerable.Range(0, 41)
            let turn = double.SinCosPi(step / 80.0)
            select new Point(Math.Pow(Math.Abs(turn.CosPi), 2 / exponent), Math.Pow(turn.SinPi, 2 / exponent));
    }

    private static string Ratio(Verdict verdict) => Numbers.Format(verdict.Ratio.Value);

    private static string Strain(double strain) => Numbers.Exact(Math.Round(strain, 6));

    private static string Cell(double value) => Numbers.Exact(Math.Round(value, 1));

    private static string Cell(Unit unit, double value) => Numbers.Exact(Math.Round(unit.Show(value), 2));
}

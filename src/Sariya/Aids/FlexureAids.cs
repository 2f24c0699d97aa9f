namespace Sariya;

/// <summary>Aids for bending. Each is worked on a square section and reduced to ratios, which hold for any size.</summary>
internal static class FlexureAids
{
    private const double Side = 1000;
    private const double WidthByDepthSquared = Side * Side * Side;

    private static readonly BendingSection Rectangle = new(Side, Side);
    private static readonly double[] BarDepthRatios = [0.05, 0.1, 0.15, 0.2];
    private static readonly double[] FlangeWidthRatios = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

    public static AidTable Singly(AidOptions options)
    {
        var basis = options.Basis;
        var flexure = Flexure.Of(basis, Rectangle);
        var (limit, step) = (LimitOf(flexure), basis.Either(0.05, 0.02));
        var least = Percentage(BeamDetailing.MinimumSteel(Working.Off, basis, Side, Side));
        return new AidTable("Tension steel as a percentage of bd",
            [FactorColumn(options), new("pt (%)", 3), new(basis.Either("xu/d", "x/d"), 3)],
            [.. Aid.Multiples(step, 2 * step, limit - 1e-3).Append(limit).Select(Row)],
            [
                $"The last row is the {LimitName(basis)} moment. Beyond it, see the doubly reinforced table.",
                $"A beam needs pt of at least {Numbers.Format(least)} (26.5.1.1 a), which is not applied here.",
                .. MildSteelNote(basis),
            ])
        { Chart = table => table.Curves("pt (%)", column => column == 1) };

        double[] Row(double factor)
        {
            var steel = flexure.SteelFor(Math.Min(factor * WidthByDepthSquared, flexure.FindLimit(Working.Off).Moment.Value)).Tension;
            return [factor, Percentage(steel), flexure.Resist(Working.Off, steel).NeutralAxis.Value / Side];
        }
    }

    public static AidTable Doubly(AidOptions options)
    {
        var basis = options.Basis;
        var sections = BarDepthRatios.Select(ratio => Flexure.Of(basis, Rectangle with { CompressionBarDepth = ratio * Side })).ToList();
        var (limit, step) = (LimitOf(sections[0]), basis.Either(0.1, 0.05));
        var most = BeamDetailing.MaximumSteel(Side, Side);
        var rows = Aid.Multiples(step, limit, 3 * limit)
            .Select(factor => (double[])[factor, .. sections.SelectMany(section => Steel(section, factor))]);
        return new AidTable("Tension and compression steel as percentages of bd, by d'/d",
            [FactorColumn(options), .. BarDepthRatios.SelectMany(ratio =>
                (AidColumn[])[new($"pt, {ratio:0.00}", 3), new($"pc, {ratio:0.00}", 3)])],
            [.. rows.Where(row => row.Skip(1).Any(double.IsFinite))],
            [
                $"The neutral axis is at its {LimitName(basis)} depth. The concrete that the compression bars displace is deducted.",
                "Blank where either face would need over 4 % of bd, which is a little within the limit of 26.5.1.",
                .. MildSteelNote(basis),
            ])
        { Chart = PlotDoubly };

        double[] Steel(Flexure section, double factor) => section.SteelFor(factor * WidthByDepthSquared) is var (tension, compression)
            && tension <= most && compression <= most ? [Percentage(tension), Percentage(compression)] : [double.NaN, double.NaN];
    }

    public static AidTable Flanged(AidOptions options)
    {
        var (basis, factor) = (options.Basis, options.Basis.Either("Mu,lim", "Mb") + " / (fck bw d²)");
        return new AidTable($"{factor}, by bf/bw",
            [new("Df/d", 2), .. FlangeWidthRatios.Select(ratio => new AidColumn($"bf/bw {ratio}", 3))],
            [.. Aid.Multiples(0.01, 0.06, 0.45).Select(depth => (double[])[depth, .. FlangeWidthRatios.Select(width => Factor(width, depth))])],
            [
                $"The {LimitName(basis)} moment without compression steel; bf is the effective width (23.1.2).",
                "Once the flange holds the neutral axis, the section is a rectangle of width bf.",
                "The 4 % limit on steel (26.5.1.1 b) is not applied, and governs where the flange is wide.",
            ])
        { Chart = table => table.Curves(factor) };

        double Factor(double width, double depth) =>
            LimitOf(Flexure.Of(basis, Rectangle with { Flange = new Flange(width * Side, depth * Side) })) / basis.Fck.Value;
    }

    public static AidTable WorkingStress(AidOptions options)
    {
        const string Factor = "R (N/mm²)";
        var elastic = options with { Method = DesignMethod.WorkingStress };
        return new AidTable("The balanced section: x = k d, lever arm j d and M = R b d²",
            [
                new("fck (N/mm²)", 0), new("σcbc (N/mm²)", 1), new("σst (N/mm²)", 0),
                new("m", 2), new("k", 3), new("j", 3), new(Factor, 3), new("pt (%)", 3),
            ],
            [.. Aid.Multiples(5, 15, 50).Select(grade => Constants((elastic with { Concrete = Concrete.Parse($"M{grade}") }).Basis))],
            [
                "Stresses are from Tables 21 and 22, and m is not rounded (B-1.3 d).",
                "A grade between two rows takes the lower, and one above M50 takes M50.",
                .. MildSteelNote(elastic.Basis),
            ])
        { Chart = table => table.Curves(Factor, column => table.Columns[column].Head == Factor) };
    }

    /// <summary>The two curves of each d'/d share a pen.</summary>
    private static Chart PlotDoubly(AidTable table)
    {
        var chart = new Chart(table.Title, new(table.Columns[0].Head) { ShowsZero = false }, new("pt and pc (%)"));
        foreach (var (index, ratio) in BarDepthRatios.Index())
        {
            chart.Curve(Pen.Series(index), table.Points(2 * index + 1), $"d'/d {ratio:0.00}")
                .Curve(Pen.Series(index), table.Points(2 * index + 2));
        }

        var early = table.Rows[table.Rows.Count / 8];
        return chart.Note(new(early[0], early[1]), "pt").Note(new(early[0], early[2]), "pc");
    }

    private static double[] Constants(Basis basis)
    {
        var (moment, state) = Flexure.Of(basis, Rectangle).FindLimit(Working.Off);
        return
        [
            basis.Fck.Value, state.FaceStress.Value, state.TensionStress.Value, PermissibleStress.ModularRatio(Working.Off, basis).Value,
            state.NeutralAxis.Value / Side, (moment / state.Force).Value / Side, moment.Value / WidthByDepthSquared,
            Percentage(state.Force / state.TensionStress),
        ];
    }

    private static AidColumn FactorColumn(AidOptions options) => new($"{options.Moment}/bd² (N/mm²)", 3);

    private static double LimitOf(Flexure flexure) => flexure.FindLimit(Working.Off).Moment.Value / WidthByDepthSquared;

    private static string LimitName(Basis basis) => basis.Either("limiting", "balanced");

    private static double Percentage(Term area) => 100 * area.Value / (Side * Side);

    private static string[] MildSteelNote(Basis basis) =>
        basis.IsLimitState || basis.Steel.IsDeformed ? [] : ["For bars up to 20 mm. Larger ones take a lower stress (Table 22)."];
}

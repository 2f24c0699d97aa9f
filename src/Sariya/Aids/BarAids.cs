namespace Sariya;

/// <summary>Aids that are entered by the diameter and spacing of bars.</summary>
internal static class BarAids
{
    private const double Centimetre = 10;

    private static readonly int[] SlabSizes = [6, 8, 10, 12, 16, 20];
    private static readonly int[] StirrupSizes = [6, 8, 10, 12, 16];
    private static readonly int[] MainSizes = [6, .. BarSizes.Stock, 36, 40];

    public static AidTable Slab(AidOptions options)
    {
        var moment = $"{options.Moment} (kNm/m)";
        return new AidTable($"Moment of resistance, {moment}, by bar diameter", BySpacing(SlabSizes, decimals: 2),
            SpacingRows(SlabSizes, (diameter, spacing) => SlabMoment(options, new SpacedBars(diameter, spacing))),
            [
                "For the outer layer: d is the depth less the cover and half the bar.",
                "Blank where the bars are too few (26.5.2.1), too large (26.5.2.2), or too close or far apart (26.3).",
                .. options.Basis.Either<string[]>(["Blank too where the slab would be over-reinforced (38.1 f)."], []),
                "Shear and deflection are not checked.",
            ])
        { Chart = table => table.Curves(moment) };
    }

    public static AidTable Stirrups(AidOptions options)
    {
        var (basis, shear) = (options.Basis, options.Basis.Either("Vus", "Vs") + "/d (kN/cm)");
        return new AidTable($"{shear} of two-legged vertical stirrups, by diameter", BySpacing(StirrupSizes, decimals: 3),
            SpacingRows(StirrupSizes, PerCentimetre),
            [
                $"By {ShearSteel.Clause(basis, ShearSteel.Vertical)}. Stirrups count as Fe 415 at most. For four legs, double the value.",
                "The greatest spacing (26.5.1.5) and the minimum stirrups (26.5.1.6) depend on the beam, and are not applied.",
            ])
        { Chart = table => table.Curves(shear) };

        double PerCentimetre(int diameter, double spacing)
        {
            var (stress, legs) = (ShearSteel.DesignStress(Working.Off, basis, options.Steel, diameter), 2 * BarSizes.Area(diameter));
            return Unit.KiloNewton.Show(ShearSteel.StrengthTimesSpacing(Working.Off, stress, legs, Centimetre,
                ShearSteel.Vertical).Value / spacing);
        }
    }

    public static AidTable Development(AidOptions options)
    {
        var basis = options.Basis;
        return new AidTable("Lengths in mm for a fully stressed bar, rounded up",
            [
                new("Diameter (mm)", 0), new("Ld, tension", 0), new("Ld, compression", 0),
                new("Lap, bending", 0), new("Lap, direct tension", 0), new("Lap, compression", 0),
            ],
            [.. MainSizes.Select(Row)],
            [
                "By 26.2.1 and 26.2.5.1. Laps in tension need 1.4 or 2 times this at a top face or corner with thin cover (26.2.5.1 c).",
                $"Bars over {Bond.LargestLappedBar} mm are not lapped.",
            ])
        { Chart = table => table.Curves("Development length (mm)", column => column <= 2) };

        double[] Row(int diameter)
        {
            var (tension, compression) = (Bond.DevelopmentLength(basis, diameter),
                Bond.DevelopmentLength(basis, diameter, inCompression: true));
            Term[] laps = diameter > Bond.LargestLappedBar
                ? [double.NaN, double.NaN, double.NaN]
                : [Bond.FlexuralLap(tension, diameter), Bond.DirectTensionLap(tension, diameter), Bond.CompressionLap(compression, diameter)];
            return [diameter, .. ((Term[])[tension, compression, .. laps]).Select(length => Numbers.RoundUp(length.Value, 1))];
        }
    }

    /// <summary>Not a number where the bars would fail a slab's own checks.</summary>
    private static double SlabMoment(AidOptions options, SpacedBars bars)
    {
        const double Aggregate = 20;
        var (working, basis) = (new Working(isRecording: false), options.Basis);
        var strip = new Strip(basis, options.Depth, options.Depth - options.Cover - bars.Diameter / 2.0);
        var resistance = strip.CheckBending(working, moment: 0, bars.AreaPerMetre, bars.Diameter, place: null);
        SlabDetailing.CheckMinimumSteel(working, SlabDetailing.MinimumSteel(working, basis, options.Depth), bars.AreaPerMetre, place: null);
        SlabDetailing.CheckBars(working, bars, BarRole.Main, options.Depth, strip.EffectiveDepth, Aggregate, place: null);
        return working.Findings.Passed ? Unit.KiloNewtonMetrePerStrip.Show(resistance.Moment.Value) : double.NaN;
    }

    private static AidColumn[] BySpacing(int[] diameters, int decimals) =>
        [new("Spacing (mm)", 0), .. diameters.Select(diameter => new AidColumn($"{diameter} mm", decimals))];

    private static double[][] SpacingRows(int[] diameters, Func<int, double, double> value) =>
    [
        .. from spacing in Aid.Multiples(10, 50, 300).Union(Aid.Multiples(25, 50, 300)).Order()
           select (double[])[spacing, .. diameters.Select(diameter => value(diameter, spacing))],
    ];
}

using static Sariya.Testing.Sources;

namespace Sariya.Testing;

internal sealed class ColumnSamples : IKindSamples
{
    private const string Aids = "SP 16, Design Aids for Reinforced Concrete";

    private static readonly Column Short = new() { Concrete = M25, Steel = Fe415, UnsupportedLength = 2.5 * Metre };

    private static readonly Column TwoFaces = Short with
    {
        Width = 300,
        Depth = 500,
        Bars = Bars.Parse("3000 mm2"),
        BarsAlongWidth = 3,
        BarsAlongDepth = 2,
        BarCentreCover = 50,
    };

    public string Type => "column";

    public IReadOnlyList<WorkedExample> Examples { get; } =
    [
        new($"{Nptel}, lesson 26, question 5", Mode.Check,
            Short with
            {
                Width = 450, Depth = 500, Axial = 1600 * KiloNewton, MomentX = 120 * KiloNewtonMetre, MomentY = 100 * KiloNewtonMetre,
                Bars = Bars.Parse("12-16"), BarsAlongWidth = 4, BarsAlongDepth = 4, BarCentreCover = 56,
            },
            new("moment_capacity_x", 244.8, 246.376), new("moment_capacity_y", 216.4, 215.156), new("squash_load", 3255, 3254.85),
            new("interaction_ratio", 0.6643, 0.6612))
        {
            Tolerance = 0.015,
            Note = "The publication reads its moments of resistance from charts.",
        },
        new($"{Aids}, example 6, bars on two faces", Mode.Check,
            Short with
            {
                Width = 450, Depth = 450, Axial = 2500 * KiloNewton, Bars = Bars.Parse("4556 mm2"), BarsAlongWidth = 4, BarsAlongDepth = 2,
                BarCentreCover = 67.5,
            },
            new("moment_capacity_x", 203.7, 200), new("moment_capacity_y", 172.4), new("squash_load", 3645))
        {
            Tolerance = 0.015,
            Note = "The publication reads from a chart the steel that a moment of 200 kNm needs.",
        },
        new($"{Computed}: bars yield in tension", Mode.Check, TwoFaces with { Axial = 359 * KiloNewton },
            new("moment_capacity_x", 283.3), new("moment_capacity_y", 122.7), new("squash_load", 2588)) { Tolerance = 0.015 },
        new($"{Computed}: neutral axis outside the section", Mode.Check, TwoFaces with { Axial = 2300 * KiloNewton },
            new("moment_capacity_x", 76.02), new("moment_capacity_y", 37.18), new("squash_load", 2588)) { Tolerance = 0.015 },
        new($"{Aids}, example 9, additional moments before the factor k", Mode.Design,
            Short with
            {
                Concrete = M30, Width = 300, Depth = 400, UnsupportedLength = 7 * Metre, EffectiveLengthX = 6 * Metre,
                EffectiveLengthY = 5 * Metre,
                Axial = 1500 * KiloNewton,
            },
            new("additional_moment_x", 67.5, 67.8), new("additional_moment_y", 62.5, 63), new("min_eccentricity_x", 27.33, 27.3),
                new("min_eccentricity_y", 24))
        {
            Status = Status.Pass,
            Note = "The publication takes the additional eccentricities, rounded, from a table.",
        },
        new($"{Computed}: load above the squash load", Mode.Check,
            Short with { Concrete = M30, Width = 300, Depth = 400, UnsupportedLength = 3 * Metre, Axial = 3000 * KiloNewton,
                Bars = Bars.Parse("4-16") },
            new Expected("squash_load", 1859)) { Status = Status.Fail },
        new($"{Computed}: a helical column by 39.3 and 39.4", Mode.Check,
            Short with { Diameter = 500, UnsupportedLength = 3 * Metre, Axial = 2700 * KiloNewton, Bars = Bars.Parse("8-20"),
                Helix = SpacedBars.Parse("8 @ 45") },
            new Expected("axial_capacity", 2769)) { Status = Status.Pass },
    ];

    /// <summary>A rectangular column of a building, in limit state, with so many combinations from its analysis.</summary>
    public static Column Ordinary(Random random, int cases = 1)
    {
        var (concrete, width) = (random.Pick(M25, M30, M40), random.Pick(230.0, 300, 300, 400, 450, 600));
        var column = new Column
        {
            Concrete = concrete,
            Steel = random.Pick(Fe415, Fe500, Fe500),
            Width = width,
            Depth = Math.Max(width, random.Between(375, 900, 75)),
            UnsupportedLength = random.Between(2.4, 3.6, 0.1) * Metre,
        };
        var level = random.Between(0.7, 1.2, 0.01);
        return column with { LoadCases = [.. Enumerable.Range(1, cases).Select(_ => Load(random, concrete, column.Outline!.Value, level))] };
    }

    public Member Random(Random random)
    {
        var method = random.Chance(0.2) ? DesignMethod.WorkingStress : DesignMethod.LimitState;
        var (concrete, isRound) = (random.Pick(M20, M25, M30, M40, M60), random.Chance(0.25));
        var outline = isRound
            ? ColumnOutline.Circle(random.Between(350, 900, 50))
            : new ColumnOutline(random.Pick(230.0, 300, 350, 450, 600), random.Chance(0.05) ? 2400 : random.Between(300, 900, 50));
        var level = (method == DesignMethod.LimitState ? 1 : 0.45) * (isRound ? 0.9 : 1);
        var (load, isSized) = (Load(random, concrete, outline, level), !random.Chance(0.12));
        var column = new Column
        {
            Concrete = concrete,
            Steel = random.Pick(Fe250, Fe415, Fe415, Fe500, Fe500, Fe550, Fe600),
            Method = method,
            Exposure = random.Pick(Exposure.Mild, Exposure.Mild, Exposure.Moderate, Exposure.Severe),
            FireRating = random.Chance(0.1) ? 1 : null,
            Shape = isRound && !isSized ? ColumnShape.Circular : null,
            Diameter = isRound && isSized ? outline.Width : null,
            Width = !isRound && (isSized || random.Chance(0.5)) ? outline.Width : null,
            Depth = !isRound && isSized ? outline.Depth : null,
            Helix = isRound && random.Chance(0.4) ? SpacedBars.Parse(random.Pick("8", "10")) : null,
            UnsupportedLength = random.Between(2.4, 5, 0.1) * Metre,
        };

        column = random.Next(5) switch
        {
            0 => column with { Axial = load.Axial },
            1 => column with { Axial = load.Axial, MomentX = load.MomentX, MomentY = load.MomentY },
            2 => column with { Axial = load.Axial, MomentX = load.MomentX, BottomMomentX = load.BottomMomentX, ShearX = load.ShearX },
            3 => column with { Axial = Math.Round(-0.1 * load.Axial), MomentX = Math.Round(0.3 * load.MomentX), LoadCases = [load] },
            _ => column with
            {
                LoadCases = [.. Enumerable.Range(1, 12)
                .Select(i => Load(random, concrete, outline, level) with { Name = $"ULS{i}" })]
            },
        };
        return WithOption(column, random);
    }

    private static Column WithOption(Column column, Random random) => random.Next(14) switch
    {
        0 => column with { EndConditionsX = random.Pick(Enum.GetValues<EndConditions>()), EndConditionsY = EndConditions.FixedPinned },
        1 => column with
        {
            Bracing = random.Pick(Enum.GetValues<Bracing>()),
            StiffnessRatiosX = [0.3, 0.6],
            StiffnessRatiosY = [0, random.Between(0, 0.8, 0.1)]
        },
        2 => column with
        {
            Bracing = Bracing.Braced,
            EffectiveLengthX = 0.85 * column.UnsupportedLength,
            Height = column.UnsupportedLength + 500
        },
        3 => column with { ReducedMinimumSteel = true },
        4 => column with { Pedestal = true, UnsupportedLength = 600 },
        5 => column with { MaxSteelPercentage = 6, BarDiameters = [16, 25, 32, 40] },
        6 => column with { BarCentreCover = 70 },
        7 when column.Helix is null => column with { Ties = SpacedBars.Parse("10") },
        8 => column with { Bars = Bars.Parse(random.Pick("12-25", "6-25 + 6-20", "5000 mm2")) },
        9 when !column.IsCircular => column with { BarsAlongWidth = 3 },
        _ => column,
    };

    private static ColumnLoad Load(Random random, Concrete concrete, ColumnOutline outline, double level)
    {
        var force = level * concrete.Strength * outline.Area;
        var (momentX, momentY) = (Round(random.Between(-0.08, 0.08, 0.001) * force * outline.Depth),
            Round(random.Between(-0.05, 0.05, 0.001) * force * outline.Width));
        var axial = Round(random.Between(0.05, 0.5, 0.001) * force);
        return new ColumnLoad
        {
            Axial = axial,
            BottomAxial = axial + 15 * KiloNewton,
            MomentX = momentX,
            MomentY = momentY,
            BottomMomentX = Round(random.Between(-1, 0.5, 0.1) * momentX),
            BottomMomentY = Round(random.Between(-1, 0.5, 0.1) * momentY),
            ShearX = Round(momentY / 2000),
            ShearY = Round(momentX / 2000),
            Torsion = Round(random.Between(0, 0.0005, 0.0001) * force * outline.LeastSide),
        };

        static double Round(double value) => Math.Round(value / 1000) * 1000;
    }
}

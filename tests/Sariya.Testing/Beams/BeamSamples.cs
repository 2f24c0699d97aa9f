using static Sariya.Support;

namespace Sariya.Testing;

internal sealed class BeamSamples : IKindSamples
{
    public string Type => "beam";

    public IReadOnlyList<WorkedExample> Examples => BeamExamples.All;

    /// <summary>A three-span floor beam on columns, in limit state, of a size that suits its spans.</summary>
    public static Beam Ordinary(Random random)
    {
        var typical = random.Between(4000, 6500, 250);
        double[] spans = [.. Enumerable.Range(0, 3).Select(_ => typical + random.Between(-750, 750, 250))];
        return new Beam
        {
            Concrete = random.Pick(M25, M30),
            Steel = random.Pick(Fe415, Fe500),
            Spans = spans,
            SupportWidths = [random.Pick(300.0, 450)],
            Width = random.Pick(230.0, 300),
            Depth = Numbers.RoundUp(spans.Max() / 11, 25),
            DeadLoad = random.Between(10, 25, 1),
            LiveLoad = random.Between(5, 15, 1),
        };
    }

    /// <summary>One span of a frame under gravity and sway, as an analysis program would list it.</summary>
    public static Beam Framed(Random random, int stations = 7)
    {
        var (span, load, sway) = (random.Between(3500, 7000, 250), random.Between(15, 35, 1), random.Between(0, 60, 5) * KiloNewtonMetre);
        var (offset, sign, torque, axial) =
            (random.Pick(0, 200), random.Pick(1, -1), random.Pick(0, 0, 3) * KiloNewtonMetre, random.Pick(0, 0, -10, 120) * KiloNewton);
        return new Beam
        {
            Concrete = M25,
            Steel = Fe500,
            Spans = [span],
            Width = 300,
            Depth = Numbers.RoundUp(span / 11 + 50, 25),
            Forces =
            [
                .. from combination in new (string Name, double Load, double Sway)[] { ("1.5(D+L)", 1.5 * load, 0),
                    ("1.2(D+L+W)", 1.2 * load, sway), ("1.2(D+L-W)", 1.2 * load, -sway) }
                   from i in Enumerable.Range(0, stations)
                   let x = Math.Round(offset + (span - 2 * offset) * i / (stations - 1))
                   select new DesignForce
                   {
                       Case = combination.Name,
                       At = x,
                       Moment = Math.Round(combination.Load * (x * (span - x) / 2 - span * span / 12) + combination.Sway * (1 - 2 * x / span)),
                       Shear = Math.Round(sign * (combination.Load * (span / 2 - x) - 2 * combination.Sway / span)),
                       Torsion = torque,
                       Axial = axial,
                   },
            ],
        };
    }

    public Member Random(Random random)
    {
        if (random.Chance(0.12))
        {
            return Framed(random);
        }

        var beam = WithLoads(WithSupports(random), random);
        return random.Next(14) switch
        {
            0 => beam with { Depth = null },
            1 => beam with { Width = null, Depth = random.Chance(0.5) ? null : beam.Depth },
            2 or 3 => beam with
            {
                Shape = random.Pick(BeamShape.T, BeamShape.L, BeamShape.IsolatedT),
                FlangeWidth = random.Between(800, 2400, 200),
                FlangeDepth = 120
            },
            4 => beam with { EndDepth = Numbers.RoundUp(0.7 * beam.Depth!.Value, 25) },
            5 => beam with { Redistribution = random.Between(5, 15, 5) },
            6 => beam with { BendUp = true },
            7 => beam with { EffectiveDepth = beam.Depth - random.Between(35, 70, 5), SustainedLiveShare = 25 },
            8 => beam with { BarDiameters = [12, 16, 25], Stirrups = StirrupZones.Parse("2L-10") },
            9 => beam with { Spans = [], ClearSpans = beam.Spans, SupportWidths = [random.Pick(230.0, 650)] },
            10 => Ordinary(random) with { Spans = [5000, 5500, 5500, 5000], Analysis = AnalysisMethod.Coefficients },
            _ => beam,
        };
    }

    private static Beam WithSupports(Random random)
    {
        var typical = random.Between(3500, 8000, 250);
        List<double> spans = [.. Enumerable.Range(0, random.Pick(1, 1, 2, 3, 3, 5))
            .Select(_ => Numbers.RoundUp(typical * random.Between(0.75, 1.1, 0.05), 50))];
        List<Support> supports = [random.Pick(Simple, Simple, Fixed), .. spans.Skip(1).Select(_ => Simple), random.Pick(Simple, Simple, Fixed)];
        if (random.Chance(0.15))
        {
            supports[^1] = Simple;
            supports.Add(Free);
            spans.Add(Numbers.RoundUp(typical / 4, 50));
        }
        else if (random.Chance(0.1))
        {
            (spans, supports) = ([Numbers.RoundUp(typical / 3, 50)], random.Chance(0.5) ? [Fixed, Free] : [Free, Fixed]);
        }

        var method = random.Chance(0.2) ? DesignMethod.WorkingStress : DesignMethod.LimitState;
        return new Beam
        {
            Concrete = random.Pick(M20, M25, M25, M30, M40),
            Steel = random.Pick(Fe250, Fe415, Fe415, Fe500, Fe500, Fe550),
            Method = method,
            Exposure = random.Pick(Exposure.Mild, Exposure.Mild, Exposure.Moderate),
            Spans = spans,
            Supports = supports,
            SupportWidths = random.Chance(0.5) ? [random.Pick(300.0, 450)] : [],
            SupportedOn = random.Pick<SupportingMember?>(null, SupportingMember.Columns, SupportingMember.Walls, SupportingMember.Beams),
            Width = random.Pick(230.0, 250, 300, 300, 450),
            Depth = Numbers.RoundUp(typical / (method == DesignMethod.LimitState ? 11 : 8.5), 25),
        };
    }

    private static Beam WithLoads(Beam beam, Random random)
    {
        beam = beam with { DeadLoad = random.Between(2, 18, 1), LiveLoad = random.Between(2, 14, 1) };
        var first = beam.Spans[0];
        return random.Next(9) switch
        {
            0 => beam with
            {
                PointLoads = [new() { At = Numbers.RoundUp(first * random.Between(0.2, 0.9, 0.1), 50),
                DeadLoad = 25 * KiloNewton, LiveLoad = 15 * KiloNewton }]
            },
            1 => beam with
            {
                DistributedLoads = [new() { Span = 1, From = Numbers.RoundUp(first / 4, 50), DeadLoad = 0, EndDeadLoad = 12,
                LiveLoad = 4 }]
            },
            2 => beam with { DeadLoad = null, WallHeight = 2700, WallThickness = 230 },
            3 => beam with
            {
                DeadLoad = null,
                LiveLoad = null,
                Slabs = [Slab(random) with { PanelWidth = 4000 }, Slab(random) with { TributaryWidth = 1500 }]
            },
            4 => beam with { Slabs = [Slab(random) with { Projection = 900 }] },
            5 => beam with { LiveTorsion = random.Between(1, 8, 1) * KiloNewtonMetre },
            6 when beam.Method == DesignMethod.LimitState =>
                beam with { DeadLoad = null, LiveLoad = null, FactoredLoad = random.Between(10, 45, 5) },
            _ => beam,
        };
    }

    private static CarriedSlab Slab(Random random) =>
        new() { Thickness = 125, FinishLoad = KiloNewtonPerSquareMetre, LiveLoad = random.Between(2, 4, 1) * KiloNewtonPerSquareMetre };
}

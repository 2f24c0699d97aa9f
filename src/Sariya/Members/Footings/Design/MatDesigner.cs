namespace Sariya;

/// <summary>Chooses the bars of a footing's pads, which share them.</summary>
internal sealed class MatDesigner(FootingLayout layout)
{
    /// <summary>Steel is added for shear only up to this share of the section before a free depth is increased instead.</summary>
    private const double MostSteelForShear = 0.003;

    /// <summary>Thinner bars bend under foot, so they are used only where they must be.</summary>
    private const int UsualSmallestBar = 10;

    /// <summary>Closer than the code asks, so that several bars pass under a column and over each pile.</summary>
    private const double WidestOnSoil = 250;

    private const double WidestOnPiles = 180;

    /// <summary>Narrower zones outside a band are not worth a second spacing.</summary>
    private const double LeastOuterZone = 300;

    private readonly Footing given = layout.Footing;

    private readonly PadSlab[] slabs =
        [.. layout.Pads.Select((pad, i) => new PadSlab(layout.Basis, pad, layout.Loadings[i], layout.Footing))];

    /// <summary>Whether the depth carries the shear without much more steel than bending needs.</summary>
    public bool IsEconomical()
    {
        foreach (var slab in Variants(given))
        {
            var working = new Working(isRecording: false);
            PunchingCheck.Verify(working, slab, new PeakValues());
            if (!working.Findings.Checks.TrueForAll(check => check.Passed) || !Carries(slab, PlanAxis.Length)
                || !Carries(slab, PlanAxis.Width))
            {
                return false;
            }
        }

        return true;
    }

    public Footing Reinforce()
    {
        var (footing, first) = (given, FootingMat.OuterLayer(given));
        var hasTop = Array.Exists(slabs, MatDetailing.NeedsTop) || (given.TopBarsAlongLength ?? given.TopBarsAlongWidth) is not null;
        foreach (var face in hasTop ? [Face.Top, Face.Bottom] : (ReadOnlySpan<Face>)[Face.Bottom])
        {
            footing = WithMat(WithMat(footing, first, face), first.Other(), face);
        }

        if (MatDetailing.IsThick(layout.Pads[0]) || given.SideBars is not null)
        {
            footing = footing with { SideBars = Choose(given.SideBars, 16, _ => new LayerNeed(FootingClauses.NominalSteel, 300)) };
        }

        // A square pad has no use for outer bars, but a check still asks their spacing.
        if (footing.OuterBars is { Spacing: null } idle)
        {
            footing = footing with { OuterBars = new SpacedBars(idle.Diameter, footing.BarsAlongWidth!.Spacing) };
        }

        return footing.EndLeg is null && LegFor(footing) is > 0 and var leg ? footing with { EndLeg = leg } : footing;
    }

    private static bool Carries(PadSlab slab, PlanAxis axis)
    {
        var check = new OneWayCheck(slab, axis);
        foreach (var face in slab.Hogs(axis) ? [Face.Bottom, Face.Top] : (ReadOnlySpan<Face>)[Face.Bottom])
        {
            var (mat, bending) = (slab.Mat(axis, face), check.SteelForBending(face));
            var allowed = mat.Bars?.Spacing is null
                ? Math.Max(1.2 * bending, MostSteelForShear * Units.Metre * (slab.Pad.MeanDepth(axis) - mat.Inset))
                : mat.Steel(Working.Off).Value;
            if (!Check.Holds(bending, allowed) || !Check.Holds(check.SteelForShear(face), allowed))
            {
                return false;
            }
        }

        return true;
    }

    private static Footing With(Footing footing, PlanAxis axis, Face face, SpacedBars bars) => (face, axis) switch
    {
        (Face.Bottom, PlanAxis.Length) => footing with { BarsAlongLength = bars },
        (Face.Bottom, _) => footing with { BarsAlongWidth = bars },
        (_, PlanAxis.Length) => footing with { TopBarsAlongLength = bars },
        _ => footing with { TopBarsAlongWidth = bars },
    };

    /// <summary>Each pad with its bars where they really sit, and at any stated depth too.</summary>
    private IEnumerable<PadSlab> Variants(Footing footing)
    {
        foreach (var slab in slabs)
        {
            yield return slab with { Reinforced = footing };
            if (footing.EffectiveDepth is not null)
            {
                yield return slab with { Reinforced = footing, AsStated = true };
            }
        }
    }

    private Footing WithMat(Footing footing, PlanAxis axis, Face face)
    {
        var mat = FootingMat.Of(layout.Pads[0], footing, axis, face);
        var bands = mat.Bands;
        var outerZones = layout.Pads[0].Plan.Size(axis.Other()) - bands.Sum(band => band.To - band.From);
        var needs = new (LayerNeed Band, LayerNeed Outer)?[BarSizes.Made[^1] + 1];
        (LayerNeed Band, LayerNeed Outer) Need(int diameter) =>
            needs[diameter] ??= NeedOf(With(footing, axis, face, new(diameter, null)), axis, face);

        // Bars that anchor without legs are preferred, unless they would be crowded.
        var largest = Math.Min(given.NominalCover, SlabDetailing.GreatestDiameter(layout.Pads[0].Depth).Value);
        var longestLeg = Numbers.RoundDown(MatDetailing.LongestLeg(mat) - FootingMat.NominalBar, 10);
        var bars = WithLeg(given.EndLeg ?? (given.IsOnPiles ? longestLeg : 0));
        if (given.EndLeg is null && (bars.Spacing < 100 || bars.Diameter < UsualSmallestBar))
        {
            bars = WithLeg(longestLeg);
        }

        footing = With(footing, axis, face, bars);
        if (bands.Length == 0 || (mat.Outer is null && (mat.Bars?.Spacing is not null || outerZones < 2 * LeastOuterZone)))
        {
            return footing;
        }

        var outer =
            Choose(mat.Outer ?? new SpacedBars(bars.Diameter, null), largest, diameter => Need(Math.Max(diameter, bars.Diameter)).Outer);
        return mat.Outer is null && outer == bars ? footing : footing with { OuterBars = outer };

        SpacedBars WithLeg(double leg) => Choose(mat.Bars, LargestAnchored(mat, largest, leg), diameter => Need(diameter).Band);
    }

    /// <summary>The largest diameter that develops its full stress beyond the faces of a cantilever.</summary>
    private double LargestAnchored(FootingMat mat, double largest, double leg)
    {
        var straight = double.PositiveInfinity;
        foreach (var slab in slabs)
        {
            foreach (var demand in slab.Moments(mat.Axis))
            {
                if (demand.IsAtFace && mat.Face == Face.Bottom && (slab.Pad.Stems.Length == 1 || mat.Axis == PlanAxis.Width))
                {
                    straight = Math.Min(straight,
                        Math.Abs(slab.Pad.Plan.Edge(mat.Axis, demand.Cut.Side) - demand.Cut.At) - given.NominalCover);
                }
            }
        }

        return given.BarDiameters.Where(size => size <= largest
            && Bond.DevelopmentLength(layout.Basis, size) <= straight + MatDetailing.LegValue(given.Steel, size, leg)).DefaultIfEmpty().Max();
    }

    private SpacedBars Choose(SpacedBars? stated, double largest, Func<int, LayerNeed> need)
    {
        var usual = given.BarDiameters.Where(size => size >= UsualSmallestBar && size <= largest).ToList();
        return SpacedBarChoice.Choose(stated, usual.Count > 0 ? usual : given.BarDiameters, largest, given.AggregateSize, need);
    }

    private (LayerNeed Band, LayerNeed Outer) NeedOf(Footing trial, PlanAxis axis, Face face)
    {
        double band = 0, outer = 0, spacing = given.IsOnPiles ? WidestOnPiles : WidestOnSoil;
        foreach (var slab in Variants(trial))
        {
            var (check, mat, plan) = (new OneWayCheck(slab, axis), slab.Mat(axis, face), slab.Pad.Plan);
            var (least, bending) = (MatDetailing.MinimumSteel(Working.Off, slab, mat).Value, check.SteelForBending(face));
            var forShear = check.SteelForShear(face);
            var mean = Math.Max(Math.Max(least, bending), double.IsFinite(forShear) ? forShear : 0);
            var (within, beyond) = (mean, mean);
            if (mat.Bands.Length == 2)
            {
                within = Math.Max(mean, check.SteelForColumnBands());
                var banded = mat.Bands.Sum(zone => zone.To - zone.From);
                beyond = Math.Max(least, (mean * plan.Width - within * banded) / Math.Max(1, plan.Width - banded));
            }
            else if (mat.Bands.Length == 1)
            {
                var (longSide, shortSide) = (plan.Size(axis.Other()), plan.Size(axis));
                var share = FootingClauses.CentralBandShare(Working.Off, longSide, shortSide).Value;
                (within, beyond) =
                    (mean * share * longSide / shortSide, Math.Max(least, mean * (1 - share) * longSide / (longSide - shortSide)));
            }

            (band, outer) = (Math.Max(band, within), Math.Max(outer, beyond));
            spacing = Math.Min(spacing, SlabDetailing.GreatestSpacing(mat.EffectiveDepth, MatDetailing.Role(slab, mat)).Value);
        }

        return (new LayerNeed(band, spacing), new LayerNeed(outer, spacing));
    }

    /// <summary>The leg that anchors every mat, within the room that there is. A pile cap's bars always go up its sides.</summary>
    private double LegFor(Footing footing)
    {
        var pad = layout.Pads[0];
        var (leg, room) = (MatDetailing.IsThick(pad) ? MatDetailing.LegForSides(pad) : 0, double.PositiveInfinity);
        foreach (var plain in slabs)
        {
            var slab = plain with { Reinforced = footing };
            for (var i = 0; i < 4; i++)
            {
                var mat = slab.Mat((PlanAxis)(i % 2), (Face)(i / 2));
                if (mat.Bars is null)
                {
                    continue;
                }

                room = Math.Min(room, MatDetailing.LongestLeg(mat));
                if (MatDetailing.Anchorage(slab, mat) is var (share, straight)
                    && share * Bond.DevelopmentLength(layout.Basis, mat.Diameter) - straight is > 0 and var lacking)
                {
                    var shortest = MatDetailing.ShortestLeg(given.Steel, mat.Diameter);
                    leg = Math.Max(leg, shortest + Math.Max(0, lacking - MatDetailing.LegValue(given.Steel, mat.Diameter, shortest)));
                }
            }
        }

        var wanted = pad.IsOnPiles && !MatDetailing.IsThick(pad) ? room : Numbers.RoundUp(leg, 25);
        return Math.Min(wanted, Numbers.RoundDown(room, 5)) is >= 50 and var fitted ? fitted : 0;
    }
}

namespace Sariya;

/// <summary>Finds the cheapest top and bottom bars that work together, each judged where it would really sit.</summary>
internal readonly struct MainBarSearch
{
    /// <summary>If this many options for the other face do not rescue a choice of tension bars, none will.</summary>
    private const int MostPartners = 30;

    private readonly BeamSection section;
    private readonly Basis basis;
    private readonly SectionLayout layout;
    private readonly BarCatalogue catalogue;
    private readonly Flange? flange;
    private readonly double mostSteel;
    private readonly double greatestGap;

    public MainBarSearch(BeamSection section, Basis basis, in SectionLayout layout, int legs)
    {
        (this.section, this.basis, this.layout) = (section, basis, layout);
        catalogue = BarCatalogue.For(layout.Cage, section.BarDiameters, legs);
        flange = section.FlangeFor(Working.Off, section.Width, section.ZeroMomentSpan ?? 0);
        mostSteel = BeamDetailing.MaximumSteel(section.Width, layout.Cage.Depth).Value;
        greatestGap = BarSpacing.GreatestGapInBeam(section.Steel);
    }

    private Face Primary => layout.Primary;

    private Face Secondary => layout.Primary.Opposite();

    /// <summary>The given bars are kept. Where nothing works, the nearest attempt is returned for the checker to fail.</summary>
    public (Bars Bottom, Bars Top, bool Work) Find()
    {
        var cheapest = Cheapest();
        var (main, other) = cheapest ?? NearestAttempt();
        return Primary == Face.Bottom ? (main, other, cheapest is not null) : (other, main, cheapest is not null);
    }

    public TensionFace InTension(Face face, Bars tension, Bars compression, bool asStated)
    {
        var (flexure, moment) = (FlexureOf(face, tension, compression, asStated), layout.MomentOn(face));
        return new TensionFace(flexure, tension.Area, moment,
            new FaceCheck(flexure, moment, tension.Area, compression.Area).TiedBars(compression, moment));
    }

    private (Bars Main, Bars Other)? Cheapest()
    {
        var (best, bestCost) = (default((Bars, Bars)?), double.PositiveInfinity);
        var (givenMain, givenOther) = (layout.BarsOn(Primary), layout.BarsOn(Secondary));
        var leastOther = givenOther is not null ? 0
            : layout.IsInTension(Secondary) ? 0.95 * Need(Secondary, catalogue.Hangers).Tension
            : catalogue.Hangers.Area;
        var leastMain = givenMain is null ? 0.98 * Need(Primary, catalogue.Hangers).Tension : 0;

        foreach (var main in givenMain is null ? catalogue.From(leastMain) : [new BarOption(givenMain, 0)])
        {
            if (main.Cost + leastOther >= bestCost)
            {
                break;
            }

            if (givenMain is null && (main.Bars.Area < leastMain || !IsAllowed(Primary, main.Bars)))
            {
                continue;
            }

            var need = Need(Primary, main.Bars);
            if ((givenMain is not null || main.Bars.Area >= need.Tension)
                && Partner(main.Bars, Math.Max(leastOther, need.Compression), bestCost - main.Cost) is { } other)
            {
                (best, bestCost) = ((main.Bars, other.Bars), main.Cost + other.Cost);
            }
        }

        return best;
    }

    /// <summary>The cheapest bars for the other face, within a budget.</summary>
    private BarOption? Partner(Bars main, double leastArea, double budget)
    {
        if (layout.BarsOn(Secondary) is { } given)
        {
            return Works(Primary, main, given) && Works(Secondary, given, main) ? new BarOption(given, 0) : null;
        }

        var tries = 0;
        foreach (var other in catalogue.From(leastArea))
        {
            if (other.Cost >= budget || tries == MostPartners)
            {
                break;
            }

            if (other.Bars.Area >= leastArea && IsAllowed(Secondary, other.Bars)
                && layout.Cage.DepthNeeded(main, other.Bars) <= layout.Cage.Depth)
            {
                tries++;
                if (Works(Primary, main, other.Bars) && Works(Secondary, other.Bars, main))
                {
                    return other;
                }
            }
        }

        return null;
    }

    private (Bars Main, Bars Other) NearestAttempt()
    {
        var main = layout.BarsOn(Primary) ?? catalogue.Nearest(Need(Primary, catalogue.Hangers).Tension, mostSteel);
        var needed = Math.Max(Need(Primary, main).Compression,
            layout.IsInTension(Secondary) ? Need(Secondary, catalogue.Hangers).Tension : catalogue.Hangers.Area);
        var other = layout.BarsOn(Secondary) ?? catalogue.Nearest(needed, mostSteel);
        return layout.Cage.DepthNeeded(main, other) <= layout.Cage.Depth
            ? (main, other)
            : (layout.BarsOn(Primary) ?? catalogue.Hangers, layout.BarsOn(Secondary) ?? catalogue.Hangers);
    }

    private bool IsAllowed(Face face, Bars bars)
    {
        // With no moment, the top may be the primary face only for want of bottom bars.
        var mayBeInTension = layout.IsInTension(face) || (Primary == Face.Top && layout.MomentOn(Primary) == 0);
        return bars.Area <= mostSteel
            && (!mayBeInTension || (bars.Layers[0].ClearGap(layout.Cage.ClearWidth) <= greatestGap && bars.Area >= MinimumSteel(bars)));
    }

    private double MinimumSteel(Bars bars) =>
        BeamDetailing.MinimumSteel(Working.Off, basis, section.Width,
            Math.Max(section.EffectiveDepth ?? 0, layout.Cage.Depth - layout.Cage.Centroid(bars))).Value;

    /// <summary>The least steel that a face could do with, were its bars to sit where these do. The compression is a lower bound.</summary>
    private (double Tension, double Compression) Need(Face face, Bars bars)
    {
        var flexure = FlexureOf(face, bars, layout.BarsOn(face.Opposite()) ?? catalogue.Hangers, asStated: false);
        var limit = flexure.FindLimit(Working.Off);
        var need = flexure.SteelFor(Working.Off, layout.MomentOn(face), limit);

        // Tension steel beyond the limiting amount must be balanced by at least as much in compression.
        var excess = basis.IsLimitState ? bars.Area - (limit.State.Force / limit.State.TensionStress).Value : 0;
        return (Math.Max(need.Tension.Value, 0.8 * MinimumSteel(bars)), Math.Max(need.Compression.Value, excess));
    }

    private bool Works(Face face, Bars tension, Bars compression) =>
        !layout.IsInTension(face) || (Carries(face, tension, compression, asStated: false)
            && (!layout.HasStatedDepths || Carries(face, tension, compression, asStated: true)));

    private bool Carries(Face face, Bars tension, Bars compression, bool asStated) =>
        new FaceCheck(FlexureOf(face, tension, compression, asStated), layout.MomentOn(face), tension.Area, compression.Area)
            .Resistance.Carries(layout.MomentOn(face));

    private Flexure FlexureOf(Face face, Bars tension, Bars compression, bool asStated)
    {
        var depths = layout.Depths(tension, compression, asStated);
        return Flexure.Of(basis, layout.Bending(face, section.Width, flange, depths.Tension, depths.Compression, tension));
    }
}

namespace Sariya;

/// <summary>Chooses the bars of one face: a set that runs through, and extra bars for each span or support, at the least cost.</summary>
internal sealed partial class FaceDesigner
{
    /// <summary>Cut-offs are set out in steps of this, in mm.</summary>
    private const double Step = 50;

    /// <summary>The trouble of one more run of bars of one size, as a volume of steel: two kilograms.</summary>
    private const double CostOfCutting = 2 / Steel.Density;

    /// <summary>Extra bars that would stop closer than this to the next ones, or to the end of the beam, run on.</summary>
    private const double LeastBreak = 300;

    /// <summary>Where bent-up bars are asked for, uncut bars must be cheaper by this factor to be chosen.</summary>
    private const double BentUpPreference = 1.25;

    private readonly BeamModel model;
    private readonly Face face;
    private readonly SteelNeeds needs;
    private readonly BarCatalogue catalogue;
    private readonly List<SteelPoint> points;
    private readonly List<Region> regions = [];
    private readonly double greatestGap;

    public FaceDesigner(BeamModel model, Face face, SteelNeeds needs, BarCatalogue catalogue)
    {
        (this.model, this.face, this.needs, this.catalogue, points) = (model, face, needs, catalogue, needs.On(face));
        greatestGap = BarSpacing.GreatestGapInBeam(model.Basis.Steel, face == Face.Top ? -model.Demand.Redistribution : 0);
        for (int first = 0, next; first < points.Count; first = next)
        {
            var (index, peak, least, minimum) = (RegionOf(first), points[first], 0.0, 0.0);
            for (next = first; next < points.Count && RegionOf(next) == index; next++)
            {
                var point = points[next];
                peak = point.Area > peak.Area ? point : peak;
                (least, minimum) = (Math.Max(least, point.Least), Math.Max(minimum, point.Minimum));
            }

            regions.Add(new Region(index, first, next - 1, peak with { Least = least, Minimum = minimum }));
        }
    }

    private BeamLine Line => model.Line;

    public BarRuns Design()
    {
        var whole = Whole();
        var (best, bestExtras) = (whole.Bars, new List<Extra>());
        var bestCost = whole.Cost * Line.Length * (model.Beam.BendUp && face == Face.Bottom ? BentUpPreference : 1);
        List<Extra> extras = [];
        foreach (var through in catalogue.From(0))
        {
            if (through.Cost * Line.Length >= bestCost || (double.IsInfinity(whole.Cost) && through.Bars.Area > whole.Bars.Area))
            {
                break;
            }

            var isPlain = through.Bars.Layers is [{ Sets.Count: 1 }] && CanRunThrough(through.Bars) && Fits(through.Bars, Line.LeastDepth);
            if (isPlain && Price(through, extras, bestCost) is var cost && cost < bestCost * (1 - 1e-9))
            {
                (best, bestCost, bestExtras, extras) = (through.Bars, cost, extras, bestExtras);
            }
        }

        return new BarRuns([new RunOfBars(best), .. Merged(best, bestExtras).Select(extra => RunOf(best, extra))]);
    }

    private int RegionOf(int point) => model.Grid.RegionOf(face, points[point].Span, points[point].X);

    /// <summary>The cheapest bars that do the whole face uncut; or the heaviest that fit, at an infinite cost.</summary>
    private BarOption Whole()
    {
        foreach (var option in catalogue.From(Math.Max(catalogue.Hangers.Area, 0.97 * regions.Max(region => region.Peak.Required(0)))))
        {
            if (CanRunThrough(option.Bars) && Fits(option.Bars, Line.LeastDepth) && DoesAll(option.Bars))
            {
                return option;
            }
        }

        var heaviest = catalogue.Hangers;
        foreach (var option in catalogue.From(0))
        {
            heaviest = option.Bars.Area > heaviest.Area && CanRunThrough(option.Bars) && Fits(option.Bars, Line.LeastDepth)
                ? option.Bars
                : heaviest;
        }

        return new BarOption(heaviest, double.PositiveInfinity);

        bool DoesAll(Bars bars)
        {
            var furtherIn = needs.FurtherIn(bars);
            return regions.TrueForAll(region => Suffices(bars, furtherIn, region.Peak));
        }
    }

    /// <summary>Bars that run through hold the cage up, so none is thinner than a hanger; and they must bend within the end supports.</summary>
    private bool CanRunThrough(Bars bars) => bars.Smallest >= catalogue.Hangers.Smallest && bars.Area >= catalogue.Hangers.Area
        && bars.Largest <= Math.Min(LargestToBend(Side.Left), LargestToBend(Side.Right));

    /// <summary>A support too narrow for even a hanger's bend sets no limit, since the bars are then straight.</summary>
    private double LargestToBend(Side end)
    {
        var bearing = Line.EndBearing(end);
        var largest = (bearing.Right - bearing.Left - Line.Cover) / BarAnchor.LeastEmbedment;
        return largest < catalogue.Hangers.Largest ? double.PositiveInfinity : largest;
    }

    private bool Suffices(Bars bars, double furtherIn, in SteelPoint point) =>
        bars.Area >= Math.Max(point.Minimum, point.Required(furtherIn))
        && (!point.IsTension || bars.Layers[0].ClearGap(needs.Cage.ClearWidth) <= greatestGap);

    /// <summary>Each face keeps to its own half of the depth.</summary>
    private bool Fits(Bars bars, double depth) =>
        bars.Area <= BeamDetailing.MaximumSteel(Line.Width, depth) && needs.Cage.DepthNeeded(bars, bars) <= depth;

    private double Price(BarOption through, List<Extra> extras, double budget)
    {
        extras.Clear();
        var (cost, furtherIn) = (through.Cost * Line.Length, needs.FurtherIn(through.Bars));
        foreach (var region in regions)
        {
            if (Suffices(through.Bars, furtherIn, region.Peak))
            {
                continue;
            }

            if (cost >= budget || Containing(through.Bars, region) is not { } full)
            {
                return double.PositiveInfinity;
            }

            var extra = Extent(through.Bars, full.Bars, region);
            extras.Add(extra);
            cost += CostOfCutting * (full.Bars.Layers.Count + full.Bars.Layers[0].Sets.Count) / 2 + Math.Max(0, full.Cost - through.Cost)
                * (Math.Min(extra.To, Line.Length) - Math.Max(0, extra.From));
        }

        return cost;
    }

    /// <summary>The cheapest arrangement for a region that has the through bars in its outer layer.</summary>
    private BarOption? Containing(Bars through, Region region)
    {
        var (set, least) = (through.Layers[0].Sets[0], 0.97 * region.Peak.Required(0));
        var isContinuous = face == Face.Top || (Line.Frame.IsRestrained(region.Index) && Line.Frame.IsRestrained(region.Index + 1));
        var most = face == Face.Bottom && !Line.Frame.IsCantilever(region.Index)
            ? through.Area * BeamCurtailment.SaggingParts(isContinuous)
            : double.PositiveInfinity;
        var largest = face == Face.Bottom ? double.PositiveInfinity
            : region.Index == 0 ? LargestToBend(Side.Left)
            : region.Index == Line.Spans.Length ? LargestToBend(Side.Right)
            : double.PositiveInfinity;
        foreach (var option in catalogue.From(least))
        {
            var (bars, outer) = (option.Bars, option.Bars.Layers[0]);
            if (option.Cost > 2 * Math.Max(least, through.Area) + 200)
            {
                break;
            }

            if (bars.Area < least || bars.Area > most || bars.Largest > largest
                || (outer.Largest != set.Diameter && outer.Smallest != set.Diameter))
            {
                continue;
            }

            var count = outer.Sets[outer.Sets[0].Diameter == set.Diameter ? 0 : 1].Count;
            var isSymmetric = set.Count % 2 == 0 || count % 2 == 1;
            if (count >= set.Count && isSymmetric && bars.Count > set.Count && Suffices(bars, needs.FurtherIn(bars), region.Peak)
                && Fits(bars, Line.DepthAt(region.Peak.X)))
            {
                return option;
            }
        }

        return null;
    }

    /// <param name="Peak">The most that any of its points needs.</param>
    private readonly record struct Region(int Index, int First, int Last, SteelPoint Peak);

    /// <param name="Full">With the through bars.</param>
    private readonly record struct Extra(Bars Full, double From, double To, int FirstRegion, int LastRegion);
}

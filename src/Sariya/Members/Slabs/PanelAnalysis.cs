namespace Sariya;

/// <summary>
/// The moments and shears of a panel supported on four sides. Its short span is x, and a lone continuous edge is on the left.
/// </summary>
internal sealed class PanelAnalysis
{
    private const Unit Moment = Unit.KiloNewtonMetrePerStrip;
    private const Unit Force = Unit.KiloNewtonPerStrip;
    private const string ShortPlace = "short span";
    private const string LongEdges = "continuous long edges";

    private static readonly Omission Neighbours = new("24.4.1",
        "Moments of a neighbouring panel that differs in span or load: use the heavier top bars of the two");

    private readonly Working working;
    private readonly Slab slab;
    private readonly Plate plate;
    private readonly SlabLoads loads;
    private readonly Bay shortBay;
    private readonly Bay longBay;
    private readonly Term longSagging;
    private readonly Term longHogging;
    private readonly Term reach;
    private readonly Term shear;
    private readonly Term raisedShear;

    public PanelAnalysis(Working working, Slab slab, Plate plate, SlabLoads loads)
    {
        (this.working, this.slab, this.plate, this.loads) = (working, slab, plate, loads);
        working.Heading("Moments and shears on a strip 1 m wide");
        shortBay = BayOf("l_x", "Effective short span", slab.ShortSpan!.Value, slab.ContinuousLongEdges);
        longBay = BayOf("l_y", "Effective long span", slab.LongSpan!.Value, slab.ContinuousShortEdges);
        var ratio = working.Step("r", "Ratio of the spans", longBay.Span / shortBay.Span, Unit.None);
        reach = SlabLoadOnBeams.Reach(working, longBay.Span, shortBay.Span);
        shear = working.Step("V", "Shear at the middle of an edge", loads.Design * Strip.Width(working) * reach, Force, "24.5");
        if (slab.ContinuousShortEdges == 1 || (slab.ContinuousLongEdges == 1 && slab.IsTwoWay))
        {
            // A continuous edge draws shear from a discontinuous one opposite: 0.6 of the load, and not 0.5.
            raisedShear = working.Step("V_e", "Shear at a continuous edge opposite a discontinuous one", 1.2 * shear, Force, "Table 13");
        }

        if (!slab.IsTwoWay)
        {
            working.Note("One span is more than twice the other, so the panel spans one way.", "D-1.11");
            ShortRun = OneWay();
            longHogging = MomentFrom(TwoWaySlabs.LongHogging(working, slab.ContinuousLongEdges, slab.ContinuousShortEdges), "M_y_h",
                "Hogging over a short edge");
            return;
        }

        var alpha = slab.CornersFree
            ? TwoWaySlabs.CornersFree(working, ratio)
            : TwoWaySlabs.Restrained(working, slab.ContinuousLongEdges, slab.ContinuousShortEdges, ratio);
        var sagging = MomentFrom(alpha.ShortSagging, "M_x", "Sagging in the short span");
        var hogging = MomentFrom(alpha.ShortHogging, "M_x_h", "Hogging over a long edge");
        longSagging = MomentFrom(alpha.LongSagging, "M_y", "Sagging in the long span");
        longHogging = MomentFrom(alpha.LongHogging, "M_y_h", "Hogging over a short edge");
        var stiffness = new SpanStiffness(shortBay.Kind, shortBay.Span)
        {
            OverallRatio = TwoWaySlabs.OverallRatio(slab.Steel, shortBay.Span.Value, Math.Max(slab.LiveLoad, slab.FinishLoad ?? 0),
                shortBay.HasContinuousEnd),
        };
        ShortRun = new Run([shortBay],
            [Bottom(plate, shortBay, ShortPlace, "Bottom bars: short span", sagging) with { Key = MainLayer.Governing, Stiffness = stiffness }],
            Tops(plate, shortBay, LongEdges, "Top bars: continuous long edges", "top_ast_required", hogging));
    }

    public Run ShortRun { get; }

    /// <summary>The bars of the long span lie inside those of the short.</summary>
    public Run LongRun(in RunBars shortBars)
    {
        var inside = plate with { OuterBar = shortBars.LargestBottom };
        var below = shortBars.LargestTop > shortBars.LargestBottom ? plate with { OuterBar = shortBars.LargestTop } : inside;
        return new Run([longBay],
            slab.IsTwoWay ? [Bottom(inside, longBay, "long span", "Bottom bars: long span",
                longSagging) with { Key = "long_ast_required" }] : [],
            Tops(below, longBay, "continuous short edges", "Top bars: continuous short edges", "long_top_ast_required", longHogging));
    }

    /// <summary>Reports the moments, and what the panel hands to its beams.</summary>
    public void Report()
    {
        var (bottom, top) = (ShortRun.Bottoms[0], ShortRun.Tops.FirstOrDefault());
        working.Report("short_sagging_moment", bottom.Moment, Moment);
        working.Report("short_hogging_moment", top?.Moment ?? 0, Moment);
        working.Report("long_sagging_moment", longSagging, Moment);
        working.Report("long_hogging_moment", longHogging, Moment);
        working.Report("max_sagging_moment", Max(bottom.Moment, longSagging), Moment);
        working.Report("max_hogging_moment", Max(top?.Moment ?? 0, longHogging), Moment);
        working.Report("max_shear", Max(bottom.Shear, top?.Shear ?? 0, longHogging > 0 ? ShearAt(longBay) : 0), Force);
        working.Report("beam_peak_load", Peak(loads.Design), Unit.KiloNewtonPerMetre);
        working.Report("long_beam_load", OnLongEdge(loads.Design), Unit.KiloNewtonPerMetre);
        working.Report("short_beam_load", OnShortEdge(loads.Design), Unit.KiloNewtonPerMetre);
        if (working.IsRecording)
        {
            working.Table("Load on each supporting beam, kN/m", ["", "Dead, service", "Imposed, service", "Design"],
                [Row("Peak, $w$ $l_x$ / 2", Peak), Row(slab.IsTwoWay
                    ? "Long edge: mean of the trapezoid"
                    : "Long edge: uniform, at the more heavily loaded one", OnLongEdge),
                    Row("Short edge: mean of the triangle", OnShortEdge)], "24.5");
        }

        if (slab.ContinuousLongEdges + slab.ContinuousShortEdges > 0)
        {
            working.NotChecked(Neighbours);
            if (slab.IsTwoWay && loads.Live > loads.Dead)
            {
                working.Warn("The imposed load is more than the dead load, so an unloaded panel can hog further than D-1.5 takes its top bars. "
                    + "Consider running them right across.");
            }
        }
    }

    private Term Peak(Term load) => load.Value * reach.Value;

    /// <summary>A panel that spans one way gives a continuous edge more than half its load: as two equal spans do, or by Table 13.</summary>
    private Term OnLongEdge(Term load) => load.Value * (slab.IsTwoWay
        ? SlabLoadOnBeams.MeanReach(reach.Value, longBay.Span.Value)
        : shortBay.Span.Value * slab.ContinuousLongEdges switch { 0 => 0.5, 1 => 0.625, _ => 0.6 });

    private Term OnShortEdge(Term load) => load.Value * SlabLoadOnBeams.MeanReach(reach.Value, shortBay.Span.Value);

    private IReadOnlyList<string> Row(string name, Func<Term, Term> share) =>
        [name, .. new[] { loads.Dead, loads.Live, loads.Design }.Select(load =>
            Numbers.Format(Unit.KiloNewtonPerMetre.Show(share(load).Value)))];

    private Bay BayOf(string symbol, string description, double span, int continuousEdges)
    {
        var (left, right) = (continuousEdges > 0 ? Support.Fixed : Support.Simple, continuousEdges > 1 ? Support.Fixed : Support.Simple);
        return slab.SpansAreClear
            ? Bay.Between(working, symbol, span, plate, left, right)
            : Bay.Effective(working.Name(symbol, description, span, Unit.Metre), plate, left, right);
    }

    private Term MomentFrom(Term coefficient, string symbol, string description) => coefficient.Value == 0
        ? 0
        : working.Step(symbol, description, coefficient * loads.Design * Strip.Width(working) * Square(shortBay.Span), Moment,
            slab.CornersFree ? "D-2.1" : "D-1.1");

    private BottomLayer Bottom(Plate at, Bay bay, string place, string title, Term moment) =>
        new(at, place, moment, bay) { Title = title, Shear = shear, CornersFree = slab.CornersFree };

    private TopLayer[] Tops(Plate at, Bay bay, string place, string title, string key, Term moment) => bay.HasContinuousEnd
        ? [new TopLayer(at, place, moment) { Title = title, Key = key, Shear = ShearAt(bay), CoefficientSpan = CoefficientSpan(bay) }]
        : [];

    /// <summary>In a one-way panel the hogging at a short edge dies out within the short span.</summary>
    private Term CoefficientSpan(Bay bay) => slab.IsTwoWay ? bay.Span : shortBay.Span;

    private Term ShearAt(Bay bay) => bay.HasSimpleEnd ? raisedShear : shear;

    /// <summary>Its neighbours are taken to be like it, and their number is unknown, so each force is the worst of the likely cases.</summary>
    private Run OneWay()
    {
        const int Spans = 3;
        var (edges, span) = (slab.ContinuousLongEdges, shortBay.Span);
        var (first, last) = (shortBay with { Left = Support.Simple, Right = Support.Fixed },
            shortBay with { Left = Support.Fixed, Right = Support.Simple });
        var strip = new ElasticStrip(plate, edges switch { 0 => [shortBay], 1 => [first, last], _ => [first, shortBay, last] }, loads);
        var load = loads.Design * Strip.Width(working);
        if (edges == 0)
        {
            var moment = working.Step("M_x", "Sagging in the short span", load * Square(span) / 8, Moment);
            return new Run([shortBay], [strip.Bottom(working, 0, ShortPlace, moment, shear) with { Key = MainLayer.Governing }], []);
        }

        var (dead, live) = loads.OnStrip(working, plate.Basis);
        var sagging = working.Step("M_x", "Sagging in the short span", BeamCoefficients.SpanMoment(edges - 1, Spans, dead, live, span),
            Moment, "Table 12");
        var (hogging, atSupport) = edges == 1
            ? (working.Step("M_x_h", "Hogging over the long edge, as of two equal spans", load * Square(span) / 8, Moment),
                working.Step("V_h", "Shear there", 5 * load * span / 8, Force))
            : (working.Step("M_x_h", "Hogging over a long edge, next to an end span",
                BeamCoefficients.SupportMoment(1, Spans, dead, live, span), Moment, "Table 12"),
                working.Step("V_h", "Shear there", BeamCoefficients.Shear(1, Side.Left, Spans, dead, live, span), Force, "Table 13"));
        var top = strip.Top(1, LongEdges, hogging, atSupport) with { Index = 0, Key = "top_ast_required", CoefficientSpan = span };
        var bottom = strip.Bottom(working, 1, ShortPlace, sagging, edges == 1 ? shear : 0);

        // Annex C would need the real neighbours.
        return new Run([shortBay], [bottom with { Index = 0, Key = MainLayer.Governing, Stiffness = new(shortBay.Kind, span) }], [top]);
    }
}

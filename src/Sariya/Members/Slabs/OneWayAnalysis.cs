namespace Sariya;

/// <summary>The moments and shears of a slab that is given by its spans.</summary>
internal sealed class OneWayAnalysis
{
    private const Unit Moment = Unit.KiloNewtonMetrePerStrip;
    private const Unit Force = Unit.KiloNewtonPerStrip;

    private static readonly Omission Fixity = new("20.1", "The strength and stability of whatever fixes the slab at a fixed end");
    private static readonly Omission HoldingDown = new("20.1", "Holding the slab down where it tends to lift");

    private readonly Working working;
    private readonly Slab slab;
    private readonly Plate plate;
    private readonly SlabLoads loads;
    private readonly Bay[] bays;
    private readonly ElasticStrip strip;

    // By span, by support, and by the two ends of each span.
    private readonly Term[] sagging;
    private readonly Term[] hogging;
    private readonly (Term Left, Term Right)[] shears;

    public OneWayAnalysis(Working working, Slab slab, Plate plate, SlabLoads loads)
    {
        (this.working, this.slab, this.plate, this.loads) = (working, slab, plate, loads);
        working.Heading("Moments and shears on a strip 1 m wide");
        bays = [.. slab.Spans!.Select((_, span) => BayOf(span))];
        strip = new ElasticStrip(plate, bays, loads);
        (sagging, hogging, shears) = (new Term[bays.Length], new Term[bays.Length + 1], new (Term, Term)[bays.Length]);
        if (slab.Analysis == AnalysisMethod.Coefficients)
        {
            ByCoefficients();
        }
        else if (bays is [{ Kind: SpanKind.SimplySupported or SpanKind.Cantilever }])
        {
            ByStatics();
        }
        else
        {
            Elastically();
        }

        Run = new Run(bays, BottomLayers(), TopLayers());
    }

    public Run Run { get; }

    /// <summary>Reports the greatest forces, and what the slab hands to its supports.</summary>
    public void Report()
    {
        working.Report("max_sagging_moment", sagging.Max(moment => moment.Value), Moment);
        working.Report("max_hogging_moment", hogging.Max(moment => moment.Value), Moment);
        working.Report("max_shear", shears.Max(shear => Math.Max(shear.Left.Value, shear.Right.Value)), Force);
        var supports = Enumerable.Range(0, bays.Length + 1).Where(support => slab.SupportAt(support) != Support.Free).ToList();
        foreach (var support in supports)
        {
            working.Report($"support_{support + 1}_load", Math.Max(0, strip.Design.Reaction(support).Greatest), Force);
            if (bays.Length > 1 && strip.Uplift(support) is > 0 and var uplift)
            {
                working.Warn($"The slab tends to lift off support {support + 1}, which must hold it down with {Force.Format(uplift)} (20.1).");
                working.NotChecked(HoldingDown);
            }

            if (slab.SupportAt(support) == Support.Fixed)
            {
                working.NotChecked(Fixity);
            }
        }

        StripTables.Reactions(working, strip, supports);
    }

    private Bay BayOf(int span)
    {
        var (given, last) = (slab.Spans![span], slab.Spans.Count - 1);
        var (left, right) = (span == 0 ? slab.SupportAt(0) : Support.Fixed, span == last ? slab.SupportAt(last + 1) : Support.Fixed);
        var symbol = last == 0 ? "l" : $"l_{span + 1}";
        return slab.SpansAreClear
            ? Bay.Between(working, symbol, given, plate, left, right, isOverhang: last > 0)
            : Bay.Effective(working.Name(symbol, "Effective span", given, Unit.Metre), plate, left, right, isOverhang: last > 0);
    }

    private void ByStatics()
    {
        var (load, span, basis) = (loads.Design * Strip.Width(working), bays[0].Span, plate.Basis);
        var (momentSymbol, shearSymbol) = basis.Either(("M_u", "V_u"), ("M", "V"));
        if (!bays[0].IsCantilever)
        {
            sagging[0] = working.Step(momentSymbol, "Moment at midspan", load * Square(span) / 8, Moment);
            shears[0].Left = shears[0].Right = working.Step(shearSymbol, "Shear at the supports", load * span / 2, Force);
            return;
        }

        var (moment, shear) = (load * Square(span) / 2, load * span);
        if (slab.EdgeLoad is { } edge)
        {
            var tip = working.Step("P", "Design load at the tip",
                LoadFactors.Apply(basis,
                    working.Name("g_e", "Load along the free edge", edge, Unit.KiloNewtonPerMetre)) * Strip.Width(working), Force);
            (moment, shear) = (moment + tip * span, shear + tip);
        }

        hogging[bays[0].Left == Support.Free ? 1 : 0] = working.Step(momentSymbol, "Moment at the root", moment, Moment);
        shears[0].Left = shears[0].Right = working.Step(shearSymbol, "Shear at the root", shear, Force);
    }

    private void ByCoefficients()
    {
        var (dead, live) = loads.OnStrip(working, plate.Basis);
        var count = bays.Length;
        for (var i = 0; i < count; i++)
        {
            var span = bays[i].Span;
            sagging[i] = working.Step($"M_{i + 1}", $"Sagging in span {i + 1}", BeamCoefficients.SpanMoment(i, count, dead, live, span),
                Moment, "Table 12");
            shears[i] = (Shear(i, Side.Left, "left"), Shear(i, Side.Right, "right"));
            if (i > 0)
            {
                var (own, before) = (Hogging(i, span), Hogging(i, bays[i - 1].Span));
                hogging[i] = working.Step($"M_s{i + 1}", $"Hogging at support {i + 1}",
                    own.Value == before.Value ? own : (before + own) / 2, Moment, "Table 12");
            }
        }

        Term Hogging(int support, Term span) => BeamCoefficients.SupportMoment(support, count, dead, live, span);

        Term Shear(int span, Side end, string name) => working.Step($"V_{span + 1}{name[0]}", $"Shear at the {name} of span {span + 1}",
            BeamCoefficients.Shear(span, end, count, dead, live, bays[span].Span), Force, "Table 13");
    }

    private void Elastically()
    {
        loads.OnStrip(working, plate.Basis);
        for (var i = 0; i < bays.Length; i++)
        {
            sagging[i] = bays[i].IsCantilever ? 0 : working.Name($"M_{i + 1}", $"Sagging in span {i + 1}", strip.Sagging(i), Moment);
            shears[i] = (
                working.Name($"V_{i + 1}l", $"Shear at the left of span {i + 1}", strip.Shear(i, Side.Left), Force),
                working.Name($"V_{i + 1}r", $"Shear at the right of span {i + 1}", strip.Shear(i, Side.Right), Force));
        }

        for (var i = 0; i <= bays.Length; i++)
        {
            hogging[i] = slab.HogsOver(i) ? working.Name($"M_s{i + 1}", $"Hogging at support {i + 1}", strip.Hogging(i), Moment) : 0;
        }

        StripTables.Envelope(working, strip, bays);
    }

    private BottomLayer[] BottomLayers()
    {
        var worst = Enumerable.Range(0, bays.Length).MaxBy(span => bays[span].IsCantilever ? -1 : sagging[span].Value);
        return
        [
            .. from span in Enumerable.Range(0, bays.Length)
               where !bays[span].IsCantilever
               let endShear = bays[span].Left == Support.Simple
                   ? shears[span].Left
                   : bays[span].Right == Support.Simple ? shears[span].Right : 0
               select strip.Bottom(working, span, bays.Length == 1 ? "span" : $"span {span + 1}", sagging[span], endShear)
                   with { Key = span == worst ? MainLayer.Governing : null },
        ];
    }

    private TopLayer[] TopLayers()
    {
        var worst = Enumerable.Range(0, hogging.Length).MaxBy(support => hogging[support].Value);
        var key = bays is [{ IsCantilever: true }] ? MainLayer.Governing : "top_ast_required";
        return [.. Enumerable.Range(0, hogging.Length).Where(slab.HogsOver).Select(Layer)];

        TopLayer Layer(int support)
        {
            var (before, after) = (Math.Max(0, support - 1), Math.Min(support, bays.Length - 1));
            var (left, right) = (support > 0 ? shears[before].Right : 0, support < bays.Length ? shears[after].Left : 0);
            return strip.Top(support, $"support {support + 1}", hogging[support], left > right ? left : right) with
            {
                Key = support == worst ? key : null,
                CoefficientSpan = slab.Analysis == AnalysisMethod.Coefficients
                    ? bays[bays[before].Span > bays[after].Span ? before : after].Span : (Term?)null,
            };
        }
    }
}

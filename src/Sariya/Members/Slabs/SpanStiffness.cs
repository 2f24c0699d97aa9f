namespace Sariya;

/// <summary>A service load on the strip, with its moment and the k of its uncracked deflection, k w l⁴ / EI.</summary>
internal readonly record struct ServiceCase(double Load, double Moment, double Coefficient);

/// <summary>What Annex C needs to know of a span.</summary>
/// <param name="Restraint">k2 of Table 25.</param>
internal sealed record ServiceSpan(ServiceCase Total, ServiceCase Permanent, double Restraint)
{
    /// <summary>Over the two supports, where the span is continuous.</summary>
    public (SpacedBars? Left, SpacedBars? Right) TopBars { get; init; }
}

/// <summary>The control of a span's deflection: by span to depth (23.2.1, 24.1) or, failing that, by Annex C.</summary>
internal sealed record SpanStiffness(SpanKind Kind, Term Span)
{
    /// <summary>Null where Annex C is not applied.</summary>
    public ServiceSpan? Service { get; init; }

    /// <summary>The ratio of span to overall depth that note 2 to 24.1 allows, if it applies.</summary>
    public double? OverallRatio { get; init; }

    /// <summary>Gives the depth of a uniform span that deflects as much, where the depth varies.</summary>
    public Func<Working, Term, Term>? EquivalentDepth { get; init; }

    /// <summary>About the least effective depth that 23.2.1 accepts of a lightly reinforced span: where a search starts.</summary>
    public static double TrialDepth(SpanKind kind, double span) =>
        span / kind switch { SpanKind.Cantilever => 13, SpanKind.SimplySupported => 36, _ => 46 };

    /// <summary>For a search.</summary>
    public bool MeetsRatios(Basis basis, in ServiceSection section, double steelRequired) => Span.Value / section.Depth.Value <= OverallRatio
        || Span / section.EffectiveDepth <= SpanToDepth.Permitted(Working.Off, basis, Kind, Span, section, steelRequired);

    public void Verify(Working working, Basis basis, in LayerSection layer)
    {
        var section = new ServiceSection(Strip.Width(working), layer.Strip.Thickness, layer.Depth, layer.Steel);
        var ratio = Span / (EquivalentDepth?.Invoke(working, layer.Depth) ?? layer.Depth);
        var permitted = SpanToDepth.Permitted(working, basis, Kind, Span, section, layer.Required);
        var isMet = Check.Holds(ratio.Value, permitted.Value);
        if (!isMet && OverallRatio is { } overall && Check.Holds((Span / section.Depth).Value, overall))
        {
            working.Note("A short, lightly loaded two-way slab may be judged by its overall depth instead.", "24.1");
            working.Check(SpanToDepth.Ratio, Span / section.Depth, overall, "24.1", layer.Place);
            return;
        }

        var calculated = Service is null ? (Deflections?)null : Calculate(working, basis, section, Service);
        if (layer.Page is { } page)
        {
            calculated?.Report(page);
        }

        if (!isMet && calculated is { Utilisation: <= 1 } deflections)
        {
            working.Note($"The ratio of span to depth, {ratio.Value}, is more than $r_max$, so the calculated deflections are relied on.",
                "23.2.1");
            deflections.Verify(working, layer.Place);
            return;
        }

        if (isMet && calculated is not null)
        {
            working.Note("The ratio of span to depth is relied on; the calculated deflections are for information.", "23.2.1");
        }

        working.Check(SpanToDepth.Ratio, ratio, permitted, "23.2.1", layer.Place);
    }

    private Deflections Calculate(Working working, Basis basis, ServiceSection section, ServiceSpan service)
    {
        var (left, right) = service.TopBars;
        var ends = Kind is SpanKind.OneEndContinuous or SpanKind.Continuous
            ? new SpanEnds(Over(left), Over(right),
                working.Given("k_2", "Support moments over fixed-end moments", service.Restraint, Unit.None, "Table 25"))
            : (SpanEnds?)null;
        var annex = new SpanDeflection(working, basis, section, ends);
        return annex.Find(Kind, Span, Bending("s", "all loads", service.Total), Bending("p", "permanent load", service.Permanent));

        ServiceSection? Over(SpacedBars? bars) => bars is null ? null : section with { TensionSteel = bars.AreaPerMetre };

        ServiceBending Bending(string suffix, string loads, ServiceCase given)
        {
            var moment = working.Given("M_" + suffix, "Service moment under " + loads, given.Moment, Unit.KiloNewtonMetrePerStrip);
            var load = working.Name("w_" + suffix, "Service load on the strip: " + loads, given.Load, Unit.KiloNewtonPerMetre);
            var coefficient = working.Name("k_" + suffix, "Coefficient of elastic deflection under " + loads, given.Coefficient, Unit.None);
            return new ServiceBending(moment, coefficient * load * Pow(Span, 4) / (annex.Modulus * annex.GrossInertia));
        }
    }
}

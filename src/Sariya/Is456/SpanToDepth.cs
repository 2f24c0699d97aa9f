namespace Sariya;

/// <summary>
/// Control of deflection by the ratio of span to effective depth (23.2.1). Figs. 4, 5 and 6 are read by curves fitted to them.
/// </summary>
internal static class SpanToDepth
{
    private const double LongSpan = 10 * Units.Metre;

    /// <summary>Fig. 4 has no curve below this stress.</summary>
    private const double LeastStress = 120;

    public static Rule Ratio { get; } = new("Span to depth", CheckKind.Serviceability, Unit.None, "Deepen the member, or add steel.");

    /// <summary>The greatest ratio allowed. It is zero for a cantilever over 10 m, whose deflection must be calculated.</summary>
    /// <param name="section">At midspan, or at a cantilever's root.</param>
    /// <param name="steelRequired">For strength, at that section.</param>
    public static Term Permitted(Working working, Basis basis, SpanKind kind, Term span, in ServiceSection section, Term steelRequired)
    {
        if (kind == SpanKind.Cantilever && span > LongSpan)
        {
            working.Note("The ratios do not apply to a cantilever over 10 m long.", "23.2.1(b)");
            return 0;
        }

        var basic = working.Given("r_0", "Basic ratio of span to effective depth",
            kind switch { SpanKind.Cantilever => 7, SpanKind.SimplySupported => 20, _ => 26 }, Unit.None, "23.2.1(a)");
        if (span > LongSpan)
        {
            basic = working.Step("r_l", "Basic ratio for a span over 10 m", basic * LongSpan / span, Unit.None, "23.2.1(b)");
        }

        var area = section.FaceWidth * section.EffectiveDepth;
        var ratio = basic * TensionFactor(working, basis, steelRequired, section.TensionSteel, area);
        if (section.CompressionSteel > 0)
        {
            var percentage = working.Step("p_c", "Percentage of compression steel", 100 * section.CompressionSteel / area, Unit.Percent,
                "Fig. 5");
            ratio *= working.Step("k_c", "Factor for compression steel", Min(1 + percentage / (3 + percentage), 1.5), Unit.None, "Fig. 5");
        }

        if (section.CompressionFlange is { } flange)
        {
            ratio *= working.Step("k_f", "Factor for the flange", Max(0.8 + 0.2 * (section.Width / flange.Width - 0.3) / 0.7, 0.8),
                Unit.None, "Fig. 6");
        }

        return working.Step("r_max", "Greatest ratio of span to effective depth", ratio, Unit.None, "23.2.1");
    }

    /// <summary>Fig. 4.</summary>
    /// <param name="area">b d, or bf d where a flange is in compression.</param>
    public static Term TensionFactor(Working working, Basis basis, Term required, Term provided, Term area)
    {
        if (provided.Value == 0)
        {
            return 0;
        }

        var stress = working.Step("f_s", "Service stress in the steel", 0.58 * basis.Fy * required / provided,
            Unit.NewtonPerSquareMillimetre, "Fig. 4");
        var percentage = working.Step("p_t", "Percentage of tension steel", 100 * provided / area, Unit.Percent, "Fig. 4");
        var curve = 0.225 + 0.00322 * (stress < LeastStress ? Max(stress, LeastStress) : stress) + 0.625 * Log10(percentage);
        return working.Step("k_t", "Factor for tension steel", 1 / Max(curve, 0.5), Unit.None, "Fig. 4");
    }
}

namespace Sariya;

/// <summary>
/// Bars that stop in a tension zone (26.2.3.2). Each of its three conditions is put as the widest stirrup spacing that meets it.
/// </summary>
internal readonly struct CutOffCheck
{
    private const Unit Length = Unit.Millimetre;
    private const double NoSpacingIsWider = 300;

    private static readonly Rule Condition = new("Bars cut off in a tension zone", CheckKind.Detailing, Length,
        "Put the stirrups closer together for 0.75 d from the cut-off, or carry the bars further.");

    private readonly WebCheck web;

    /// <param name="web">With only the continuing bars as its tension steel.</param>
    /// <param name="steelRequired">For flexure at the cut-off.</param>
    /// <param name="largestBar">Of the bars cut off and the bars that continue.</param>
    public CutOffCheck(Working working, WebCheck web, Term areaCutOff, Term steelRequired, double largestBar)
    {
        this.web = web;
        var (b, d, continuing) = (web.Web.Width, web.Web.EffectiveDepth, web.Web.TensionSteel);

        ForLowShear = SpacingToSpare(working, "s_cut_a", "(a) Spacing at which the shear is two thirds of that permitted", 1.5, "26.2.3.2(a)");

        var share = working.Step("beta_b", "Share of the steel cut off", areaCutOff / (areaCutOff + continuing), Unit.None, "26.2.3.2(b)");
        var excess = ShearSteel.Yield(working, web.Web.StirrupSteel) * web.LegArea / (0.4 * b);
        OfExtraStirrups = working.Step("s_x", "Spacing of extra stirrups, taken alone", Min(excess, d / (8 * share)), Length, "26.2.3.2(b)");
        var needed = web.StrengthSpacing < web.MinimumSpacing ? web.StrengthSpacing : web.MinimumSpacing;
        var withExcess = working.Step("s_cut_b", "(b) Spacing that gives the excess area",
            Min(1 / (1 / needed + 1 / excess), d / (8 * share)), Length, "26.2.3.2(b)");

        Term withSpareSteel = 0;
        if (largestBar <= 36 && continuing >= 2 * steelRequired)
        {
            withSpareSteel = SpacingToSpare(working, "s_cut_c", "(c) Spacing at which the shear is three quarters of that permitted",
                working.Number(4) / 3, "26.2.3.2(c)");
        }
        else
        {
            working.Note("Condition (c) is not met: it needs bars of 36 mm or less, and twice the steel required to continue.", "26.2.3.2(c)");
        }

        WidestSpacing = working.Step("s_cut", "Widest spacing that meets one condition",
            Max(ForLowShear, withExcess, withSpareSteel), Length, "26.2.3.2");
    }

    /// <summary>Condition (a).</summary>
    public Term ForLowShear { get; }

    /// <summary>Condition (b), for stirrups that are added to those already needed.</summary>
    public Term OfExtraStirrups { get; }

    public Term WidestSpacing { get; }

    public void Verify(Working working, string? place = null) =>
        working.Check(Condition, web.Spacing(working), WidestSpacing, "26.2.3.2", place);

    /// <summary>The spacing at which the web could carry <paramref name="margin"/> times its shear; zero if it would crush first.</summary>
    private Term SpacingToSpare(Working working, string symbol, string description, Term margin, string clause)
    {
        var shear = margin * web.ActingShear;
        var spacing = shear > web.CrushingShear ? 0 : web.SpacingToCarry(shear);
        if (web.IsTwisted && web.StrengthSpacing / margin < spacing)
        {
            spacing = web.StrengthSpacing / margin;
        }

        return working.Step(symbol, description, double.IsFinite(spacing.Value) ? spacing : NoSpacingIsWider, Length, clause);
    }
}

namespace Sariya;

/// <summary>A service moment and the elastic deflection that goes with it, the span being uncracked (Ec Igr).</summary>
internal readonly record struct ServiceBending(Term Moment, Term UncrackedDeflection);

/// <summary>The sections over the supports of a continuous span, in hogging. An end that carries no moment has none.</summary>
/// <param name="Restraint">k2 of Table 25: the sum of the support moments over that of the fixed-end moments.</param>
internal readonly record struct SpanEnds(ServiceSection? Left, ServiceSection? Right, Term Restraint);

/// <summary>The deflections of a span by Annex C, and the two limits of 23.2 on them.</summary>
internal readonly record struct Deflections(Term Span, Term ShortTerm, Term Shrinkage, Term Creep, Term Final, Term AfterFinishes)
{
    private const string Remedy = "Deepen the member, or add steel on both faces.";

    private static readonly Rule FinalRule = new("Final deflection", CheckKind.Serviceability, Unit.Millimetre, Remedy);
    private static readonly Rule AfterFinishesRule = new("Deflection after finishes", CheckKind.Serviceability, Unit.Millimetre, Remedy);

    public Term FinalLimit => Span / 250;

    public Term AfterFinishesLimit => Min(Span / 350, 20);

    /// <summary>Against the nearer of the two limits.</summary>
    public double Utilisation =>
        Math.Max(Check.Ratio(Final.Value, FinalLimit.Value), Check.Ratio(AfterFinishes.Value, AfterFinishesLimit.Value));

    public void Verify(Working working, string? place = null)
    {
        working.Check(FinalRule, Final, FinalLimit, "23.2(a)", place);
        working.Check(AfterFinishesRule, AfterFinishes, AfterFinishesLimit, "23.2(b)", place);
    }

    public void Report(Working working)
    {
        working.Report("short_term_deflection", ShortTerm, Unit.Millimetre);
        working.Report("shrinkage_deflection", Shrinkage, Unit.Millimetre);
        working.Report("creep_deflection", Creep, Unit.Millimetre);
        working.Report("final_deflection", Final, Unit.Millimetre);
        working.Report("deflection_after_finishes", AfterFinishes, Unit.Millimetre);
    }
}

/// <summary>Annex C for one span of any member. Making it gives Ec and Igr, from which the caller finds the uncracked deflections.</summary>
internal sealed class SpanDeflection
{
    private const Unit Length = Unit.Millimetre;
    private const Unit Inertia = Unit.QuarticMillimetre;
    private const string ShortTerm = "C-2.1";

    private readonly Working working;
    private readonly ServiceSection section;
    private readonly SpanEnds? ends;
    private readonly Term endShare;
    private readonly Term crackingMoment;

    /// <param name="section">At midspan, or at a cantilever's root.</param>
    /// <param name="ends">For a continuous span, to apply Table 25.</param>
    public SpanDeflection(Working working, Basis basis, in ServiceSection section, SpanEnds? ends = null)
    {
        (this.working, this.section, this.ends) = (working, section, ends);
        Modulus = ElasticConcrete.Modulus(working, basis);
        var rupture = ElasticConcrete.RuptureStrength(working, basis);
        (GrossInertia, var toFace) = section.Gross(working, ShortTerm);
        crackingMoment = CrackingMoment = working.Step("M_r", "Cracking moment", rupture * GrossInertia / toFace, Unit.KiloNewtonMetre,
            ShortTerm);
        if (ends is { } both)
        {
            endShare = working.LookUp("k_1", "Weight of the sections at the supports", both.Restraint,
                [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4], [0, 0.03, 0.08, 0.16, 0.3, 0.5, 0.73, 0.91, 0.97, 1], Unit.None, "Table 25");
            crackingMoment = Weighted("M_r", "Cracking moment", Unit.KiloNewtonMetre, CrackingMoment, rupture.Value,
                static (end, strength) =>
                    end.Gross(Working.Off, "") is var gross ? strength * gross.Inertia.Value / gross.ToTensionFace.Value : 0);
        }
    }

    public Term Modulus { get; }

    public Term GrossInertia { get; }

    /// <summary>k1 of Table 25; zero for a span without restrained ends.</summary>
    public double EndShare => endShare.Value;

    /// <summary>Of the section at midspan or at the root.</summary>
    public Term CrackingMoment { get; }

    /// <param name="total">Under dead and live load.</param>
    /// <param name="permanent">Under the load that stays, and so creeps.</param>
    public Deflections Find(SpanKind kind, Term span, ServiceBending total, ServiceBending permanent, double daysAtLoading = 28)
    {
        var cracked = total.Moment > crackingMoment || permanent.Moment > crackingMoment ? Cracked(Modulus) : default;
        var shortTerm = working.Step("a_i", "Short-term deflection under all loads",
            total.UncrackedDeflection * GrossInertia / Effective("I_eff", total.Moment, cracked), Length, ShortTerm);
        var initial = working.Step("a_i_p", "Short-term deflection under permanent load",
            permanent.UncrackedDeflection * GrossInertia / Effective("I_eff_p", permanent.Moment, cracked), Length, "C-4.1");

        var aged = working.Step("E_ce", "Effective modulus, with creep",
            Modulus / (1 + ElasticConcrete.CreepCoefficient(working, daysAtLoading)), Unit.NewtonPerSquareMillimetre, "C-4.1");
        var agedInertia = Effective("I_eff_c", permanent.Moment, permanent.Moment > crackingMoment ? Cracked(aged) : default);
        var creep = working.Step("a_cc", "Deflection due to creep",
            permanent.UncrackedDeflection * Modulus * GrossInertia / (aged * agedInertia) - initial, Length, "C-4.1");

        var shrinkage = Shrinkage(kind, span);
        var final = working.Step("a", "Final deflection", shortTerm + shrinkage + creep, Length, "C-1.1");
        return new Deflections(span, shortTerm, shrinkage, creep, final,
            working.Step("a_f", "Deflection after finishes", final - initial, Length, "23.2(b)"));
    }

    private (Term Axis, Term Inertia) Cracked(Term modulus)
    {
        var ratio = ElasticConcrete.ModularRatio(working, modulus);
        var (axis, inertia) = section.Cracked(working, ratio, ShortTerm);
        return (axis, ends is null ? inertia : Weighted("I_r", "Second moment of the cracked section", Inertia, inertia, ratio.Value,
            static (end, m) => end.Cracked(Working.Off, m, "").Inertia.Value));
    }

    private Term Effective(string symbol, Term moment, (Term Axis, Term Inertia) cracked)
    {
        if (moment <= crackingMoment)
        {
            return working.Step(symbol, "Effective second moment: this moment does not crack the section", GrossInertia, Inertia, ShortTerm);
        }

        var (x, d) = (cracked.Axis, section.EffectiveDepth);
        var stiffening = crackingMoment / moment * (1 - x / (3 * d)) * (1 - x / d);
        stiffening = section.CompressionFlange is { } flange ? stiffening * section.Width / flange.Width : stiffening;
        return working.Step(symbol, "Effective second moment",
            Min(Max(cracked.Inertia / (1.2 - stiffening), cracked.Inertia), GrossInertia), Inertia, ShortTerm);
    }

    private Term Weighted(string symbol, string description, Unit unit, Term middle, double given, Func<ServiceSection, double, double> find)
    {
        var left = ends!.Value.Left is { } first
            ? working.Given(symbol + "_1", "The same at the left support", find(first, given), unit, ShortTerm)
            : middle;
        var right = ends.Value.Right is { } last
            ? working.Given(symbol + "_2", "The same at the right support", find(last, given), unit, ShortTerm)
            : middle;
        return working.Step(symbol + "_e", description + ", for the span", endShare * (left + right) / 2 + (1 - endShare) * middle, unit,
            ShortTerm);
    }

    /// <summary>The clause gives no k4 where pt − pc is under 0.25; its first expression is carried down to zero.</summary>
    private Term Shrinkage(SpanKind kind, Term span)
    {
        var area = section.Width * section.EffectiveDepth;
        var tension = working.Step("p_t", "Percentage of tension steel", 100 * section.TensionSteel / area, Unit.Percent, "C-3.1");
        var excess = section.CompressionSteel > 0
            ? tension - working.Step("p_c", "Percentage of compression steel", 100 * section.CompressionSteel / area, Unit.Percent, "C-3.1")
            : tension;
        var curvature = working.Step("k_4", "Factor for the steel",
            excess > 0 ? Min((excess < 1 ? 0.72 : 0.65) * excess / Sqrt(tension), 1) : 0, Unit.None, "C-3.1");
        var support = working.Name("k_3", "Factor for the supports", ((ReadOnlySpan<double>)[0.5, 0.125, 0.086, 0.063])[(int)kind], Unit.None);
        return working.Step("a_cs", "Deflection due to shrinkage",
            support * curvature * ElasticConcrete.ShrinkageStrain(working) * Square(span) / section.Depth, Length, "C-3.1");
    }
}

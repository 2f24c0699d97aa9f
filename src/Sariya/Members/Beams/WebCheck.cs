namespace Sariya;

/// <summary>Shear and torsion at one section: making it works out what the stirrups must do, and <see cref="Verify"/> judges them.</summary>
internal sealed class WebCheck
{
    private const Unit Stress = Unit.NewtonPerSquareMillimetre;
    private const Unit Length = Unit.Millimetre;
    private const double Unlimited = double.PositiveInfinity;
    private const string CloseUp = "Put the stirrups closer together.";

    private static readonly Rule Crushing = new("Maximum shear stress", CheckKind.Strength, Stress,
        "Enlarge the web or use stronger concrete. Stirrups cannot help.");
    private static readonly Rule Shear = new("Shear", CheckKind.Strength, Unit.KiloNewton, "Use closer or larger stirrups, or more legs.");
    private static readonly Rule Torsion = new("Stirrups for torsion", CheckKind.Strength, Length, "Use closer or larger stirrups.");
    private static readonly Rule Minimum = new("Minimum stirrups", CheckKind.Detailing, Unit.SquareMillimetrePerMillimetre,
        "Give stirrups with a spacing, or closer ones.");
    private static readonly Rule GreatestSpacing = new("Spacing of stirrups", CheckKind.Detailing, Length, CloseUp);
    private static readonly Rule TwistedSpacing = new("Spacing of stirrups under torsion", CheckKind.Detailing, Length, CloseUp);
    private static readonly Rule LeastSpacing = new("Clear distance between stirrups", CheckKind.Detailing, Length,
        "Use larger stirrups, further apart.");
    private static readonly Rule LegGap = new("Clear distance between legs", CheckKind.Detailing, Length, "Use fewer legs or a wider web.");
    private static readonly Rule TiePitch = new("Ties to compression bars", CheckKind.Detailing, Length, CloseUp);
    private static readonly Rule TieSize = new("Size of ties to compression bars", CheckKind.Detailing, Length, "Use larger stirrups.");

    private readonly Basis basis;
    private readonly Web web;
    private readonly Term ceiling;
    private readonly Term concreteShear;
    private readonly Term designShear;
    private readonly Term bentUpShear;
    private readonly Term legArea;
    private readonly Term strengthTimesSpacing;
    private readonly Term greatestSpacing;
    private readonly Term twistedSpacing = Unlimited;
    private readonly Term tiePitch = Unlimited;

    /// <summary>40.5.2 counts only the stirrups in the middle three quarters of the shear span.</summary>
    private readonly bool isNearSupport;

    public WebCheck(Working working, Basis basis, in Web web, in WebForces forces)
    {
        (this.basis, this.web, IsTwisted) = (basis, web, forces.Torsion > 0);
        var (b, d) = (web.Width, web.EffectiveDepth);
        var net = forces.NetShear ?? forces.Shear;
        var greater = forces.NetShear is { } other && other > forces.Shear ? other : forces.Shear;

        // A favourable taper, bent-up bars and the enhancement near supports are all left out under torsion.
        ActingShear = IsTwisted ? Twist.EquivalentShear(working, basis, greater, forces.Torsion, b) : net;
        ShearStress = IsTwisted
            ? working.Step("tau_ve", "Equivalent shear stress", ActingShear / (b * d), Stress, basis.Either("41.3.1", "B-6.3.1"))
            : ShearStrength.NominalStress(working, basis, net, b, d);
        ceiling = ShearStrength.Ceiling(working, basis);
        ConcreteStrength = ShearStrength.OfConcrete(working, basis, web.TensionSteel, b, d);
        if (!IsTwisted && web.ShearSpan < 2 * d.Value)
        {
            isNearSupport = true;
            ConcreteStrength = ShearStrength.NearSupport(working, basis, ConcreteStrength, ceiling, d, ShearSpan(working));
        }

        var needsSteel = ShearStress > ConcreteStrength;
        designShear = IsTwisted ? ActingShear : needsSteel ? greater : net;
        concreteShear = working.Step("V_c", "Shear carried by concrete", ConcreteStrength * b * d, Unit.KiloNewton,
            basis.Either("40.4", "B-5.4"));
        bentUpShear = web.BentUp is { } bentUp && !IsTwisted && !isNearSupport ? ShearSteel.OfBentUpBars(working, basis, bentUp, d) : 0;
        if (needsSteel)
        {
            StirrupShear = working.Step(basis.Either("V_us", "V_s"), "Shear left to stirrups", LeftToStirrups(designShear), Unit.KiloNewton,
                basis.Either("40.4", "B-5.4"));
        }
        else
        {
            working.Note("The concrete carries the shear alone, so minimum stirrups suffice.",
                IsTwisted ? basis.Either("41.3.2", "B-6.3.2") : basis.Either("40.3", "B-5.3"));
        }

        if (web.Stirrups is not { } stirrups)
        {
            return;
        }

        legArea = working.Step("A_sv", "Area of stirrup legs", BarSizes.Area(working, stirrups.Legs, stirrups.Diameter), Unit.SquareMillimetre);
        var stress = ShearSteel.DesignStress(working, basis, web.StirrupSteel, stirrups.Diameter);
        strengthTimesSpacing = ShearSteel.StrengthTimesSpacing(working, stress, EffectiveLegArea, d,
            isNearSupport ? ShearSteel.Vertical : web.StirrupAngle);
        StrengthSpacing = !needsSteel ? Unlimited
            : IsTwisted ? SpacingForTorsion(working, stress, stirrups, forces.Torsion, greater)
            : working.Step("s_v_str", "Spacing for strength", strengthTimesSpacing / StirrupShear, Length, SteelClause);
        MinimumSpacing = ShearSteel.SpacingForMinimum(working, web.StirrupSteel, EffectiveLegArea, b);
        greatestSpacing = ShearSteel.GreatestSpacing(working, d, web.StirrupAngle);
        if (isNearSupport && needsSteel)
        {
            greatestSpacing = working.Step("s_v_a", "Greatest spacing that puts stirrups in the shear span",
                Min(greatestSpacing, 0.75 * ShearSpan(working)), Length, SteelClause);
        }

        if (IsTwisted)
        {
            twistedSpacing = Twist.GreatestSpacing(working, web.Cage.ClearWidth + web.Cage.Link,
                web.Cage.Depth - 2 * web.Cage.Cover - web.Cage.Link);
        }

        if (web.TiedBars is { IsAreaOnly: false } tied)
        {
            tiePitch = Ties.GreatestPitch(working, b.Value <= web.Cage.Depth ? b : web.Cage.Depth, tied.Smallest);
        }
    }

    public ref readonly Web Web => ref web;

    public bool IsTwisted { get; }

    /// <summary>The shear that gives <see cref="ShearStress"/>: net of any taper, or the equivalent shear under torsion.</summary>
    public Term ActingShear { get; }

    public Term ShearStress { get; }

    public Term ConcreteStrength { get; }

    public Term StirrupShear { get; }

    /// <summary>The widest spacing that strength allows; infinite where the concrete suffices.</summary>
    public Term StrengthSpacing { get; }

    /// <summary>The widest spacing that gives the minimum stirrups.</summary>
    public Term MinimumSpacing { get; }

    /// <summary>The widest spacing that every rule allows these stirrups; zero if there are none.</summary>
    public double WidestSpacing =>
        Math.Min(Math.Min(Math.Min(StrengthSpacing.Value, MinimumSpacing.Value), greatestSpacing.Value),
            Math.Min(twistedSpacing.Value, tiePitch.Value));

    /// <summary>The shear at τc,max.</summary>
    public Term CrushingShear => ceiling * web.Width * web.EffectiveDepth;

    /// <summary>What concrete, stirrups and bent-up bars carry together, for drawing over an envelope.</summary>
    public double Capacity => Math.Min(Resistance(Working.Off).Value, CrushingShear.Value);

    /// <summary>Whether the stirrups are large enough to tie the compression bars, and the web large enough not to crush.</summary>
    public bool CanBeMetBySpacing => Check.Holds(ShearStress.Value, ceiling.Value)
        && (web.TiedBars is not { IsAreaOnly: false } tied || Ties.LeastDiameter(Working.Off, tied.Largest) <= (web.Stirrups?.Diameter ?? 0));

    public Term LegArea => legArea;

    private Term EffectiveLegArea => isNearSupport ? 0.75 * legArea : legArea;

    private string SteelClause => isNearSupport ? basis.Either("40.5.2", "B-5.5.2") : ShearSteel.Clause(basis, web.StirrupAngle);

    /// <summary>The widest spacing at which the web would carry some other shear; infinite if the concrete carries it alone.</summary>
    public Term SpacingToCarry(Term shear) => shear <= concreteShear ? Unlimited : strengthTimesSpacing / LeftToStirrups(shear);

    public void Report(Working working)
    {
        if (IsTwisted)
        {
            working.Report("equivalent_shear", ActingShear, Unit.KiloNewton);
        }

        working.Report("shear_stress", ShearStress, Stress);
        working.Report("concrete_shear_strength", ConcreteStrength, Stress);
        working.Report("max_shear_stress", ceiling, Stress);
        working.Report("stirrup_shear", StirrupShear, Unit.KiloNewton);
    }

    public void Verify(Working working, string? place = null)
    {
        working.Check(Crushing, ShearStress, ceiling, basis.Either("40.2.3", "B-5.2.3"), place);
        working.Check(Shear, designShear, Resistance(working), SteelClause, place);

        var leastSteel = 0.4 * web.Width / (0.87 * ShearSteel.Yield(working, web.StirrupSteel));
        if (web.Stirrups is not { Spacing: not null } stirrups)
        {
            working.Check(Minimum, leastSteel, 0, "26.5.1.6", place);
            return;
        }

        var spacing = Spacing(working);
        if (IsTwisted && double.IsFinite(StrengthSpacing.Value))
        {
            working.Check(Torsion, spacing, StrengthSpacing, Twist.StirrupClause(basis), place);
        }

        working.Check(Minimum, leastSteel, EffectiveLegArea / spacing, "26.5.1.6", place);
        working.Check(GreatestSpacing, spacing, greatestSpacing, "26.5.1.5", place);
        if (IsTwisted)
        {
            working.Check(TwistedSpacing, spacing, twistedSpacing, "26.5.1.7(a)", place);
        }

        if (web.TiedBars is { IsAreaOnly: false } tied)
        {
            working.Check(TiePitch, spacing, tiePitch, "26.5.1.2", place);
            working.Check(TieSize, Ties.LeastDiameter(working, tied.Largest), stirrups.Diameter, "26.5.1.2", place);
        }

        working.Check(LeastSpacing, BarSpacing.LeastGap(stirrups.Diameter, web.Cage.Aggregate), spacing - stirrups.Diameter, "26.3.2", place);
        if (stirrups.Legs > 2)
        {
            var gap = (web.Cage.Width - 2 * web.Cage.Cover - stirrups.Legs * stirrups.Diameter) / (stirrups.Legs - 1);
            working.Check(LegGap, BarSpacing.LeastGap(stirrups.Diameter, web.Cage.Aggregate), gap, "26.3.2", place);
        }
    }

    public Term Spacing(Working working) => working.Name("s_v", "Spacing of stirrups", web.Stirrups?.Spacing ?? Unlimited, Length);

    private Term ShearSpan(Working working) => working.Name("a_v", "Shear span", web.ShearSpan!.Value, Length);

    /// <summary>Bent-up bars take at most half of what the concrete leaves (40.4).</summary>
    private Term LeftToStirrups(Term shear) =>
        bentUpShear > 0 ? Max(shear - concreteShear - bentUpShear, (shear - concreteShear) / 2) : shear - concreteShear;

    private Term Resistance(Working working)
    {
        if (web.Stirrups?.Spacing is null)
        {
            return concreteShear;
        }

        var stirrups = working.Step("V_sv", "Strength of the stirrups provided", strengthTimesSpacing / Spacing(working),
            Unit.KiloNewton, SteelClause);
        return bentUpShear > 0 ? concreteShear + stirrups + Min(bentUpShear, stirrups) : concreteShear + stirrups;
    }

    private Term SpacingForTorsion(Working working, Term stress, Stirrups stirrups, Term torsion, Term shear)
    {
        var (bottom, top) = (web.Cage.Corner(web.BottomBars), web.Cage.Corner(web.TopBars));
        var across = working.Given("b_1", "Between corner bars, across the width", web.Cage.Width - 2 * Math.Max(bottom, top), Length);
        var down = working.Given("d_1", "Between corner bars, down the depth", web.Cage.Depth - bottom - top, Length);
        var outerLegs = stirrups.Legs == 2
            ? legArea
            : working.Step("A_sv_o", "Area of the two outer legs", BarSizes.Area(working, 2, stirrups.Diameter), Unit.SquareMillimetre);
        return Min(
            Twist.SpacingForOuterLegs(working, basis, stress, outerLegs, torsion, shear, across, down),
            Twist.SpacingForAllLegs(working, basis, stress, legArea, ShearStress, ConcreteStrength, web.Width));
    }
}

namespace Sariya;

/// <summary>A face in tension, as the web needs to know it.</summary>
/// <param name="TiedBars">The compression bars, if the face relies on them.</param>
internal readonly record struct TensionFace(Flexure Flexure, Term Area, double Moment, Bars? TiedBars)
{
    public Term EffectiveDepth => Flexure.Section.EffectiveDepth;

    /// <summary>How much of the steel the moment needs, at the stress allowed for these bars.</summary>
    public double ShareRequired => Flexure.SteelFor(Moment).Tension.Value / Area.Value;
}

/// <summary>Shear, torsion and any cut-off at a beam section whose faces are known.</summary>
internal readonly struct SectionWeb
{
    private readonly BeamSection section;
    private readonly TensionFace primary;
    private readonly TensionFace? secondary;

    public SectionWeb(Working working, BeamSection section, Basis basis, in Cage cage, in TensionFace primary, in TensionFace? secondary)
    {
        (this.section, this.primary, this.secondary) = (section, primary, secondary);
        var (depth, steel) = (primary.EffectiveDepth, primary.Area);
        if (secondary is { } other && section.MomentRange is ( <= 0, >= 0))
        {
            working.Note("The shear may act with either moment, so the lesser tension steel and the lesser effective depth are taken.");
            (depth, steel) = (other.EffectiveDepth < depth ? other.EffectiveDepth : depth, other.Area < steel ? other.Area : steel);
        }

        var web = new Web(primary.Flexure.Section.Width, depth, steel, section.Stirrups, section.StirrupSteel ?? section.Steel, cage)
        {
            StirrupAngle = section.StirrupAngle,
            BentUp = section.BentUpBars is { } bentUp ? new BentUpSteel(bentUp, section.BentUpAngle, section.BentUpSpacing) : null,
            ShearSpan = section.ShearSpan,
            BottomBars = section.BottomBars,
            TopBars = section.TopBars,
            TiedBars = Together(primary.TiedBars, secondary?.TiedBars),
        };
        var shear = working.Given(basis.Either("V_u", "V"), "Design shear", Math.Abs(section.Shear ?? 0), Unit.KiloNewton);
        Check = new WebCheck(working, basis, web,
            new WebForces(shear, TorsionOn(working, section, basis), NetShear(working, basis, shear, depth)));
    }

    public WebCheck Check { get; }

    /// <summary>The widest spacing that every rule allows the stirrups.</summary>
    public double WidestSpacing => Math.Min(Check.WidestSpacing, CutOff(Working.Off)?.WidestSpacing.Value ?? double.PositiveInfinity);

    public static Term TorsionOn(Working working, BeamSection section, Basis basis) =>
        working.Name(basis.Either("T_u", "T_w"), "Design torsion", Math.Abs(section.Torsion ?? 0), Unit.KiloNewtonMetre);

    public void Verify(Working working, string? place)
    {
        Check.Report(working);
        Check.Verify(working, place);
        if (section.Stirrups is not { } stirrups)
        {
            return;
        }

        working.Report("stirrup_spacing_required", WidestSpacing, Unit.Millimetre);
        if (primary.TiedBars?.Count > stirrups.Legs || secondary?.TiedBars?.Count > stirrups.Legs)
        {
            working.NotChecked(Ties.ToInnerBars);
        }

        if (CutOff(working) is { } cutOff)
        {
            working.Report("cut_off_stirrup_spacing", cutOff.ForLowShear, Unit.Millimetre);
            working.Report("cut_off_extra_stirrup_spacing", cutOff.OfExtraStirrups, Unit.Millimetre);
            cutOff.Verify(working, place);
        }
    }

    /// <summary>Where both faces are relied on, the stirrups tie the smallest and the largest bar of either.</summary>
    private static Bars? Together(Bars? first, Bars? second) =>
        first is null || second is null ? first ?? second : new Bars([.. first.Layers, .. second.Layers]);

    /// <summary>Of the moments in the envelope, the one that leaves the web the most shear.</summary>
    private Term? NetShear(Working working, Basis basis, Term shear, Term depth)
    {
        var taper = section.Taper;
        if (taper == 0)
        {
            return null;
        }

        var (least, greatest) = section.MomentRange;
        var (smallest, largest) = (least * greatest <= 0 ? 0 : Math.Min(Math.Abs(least), Math.Abs(greatest)), Math.Max(-least, greatest));
        return Net(working, Net(Working.Off, smallest) > Net(Working.Off, largest) ? smallest : largest);

        Term Net(Working page, double moment) => ShearStrength.NetShear(
            page, basis, shear, page.Name(basis.Either("M_u", "M"), "Design moment", moment, Unit.KiloNewtonMetre), depth,
            page.Name("t", "Slope of the taper, tan β", taper, Unit.None));
    }

    private CutOffCheck? CutOff(Working working)
    {
        if (section.CutOffBars is not { } bars)
        {
            return null;
        }

        working.Heading("Bars cut off in the tension zone");
        var area = working.Step("A_cut", "Area of bars cut off", bars.AreaFormula(working), Unit.SquareMillimetre);
        var largest = bars.IsAreaOnly ? double.PositiveInfinity : Math.Max(bars.Largest, primary.Flexure.Section.LargestBar);

        // With an envelope the bars could be on either face, so both must have the spare steel that condition (c) asks for.
        var share = Math.Max(primary.ShareRequired, secondary?.ShareRequired ?? 0);
        return new CutOffCheck(working, Check, area, share * Check.Web.TensionSteel.Value, largest);
    }
}

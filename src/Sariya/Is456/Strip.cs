namespace Sariya;

/// <summary>
/// A strip of solid slab 1000 mm wide, with one layer of tension bars and no shear steel. Forces and areas are those of the strip.
/// </summary>
internal readonly struct Strip(Basis basis, Term thickness, Term effectiveDepth)
{
    private const Unit Stress = Unit.NewtonPerSquareMillimetre;

    private static readonly Rule Shear = new("Shear", CheckKind.Strength, Stress,
        "Make the slab thicker, or add tension steel at the section.");
    private static readonly Rule ShearCeiling = new("Maximum shear stress", CheckKind.Strength, Stress, "Make the slab thicker.");

    public Term Thickness => thickness;

    public Term EffectiveDepth => effectiveDepth;

    public static Term Width(Working working) => working.Name("b", "Width of strip", Units.Metre, Unit.Millimetre);

    /// <summary>The area that the bars give the strip: nothing, if there are none.</summary>
    public static Term Provided(Working working, SpacedBars? bars, string symbol = "A_st", string description = "Steel provided") =>
        working.Step(
        symbol,
        description,
        bars?.Spacing is { } spacing
            ? working.Pi * Square(working.Name("phi", "Diameter of bar", bars.Diameter, Unit.Millimetre)) / 4 * Width(working)
                / working.Name("s", "Spacing of bars", spacing, Unit.Millimetre)
            : 0,
        Unit.SquareMillimetrePerStrip);

    /// <summary>The steel that a moment needs, before any minimum: infinite if the strip is too thin.</summary>
    /// <param name="diameter">Matters only to mild steel over 20 mm in working stress.</param>
    public Term SteelFor(Working working, Term moment, int diameter = 0)
    {
        var flexure = Bending(working, diameter);
        return flexure.SteelFor(working, moment, flexure.FindLimit(working)).Tension;
    }

    public Resistance Resist(Working working, Term steel, int diameter) => Bending(working, diameter).Resist(working, steel);

    /// <summary>Checks strength, and that the strip is not over-reinforced.</summary>
    public Resistance CheckBending(Working working, Term moment, Term steel, int diameter, string? place)
    {
        var flexure = Bending(working, diameter);
        var resistance = flexure.Resist(working, steel);
        flexure.Verify(working, moment, resistance, place);
        return resistance;
    }

    /// <summary>Shows the steel that the moment needs, and then checks the steel that is there.</summary>
    public (Term Required, Term Capacity) DesignAndCheck(Working working, Term moment, Term steel, int diameter, string? place)
    {
        var flexure = Bending(working, diameter);
        var limit = flexure.FindLimit(working);
        var required = flexure.SteelFor(working, moment, limit).Tension;
        var resistance = flexure.Resist(working, steel, limit: limit);
        flexure.Verify(working, moment, resistance, place);
        return (required, resistance.Moment);
    }

    /// <summary>The shear that the concrete carries with this much tension steel, for a search.</summary>
    public double ShearCapacity(double steel) => Units.Metre * effectiveDepth.Value * Math.Min(
        ShearStrength.SlabFactor(Working.Off, basis, thickness).Value * ShearStrength.OfConcrete(Working.Off, basis, steel, Units.Metre,
            effectiveDepth).Value,
        ShearStrength.Ceiling(Working.Off, basis).Value / 2);

    /// <summary>The least tension steel with which the concrete carries a shear: infinite if none is enough.</summary>
    public double SteelForShear(double shear)
    {
        var most = 0.03 * Units.Metre * effectiveDepth.Value;
        return shear <= ShearCapacity(0) ? 0
            : shear >= ShearCapacity(most) ? double.PositiveInfinity
            : 1.0001 * Roots.Find((Strip: this, shear), static (given, steel) => given.Strip.ShearCapacity(steel) - given.shear, 0, most);
    }

    /// <summary>Checks τv against k τc and against half of τc,max.</summary>
    /// <param name="steel">The tension steel that runs at least d past the section.</param>
    /// <returns>τv, and k τc.</returns>
    public (Term Stress, Term Strength) CheckShear(Working working, Term shear, Term steel, string? place)
    {
        var stress = ShearStrength.NominalStress(working, basis, shear, Width(working), effectiveDepth);
        var ofConcrete = ShearStrength.OfConcrete(working, basis, steel, Width(working), effectiveDepth);
        var strength = ShearStrength.SlabFactor(working, basis, thickness) * ofConcrete;
        working.Check(Shear, stress, strength, basis.Either("40.2.1.1", "B-5.2.1.1"), place);
        working.Check(ShearCeiling, stress, ShearStrength.Ceiling(working, basis) / 2, basis.Either("40.2.3.1", "B-5.2.3.1"), place);
        return (stress, strength);
    }

    private Flexure Bending(Working working, int diameter) =>
        Flexure.Of(basis, new BendingSection(Width(working), effectiveDepth) { LargestBar = diameter }, isStrip: true);
}

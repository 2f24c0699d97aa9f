namespace Sariya;

/// <summary>Bars bent up at a section: one group, or a series at a spacing.</summary>
internal sealed record BentUpSteel(Bars Bars, double Angle, double? Spacing = null);

/// <summary>What stirrups and bent-up bars carry, and how far apart they may be (40.4, B-5.4, 26.5.1.5, 26.5.1.6).</summary>
internal static class ShearSteel
{
    public const double Vertical = 90 * Units.Degree;

    /// <summary>Shear steel counts as Fe 415 at most.</summary>
    public static Term Yield(Working working, Steel steel) =>
        working.Name("f_yv", "Strength of shear steel, taken as 415 at most", Math.Min(steel.Strength, 415), Unit.NewtonPerSquareMillimetre);

    public static Term DesignStress(Working working, Basis basis, Steel steel, double diameter) => basis.IsLimitState
        ? 0.87 * Yield(working, steel)
        : working.Name("sigma_sv", "Permissible stress in shear steel", PermissibleStress.ShearSteel(steel, diameter),
            Unit.NewtonPerSquareMillimetre);

    /// <summary>The shear that a series of bars carries, multiplied by its spacing.</summary>
    public static Term StrengthTimesSpacing(Working working, Term stress, Term area, Term effectiveDepth, double angle)
    {
        if (IsVertical(angle))
        {
            return stress * area * effectiveDepth;
        }

        var alpha = Inclination(working, angle);
        return stress * area * effectiveDepth * (Sin(alpha) + Cos(alpha));
    }

    public static string Clause(Basis basis, double angle) =>
        IsVertical(angle) ? basis.Either("40.4(a)", "B-5.4(a)") : basis.Either("40.4(b)", "B-5.4(b)");

    /// <summary>The strength of bent-up bars, before they are held to half of the steel's share.</summary>
    public static Term OfBentUpBars(Working working, Basis basis, BentUpSteel bentUp, Term effectiveDepth)
    {
        var area = working.Step("A_sb", "Area of bent-up bars", bentUp.Bars.AreaFormula(working), Unit.SquareMillimetre);
        var stress = DesignStress(working, basis, basis.Steel, bentUp.Bars.IsAreaOnly ? double.PositiveInfinity : bentUp.Bars.Largest);
        if (bentUp.Spacing is not { } spacing)
        {
            return Step(stress * area * Sin(Inclination(working, bentUp.Angle)), basis.Either("40.4(c)", "B-5.4(c)"));
        }

        if (spacing > effectiveDepth.Value * (1 + 1 / Math.Tan(bentUp.Angle)))
        {
            working.Note("The bent-up bars are so far apart that a crack at 45° could pass between them. They are not counted.", "40.4(b)");
            return 0;
        }

        var series = StrengthTimesSpacing(working, stress, area, effectiveDepth, bentUp.Angle);
        return Step(series / working.Name("s_b", "Spacing of bent-up bars", spacing, Unit.Millimetre), Clause(basis, bentUp.Angle));

        Term Step(Term formula, string clause) => working.Step("V_b", "Strength of bent-up bars", formula, Unit.KiloNewton, clause);
    }

    /// <summary>The widest spacing at which stirrups make the minimum, in either method.</summary>
    public static Term SpacingForMinimum(Working working, Steel steel, Term area, Term width) =>
        working.Step("s_v_min", "Spacing for minimum stirrups", 0.87 * Yield(working, steel) * area / (0.4 * width),
            Unit.Millimetre, "26.5.1.6");

    /// <summary>The code gives d only for 45°, so any steeper stirrup takes the limit for vertical ones.</summary>
    public static Term GreatestSpacing(Working working, Term effectiveDepth, double angle) =>
        working.Step("s_v_max", "Greatest spacing of stirrups",
        Min(angle > 45 * Units.Degree + 1e-9 ? 0.75 * effectiveDepth : effectiveDepth, 300), Unit.Millimetre, "26.5.1.5");

    private static bool IsVertical(double angle) => angle > Vertical - 1e-9;

    private static Term Inclination(Working working, double angle) =>
        working.Name("alpha", "Inclination of shear steel to the axis", angle, Unit.Degree);
}

namespace Sariya;

/// <summary>The stress block of 38.1 and Annex G.</summary>
internal sealed class LimitStateFlexure(Basis basis, in BendingSection section) : Flexure(basis, section)
{
    protected override string DoublyClause => "G-1.2";

    /// <summary>The note to 38.1; and the strain limit of 38.1(f) for the grades that it omits.</summary>
    public static Term AxisRatioLimit(Basis basis) => basis.Fy.Value switch
    {
        250 => 0.53,
        415 => 0.48,
        500 => 0.46,
        _ => StressStrain.UltimateStrain / (0.0055 + 0.87 * basis.Fy / Steel.Modulus),
    };

    public override State StateAt(Working working, Term neutralAxis)
    {
        var (fck, d) = (Basis.Fck, EffectiveDepth);
        var flange = Section.FlangeAbove(neutralAxis);
        var force = 0.36 * fck * (flange is null ? Section.FaceWidth : Section.Width) * neutralAxis;
        var moment = force * (d - 0.42 * neutralAxis);
        if (flange is var (flangeWidth, flangeDepth))
        {
            // The cap reproduces both of G-2's switches, to within 1 % and on the safe side, and keeps the force continuous.
            var block = working.Step("y_f", "Depth of stress block in flange",
                Min(0.15 * neutralAxis + 0.65 * flangeDepth, flangeDepth), Unit.Millimetre, "G-2.2.1");
            var outstands = 0.45 * fck * (flangeWidth - Section.Width) * block;
            (force, moment) = (force + outstands, moment + outstands * (d - block / 2));
        }

        return new State(neutralAxis, StressStrain.PeakStressRatio * fck, 0.87 * Basis.Fy, force, moment);
    }

    protected override string Clause(in State state) =>
        Section.Flange is null ? "G-1.1" : Section.FlangeAbove(state.NeutralAxis) is null ? "G-2.1" : "G-2.2";

    protected override Term BalancedAxis(Working working) =>
        working.Step("x_u_max", "Limiting depth of neutral axis", AxisRatioLimit(Basis) * EffectiveDepth, Unit.Millimetre, "38.1(f)");

    protected override Term CompressionBarStress(Working working, in State state, Term barDepth)
    {
        var strain = working.Step("epsilon_sc", "Strain in compression bars",
            StressStrain.UltimateStrain * (1 - barDepth / state.NeutralAxis), Unit.None, "G-1.2");
        var steel = StressStrain.SteelStress(working, "f_sc", "Stress in compression bars", Basis.Steel, strain);
        var concrete = working.Step("f_cc", "Stress in displaced concrete", StressStrain.ConcreteStress(Basis.Fck, strain),
            Unit.NewtonPerSquareMillimetre, "Fig. 21");
        return steel - concrete;
    }

    /// <summary>The root of M = 0.36 fck b x (d − 0.42 x).</summary>
    protected override Term? AxisForMoment(Term moment) =>
        EffectiveDepth / 0.84 * (1 - Sqrt(1 - 1.68 * moment / (0.36 * Basis.Fck * Section.FaceWidth * Square(EffectiveDepth))));

    protected override Term? AxisForSteel(Working working, Term tensionSteel) =>
        0.87 * Basis.Fy * tensionSteel / (0.36 * Basis.Fck * Section.FaceWidth);
}

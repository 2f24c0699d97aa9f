namespace Sariya;

/// <summary>The cracked elastic section of B-1.3, loaded until the concrete or the steel reaches its permissible stress.</summary>
internal sealed class WorkingStressFlexure(Basis basis, in BendingSection section) : Flexure(basis, section)
{
    private const Unit Stress = Unit.NewtonPerSquareMillimetre;

    protected override string DoublyClause => "Table 22";

    public override State StateAt(Working working, Term neutralAxis)
    {
        var (x, d, m) = (neutralAxis, EffectiveDepth, PermissibleStress.ModularRatio(working, Basis));
        var permitted = PermissibleStress.Tension(working, Basis, Section.LargestBar);
        if (Section.OuterLayerDepth is { } outer && 1.1 * (d.Value - x.Value) < outer - x.Value)
        {
            var outerDepth = working.Name("d_o", "Depth to the outermost layer", outer, Unit.Millimetre);
            permitted = working.Step("sigma_st_c", "Stress allowed at the centroid of the layers",
                1.1 * permitted * (d - x) / (outerDepth - x), Stress, "B-2.2.1");
        }

        var concrete = working.Step("f_c", "Stress in concrete",
            Min(PermissibleStress.Bending(working, Basis), permitted * x / (m * (d - x))), Stress, "B-1.3");
        var steel = working.Step("f_st", "Stress in tension steel", m * concrete * (d - x) / x, Stress, "B-1.3");
        var force = concrete * Section.FaceWidth * x / 2;
        var moment = force * (d - x / 3);
        if (Section.FlangeAbove(x) is var (flangeWidth, flangeDepth))
        {
            var missing = working.Step("C_o", "Compression absent beside the web, below the flange",
                concrete * (flangeWidth - Section.Width) * Square(x - flangeDepth) / (2 * x), Unit.KiloNewton, "B-1.3");
            (force, moment) = (force - missing, moment - missing * (d - (x + 2 * flangeDepth) / 3));
        }

        return new State(x, concrete, steel, force, moment);
    }

    protected override string Clause(in State state) => "B-1.3";

    protected override Term BalancedAxis(Working working)
    {
        var concreteAsSteel = PermissibleStress.ModularRatio(working, Basis) * PermissibleStress.Bending(working, Basis);
        var steel = PermissibleStress.Tension(working, Basis, Section.LargestBar);
        return working.Step("x_b", "Balanced depth of neutral axis",
            concreteAsSteel * EffectiveDepth / (concreteAsSteel + steel), Unit.Millimetre, "B-1.3");
    }

    protected override Term CompressionBarStress(Working working, in State state, Term barDepth)
    {
        var concrete = working.Step("f_cc", "Stress in concrete at compression bars",
            state.FaceStress * (1 - barDepth / state.NeutralAxis), Stress, "B-1.3");
        var steel = working.Step("f_sc", "Stress in compression bars",
            Min(1.5 * PermissibleStress.ModularRatio(working, Basis) * concrete, PermissibleStress.BarCompression(working, Basis)), Stress,
            "Table 22");
        return steel - concrete;
    }

    protected override Term? AxisForMoment(Term moment) => null;

    /// <summary>The root of b x² / 2 = m Ast (d − x).</summary>
    protected override Term? AxisForSteel(Working working, Term tensionSteel)
    {
        var transformed = PermissibleStress.ModularRatio(working, Basis) * tensionSteel;
        return transformed / Section.FaceWidth * (Sqrt(1 + 2 * Section.FaceWidth * EffectiveDepth / transformed) - 1);
    }
}

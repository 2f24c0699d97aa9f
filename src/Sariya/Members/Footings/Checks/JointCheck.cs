namespace Sariya;

/// <summary>
/// The transfer of load at the foot of a column or wall (34.4). The concrete bears on a block at the stress that 34.4 allows,
/// and the dowels take what force and moment are left.
/// </summary>
/// <param name="reinforced">The footing whose bars and dowels are checked.</param>
internal sealed class JointCheck(FootingLayout layout, Footing reinforced)
{
    private const Unit Stress = Unit.NewtonPerSquareMillimetre;
    private const Unit Length = Unit.Millimetre;

    /// <summary>A square of this many diameters a side gives a block no more lever arm than the circle does.</summary>
    private const double RoundLever = 0.84;

    private static readonly Rule Bearing =
        new("Bearing at the foot", CheckKind.Strength, Unit.KiloNewton, "Widen the wall, or use stronger concrete.");
    private static readonly Rule Transfer = new("Force in the dowels", CheckKind.Strength, Unit.KiloNewton,
        "Add dowels, deepen the footing to anchor them, or stand the column on a pedestal.");

    private static readonly Rule LeastArea = new("Area of dowels", CheckKind.Detailing, Unit.SquareMillimetre, "Add dowels.");
    private static readonly Rule Fewest = new("Number of dowels", CheckKind.Detailing, Unit.None, "Use at least four dowels.");
    private static readonly Rule Oversize = new("Diameter of dowels", CheckKind.Detailing, Length, "Use more, smaller dowels.");
    private static readonly Rule Gap =
        new("Gap between dowels", CheckKind.Detailing, Length, "Use fewer dowels, or stand the column on a pedestal.");

    private static readonly Omission NoDowels = new("34.4.3", "The least dowels or column bars in the footing: none are given");
    private static readonly Omission ColumnBars = new("34.4.3", "That the dowels match the column's bars, and their laps with them");
    private static readonly Omission WallJoint = new("34.4", "The wall itself, its starter bars and any moment at its foot");
    private static readonly Omission JointShear = new("34.4", "Horizontal shear across the joint at the column's foot");

    private readonly Basis basis = layout.Basis;

    /// <summary>The straight length of a dowel within the concrete, down to the bars that it stands on.</summary>
    public double Embedment(int stem)
    {
        var pad = PadUnder(stem);
        var upper = FootingMat.Of(pad, reinforced, FootingMat.OuterLayer(reinforced).Other(), Face.Bottom);
        return (layout.Strap?.Depth ?? pad.Depth) - (reinforced.Plain ? pad.BottomCover : upper.Inset + upper.Diameter / 2.0);
    }

    public void Verify(Working working, PeakValues values)
    {
        for (var stem = 0; stem < layout.Stems.Length; stem++)
        {
            var place = layout.Stems.Length == 1 ? null : stem == 0 ? "first column" : "second column";
            working.Heading(FootingPlace.Of(layout.Stems[stem].IsWall ? "Foot of the wall" : "Foot of the column", place)!);
            if (layout.Stems[stem].IsWall)
            {
                var heaviest = PeakValues.Worst(layout.Cases, item => item.IsForStructure ? Forces(item, 0).Load : double.MinValue);
                working.Check(Bearing, Forces(heaviest, 0).Load, BearingStrength(working, stem), "34.4", heaviest.Name);
                working.NotChecked(WallJoint);
                continue;
            }

            CheckColumn(working, stem, place, values);
        }

        if (layout.Cases.Exists(item => Array.Exists(item.Columns, column => column.Shear != default)))
        {
            working.NotChecked(JointShear);
        }
    }

    /// <summary>Whether these dowels would carry every column's forces, for a search.</summary>
    public bool Suffices(int count, int diameter)
    {
        for (var stem = 0; stem < layout.Stems.Length; stem++)
        {
            var (ring, strength) = (new DowelRing(layout.Stems[stem], count, diameter), BearingStrength(Working.Off, stem));
            var capacity = count * BarSizes.Area(diameter) * DowelStress(Working.Off, stem, diameter).Value;
            foreach (var item in layout.Cases)
            {
                if (item.IsForStructure && DowelForce(Working.Off, ring, Forces(item, stem), strength) > capacity)
                {
                    return false;
                }
            }
        }

        return true;
    }

    public static Term Area(Working working, Stem stem) => stem.IsRound
        ? working.Pi * Square(working.Name("D_c", "Diameter of the column", stem.Outline.Width, Length)) / 4
        : working.Name("a_c", "Side along the length", stem.Outline.Width, Length)
            * working.Name("b_c", "Side along the width", stem.Outline.Height, Length);

    private static ColumnForces Forces(FootingCombination item, int stem) => item.Columns[stem] * item.Factor;

    private Pad PadUnder(int stem) => layout.Pads[Math.Min(stem, layout.Pads.Length - 1)];

    private void CheckColumn(Working working, int stem, string? place, PeakValues values)
    {
        var (dowels, strength) = (reinforced.Dowels, BearingStrength(working, stem));
        var ring = new DowelRing(layout.Stems[stem], dowels?.Count ?? FootingClauses.FewestDowels, dowels?.Largest ?? FootingMat.NominalBar);
        var worst = PeakValues.Worst(layout.Cases, item => !item.IsForStructure ? double.MinValue
            : DowelForce(Working.Off, ring, Forces(item, stem), strength.Value).Value + 1e-9 * Forces(item, stem).Load);
        worst.Announce(working);
        if (Forces(worst, stem).Moment != default)
        {
            working.Note("The concrete bears on a share $k$ of the section, at its edge. The dowels take what is left.");
        }

        var force = working.Step("F_d", "Force left to the dowels", DowelForce(working, ring, Forces(worst, stem), strength),
            Unit.KiloNewton, "34.4.1");
        values.Offer("dowel_force", force, Unit.KiloNewton);
        if (dowels is null)
        {
            working.Check(Transfer, force, 0, "34.4.1", FootingPlace.Of(place, worst.Name));
            working.NotChecked(NoDowels);
            return;
        }

        var area = working.Step("A_d", "Area of the dowels", dowels.AreaFormula(working), Unit.SquareMillimetre);
        working.Check(Transfer, force, area * DowelStress(working, stem, ring.Diameter), "34.4.1", FootingPlace.Of(place, worst.Name));
        working.Check(LeastArea, FootingClauses.LeastDowels(Area(working, ring.Stem)), area, "34.4.3", place);
        working.Check(Fewest, FootingClauses.FewestDowels, dowels.Count, "34.4.3", place);
        working.Check(Gap, BarSpacing.LeastGap(ring.Diameter, reinforced.AggregateSize), ring.Gap, "26.3.2", place);
        working.NotChecked(ColumnBars);
        if (reinforced.ColumnBarDiameter is { } columnBar)
        {
            working.Check(Oversize, ring.Diameter, columnBar + FootingClauses.DowelOversize, "34.4.3", place);
        }
    }

    /// <summary>The lesser of what the column's own concrete bears and what the footing's does, confined by the frustum beneath it.</summary>
    private Term BearingStrength(Working working, int index)
    {
        var (stem, pad) = (layout.Stems[index], PadUnder(index));
        var (plan, outline) = (layout.Strap?.Outline ?? pad.Plan, stem.Outline);
        var loaded = working.Step("A_2", "Loaded area", Area(working, stem), Unit.SquareMillimetre, "34.4");

        // Where the top falls away, only its level part is sure to contain a frustum.
        var room = pad.IsUniform ? plan : pad.Top;
        var spread =
            Math.Min(2 * pad.Depth, Math.Min(room.Top - outline.Top, Math.Min(outline.Left - room.Left, room.Right - outline.Right)));
        var supporting = working.Given("A_1", "Supporting area", Area(Working.Off, stem with { Outline = outline.Grow(spread) }).Value,
            Unit.SquareMillimetre, "34.4");
        var stress = FootingClauses.BearingStress(basis, basis.Fck) * FootingClauses.Confinement(supporting, loaded);
        if (stem.Kind != StemKind.MasonryWall)
        {
            var above =
                working.Name("f_ck_c", "Strength of the concrete above", (reinforced.ColumnConcrete ?? basis.Concrete).Strength, Stress);
            stress = Min(FootingClauses.BearingStress(basis, above), stress);
        }

        return working.Step("N_b", "Bearing strength", working.Step("f_b", "Bearing stress allowed", stress, Stress, "34.4") * loaded,
            Unit.KiloNewton, "34.4");
    }

    /// <summary>
    /// A block over a share k of the section bears k N and resists a moment of k (1 − k) N a / 2. Any k is safe; the one taken asks least
    /// of the dowels.
    /// Moments about both axes, and the dowels' force and moment, are added linearly, which is safe too.
    /// </summary>
    private static Term DowelForce(Working working, DowelRing ring, ColumnForces forces, Term strength)
    {
        var (outline, load) = (ring.Stem.Outline, working.Name("P_c", "Design load of the column", forces.Load, Unit.KiloNewton));
        if (forces.Moment == default)
        {
            return load < 0 ? -load : Max(load - strength, 0);
        }

        var side = working.Name("a", ring.Stem.IsRound ? "0.84 of the diameter" : "Side along the length",
            outline.Width * (ring.Stem.IsRound ? RoundLever : 1), Unit.Metre);
        var x = working.Name("M_x", "Design moment of the column along the length", Math.Abs(forces.Moment.X), Unit.KiloNewtonMetre);
        var y = working.Name("M_y", "Design moment of the column along the width", Math.Abs(forces.Moment.Y), Unit.KiloNewtonMetre);
        var moment = working.Step("M_e", "Moment, as if all along the length", y.Value == 0 ? x
            : ring.Stem.IsRound ? Sqrt(Square(x) + Square(y))
            : x + y * side / working.Name("b_c", "Side along the width", outline.Height, Unit.Metre), Unit.KiloNewtonMetre);

        var lever = ring.LeverRatio * outline.Width;
        var range =
            Math.Min(0.5, Math.Max(lever / side.Value, Math.Sqrt(Math.Max(0, 0.25 - 2 * moment.Value / (strength.Value * side.Value)))));
        var share = working.Given("k", "Share of the section that bears",
            Math.Clamp(load.Value / strength.Value, 0.5 - range, 0.5 + range), Unit.None);
        var left = moment - share * (1 - share) * strength * side / 2;
        var unbalanced = Abs(load - share * strength);
        var axial = unbalanced > 1e-3 ? unbalanced : 0;
        if (left <= 1)
        {
            return axial;
        }

        var couple = left / working.Given("z_d", "Mean distance of the dowels from the column's axis", lever, Unit.Metre);
        return axial > 0 ? axial + couple : couple;
    }

    /// <summary>In compression only the length projected on the upright counts, bend included (26.2.2.2); in tension the foot helps.</summary>
    private Term DowelStress(Working working, int stem, int diameter)
    {
        var embedded = working.Given("l_e", "Upright length of a dowel in the footing", Math.Max(0, Embedment(stem)), Length, "34.4.2");
        var (pushed, pulled) = basis.IsLimitState
            ? (0.87 * basis.Fy, 0.87 * basis.Fy)
            : (PermissibleStress.BarCompression(working, basis), PermissibleStress.Tension(working, basis, diameter));
        var anchored = Min(
            pushed * embedded / Bond.DevelopmentLength(working, basis, diameter, inCompression: true),
            pulled * (embedded + MatDetailing.LegValue(basis.Steel, diameter, DowelRing.Foot))
                / Bond.DevelopmentLength(working, basis, diameter));
        return working.Step("f_d", "Stress that a dowel can develop", Min(basis.IsLimitState ? 0.75 * basis.Fy : pushed, anchored),
            Stress, "34.4.2");
    }
}

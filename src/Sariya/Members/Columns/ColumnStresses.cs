namespace Sariya;

/// <summary>Axial load and bending in working stress (B-3, B-4), with the check at collapse that B-4.3 adds where there is bending.</summary>
internal sealed class ColumnStresses : ColumnResistance
{
    private const Unit Stress = Unit.NewtonPerSquareMillimetre;
    private const string Strengthen = "Enlarge the section or use more steel.";

    private static readonly Rule Axial = new("Permissible axial load", CheckKind.Strength, Unit.KiloNewton, Strengthen);
    private static readonly Rule Stresses = new("Stresses under axial load with bending", CheckKind.Strength, Unit.None, Strengthen);
    private static readonly Omission DirectTension = new("B-2.1.1", "Tensile stress in the concrete under direct tension");
    private static readonly Omission LesserDeadLoad = new("Table 18",
        "Collapse with 0.9 times the dead load and 1.5 times the wind or earthquake, where axial load helps the section");

    private readonly ColumnStrength collapse;
    private readonly ElasticColumn elastic;
    private readonly IReadOnlyList<BarPosition> bars;
    private readonly double permissibleLoad;

    public ColumnStresses(ColumnFrame frame, ColumnSection section, Term steel, bool isConfined)
        : base(frame, section, steel, isConfined)
    {
        bars = section.CountsSteel ? section.Bars : [];
        collapse = new ColumnStrength(frame, section, steel, isConfined, Compression.LoadFactor);
        elastic = new ElasticColumn(section.Outline, bars, PermissibleStress.ModularRatio(Working.Off, Basis).Value);
        permissibleLoad = PermissibleLoad(Working.Off, LongColumnFactor(Working.Off)).Value;
    }

    private Basis Basis => Frame.Basis;

    /// <summary>Whether B-3 alone will not do.</summary>
    private bool IsBent => Frame.Cases.HasMoment || Frame.Cases.LeastAxial < 0;

    public override double Ratio(ColumnLoad load, double toBeat = double.NegativeInfinity)
    {
        var axial = Check.Ratio(Math.Max(load.Axial, load.Bottom.Axial), permissibleLoad);
        return IsBent ? Math.Max(Math.Max(axial, WorseEnd(load).Ratio), collapse.Ratio(load, toBeat)) : axial;
    }

    public override void Verify(Working working)
    {
        var cases = Frame.Cases;
        working.Heading("Permissible axial load");
        working.State(PermissibleStress.DirectCompression(working, Basis), "Table 21");
        working.State(PermissibleStress.BarCompression(working, Basis), "Table 22");
        var factor = LongColumnFactor(working);
        var (capacity, greatest) = (PermissibleLoad(working, factor),
            working.Name("P_max", "Greatest axial load", Math.Max(0, cases.GreatestAxial), Unit.KiloNewton));
        working.Check(Axial, greatest, capacity, IsConfined ? "B-3.2" : "B-3.1", cases.NameOf(cases.Heaviest));
        working.Report("axial_capacity", capacity, Unit.KiloNewton);
        if (!IsBent)
        {
            working.Report("interaction_ratio", Check.Ratio(greatest.Value, capacity.Value), Unit.None);
            return;
        }

        var (worst, (_, isBottom)) = Enumerable.Range(0, cases.Count).Select(index => (index, End: WorseEnd(cases[index])))
            .MaxBy(entry => entry.End.Ratio);
        var place = cases.PlaceOf(worst, EndOf(cases[worst], isBottom));
        working.Heading($"Stresses{(place is null ? "" : ": ")}{ColumnCases.Plain(place)}");
        PermissibleStress.Show(working, Basis);
        var (ratio, clause) = Judge(working, cases[worst], isBottom, factor);
        working.Check(Stresses, ratio, 1, clause, place);
        working.Report("stress_ratio", ratio, Unit.None);
        if (cases.LeastAxial < 0)
        {
            working.NotChecked(DirectTension);
        }

        if (cases.LeastAxial < Math.Max(0, Math.Max(Section.BalancedLoadX, Section.BalancedLoadY)))
        {
            working.NotChecked(LesserDeadLoad);
        }

        working.Note("A member with axial load and bending must also hold at collapse. What follows takes 1.5 times the service loads.",
            "B-4.3");
        collapse.Verify(working);
    }

    private static Term Reduced(Term factor, Term permissible) => factor < 1 ? factor * permissible : permissible;

    private (double Ratio, bool IsBottom) WorseEnd(ColumnLoad load)
    {
        var factor = LongColumnFactor(Working.Off);
        var top = RatioAt(isBottom: false);
        var bottom = load.Bottom == load.Top ? top : RatioAt(isBottom: true);
        return (Math.Max(top, bottom), bottom > top);

        double RatioAt(bool isBottom) => Check.Ratio(Judge(Working.Off, load, isBottom, factor).Ratio.Value, 1);
    }

    /// <summary>Cr, from the axis about which the column is more slender. A helical column's side is its core.</summary>
    private Term LongColumnFactor(Working working)
    {
        var axis = Frame.X.Ratio >= Frame.Y.Ratio ? Frame.X : Frame.Y;
        var side = Frame.Column.Helix is null ? axis.Side : working.Name("D_c", "Diameter of the core", Section.Core, Unit.Millimetre);
        return axis.EffectiveLength > Slenderness.ShortLimit * side
            ? working.Step("C_r", "Reduction for a long column", Compression.LongColumnFactor(axis.EffectiveLength, side), Unit.None, "B-3.3")
            : 1;
    }

    private Term PermissibleLoad(Working working, Term factor) => working.Step("P_perm", "Permissible axial load",
        Reduced(factor, WithHelix(Compression.PermissibleLoad(working, Basis, NetConcrete, Steel))), Unit.KiloNewton, IsConfined
            ? "B-3.2"
            : "B-3.1");

    /// <summary>The uncracked section if it serves; otherwise the cracked one.</summary>
    private (Term Ratio, string Clause) Judge(Working working, ColumnLoad load, bool isBottom, Term factor)
    {
        var (end, twist) = (isBottom ? load.Bottom : load.Top, Frame.MomentsOf(working, load.Torsion));
        var (x, y) = (Math.Abs(end.MomentX) + twist.X, Math.Abs(end.MomentY) + twist.Y);
        var forces = Section.Outline.IsCircular ? new SectionForces(end.Axial, double.Hypot(x, y), 0) : new(end.Axial, x, y);
        var axial = working.Given("P", "Axial load", forces.Axial, Unit.KiloNewton);
        var momentX = working.Given("M_x",
            Section.Outline.IsCircular ? "Resultant moment" : "Moment about x", forces.MomentX, Unit.KiloNewtonMetre);
        var momentY = Section.Outline.IsCircular ? 0 : working.Given("M_y", "Moment about y", forces.MomentY, Unit.KiloNewtonMetre);
        return forces.Axial > 0 && Uncracked(working, axial, momentX, momentY, factor) is { } ratio
            ? (ratio, "B-4.1")
            : (Cracked(working, forces, factor), "B-4.2");
    }

    private Term? Uncracked(Working working, Term axial, Term momentX, Term momentY, Term factor)
    {
        var (whole, m) = (elastic.Uncracked, PermissibleStress.ModularRatio(working, Basis));
        var direct = working.Step("sigma_cc_cal", "Direct stress", axial / (NetConcrete + ElasticColumn.CompressionBarFactor * m * Steel),
            Stress, "B-4.1");
        var aboutX = momentX / Modulus(Frame.X, whole.YY);
        var both = momentY > 0 ? aboutX + momentY / Modulus(Frame.Y, whole.XX) : aboutX;
        var bending = working.Step("sigma_cbc_cal", "Bending stress", both, Stress, "B-4.1");
        var ratio = working.Step("R_s", "Stress ratio of the uncracked section",
            direct / Reduced(factor, PermissibleStress.DirectCompression(working, Basis)) + bending / Reduced(factor,
                PermissibleStress.Bending(working, Basis)), Unit.None, "B-4.1(a)");

        var share = Compression.UncrackedTension(isBiaxial: momentX > 0 && momentY > 0);
        var (tension, compression) = (Math.Max(0, (bending - direct).Value), (bending + direct).Value);
        var isIntact = tension <= share * compression;
        working.Note($"A tension of {tension} N/mm² is {(isIntact ? "within" : "over")} {100 * share} % of the compression, {compression}.",
            "B-4.1(b)");
        return isIntact && ratio <= 1 ? ratio : (Term?)null;

        Term Modulus(ColumnAxis axis, double inertia) =>
            axis.Step(working, "Z_", "Modulus of the transformed section", 2 * inertia / axis.Side.Value, Unit.CubicMillimetre, "B-4.1");
    }

    private Term Cracked(Working working, SectionForces forces, Term factor)
    {
        var plane = elastic.Cracked(forces.Axial, forces.MomentX, forces.MomentY);
        var (least, most) = (0.0, 0.0);
        for (var i = 0; i < bars.Count; i++)
        {
            // A ring may be turned so that any bar is at the top or the bottom.
            var (x, y, _) = bars[i];
            var stress = Section.Outline.IsCircular ? plane.At(0, Math.CopySign(double.Hypot(x, y), y)) : plane.At(x, y);
            (least, most) = (Math.Min(least, stress), Math.Max(most, stress));
        }

        working.Note("The uncracked section does not serve, so the concrete is taken to carry no tension.", "B-4.2");
        working.Note($"At $x$, $y$ mm from the centre, the stress that balances the loads is {plane.Centre} + {plane.PerX} $x$ + {plane.PerY} $y$.");
        var (m, outline) = (PermissibleStress.ModularRatio(working, Basis), Section.Outline);
        var concrete = working.Given("f_c", "Greatest stress in the concrete",
            Math.Max(0, plane.At(outline.IsCircular ? 0 : outline.Width / 2, outline.Depth / 2)), Stress, "B-4.2");
        var tension = working.Step("f_st", "Greatest tension in a bar",
            m * working.Name("f_ct", "Stress at that bar's place", -least, Stress), Stress, "B-4.2");
        var compression = working.Step("f_sc", "Greatest compression in a bar",
            ElasticColumn.CompressionBarFactor * m * working.Name("f_cc", "Stress at that bar's place", most, Stress), Stress, "B-4.2");
        var ratio = Max(concrete / PermissibleStress.Bending(working, Basis),
            tension / PermissibleStress.Tension(working, Basis, Section.Pattern.Largest),
            compression / PermissibleStress.BarCompression(working, Basis));
        return working.Step("R_s", "Stress ratio of the cracked section", factor < 1 ? ratio / factor : ratio, Unit.None, "B-4.2");
    }
}

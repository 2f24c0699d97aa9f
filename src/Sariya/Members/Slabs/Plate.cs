namespace Sariya;

/// <summary>The concrete in which a layer of bars lies.</summary>
internal sealed record Plate(SlabMember Member, Basis Basis, Term Thickness, double Cover, double? StatedDepth)
{
    private static readonly Rule Room = new("Room for the layers of bars", CheckKind.Detailing, Unit.Millimetre,
        "Make the slab thicker, or use smaller bars.");

    /// <summary>The diameter of the bars that cross between this layer and the face.</summary>
    public int OuterBar { get; init; }

    public static Plate Of(Working working, SlabMember member, double thickness, string description) => new(
        member, member.BasisFor(working), working.Name("D", description, thickness, Unit.Millimetre),
        member.NominalCover, member.EffectiveDepth);

    /// <summary>The self weight of a level slab.</summary>
    public Term Weight(Working working) => UnitWeight(working) * Thickness;

    public static Term UnitWeight(Working working) =>
        working.Name("gamma_c", "Unit weight of reinforced concrete", Concrete.UnitWeight, Unit.KiloNewtonPerCubicMetre);

    /// <summary>The effective depth where the bars really sit. Bars that do not fit fail <see cref="CheckCoverAndRoom"/>.</summary>
    public double RealDepth(int diameter) => Math.Max(1, Thickness.Value - Cover - OuterBar - diameter / 2.0);

    /// <summary>The stated depth is that of the outer layer; an inner layer lies against it.</summary>
    public double ReportedDepth(int diameter) =>
        StatedDepth is { } stated ? Math.Max(1, stated - (OuterBar > 0 ? (OuterBar + diameter) / 2.0 : 0)) : RealDepth(diameter);

    public double LeastDepth(int diameter) => Math.Min(RealDepth(diameter), ReportedDepth(diameter));

    /// <summary>The strip with its bars at the lesser of the two depths, for a search.</summary>
    public Strip WeakestStrip(int diameter) => new(Basis, Thickness, LeastDepth(diameter));

    public Strip ShowStrip(Working working, int diameter, bool asStated)
    {
        if (asStated && StatedDepth is not null)
        {
            return new Strip(Basis, Thickness,
                working.Given("d", "Effective depth, from that stated", ReportedDepth(diameter), Unit.Millimetre));
        }

        var inside = Thickness - working.Name("c", "Nominal cover", Cover, Unit.Millimetre);
        inside = OuterBar > 0 ? inside - working.Name("phi_o", "Diameter of the outer bars", OuterBar, Unit.Millimetre) : inside;
        var depth = inside - working.Name("phi", "Diameter of bar", diameter, Unit.Millimetre) / 2;
        return new Strip(Basis, Thickness, working.Step("d", "Effective depth", depth < 1 ? 1 : depth, Unit.Millimetre, "23.0"));
    }

    /// <param name="layers">The diameter of each layer, from one face to the other; zero where there is none.</param>
    public void CheckCoverAndRoom(Working working, params ReadOnlySpan<int> layers)
    {
        var (largest, total) = (0, 0);
        foreach (var diameter in layers)
        {
            (largest, total) = (Math.Max(largest, diameter), total + diameter);
        }

        working.Heading("Cover");
        var cover = working.Name("c", "Nominal cover", Cover, Unit.Millimetre);
        Durability.CheckCover(working, Basis, Member.Exposure, cover, largest);
        Durability.CheckFire(working, Member.FireRating, Member.FireClass, cover, Thickness);
        working.Check(Room, working.Name("h_s", "Height of the layers of bars", total, Unit.Millimetre), Thickness - 2 * cover, "26.4.1");
        if (Member.Exposure >= Exposure.Severe)
        {
            working.NotChecked(Durability.CrackWidthInAggressiveExposure);
        }

        if (Member.FinishLoad is null)
        {
            working.Warn("No finish_load is given, so finishes and partitions weigh nothing. Give it, even if it is 0.");
        }
    }
}

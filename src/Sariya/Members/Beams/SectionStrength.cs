namespace Sariya;

/// <summary>A section at its moment of resistance, for its strain and stress diagrams.</summary>
internal sealed record BendingState(Face Face, Flexure Flexure, Resistance Resistance, double TensionSteel, double CompressionSteel);

/// <summary>Bending, shear and torsion of a beam section.</summary>
internal sealed class SectionStrength
{
    private const Unit Length = Unit.Millimetre;
    private const Unit Area = Unit.SquareMillimetre;
    private const string AsBuilt = ", with the bars where they really sit";

    private static readonly Omission NoStirrups = new("26.5.1.6", "Minimum stirrups, and ties to compression bars: no stirrups are given");

    private readonly Working working;
    private readonly BeamSection section;
    private readonly Basis basis;
    private readonly SectionLayout layout;
    private readonly Flange? flange;
    private readonly Term twistMoment;

    public SectionStrength(Working working, BeamSection section, Basis basis, in SectionLayout layout)
    {
        (this.working, this.section, this.basis, this.layout) = (working, section, basis, layout);
        Width = working.Name("b", "Width of web", section.Width, Length);
        Depth = working.Name("D", "Overall depth", layout.Cage.Depth, Length);
        if (section.IsFlanged || section.IsTwisted || !basis.IsLimitState)
        {
            working.Heading("Section");
        }

        PermissibleStress.Show(working, basis);

        flange = section.FlangeFor(working, Width,
            working.Name("l_0", "Distance between points of zero moment", section.ZeroMomentSpan ?? 0, Unit.Metre));
        if (flange is { } found)
        {
            working.Report("effective_flange_width", found.Width, Length);
        }

        if (section.IsTwisted)
        {
            twistMoment = Twist.Moment(working, basis, SectionWeb.TorsionOn(working, section, basis), Depth, Width);
            working.Report("equivalent_moment", layout.MomentOn(layout.Primary), Unit.KiloNewtonMetre);
            working.Report("opposite_face_moment", layout.MomentOn(layout.Primary.Opposite()), Unit.KiloNewtonMetre);
        }
    }

    public Term Width { get; }

    public Term Depth { get; }

    /// <summary>Checks with the bars at any stated depths, or where they really sit. Values come from the first.</summary>
    public BendingState Verify(bool asStated)
    {
        var (primary, state) = VerifyFace(layout.Primary, asStated);
        TensionFace? secondary = layout.IsInTension(layout.Primary.Opposite()) ? VerifyFace(layout.Primary.Opposite(), asStated).Face : null;
        if (section.Shear is null && !section.IsTwisted && section.Stirrups is null)
        {
            working.NotChecked(NoStirrups);
        }
        else
        {
            working.Heading($"{(section.IsTwisted ? "Shear and torsion" : "Shear")}{(asStated ? "" : AsBuilt)}");
            new SectionWeb(working, section, basis, layout.Cage, primary, secondary).Verify(working, asStated ? null : "as built");
        }

        return state;
    }

    private (TensionFace Face, BendingState State) VerifyFace(Face face, bool asStated)
    {
        var (bars, others) = (layout.BarsOn(face), layout.BarsOn(face.Opposite()));
        var place = asStated ? face.Sense() : face == Face.Bottom ? "sagging, as built" : "hogging, as built";
        working.Heading($"Bending: {face.Sense()}{(asStated ? "" : AsBuilt)}");

        var moment = MomentOn(face);
        var (tensionDepth, compressionDepth) = layout.Depths(bars, others, asStated);
        var barDepth = working.Name("d'", "Depth to compression bars", compressionDepth, Length);
        var bending = layout.Bending(face, Width, flange, EffectiveDepth(bars, tensionDepth), barDepth, bars);
        var flexure = Flexure.Of(basis, bending);
        var limit = ShowRequiredSteel(asStated ? working : Working.Off, flexure, moment, face == layout.Primary && asStated);

        var check = new FaceCheck(flexure, moment.Value, bars?.Area ?? 0, others?.Area ?? 0);
        var counts = check.ReliesOnCompressionBars
            || (others is not null && !FaceCheck.AreMereHangers(others) && Helps(flexure, check, bars, others));
        working.Note($"Provided at the {face.Name()}: {bars?.ToString() ?? "no bars"}{(counts ? $"; in compression, {others}" : "")}.");
        var tension = working.Step("A_st", "Tension steel provided", bars?.AreaFormula(working) ?? 0, Area);
        var compression = counts ? working.Step("A_sc", "Compression steel provided", others!.AreaFormula(working), Area) : 0;
        var resistance = flexure.Resist(working, tension, compression, asStated ? limit : null);
        if (counts && !check.ReliesOnCompressionBars)
        {
            working.Note($"Without its compression bars the section resists {Unit.KiloNewtonMetre.Format(check.Alone.Moment.Value)}, so it does not rely on them.", "26.5.1.2");
        }

        flexure.Verify(working, moment, resistance, place);
        if (asStated)
        {
            var deepest = Math.Max(tensionDepth, layout.Depths(bars, others, asStated: false).Tension);
            var depthForMinimum = deepest > tensionDepth ? working.Name("d", "Effective depth", deepest, Length) : bending.EffectiveDepth;
            BeamDetailing.CheckMinimumSteel(working, basis, tension, Width, depthForMinimum, face.Name());
            ReportFace(face, bending, resistance, tension);
        }

        return (
            new TensionFace(flexure, tension, moment.Value, check.TiedBars(others, moment.Value)),
            new BendingState(face, flexure, resistance, tension.Value, compression.Value));
    }

    private static bool Helps(Flexure flexure, in FaceCheck check, Bars? bars, Bars others) =>
        flexure.Resist(Working.Off, bars?.Area ?? 0, others.Area).Moment > check.Alone.Moment;

    private Term MomentOn(Face face)
    {
        var signed = face == Face.Bottom ? section.MomentRange.Greatest : -section.MomentRange.Least;
        var symbol = basis.Either("M_u", "M");
        if (!section.IsTwisted)
        {
            return working.Given(symbol, "Design moment", layout.MomentOn(face), Unit.KiloNewtonMetre);
        }

        var moment = working.Name(symbol, "Design moment", Math.Abs(signed), Unit.KiloNewtonMetre);
        return signed >= 0
            ? working.Step("M_e1", "Equivalent moment", moment + twistMoment, Unit.KiloNewtonMetre, basis.Either("41.4.2", "B-6.4.2"))
            : working.Step("M_e2", "Equivalent moment on the opposite face", twistMoment - moment, Unit.KiloNewtonMetre,
                basis.Either("41.4.2.1", "B-6.4.2.1"));
    }

    private Term EffectiveDepth(Bars? bars, double depth)
    {
        if (depth != layout.Cage.Depth - layout.Cage.Centroid(bars))
        {
            return working.Given("d", "Effective depth, as stated", depth, Length);
        }

        if (bars is null or { IsAreaOnly: true })
        {
            working.Assume($"Steel given only as an area is placed as layers of {Cage.NominalBar} mm bars, unless its depth is stated.");
        }

        var inset = working.Step("y", "From the face to the centroid of its bars", layout.Cage.CentroidFormula(working, bars), Length);
        return working.Step("d", "Effective depth", Depth - inset, Length, "23.0");
    }

    /// <summary>Required steel is for one layer of bars up to 20 mm, whatever is provided.</summary>
    private Flexure.Limit ShowRequiredSteel(Working page, Flexure provided, Term moment, bool reports)
    {
        var flexure = basis.IsLimitState ? provided : Flexure.Of(basis, provided.Section with { LargestBar = 0, OuterLayerDepth = null });
        var limit = flexure.FindLimit(page);
        var need = flexure.SteelFor(page, moment, limit);
        if (reports)
        {
            working.Report("limiting_moment", limit.Moment, Unit.KiloNewtonMetre);
            working.Report("ast_required", need.Tension, Area);
            working.Report("asc_required", need.Compression, Area);
        }

        return limit;
    }

    private void ReportFace(Face face, in BendingSection bending, in Resistance resistance, Term tension)
    {
        if (face == layout.Primary)
        {
            working.Report("effective_depth", bending.EffectiveDepth, Length);
            working.Report("ast_provided", tension, Area);
            working.Report("neutral_axis_depth", resistance.NeutralAxis, Length);
            working.Report("moment_capacity", resistance.Moment, Unit.KiloNewtonMetre);
        }
        else
        {
            working.Report("opposite_face_capacity", resistance.Moment, Unit.KiloNewtonMetre);
        }
    }
}

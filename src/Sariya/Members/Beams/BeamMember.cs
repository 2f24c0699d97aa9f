namespace Sariya;

/// <summary>What a beam and a section of one have in common: the shape of the cross-section and the choice of stirrups.</summary>
public abstract record BeamMember : Member
{
    private protected BeamMember()
    {
    }

    [Input(Topic.Geometry, "Shape of the section, with any flange at the top",
        Otherwise = "rectangular, or flanged if effective_flange_width is given", Rare = true)]
    public BeamShape? Shape { get; init; }

    [Input(Topic.Geometry, "Actual width of the flange: to midway between beams, or to its edges", Unit.Millimetre,
        Min = 100, Max = 20_000, Rare = true)]
    public double? FlangeWidth { get; init; }

    [Input(Topic.Geometry, "Thickness of the flange", Unit.Millimetre, Min = 40, Max = 1000, Aliases = ["Df"], Rare = true)]
    public double? FlangeDepth { get; init; }

    [Input(Topic.Geometry, "Effective width of the flange", Unit.Millimetre, Min = 100, Max = 20_000, Aliases = ["bf"],
        Otherwise = "by 23.1.2", Rare = true,
        MattersWith = [nameof(FlangeDepth)])]
    public double? EffectiveFlangeWidth { get; init; }

    [Input(Topic.Geometry, "Effective depth at which values are reported; the bars must also suffice where they really sit", Unit.Millimetre,
        Min = 50, Max = 4000, Aliases = ["d", "deff"], Otherwise = "from the bars", Rare = true)]
    public double? EffectiveDepth { get; init; }

    [Input(Topic.Geometry, "From the compression face to the centre of its bars", Unit.Millimetre, Min = 15,
        Max = 500, Aliases = ["d'", "d dash"],
        Otherwise = "from the bars", Rare = true)]
    public double? CompressionBarDepth { get; init; }

    [Input(Topic.Materials, "Grade of the stirrups", Aliases = ["fyv", "fys"], Otherwise = "that of the main bars", Rare = true)]
    public Steel? StirrupSteel { get; init; }

    [Input(Topic.Options, "Diameters from which stirrups are chosen", Unit.Millimetre, Min = 6, Max = 20, Rare = true)]
    public IReadOnlyList<int> StirrupDiameters { get; init; } = UsualStirrups;

    internal static IReadOnlyList<int> UsualStirrups { get; } = [8, 10, 12];

    internal bool IsFlanged => FlangeDepth is not null;

    internal double NominalCover(FireClass fireClass) => Cover ?? Durability.DefaultCover(25, Exposure, FireRating, fireClass);

    /// <summary>The flange as it resists sagging: by its given effective width, or by 23.1.2.</summary>
    internal Flange? FlangeFor(Working working, Term webWidth, Term zeroMomentSpan)
    {
        if (FlangeDepth is not { } thickness)
        {
            return null;
        }

        var depth = working.Name("D_f", "Thickness of flange", thickness, Unit.Millimetre);
        var width = EffectiveFlangeWidth is { } given
            ? working.Given("b_f", "Effective width of flange", given, Unit.Millimetre)
            : Flanges.EffectiveWidth(working, Shape!.Value, webWidth, depth,
                working.Name("b_a", "Actual width of flange", FlangeWidth!.Value, Unit.Millimetre), zeroMomentSpan);
        return new Flange(width, depth);
    }

    /// <summary>
    /// A given effective width is held to 23.1.2 where the shape and the span allow that, and otherwise listed as not checked.
    /// </summary>
    internal void CheckGivenFlange(Working working, Term webWidth, double? zeroMomentSpan, string? place = null)
    {
        if (EffectiveFlangeWidth is not { } given)
        {
            return;
        }

        if (Shape is not { } shape || zeroMomentSpan is not { } span)
        {
            working.NotChecked(Flanges.GivenWidth);
            return;
        }

        // A width that was rounded to the nearest millimetre is not refused for it.
        var allowed = Flanges.EffectiveWidth(Working.Off, shape, webWidth, FlangeDepth!.Value, FlangeWidth ?? given, span);
        working.Check(Flanges.WithinEffectiveWidth, given, Math.Ceiling(allowed.Value), "23.1.2", place);
    }

    /// <summary>Reports a cross-section that is incomplete or contradicts itself.</summary>
    private protected void ValidateCrossSection(double? width, double? depth, List<InputError> errors)
    {
        var namesFlange = Shape is not (null or BeamShape.Rectangular);
        var flangeWidth = EffectiveFlangeWidth ?? FlangeWidth;
        errors.Require(Shape != BeamShape.Rectangular || (flangeWidth ?? FlangeDepth) is null, "shape",
            "A rectangular section has no flange. Change the shape or remove the flange's sizes.");
        errors.Require(IsFlanged || (!namesFlange && flangeWidth is null), "flange_depth",
            "A flanged section needs the thickness of its flange.");
        errors.Require(flangeWidth is not null || !(namesFlange || IsFlanged), "flange_width",
            "A flanged section needs flange_width, or effective_flange_width.");
        errors.Require(FlangeWidth is null || EffectiveFlangeWidth is not null || Shape is not null, "shape",
            "Say whether the flange makes a T, L, isolated-T or isolated-L.");
        errors.Require(!(flangeWidth < width), EffectiveFlangeWidth is null ? "flange_width" : "effective_flange_width",
            "The flange is narrower than the web. Its width includes the web's.");
        errors.Require(!(EffectiveFlangeWidth > FlangeWidth), "effective_flange_width", "This is more than the actual flange_width.");
        errors.Require(!(FlangeDepth >= depth), "flange_depth", "The flange is as deep as the whole section.");
        errors.Require(!(EffectiveDepth >= depth), "effective_depth", "This must be less than the overall depth.");
        errors.Require(!(CompressionBarDepth >= (EffectiveDepth ?? depth) / 2), "compression_bar_depth",
            "This puts the compression bars in the tension half of the section.");
        errors.Require(StirrupDiameters == UsualStirrups
            || (StirrupDiameters is { Count: > 0 } && !StirrupDiameters.Except(BarSizes.Made).Any()),
            "stirrup_diameters", "List one or more of 6, 8, 10, 12 and 16.");
    }
}

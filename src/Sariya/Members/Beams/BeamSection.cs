namespace Sariya;

/// <summary>One cross-section of a beam, under design forces from an analysis. Sagging moments are positive.</summary>
[MemberKind("beam-section", "Beam section", order: 1)]
public sealed record BeamSection : BeamMember, IHasExample
{
    [Input(Topic.Geometry, "Width of the web", Unit.Millimetre, Min = 100, Max = 3000, Aliases = ["b", "bw", "breadth"])]
    public required double Width { get; init; }

    [Input(Topic.Geometry, "Overall depth", Unit.Millimetre, Min = 100, Max = 4000, Aliases = ["D", "h", "overall depth"], Designed = true)]
    public double? Depth { get; init; }

    [Input(Topic.Geometry, "Distance between points of zero moment, for the flange's effective width", Unit.Metre, Min = 0.3, Max = 60,
        Aliases = ["l0"], Rare = true)]
    public double? ZeroMomentSpan { get; init; }

    [Input(Topic.Geometry, "Effective span, used only to recognise a deep beam (29.1)", Unit.Metre, Min = 0.1, Max = 60,
        Aliases = ["length", "L"], Rare = true)]
    public double? Span { get; init; }

    [Input(Topic.Geometry, "Slope between the top and bottom faces, tan β; positive where the depth grows with the moment",
        Min = -1, Max = 1, Rare = true)]
    public double Taper { get; init; }

    [Input(Topic.Loads, "Design moment; sagging is positive", Unit.KiloNewtonMetre, Min = -1e5, Max = 1e5,
        Aliases = ["Mu", "M", "BM", "bending moment"])]
    public double? Moment { get; init; }

    [Input(Topic.Loads, "Design shear", Unit.KiloNewton, Min = -3e4, Max = 3e4, Aliases = ["Vu", "V", "Vu max", "SF", "shear force"])]
    public double? Shear { get; init; }

    [Input(Topic.Loads, "Design torsion", Unit.KiloNewtonMetre, Min = -1e4, Max = 1e4, Aliases = ["Tu", "T", "Tu max", "torque"])]
    public double? Torsion { get; init; }

    [Input(Topic.Loads, "Greatest moment of an envelope, in place of moment", Unit.KiloNewtonMetre, Min = -1e5, Max = 1e5,
        Aliases = ["Mu max", "M max"], Rare = true)]
    public double? MaxMoment { get; init; }

    [Input(Topic.Loads, "Least moment of an envelope; hogging is negative", Unit.KiloNewtonMetre, Min = -1e5, Max = 1e5,
        Aliases = ["Mu min", "M min"], Rare = true)]
    public double? MinMoment { get; init; }

    [Input(Topic.Reinforcement, "Bottom bars that continue past the section", Aliases = ["bottom", "bottom steel"], Designed = true)]
    public Bars? BottomBars { get; init; }

    [Input(Topic.Reinforcement, "Top bars that continue past the section", Aliases = ["top", "top steel"], Designed = true)]
    public Bars? TopBars { get; init; }

    [Input(Topic.Reinforcement, "Stirrups; leave out the spacing to have it designed", Aliases = ["links"], Designed = true)]
    public Stirrups? Stirrups { get; init; }

    [Input(Topic.Reinforcement, "Bars on each side face of the web", Designed = true, Rare = true)]
    public Bars? SideFaceBars { get; init; }

    [Input(Topic.Reinforcement, "Angle between the stirrups and the beam's axis", Unit.Degree, Min = 45, Max = 90, Rare = true)]
    public double StirrupAngle { get; init; } = 90 * Units.Degree;

    [Input(Topic.Reinforcement, "Bars bent up at the section", Rare = true)]
    public Bars? BentUpBars { get; init; }

    [Input(Topic.Reinforcement, "Angle between the bent-up bars and the beam's axis", Unit.Degree, Min = 45, Max = 60, Rare = true,
        MattersWith = [nameof(BentUpBars)])]
    public double BentUpAngle { get; init; } = 45 * Units.Degree;

    [Input(Topic.Reinforcement, "Spacing of bent-up bars in a series", Unit.Millimetre, Min = 50, Max = 5000,
        Otherwise = "one group, bent up at this section", Rare = true,
        MattersWith = [nameof(BentUpBars)])]
    public double? BentUpSpacing { get; init; }

    [Input(Topic.Reinforcement, "Tension bars that stop at the section (26.2.3.2)", Rare = true)]
    public Bars? CutOffBars { get; init; }

    [Input(Topic.Options, "Distance from the face of a support that compresses the beam's end; give it to use the enhanced shear strength of 40.5",
        Unit.Millimetre, Min = 25, Max = 10_000, Aliases = ["av"], Rare = true)]
    public double? ShearSpan { get; init; }

    [Input(Topic.Options, "Whether the beam is continuous, for the fire cover of Table 16A and the deep-beam limit of 29.1", Rare = true)]
    public bool Continuous { get; init; }

    Member IHasExample.Example => new BeamSection
    {
        Id = "B1",
        Concrete = Concrete.Parse("M25"),
        Steel = Steel.Parse("Fe500"),
        Width = 300,
        Depth = 600,
        Moment = 240 * Units.KiloNewtonMetre,
        Shear = 180 * Units.KiloNewton,
    };

    internal FireClass FireClass => Continuous ? FireClass.ContinuousBeam : FireClass.SimpleBeam;

    /// <summary>The algebraically least and greatest moments. Half an envelope is closed at zero.</summary>
    internal (double Least, double Greatest) MomentRange =>
        (Moment ?? MinMoment ?? Math.Min(0, MaxMoment ?? 0), Moment ?? MaxMoment ?? Math.Max(0, MinMoment ?? 0));

    internal bool HasMoment => (Moment ?? MaxMoment ?? MinMoment) is not null;

    internal bool IsTwisted => Torsion is not (null or 0);

    internal override IEnumerable<Enlargement> Enlargements =>
    [
        new("width", Width, width => this with { Width = width }),
        .. Depth is { } given
            ? [new("depth", given, depth => this with { Depth = depth, EffectiveDepth = EffectiveDepth + depth - given })]
            : (Enlargement[])[],
    ];

    internal override void Validate(Mode mode, List<InputError> errors)
    {
        ValidateCrossSection(Width, Depth, errors);
        errors.Require(Depth is not null || mode == Mode.Design, "depth",
            "A check needs the overall depth. Give it, or use design to find it.");
        errors.Require(!IsFlanged || (EffectiveFlangeWidth ?? ZeroMomentSpan) is not null, "zero_moment_span",
            "The flange's effective width needs the distance between points of zero moment: the span, or 0.7 of it if continuous.");
        errors.Require(Moment is null || (MaxMoment ?? MinMoment) is null, "moment", "Give either moment, or max_moment and min_moment.");
        errors.Require(!(MinMoment > MaxMoment), "min_moment", "This is more than max_moment. A hogging moment is negative.");
        errors.Require(HasMoment || (Shear ?? Torsion) is not null || (BottomBars ?? TopBars) is not null, "moment",
            "Give a moment, a shear or a torsion, or bars to analyse.");
        errors.Require(!IsTwisted || StirrupAngle >= 90 * Units.Degree - 1e-9, "stirrup_angle",
            "Stirrups that resist torsion must be at 90 degrees (26.5.1.7).");
        errors.Require(Taper == 0 || HasMoment, "taper", "The effect of a taper on the shear depends on the moment. Give the moment too.");
        errors.Require(BentUpSpacing is null || BentUpBars is not null, "bent_up_spacing", "Give bent_up_bars too, or remove this.");
        errors.Require(CutOffBars is null || (HasMoment && Shear is not null), "cut_off_bars",
            "Cutting bars off can be checked only with the moment and the shear there.");
        errors.Require(CutOffBars is null || Stirrups is not null || mode == Mode.Design, "stirrups",
            "Cutting bars off can be checked only with the stirrups there.");
        errors.Require(SideFaceBars is null or { IsAreaOnly: false, Layers.Count: 1 }, "side_face_bars",
            "Give the bars on one side face by count and diameter, such as 2-10.");
    }

    internal override Member Propose() => SectionDesigner.Design(this);

    internal override Detail? Verify(Working working) => SectionChecker.Verify(working, this);
}

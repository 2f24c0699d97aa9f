namespace Sariya;

/// <summary>What slabs and stairs have in common: a solid plate under distributed load, with bars at a spacing.</summary>
public abstract record SlabMember : Member
{
    private protected SlabMember()
    {
    }

    [Input(Topic.Geometry, "Width of the supporting walls or beams", Unit.Millimetre, Min = 75, Max = 1000)]
    public double SupportWidth { get; init; } = 230;

    [Input(Topic.Geometry, "Effective depth of the main bars, at which values are reported; they must also suffice where they really sit",
        Unit.Millimetre, Min = 30, Max = 950, Aliases = ["d", "deff"], Otherwise = "from the bars", Rare = true)]
    public double? EffectiveDepth { get; init; }

    [Input(Topic.Loads, "Finishes, partitions and other dead load on plan; self weight is added", Unit.KiloNewtonPerSquareMetre, Max = 100,
        Aliases = ["finishes", "floor finish", "SDL"], Otherwise = "none, with a warning")]
    public double? FinishLoad { get; init; }

    [Input(Topic.Loads, "Imposed load on plan", Unit.KiloNewtonPerSquareMetre, Max = 100, Aliases = ["LL", "imposed load"])]
    public required double LiveLoad { get; init; }

    [Input(Topic.Loads, "Parapet or railing along a free edge", Unit.KiloNewtonPerMetre, Max = 100, Otherwise = "none", Rare = true)]
    public double? EdgeLoad { get; init; }

    [Input(Topic.Reinforcement, "Distribution bars, across the main bars", Aliases = ["distribution steel"], Designed = true)]
    public SpacedBars? DistributionBars { get; init; }

    [Input(Topic.Reinforcement, "Whether deformed bottom bars have U-hooks at end supports, wherever a straight end is too short",
        Otherwise = "straight ends, in a check", Designed = true, Rare = true)]
    public bool? HookedEnds { get; init; }

    /// <summary>The slab's depth, or the stair's waist.</summary>
    internal abstract double? Thickness { get; }

    internal abstract FireClass FireClass { get; }

    /// <summary>The effective depth from which the search for a thickness starts.</summary>
    internal abstract double TrialDepth { get; }

    internal double NominalCover => Cover ?? Durability.DefaultCover(20, Exposure, FireRating, FireClass);

    internal sealed override Member Propose() => Thickness is { } given ? Reinforce(given, Effort.Thorough)! : ThicknessSearch.Design(this);

    /// <summary>This member at a thickness, with its bars. Null if a <see cref="Effort.Lean"/> choice will not do.</summary>
    internal abstract SlabMember? Reinforce(double thickness, Effort effort);

    /// <summary>The service load of the finishes, as a term of the dead load.</summary>
    internal Term Finishes(Working working) => working.Name("g_f", "Finishes", FinishLoad ?? 0, Unit.KiloNewtonPerSquareMetre);

    internal Term Imposed(Working working) => working.Name("q", "Imposed load", LiveLoad, Unit.KiloNewtonPerSquareMetre);

    /// <param name="key">That of the thickness.</param>
    private protected void ValidatePlate(Mode mode, string key, List<InputError> errors)
    {
        errors.Require(HookedEnds != false || Steel.IsDeformed, "hooked_ends", "Plain bars always have hooks (26.2.2.1). Remove this.");
        errors.Require(Thickness is not null || mode == Mode.Design, key, "A check needs this. Give it, or use design to find it.");
        errors.Require(!(EffectiveDepth >= Thickness), "effective_depth", "This must be less than the overall thickness.");
        errors.Require(!(Thickness <= 2 * NominalCover), key, "The cover on the two faces leaves no room for bars.");
    }

    /// <summary>Refuses bars that have no place in this member, and bars that a check cannot count.</summary>
    /// <param name="otherwise">Why they have no place; null if they have one.</param>
    private protected static void ValidateBars(SpacedBars? bars, string key, string? otherwise, Mode mode, List<InputError> errors)
    {
        errors.Require(bars is null || otherwise is null, key, otherwise ?? "");
        errors.Require(bars is not { Spacing: null } || mode == Mode.Design, key, "A check needs the spacing, as in 10 @ 150.");
    }
}

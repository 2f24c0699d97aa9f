namespace Sariya;

/// <summary>
/// A member as its engineer describes it, in N and mm (see <see cref="Units"/>). Each property is a key of the project file.
/// </summary>
public abstract record Member
{
    private protected Member()
    {
    }

    [Input(Topic.Identity, "The member's mark, unique in the project", Aliases = ["mark", "name", "member", "unique name", "beam id"])]
    public string Id { get; init; } = "";

    [Input(Topic.Identity, "Its label in the analysis model", Rare = true)]
    public string? Label { get; init; }

    [Input(Topic.Identity, "The storey that it belongs to", Aliases = ["story", "floor", "level"], Rare = true)]
    public string? Storey { get; init; }

    [Input(Topic.Materials, "Grade of concrete", Aliases = ["fck", "concrete grade"])]
    public required Concrete Concrete { get; init; }

    [Input(Topic.Materials, "Grade of reinforcement", Aliases = ["fy", "steel grade"])]
    public required Steel Steel { get; init; }

    [Input(Topic.Materials, "Exposure condition (Table 3)")]
    public Exposure Exposure { get; init; } = Exposure.Mild;

    [Input(Topic.Materials, "Nominal cover, to the outermost steel", Unit.Millimetre, Min = 10, Max = 150,
        Aliases = ["clear cover", "nominal cover"],
        Otherwise = "25 for beams, 20 for slabs and stairs, 40 for columns, 50 for footings; more if Table 16 or 16A asks")]
    public double? Cover { get; init; }

    [Input(Topic.Materials, "Fire resistance wanted (Table 16A, Fig. 1)", Unit.Hour, Min = 0.5, Max = 4,
        Otherwise = "fire is not checked", Rare = true)]
    public double? FireRating { get; init; }

    [Input(Topic.Materials, "Nominal maximum size of the aggregate", Unit.Millimetre, Min = 6, Max = 40, Rare = true)]
    public double AggregateSize { get; init; } = 20;

    [Input(Topic.Options, "Design method")]
    public DesignMethod Method { get; init; } = DesignMethod.LimitState;

    [Input(Topic.Options, "Diameters from which main bars are chosen", Unit.Millimetre, Min = 6, Max = 50, Rare = true)]
    public IReadOnlyList<int> BarDiameters { get; init; } = BarSizes.Stock;

    [Input(Topic.Options, "Whether its forces include earthquake; the result then warns that IS 13920 is not checked", Rare = true)]
    public bool Seismic { get; init; }

    [Input(Topic.Options, "The mark that it shares with like members", Rare = true)]
    public string? Group { get; init; }

    [Input(Topic.Identity, "What its source had to assume or leave out; its result repeats these sentences", Rare = true)]
    public IReadOnlyList<string> SourceWarnings { get; init; } = [];

    [Input(Topic.Options, "What decides the sizes left out; cost finds the cheapest whole member that passes",
        Aliases = ["optimize"], Rare = true)]
    public Objective Optimise { get; init; }

    [Input(Topic.Options, "Limits on the sizes that optimise tries", Rare = true)]
    public SizeLimits? SizeLimits { get; init; }

    [Input(Topic.Options, "Rates for the cost; of concrete per m³, steel per kg and formwork per m²", Otherwise = "placeholders", Rare = true)]
    public Rates? Rates { get; init; }

    internal MemberKind Kind => MemberKind.Of(this);

    /// <summary>Whether it has a length, and so quantities and a cost.</summary>
    internal bool IsWhole => this is not BeamSection;

    /// <summary>The sizes that <see cref="Optimise"/> varies where they are left out: any width first, and the depth last.</summary>
    internal virtual IReadOnlyList<OpenSize> VariableSizes => [];

    /// <summary>The given sizes that could be increased to mend a failure.</summary>
    internal virtual IEnumerable<Enlargement> Enlargements => [];

    /// <summary>Chooses the sizes and bars that are left out, keeps those that are given, and checks the outcome.</summary>
    /// <param name="showWorking">Whether to record <see cref="MemberResult.Steps"/>. The answers are the same either way.</param>
    public MemberResult Design(bool showWorking = false) => Calculation.Run(this, Mode.Design, showWorking);

    /// <summary>Checks the member as it is given, adding nothing.</summary>
    /// <param name="showWorking">Whether to record <see cref="MemberResult.Steps"/>. The answers are the same either way.</param>
    public MemberResult Check(bool showWorking = false) => Calculation.Run(this, Mode.Check, showWorking);

    internal Basis BasisFor(Working working) => new(working, Method, Concrete, Steel);

    /// <summary>
    /// Reports inputs that contradict each other or are missing for the <paramref name="mode"/>. Each is already known to be in range.
    /// </summary>
    internal abstract void Validate(Mode mode, List<InputError> errors);

    /// <summary>The designer: this member with everything filled in, by the best attempt if nothing works.</summary>
    internal abstract Member Propose();

    /// <summary>The checker, which alone decides the status. Null only after <see cref="Working.Refuse"/>.</summary>
    internal abstract Detail? Verify(Working working);
}

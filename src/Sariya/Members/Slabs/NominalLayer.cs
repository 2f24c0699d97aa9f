namespace Sariya;

/// <summary>Bars whose amount a rule sets: distribution bars, edge strips, and top bars at edges and corners.</summary>
internal sealed record NominalLayer(Plate Plate, string Place, string Title) : Layer(Plate, Place)
{
    private static readonly Rule AtEdge = new("Top steel", CheckKind.Detailing, Unit.SquareMillimetrePerStrip,
        "Add top bars of half the midspan steel at the edges, or crank alternate bars up.");

    private static readonly Rule AtCorner = new("Torsion steel", CheckKind.Detailing, Unit.SquareMillimetrePerStrip,
        "Add corner_bars. If the corners of a simply supported panel may lift, say corners_free: true.");

    public BarRole Role { get; init; } = BarRole.Distribution;

    /// <summary>The result's key for the area that is needed.</summary>
    public string? Key { get; init; }

    /// <summary>The part that limits the bars' size and spacing, where the thickness varies.</summary>
    public Plate Thinnest { get; init; } = Plate;

    protected override double LargestBar => SlabDetailing.GreatestDiameter(Thinnest.Thickness.Value).Value;

    /// <summary>Whether too little steel is only a warning, as where the code leaves the fixity of an edge to the engineer.</summary>
    private bool IsAdvisory { get; init; }

    /// <summary>Null for the minimum steel of 26.5.2.1.</summary>
    private Share? Portion { get; init; }

    public static NominalLayer Distribution(Plate plate, int mainBar) =>
        new(plate with { OuterBar = mainBar }, "distribution", "Distribution bars") { Key = "distribution_steel_required" };

    public static NominalLayer EdgeStrips(Plate plate) =>
        new(plate, "edge strips", "Bottom bars in the edge strips") { Role = BarRole.Main };

    /// <param name="isRequired">D-1.6 asks for these in a panel of Table 26. Elsewhere they are good practice.</param>
    public static NominalLayer Edges(Plate plate, double midspanSteel, bool isRequired) =>
        new(plate, "discontinuous edges", "Top bars at discontinuous edges")
        {
            IsAdvisory = !isRequired,
            Portion = new(AtEdge, 0.5, midspanSteel, "Steel provided at midspan", "D-1.6"),
        };

    /// <param name="isHalf">For a corner at which one edge is continuous.</param>
    public static NominalLayer Corners(Plate plate, double midspanSteel, bool isHalf) => isHalf
        ? new(plate, "corners with one continuous edge", "Each of four layers at a corner with one continuous edge")
        {
            Portion = new(AtCorner, 0.375, midspanSteel, "Steel required at midspan", "D-1.9"),
        }
        : new(plate, "discontinuous corners", "Each of four layers at a corner between discontinuous edges")
        {
            Portion = new(AtCorner, 0.75, midspanSteel, "Steel required at midspan", "D-1.8"),
            Key = "corner_steel_required",
        };

    public override void Verify(Working working, SpacedBars? bars)
    {
        working.Heading(Title);
        var required = Required(working);
        var provided = ShowBars(working, bars);
        if (Portion is null)
        {
            SlabDetailing.CheckMinimumSteel(working, required, provided, Place);
        }
        else if (!IsAdvisory || provided >= required)
        {
            working.Check(Portion.Rule, required, provided, Portion.Clause, Place);
        }
        else
        {
            working.Warn("The top steel at the end supports is less than half of that at midspan. "
                + "An end that is built into a wall or cast with a beam is partly fixed, and needs it (22.5.2).");
        }

        CheckSpacing(working, Thinnest, bars, Role, Place);
        if (Key is not null)
        {
            working.Report(Key, required, Unit.SquareMillimetrePerStrip);
        }
    }

    /// <summary>More steel than the rule asks for cures nothing here, so there is no search.</summary>
    public override SpacedBars Choose(SpacedBars? given, Effort effort) => Pick(given, factor: 1);

    protected override LayerNeed Need(int diameter) =>
        new(Required(Working.Off).Value, SlabDetailing.GreatestSpacing(Thinnest.LeastDepth(diameter), Role).Value);

    private Term Required(Working working) => Portion switch
    {
        null => SlabDetailing.MinimumSteel(working, Basis, Plate.Thickness),
        var (_, fraction, steel, description, clause) => working.Step("A_st_req", "Steel required",
            fraction * working.Name("A_mid", description, steel, Unit.SquareMillimetrePerStrip), Unit.SquareMillimetrePerStrip, clause),
    };

    private sealed record Share(Rule Rule, double Fraction, double Steel, string Description, string Clause);
}

namespace Sariya;

/// <summary>The bottom bars of a span. <see cref="MainLayer.Shear"/> is that at a simple support or a point of inflection.</summary>
internal sealed record BottomLayer(Plate Plate, string Place, Term Moment, Bay Bay) : MainLayer(Plate, Place, Moment)
{
    private const Unit Length = Unit.Millimetre;
    private const string RunThrough = "Run every bar into the supports (curtailment: none), or add steel.";

    private static readonly Rule AtInflection = new("Development at inflection", CheckKind.Detailing, Length,
        "Use smaller bars or more steel.");
    private static readonly Rule ShortBars = new("Development of stopped bars", CheckKind.Detailing, Length, RunThrough);
    private static readonly Rule CrankPosition = new("Position of the crank", CheckKind.Detailing, Length, RunThrough);
    private static readonly Rule AtCutOff = new("Flexure where bars stop", CheckKind.Strength, Unit.KiloNewtonMetrePerStrip, RunThrough);
    private static readonly Rule ShearAtCutOff = new("Shear where bars stop", CheckKind.Detailing, Unit.KiloNewtonPerStrip, RunThrough);

    /// <summary>Which of its run's bays this is.</summary>
    public int Index { get; init; }

    public Curtailment Curtailment { get; init; }

    /// <summary>The greatest moment along the effective span. Null in a two-way panel, where Annex D says how far bars run.</summary>
    public Func<double, double>? Envelope { get; init; }

    /// <summary>Where the moment is greatest, as a share of the span.</summary>
    public double Peak { get; init; } = 0.5;

    /// <summary>The shares of the span by which cut bars stop short of a discontinuous and of a continuous edge.</summary>
    private (double Simple, double Continuous) Shortfall => Envelope is null && !CornersFree ? (0.15, 0.25) : (0.1, 0.15);

    public bool IsCranked => Curtailment == Curtailment.Cranked && Bay.HasSimpleEnd;

    public bool IsCut => Curtailment == Curtailment.Cut;

    /// <summary>Whether the panel is one of Table 27, whose bottom bars must stay down nearer to the supports (D-2.1.1).</summary>
    public bool CornersFree { get; init; }

    /// <summary>From the support's face to the top of a crank.</summary>
    public double CrankTop => CornersFree
        ? Math.Max(0, Numbers.RoundDown(Shortfall.Simple * Bay.Span.Value - CrankRise, 10))
        : Numbers.RoundUp(TwoWaySlabs.DiscontinuousReach * Bay.Span.Value, 10);

    /// <summary>A crank is at 45°, so this is also its length on plan.</summary>
    public double CrankRise => Math.Max(1, Plate.Thickness.Value - 2 * (Plate.Cover + Plate.OuterBar));

    /// <summary>From the support's face to where alternate bars leave the bottom; null if they all run into this support.</summary>
    public double? Stop(Side side) =>
        IsCut ? Math.Max(0, Numbers.RoundDown(ShortfallAt(side) * Bay.Span.Value - Bay.Bearing(side), 10))
        : IsCranked && Bay.End(side) == Support.Simple ? CrankTop + CrankRise
        : null;

    /// <summary>
    /// Whether some pattern of load makes the slab sag over a continuous support, where the bars must then be fully anchored.
    /// </summary>
    public bool SagsOver(Side side) => Bay.End(side) == Support.Fixed && Envelope?.Invoke(Bay.At(side, 0)) > 1;

    public override bool NeedsHooks(SpacedBars bars) => Bay.HasSimpleEnd && Anchorage(bars.Diameter,
        Plate.WeakestStrip(bars.Diameter)
            .Resist(Working.Off, bars.AreaPerMetre / (IsCut || IsCranked ? 2 : 1), bars.Diameter).Moment).NeedsHooks;

    protected override LayerNeed Need(int diameter)
    {
        var need = base.Need(diameter);
        return IsCut
            ? new(Math.Max(need.Area, 2 * SlabDetailing.MinimumSteel(Working.Off, Basis, Plate.Thickness.Value).Value),
                need.GreatestSpacing / 2)
            : need;
    }

    protected override Term SteelForShear(Working working, in LayerSection section) => IsCut || IsCranked
        ? working.Step("A_st_1", "Steel that runs into the supports: alternate bars", section.Steel / 2, Unit.SquareMillimetrePerStrip)
        : section.Steel;

    protected override void VerifyLength(Working working, in LayerSection section)
    {
        var (diameter, capacity) = (section.Bars.Diameter, section.Capacity);
        var development = Bond.DevelopmentLength(working, Basis, diameter);
        if (IsCut || IsCranked)
        {
            working.Note("Only alternate bars stay at the bottom near the supports. Their strength is found next.");
            var half = working.Name("A_st_1", "Steel that runs into the supports", section.Steel.Value / 2, Unit.SquareMillimetrePerStrip);
            capacity = section.Strip.Resist(working, half, diameter).Moment;
            VerifyStops(working, section, half, capacity, development);
        }

        if (Bay.HasSimpleEnd)
        {
            Anchorage(diameter, capacity).Verify(working, development, section.Place);
        }
        else if (Curtailment == Curtailment.Cranked)
        {
            working.Warn("Bars are cranked only at discontinuous edges. In a span that has none, they are all checked and drawn straight.");
        }

        if (Bay.HasContinuousEnd && Envelope is not null && Shear > 0)
        {
            var available = capacity / Shear + Max(section.Depth, 12 * section.Diameter(working));
            working.Check(AtInflection, development, available, "26.2.3.3(c)", section.Place);
        }
    }

    private double ShortfallAt(Side side) => Bay.End(side) == Support.Simple ? Shortfall.Simple : Shortfall.Continuous;

    private EndAnchorage Anchorage(int diameter, Term capacity) =>
        new(Plate, diameter, capacity, Shear, Plate.Member.SupportWidth / 2, Plate.Member.SupportWidth);

    private void VerifyStops(Working working, in LayerSection section, Term half, Term capacity, Term development)
    {
        // A cut bar must run on past the point at which it is needed (26.2.3.1); a cranked one is anchored by its crank.
        var shift = IsCut ? Math.Max(section.Depth.Value, 12 * section.Bars.Diameter) : 0;
        var (moment, fromPeak) = (0.0, double.PositiveInfinity);
        foreach (var side in (ReadOnlySpan<Side>)[Side.Left, Side.Right])
        {
            if (Stop(side) + Bay.Bearing(side) is { } distance)
            {
                var toPeak = Bay.At(side, Peak * Bay.Span.Value);
                fromPeak = Math.Min(fromPeak, toPeak - distance);
                moment = Math.Max(moment, distance + shift >= toPeak ? Moment.Value : Envelope?.Invoke(Bay.At(side, distance + shift)) ?? 0);
            }
        }

        if (Envelope is not null)
        {
            var atStop = working.Given("M_1", "Moment where alternate bars are last counted", moment, Unit.KiloNewtonMetrePerStrip, "26.2.3.1");
            working.Check(AtCutOff, atStop, capacity, "26.2.3.1", section.Place);
        }

        if (IsCranked)
        {
            var foot = working.Name("a", "From the support's face to the foot of the crank", CrankTop + CrankRise, Length);
            var (furthest, clause) = Envelope is null
                ? (Shortfall.Simple * Bay.Span, CornersFree ? "D-2.1.1" : "D-1.4")
                : (Bay.Clear / 3, "26.2.3.1");
            working.Check(CrankPosition, foot, furthest, clause, section.Place);
        }

        if (IsCut)
        {
            var place = section.Place + ", alternate bars";
            working.Check(ShortBars, development, working.Name("a", "From the greatest moment to the bars' end", fromPeak, Length),
                "26.2.1", section.Place);
            var strength = working.Given("V_c", "Shear that the concrete carries there", section.Strip.ShearCapacity(half.Value),
                Unit.KiloNewtonPerStrip);
            working.Check(ShearAtCutOff, Shear, 2 * strength / 3, "26.2.3.2(a)", section.Place);
            SlabDetailing.CheckMinimumSteel(working, SlabDetailing.MinimumSteel(Working.Off, Basis, Plate.Thickness.Value), half, place);
            CheckSpacing(working, Plate, new SpacedBars(section.Bars.Diameter, 2 * section.Bars.Spacing), BarRole.Main, place);
        }
    }
}

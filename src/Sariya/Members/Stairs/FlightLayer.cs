namespace Sariya;

/// <summary>The bottom bars of a flight that spans along its length, at the waist or in a landing.</summary>
internal sealed record FlightLayer(Plate Plate, string Place, Term Moment) : MainLayer(Plate, Place, Moment)
{
    private static readonly Rule AtKink = new("Anchorage at the kink", CheckKind.Detailing, Unit.Millimetre, "Use smaller bars or more steel.");

    /// <summary>The same bars in landings that differ in thickness.</summary>
    public FlightLayer? Landing { get; init; }

    /// <summary>The less generous end of the flight. It is checked at the thinner section, and is null at the other.</summary>
    public (double BeyondCentre, double Embedment)? Bearing { get; init; }

    /// <summary>
    /// The moment at the re-entrant kink, and how far the bars that cross there can run on. It goes with <see cref="Bearing"/>.
    /// </summary>
    public (double Moment, double Room)? Kink { get; init; }

    /// <summary>Whether the bars are the closed loops of a tread-riser flight.</summary>
    public bool IsLoop { get; init; }

    protected override double LargestBar => Math.Min(base.LargestBar, Landing?.LargestBar ?? double.PositiveInfinity);

    public override bool NeedsHooks(SpacedBars bars) => Bearing is null
        ? Landing?.NeedsHooks(bars) ?? false
        : Anchorage(bars.Diameter, Plate.WeakestStrip(bars.Diameter).Resist(Working.Off, bars.AreaPerMetre, bars.Diameter).Moment).NeedsHooks;

    public override void Verify(Working working, SpacedBars? bars)
    {
        base.Verify(working, bars);
        Landing?.Verify(working, bars);
    }

    protected override LayerNeed Need(int diameter)
    {
        var need = base.Need(diameter);
        return Landing?.Need(diameter) is var (area, spacing) ? new(Math.Max(need.Area, area), Math.Min(need.GreatestSpacing, spacing)) : need;
    }

    protected override void VerifyLength(Working working, in LayerSection section)
    {
        if (Bearing is null)
        {
            return;
        }

        var development = Bond.DevelopmentLength(working, Basis, section.Bars.Diameter);
        Anchorage(section.Bars.Diameter, section.Capacity).Verify(working, development, section.Place);
        if (Kink is var (moment, room))
        {
            working.Note("Bars bent round the re-entrant kink would tear off the cover, so they cross there and each runs on to be anchored.",
                "26.2.2.6");
            var needed = room >= development
                ? development
                : development * working.Given("M_k", "Moment at the kink", moment, Unit.KiloNewtonMetrePerStrip) / section.Capacity;
            working.Check(AtKink, needed,
                working.Name("a", "Room for the bars beyond the kink", room, Unit.Millimetre), "26.2.1", section.Place);
        }
    }

    private EndAnchorage Anchorage(int diameter, Term capacity) =>
        new(Plate, diameter, capacity, Shear, Bearing!.Value.BeyondCentre, Bearing.Value.Embedment) { IsLoop = IsLoop };
}

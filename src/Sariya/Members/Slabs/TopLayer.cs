namespace Sariya;

/// <summary>How far from a support's face a span can hog.</summary>
/// <param name="IsUnbroken">Whether it can hog from end to end. The extent is then to the point of least hogging.</param>
internal readonly record struct HoggingZone(double Extent, double ClearSpan, bool IsUnbroken);

/// <summary>The top bars over a support, or of a cantilever.</summary>
internal sealed record TopLayer(Plate Plate, string Place, Term Moment) : MainLayer(Plate, Place, Moment)
{
    private const Unit Length = Unit.Millimetre;
    private const double ReachStep = 50;

    private static readonly Rule Extent = new("Reach of top bars", CheckKind.Detailing, Length, "Make the top bars longer.");
    private static readonly Rule Development = new("Development of top bars", CheckKind.Detailing, Length, "Use smaller bars or more steel.");
    private static readonly Omission NoReach = new("26.2.3.4",
        "Length and anchorage of the top bars: no reach is given, so they are drawn as long as is needed");

    /// <summary>Which of its run's supports this is.</summary>
    public int Index { get; init; }

    /// <summary>From the support's face: into each span, or back from a cantilever's root. Null if it is not given.</summary>
    public double? Reach { get; init; }

    /// <summary>Null where the span has not been analysed, and for a lone cantilever.</summary>
    public HoggingZone? Hogging { get; init; }

    /// <summary>The span of which D-1.5 asks a share, where moments come from coefficients.</summary>
    public Term? CoefficientSpan { get; init; }

    /// <summary>From the support's faces to the nearer and the further end of the slab, where the bars must stop.</summary>
    public (double Nearer, double Further) Room { get; init; } = (double.PositiveInfinity, double.PositiveInfinity);

    public double ReachFor(SpacedBars bars)
    {
        var depth = Math.Max(Plate.RealDepth(bars.Diameter), Plate.ReportedDepth(bars.Diameter));
        return Reach ?? Numbers.RoundUp(ReachNeeded(Working.Off, depth, bars.Diameter, Bond.DevelopmentLength(Basis, bars.Diameter)).Value,
            ReachStep);
    }

    protected override void VerifyLength(Working working, in LayerSection section)
    {
        var development = Bond.DevelopmentLength(working, Basis, section.Bars.Diameter);
        var needed = ReachNeeded(working, section.Depth, section.Diameter(working), development);
        if (Reach is { } reach)
        {
            working.Check(Extent, needed, working.Name("l_t", "Reach of the top bars", reach, Length), Clause, section.Place);
        }
        else
        {
            working.NotChecked(NoReach);
            if (Stiffness is { Kind: SpanKind.Cantilever })
            {
                working.Warn($"The cantilever stands only if its top bars are anchored {Unit.Millimetre.Format(ReachFor(section.Bars))} back "
                    + "from the support's face. Give top_bar_reach to have that checked.");
            }
        }

        if (Room.Nearer - Plate.Cover < development)
        {
            working.Note("The slab ends within a development length, so the bars are checked at the stress that they carry.", "26.2.1");
            var room = working.Name("a", "From the support's face to the end of the bars", Room.Nearer - Plate.Cover, Length);
            working.Check(Development, development * Moment / section.Capacity, room, "26.2.1", section.Place);
        }
    }

    private string Clause => Hogging is not null ? "26.2.3.4" : CoefficientSpan is not null ? "D-1.5" : "26.2.1";

    private Term ReachNeeded(Working working, Term depth, Term diameter, Term development)
    {
        var needed = development;
        if (Hogging is var (extent, clearSpan, isUnbroken))
        {
            var beyond = BeamCurtailment.BeyondInflection(depth, diameter, working.Name("l_c", "Clear span", clearSpan, Unit.Metre));
            var hogging = working.Given("x_h",
                isUnbroken ? "From the face to the least hogging, where the top bars lap" : "From the face to where hogging ends",
                extent, Length);
            needed = Max(hogging + (isUnbroken ? Max(beyond, Bond.FlexuralLap(development, diameter)) : beyond), needed);
        }

        needed = CoefficientSpan is { } span ? Max(TwoWaySlabs.ContinuousReach * span, needed) : needed;
        return needed > Room.Further
            ? working.Given("l_req", "Reach needed: to the end of the slab", Room.Further, Length, Clause)
            : working.Step("l_req", "Reach needed from the support's face", needed, Length, Clause);
    }
}

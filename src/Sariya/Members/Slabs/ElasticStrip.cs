namespace Sariya;

/// <summary>A one-way strip analysed elastically under every pattern of imposed load, and what that asks of its bars.</summary>
internal sealed class ElasticStrip
{
    private readonly Plate plate;
    private readonly Bay[] bays;
    private readonly SlabLoads loads;
    private readonly ContinuousBeam beam;

    public ElasticStrip(Plate plate, Bay[] bays, SlabLoads loads)
    {
        (this.plate, this.bays, this.loads) = (plate, bays, loads);
        var supports = new Support[bays.Length + 1];
        (supports[0], supports[^1]) = (bays[0].Left, bays[^1].Right);
        beam = new ContinuousBeam([.. bays.Select(bay => bay.Span.Value)], supports);

        // A parapet relieves the span behind it, and may not be there yet, so it comes and goes with the imposed load.
        var factor = LoadFactors.Of(plate.Basis);
        Design = beam.Envelope(Loads(dead: factor), Loads(live: factor, edge: factor));
        Service = beam.Envelope(Loads(dead: 1, edge: 1), Loads(live: 1));
    }

    public PatternEnvelope Design { get; }

    public PatternEnvelope Service { get; }

    /// <summary>The force with which a support must hold the strip down, at the factors of 20.1.</summary>
    public double Uplift(int support) => -beam.Envelope(Loads(dead: 0.9), Loads(dead: 0.3, live: 1.4, edge: 1.2)).Reaction(support).Least;

    public double Sagging(int span) => Math.Max(0, Design.Peak(span).Moment);

    public double Hogging(int support) =>
        Math.Max(0, -(support < bays.Length ? Design.Moment(support, 0) : Design.Moment(support - 1, Length(support - 1))).Least);

    public double Shear(int span, Side end) =>
        Design.Shear(span, bays[span].At(end, 0), end == Side.Left ? Side.Right : Side.Left).Magnitude;

    /// <param name="endShear">At a discontinuous edge of the span, if it has one.</param>
    public BottomLayer Bottom(Working working, int span, string place, Term moment, Term endShear)
    {
        // Coefficients can give a greater moment than the envelope, which is then raised to match.
        var peak = Design.Peak(span);
        var scale = peak.Moment > 0 ? Math.Max(1, moment.Value / peak.Moment) : 1;
        var layer = new BottomLayer(plate, place, moment, bays[span])
        {
            Title = $"Bottom bars: {place}",
            Index = span,
            Envelope = x => scale * Design.Moment(span, x).Greatest,
            Peak = peak.At / Length(span),
            Stiffness = Stiffness(span),
        };
        var shear = endShear;
        if (bays[span].HasContinuousEnd)
        {
            var atInflection = working.Step($"V_i{span + 1}", "Shear at a point of inflection",
                Sqrt(2 * loads.Design * Strip.Width(working) * moment), Unit.KiloNewtonPerStrip);
            shear = atInflection > shear ? atInflection : shear;
        }

        foreach (var side in (ReadOnlySpan<Side>)[Side.Left, Side.Right])
        {
            shear = layer.SagsOver(side) && Shear(span, side) > shear
                ? working.Given("V_s", "Shear at a support over which the slab can sag", Shear(span, side), Unit.KiloNewtonPerStrip)
                : shear;
        }

        return layer with { Shear = shear };
    }

    public TopLayer Top(int support, string place, Term moment, Term shear)
    {
        var (left, right) = (Zone(support - 1, Side.Right), Zone(support, Side.Left));
        var cantilever = support > 0 && bays[support - 1].IsCantilever ? support - 1 : support < bays.Length
            && bays[support].IsCantilever ? support : -1;
        var (before, after) = (Room(0, support, bays[0].Left), Room(support, bays.Length, bays[^1].Right));
        return new TopLayer(plate, place, moment)
        {
            Title = $"Top bars: {place}",
            Index = support,
            Shear = shear,
            Hogging = left is { } one && right is { } other
                ? new(Math.Max(one.Extent, other.Extent), Math.Max(one.ClearSpan, other.ClearSpan), one.IsUnbroken || other.IsUnbroken)
                : left ?? right,
            Room = (Math.Min(before, after), Math.Max(before, after)),
            Stiffness = cantilever < 0 ? null : Stiffness(cantilever),
        };
    }

    private double Length(int span) => bays[span].Span.Value;

    private List<SpanLoad> Loads(double dead = 0, double live = 0, double edge = 0)
    {
        List<SpanLoad> all = [.. beam.Uniform((dead * loads.Dead.Value + live * loads.Live.Value) * Units.Metre)];
        var force = edge * (plate.Member.EdgeLoad ?? 0) * Units.Metre;
        for (var i = 0; i < bays.Length && force > 0; i++)
        {
            if (bays[i].IsCantilever)
            {
                all.Add(SpanLoad.Point(i, bays[i].Left == Support.Free ? 0 : Length(i), force));
            }
        }

        return all;
    }

    /// <summary>From a support's face to an end of the slab, across the bays between. Bars run on freely into a fixed end.</summary>
    private double Room(int from, int to, Support end) => end == Support.Fixed
        ? double.PositiveInfinity
        : bays[from..to].Sum(bay => bay.Clear + plate.Member.SupportWidth) - (end == Support.Free ? plate.Member.SupportWidth : 0);

    /// <summary>The least moment is concave along a span, so hogging falls steadily from each end to one lowest point.</summary>
    private HoggingZone? Zone(int span, Side end)
    {
        if (span < 0 || span == bays.Length || bays[span].IsCantilever)
        {
            return null;
        }

        const double Step = 1;
        var bay = bays[span];
        var (low, high) = (0.0, Length(span) - Step);
        while (high - low > Step)
        {
            var middle = (low + high) / 2;
            (low, high) = Least(middle + Step) > Least(middle) ? (middle, high) : (low, middle);
        }

        var isUnbroken = Least(high) < 0;
        var extent = isUnbroken ? high : Roots.Find(0, (_, distance) => Least(distance), 0, high);
        return new HoggingZone(Math.Max(0, extent - bay.Bearing(end)), bay.Clear, isUnbroken);

        double Least(double distance) => Design.Moment(span, bay.At(end, distance)).Least;
    }

    private SpanStiffness Stiffness(int span)
    {
        var (bay, length) = (bays[span], Length(span));
        var tip = bay.Left == Support.Free ? 0 : length;
        var (at, moment) = bay.IsCantilever ? (length - tip, -Service.Moment(span, length - tip).Least) : Service.Peak(span);
        var lowest = bay.IsCantilever ? tip : Enumerable.Range(7,
            7).Select(i => i * length / 20).MaxBy(x => Service.Deflection(span, x).Greatest);
        var total = Case(loads.Dead + loads.Live, moment, Service.Deflection(span, lowest).Greatest);
        var permanent = Case(loads.Dead, (bay.IsCantilever ? -1 : 1) * Service.Dead.Moment(span, at), Service.Dead.Deflection(span, lowest));
        var held = Service.Live.Where(response => response.Moment(span, at) > 0).Append(Service.Dead)
            .Sum(response => -response.Moment(span, 0) - response.Moment(span, length));
        return new SpanStiffness(beam.KindOf(span),
            bay.Span)
        { Service = new(total, permanent, Math.Max(0, held / (total.Load * length * length / 6))) };

        ServiceCase Case(Term load, double bending, double deflection) =>
            new(load.Value * Units.Metre, Math.Max(0, bending), Math.Max(0, deflection) / (load.Value * Units.Metre * Math.Pow(length, 4)));
    }
}

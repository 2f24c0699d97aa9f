namespace Sariya;

/// <summary>The forces that a beam's own loads cause.</summary>
internal sealed class LoadDemand : BeamDemand
{
    private static readonly Omission Torque = new("41.1", "The supports' resistance to the beam's torque");
    private static readonly Omission Fixity = new("20.1", "The resistance and stability of a support that is taken as fixed");
    private static readonly Omission HoldingDown = new("20.1", "Holding the beam down where a support is in uplift");

    private readonly Beam beam;
    private readonly Basis basis;
    private readonly BeamLine line;
    private readonly BeamLoading loading;
    private readonly DesignEnvelope envelope;
    private readonly double factor;
    private readonly double torsion;
    private readonly bool[] compresses;

    /// <summary>The hogging moments of 22.5.2 at the two ends.</summary>
    private readonly (double Left, double Right) masonry;

    public LoadDemand(Working working, Beam beam, Basis basis, BeamLine line)
    {
        (this.beam, this.basis, this.line, factor) = (beam, basis, line, LoadFactors.Of(basis));
        loading = new BeamLoading(working, beam, line);
        torsion = DesignTorsion(working);
        IsTwisted = torsion > 0 || loading.TorquePerLength.Any(torque => torque > 0);

        List<SpanLoad> dead = [.. loading.Dead.Select(load => load.Times(factor)), .. loading.Factored];
        Elastic = line.Frame.Envelope(dead, [.. loading.Live.Select(load => load.Times(factor))]);
        Service = beam.HasFactoredLoads ? null : new ServiceDemand(Elastic, factor, (beam.SustainedLiveShare ?? 0) / 100);
        AnalysisSheet.Show(working, basis, line, loading, Elastic);

        envelope = beam.Analysis == AnalysisMethod.Coefficients ? Coefficients(working)
            : Redistribution > 0 ? new RedistributedEnvelope(Elastic, Redistribution)
            : new DesignEnvelope(Elastic);
        MomentRedistribution.Describe(working, basis, Redistribution);
        masonry = (MasonryMoment(working, Side.Left), MasonryMoment(working, Side.Right));
        compresses = CheckBearing(working, dead);
        if (IsTwisted)
        {
            working.NotChecked(Torque);
        }

        if (line.Supports.Contains(Support.Fixed))
        {
            working.NotChecked(Fixity);
        }

        if (beam.HasFactoredLoads && line.Spans.Length > 1)
        {
            working.Warn("A factored_load is put on every span at once. Give dead_load and live_load to have the worst patterns found (22.4.1).");
        }
    }

    public PatternEnvelope Elastic { get; }

    public override bool IsTwisted { get; }

    public override ServiceDemand? Service { get; }

    public override double Redistribution => beam.Redistribution ?? 0;

    public override SectionMoments MomentsAt(int span, double x)
    {
        var (range, torque) = (MomentRange(span, x), TorsionAt(span, x));
        var twist = torque > 0 ? Twist.Moment(Working.Off, basis, torque, line.DepthAt(x), line.Width).Value : 0;
        return new SectionMoments(range, new(range.Greatest, range.Greatest + twist, torque), new(-range.Least, twist - range.Least, torque));
    }

    public override void WebsAt(int span, double x, List<WebDemand> webs)
    {
        var (extent, (left, right)) = (line.Spans[span], MasonryOn(span));
        var shear = envelope.Shear(span, x - extent.Start).Allowing(left / extent.Length).Allowing(-right / extent.Length);
        webs.Add(new WebDemand(shear, TorsionAt(span, x), MomentRange(span, x)));
    }

    public override IEnumerable<double> Peaks(int span) => [line.Spans[span].Start + envelope.Peak(span)];

    public override IEnumerable<double> Jumps(int span) => beam.PointLoads.Count == 0 ? [] :
        Elastic.Dead.Spans[span].Loads.Concat(Elastic.Live[span].Spans[span].Loads).Where(load => load.IsPoint)
            .Select(load => line.Spans[span].Start + load.From);

    public override bool Compresses(int support) => compresses[support];

    public override double ElasticHogging(int span, double x) => -Elastic.Moment(span, x - line.Spans[span].Start).Least;

    private Extremes MomentRange(int span, double x)
    {
        var (extent, (left, right)) = (line.Spans[span], MasonryOn(span));
        return envelope.Moment(span, x - extent.Start).Allowing(-double.Lerp(left, right, (x - extent.Start) / extent.Length));
    }

    private (double Left, double Right) MasonryOn(int span) => (span == 0 ? masonry.Left : 0, span == line.Spans.Length - 1 ? masonry.Right : 0);

    /// <summary>Each support holds the beam against twisting, so a slab's torque passes to the nearer one.</summary>
    private double TorsionAt(int span, double x)
    {
        var extent = line.Spans[span];
        var untwisted = line.Supports[span] == Support.Free
            ? extent.Start
            : line.Supports[span + 1] == Support.Free ? extent.End : extent.Start + extent.Length / 2;
        return torsion + factor * loading.TorquePerLength[span] * Math.Abs(x - untwisted);
    }

    private double DesignTorsion(Working working)
    {
        if (beam.Slabs.Any(slab => slab.Projection is not null))
        {
            working.Note("The torque of cantilever slabs is summed as if all were on one side. "
                + "It is factored, and grows from nothing at midspan, or at a tip, to each support.");
        }

        var (dead, live) = (working.Name("T_g", "Dead torque", beam.DeadTorsion ?? 0, Unit.KiloNewtonMetre),
            working.Name("T_q", "Live torque", beam.LiveTorsion ?? 0, Unit.KiloNewtonMetre));
        return dead + live > 0
            ? working.Step(basis.Either("T_u", "T"), "Design torque", LoadFactors.Apply(basis, dead + live), Unit.KiloNewtonMetre,
                LoadFactors.Clause(basis)).Value
            : 0;
    }

    private CoefficientEnvelope Coefficients(Working working)
    {
        working.Heading("Moments and shears by coefficients");
        return new CoefficientEnvelope(working, Elastic,
            working.Step("g_d", "Design dead load", LoadFactors.Apply(basis, loading.UniformDead), Unit.KiloNewtonPerMetre,
                LoadFactors.Clause(basis)),
            working.Step("q_d", "Design live load", LoadFactors.Apply(basis, loading.UniformLive), Unit.KiloNewtonPerMetre,
                LoadFactors.Clause(basis)));
    }

    private double MasonryMoment(Working working, Side end)
    {
        if (beam.SupportedOn != SupportingMember.Walls || line.EndBearing(end).Kind != Support.Simple)
        {
            return 0;
        }

        var span = end == Side.Left ? 0 : line.Spans.Length - 1;
        var length = working.Name("l", "Effective span", line.Spans[span].Length, Unit.Metre);
        var load = working.Name("w", "Mean design load on the span",
            (Elastic.Dead.Spans[span].Total + Elastic.Live[span].Spans[span].Total) / length.Value, Unit.KiloNewtonPerMetre);
        return working.Step("M_w", end == Side.Left ? "Hogging that the left wall may cause" : "Hogging that the right wall may cause",
            BeamCoefficients.MasonryEndMoment(load, length), Unit.KiloNewtonMetre, "22.5.2").Value;
    }

    /// <summary>
    /// Whether each support stays in bearing. Uplift fails a beam on walls, and an overhanging one that is not said to be cast with its
    /// supports. An overhang's own dead load overturns, so there each span's is weighed apart.
    /// </summary>
    private bool[] CheckBearing(Working working, List<SpanLoad> dead)
    {
        var overhangs = line.Spans.Length > 1 && line.Supports.Contains(Support.Free);
        BeamResponse[] parts = overhangs
            ? [.. line.Spans.Select((_, span) => line.Frame.Analyse(dead.FindAll(load => load.Span == span)))]
            : [Elastic.Dead];
        var bearing = new bool[line.Supports.Length];
        for (var support = 0; support < bearing.Length; support++)
        {
            var forces = new Overturning(0, 0, (Elastic.Dead.Reaction(support) - Elastic.Reaction(support).Least) / factor);
            foreach (var part in parts)
            {
                forces = forces.WithDead(part.Reaction(support) / factor);
            }

            bearing[support] = forces.IsStable && beam.SupportedOn != SupportingMember.Beams;
            if (line.Supports[support] == Support.Free || forces.IsStable)
            {
                continue;
            }

            if (beam.SupportedOn == SupportingMember.Walls || (overhangs && beam.SupportedOn is null))
            {
                forces.Verify(working, Places.Support(support));
            }
            else
            {
                working.Warn($"Support {support + 1} must hold the beam down with {Unit.KiloNewton.Format(forces.Uplift)} (20.1).");
                working.NotChecked(HoldingDown);
            }
        }

        return bearing;
    }
}

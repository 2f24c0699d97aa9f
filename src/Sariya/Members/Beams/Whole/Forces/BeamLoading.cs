namespace Sariya;

/// <summary>A beam's loads, built up on the sheet and put on its effective spans.</summary>
internal sealed class BeamLoading
{
    private const Unit PerMetre = Unit.KiloNewtonPerMetre;
    private const Unit Pressure = Unit.KiloNewtonPerSquareMetre;
    private const double Brickwork = 20 * Units.KiloNewtonPerCubicMetre;

    private readonly Working working;
    private readonly Beam beam;
    private readonly BeamLine line;
    private readonly Term unitWeight;
    private readonly Term width;

    public BeamLoading(Working working, Beam beam, BeamLine line)
    {
        (this.working, this.beam, this.line, TorquePerLength) = (working, beam, line, new double[line.Spans.Length]);
        unitWeight = working.Name("gamma_c", "Unit weight of concrete", Concrete.UnitWeight, Unit.KiloNewtonPerCubicMetre);
        width = working.Name("b", "Width of web", line.Width, Unit.Millimetre);

        working.Heading("Loads");
        List<Term> dead = [OwnWeight(), Wall(), working.Name("g_0", "Dead load given", beam.DeadLoad ?? 0, PerMetre)];
        List<Term> live = [working.Name("q_0", "Live load given", beam.LiveLoad ?? 0, PerMetre)];
        for (var i = 0; i < beam.Slabs.Count; i++)
        {
            AddSlab(beam.Slabs[i], i + 1, dead, live);
        }

        (UniformDead, UniformLive) = (Total("g", "Uniform dead load", dead), Total("q", "Uniform live load", live));
        Spread(Dead, UniformDead.Value);
        Spread(Live, UniformLive.Value);
        Spread(Factored, beam.FactoredLoad ?? 0);
        AddListedLoads();
    }

    /// <summary>Service values.</summary>
    public List<SpanLoad> Dead { get; } = [];

    /// <summary>Service values.</summary>
    public List<SpanLoad> Live { get; } = [];

    public List<SpanLoad> Factored { get; } = [];

    public Term UniformDead { get; }

    public Term UniformLive { get; }

    /// <summary>On each span, from cantilever slabs under service load.</summary>
    public double[] TorquePerLength { get; }

    private Term OwnWeight()
    {
        if (!beam.SelfWeight)
        {
            return 0;
        }

        var area = width * working.Name("D", "Overall depth", line.LeastDepth, Unit.Millimetre);
        if (beam.Shape is BeamShape.IsolatedT or BeamShape.IsolatedL)
        {
            area += (working.Name("b_a", "Actual width of flange", (beam.FlangeWidth ?? beam.EffectiveFlangeWidth)!.Value,
                Unit.Millimetre) - width)
                * working.Name("D_f", "Thickness of flange", beam.FlangeDepth!.Value, Unit.Millimetre);
        }
        else if (beam.IsFlanged)
        {
            working.Assume("The beam's own weight is that of its web at full depth. The flange is slab, and its weight must be among the loads.");
        }

        if (line.Slope != 0)
        {
            working.Note("The weight of the tapering part is added as a triangular load.");
            Place(Dead, 0, line.Length, Excess(0), Excess(line.Length));
        }

        return working.Step("g_b", "Own weight", unitWeight * area, PerMetre, "19.2.1");

        double Excess(double x) => Concrete.UnitWeight * line.Width * (line.DepthAt(x) - line.LeastDepth);
    }

    private Term Wall() => beam.WallHeight is not { } height ? 0 : working.Step("g_w", "Weight of the wall",
        working.Name("gamma_w", "Unit weight of the wall", beam.WallUnitWeight ?? Brickwork, Unit.KiloNewtonPerCubicMetre)
        * working.Name("t_w", "Thickness of the wall", beam.WallThickness!.Value, Unit.Millimetre)
            * working.Name("h_w", "Height of the wall", height, Unit.Metre), PerMetre);

    private void AddSlab(CarriedSlab slab, int number, List<Term> uniformDead, List<Term> uniformLive)
    {
        var dead = working.Step($"p_g{number}", $"Dead load of slab {number}",
            unitWeight * working.Name("t", "Thickness of the slab", slab.Thickness, Unit.Millimetre)
                + working.Name("p_f", "Finishes", slab.FinishLoad ?? 0, Pressure), Pressure);
        var live = working.Name($"p_q{number}", $"Live load on slab {number}", slab.LiveLoad, Pressure);
        var (first, last) = slab.Span is { } only ? (only - 1, only - 1) : (0, line.Spans.Length - 1);
        if (slab.PanelWidth is { } panel)
        {
            for (var span = first; span <= last; span++)
            {
                AddPanel(span, panel, dead, live);
            }

            return;
        }

        var reach = working.Name("a", slab.Projection is null ? "Tributary width" : "Projection",
            (slab.TributaryWidth ?? slab.Projection)!.Value, Unit.Metre);
        var (g, q) = (working.Step($"g_s{number}", "Its dead load on the beam", dead * reach, PerMetre),
            working.Step($"q_s{number}", "Its live load on the beam", live * reach, PerMetre));
        var torque = slab.Projection is null
            ? 0
            : working.Step($"t_s{number}", "Its torque on each metre of beam, in kNm", (g + q) * (reach + width) / 2, Unit.KiloNewton).Value;
        for (var span = first; span <= last; span++)
        {
            TorquePerLength[span] += torque;
        }

        if (slab.Span is null)
        {
            uniformDead.Add(g);
            uniformLive.Add(q);
        }
        else
        {
            Dead.Add(SpanLoad.Uniform(first, line.Spans[first].Length, g.Value));
            Live.Add(SpanLoad.Uniform(first, line.Spans[first].Length, q.Value));
        }
    }

    /// <summary>A free end sheds no load to a beam across it, so a cantilever takes the peak all along.</summary>
    private void AddPanel(int span, double panelWidth, Term dead, Term live)
    {
        var (from, to, isCantilever) = (line.Bearings[span].Centre, line.Bearings[span + 1].Centre, line.Frame.IsCantilever(span));
        var across = working.Name("l_p", "Side of the panel, square to the beam", panelWidth, Unit.Metre);
        var reach = isCantilever ? across / 2 : SlabLoadOnBeams.Reach(working, working.Name("l", "Span", to - from, Unit.Metre), across);
        var ramp = isCantilever ? 0 : reach.Value;
        Add(Dead, working.Step("g_p", $"Its greatest dead load on span {span + 1}", dead * reach, PerMetre, "24.5").Value);
        Add(Live, working.Step("q_p", $"Its greatest live load on span {span + 1}", live * reach, PerMetre, "24.5").Value);

        void Add(List<SpanLoad> loads, double peak)
        {
            Place(loads, from, from + ramp, 0, peak);
            Place(loads, from + ramp, to - ramp, peak, peak);
            Place(loads, to - ramp, to, peak, 0);
        }
    }

    private void AddListedLoads()
    {
        foreach (var load in beam.DistributedLoads)
        {
            var origin = OriginOf(load.Span);
            var (from, to) = (origin + (load.From ?? 0), origin + load.To ?? line.Bearings[load.Span ?? line.Spans.Length].Centre);
            Place(Dead, from, to, load.DeadLoad ?? 0, load.EndDeadLoad ?? load.DeadLoad ?? 0);
            Place(Live, from, to, load.LiveLoad ?? 0, load.EndLiveLoad ?? load.LiveLoad ?? 0);
        }

        foreach (var load in beam.PointLoads)
        {
            var x = OriginOf(load.Span) + load.At;
            var span = load.Span - 1 ?? line.SpanAt(x);
            var at = Math.Clamp(x - line.Spans[span].Start, 0, line.Spans[span].Length);
            foreach (var (loads, force) in (ReadOnlySpan<(List<SpanLoad>, double?)>)[(Dead, load.DeadLoad), (Live, load.LiveLoad),
                (Factored, load.FactoredLoad)])
            {
                if (force > 0)
                {
                    loads.Add(SpanLoad.Point(span, at, force.Value));
                }
            }
        }

        double OriginOf(int? span) => line.Bearings[span - 1 ?? 0].Centre;
    }

    private Term Total(string symbol, string description, List<Term> parts)
    {
        parts.RemoveAll(part => part.Value == 0);
        return working.Step(symbol, description, parts.Count == 0 ? 0 : parts.Aggregate((sum, part) => sum + part), PerMetre);
    }

    private void Spread(List<SpanLoad> loads, double intensity) => loads.AddRange(intensity > 0 ? line.Frame.Uniform(intensity) : []);

    /// <summary>Shares a load among the effective spans that it covers. What lies over a wide support goes straight into it.</summary>
    private void Place(List<SpanLoad> loads, double from, double to, double start, double end)
    {
        for (var i = 0; i < line.Spans.Length && start + end > 0; i++)
        {
            var span = line.Spans[i];
            var (left, right) = (Math.Max(from, span.Start), Math.Min(to, span.End));
            if (right - left > DemandGrid.Beside)
            {
                loads.Add(new SpanLoad(i, left - span.Start, Math.Min(span.Length, right - span.Start), At(left), At(right)));
            }
        }

        double At(double x) => start + (end - start) * (x - from) / (to - from);
    }
}

namespace Sariya;

/// <summary>A support, and the concrete that it offers to bars: as given, or as assumed.</summary>
internal readonly record struct BeamBearing(Support Kind, double Centre, double Left, double Right);

/// <summary>A span along the beam.</summary>
/// <param name="Start">Where its effective length begins.</param>
/// <param name="LeftFace">Of the support; its centre if its width is unknown.</param>
/// <param name="From">The first section that is designed for moment (22.6.1).</param>
internal readonly record struct BeamSpan(double Start, double Length, double LeftFace, double RightFace, double From, double To)
{
    public double End => Start + Length;

    public double Clear => RightFace - LeftFace;
}

/// <summary>A beam of known size, laid out along its axis.</summary>
internal sealed class BeamLine
{
    /// <summary>For anchorage and drawings, where no width is given: a brick wall or a small column.</summary>
    public const double AssumedSupportWidth = 230;

    /// <summary>From the cover to the centre of the smallest likely bars, which gives the longest effective span.</summary>
    private const double LeastBarInset = 14;

    private readonly Beam beam;
    private readonly double firstDepth;

    /// <param name="widths">Of every support; zero where it is unknown.</param>
    public BeamLine(Working working, Beam beam, Support[] supports, double[] widths)
    {
        var centres = CentresOf(beam);
        (this.beam, Supports, Length, Width) = (beam, supports, centres[^1], beam.Width!.Value);
        FireClass = supports is [Support.Simple, Support.Simple] || supports.Contains(Support.Free)
            ? FireClass.SimpleBeam
            : FireClass.ContinuousBeam;
        Cover = beam.NominalCover(FireClass);

        var (near, far) = (beam.Depth!.Value, beam.EndDepth ?? beam.Depth.Value);
        (firstDepth, var lastDepth) = supports is [Support.Free, _] ? (far, near) : (near, far);
        Slope = (lastDepth - firstDepth) / Length;

        Bearings = new BeamBearing[centres.Length];
        for (var i = 0; i < centres.Length; i++)
        {
            var half = (widths[i] > 0 || supports[i] != Support.Simple ? widths[i] : AssumedSupportWidth) / 2;
            Bearings[i] = new BeamBearing(supports[i], centres[i], centres[i] - half, centres[i] + half);
        }

        var isMeasuredFromFaces = beam.ClearSpans.Count > 0 || HasBroadSupport(centres, widths);
        if (isMeasuredFromFaces)
        {
            working.Heading("Effective spans");
        }

        if (isMeasuredFromFaces && beam.ClearSpans.Count == 0)
        {
            working.Note("A support is wider than a sixth of the clear span, so the spans are measured from the faces.", "22.2(b)");
        }

        Spans = new BeamSpan[centres.Length - 1];
        for (var i = 0; i < Spans.Length; i++)
        {
            var (left, right) = (centres[i] + widths[i] / 2, centres[i + 1] - widths[i + 1] / 2);
            var (start, end) = isMeasuredFromFaces ? EffectiveEnds(working, i, left, right, widths) : (centres[i], centres[i + 1]);
            Spans[i] = beam.SupportedOn == SupportingMember.Walls
                ? new BeamSpan(start, end - start, left, right, Math.Max(start, centres[i]), Math.Min(end, centres[i + 1]))
                : new BeamSpan(start, end - start, left, right, left, right);
        }

        Frame = new ContinuousBeam([.. Spans.Select(span => span.Length)], supports,
            Slope == 0 ? null : (span, x) => Math.Pow(DepthAt(Spans[span].Start + x) / near, 3));
    }

    public Support[] Supports { get; }

    public BeamBearing[] Bearings { get; }

    public BeamSpan[] Spans { get; }

    /// <summary>Its stiffness is relative to that at the beam's <c>depth</c>.</summary>
    public ContinuousBeam Frame { get; }

    /// <summary>Between the centres of the first and last supports.</summary>
    public double Length { get; }

    public double Width { get; }

    public double Cover { get; }

    public FireClass FireClass { get; }

    /// <summary>The growth of the depth towards the right.</summary>
    public double Slope { get; }

    public double LeastDepth => Math.Min(DepthAt(0), DepthAt(Length));

    public double GreatestDepth => Math.Max(DepthAt(0), DepthAt(Length));

    /// <summary>From the tension face to its bars, as the stated effective depth has it.</summary>
    public double? StatedInset => beam.Depth - beam.EffectiveDepth;

    public static Support[] SupportsOf(Beam beam) => beam.Supports.Count > 0 ? [.. beam.Supports] : new Support[beam.GivenSpans.Count + 1];

    public static double[] WidthsOf(Beam beam, Support[] supports)
    {
        var (widths, given) = (new double[supports.Length], beam.SupportWidths);
        var first = beam.Supports is [Support.Free, ..] ? 1 : 0;
        for (var i = 0; i < widths.Length && given.Count > 0; i++)
        {
            widths[i] = supports[i] == Support.Free ? 0 : given[Math.Min(i - first, given.Count - 1)];
        }

        return widths;
    }

    public static double[] CentresOf(Beam beam)
    {
        var centres = new double[beam.GivenSpans.Count + 1];
        var widths = beam.ClearSpans.Count > 0 ? WidthsOf(beam, SupportsOf(beam)) : new double[centres.Length];
        for (var i = 1; i < centres.Length; i++)
        {
            centres[i] = centres[i - 1] + beam.GivenSpans[i - 1] + (widths[i - 1] + widths[i]) / 2;
        }

        return centres;
    }

    public double DepthAt(double x) => firstDepth + Slope * Math.Clamp(x, 0, Length);

    /// <summary>The depth, also beyond the centres of the end supports: a taper runs on, so that its bars stay straight.</summary>
    public double SoffitAt(double x) => Math.Max(firstDepth + Slope * x, LeastDepth / 2);

    public Cage CageAt(double x, double link) => new(Width, DepthAt(x), Cover, link, beam.AggregateSize);

    public BeamBearing EndBearing(Side end) => end == Side.Left ? Bearings[0] : Bearings[^1];

    /// <summary>A fixed end of unknown width is taken to have room for straight bars.</summary>
    public bool HasUnlimitedRoom(Side end) => EndBearing(end).Kind == Support.Fixed && beam.SupportWidths.Count == 0;

    /// <summary>The span that a position is in, by the centres of the supports.</summary>
    public int SpanAt(double x)
    {
        var span = 0;
        while (span < Spans.Length - 1 && x > Bearings[span + 1].Centre)
        {
            span++;
        }

        return span;
    }

    /// <summary>Moves a position to a whole number of steps from the nearest support, as it would be set out on site.</summary>
    public double SetOut(double x, double step, Side towards)
    {
        var span = SpanAt(x);
        var origin = x - Bearings[span].Centre <= Bearings[span + 1].Centre - x ? Bearings[span].Centre : Bearings[span + 1].Centre;
        return Math.Round(origin + (towards == Side.Left ? Numbers.RoundDown(x - origin, step) : Numbers.RoundUp(x - origin, step)));
    }

    /// <summary>
    /// Spans between centres, with moments at the faces (22.2 d, 22.6.1), lose the hogging at a support about as fast as its width grows
    /// against the clear span. Past a sixth, 22.2(b) is used.
    /// </summary>
    private bool HasBroadSupport(double[] centres, double[] widths)
    {
        if (beam.Forces.Count > 0 || beam.SupportedOn == SupportingMember.Walls || Supports is [Support.Free, _] or [_, Support.Free])
        {
            return false;
        }

        return Enumerable.Range(0, centres.Length).Any(i =>
            (Supports[i] == Support.Fixed || (i > 0 && i < centres.Length - 1)) && widths[i] > Math.Max(Clear(i - 1), Clear(i)) / 6);

        double Clear(int span) =>
            span < 0 || span == centres.Length - 1 ? 0 : centres[span + 1] - centres[span] - (widths[span] + widths[span + 1]) / 2;
    }

    private (double Start, double End) EffectiveEnds(Working working, int span, double left, double right, double[] widths)
    {
        const Unit Size = Unit.Millimetre;
        var clear = working.Name("l_n", "Clear span", right - left, Unit.Metre);
        var d = working.Name("d", "Effective depth", Math.Max(DepthAt(left), DepthAt(right)) - (StatedInset ?? Cover + LeastBarInset), Size);
        var (first, second) = (working.Name("b_1", "Width of the left support", widths[span], Size),
            working.Name("b_2", "Width of the right support", widths[span + 1], Size));
        var (isLeftOuter, isRightOuter) =
            (span == 0 && Supports[0] == Support.Simple, span == Spans.Length - 1 && Supports[^1] == Support.Simple);
        var isWide = (Spans.Length > 1 || Supports.Contains(Support.Fixed))
            && (isLeftOuter || EffectiveSpan.IsWide(first.Value, clear.Value))
                && (isRightOuter || EffectiveSpan.IsWide(second.Value, clear.Value));

        var (formula, leftShare, clause) =
            Supports[span] == Support.Free ? (EffectiveSpan.OfCantilever(clear, d, second, Spans.Length > 1), 0, "22.2(c)")
            : Supports[span + 1] == Support.Free ? (EffectiveSpan.OfCantilever(clear, d, first, Spans.Length > 1), 1, "22.2(c)")
            : !isWide ? (EffectiveSpan.OnNarrowSupports(clear, d, first, second), first.Value / (first.Value + second.Value), "22.2(a)")
            : isLeftOuter || isRightOuter
                ? (EffectiveSpan.EndSpanOnWideSupports(clear, d, isLeftOuter ? first : second), isLeftOuter ? 1 : 0, "22.2(b)")
            : (clear, 0, "22.2(b)");
        var beyond = working.Step($"l_{span + 1}", $"Effective length of span {span + 1}", formula, Unit.Metre, clause).Value - clear.Value;
        return (left - leftShare * beyond, right + (1 - leftShare) * beyond);
    }
}

namespace Sariya;

/// <summary>A beam of known size with the forces on it: all that comes before its bars.</summary>
internal sealed class BeamModel
{
    private static readonly Omission Corbel = new("28", "An overhang that is shorter than its depth, as a corbel");

    private readonly Flange?[] flanges;

    private BeamModel(Beam beam, Basis basis, BeamLine line, BeamDemand demand)
    {
        (Beam, Basis, Line, Demand) = (beam, basis, line, demand);
        flanges = [.. line.Spans.Select((_, span) => FlangeOf(Working.Off, span))];
        Grid = new DemandGrid(line, demand);
    }

    /// <summary>Its bars are not yet to be read from here.</summary>
    public Beam Beam { get; }

    /// <summary>For scans and searches: it records nothing.</summary>
    public Basis Basis { get; }

    public BeamLine Line { get; }

    public BeamDemand Demand { get; }

    public DemandGrid Grid { get; }

    /// <summary>Null after a refusal.</summary>
    public static BeamModel? Of(Working working, Beam beam)
    {
        var basis = beam.BasisFor(Working.Off);
        var cases = beam.Forces.Count > 0 ? new ForceCases(beam.Forces, beam.Spans[0]) : null;
        var supports = cases is not null && beam.Supports.Count == 0 ? cases.Ends.Supports() : BeamLine.SupportsOf(beam);
        var widths = cases is not null && beam.SupportWidths.Count == 0 ? cases.SupportWidths(supports) : BeamLine.WidthsOf(beam, supports);
        var line = new BeamLine(working, beam, supports, widths);
        if (!IsInScope(working, beam, line) || cases?.Cover(working, line.Spans[0]) == false)
        {
            return null;
        }

        return new BeamModel(beam, basis, line,
            cases is null ? new LoadDemand(working, beam, basis, line) : new GivenDemand(working, beam, basis, line, cases));
    }

    public Flange? FlangeIn(int span) => flanges[span];

    /// <summary>The flange for use in formulas, without the working of its width.</summary>
    public Flange? NamedFlange(Working working, int span) => flanges[span] is var (width, depth)
        ? new Flange(working.Name("b_f", "Effective width of flange", width.Value, Unit.Millimetre),
            working.Name("D_f", "Thickness of flange", depth.Value, Unit.Millimetre))
        : null;

    /// <summary>The flange, with the working of its width.</summary>
    public Flange? FlangeOf(Working working, int span) => Beam.IsFlanged
        ? Beam.FlangeFor(working, working.Name("b", "Width of web", Line.Width, Unit.Millimetre),
            Beam.EffectiveFlangeWidth is null ? ZeroMomentSpan(working, span) : 0)
        : null;

    /// <summary>The note to 23.1.2 takes 0.7 of a span that has a moment at an end.</summary>
    public Term ZeroMomentSpan(Working working, int span)
    {
        var length = working.Name("l", "Effective span", Line.Spans[span].Length, Unit.Metre);
        return working.Step("l_0", "Distance between points of zero moment",
            Line.Supports is [Support.Simple, Support.Simple] ? length : 0.7 * length, Unit.Metre, "23.1.2");
    }

    /// <summary>The section that bends with a face in tension, for bars at the given depths.</summary>
    public BendingSection Bending(int span, Face face, double effectiveDepth, double compressionBarDepth) =>
        new(Line.Width, effectiveDepth) { Flange = face == Face.Bottom ? flanges[span] : null, CompressionBarDepth = compressionBarDepth };

    private static bool IsInScope(Working working, Beam beam, BeamLine line)
    {
        var cage = line.CageAt(0, beam.Stirrups?.LargestDiameter ?? SectionLayout.AssumedLink);
        if (Math.Min(line.Width, line.LeastDepth) - 2 * cage.Inset <= Cage.NominalBar)
        {
            working.Refuse("cover", $"A cover of {Unit.Millimetre.Format(line.Cover)} leaves no room for bars. Enlarge the section.");
        }

        for (var i = 0; i < line.Spans.Length; i++)
        {
            var (span, kind) = (line.Spans[i], line.Frame.KindOf(i));
            var length = kind == SpanKind.Cantilever
                ? span.Length
                : DeepBeams.Span(line.Bearings[i + 1].Centre - line.Bearings[i].Centre, span.Clear);
            var ratio = length / Math.Max(line.DepthAt(span.Start), line.DepthAt(span.End));

            // A cantilever bends as half of a simple span does.
            var least = kind == SpanKind.Cantilever
                ? DeepBeams.LeastSpanToDepth(false) / 2
                : DeepBeams.LeastSpanToDepth(kind != SpanKind.SimplySupported);
            if (span.Clear < 50)
            {
                working.Refuse("support_widths", $"The supports of span {i + 1} leave no clear span between them.");
            }
            else if (ratio < least && kind == SpanKind.Cantilever && line.Spans.Length > 1)
            {
                working.NotChecked(Corbel);
            }
            else if (!Check.Holds(least, ratio))
            {
                working.Refuse(beam.Spans.Count > 0 ? "spans" : "clear_spans",
                    $"Span {i + 1} is {Numbers.Format(ratio)} times its depth, which is less than {Numbers.Exact(least)} (29.1). "
                        + $"{DeepBeams.Proportions.Remedy}");
            }
        }

        return working.Findings.Errors.Count == 0;
    }
}

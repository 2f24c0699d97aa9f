namespace Sariya;

/// <param name="Peak">The span or support whose greatest moment is here, if it is.</param>
internal readonly record struct CrackedSection(Station Station, Face Face, string? Peak = null);

/// <summary>The sections of a beam as the serviceability clauses want them.</summary>
internal sealed class ServiceSections(BeamSurvey survey, BendingScan bending)
{
    private const Unit Length = Unit.Millimetre;

    private BeamLine Line => survey.Line;

    /// <summary>A cantilever's root; otherwise the greatest sagging moment, or midspan where there is none.</summary>
    public (Station Station, Face Face) Governing(int span) => Line.Frame.IsCantilever(span)
        ? (End(span, Line.Supports[span] == Support.Free ? Side.Right : Side.Left), Face.Top)
        : (bending.RegionOf(Face.Bottom, span).Peak ?? survey.StationAt(span, (Line.Spans[span].From + Line.Spans[span].To) / 2), Face.Bottom);

    /// <summary>Each peak of moment; just beyond each bar that stops, where fewer bars work as hard; and all along a taper.</summary>
    public List<CrackedSection> ForCracking()
    {
        List<CrackedSection> found = [.. bending.Regions.Where(region => region.Peak!.Steel(region.Face).Tension > 0)
            .Select(region => new CrackedSection(region.Peak!, region.Face, Places.Region(region.Face, region.Index)))];
        var last = survey.Stations[0];
        foreach (var next in survey.Stations)
        {
            if (!next.IsForWebOnly)
            {
                AddLighter(last, next, Face.Bottom);
                AddLighter(last, next, Face.Top);
                last = next;
            }
        }

        return found;

        void AddLighter(Station before, Station after, Face face)
        {
            if (Line.Slope == 0 && ReferenceEquals(before.Steel(face).Bars, after.Steel(face).Bars))
            {
                return;
            }

            var lighter = before.Steel(face).Present < after.Steel(face).Present ? before : after;
            if (lighter.Moments.On(face).Bending > FaceMoment.Noise && lighter.Steel(face).Tension > 0)
            {
                found.Add(new CrackedSection(lighter, face));
            }
        }
    }

    /// <param name="asStated">At any stated depths, even if the bars cannot sit there.</param>
    public ServiceSection At(Working working, Station station, Face face, bool asStated = false)
    {
        var depth = asStated ? station.Depth - (Line.StatedInset ?? station.Steel(face).Inset) : station.EffectiveDepth(face);
        return new ServiceSection(working.Name("b", "Width of web", Line.Width, Length),
            working.Name("D", "Overall depth", station.Depth, Length),
            working.Name("d", "Effective depth", depth, Length),
                working.Name("A_st", "Tension steel provided", station.Steel(face).Tension, Unit.SquareMillimetre))
        {
            Flange = survey.Model.NamedFlange(working, station.Span),
            IsFlangeInTension = face == Face.Top,
            CompressionSteel = working.Name("A_sc", "Compression steel provided", station.Steel(face.Opposite()).Compression,
                Unit.SquareMillimetre),
            CompressionBarDepth = working.Name("d'", "Depth to compression bars", station.CompressionBarDepth(face), Length),
        };
    }

    /// <summary>Null for a span that Table 25 does not concern.</summary>
    public SpanEnds? EndsOf(Working working, int span, ServiceDemand service)
    {
        if (Line.Frame.IsCantilever(span) || Line.Spans.Length == 1 && Line.Frame.KindOf(span) == SpanKind.SimplySupported)
        {
            return null;
        }

        var (found, held) = service.EndMoments(span);
        var restraint = held > 0
            ? working.Name("M_s", "Sum of the support moments", found, Unit.KiloNewtonMetre) / working.Name("M_F",
                "Sum of the fixed-end moments", held, Unit.KiloNewtonMetre)
            : 0;
        return new SpanEnds(Over(Side.Left), Over(Side.Right),
            working.Step("k_2", "Restraint of the span's ends", restraint, Unit.None, "Table 25"));

        ServiceSection? Over(Side side) => CarriesMoment(span, side) ? At(Working.Off, End(span, side), Face.Top) : null;
    }

    /// <summary>
    /// The span's own moment; or, if greater, its mean with those at the supports, weighted as their sections are.
    /// A cantilever's is at its effective root, which its deflection is measured from.
    /// </summary>
    public ServicePair MomentForStiffness(int span, double endShare)
    {
        var (service, extent) = (survey.Model.Demand.Service!, Line.Spans[span]);
        if (Line.Frame.IsCantilever(span))
        {
            return service.Moment(Face.Top, span, Line.Supports[span] == Support.Free ? extent.Length : 0);
        }

        var middle = service.Moment(Face.Bottom, span, Governing(span).Station.X - extent.Start);
        var (left, right) = (AtEnd(Side.Left), AtEnd(Side.Right));
        return new ServicePair(Weighted(middle.Total, left.Total + right.Total), Weighted(middle.Permanent, left.Permanent + right.Permanent));

        ServicePair AtEnd(Side side) =>
            endShare > 0 && CarriesMoment(span, side) ? service.Moment(Face.Top, span, End(span, side).X - extent.Start) : middle;

        double Weighted(double own, double ends) => Math.Max(own, double.Lerp(own, ends / 2, endShare));
    }

    private bool CarriesMoment(int span, Side side) => (side == Side.Left ? span : span + 1) is var support
        && (Line.Supports[support] == Support.Fixed || (support > 0 && support < Line.Spans.Length));

    private Station End(int span, Side side) =>
        side == Side.Left ? survey.Stations.Find(station => station.Span == span)! : survey.Stations.FindLast(station => station.Span == span)!;
}

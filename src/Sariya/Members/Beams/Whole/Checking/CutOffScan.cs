namespace Sariya;

/// <summary>Holds every bar that stops in a tension zone to 26.2.3.2, and shows the one that governs each face.</summary>
internal sealed class CutOffScan(BeamSurvey survey, WebScan webs)
{
    /// <summary>Of d: the length along a stopped bar over which the stirrups must meet the condition.</summary>
    private const double Reach = 0.75;

    public void Verify(Working working, Basis basis, Face face)
    {
        var worst = default(Worst<Cut>);
        foreach (var piece in survey.Layout.On(face))
        {
            Scan(piece, Side.Left, ref worst);
            Scan(piece, Side.Right, ref worst);
        }

        if (worst.Exists)
        {
            var place = $"{face.Name()}, {Places.OfCase(worst.Item.Demand.Case, worst.Item.Station.X)}";
            working.Heading($"Bars cut off in a tension zone: {place}");
            CheckAt(working, basis, face, worst.Item).Verify(working, place);
        }
    }

    private void Scan(BarPiece piece, Side side, ref Worst<Cut> worst)
    {
        var (end, face, inwards) = (piece.EndOn(side), piece.Face, side == Side.Left ? 1 : -1);
        var span = survey.Line.SpanAt(end.At);
        if (end.Kind != EndKind.Cut || end.Idle == 0 || end.At <= survey.Line.Spans[span].From || end.At >= survey.Line.Spans[span].To)
        {
            return;
        }

        // Just outside the cut only the continuing bars are there, and just inside the shear may differ.
        foreach (var beside in (ReadOnlySpan<int>)[-inwards, inwards])
        {
            var station = survey.StationAt(span, end.At + beside * DemandGrid.Beside);
            if (!station.Moments.On(face).IsTension)
            {
                continue;
            }

            var far = end.At + inwards * Reach * station.EffectiveDepth(face);
            var (from, to) = (Math.Min(end.At, far), Math.Max(end.At, far));
            var (area, largest) = StoppedNear(face, side, end);
            var widest = double.PositiveInfinity;
            foreach (var demand in webs.DemandsAt(station))
            {
                foreach (var stirrups in survey.Beam.Stirrups?.Between(from, to).Select(zone => zone.Stirrups) ?? [])
                {
                    var cut = new Cut(station, demand, stirrups, area, largest);
                    var allowed = CheckAt(Working.Off, survey.Model.Basis, face, cut).WidestSpacing.Value;
                    worst.Offer(Check.Ratio(stirrups.Spacing ?? double.PositiveInfinity, allowed), cut);
                    widest = Math.Min(widest, allowed);
                }
            }

            survey.CutOffLimits.Add((from, to, widest));
        }
    }

    /// <summary>Bars that stop within d of one another are taken to stop together.</summary>
    private (double Area, int Largest) StoppedNear(Face face, Side side, BarEnd end)
    {
        var (area, largest) = (0.0, 0);
        foreach (var piece in survey.Layout.On(face))
        {
            if (piece.EndOn(side) is { Kind: EndKind.Cut } other && Math.Abs(other.At - end.At) < end.Idle)
            {
                (area, largest) = (area + piece.Area, Math.Max(largest, piece.Set.Diameter));
            }
        }

        return (area, largest);
    }

    private CutOffCheck CheckAt(Working working, Basis basis, Face face, Cut cut)
    {
        var steel = cut.Station.Steel(face);
        var web = webs.CheckAt(working, basis, cut.Station, cut.Demand, steel.Continuing, cut.Stirrups);
        var required = survey.FlexureAt(cut.Station, face).SteelFor(cut.Station.Moments.On(face).Design).Tension.Value;
        return new CutOffCheck(working, web, working.Given("A_cut", "Area of bars cut off", cut.Area, Unit.SquareMillimetre),
            working.Given("A_st_req", "Tension steel required here", required, Unit.SquareMillimetre),
                Math.Max(cut.Largest, steel.Bars?.Largest ?? 0));
    }

    private readonly record struct Cut(Station Station, WebDemand Demand, Stirrups Stirrups, double Area, int Largest);
}

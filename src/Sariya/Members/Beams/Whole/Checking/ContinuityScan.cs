namespace Sariya;

/// <summary>
/// The bars that must run into supports and past points of inflection (26.2.3.3, 26.2.3.4). Each rule is shown where it governs.
/// </summary>
internal sealed class ContinuityScan(BeamSurvey survey, BendingScan bending, WebScan webs)
{
    private const Unit Length = Unit.Millimetre;
    private const Unit Area = Unit.SquareMillimetre;

    private Worst<Carried> intoSupport;
    private Worst<Carried> pastInflection;
    private Worst<Zero> atZero;

    private BeamLine Line => survey.Line;

    public void Verify(Working working, Basis basis)
    {
        for (var span = 0; span < Line.Spans.Length; span++)
        {
            if (!Line.Frame.IsCantilever(span) && bending.RegionOf(Face.Bottom, span).Peak is { } peak)
            {
                ScanSupport(span, Side.Left, peak);
                ScanSupport(span, Side.Right, peak);
            }
        }

        foreach (var inflection in survey.Model.Grid.Inflections.Where(inflection => !IsAtEnd(inflection)))
        {
            if (inflection.Face == Face.Top)
            {
                ScanHogging(inflection);
            }
            else
            {
                ScanZero(survey.StationAt(inflection.Span, inflection.X), Opposite(inflection.Tension), isSupport: false);
            }
        }

        working.Heading("Development and curtailment");
        foreach (var diameter in working.IsRecording ? survey.Layout.All.Select(piece => piece.Set.Diameter).Distinct().Order().ToList() : [])
        {
            Bond.DevelopmentLength(working, basis, diameter);
        }

        ShowIntoSupport(working);
        ShowAtZero(working, basis);
        ShowPastInflection(working);
    }

    private static Side Opposite(Side side) => side == Side.Left ? Side.Right : Side.Left;

    /// <summary>The moment dying away at an end of the beam is not a point of inflection.</summary>
    private bool IsAtEnd(Inflection inflection) => inflection.X < Line.Spans[0].From + 10 || inflection.X > Line.Spans[^1].To - 10;

    private void ScanSupport(int span, Side side, Station peak)
    {
        var support = side == Side.Left ? span : span + 1;
        var face = side == Side.Left ? Line.Bearings[support].Right : Line.Bearings[support].Left;
        var area = 0.0;
        foreach (var piece in survey.Layout.On(Face.Bottom))
        {
            area += piece.IsAt(face) && Check.Holds(BeamCurtailment.Embedment(piece.Development).Value, piece.Beyond(face, side))
                ? piece.Area
                : 0;
        }

        var isContinuous = Line.Frame.IsRestrained(support);
        Offer(ref intoSupport, Face.Bottom,
            new Carried(support, face, peak.Steel(Face.Bottom).Present, BeamCurtailment.SaggingParts(isContinuous), area));
        if (!isContinuous && (support == 0 || support == Line.Spans.Length))
        {
            ScanZero(side == Side.Left ? survey.Stations[0] : survey.Stations[^1], side, isSupport: true);
        }
    }

    private void ScanHogging(Inflection inflection)
    {
        var support = inflection.Tension == Side.Left ? inflection.Span : inflection.Span + 1;
        if (bending.RegionOf(Face.Top, support).Peak is not { } peak || peak.Steel(Face.Top).Bars is not { } bars)
        {
            return;
        }

        var beyond = BeamCurtailment.BeyondInflection(peak.Depth - peak.Steel(Face.Top).Inset, bars.Largest,
            Line.Spans[inflection.Span].Clear).Value;
        var x = Math.Clamp(inflection.X + (inflection.Tension == Side.Left ? beyond : -beyond), 0, Line.Length);
        var area = 0.0;
        foreach (var piece in survey.Layout.On(Face.Top))
        {
            area += piece.IsAt(x) && piece.IsAt(inflection.X) ? piece.Area : 0;
        }

        Offer(ref pastInflection, Face.Top, new Carried(support, x, bars.Area, BeamCurtailment.HoggingParts, area, inflection.X));
    }

    private void Offer(ref Worst<Carried> worst, Face face, Carried carried)
    {
        worst.Offer(Check.Ratio(carried.Whole / carried.Parts, carried.Area), carried);
        if (!Check.Holds(carried.Whole / carried.Parts, carried.Area))
        {
            survey.Shortfalls.Add(new Shortfall(face, carried.X,
                Math.Max(carried.Whole / carried.Parts, 1.1 * survey.Layout.SteelAt(face, carried.X).Present)));
        }
    }

    /// <summary>M1 is of the bars that pass the point, at full stress. Each is then held to its own anchorage.</summary>
    private void ScanZero(Station station, Side outwards, bool isSupport)
    {
        var support = outwards == Side.Left ? 0 : Line.Spans.Length;
        var x = isSupport ? Line.Bearings[support].Centre : station.X;
        var shear = isSupport ? ShearAt(station.Span,
            outwards == Side.Left ? Line.Spans[0].Start + DemandGrid.Beside : Line.Spans[^1].End - DemandGrid.Beside) : ShearAt(station.Span, x);
        var passing = Array.FindAll(survey.Layout.On(Face.Bottom),
            piece => piece.IsAt(x) && piece.Beyond(x, Opposite(outwards)) >= piece.Development / 2);
        var resistance = survey.FlexureAt(station, Face.Bottom).Resist(Working.Off, passing.Sum(piece => piece.Area)).Moment.Value;
        foreach (var piece in passing)
        {
            var limit = isSupport
                ? double.PositiveInfinity
                : BeamCurtailment.Extension(station.EffectiveDepth(Face.Bottom), piece.Set.Diameter).Value;
            var zero = new Zero(x, piece, resistance, shear, Math.Min(limit, piece.Beyond(x, outwards)),
                isSupport && survey.Model.Demand.Compresses(support));
            var utilisation = Check.Ratio(piece.Development,
                BeamCurtailment.LengthAvailable(resistance, shear, zero.Anchorage, zero.IsConfined).Value);
            atZero.Offer(utilisation, zero);
            if (!Check.Holds(utilisation, 1))
            {
                survey.Lack(Face.Bottom, station, utilisation);
            }
        }
    }

    private double ShearAt(int span, double x) => Math.Max(1, webs.DemandsAt(span, x).Max(demand => demand.Shear.Magnitude));

    private void ShowIntoSupport(Working working)
    {
        if (intoSupport is { Exists: true, Item: var carried })
        {
            working.Note($"At {Places.Support(carried.Support)}, the bottom bars that run $L_d$ / 3 beyond its face are counted.", "26.2.3.3(a)");
            working.Check(BeamCurtailment.IntoSupport, working.Name("A_st", "Bottom steel in the span", carried.Whole, Area) / carried.Parts,
                working.Name("A_s", "Steel that runs into the support", carried.Area, Area), "26.2.3.3(a)", Places.Support(carried.Support));
        }
    }

    private void ShowAtZero(Working working, Basis basis)
    {
        if (atZero is { Exists: true, Item: var zero })
        {
            var place = Places.OfCase(null, zero.X);
            working.Note($"The sagging moment is zero {place}, where the {zero.Piece.Set.Diameter} mm bars govern.", "26.2.3.3(c)");
            var available = working.Step("L_max", "Greatest development length allowed", BeamCurtailment.LengthAvailable(
                working.Given("M_1", "Resistance of the bottom bars there", zero.Resistance, Unit.KiloNewtonMetre),
                working.Given(basis.Either("V_u", "V"), "Design shear there", zero.Shear, Unit.KiloNewton),
                working.Given("L_0", "Anchorage beyond the point", zero.Anchorage, Length), zero.IsConfined), Length, "26.2.3.3(c)");
            working.Check(BeamCurtailment.AtZeroMoment, working.Name("L_d", "Development length", zero.Piece.Development, Length),
                available, "26.2.3.3(c)", place);
        }
    }

    private void ShowPastInflection(Working working)
    {
        if (pastInflection is { Exists: true, Item: var carried })
        {
            working.Note($"The hogging of {Places.Support(carried.Support)} ends at {Positions.Describe(carried.Inflection)}. "
                + $"The top bars that reach {Positions.Describe(carried.X)} are counted.", "26.2.3.4");
            working.Check(BeamCurtailment.PastInflection, working.Name("A_st", "Top steel at the support", carried.Whole, Area) / carried.Parts,
                working.Name("A_s", "Steel that passes the point of inflection", carried.Area, Area), "26.2.3.4",
                    Places.Support(carried.Support));
        }
    }

    /// <summary>One part in so many of the whole steel must reach a place, and this area does.</summary>
    private readonly record struct Carried(int Support, double X, double Whole, int Parts, double Area, double Inflection = 0);

    private readonly record struct Zero(double X, BarPiece Piece, double Resistance, double Shear, double Anchorage, bool IsConfined);
}

namespace Sariya;

/// <summary>Checks bending at the governing sections, with its working.</summary>
internal sealed class BendingSheet(Working working, Basis basis, BeamSurvey survey, BendingScan scan)
{
    private const Unit Length = Unit.Millimetre;
    private const Unit Area = Unit.SquareMillimetre;
    private const Unit Moment = Unit.KiloNewtonMetre;

    /// <summary>A section is worked beside the peak's only if it is more fully used by this much, or fails.</summary>
    private const double Distinct = 1.001;

    private readonly Term width = working.Name("b", "Width of web", survey.Line.Width, Length);

    public void Verify()
    {
        foreach (var region in scan.Regions)
        {
            VerifyPeak(region, region.Peak!);
            if (region.Weakest != region.Peak
                && (region.Utilisation > Distinct * region.UtilisationAtPeak || !Check.Holds(region.Utilisation, 1)))
            {
                VerifyWeakest(region, region.Weakest);
            }
        }

        ReportGreatest();
    }

    private void VerifyPeak(BendingRegion region, Station station)
    {
        var (face, given) = (region.Face, station.Moments.On(region.Face));
        var place = survey.Beam.Forces.Count > 0 ? $"{face.Sense()}, {Places.OfCase(given.Case, station.X)}" : Places.Region(face, region.Index);
        working.Heading($"Bending: greatest {face.Sense()} moment {(face == Face.Top ? "at" : "in")} "
            + $"{Places.Region(face, region.Index)}, {Places.OfCase(given.Case, station.X)}");

        var moment = MomentOn(station, face);
        var section = SectionOf(station, face, face == Face.Bottom ? survey.Model.FlangeOf(working, station.Span) : null);
        Flexure.Limit? limit = null;
        if (working.IsRecording)
        {
            var plain = Flexure.Of(basis, section with { LargestBar = 0, OuterLayerDepth = null });
            plain.SteelFor(working, moment, (limit = plain.FindLimit(working)).Value);
        }

        Judge(station, face, section, moment, limit, place);
    }

    /// <summary>A section that is more fully used than its peak would fail first, so it too must be ductile.</summary>
    private void VerifyWeakest(BendingRegion region, Station station)
    {
        var (face, given) = (region.Face, station.Moments.On(region.Face));
        var place = $"{face.Sense()}, {Places.OfCase(given.Case, station.X)}";
        working.Heading($"Bending: {place}, where less of the section or its steel counts");

        var moment = MomentOn(station, face);
        var flange = face == Face.Bottom ? survey.Model.NamedFlange(working, station.Span) : null;
        Judge(station, face, SectionOf(station, face, flange), moment, limit: null, place);
    }

    private void Judge(Station station, Face face, in BendingSection section, Term moment, Flexure.Limit? limit, string place)
    {
        var (flexure, resistance) = Resist(station, face, section, moment, limit);
        flexure.Verify(working, moment, resistance, place);
        if (resistance.AxisLimit is { } deepest)
        {
            var allowed = Math.Min(deepest.Value, CheckRotation(station, face, section, resistance, place));
            if (!Check.Holds(resistance.NeutralAxis.Value, allowed))
            {
                scan.LackCompression(station, face, (1 - allowed / resistance.NeutralAxis.Value) * station.Steel(face).Tension);
            }
        }
    }

    private (Flexure, Resistance) Resist(Station station, Face face, in BendingSection section, Term moment, Flexure.Limit? limit)
    {
        var (steel, other) = (station.Steel(face), station.Steel(face.Opposite()));
        var relies = new FaceCheck(survey.FlexureAt(station, face), moment.Value, steel.Tension, other.Compression).ReliesOnCompressionBars;
        survey.IsDoublyReinforced |= relies;
        working.Note($"At the {face.Name()}: {steel.Bars?.ToString() ?? "no bars"}{(relies ? $"; in compression, {other.Bars}" : "")}.");

        var tension = Counted("A_st", "Tension steel", steel.Bars, steel.Tension);
        var compression = relies ? Counted("A_sc", "Compression steel", other.Bars, other.Compression) : 0;
        var flexure = Flexure.Of(basis, section);
        if (working.IsRecording && steel.Tension < steel.Present * (1 - 1e-9))
        {
            ExplainPartCounted(station, face);
        }

        return (flexure, flexure.Resist(working, tension, compression, limit));
    }

    private Term Counted(string symbol, string description, Bars? bars, double area) =>
        working.IsRecording && bars is not null && area > bars.Area * (1 - 1e-9)
        ? working.Step(symbol, description + " provided", new Term(area, bars.AreaFormula(working).Expression), Area)
        : working.Given(symbol, working.IsRecording ? description + ", as far as it is developed" : "", area, Area, "26.2.1");

    private void ExplainPartCounted(Station station, Face face)
    {
        foreach (var piece in survey.Layout.On(face).Where(piece => piece.IsAt(station.X)))
        {
            var available = Math.Min(piece.Beyond(station.X, Side.Left), piece.Beyond(station.X, Side.Right));
            if (station.X - piece.From < piece.Start.Idle || piece.To - station.X < piece.End.Idle)
            {
                working.Note($"{piece.Set} cannot be counted within {Math.Max(piece.Start.Idle, piece.End.Idle)} mm of where they stop.",
                    "26.2.3.1");
            }
            else if (available < piece.Development)
            {
                working.Note($"{piece.Set} have {available} mm of the {piece.Development} mm that develops them, "
                    + $"and count in that proportion.", "26.2.1");
            }
        }
    }

    private Term MomentOn(Station station, Face face)
    {
        var given = station.Moments.On(face);
        if (given.Torsion == 0 && given.Axial == 0)
        {
            return working.Given(basis.Either("M_u", "M"), "Design moment", given.Design, Moment);
        }

        var depth = working.Name("D", "Overall depth", station.Depth, Length);
        var sum = working.Given(basis.Either("M_u", "M"), "Design moment, positive if it stretches this face", given.Bending, Moment);
        if (given.Torsion > 0)
        {
            sum += Twist.Moment(working, basis, working.Given(basis.Either("T_u", "T"), "Design torsion", given.Torsion, Moment), depth, width);
        }

        if (given.Axial != 0)
        {
            var force = working.Given("P", given.Axial > 0 ? "Axial compression" : "Axial tension", Math.Abs(given.Axial), Unit.KiloNewton);
            sum += working.Step("M_P", "Moment that covers the axial force", AxialInBeams.Moment(force, depth), Moment);
        }

        return working.Step("M_e", "Equivalent moment", sum, Moment, given.Torsion > 0 ? basis.Either("41.4.2", "B-6.4.2") : "");
    }

    private BendingSection SectionOf(Station station, Face face, Flange? flange)
    {
        var (steel, cage) = (station.Steel(face), survey.CageAt(station.X));
        var isStated = survey.Line.StatedInset > steel.Inset;
        var isPlain = working.IsRecording && Math.Abs(cage.Centroid(steel.Bars) - steel.Inset) < 1e-9;
        var inset = isStated ? 0 : working.Step("y", "From the face to the centroid of its bars",
            new Term(steel.Inset, isPlain ? cage.CentroidFormula(working, steel.Bars).Expression : null), Length);
        return station.Section(face, cage) with
        {
            Width = width,
            EffectiveDepth = isStated
                ? working.Given("d", "Effective depth, as stated", station.EffectiveDepth(face), Length)
                : working.Step("d", "Effective depth", working.Name("D", "Overall depth", station.Depth, Length) - inset, Length, "23.0"),
            Flange = flange,
            CompressionBarDepth = working.Name("d'", "Depth to compression bars", station.CompressionBarDepth(face), Length),
        };
    }

    /// <returns>The deepest neutral axis that redistribution allows.</returns>
    private double CheckRotation(Station station, Face face, in BendingSection section, in Resistance resistance, string place)
    {
        var demand = survey.Model.Demand;
        if (face != Face.Top || demand.Redistribution == 0 || demand.ElasticHogging(station.Span, station.X) is var elastic
            && elastic <= -station.Moments.Range.Least)
        {
            return double.PositiveInfinity;
        }

        // Steel that torsion asks for is not there to resist the elastic moment.
        var bending = Math.Max(0, station.Moments.Hogging.Bending);
        if (resistance.Moment.Value - (station.Moments.Hogging.Design - bending) >= elastic)
        {
            return double.PositiveInfinity;
        }

        var ratio = working.Name("M_r", "Moment after redistribution", bending, Moment) / working.Name("M_el", "Elastic moment", elastic, Moment);
        var percent = working.Step("delta_M", "Reduction of the moment", 100 * (1 - ratio), Unit.Percent, "37.1.1(d)");
        MomentRedistribution.CheckRotation(working, resistance.NeutralAxis, section.EffectiveDepth, percent, place);
        return MomentRedistribution.AxisRatioLimit(percent.Value).Value * section.EffectiveDepth.Value;
    }

    /// <summary>The values of the section with the greatest moment, at any stated depths.</summary>
    private void ReportGreatest()
    {
        if (scan.Regions.MaxBy(region => region.Peak!.Moments.On(region.Face).Design) is not { Peak: { } station, Face: var face })
        {
            return;
        }

        var (steel, moment) = (station.Steel(face), station.Moments.On(face).Design);
        var depth = station.Depth - (survey.Line.StatedInset ?? steel.Inset);
        var section = survey.Model.Bending(station.Span, face, depth, survey.Beam.CompressionBarDepth ?? station.Steel(face.Opposite()).Inset);
        var need = Flexure.Of(survey.Model.Basis, section).SteelFor(moment);
        working.Report("effective_depth", depth, Length);
        working.Report("ast_required", need.Tension, Area);
        working.Report("asc_required", need.Compression, Area);
        working.Report("ast_provided", steel.Present, Area);
        if (survey.Model.Demand.IsTwisted)
        {
            working.Report("equivalent_moment", moment, Moment);
        }

        if (survey.Beam.IsFlanged)
        {
            working.Report("effective_flange_width", survey.Model.FlangeIn(station.Span)!.Value.Width, Length);
        }

        var real = scan.Regions.Max(region => region.Peak!.Steel(region.Face).Inset);
        if (real > survey.Line.StatedInset + 1)
        {
            working.Warn($"The bars cannot sit at the stated effective depth of {Length.Format(survey.Beam.EffectiveDepth!.Value)}. "
                + $"They give {Length.Format(survey.Beam.Depth!.Value - real)}, and are checked there.");
        }
    }
}

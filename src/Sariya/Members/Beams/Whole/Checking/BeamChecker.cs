namespace Sariya;

/// <summary>The checker for a whole beam. It knows nothing of how the bars were chosen, or of where the forces came from.</summary>
internal static class BeamChecker
{
    private static readonly Omission RoomAtFixedEnd = new("26.2.1",
        "Room for a development length in a fixed support: no support_widths are given");
    private static readonly Omission LongBends = new("26.2.2.5", "Bearing stress inside end bends whose legs are longer than standard");
    private static readonly Omission BendsAsFixed = new("26.2.2.1",
        "That the bars as fixed have the schedule's end bends, which count as anchorage");
    private static readonly Omission WrittenLaps = new("26.2.5.1", "The length of a lap between bars that are written as separate runs");
    private static readonly Omission PinnedToColumn = new("22.4.2", "Hogging where an end that is taken as simple is cast with a column");
    private static readonly Omission TwistCracks = new("35.3.2", "The widening of cracks by torsion");
    private static readonly Omission RoomForTails = new("26.3", "Room under the top bars for the tails of bent-up bars");
    private static readonly Omission Hangers = new("26.2.4", "Hanger stirrups where one beam bears on another");

    /// <param name="beam">The model's beam, with its reinforcement.</param>
    /// <returns>Null after a refusal.</returns>
    public static BeamSurvey? Verify(Working working, BeamModel model, Beam beam)
    {
        var layout = BarLayout.Of(model, beam);
        if (!LiesWithin(working, model.Line, beam, layout))
        {
            return null;
        }

        var (basis, survey) = (working.IsRecording ? beam.BasisFor(working) : model.Basis, new BeamSurvey(model, beam, layout));
        var (bending, webs) = (new BendingScan(survey), new WebScan(survey));
        ShowEnvelopes(working, basis, survey, webs);
        new BendingSheet(working, basis, survey, bending).Verify();
        webs.Verify(working, basis);
        ShowZones(working, survey);

        new ContinuityScan(survey, bending, webs).Verify(working, basis);
        var cutOffs = new CutOffScan(survey, webs);
        cutOffs.Verify(working, basis, Face.Bottom);
        cutOffs.Verify(working, basis, Face.Top);

        new ServiceSheet(working, basis, survey, bending).Verify();
        new ArrangementSheet(working, basis, survey, bending).Verify();
        CheckFlange(working, survey, bending);
        ListOmissions(working, survey);
        StateAssumptions(working, beam, model.Line);
        return survey;
    }

    private static bool LiesWithin(Working working, BeamLine line, Beam beam, BarLayout layout)
    {
        var first = line.HasUnlimitedRoom(Side.Left) ? double.NegativeInfinity : line.Bearings[0].Left;
        var last = line.HasUnlimitedRoom(Side.Right) ? double.PositiveInfinity : line.Bearings[^1].Right;
        foreach (var piece in layout.All)
        {
            var (key, from, to) = (piece.Face == Face.Bottom ? "bottom_bars" : "top_bars", piece.Start.At, piece.End.At);
            if (from < first || to > last || from >= Math.Min(to, line.Length) || to <= 0)
            {
                working.Refuse(key, $"{piece.Set} would run off the beam, which is {Unit.Metre.Format(line.Length)} long. "
                    + $"Leave out \"from\" or \"to\" to run bars to an end.");
            }
            else if (piece.Inset >= Math.Min(line.DepthAt(from), line.DepthAt(to)) - line.Cover - layout.Link)
            {
                working.Refuse(key, "The layers of bars are deeper than the section.");
            }
            else if (piece.Start.Kind == EndKind.BentUp
                && Math.Min(Math.Min(piece.Start.Tail, piece.End.Tail), Math.Min(piece.Start.Rise, piece.End.Rise)) < 50)
            {
                working.Refuse(key, $"There is no room to bend {piece.Set} up at 45° there. Bend them further from the ends of the beam.");
            }
        }

        if (beam.Stirrups?.Zones is [.., var zone, _] && zone.To >= line.Length)
        {
            working.Refuse("stirrups", $"A zone starts at {Unit.Metre.Format(zone.To)}, but the beam is {Unit.Metre.Format(line.Length)} long.");
        }

        return working.Findings.Errors.Count == 0;
    }

    private static void ShowEnvelopes(Working working, Basis basis, BeamSurvey survey, WebScan webs)
    {
        var range = default(Extremes);
        foreach (var point in survey.Model.Grid.Points)
        {
            range = range.Covering(point.Moments.Range);
        }

        // Sections stand a hair inside each end, which can leave a trace of moment where there is none.
        working.Report("max_sagging_moment", Math.Round(range.Greatest / 1e4) == 0 ? 0 : range.Greatest, Unit.KiloNewtonMetre);
        working.Report("max_hogging_moment", Math.Round(range.Least / 1e4) == 0 ? 0 : range.Least, Unit.KiloNewtonMetre);
        working.Report("effective_span", survey.Line.Spans.Max(span => span.Length), Unit.Metre);
        working.Heading("Envelopes");
        working.Note($"Positions are from "
            + $"{(survey.Line.Supports[0] == Support.Free ? "the left tip" : "the centre of the first support")}. The beam is checked at "
            + $"{survey.Stations.Count} sections, on both sides of every change of force or steel; those that govern are worked below.");
        working.Figure(paper => BeamCharts.Moments(paper, survey));
        working.Figure(paper => BeamCharts.Shears(paper, survey));
        PermissibleStress.Show(working, basis);
    }

    private static void ShowZones(Working working, BeamSurvey survey)
    {
        if (!working.IsRecording || survey.Beam.Stirrups is not { Zones.Count: > 1 } stirrups)
        {
            return;
        }

        working.Table("Stirrups, with the widest spacing that any section of each zone allows", ["From (m)", "To (m)", "Stirrups", "Widest (mm)"],
            from zone in stirrups.Between(0, survey.Line.Length)
            let widest = survey.Stations.Where(station => station.X > zone.From && station.X <= zone.To)
                .Min(station => (double?)station.WidestSpacing)
            select (IReadOnlyList<string>)
                [Cells.Of(zone.From, Unit.Metre), Cells.Of(zone.To, Unit.Metre), $"{zone.Stirrups}",
                    widest is { } found ? Cells.Of(found, Unit.Millimetre) : ""]);
    }

    private static void CheckFlange(Working working, BeamSurvey survey, BendingScan bending)
    {
        if (!survey.Beam.IsFlanged)
        {
            return;
        }

        var sagging = bending.Regions.Where(region => region.Face == Face.Bottom).Select(region => region.Index);
        survey.Beam.CheckGivenFlange(working, survey.Line.Width,
            sagging.Min(span => (double?)survey.Model.ZeroMomentSpan(Working.Off, span).Value));
        working.NotChecked(Flanges.TransverseSteel);
        if (bending.Regions.Any(region => region.Face == Face.Top))
        {
            working.NotChecked(Flanges.InTension);
        }
    }

    private static void ListOmissions(Working working, BeamSurvey survey)
    {
        var (line, beam) = (survey.Line, survey.Beam);
        var (isBentUp, hasBends, hasLongBends, hasLaps) = (false, false, false, false);
        foreach (var piece in survey.Layout.All)
        {
            isBentUp |= piece.Start.Kind == EndKind.BentUp;
            hasBends |= piece.Start.Leg + piece.End.Leg > 0;
            hasLaps |= IsLapped(piece, survey.Layout.On(piece.Face));
            hasLongBends |= Math.Max(piece.Start.Leg, piece.End.Leg) >= BarAnchor.StandardLeg(beam.Steel, piece.Set.Diameter) + 10;
        }

        foreach (var (applies, omission) in (ReadOnlySpan<(bool, Omission)>)
        [
            (line.HasUnlimitedRoom(Side.Left) || line.HasUnlimitedRoom(Side.Right), RoomAtFixedEnd),
            (hasBends, BendsAsFixed),
            (hasLongBends, LongBends),
            (hasLaps, WrittenLaps),
            (beam.Forces.Count == 0 && beam.SupportedOn is null or SupportingMember.Columns
                && (line.Supports[0] == Support.Simple || line.Supports[^1] == Support.Simple), PinnedToColumn),
            (survey.Model.Demand is { IsTwisted: true, Service: not null }, TwistCracks),
            (isBentUp, RoomForTails),
            (beam.PointLoads.Count > 0 || beam.SupportedOn == SupportingMember.Beams, Hangers),
            (line.Slope != 0, ShearStrength.SlopingBars),
        ])
        {
            if (applies)
            {
                working.NotChecked(omission);
            }
        }
    }

    /// <summary>Whether other bars start beside these and carry on past their end.</summary>
    private static bool IsLapped(BarPiece piece, BarPiece[] others) =>
        Array.Exists(others, other => other.From > piece.From && other.From < piece.To && other.To > piece.To);

    private static void StateAssumptions(Working working, Beam beam, BeamLine line)
    {
        working.Assume("Bars without a stated end run to the cover at the end of the beam, and are bent there as the drawing shows.");
        if (beam.SupportWidths.Count == 0 && line.Supports.Contains(Support.Simple))
        {
            working.Assume($"For anchorage, a simple support of unknown width is taken as {BeamLine.AssumedSupportWidth} mm wide.");
        }

        if (beam.SupportedOn is null)
        {
            working.Assume("The beam is cast with columns, whose reactions compress its ends.");
        }

        if (beam.Stirrups is null)
        {
            working.Assume($"Where no stirrups are given, the bars are placed as if inside stirrups of {SectionLayout.AssumedLink} mm.");
        }
    }
}

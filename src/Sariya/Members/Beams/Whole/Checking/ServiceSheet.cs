namespace Sariya;

/// <summary>Deflection, cracking and lateral stability. Every span is tabulated, and the working is shown for the one that governs.</summary>
internal sealed class ServiceSheet(Working working, Basis basis, BeamSurvey survey, BendingScan bending)
{
    private const Unit Length = Unit.Millimetre;

    private static readonly Omission NoDeflection = new("Annex C", "Calculated deflections: the service loads are not known");
    private static readonly Omission NoCracking = new("35.3.2", "Crack width by Annex F: the service loads are not known");

    private readonly ServiceDemand? service = survey.Model.Demand.Service;
    private readonly ServiceSections sections = new(survey, bending);

    private BeamLine Line => survey.Line;

    public void Verify()
    {
        VerifyDeflection();
        if (service is null)
        {
            working.NotChecked(NoDeflection);
            working.NotChecked(NoCracking);
        }
        else
        {
            VerifyCracking(service);
        }

        VerifyStability();
    }

    private void VerifyDeflection()
    {
        var found = new SpanFinding[Line.Spans.Length];
        for (var span = 0; span < found.Length; span++)
        {
            var (actual, permitted) = Ratios(Working.Off, survey.Model.Basis, span);
            found[span] = new SpanFinding(span, actual, permitted,
                service is null ? null : Calculate(Working.Off, survey.Model.Basis, span, asStated: false).Deflections);
        }

        var slenderest = found.MaxBy(finding => Check.Ratio(finding.Actual.Value, finding.Permitted.Value)).Span;
        working.Heading($"Deflection: span to depth, {Places.Span(slenderest)}");
        (var ratio, var limit) = Ratios(working, basis, slenderest);
        found[slenderest] = found[slenderest] with { Actual = ratio, Permitted = limit };
        if (service is not null)
        {
            var lowest = found.MaxBy(finding => finding.Calculated!.Value.Utilisation).Span;
            working.Heading($"Deflection: Annex C, {Places.Span(lowest)}");
            found[lowest] = found[lowest] with { Calculated = ShowCalculated(lowest, found[lowest].Calculated!.Value) };
        }

        working.Heading("Deflection: verdict");
        working.Table("Deflection of each span; either method suffices",
            ["Span", "$l$ / $d$", "Allowed", "Final (mm)", "Limit (mm)", "After finishes (mm)", "Limit (mm)", "Relied on"],
            found.Select(Row), "23.2");
        Array.ForEach(found, Judge);
    }

    private Deflections ShowCalculated(int span, Deflections found)
    {
        working.Assume($"Creep is that of dead "
            + $"load{(survey.Beam.SustainedLiveShare is > 0 and var share ? $" and {Numbers.Format(share)} % of live load" : " alone")}, "
            + $"applied at {survey.Beam.AgeAtLoading ?? 28} days. Finishes go on once that load has caused its first deflection.");
        var shown = working.IsRecording ? Calculate(working, basis, span, asStated: false).Deflections : found;
        var (stated, cracking) = Calculate(Working.Off, survey.Model.Basis, span, asStated: true);
        working.Report("cracking_moment", cracking, Unit.KiloNewtonMetre);
        stated.Report(working);
        working.Figure(paper => BeamCharts.DeflectedShape(paper, survey, service!));
        return shown;
    }

    private void Judge(SpanFinding finding)
    {
        var place = Places.Span(finding.Span);
        var passed = finding.IsWithinRatio || finding.Calculated?.Utilisation <= 1;
        if (finding.IsWithinRatio || finding.Calculated is null)
        {
            working.Check(SpanToDepth.Ratio, finding.Actual, finding.Permitted, "23.2.1", place);
        }
        else
        {
            finding.Calculated.Value.Verify(working, place);
        }

        if (finding.IsWithinRatio && finding.Calculated is { Utilisation: > 1 } calculated)
        {
            working.Warn($"The beam passes deflection by span to depth (23.2.1), "
                + $"but by Annex C {place} reaches {Numbers.Format(Math.Round(100 * calculated.Utilisation))} % of a limit of 23.2.");
        }

        if (!passed)
        {
            var (station, face) = sections.Governing(finding.Span);
            survey.Lack(face, station, 1.15);
        }
    }

    private static IReadOnlyList<string> Row(SpanFinding finding) =>
    [
        $"{finding.Span + 1}", Cells.Of(finding.Actual.Value, Unit.None), Cells.Of(finding.Permitted.Value, Unit.None),
        .. finding.Calculated is { } a ? new[] { a.Final, a.FinalLimit, a.AfterFinishes,
            a.AfterFinishesLimit }.Select(term => Cells.Of(term.Value, Length)) : ["", "", "", ""],
        finding.IsWithinRatio || finding.Calculated is null ? "23.2.1" : "Annex C",
    ];

    /// <summary>A tapering span is judged by its depth at mid-length, if that is less.</summary>
    private (Term Actual, Term Permitted) Ratios(Working page, Basis terms, int span)
    {
        var (station, face) = sections.Governing(span);
        var (extent, section) = (Line.Spans[span], sections.At(page, station, face));
        var required = survey.FlexureAt(station, face).SteelFor(station.Moments.On(face).Design).Tension.Value;
        var length = page.Name("l", "Effective span", extent.Length, Unit.Metre);
        var permitted = SpanToDepth.Permitted(page, terms, Line.Frame.KindOf(span), length, section,
            page.Name("A_st_req", "Tension steel required", required, Unit.SquareMillimetre));
        var lost = station.Depth - Line.DepthAt(extent.Start + extent.Length / 2);
        var depth = lost > 0 ? page.Name("d_m", "Effective depth at mid-length", Math.Max(1, section.EffectiveDepth.Value - lost), Length)
            : section.EffectiveDepth;
        return (page.Step("r", "Ratio of span to effective depth", length / depth, Unit.None, "23.2.1"), permitted);
    }

    private (Deflections Deflections, Term CrackingMoment) Calculate(Working page, Basis terms, int span, bool asStated)
    {
        var (station, face) = sections.Governing(span);
        var (extent, kind) = (Line.Spans[span], Line.Frame.KindOf(span));
        var annex = new SpanDeflection(page, terms, sections.At(page, station, face, asStated), sections.EndsOf(page, span, service!));
        var (moment, deflection) = (sections.MomentForStiffness(span, annex.EndShare), service!.Deflection(span));
        var stiffness = annex.Modulus.Value * annex.GrossInertia.Value * Math.Pow(survey.Beam.Depth!.Value / station.Depth, 3);
        ServiceBending total = new(page.Given("M", "Service moment under all loads", moment.Total, Unit.KiloNewtonMetre),
            page.Given("delta", "Elastic deflection under them, with $E_c$ and $I_gr$", deflection.Total / stiffness, Length));
        ServiceBending permanent = new(page.Given("M_p", "Service moment under permanent load", moment.Permanent, Unit.KiloNewtonMetre),
            page.Given("delta_p", "Elastic deflection under it, with $E_c$ and $I_gr$", deflection.Permanent / stiffness, Length));
        return (annex.Find(kind, page.Name("l", "Effective span", extent.Length, Unit.Metre), total, permanent,
            survey.Beam.AgeAtLoading ?? 28), annex.CrackingMoment);
    }

    private void VerifyCracking(ServiceDemand loads)
    {
        var (widest, limit) = (default(Worst<CrackedSection>), Cracking.Limit(survey.Beam.Exposure));
        List<IReadOnlyList<string>> rows = [];
        foreach (var section in sections.ForCracking())
        {
            var width = CrackWidth(Working.Off, survey.Model.Basis, loads, section).Value;
            widest.Offer(width, section);
            if (working.IsRecording && section.Peak is { } peak)
            {
                rows.Add([peak, section.Face.Name(), Cells.Of(width, Length)]);
            }

            if (!Check.Holds(width, limit))
            {
                survey.Lack(section.Face, section.Station, Math.Min(1.3, Math.Sqrt(width / limit)));
            }
        }

        if (widest is { Exists: true, Item: var worst })
        {
            var place = worst.Peak ?? $"{worst.Face.Name()}, {Places.OfCase(null, worst.Station.X)}";
            working.Heading($"Cracking: {place}");
            var width = CrackWidth(working, basis, loads, worst);
            working.Report("crack_width", width, Length);
            Cracking.Verify(working, survey.Beam.Exposure, width, place);
            if (rows.Count > (worst.Peak is null ? 0 : 1))
            {
                working.Table("Crack width at each peak of moment", ["At", "Face", "Width (mm)"], rows, "Annex F");
            }
        }
    }

    /// <summary>The annex's cover is the least, and its diameter the smallest, of the outer layer.</summary>
    private Term CrackWidth(Working page, Basis terms, ServiceDemand loads, CrackedSection section)
    {
        var (station, face, _) = section;
        var (cage, layer) = (survey.CageAt(station.X), station.Steel(face).Bars!.Layers[0]);
        var moment = page.Given("M", "Service moment", loads.Moment(face, station.Span, station.X - Line.Spans[station.Span].Start).Total,
            Unit.KiloNewtonMetre);
        var spacing = layer.Count == 1 ? cage.Width : layer.ClearGap(cage.ClearWidth) + (double)layer.SumOfDiameters / layer.Count;
        return Cracking.Find(page, terms, sections.At(page, station, face),
            ElasticConcrete.ModularRatio(page, ElasticConcrete.Modulus(page, terms)), moment,
            new SurfaceBars(layer.Smallest, cage.Inset, spacing, HasCorners: true));
    }

    private void VerifyStability()
    {
        working.Heading("Lateral stability");
        if (survey.Beam is { IsFlanged: true, RestraintSpacing: null, Shape: not (BeamShape.IsolatedT or BeamShape.IsolatedL) })
        {
            working.Note("The slab that forms the flange restrains the beam along its whole length.", "23.3");
            return;
        }

        var worst = default(Worst<(int Span, double Length, double Depth)>);
        for (var span = 0; span < Line.Spans.Length; span++)
        {
            var (station, face) = sections.Governing(span);
            var (length, depth) = (Math.Min(Line.Spans[span].Clear, survey.Beam.RestraintSpacing ?? double.PositiveInfinity),
                bending.DepthForMinimum(station, face));
            worst.Offer(length / LateralStability.GreatestLength(Line.Frame.IsCantilever(span), Line.Width, depth).Value, (span, length, depth));
        }

        LateralStability.Verify(working, Line.Frame.IsCantilever(worst.Item.Span),
            working.Name("l_r", "Clear distance between restraints", worst.Item.Length, Unit.Metre),
            working.Name("b", "Width of web", Line.Width, Length), working.Name("d", "Effective depth", worst.Item.Depth, Length),
                Places.Span(worst.Item.Span));
    }

    private readonly record struct SpanFinding(int Span, Term Actual, Term Permitted, Deflections? Calculated)
    {
        public bool IsWithinRatio => Check.Holds(Actual.Value, Permitted.Value);
    }
}

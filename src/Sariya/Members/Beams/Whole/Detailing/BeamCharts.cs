namespace Sariya;

/// <summary>The envelopes of a beam with its resistance drawn over them, and its deflected shape.</summary>
internal static class BeamCharts
{
    private const double Height = 65;
    private const int PointsInSpan = 24;

    /// <summary>More labels than this would hide the curves.</summary>
    private const int MostLabelledSpans = 6;

    private static readonly ChartAxis Along = new("Position", Unit.Metre) { IsTight = true };

    public static Drawing Moments(Paper paper, BeamSurvey survey)
    {
        var isEquivalent = survey.Stations.Exists(station => station.Moments.Sagging.Equivalent != station.Moments.Sagging.Bending);
        var chart = new Chart(isEquivalent ? "Equivalent moment, drawn on the tension side" : "Bending moment, drawn on the tension side",
            Along, new("Moment", Unit.KiloNewtonMetre) { IsReversed = true })
            .Area(Pen.Demand, [.. Trace(Face.Bottom, Demand), .. Trace(Face.Top, Demand).Reverse()], "Design envelope")
            .Curve(Pen.Capacity, Trace(Face.Bottom, Resistance), "Resistance")
            .Curve(Pen.Capacity, Trace(Face.Top, Resistance));
        foreach (var region in survey.Line.Spans.Length <= MostLabelledSpans ? new BendingScan(survey).Regions : [])
        {
            var moment = Demand(region.Peak!, region.Face);
            chart.Mark(Pen.Demand, new Point(region.Peak!.X, Sign(region.Face) * moment), Cells.Of(moment, Unit.KiloNewtonMetre));
        }

        return chart.Draw(paper with { Height = Height });

        IEnumerable<Point> Trace(Face face, Func<Station, Face, double> moment) =>
            survey.Stations.Select(station => new Point(station.X, Sign(face) * moment(station, face)));

        double Resistance(Station station, Face face) =>
            new FaceCheck(survey.FlexureAt(station, face), Demand(station, face), station.Steel(face).Tension,
                station.Steel(face.Opposite()).Compression).Resistance.Moment.Value;

        static double Demand(Station station, Face face) => station.Moments.On(face).Design;

        static int Sign(Face face) => face == Face.Bottom ? 1 : -1;
    }

    /// <summary>Magnitudes, since the resistance has no sign. Each section shows the case that uses most of it.</summary>
    public static Drawing Shears(Paper paper, BeamSurvey survey)
    {
        var webs = new WebScan(survey);
        var found = survey.Stations.ConvertAll(station => webs.DemandsAt(station)
            .Select(demand => webs.CheckAt(Working.Off, survey.Model.Basis, station, demand))
            .Select(check => (station.Span, station.X, Shear: check.ActingShear.Value, check.Capacity))
                .MaxBy(one => Check.Ratio(one.Shear, one.Capacity)));
        var chart = new Chart(survey.Model.Demand.IsTwisted ? "Equivalent shear, as a magnitude" : "Shear, as a magnitude", Along,
            new("Shear", Unit.KiloNewton));
        foreach (var span in found.GroupBy(one => one.Span))
        {
            chart.Area(Pen.Demand, [new(span.First().X, 0), .. span.Select(one => new Point(one.X, one.Shear)), new(span.Last().X, 0)],
                span.Key == 0 ? "Design envelope" : null)
                .Curve(Pen.Capacity, span.Select(one => new Point(one.X, one.Capacity)), span.Key == 0 ? "Resistance" : null);
            if (survey.Line.Spans.Length <= MostLabelledSpans && span.MaxBy(one => one.Shear) is var peak)
            {
                chart.Mark(Pen.Demand, new Point(peak.X, peak.Shear), Cells.Of(peak.Shear, Unit.KiloNewton));
            }
        }

        return chart.Draw(paper with { Height = Height });
    }

    /// <summary>The elastic shape that Annex C starts from, at the gross stiffness of the first span.</summary>
    public static Drawing DeflectedShape(Paper paper, BeamSurvey survey, ServiceDemand service)
    {
        var (line, depth) = (survey.Line, survey.Beam.Depth!.Value);
        var gross = new ServiceSection(line.Width, depth, depth, 0) { Flange = survey.Model.FlangeIn(0) }.Gross(Working.Off, "").Inertia;
        var stiffness = (ElasticConcrete.Modulus(Working.Off, survey.Model.Basis) * gross).Value;
        return new Chart("Elastic deflection under service loads, before cracking, creep and shrinkage", Along,
            new("Deflection", Unit.Millimetre) { IsReversed = true })
            .Curve(Pen.Series(0), Trace(service.DeflectionAt), "With the worst live load")
            .Curve(Pen.Series(1), Trace(service.DeadDeflectionAt), "Dead load")
            .Draw(paper with { Height = 50 });

        IEnumerable<Point> Trace(Func<int, double, double> deflection) =>
            from span in Enumerable.Range(0, line.Spans.Length)
            from i in Enumerable.Range(0, PointsInSpan + 1)
            let x = line.Spans[span].Length * i / PointsInSpan
            select new Point(line.Spans[span].Start + x, deflection(span, x) / stiffness);
    }
}

namespace Sariya;

/// <summary>Shear and torsion at every section, with the working of the one that governs each span.</summary>
internal sealed class WebScan(BeamSurvey survey)
{
    private const double BentUpAngle = 45 * Units.Degree;

    private readonly List<WebDemand> demands = [];
    private readonly bool isPlain = survey.Line.Slope == 0 && !Array.Exists(survey.Layout.All, piece => piece.Start.Kind == EndKind.BentUp);
    private WebCheck? unloaded;
    private double capacity;

    /// <summary>The forces at a section, or at the critical section if it is nearer the support than that. The list is reused.</summary>
    public List<WebDemand> DemandsAt(Station station)
    {
        var (from, to) = survey.ShearSections[station.Span];
        return DemandsAt(station.Span, Math.Clamp(station.X, from, to));
    }

    public List<WebDemand> DemandsAt(int span, double x)
    {
        demands.Clear();
        survey.Model.Demand.WebsAt(span, x, demands);
        return demands;
    }

    public void Verify(Working working, Basis basis)
    {
        var (next, stations, greatest) = (0, survey.Stations, 0.0);
        for (var span = 0; span < survey.Line.Spans.Length; span++)
        {
            var (strongest, tightest) =
                (default(Worst<(Station Station, WebDemand Demand)>), default(Worst<(Station Station, WebDemand Demand)>));
            for (; next < stations.Count && stations[next].Span == span; next++)
            {
                var station = stations[next];
                station.WidestSpacing = double.PositiveInfinity;
                foreach (var demand in DemandsAt(station))
                {
                    var (utilisation, widest) = Judge(station, demand);
                    greatest = Math.Max(greatest, demand.Shear.Magnitude);
                    station.WidestSpacing = Math.Min(station.WidestSpacing, widest);
                    strongest.Offer(utilisation, (station, demand));
                    tightest.Offer(Check.Ratio(survey.Beam.Stirrups?.At(station.X).Spacing ?? double.PositiveInfinity, widest),
                        (station, demand));
                }

                if (station.TiedBars?.Count > survey.Beam.Stirrups?.At(station.X).Legs)
                {
                    working.NotChecked(Ties.ToInnerBars);
                }
            }

            var checks = working.Findings.Checks;
            var before = checks.Count;
            Show(working, basis, strongest.Item.Station, strongest.Item.Demand, namesPosition: survey.Beam.Forces.Count > 0);
            if (!Check.Holds(tightest.Utilisation, 1) && checks.FindIndex(before, check => !check.Passed) < 0)
            {
                Show(working, basis, tightest.Item.Station, tightest.Item.Demand, namesPosition: true);
            }
        }

        working.Report("max_shear", greatest, Unit.KiloNewton);
        VerifyZones(working, basis);
    }

    /// <param name="steel">In place of that of the faces that may be in tension.</param>
    /// <param name="stirrups">In place of those at the section.</param>
    public WebCheck CheckAt(Working working, Basis basis, Station station, in WebDemand demand, double? steel = null, Stirrups? stirrups = null)
    {
        var (depth, continuing) = TensionSide(station, demand.Moment);
        var d = working.Given("d", "Effective depth", depth, Unit.Millimetre);
        var area = working.Given("A_st", "Tension steel that runs d past the section", steel ?? continuing, Unit.SquareMillimetre);
        var web = new Web(working.Name("b", "Width of web", survey.Line.Width, Unit.Millimetre), d, area,
            stirrups ?? survey.Beam.Stirrups?.At(station.X), survey.Beam.StirrupSteel ?? survey.Beam.Steel, survey.CageAt(station.X))
        {
            BentUp = BentUpAt(station.X, demand.Shear),
            BottomBars = station.Steel(Face.Bottom).Bars,
            TopBars = station.Steel(Face.Top).Bars,
            TiedBars = station.TiedBars,
        };

        var shear = working.Given(basis.Either("V_u", "V"), "Design shear", demand.Shear.Magnitude, Unit.KiloNewton);
        if (demand.Tension > 0)
        {
            var tension = working.Given("P", "Axial tension", demand.Tension, Unit.KiloNewton);
            shear = working.Step("V_P", "Shear, raised to cover the concrete's loss of strength in tension",
                AxialInBeams.Shear(shear, tension), Unit.KiloNewton);
        }

        var torsion = demand.Torsion > 0 ? working.Given(basis.Either("T_u", "T"), "Design torsion", demand.Torsion, Unit.KiloNewtonMetre) : 0;
        return new WebCheck(working, basis, web,
            new WebForces(shear, torsion, survey.Line.Slope == 0 ? null : NetShear(working, basis, demand, d)));
    }

    /// <summary>Where the moment may have either sign, the lesser depth and the lesser steel are taken.</summary>
    private (double Depth, double Steel) TensionSide(Station station, Extremes moment)
    {
        var (sags, hogs) = (moment.Greatest > FaceMoment.Noise, moment.Least < -FaceMoment.Noise);
        var face = hogs || (!sags && survey.Line.Frame.IsCantilever(station.Span)) ? Face.Top : Face.Bottom;
        var other = sags && hogs ? Face.Bottom : face;
        return (Math.Min(station.EffectiveDepth(face), station.EffectiveDepth(other)),
            Math.Min(station.Steel(face).Continuing, station.Steel(other).Continuing));
    }

    /// <summary>
    /// The share of its strength that a section uses, and the widest spacing that it allows: zero if no spacing would do.
    /// Under plain shear a web's strength does not depend on its force, so one unloaded check serves all its like neighbours.
    /// </summary>
    private (double Utilisation, double Widest) Judge(Station station, in WebDemand demand)
    {
        if (demand.Torsion > 0 || !isPlain)
        {
            var check = CheckAt(Working.Off, survey.Model.Basis, station, demand);
            return (Check.Ratio(check.ActingShear.Value, check.Capacity), check.CanBeMetBySpacing ? check.WidestSpacing : 0);
        }

        var (depth, steel) = TensionSide(station, demand.Moment);
        if (unloaded is null || unloaded.Web.EffectiveDepth.Value != depth || unloaded.Web.TensionSteel.Value != steel
            || !ReferenceEquals(unloaded.Web.Stirrups, survey.Beam.Stirrups?.At(station.X))
                || !ReferenceEquals(unloaded.Web.TiedBars, station.TiedBars))
        {
            unloaded = CheckAt(Working.Off, survey.Model.Basis, station, new WebDemand(default, 0, demand.Moment));
            capacity = unloaded.Capacity;
        }

        var shear = AxialInBeams.Shear(demand.Shear.Magnitude, demand.Tension).Value;
        var canBeMet = unloaded.CanBeMetBySpacing && Check.Holds(shear, unloaded.CrushingShear.Value);
        return (Check.Ratio(shear, capacity), canBeMet ? Math.Min(unloaded.WidestSpacing, unloaded.SpacingToCarry(shear).Value) : 0);
    }

    private void Show(Working working, Basis basis, Station station, WebDemand demand, bool namesPosition)
    {
        var (from, to) = survey.ShearSections[station.Span];
        working.Heading($"{(demand.Torsion > 0 ? "Shear and torsion" : "Shear")}: "
            + $"{Places.Span(station.Span)}, {Places.OfCase(demand.Case, station.X)}");
        if (Math.Abs(Math.Clamp(station.X, from, to) - station.X) > 1)
        {
            working.Note($"The forces are those of the critical section, at {Positions.Describe(Math.Clamp(station.X, from, to))}.", "22.6.2");
        }

        if (demand.Moment is { Least: < -FaceMoment.Noise, Greatest: > FaceMoment.Noise })
        {
            working.Note("The moment may have either sign here, so the lesser tension steel and the lesser effective depth are taken.");
        }

        working.Note($"Stirrups here: {survey.Beam.Stirrups?.At(station.X).ToString() ?? "none"}.");
        CheckAt(working, basis, station, demand)
            .Verify(working, namesPosition ? Places.OfCase(demand.Case, station.X) : Places.Span(station.Span));
    }

    /// <summary>
    /// The scan holds each zone to its widest spacing. One whose steel is too close together shows in no such ratio, so it is sought here.
    /// </summary>
    private void VerifyZones(Working working, Basis basis)
    {
        if (survey.Beam.Stirrups is not { Zones.Count: > 1 } stirrups)
        {
            return;
        }

        foreach (var zone in stirrups.Zones.Where(zone =>
            zone.Stirrups.Legs > 2 || zone.Stirrups.Spacing < StirrupChoice.ComfortableSpacing).DistinctBy(zone => zone.Stirrups))
        {
            if (survey.Stations.Find(station => stirrups.At(station.X) == zone.Stirrups) is { } station)
            {
                var (trial, demand) = (new Working(isRecording: false), DemandsAt(station)[0]);
                CheckAt(trial, survey.Model.Basis, station, demand).Verify(trial);
                if (!trial.Findings.Passed)
                {
                    Show(working, basis, station, demand, namesPosition: true);
                }
            }
        }
    }

    /// <summary>Bars that slope through the section, against its shear, and are anchored beyond their slope.</summary>
    private BentUpSteel? BentUpAt(double x, Extremes shear)
    {
        List<BarSet>? sets = null;
        foreach (var piece in survey.Layout.On(Face.Bottom))
        {
            var (end, outside) = shear.Least > 0 ? (piece.Start, piece.Start.At - x) : (piece.End, x - piece.End.At);
            if (end.Kind == EndKind.BentUp && shear.Least * shear.Greatest > 0 && outside >= 0 && outside <= end.Rise
                && Check.Holds(piece.Development, end.Anchorage - end.Rise * Math.Sqrt(2)))
            {
                (sets ??= []).Add(piece.Set);
            }
        }

        return sets is null ? null : new BentUpSteel(new Bars(new BarLayer([.. sets])), BentUpAngle);
    }

    /// <summary>Of the shears and moments that may act, the pair that leaves the web the most (40.1.1).</summary>
    private Term NetShear(Working working, Basis basis, in WebDemand demand, Term d)
    {
        var worst = default(Worst<(double Shear, double Moment)>);
        foreach (var shear in (ReadOnlySpan<double>)[demand.Shear.Least, demand.Shear.Greatest])
        {
            foreach (var moment in (ReadOnlySpan<double>)[demand.Moment.Least, demand.Moment.Greatest])
            {
                worst.Offer(Math.Abs(shear - moment / d.Value * survey.Line.Slope), (shear, moment));
            }
        }

        var (v, m) = worst.Item;
        return ShearStrength.NetShear(working, basis, working.Name("V_t", "Shear taken with the moment", Math.Abs(v), Unit.KiloNewton),
            working.Name(basis.Either("M_u", "M"), "Design moment", Math.Abs(m), Unit.KiloNewtonMetre), d,
            working.Name("t", "Slope of the taper, tan β", v * m < 0 ? -survey.Line.Slope : survey.Line.Slope, Unit.None));
    }
}

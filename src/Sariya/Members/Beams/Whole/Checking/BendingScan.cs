namespace Sariya;

/// <summary>The governing sections for one peak of moment.</summary>
internal sealed class BendingRegion(Face face, int index)
{
    private Worst<Station> peak;
    private Worst<Station> weakest;

    public Face Face => face;

    public int Index => index;

    /// <summary>Where the moment is greatest; null if the face is nowhere in tension.</summary>
    public Station? Peak => peak.Item;

    /// <summary>Where the moment is nearest the resistance.</summary>
    public Station Weakest => weakest.Item;

    public double Utilisation => weakest.Utilisation;

    public double UtilisationAtPeak { get; private set; }

    public void Offer(Station station, double moment, double utilisation)
    {
        peak.Offer(moment, station);
        weakest.Offer(utilisation, station);
        UtilisationAtPeak = peak.Item == station ? utilisation : UtilisationAtPeak;
    }
}

/// <summary>Bending at every section, with working off. It finds the sections whose working the sheet then shows.</summary>
internal sealed class BendingScan
{
    private readonly BeamSurvey survey;
    private readonly BendingRegion[] regions;
    private readonly Worst<Station>[] leanest = new Worst<Station>[2];
    private readonly Worst<Station>[] sparsest = new Worst<Station>[2];
    private readonly (Station? Station, FaceCheck Check)[] latest = new (Station?, FaceCheck)[2];

    public BendingScan(BeamSurvey survey)
    {
        this.survey = survey;
        regions = new BendingRegion[2 * survey.Line.Spans.Length + 1];
        for (var i = 0; i < regions.Length; i++)
        {
            regions[i] = new BendingRegion(i % 2 == 0 ? Face.Top : Face.Bottom, i / 2);
        }

        foreach (var station in survey.Stations)
        {
            Scan(station, Face.Bottom);
            Scan(station, Face.Top);
        }
    }

    /// <summary>From left to right: each support, and the span after it.</summary>
    public IEnumerable<BendingRegion> Regions => regions.Where(region => region.Peak is not null);

    public BendingRegion RegionOf(Face face, int index) => regions[2 * index + (face == Face.Bottom ? 1 : 0)];

    /// <summary>The section in tension with the least steel for its size.</summary>
    public Station? Leanest(Face face) => leanest[(int)face].Item;

    /// <summary>The section in tension whose bars are furthest apart for their limit.</summary>
    public Station? Sparsest(Face face) => sparsest[(int)face].Item;

    /// <summary>Table 15 is entered with the change in the moment, which is a reduction at the supports.</summary>
    public double ChangeOfMoment(Face face) => face == Face.Top ? -survey.Model.Demand.Redistribution : 0;

    /// <summary>The greater of the real and the stated effective depth, which asks for more minimum steel.</summary>
    public double DepthForMinimum(Station station, Face face) =>
        station.Depth - Math.Min(station.Steel(face).Inset, survey.Line.StatedInset ?? station.Depth);

    private void Scan(Station station, Face face)
    {
        var moment = station.Moments.On(face);
        if (!moment.IsTension)
        {
            return;
        }

        ref readonly var steel = ref station.Steel(face);
        ref readonly var other = ref station.Steel(face.Opposite());
        var check = CheckAt(station, face, moment.Design);
        if (check.TiedBars(other.Bars, moment.Design) is { } tied)
        {
            station.TiedBars = station.TiedBars is { } first ? new Bars([.. first.Layers, .. tied.Layers]) : tied;
        }

        if (station.IsForWebOnly)
        {
            return;
        }

        var utilisation = Check.Ratio(moment.Design, check.Resistance.Moment.Value);
        RegionOf(face, survey.Model.Grid.RegionOf(face, station.Span, station.X)).Offer(station, moment.Design, utilisation);
        if (!Check.Holds(utilisation, 1))
        {
            NoteShortfall(station, face, check.Resistance, utilisation);
        }

        var (basis, cage) = (survey.Model.Basis, survey.CageAt(station.X));
        var minimum = BeamDetailing.MinimumSteel(Working.Off, basis, cage.Width, DepthForMinimum(station, face)).Value;
        leanest[(int)face].Offer(Check.Ratio(minimum, steel.Present), station);
        if (steel.Bars is { } bars)
        {
            sparsest[(int)face].Offer(bars.Layers[0].ClearGap(cage.ClearWidth), station);
        }
    }

    /// <summary>Neighbouring sections mostly have the same steel, and then the same resistance unless compression bars are needed.</summary>
    private FaceCheck CheckAt(Station station, Face face, double moment)
    {
        ref var last = ref latest[(int)face];
        ref readonly var steel = ref station.Steel(face);
        if (last.Station is not { } known || known.Span != station.Span || known.Depth != station.Depth || !known.Steel(face).IsInTensionAs(steel)
            || last.Check.ReliesOnCompressionBars || !last.Check.Alone.Carries(moment))
        {
            last = (station, new FaceCheck(survey.FlexureAt(station, face), moment, steel.Tension, station.Steel(face.Opposite()).Compression));
        }

        return last.Check;
    }

    /// <summary>More tension steel cannot help once the concrete governs.</summary>
    private void NoteShortfall(Station station, Face face, in Resistance resistance, double utilisation)
    {
        if (!resistance.IsOverReinforced)
        {
            survey.Lack(face, station, utilisation);
        }

        if (resistance.IsOverReinforced || (!survey.Model.Basis.IsLimitState && station.TiedBars is not null))
        {
            LackCompression(station, face, (utilisation - 1) * station.Steel(face).Tension);
        }
    }

    /// <summary>Notes that the bars opposite a face need this much more area, developed.</summary>
    public void LackCompression(Station station, Face face, double extra)
    {
        var other = station.Steel(face.Opposite());
        var developed = Math.Clamp(other.Compression / Math.Max(1, other.Present), 0.25, 1);
        survey.Shortfalls.Add(new Shortfall(face.Opposite(), station.X, other.Present + Math.Max(25, 1.15 * extra / developed)));
    }
}

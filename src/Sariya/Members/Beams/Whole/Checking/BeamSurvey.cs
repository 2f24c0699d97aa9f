namespace Sariya;

/// <summary>A reinforced beam with a section at every place where its forces or its steel change.</summary>
internal sealed class BeamSurvey
{
    private const double Beside = DemandGrid.Beside;

    /// <param name="beam">The model's beam, with its reinforcement.</param>
    public BeamSurvey(BeamModel model, Beam beam, BarLayout layout)
    {
        (Model, Beam, Layout) = (model, beam, layout);
        var deepestInset = layout.All.Select(piece => piece.Inset).Append(Line.StatedInset ?? Line.Cover).Max();
        ShearSections = [.. Line.Spans.Select((span, i) => ShearRange(i, span, deepestInset))];

        var (marks, grid) = (Marks(), model.Grid.Points);
        Stations = new List<Station>(grid.Count + marks.Count);
        var next = 0;
        foreach (var point in grid)
        {
            for (; next < marks.Count && marks[next].X < point.X; next++)
            {
                if (marks[next].X > Line.Spans[point.Span].From + Beside && (next == 0 || marks[next] != marks[next - 1]))
                {
                    Stations.Add(StationAt(point.Span, marks[next].X, marks[next].IsForWebOnly));
                }
            }

            Stations.Add(new Station(model, layout, point.Span, point.X, point.Moments));
        }
    }

    public BeamModel Model { get; }

    public Beam Beam { get; }

    public BarLayout Layout { get; }

    public BeamLine Line => Model.Line;

    /// <summary>From left to right.</summary>
    public List<Station> Stations { get; }

    /// <summary>For each span, its critical sections for shear (22.6.2). Sections nearer a support take their forces.</summary>
    public (double From, double To)[] ShearSections { get; }

    public List<Shortfall> Shortfalls { get; } = [];

    /// <summary>The widest spacing of stirrups that each cut-off allows, and over what length.</summary>
    public List<(double From, double To, double Spacing)> CutOffLimits { get; } = [];

    /// <summary>Whether any section needs its compression bars.</summary>
    public bool IsDoublyReinforced { get; set; }

    public Cage CageAt(double x) => Line.CageAt(x, Layout.Link);

    public Station StationAt(int span, double x, bool isForWebOnly = false) =>
        new(Model, Layout, span, x, Model.Demand.MomentsAt(span, x)) { IsForWebOnly = isForWebOnly };

    public Flexure FlexureAt(Station station, Face face) => Flexure.Of(Model.Basis, station.Section(face, CageAt(station.X)));

    /// <summary>Notes that a face needs its steel multiplied by a utilisation.</summary>
    public void Lack(Face face, Station station, double utilisation)
    {
        var steel = station.Steel(face);
        Shortfalls.Add(new Shortfall(face, station.X, Math.Max(steel.Continuing, 50) * Math.Clamp(utilisation * 1.01, 1.02, 2)));
    }

    /// <summary>The note to 22.6.2.1 withholds the relief where a point load stands within 2 d of the face, or a partial load might.</summary>
    private (double From, double To) ShearRange(int index, BeamSpan span, double inset)
    {
        var (left, right) = (Relief(index, span.LeftFace), Relief(index + 1, span.RightFace));
        return (span.LeftFace + left + Beside, span.RightFace - right - Beside);

        double Relief(int support, double face)
        {
            var d = Math.Min(Line.DepthAt(face) - inset, span.Clear / 3);
            return Beam.SupportWidths.Count > 0 && Beam.DistributedLoads.Count == 0 && Line.Supports[support] != Support.Free
                && Model.Demand.Compresses(support) && !Model.Demand.Jumps(index).Any(x => Math.Abs(x - face) <= 2 * Line.DepthAt(face)) ? d : 0;
        }
    }

    private List<(double X, bool IsForWebOnly)> Marks()
    {
        List<(double X, bool IsForWebOnly)> marks = [];
        foreach (var piece in Layout.All)
        {
            AddMarks(piece, piece.Start, inwards: 1);
            AddMarks(piece, piece.End, inwards: -1);
        }

        foreach (var (from, to) in ShearSections)
        {
            marks.AddRange((from, false), (to, false));
        }

        foreach (var zone in Beam.Stirrups?.Zones ?? [])
        {
            marks.AddRange((zone.To - Beside, true), (zone.To + Beside, true));
        }

        marks.Sort((a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.IsForWebOnly.CompareTo(b.IsForWebOnly));
        return marks;

        void AddMarks(BarPiece piece, BarEnd end, int inwards)
        {
            if (end.Kind != EndKind.Anchored)
            {
                AddPair(end.At);
                AddPair(end.At + inwards * end.Idle);
            }

            if (end.Kind == EndKind.BentUp)
            {
                AddPair(end.At - inwards * end.Rise);
            }

            if (piece.Development - end.Anchorage is var developed && developed > end.Idle)
            {
                marks.AddRange((end.At + inwards * developed, false), (end.At + inwards * (developed + end.Idle) / 2, false));
            }
        }

        void AddPair(double x) => marks.AddRange((x - Beside, false), (x + Beside, false));
    }
}

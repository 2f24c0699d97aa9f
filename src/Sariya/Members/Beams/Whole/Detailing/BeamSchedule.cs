namespace Sariya;

/// <summary>One mark of longitudinal bars, by its path in elevation: x along the beam, and y up from its top.</summary>
/// <param name="Piece">Null for side face bars.</param>
/// <param name="Lap">With the previous length of the same bars: zero for a coupler, and null for the first length.</param>
internal sealed record MarkedBar(int Mark, BarPiece? Piece, BarSet Set, Point[] Path, double? Lap)
{
    public bool IsSpliced => Lap is not null;

    public double From => Math.Min(Path[0].X, Path[1].X);

    public double To => Math.Max(Path[^1].X, Path[^2].X);
}

/// <summary>So many stirrups of one mark along part of a span.</summary>
/// <param name="InnerMarks">Of the links and the single leg that stand inside the outer stirrup.</param>
internal sealed record MarkedZone(int Mark, Stirrups Stirrups, int Count, double From, double To, int[] InnerMarks);

/// <summary>Turns a beam's bars into lengths that can be cut from stock, and counts its stirrups.</summary>
internal sealed class BeamSchedule
{
    /// <summary>A bar is lapped no nearer than this to its start or its end.</summary>
    private const double ShortestLength = 2000;

    /// <summary>26.2.5 asks for more than the usual lap where all the bars of a mark are spliced at one section in tension.</summary>
    private const double UnstaggeredLap = 1.3;

    private readonly BeamSurvey survey;
    private readonly Steel steel;

    public BeamSchedule(BeamSurvey survey)
    {
        (this.survey, steel) = (survey, survey.Beam.Steel);
        foreach (var piece in survey.Layout.All)
        {
            var purpose = piece.Start.Kind == EndKind.BentUp
                ? "Bent-up bars"
                : $"{(piece.Face == Face.Top ? "Top" : "Bottom")} {(piece.IsThrough ? "through" : "extra")} bars";
            Add(piece.Layer > 0 ? $"{purpose}, layer {piece.Layer + 1}" : purpose, piece, piece.Set, PathOf(piece));
        }

        foreach (var set in survey.Beam.SideFaceBars?.Sets ?? [])
        {
            var (from, to) = (Line.Bearings[0].Left + Line.Cover, Line.Bearings[^1].Right - Line.Cover);
            Add("Side face bars", null, set with { Count = 2 * set.Count },
                [new(from, -Line.SoffitAt(from) / 2), new(to, -Line.SoffitAt(to) / 2)]);
        }

        for (var span = 0; span < Line.Spans.Length; span++)
        {
            AddStirrups(span);
        }
    }

    public static Omission Splices { get; } = new("26.2.5", "Room for lapped bars, and closer stirrups round any lap where the moment is high");

    public List<ScheduledBar> Rows { get; } = [];

    public List<MarkedBar> Bars { get; } = [];

    public List<MarkedZone> Zones { get; } = [];

    private BeamLine Line => survey.Line;

    /// <summary>The level of bars that lie so far in from a face.</summary>
    public double Level(Face face, double inset, double x) => face == Face.Top ? -inset : inset - Line.SoffitAt(x);

    private List<Point> PathOf(BarPiece piece)
    {
        var start = Ending(piece, piece.Start, outwards: -1);
        start.Reverse();
        start.AddRange(Ending(piece, piece.End, outwards: 1));
        return start;
    }

    /// <summary>From the end of the straight length, outwards.</summary>
    private List<Point> Ending(BarPiece piece, BarEnd end, int outwards)
    {
        List<Point> path = [new(end.At, Level(piece.Face, piece.Inset, end.At))];
        if (end.Kind == EndKind.BentUp)
        {
            path.Add(path[^1] + new Point(outwards * end.Rise, end.Rise));
            path.Add(path[^1] + new Point(outwards * end.Tail, 0));
        }

        if (end.Leg > 0)
        {
            path.Add(path[^1] + new Point(0, piece.Face == Face.Top || end.Kind == EndKind.BentUp ? -end.Leg : end.Leg));
        }

        return path;
    }

    /// <summary>Plain bars are hooked at each end that has no bend (26.2.2.1). The hooks are not counted as anchorage.</summary>
    private OpenBar ShapeOf(List<Point> path) =>
        new([.. path.Select(point => point - path[0])],
            steel.IsDeformed ? 0 : (path[0].X == path[1].X ? 0 : 1) + (path[^1].X == path[^2].X ? 0 : 1));

    private void Add(string purpose, BarPiece? piece, BarSet set, List<Point> path)
    {
        var (lap, straight) = (default(double?), piece is null ? 0 : path.FindLastIndex(point => point.X == piece.Start.At));
        while (ShapeOf(path).Length(set.Diameter, steel) > BarSizes.StockLength)
        {
            var (from, to) = (path[straight], path[straight + 1]);
            var used = ShapeOf([.. path[..(straight + 1)], to]).Length(set.Diameter, steel) - (to - from).Length;
            var furthest = from.X + (BarSizes.StockLength - 25 - used) * (to.X - from.X) / (to - from).Length;
            var (end, next) = Splice(piece, set.Diameter, from.X, Math.Min(furthest, to.X - ShortestLength / 2));
            if (end - next < from.X + ShortestLength / 2)
            {
                break;
            }

            Record([.. path[..(straight + 1)], Along(end)], lap);
            (path, straight, lap) = ([Along(end - next), .. path[(straight + 1)..]], 0, next);

            Point Along(double x) => new(x, double.Lerp(from.Y, to.Y, (x - from.X) / (to.X - from.X)));
        }

        Record(path, lap);

        void Record(List<Point> length, double? lapped)
        {
            Rows.Add(new ScheduledBar(Rows.Count + 1, purpose, set.Count, set.Diameter, steel, ShapeOf(length)));
            Bars.Add(new MarkedBar(Rows.Count, piece, set, [.. length], lapped));
        }
    }

    /// <summary>Where a length ends, and its lap with the next: at the least moment within reach, and of such places the furthest.</summary>
    private (double End, double Lap) Splice(BarPiece? piece, int diameter, double start, double furthest)
    {
        var isLapped = diameter <= Bond.LargestLappedBar;
        var plain = isLapped ? Bond.FlexuralLap(Bond.DevelopmentLength(survey.Model.Basis, diameter), diameter).Value : 0;
        if (piece is null)
        {
            return (Numbers.RoundDown(furthest, 50), Numbers.RoundUp(plain, 50));
        }

        var inTension = plain * UnstaggeredLap
            * Bond.LapFactor(piece.Face == Face.Top, isAtCorner: true, survey.CageAt(0).Inset, NarrowestGap(piece), diameter);
        var (best, least) = (Numbers.RoundDown(furthest, 50), double.PositiveInfinity);
        for (var end = best; end - inTension >= start + ShortestLength && least > 0; end -= 250)
        {
            var moment = GreatestMoment(piece.Face, end - plain, end) == 0 ? 0 : GreatestMoment(piece.Face, end - inTension, end);
            (best, least) = moment < 0.8 * least ? (end, moment) : (best, least);
        }

        return (best, Numbers.RoundUp(least == 0 ? plain : inTension, 50));
    }

    /// <summary>Between any bars of the face along a piece, side by side or layer over layer, since their laps may fall together.</summary>
    private double NarrowestGap(BarPiece piece)
    {
        var (cage, narrowest) = (survey.CageAt(0), double.PositiveInfinity);
        foreach (var (from, to, bars) in survey.Layout.StretchesOn(piece.Face))
        {
            if (bars is not null && from < piece.To && to > piece.From)
            {
                narrowest = Math.Min(narrowest, bars.Layers.Count > 1 ? cage.Spacer(bars.Largest) : bars.Layers[0].ClearGap(cage.ClearWidth));
            }
        }

        return narrowest;
    }

    private double GreatestMoment(Face face, double from, double to)
    {
        var (points, greatest) = (survey.Model.Grid.Points, 0.0);
        for (var i = 0; i < points.Count && (i == 0 || points[i - 1].X < to); i++)
        {
            greatest = i == points.Count - 1 || points[i + 1].X > from ? Math.Max(greatest, points[i].Moments.On(face).Design) : greatest;
        }

        return greatest;
    }

    /// <summary>Stirrups run between the faces of columns and beams, and on to the centre of a wall.</summary>
    private void AddStirrups(int span)
    {
        var (left, right) = (Line.Bearings[span], Line.Bearings[span + 1]);
        var from = left.Kind == Support.Free ? Line.Cover : Line.Spans[span].From;
        var to = right.Kind == Support.Free ? Line.Length - Line.Cover : Line.Spans[span].To;
        foreach (var (stirrups, start, end) in survey.Beam.Stirrups?.Between(from, to) ?? [])
        {
            if (stirrups.Spacing is not { } spacing)
            {
                continue;
            }

            var count = (int)Numbers.RoundUp((end - start) / spacing, 1) + (end == to ? 1 : 0);
            var cage = Line.CageAt((start + end) / 2, stirrups.Diameter);
            var (inside, purpose) = (Math.Round(cage.Depth - 2 * cage.Inset), Line.Slope == 0 ? "Stirrups" : Varying(cage, end - start));
            var outer = Count(purpose, count, stirrups, new ClosedLink(cage.ClearWidth, inside));
            var legs = stirrups.Legs == 2 ? [] : cage.InnerLegs(stirrups.Legs,
                [.. cage.Place(survey.Layout.BarsAt(Face.Bottom, start) is { } bars ? new Bars(bars.Layers[0]) : null, isTop: false)]);
            int[] inner = [.. legs.Chunk(2)
                .Select(pair => Count("Inner " + purpose.ToLowerInvariant(), count, stirrups, pair is [var first, var second]
                ? new ClosedLink(Math.Max(10, Math.Round(second - first - stirrups.Diameter)), inside)
                : OpenBar.Straight(inside + 2 * stirrups.Diameter, hooks: 2)))];
            Zones.Add(new MarkedZone(outer, stirrups, count, start, end, inner));
        }
    }

    private string Varying(Cage cage, double length)
    {
        var (mean, change) = (cage.Depth - 2 * cage.Inset, Line.Slope * length / 2);
        return $"Stirrups, at their mean depth: "
            + $"it varies evenly from {Numbers.Exact(Math.Round(mean - change))} to {Numbers.Exact(Math.Round(mean + change))}";
    }

    /// <summary>Adds to the mark of the same shape, or starts one.</summary>
    private int Count(string purpose, int count, Stirrups stirrups, BarShape shape)
    {
        var index = Rows.FindIndex(row =>
            row.Diameter == stirrups.Diameter && row.Purpose == purpose && row.Shape.Dimensions.SequenceEqual(shape.Dimensions));
        if (index < 0)
        {
            Rows.Add(new ScheduledBar(Rows.Count + 1, purpose, count, stirrups.Diameter, survey.Beam.StirrupSteel ?? steel, shape));
            return Rows.Count;
        }

        Rows[index] = Rows[index] with { Count = Rows[index].Count + count };
        return index + 1;
    }
}

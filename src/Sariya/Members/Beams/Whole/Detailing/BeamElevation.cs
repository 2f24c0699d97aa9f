namespace Sariya;

/// <summary>Some spans of a beam from the side. Each bar is drawn in place, and again pulled out above or below with its mark.</summary>
internal sealed class BeamElevation(BeamLine line, BeamSchedule schedule, IReadOnlyList<SectionCut> cuts, int first, int last)
{
    /// <summary>In mm of paper.</summary>
    private const double RowPitch = 7;

    private readonly double left = first == 0
        ? schedule.Bars.Select(bar => bar.From).Append(line.Bearings[0].Left).Min()
        : line.Bearings[first].Left;

    private readonly double right = last == line.Spans.Length - 1
        ? schedule.Bars.Select(bar => bar.To).Append(line.Bearings[^1].Right).Max()
        : line.Bearings[last + 1].Right;

    public string Title => last - first + 1 == line.Spans.Length ? "Elevation"
        : first == last ? $"Elevation of span {first + 1}"
        : $"Elevation of spans {first + 1} to {last + 1}";

    public Box Extent => new(left, -line.GreatestDepth, right, 0);

    private IEnumerable<BeamBearing> Bearings => line.Bearings[first..(last + 2)];

    public void Draw(Drawing drawing)
    {
        DrawConcrete(drawing);
        var bars = schedule.Bars.Where(bar => bar.To > left && bar.From < right).ToList();
        foreach (var bar in bars)
        {
            drawing.Bar(bar.Piece is null ? Pen.SecondaryBar : Pen.MainBar with { Width = 0.3 }, Clipped(CentreLine(bar)), 4 * bar.Set.Diameter);
        }

        var soffit = Math.Min(-line.GreatestDepth - drawing.Mm(4),
            bars.SelectMany(bar => bar.Path).Select(point => point.Y).DefaultIfEmpty().Min());
        DrawStirrups(drawing, soffit - drawing.Mm(10));
        var top = PullOut(drawing, bars.Where(bar => bar.Piece?.Face != Face.Bottom), drawing.Mm(10), direction: 1);
        var bottom = PullOut(drawing, bars.Where(bar => bar.Piece?.Face == Face.Bottom), soffit - drawing.Mm(16), direction: -1);
        SetOut(drawing, bars, Face.Top, top, 7);
        SetOut(drawing, bars, Face.Bottom, bottom, -7);
        foreach (var bearing in Bearings.Where(bearing => bearing.Kind != Support.Free))
        {
            drawing.Line(Pen.Centre, new Point(bearing.Centre, bottom), new Point(bearing.Centre, top));
        }

        foreach (var cut in cuts.Where(cut => cut.X > left && cut.X < right))
        {
            drawing.SectionMark(new Point(cut.X, -line.DepthAt(cut.X)), new Point(cut.X, 0), cut.Letter);
        }
    }

    private void DrawConcrete(Drawing drawing)
    {
        Point[] outline = [new(left, -line.SoffitAt(left)), new(right, -line.SoffitAt(right)), new(right, 0), new(left, 0)];
        drawing.Line(Pen.Concrete, outline[0], outline[1]);
        drawing.Line(Pen.Concrete, outline[2], outline[3]);
        DrawEnd(outline[0], outline[3], first == 0 && !line.HasUnlimitedRoom(Side.Left));
        DrawEnd(outline[1], outline[2], last == line.Spans.Length - 1 && !line.HasUnlimitedRoom(Side.Right));
        foreach (var (bearing, index) in Bearings.Select((bearing, i) => (bearing, first + i)).Where(one => one.bearing.Kind != Support.Free))
        {
            var (from, to) = (index == 0 ? left : bearing.Left, index == line.Spans.Length ? right : bearing.Right);
            var (near, far) = (new Point(from, -line.SoffitAt(from)), new Point(to, -line.SoffitAt(to)));
            var legs = schedule.Bars.SelectMany(bar => bar.Path).Where(point => point.X >= from && point.X <= to).Select(point => point.Y);
            var foot = legs.Append(near.Y).Append(far.Y).Min() - drawing.Mm(3);
            drawing.Polygon(Pen.Support, [new(from, foot), new(to, foot), far, near], Shading.Tint);
        }

        void DrawEnd(Point from, Point to, bool isWhole)
        {
            if (isWhole)
            {
                drawing.Line(Pen.Concrete, from, to);
            }
            else
            {
                drawing.BreakLine(from, to);
            }
        }
    }

    private void DrawStirrups(Drawing drawing, double level)
    {
        foreach (var zone in schedule.Zones.Where(zone => zone.From >= line.Bearings[first].Centre && zone.To <= line.Bearings[last + 1].Centre))
        {
            var inset = line.Cover + zone.Stirrups.Diameter / 2.0;
            foreach (var x in (ReadOnlySpan<double>)[zone.From, zone.To])
            {
                drawing.Line(Pen.Link, new Point(x, inset - line.DepthAt(x)), new Point(x, -inset));
            }

            drawing.Range(new Point(zone.From, level), new Point(zone.To, level),
                $"{zone.Count} nos {zone.Stirrups.Diameter} @ {Numbers.Exact(zone.Stirrups.Spacing!.Value)}", zone.Mark);
        }
    }

    /// <summary>Bars share a row where they do not meet. Legs are drawn short, since the schedule gives them.</summary>
    /// <returns>The level of the outermost row.</returns>
    private double PullOut(Drawing drawing, IEnumerable<MarkedBar> bars, double level, int direction)
    {
        List<List<MarkedBar>> rows = [];
        foreach (var bar in bars)
        {
            var row = rows.FindIndex(taken =>
                taken.TrueForAll(other => bar.From > other.To + drawing.Mm(6) || bar.To < other.From - drawing.Mm(6)));
            if (row < 0)
            {
                row = rows.Count;
                rows.Add([]);
            }

            rows[row].Add(bar);
            var (path, y) = (Clipped(bar.Path), level + direction * drawing.Mm(RowPitch * row + (direction < 0 ? 3 : 0)));
            var straight = Enumerable.Range(1, path.Count - 1).MaxBy(i => path[i].X - path[i - 1].X);
            drawing.Line(bar.Piece is null ? Pen.SecondaryBar : Pen.MainBar, path.Select((point, i) =>
                new Point(point.X, y + Math.Clamp(point.Y - path[i < straight ? straight - 1 : straight].Y, -drawing.Mm(2.5), drawing.Mm(2.5)))));

            var middle = new Point((path[straight - 1].X + path[straight].X) / 2, y);
            drawing.Leader(middle, middle + drawing.Mm(2, 3), LabelOf(bar), bar.Mark);
        }

        return level + direction * drawing.Mm(RowPitch * Math.Max(0, rows.Count - 1) + 3);
    }

    private static string LabelOf(MarkedBar bar) => bar.Set
        + (bar.Piece is null ? ", sides" : bar.Piece.Layer > 0 ? $", layer {bar.Piece.Layer + 1}" : "")
        + (bar.Lap > 0 ? $", lap {Numbers.Exact(bar.Lap.Value)}" : "");

    /// <summary>Dimensions each cut, bend and splice from the centres of the supports.</summary>
    private void SetOut(Drawing drawing, List<MarkedBar> bars, Face face, double level, double offset)
    {
        var onFace = bars.FindAll(bar => bar.Piece?.Face == face);
        var ends = onFace.SelectMany(bar => new[] { bar.Piece!.Start, bar.Piece.End }).Where(end => end.Kind != EndKind.Anchored)
            .Select(end => end.At)
            .Concat(onFace.Where(bar => bar.IsSpliced).Select(bar => bar.From)).Where(x => x > left && x < right).ToList();
        var centres = Bearings.Select(bearing => bearing.Centre).ToList();
        if (ends.Count > 0)
        {
            var (from, to) = (centres.LastOrDefault(x => x <= ends.Min(), left), centres.FirstOrDefault(x => x >= ends.Max(), right));
            drawing.Horizontal(ends.Concat(centres.Where(x => x >= from && x <= to)).Distinct().Order(), level, offset);
        }

        if (face == Face.Bottom)
        {
            drawing.Horizontal(centres, level, ends.Count > 0 ? 2 * offset : offset);
        }
    }

    /// <summary>A schedule measures a leg to the outside of its bend, which is half a diameter beyond its centre line.</summary>
    private static Point[] CentreLine(MarkedBar bar)
    {
        Point[] path = [.. bar.Path];
        foreach (var (tip, corner, inwards) in (ReadOnlySpan<(Index, Index, int)>)[(0, 1, 1), (^1, ^2, -1)])
        {
            if (path[tip].X == path[corner].X)
            {
                var shift = new Point(inwards * bar.Set.Diameter / 2.0, 0);
                path[tip] += shift + new Point(0, Math.Sign(path[corner].Y - path[tip].Y) * bar.Set.Diameter / 2.0);
                path[corner] += shift;
            }
        }

        return path;
    }

    private List<Point> Clipped(Point[] whole)
    {
        List<Point> path = [];
        foreach (var (from, to) in whole.Zip(whole.Skip(1)).Where(leg => leg.Second.X >= left && leg.First.X <= right))
        {
            path.AddRange(path.Count == 0 ? [Within(from), Within(to)] : [Within(to)]);

            Point Within(Point point) =>
                Math.Clamp(point.X, left, right) is var x && x != point.X ? from + (to - from) * ((x - from.X) / (to.X - from.X)) : point;
        }

        return path;
    }
}

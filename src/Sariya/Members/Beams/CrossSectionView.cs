namespace Sariya;

/// <summary>The bars of one face, with their mark in the schedule if they have one.</summary>
internal readonly record struct BarCallout(IReadOnlyList<BarPosition> Bars, string Text, int? Mark = null);

/// <summary>A beam's cross-section with its bars, about the centre of the web.</summary>
internal sealed record CrossSectionView(Cage Cage, BeamMember Member, Stirrups? Stirrups, IReadOnlyList<BarCallout> Callouts)
{
    /// <summary>How far a slab is drawn beside the web before it is broken off.</summary>
    private const double ShownOutstand = 200;

    public int? StirrupMark { get; init; }

    public Box Extent => Box.Around(Outline());

    private Box Web => Box.Centred(Cage.Width, Cage.Depth);

    private double FlangeWidth => Member.FlangeWidth ?? Member.EffectiveFlangeWidth ?? Cage.Width;

    private bool IsOneSided => Member.Shape is BeamShape.L or BeamShape.IsolatedL;

    private double Outstand => (FlangeWidth - Cage.Width) / (IsOneSided ? 1 : 2);

    public void Draw(Drawing drawing)
    {
        DrawConcrete(drawing);
        var bars = Callouts.SelectMany(callout => callout.Bars).ToList();
        if (Stirrups is not null)
        {
            DrawStirrups(drawing, Stirrups, bars);
        }

        foreach (var bar in bars)
        {
            drawing.Dot(Pen.MainBar, new Point(bar.X, bar.Y), bar.Diameter);
        }

        foreach (var callout in Callouts.Where(callout => callout.Bars.Count > 0))
        {
            var nearest = callout.Bars.MaxBy(bar => bar.X);
            var isInFlange = nearest.Y > Web.Top - Member.FlangeDepth;
            var label = new Point((isInFlange ? Extent.Right : Web.Right) + drawing.Mm(6), nearest.Y);
            drawing.Leader(new Point(nearest.X, nearest.Y), label, callout.Text, callout.Mark);
        }
    }

    /// <summary>A label for each layer of a face.</summary>
    public static IEnumerable<BarCallout> CalloutsFor(Cage cage, Bars? bars, Face face)
    {
        var positions = cage.Place(bars, face == Face.Top).ToList();
        var start = 0;
        foreach (var layer in bars?.Layers ?? [])
        {
            yield return new BarCallout(positions.GetRange(start, layer.Count), layer.ToString());
            start += layer.Count;
        }
    }

    private void DrawConcrete(Drawing drawing)
    {
        var (outline, extent) = (Outline(), Extent);
        drawing.Horizontal([Web.Left, Web.Right], Web.Bottom, -7);
        drawing.Vertical([Web.Bottom, Web.Top], extent.Left, Member.IsFlanged ? -13 : -7);
        if (Outstand <= ShownOutstand)
        {
            drawing.Polygon(Pen.Concrete, outline);
        }
        else
        {
            drawing.Line(Pen.Concrete, [.. outline[(IsOneSided ? 5 : 6)..], .. outline[..4]]);
            drawing.Line(Pen.Concrete, outline[4], outline[5]);
            drawing.BreakLine(outline[3], outline[4]);
            if (!IsOneSided)
            {
                drawing.BreakLine(outline[5], outline[6]);
            }

            drawing.Text(new Point(extent.Centre.X, Web.Top + drawing.Mm(4)), $"Flange {Numbers.Format(FlangeWidth)} wide");
        }

        if (Member.FlangeDepth is { } depth)
        {
            drawing.Vertical([Web.Top - depth, Web.Top], extent.Left, -7);
            if (Outstand <= ShownOutstand)
            {
                drawing.Horizontal([extent.Left, extent.Right], Web.Top, 7);
            }
        }
    }

    /// <summary>Anticlockwise from the bottom left of the web.</summary>
    private Point[] Outline()
    {
        if (Member.FlangeDepth is not { } thickness)
        {
            return Web.Corners;
        }

        var (web, soffit, reach) = (Web, Web.Top - thickness, Math.Min(Outstand, ShownOutstand));
        Point[] right = [new(web.Left, web.Bottom), new(web.Right, web.Bottom), new(web.Right, soffit), new(web.Right + reach, soffit),
            new(web.Right + reach, web.Top)];
        return IsOneSided
            ? [.. right, new(web.Left, web.Top)]
            : [.. right, new(web.Left - reach, web.Top), new(web.Left - reach, soffit), new(web.Left, soffit)];
    }

    private void DrawStirrups(Drawing drawing, Stirrups stirrups, List<BarPosition> bars)
    {
        var outer = Web.Grow(-Cage.Cover - Cage.Link / 2);
        var corner = bars.Count == 0 ? 12 : bars.MaxBy(bar => bar.Y - bar.X).Diameter;
        drawing.Link(outer, stirrups.Diameter, corner);

        var legs = Cage.InnerLegs(stirrups.Legs,
            [.. bars.Where(bar => bar.Y - bar.Diameter / 2 < Web.Bottom + Cage.Inset + 1).OrderBy(bar => bar.X)]);
        for (var i = 0; i + 1 < legs.Length; i += 2)
        {
            drawing.Link(outer with { Left = legs[i], Right = legs[i + 1] }, stirrups.Diameter, corner);
        }

        if (legs.Length % 2 == 1)
        {
            drawing.Line(Pen.Link, new Point(legs[^1], outer.Bottom), new Point(legs[^1], outer.Top));
        }

        var level = bars.Select(bar => bar.Y).Append(outer.Bottom).Append(outer.Top).Order().ToList();
        var gap = level.Zip(level.Skip(1)).MaxBy(pair => pair.Second - pair.First);
        var at = new Point(outer.Right, (gap.First + gap.Second) / 2);
        drawing.Leader(at, new Point(Web.Right + drawing.Mm(6), at.Y), stirrups.ToString(), StirrupMark);
    }
}

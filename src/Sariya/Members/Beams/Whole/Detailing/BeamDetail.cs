namespace Sariya;

/// <summary>
/// A checked beam as geometry. It keeps only the beam and its schedule, and surveys the beam again to draw it,
/// so that a job of thousands does not hold every section of each.
/// </summary>
internal sealed class BeamDetail(Beam beam, BeamLine line, IReadOnlyList<ScheduledBar> rows) : Detail
{
    /// <summary>An elevation shows no more spans than this.</summary>
    private const int SpansInView = 3;

    public override Summary Summary => new(Size, $"{Describe(beam.BottomBars)} bottom, {Describe(beam.TopBars)} top", Describe(beam.Stirrups));

    public override double Cover => line.Cover;

    public override IReadOnlyList<ScheduledBar> Schedule => rows;

    /// <summary>
    /// Of the web and any isolated flange, from end to end. A slab that forms the flange is measured with the slab, but for the strip over
    /// the web.
    /// </summary>
    public override Quantities Quantities
    {
        get
        {
            var (length, depth) = (line.Bearings[^1].Right - line.Bearings[0].Left, (line.LeastDepth + line.GreatestDepth) / 2);
            var isIsolated = beam.Shape is BeamShape.IsolatedT or BeamShape.IsolatedL;
            var outstands = isIsolated ? (beam.FlangeWidth ?? beam.EffectiveFlangeWidth)!.Value - line.Width : 0;
            var inSlab = isIsolated ? 0 : (beam.Shape == BeamShape.L ? 1 : 2) * (beam.FlangeDepth ?? 0);
            return new Quantities(length * (line.Width * depth + outstands * (beam.FlangeDepth ?? 0)),
                line.Spans.Sum(span => span.Clear) * (line.Width + outstands + 2 * depth - inSlab));
        }
    }

    public override IEnumerable<(string Item, string Text)> Instructions
    {
        get
        {
            yield return ("Section", $"{Size}, {beam.Concrete}, {beam.Steel}; nominal cover {Unit.Millimetre.Format(Cover)}");
            yield return ("Positions",
                $"in metres from {(line.Supports[0] == Support.Free ? "the left tip" : "the centre of the first support")}");
            yield return ("Bottom bars", $"{beam.BottomBars?.ToString() ?? "none"}");
            yield return ("Top bars", $"{beam.TopBars?.ToString() ?? "none"}");
            yield return ("Stirrups", beam.Stirrups is { } stirrups ? $"{stirrups}; closed, {beam.StirrupSteel ?? beam.Steel}" : "none");
            if (beam.SideFaceBars is { } side)
            {
                yield return ("Side face bars", $"{side} on each face, evenly spaced");
            }

            var bars = new BeamSchedule(Survey()).Bars;
            if (bars.Exists(bar => bar.Piece?.Layer > 0))
            {
                yield return ("Layers",
                    $"spacer bars of {Unit.Millimetre.Format(line.CageAt(0, 0).Spacer(bars.Max(bar => bar.Set.Diameter)))} between layers");
            }

            if (line.HasUnlimitedRoom(Side.Left) || line.HasUnlimitedRoom(Side.Right))
            {
                yield return ("Fixed ends", "the support's width is not known; the bars need the straight length drawn");
            }

            var splices = bars.FindAll(bar => bar.IsSpliced);
            if (splices.Count > 0)
            {
                yield return ("Splices", string.Join("; ", splices.Select(bar =>
                    $"marks {bar.Mark - 1} and {bar.Mark} "
                        + $"{(bar.Lap > 0 ? $"lap {Unit.Millimetre.Format(bar.Lap.Value)} from" : "are coupled at")} "
                        + $"{Positions.Describe(bar.From)}")));
            }
        }
    }

    private string Size =>
        $"{Numbers.Format(line.Width)} x {Numbers.Format(beam.Depth!.Value)}{(beam.EndDepth is { } end ? $" to {Numbers.Format(end)}" : "")}";

    public override IEnumerable<Drawing> Draw(Paper paper)
    {
        var surveyed = Survey();
        var schedule = new BeamSchedule(surveyed);
        var sections = new BeamSectionViews(surveyed, schedule);
        var count = (int)Math.Ceiling(line.Spans.Length / (double)SpansInView);
        var parts = Enumerable.Range(0, count)
            .Select(i => new BeamElevation(line, schedule, sections.Cuts, i * line.Spans.Length / count,
                (i + 1) * line.Spans.Length / count - 1)).ToList();
        var longest = parts.Select(part => part.Extent).MaxBy(extent => extent.Width);
        foreach (var part in parts)
        {
            yield return Drawing.ToScale(part.Title, longest, paper, part.Draw);
        }

        foreach (var section in sections.Draw(paper))
        {
            yield return section;
        }
    }

    /// <summary>The through bars, and the heaviest extra ones.</summary>
    private static string Describe(BarRuns? bars) => bars is null ? "none" : string.Join(" + ",
        bars.Runs.Where(run => run.IsThrough).Select(run => $"{run.Bars}")
            .Concat(bars.Runs.Where(run => !run.IsThrough).OrderByDescending(run => run.Bars.Area).Take(1).Select(run => $"{run.Bars} extra")));

    /// <summary>The closest stirrups, and the widest spacing.</summary>
    private static string Describe(StirrupZones? stirrups) =>
        stirrups?.Zones.Select(zone => zone.Stirrups).OrderBy(one => one.Spacing).ToList() switch
        {
            [var closest, .., { Spacing: { } widest }] when widest > closest.Spacing => $"{closest} to {Numbers.Exact(widest)}",
            [var only, ..] => $"{only}",
            _ => "none",
        };

    private BeamSurvey Survey()
    {
        var model = BeamModel.Of(new Working(isRecording: false), beam)!;
        return new BeamSurvey(model, beam, BarLayout.Of(model, beam));
    }
}

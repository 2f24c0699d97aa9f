namespace Sariya;

/// <summary>A checked beam section as geometry.</summary>
internal sealed class SectionDetail(BeamSection section, Basis basis, Cage cage, BendingState bending) : Detail
{
    /// <summary>The paper that the section's labels take, between it and its diagrams.</summary>
    private const double LabelRoom = 30;

    public override Summary Summary =>
        new(Size, $"{Describe(section.BottomBars)} bottom, {Describe(section.TopBars)} top", Describe(section.Stirrups));

    public override double Cover => cage.Cover;

    public override IReadOnlyList<BarPosition> BarPositions => [.. Callouts().SelectMany(callout => callout.Bars)];

    public override IEnumerable<(string Item, string Text)> Instructions
    {
        get
        {
            yield return ("Section", $"{Size}, {section.Concrete}, {section.Steel}; nominal cover {Unit.Millimetre.Format(Cover)}");
            yield return ("Bottom bars", WithLayers(section.BottomBars));
            yield return ("Top bars", WithLayers(section.TopBars));
            var slope = section.StirrupAngle < ShearSteel.Vertical ? $", at {Unit.Degree.Format(section.StirrupAngle)}" : "";
            yield return ("Stirrups",
                section.Stirrups is { } stirrups ? $"{stirrups}, closed, {section.StirrupSteel ?? section.Steel}{slope}" : "none");
            if (section.SideFaceBars is { } side)
            {
                yield return ("Side face bars", $"{side} on each face, evenly spaced");
            }

            if (section.BentUpBars is { } bentUp)
            {
                var series = section.BentUpSpacing is { } spacing ? $", every {Unit.Millimetre.Format(spacing)}" : "";
                yield return ("Bent-up bars", $"{bentUp} at {Unit.Degree.Format(section.BentUpAngle)}{series}");
            }

            if (section.CutOffBars is { } cutOff)
            {
                yield return ("Bars cut off", $"{cutOff}; keep these stirrups along them for at least 0.75 d from the cut-off");
            }

            var diameters = BarPositions.Select(bar => bar.Diameter).Distinct().OrderDescending().ToList();
            if (diameters.Count > 0)
            {
                yield return ("Development length", string.Join("; ", diameters.Select(DescribeDevelopment)));
            }
        }
    }

    private string Size => $"{Numbers.Format(cage.Width)} x {Numbers.Format(cage.Depth)}";

    public override IEnumerable<Drawing> Draw(Paper paper)
    {
        var view = View();
        return [Drawing.ToScale("Section", view.Extent, paper, view.Draw)];
    }

    public override IEnumerable<Drawing> DrawForSheet(Paper paper)
    {
        if (bending.TensionSteel == 0)
        {
            return Draw(paper);
        }

        var view = View();
        var title = $"Section, with strain and stress at its {bending.Face.Sense()} moment of resistance";
        return [Drawing.ToScale(title, view.Extent, paper with { Height = Math.Min(paper.Height, 90) }, drawing =>
        {
            view.Draw(drawing);
            new StressBlockView(bending, basis, cage.Depth).Draw(drawing, view.Extent.Right + drawing.Mm(LabelRoom));
        })];
    }

    private static string Describe(object? bars) => bars?.ToString() ?? "none";

    private string WithLayers(Bars? bars) =>
        bars?.Layers.Count > 1 ? $"{bars}, outermost layer first, with {Unit.Millimetre.Format(cage.Spacer(bars.Largest))} clear between layers" : Describe(bars);

    private string DescribeDevelopment(double diameter) =>
        $"{Unit.Millimetre.Format(Numbers.RoundUp(Bond.DevelopmentLength(basis, diameter), 5))} for {Numbers.Format(diameter)} mm bars";

    private CrossSectionView View() => new(cage, section, section.Stirrups, [.. Callouts()]);

    private IEnumerable<BarCallout> Callouts() =>
    [
        .. CrossSectionView.CalloutsFor(cage, section.BottomBars, Face.Bottom),
        .. CrossSectionView.CalloutsFor(cage, section.TopBars, Face.Top),
        new([.. cage.PlaceOnSides(section.SideFaceBars, section.BottomBars, section.TopBars)], $"{section.SideFaceBars} each face"),
    ];
}

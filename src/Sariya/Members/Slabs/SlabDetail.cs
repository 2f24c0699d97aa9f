namespace Sariya;

/// <summary>A checked slab as geometry.</summary>
internal sealed class SlabDetail(Slab slab, Plate plate, Run main, Run? across) : PlateDetail(plate)
{
    public override Summary Summary => new(
        $"{Numbers.Format(Thickness)} thick",
        slab.IsTwoWay ? $"{Heaviest(slab.BottomBars)} short, {Describe(slab.LongBottomBars)} long"
            : string.Join(", ", [.. main.Bottoms.Length > 0 ? [$"{Heaviest(slab.BottomBars)} bottom"] : (string[])[],
                .. main.Tops.Length > 0 ? [$"{Heaviest(slab.TopBars)} top"] : (string[])[]]),
        "");

    /// <summary>The concrete reaches the centre of a continuous edge's support, and the outer face of any other.</summary>
    public override Quantities Quantities
    {
        get
        {
            var (width, clearWidth) = Layout.Across is { } other ? (Owned(other), other.Run.Bays[0].Clear) : (Layout.Width, Layout.Width);
            return new Quantities(Owned(Layout.Main) * width * Thickness, main.Bays.Sum(bay => bay.Clear) * clearWidth);
        }
    }

    public override BarList Bars => Layout.List;

    protected override IEnumerable<(string Item, string Text)> Remarks
    {
        get
        {
            if (Layout.Corners.Count > 0)
            {
                var meshes = Layout.Corners.DistinctBy(corner => corner.Mark).Select(corner => $"{corner.Bars} (mark {corner.Mark})");
                yield return ("Corner bars", $"{string.Join("; ", meshes)}; top and bottom, both ways, over each square shown");
            }

            if (slab.IsTwoWay)
            {
                yield return ("Order of layers", "bars along the short span lie outermost, at the top and at the bottom");
            }

            if (slab.ContinuousLongEdges + slab.ContinuousShortEdges > 0)
            {
                yield return ("Continuous edges",
                    "top bars are scheduled whole, so they appear again in the next panel: place the heavier set, once");
            }

            if (Bars.Placed.Any(bar => bar.Face == Face.Top))
            {
                yield return ("Chairs", "support the top bars so that they are not trodden down");
            }
        }
    }

    /// <summary>Made on demand, because a trial thickness needs no bars placed.</summary>
    private SlabBars Layout => field ??= new(slab, Plate, main, across);

    private double Thickness => Plate.Thickness.Value;

    public override IEnumerable<Drawing> Draw(Paper paper)
    {
        var first = main.Bottoms.Length > 0 ? main.Bottoms[0].Index : 0;
        var cut = new Point(Layout.Main.Into(first, Side.Left, main.Bays[first].Clear / 2), Layout.Width / 2);
        return
        [
            new SlabPlan(Layout, cut).Draw(paper),
            new SlabSection(Bars.Placed, Layout.Main, Layout.Main.Length, Thickness) { Cut = cut.Y }.Draw("Section A-A", paper),
            new SlabSection(Bars.Placed, Layout.Across, Layout.Width, Thickness) { Cut = cut.X, IsAcross = true,
                IsSample = Layout.IsSample }.Draw("Section B-B", paper),
        ];
    }

    private static string Heaviest(IReadOnlyList<SpacedBars>? bars) => Describe(bars?.MaxBy(layer => layer.AreaPerMetre));

    private static double Owned(RunLayout layout) =>
        layout.Length - ((layout.End(Side.Left) == Support.Fixed ? 1 : 0) + (layout.End(Side.Right) == Support.Fixed ? 1
            : 0)) * layout.SupportWidth / 2;
}

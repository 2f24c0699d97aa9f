namespace Sariya;

/// <summary>A corner's torsion steel: the square that it covers, with x along the short span.</summary>
internal readonly record struct CornerMesh(Box Zone, SpacedBars Bars, int Mark);

/// <summary>Places every bar of a slab.</summary>
internal sealed class SlabBars
{
    private readonly Slab slab;
    private readonly Plate plate;
    private readonly List<CornerMesh> corners = [];

    public SlabBars(Slab slab, Plate plate, Run main, Run? across)
    {
        (this.slab, this.plate, List) = (slab, plate, new BarList(plate.Basis, plate.Cover));
        Main = new RunLayout(main, plate, slab.SupportWidth);
        Across = across is null ? null : new RunLayout(across, plate, slab.SupportWidth);
        Place(Main, slab.MainBars, isAcross: false);
        if (Across is not null)
        {
            Place(Across, slab.LongBars, isAcross: true);
            PlaceCorners(Across);
        }

        if (slab.DistributionBars is { } distribution)
        {
            PlaceDistribution(distribution);
        }
    }

    public BarList List { get; }

    public double Cover => plate.Cover;

    public RunLayout Main { get; }

    /// <summary>A panel's long span.</summary>
    public RunLayout? Across { get; }

    public IReadOnlyList<CornerMesh> Corners => corners;

    /// <summary>At right angles to the main bars.</summary>
    public double Width => Across?.Length ?? slab.PlanLength ?? Units.Metre;

    /// <summary>A bare strip is a sample of a longer slab, so it has no side cover and no closing bar.</summary>
    public bool IsSample => Across is null && slab.PlanLength is null;

    private double Thickness => plate.Thickness.Value;

    private void Place(RunLayout layout, in RunBars bars, bool isAcross)
    {
        var (run, other) = (layout.Run, isAcross ? Main : Across);
        var spread = other?.Inside ?? (IsSample ? (0, Width) : (plate.Cover, Width - plate.Cover));
        for (var i = 0; i < run.Bottoms.Length; i++)
        {
            if (bars.BottomOf(i) is { } bottom)
            {
                var layer = run.Bottom(i, bars);
                PlaceBottom(layout, layer, bottom, other is null ? spread : PlaceEdgeStrips(layout, other, layer, bottom, isAcross), isAcross);
            }
        }

        for (var i = 0; i < run.Tops.Length; i++)
        {
            if (bars.TopOf(i) is { } top)
            {
                var layer = run.Top(i, bars);
                var (purpose, reach) = (isAcross ? "Top bars, short edges" : slab.IsPanel ? "Top bars, long edges" : "Top bars",
                    layer.ReachFor(top));
                Add(purpose, top, Face.Top, layout.Over(layer, reach), spread, isAcross);
                if (slab.IsPanel && layout.End(Side.Right) == Support.Fixed)
                {
                    Add(purpose, top, Face.Top, layout.Over(layer with { Index = 1 }, reach), spread, isAcross);
                }
            }
        }

        foreach (var side in (ReadOnlySpan<Side>)[Side.Left, Side.Right])
        {
            if (slab.EdgeBars is { } edge && layout.End(side) == Support.Simple && run.Bottoms.Length > 0)
            {
                var reach = Numbers.RoundUp(TwoWaySlabs.DiscontinuousReach * run.Bays[side == Side.Left ? 0 : ^1].Span.Value, 50);
                Add("Top bars, discontinuous edges", edge, Face.Top,
                    layout.AtEdge(side, reach, run.Bottoms[0].Plate.OuterBar), spread, isAcross);
            }
        }
    }

    private void PlaceBottom(RunLayout layout, BottomLayer layer, SpacedBars bars, (double From, double To) spread, bool isAcross)
    {
        var purpose = isAcross ? "Bottom bars, long span" : slab.IsPanel ? "Bottom bars, short span" : "Bottom bars";
        var ends = (layer.Bay.Left == Support.Simple ? 1 : 0) + (layer.Bay.Right == Support.Simple ? 1 : 0);
        var path = layout.Through(layer, bars.Diameter);
        var through = Set(purpose, bars, Face.Bottom, layer.Bay.Right == Support.Simple ? path : [path[1], path[0]], spread, isAcross) with
        {
            Hooks = Math.Max(List.UsualHooks, layer.NeedsHooks(bars) ? ends : 0),
        };
        if (!layer.IsCut && !layer.IsCranked)
        {
            List.Add(through);
            return;
        }

        List.Add(through with { Count = (through.Count + 1) / 2, IsAlternate = true });
        List.Add(through with
        {
            Purpose = purpose + (layer.IsCut ? ", cut short" : ", cranked"),
            Path = layout.Alternate(layer, bars.Diameter),
            Count = Math.Max(1, through.Count / 2),
            IsAlternate = true,
            Hooks = List.UsualHooks,
        });
    }

    /// <returns>What is left for the bars of the middle strip.</returns>
    private (double From, double To) PlaceEdgeStrips(RunLayout layout, RunLayout other, BottomLayer layer, SpacedBars middle, bool isAcross)
    {
        var ((from, to), bay) = (other.Inside, other.Run.Bays[0]);
        var width = Numbers.RoundDown(TwoWaySlabs.EdgeStrip * bay.Span.Value - Math.Max(bay.Bearing(Side.Left), bay.Bearing(Side.Right)), 10);
        if (slab.EdgeStripBars is not { } bars || bars == middle || width <= 0)
        {
            return (from, to);
        }

        foreach (var strip in (ReadOnlySpan<(double, double)>)[(from, from + width), (to - width, to)])
        {
            var set = Set("Bottom bars, edge strips", bars, Face.Bottom, layout.Through(layer, bars.Diameter), strip, isAcross);
            List.Add(set with { Count = set.Count - 1 });
        }

        return (from + width, to - width);
    }

    /// <summary>Four layers of L-shaped bars: top and bottom, both ways (D-1.8).</summary>
    private void PlaceCorners(RunLayout across)
    {
        var reach = Numbers.RoundUp(TwoWaySlabs.CornerReach * Main.Run.Bays[0].Span.Value, 50);
        var size = slab.SupportWidth + reach;
        for (var corner = 0; corner < 4 && slab.IsRestrained; corner++)
        {
            var (x, y) = ((Side)(corner % 2), (Side)(corner / 2));
            var discontinuous = (Main.End(x) == Support.Simple ? 1 : 0) + (across.End(y) == Support.Simple ? 1 : 0);
            if ((discontinuous == 2 ? slab.CornerBars : discontinuous == 1 ? slab.HalfCornerBars ?? slab.CornerBars : null) is { } bars)
            {
                var shape = List.Bendable([new(0, Thickness - 2 * plate.Cover), new(0, 0), new(size - plate.Cover, 0)], List.UsualHooks / 2,
                    bars.Diameter);
                var mark = List.Count(discontinuous == 2 ? "Corner bars" : "Corner bars, half", 4 * BarList.CountOver(reach, bars),
                    bars.Diameter, shape);
                var origin = new Point(x == Side.Left ? 0 : Main.Length - size, y == Side.Left ? 0 : across.Length - size);
                corners.Add(new CornerMesh(new Box(0, 0, size, size) + origin, bars, mark));
            }
        }
    }

    /// <summary>Across the bottom bars of a one-way slab, and under all top bars.</summary>
    private void PlaceDistribution(SpacedBars bars)
    {
        var tops = List.Placed.Where(bar => bar.Face == Face.Top).OrderBy(bar => bar.Start).ToList();
        foreach (var layer in slab.IsTwoWay ? [] : Main.Run.Bottoms)
        {
            var spread = (Main.Face(layer.Index, Side.Left), Main.Face(layer.Index, Side.Right));
            AddDistribution(bars, Face.Bottom, plate.Cover + slab.MainBars.LargestBottom, spread, isAcross: true);
        }

        var (mainCovered, acrossCovered) = (double.NegativeInfinity, double.NegativeInfinity);
        foreach (var top in tops)
        {
            ref var covered = ref top.IsAcross ? ref acrossCovered : ref mainCovered;
            var inset = 2 * top.Bars.Diameter;
            var (from, to) = (Math.Max(top.Start + inset, covered + bars.Spacing!.Value), top.End - inset);
            if (from < to)
            {
                AddDistribution(bars, Face.Top, top.Path[1].Y - top.Bars.Diameter, (from, to), !top.IsAcross);
                covered = to;
            }
        }
    }

    private void AddDistribution(SpacedBars bars, Face face, double level, (double From, double To) spread, bool isAcross)
    {
        var inset = IsSample ? 0 : plate.Cover;
        Point[] path = isAcross ? [new(inset, level), new(Width - inset, level)] : Main.Straight(level);
        List.Add(new PlacedBar("Distribution bars", bars, BarList.CountOver(spread.To - spread.From, bars), face, path)
        {
            Spread = spread,
            IsAcross = isAcross,
            IsDistribution = true,
            Hooks = IsSample ? 0 : List.UsualHooks,
        });
    }

    private void Add(string purpose, SpacedBars bars, Face face, Point[] path, (double From, double To) spread, bool isAcross) =>
        List.Add(Set(purpose, bars, face, path.Length == 3 && path[1].X == path[2].X ? [.. path.Reverse()] : path, spread, isAcross));

    private PlacedBar Set(string purpose, SpacedBars bars, Face face, Point[] path, (double From, double To) spread, bool isAcross) =>
        new(purpose, bars, BarList.CountOver(spread.To - spread.From, bars) - (IsSample ? 1 : 0), face, path)
        {
            Spread = spread,
            IsAcross = isAcross,
            Hooks = Math.Max(0, List.UsualHooks - (path.Length - 2)),
        };
}

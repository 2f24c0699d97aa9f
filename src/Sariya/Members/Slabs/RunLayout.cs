namespace Sariya;

/// <summary>
/// A run as geometry, with its bars' paths. x is from the outer face of the first support, or from a tip; y is up from the soffit.
/// </summary>
internal sealed class RunLayout
{
    private readonly Plate plate;
    private readonly double[] starts;

    public RunLayout(Run run, Plate plate, double supportWidth)
    {
        (Run, this.plate, SupportWidth) = (run, plate, supportWidth);
        starts = new double[run.Bays.Length];
        for (var i = 0; i < starts.Length; i++)
        {
            starts[i] = Length + (run.Bays[i].Left == Support.Free ? 0 : supportWidth);
            Length = starts[i] + run.Bays[i].Clear;
        }

        Length += End(Side.Right) == Support.Free ? 0 : supportWidth;
    }

    public Run Run { get; }

    public double SupportWidth { get; }

    /// <summary>Over the outer faces of the end supports.</summary>
    public double Length { get; }

    /// <summary>Between the inner faces of the end supports.</summary>
    public (double From, double To) Inside => (Face(0, Side.Left), Face(starts.Length - 1, Side.Right));

    /// <summary>The left face of each support.</summary>
    public IEnumerable<double> Supports =>
        [.. End(Side.Left) == Support.Free ? [] : (double[])[0],
            .. starts.Select((_, bay) => Face(bay, Side.Right)).Where(face => face < Length)];

    private double Cover => plate.Cover;

    private double Thickness => plate.Thickness.Value;

    public Support End(Side side) => side == Side.Left ? Run.Bays[0].Left : Run.Bays[^1].Right;

    public double Face(int bay, Side side) => side == Side.Left ? starts[bay] : starts[bay] + Run.Bays[bay].Clear;

    /// <summary>The position that is so far into a bay from the face of one of its supports.</summary>
    public double Into(int bay, Side side, double distance) => Face(bay, side) + (side == Side.Left ? distance : -distance);

    /// <summary>A straight bar from end to end of the slab.</summary>
    public Point[] Straight(double level) => [new(Cover, level), new(Length - Cover, level)];

    /// <summary>
    /// Bottom bars that run into both supports: Ld / 3 into a continuous one (26.2.3.3 a), or fully anchored if it can sag there.
    /// </summary>
    public Point[] Through(BottomLayer layer, int diameter)
    {
        var level = Cover + layer.Plate.OuterBar;
        return [new(Anchored(layer, Side.Left, diameter), level), new(Anchored(layer, Side.Right, diameter), level)];
    }

    /// <summary>The alternate bars that are cut or cranked.</summary>
    public Point[] Alternate(BottomLayer layer, int diameter)
    {
        var level = Cover + layer.Plate.OuterBar;
        var (left, right) = (From(Side.Left), From(Side.Right));
        return layer.Stop(Side.Left) is null ? [.. right, .. left] : [.. left, .. right.Reverse()];

        Point[] From(Side side) => layer.Stop(side) switch
        {
            null => [new(Anchored(layer, side, diameter), level)],
            { } stop when layer.IsCut => [new(Into(layer.Index, side, stop), level)],
            { } stop =>
            [
                new(Anchored(layer, side, diameter), level + layer.CrankRise),
                new(Into(layer.Index, side, layer.CrankTop), level + layer.CrankRise),
                new(Into(layer.Index, side, stop), level),
            ],
        };
    }

    /// <summary>Top bars over a support. They run to the tip of a cantilever, and turn down wherever they meet an end of the slab.</summary>
    public Point[] Over(TopLayer layer, double reach)
    {
        var (support, bays) = (layer.Index, Run.Bays);
        var level = Thickness - Cover - layer.Plate.OuterBar;
        var leftFace = support < bays.Length ? starts[support] - SupportWidth : Length - SupportWidth;
        var back = bays is [{ IsCantilever: true }] ? reach - SupportWidth : reach;
        var from = support == 0 ? -back : bays[support - 1].IsCantilever ? 0 : leftFace - reach;
        var to = support == bays.Length ? Length + back : bays[support].IsCantilever ? Length : leftFace + SupportWidth + reach;
        return [.. Ending(from, Side.Left, level), .. Ending(to, Side.Right, level).Reverse()];
    }

    /// <summary>Top bars at a discontinuous edge, turned down into its support.</summary>
    public Point[] AtEdge(Side side, double reach, int outerBar)
    {
        var level = Thickness - Cover - outerBar;
        var end = side == Side.Left ? 0 : Length;
        return [.. Ending(end, side, level), new(Into(side == Side.Left ? 0 : starts.Length - 1, side, reach), level)];
    }

    private Point[] Ending(double x, Side side, double level)
    {
        var inside = WithinSlab(x, side);
        return inside == x || level < Cover + 10 ? [new(inside, level)] : [new(inside, Cover), new(inside, level)];
    }

    private double WithinSlab(double x, Side side) =>
        End(side) == Support.Fixed ? x : side == Side.Left ? Math.Max(x, Cover) : Math.Min(x, Length - Cover);

    private double Anchored(BottomLayer layer, Side side, int diameter)
    {
        var development = Bond.DevelopmentLength(plate.Basis, diameter);
        var past = layer.SagsOver(side) ? SupportWidth + development : Math.Max(SupportWidth - Cover, development / 3);
        return WithinSlab(Into(layer.Index, side, -Numbers.RoundUp(past, 10)), side);
    }
}

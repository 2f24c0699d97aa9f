namespace Sariya;

/// <summary>The outer stirrup of a beam, and where bars come to rest inside it.</summary>
internal readonly record struct Cage(double Width, double Depth, double Cover, double Link, double Aggregate)
{
    /// <summary>Where bars are absent, or given only as an area, they are placed as if of this size.</summary>
    public const int NominalBar = 25;

    private const double LeastSpacer = 25;

    /// <summary>From a face of the concrete to the inside of the stirrup.</summary>
    public double Inset => Cover + Link;

    public double ClearWidth => Width - 2 * Inset;

    /// <summary>From a face to the centroid of the bars along it.</summary>
    public double Centroid(Bars? bars)
    {
        if (bars is null or { IsAreaOnly: true })
        {
            return Inset + (NominalBar + (NominalLayers(bars) - 1) * (NominalBar + Spacer(NominalBar))) / 2;
        }

        var moment = 0.0;
        for (var i = 0; i < bars.Layers.Count; i++)
        {
            moment += bars.Layers[i].Area * (Seat(bars, i) + bars.Layers[i].MeanRadius);
        }

        return moment / bars.Area;
    }

    /// <summary>The nearest to a face that the centroid of an area of steel could be, whichever stock size it were made of.</summary>
    public double NearestCentroid(double area)
    {
        var nearest = double.PositiveInfinity;
        foreach (var size in BarSizes.Stock)
        {
            var (layers, pitch) = (area / AreaOfFullLayer(size), size + Spacer(size));
            var full = Math.Floor(layers);
            nearest = Math.Min(nearest,
                Inset + size / 2.0 + (full == 0 ? 0 : pitch * (full * (full - 1) / 2 + full * (layers - full)) / layers));
        }

        return nearest;
    }

    /// <summary><see cref="Centroid"/> as a formula. A bar's area goes as the square of its diameter.</summary>
    public Term CentroidFormula(Working working, Bars? bars)
    {
        if (!working.IsRecording || bars is null or { IsAreaOnly: true })
        {
            return Centroid(bars);
        }

        if (bars.Layers.Count == 1 && bars.Largest == bars.Smallest)
        {
            var (cover, link) = (working.Name("c", "Nominal cover", Cover, Unit.Millimetre),
                working.Name("phi_v", "Diameter of stirrup", Link, Unit.Millimetre));
            return new Term(Centroid(bars),
                (cover + link + working.Name("phi", "Diameter of bar", bars.Largest, Unit.Millimetre) / 2).Expression);
        }

        var cage = this;
        var sets = bars.Layers
            .SelectMany((layer, i) => layer.Sets.Select(set =>
                (Weight: set.Count * Square(working.Number(set.Diameter)), Level: cage.Seat(bars, i) + set.Diameter / 2.0)))
            .ToList();
        var formula = sets.Select(set => set.Weight * set.Level)
            .Aggregate((a, b) => a + b) / sets.Select(set => set.Weight).Aggregate((a, b) => a + b);
        return new Term(Centroid(bars), formula.Expression);
    }

    /// <summary>From a face, and from the side, to the centre of a corner bar.</summary>
    public double Corner(Bars? bars) => Inset + (bars is null or { IsAreaOnly: true } ? NominalBar : bars.Layers[0].Largest) / 2.0;

    /// <summary>The overall depth in which both faces' bars fit, a spacer apart.</summary>
    public double DepthNeeded(Bars? bottom, Bars? top) =>
        Reach(bottom) + Reach(top) + Spacer(Math.Max(bottom?.Largest ?? 0, top?.Largest ?? 0));

    /// <summary>Each bar of a face. Inner layers stand over bars of the outer one wherever they can (26.3.2 c).</summary>
    public IEnumerable<BarPosition> Place(Bars? bars, bool isTop)
    {
        for (var i = 0; i < bars?.Layers.Count; i++)
        {
            var diameters = bars.Layers[i].Across;
            var centres = i > 0 && StandsInLine(bars.Layers[i], bars.Layers[0])
                ? Outermost(Spread(bars.Layers[0]), diameters.Count)
                : Spread(bars.Layers[i]);
            foreach (var (x, diameter) in centres.Zip(diameters))
            {
                yield return new BarPosition(x, (isTop ? 1 : -1) * (Depth / 2 - Seat(bars, i) - diameter / 2.0), diameter);
            }
        }
    }

    /// <summary>The bars of both side faces, spread evenly between the corner bars.</summary>
    public IEnumerable<BarPosition> PlaceOnSides(Bars? eachSide, Bars? bottom, Bars? top)
    {
        var diameters = eachSide?.Layers[0].Across ?? [];
        var pitch = (Depth - Corner(bottom) - Corner(top)) / (diameters.Count + 1);
        for (var i = 0; i < diameters.Count; i++)
        {
            var (x, y) = ((ClearWidth - diameters[i]) / 2, Corner(bottom) + (i + 1) * pitch - Depth / 2);
            yield return new BarPosition(-x, y, diameters[i]);
            yield return new BarPosition(x, y, diameters[i]);
        }
    }

    /// <summary>
    /// The centre lines of the legs between the outer two, left to right. Each pair closes round bars of the <paramref name="layer"/>, if
    /// it has enough.
    /// </summary>
    public double[] InnerLegs(int legs, IReadOnlyList<BarPosition> layer)
    {
        var centres = new double[legs - 2];
        for (var i = 0; i < centres.Length; i++)
        {
            var share = (i + 1.0) / (legs - 1);
            if (layer.Count < legs)
            {
                centres[i] = (share - 0.5) * ClearWidth;
                continue;
            }

            var fromNearerSide = (int)(Math.Min(share, 1 - share) * (layer.Count - 1) + 0.5 - 1e-9);
            var bar = layer[share <= 0.5 ? fromNearerSide : layer.Count - 1 - fromNearerSide];
            centres[i] = bar.X + (i % 2 == 0 ? -1 : 1) * (bar.Diameter + Link) / 2;
        }

        return centres;
    }

    /// <summary>Whether every bar of an inner layer can stand over one of the outer layer, symmetrically.</summary>
    public static bool StandsInLine(BarLayer inner, BarLayer outer) =>
        inner.Count <= outer.Count && (inner.Count % 2 == 0 || outer.Count % 2 == 1)
        && (inner.Largest <= outer.Smallest || inner.Across.SequenceEqual(outer.Across));

    private static double[] Outermost(double[] centres, int count) =>
        [.. centres[..(count / 2)], .. count % 2 == 1 ? [centres[centres.Length / 2]] : (double[])[], .. centres[^(count / 2)..]];

    private double[] Spread(BarLayer layer)
    {
        var centres = new double[layer.Count];
        var edge = layer.Count == 1 ? -layer.Largest / 2.0 : -ClearWidth / 2;
        for (var i = 0; i < centres.Length; i++)
        {
            centres[i] = Math.Round(edge + layer.Across[i] / 2.0, 9);
            edge += layer.Across[i] + layer.ClearGap(ClearWidth);
        }

        return centres;
    }

    /// <summary>The gap between layers: a spacer bar, which meets 26.3.2(c).</summary>
    public double Spacer(double largestBar) => Math.Max(Math.Max(LeastSpacer, largestBar), 2 * Aggregate / 3);

    /// <summary>From the face to the surface on which a layer rests.</summary>
    private double Seat(Bars bars, int layer)
    {
        var seat = Inset;
        for (var i = 0; i < layer; i++)
        {
            seat += bars.Layers[i].Largest + Spacer(bars.Largest);
        }

        return seat;
    }

    private double Reach(Bars? bars) =>
        bars is null or { IsAreaOnly: true } ? Inset : Seat(bars, bars.Layers.Count - 1) + bars.Layers[^1].Largest;

    private double NominalLayers(Bars? bars) => Math.Max(1, Math.Ceiling((bars?.Area ?? 0) / AreaOfFullLayer(NominalBar) - 0.01));

    private double AreaOfFullLayer(int size)
    {
        var gap = Math.Max(size, Aggregate + 5);
        return Math.Max(2, Math.Floor((ClearWidth + gap) / (size + gap))) * BarSizes.Area(size);
    }
}

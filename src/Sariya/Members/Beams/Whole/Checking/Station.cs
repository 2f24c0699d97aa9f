namespace Sariya;

/// <summary>A section of a reinforced beam: its moments, its steel, and what the scans find there.</summary>
internal sealed class Station
{
    private readonly BeamModel model;
    private readonly SectionMoments moments;
    private readonly FaceSteel bottom;
    private readonly FaceSteel top;

    public Station(BeamModel model, BarLayout layout, int span, double x, in SectionMoments moments)
    {
        (this.model, Span, X, this.moments, Depth) = (model, span, x, moments, model.Line.DepthAt(x));
        (bottom, top) = (layout.SteelAt(Face.Bottom, x), layout.SteelAt(Face.Top, x));
    }

    public int Span { get; }

    public double X { get; }

    public double Depth { get; }

    public ref readonly SectionMoments Moments => ref moments;

    /// <summary>It is there only for a change of stirrups, on which the choice of governing sections for bending must not depend.</summary>
    public bool IsForWebOnly { get; init; }

    /// <summary>The compression bars that the stirrups must tie here.</summary>
    public Bars? TiedBars { get; set; }

    /// <summary>The widest spacing of its stirrups that the web allows.</summary>
    public double WidestSpacing { get; set; }

    public ref readonly FaceSteel Steel(Face face) => ref face == Face.Bottom ? ref bottom : ref top;

    /// <summary>Where the bars really sit, or as stated if that is less.</summary>
    public double EffectiveDepth(Face face) => Depth - Math.Max(Steel(face).Inset, model.Line.StatedInset ?? 0);

    /// <summary>Of the bars opposite a face in tension: where they really sit, or as stated if that is deeper.</summary>
    public double CompressionBarDepth(Face face) => Math.Max(Steel(face.Opposite()).Inset, model.Beam.CompressionBarDepth ?? 0);

    public BendingSection Section(Face face, Cage cage)
    {
        var bars = Steel(face).Bars;
        return model.Bending(Span, face, EffectiveDepth(face), CompressionBarDepth(face)) with
        {
            OuterLayerDepth = bars?.Layers.Count > 1 ? EffectiveDepth(face) + Steel(face).Inset - cage.Inset - bars.Layers[0].MeanRadius : null,
            LargestBar = bars?.Largest ?? 0,
        };
    }
}

/// <summary>Steel that a face lacks at a section. The checker notes it beside a failure, as a hint for the designer.</summary>
internal readonly record struct Shortfall(Face Face, double X, double Area);

/// <summary>The greatest of the utilisations that it is offered, and what goes with it. One that is not a number is the greatest.</summary>
internal struct Worst<T>
{
    /// <summary>Mirror images that differ by rounding are equal, and the first stands.</summary>
    private const double Tie = 1e-12;

    public bool Exists { get; private set; }

    public double Utilisation { get; private set; }

    public T Item { get; private set; }

    public void Offer(double utilisation, T item)
    {
        utilisation = double.IsNaN(utilisation) ? double.PositiveInfinity : utilisation;
        if (!Exists || utilisation > Utilisation + Tie * Math.Abs(Utilisation))
        {
            (Exists, Utilisation, Item) = (true, utilisation, item);
        }
    }
}

namespace Sariya;

internal enum Face
{
    Bottom,
    Top,
}

internal static class Faces
{
    public static Face Opposite(this Face face) => face == Face.Bottom ? Face.Top : Face.Bottom;

    public static string Name(this Face face) => face == Face.Bottom ? "bottom" : "top";

    /// <summary>The sense of the moment that puts the face in tension.</summary>
    public static string Sense(this Face face) => face == Face.Bottom ? "sagging" : "hogging";
}

/// <summary>A beam section of known depth and stirrup size: which faces are in tension, and where their bars lie.</summary>
internal readonly struct SectionLayout
{
    /// <summary>Taken for the position of the bars when no stirrups are given.</summary>
    public const int AssumedLink = 8;

    private readonly BeamSection section;
    private readonly double sagging;
    private readonly double hogging;

    public SectionLayout(BeamSection section, Basis basis, double depth, double link)
    {
        this.section = section;
        Cage = new Cage(section.Width, depth, section.NominalCover(section.FireClass), link, section.AggregateSize);

        var (least, greatest) = section.MomentRange;
        var twist = Twist.Moment(Working.Off, basis, Math.Abs(section.Torsion ?? 0), depth, section.Width).Value;
        (sagging, hogging) = (Math.Max(0, greatest + twist), Math.Max(0, twist - least));

        Primary = hogging > sagging || (sagging == 0 && section is { BottomBars: null, TopBars: not null }) ? Face.Top : Face.Bottom;
    }

    public Cage Cage { get; }

    /// <summary>The face with the greater moment; where there is none, the bottom, unless only top bars are given.</summary>
    public Face Primary { get; }

    public bool HasStatedDepths => (section.EffectiveDepth ?? section.CompressionBarDepth) is not null;

    /// <summary>The moment that puts the face in tension, with that of any torsion.</summary>
    public double MomentOn(Face face) => face == Face.Bottom ? sagging : hogging;

    public bool IsInTension(Face face) => face == Primary || MomentOn(face) > 0;

    public Bars? BarsOn(Face face) => face == Face.Bottom ? section.BottomBars : section.TopBars;

    /// <summary>The effective depth and the depth of the compression bars: as stated, or where the bars really sit.</summary>
    public (double Tension, double Compression) Depths(Bars? tension, Bars? compression, bool asStated)
    {
        var (statedInset, statedDepth) = (Cage.Depth - section.EffectiveDepth, section.CompressionBarDepth);
        return asStated
            ? (section.EffectiveDepth ?? Cage.Depth - Cage.Centroid(tension), statedDepth ?? Cage.Centroid(compression))
            : (Cage.Depth - RealInset(tension, statedInset), RealInset(compression, statedDepth));
    }

    /// <summary>The section with tension on a face, for bars at the given depths.</summary>
    public BendingSection Bending(Face face, Term width, Flange? flange, Term effectiveDepth, Term compressionBarDepth, Bars? tension) =>
        new(width, effectiveDepth)
        {
            Flange = face == Face.Bottom ? flange : null,
            CompressionBarDepth = compressionBarDepth,
            OuterLayerDepth = tension?.Layers.Count > 1
            ? effectiveDepth.Value + Cage.Centroid(tension) - Cage.Inset - tension.Layers[0].MeanRadius : null,
            LargestBar = tension is null ? 0 : tension.IsAreaOnly ? Cage.NominalBar : tension.Largest,
        };

    /// <summary>An area has no real position, so it is believed to be where it is stated to be, if bars could be there.</summary>
    private double RealInset(Bars? bars, double? stated) =>
        bars is null or { IsAreaOnly: true } && stated is { } inset
            ? Math.Max(inset, Cage.NearestCentroid(bars?.Area ?? 0))
            : Cage.Centroid(bars);
}

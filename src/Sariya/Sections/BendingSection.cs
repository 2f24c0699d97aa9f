namespace Sariya;

/// <summary>A flange on the compression face, by its effective width.</summary>
internal readonly record struct Flange(Term Width, Term Depth);

/// <summary>A section as bending in one sense sees it. Depths are measured from the compression face.</summary>
internal readonly record struct BendingSection(Term Width, Term EffectiveDepth)
{
    /// <summary>Null where there is none, and where it is in tension.</summary>
    public Flange? Flange { get; init; }

    /// <summary>To the centroid of the compression bars. Null where they cannot be had, as in a slab.</summary>
    public Term? CompressionBarDepth { get; init; }

    /// <summary>To the outermost of several layers of tension bars, whose working stress is limited (B-2.2.1).</summary>
    public double? OuterLayerDepth { get; init; }

    /// <summary>Of the tension bars. Mild steel over 20 mm has a lower working stress (Table 22).</summary>
    public double LargestBar { get; init; }

    /// <summary>The width at the compression face.</summary>
    public Term FaceWidth => Flange?.Width ?? Width;

    /// <summary>The flange, if a neutral axis at this depth lies below it; otherwise the compression zone is a plain rectangle.</summary>
    public Flange? FlangeAbove(Term neutralAxis) => Flange is { } flange && neutralAxis > flange.Depth ? flange : null;
}

namespace Sariya;

/// <summary>What one face of a beam must resist in tension at a section.</summary>
/// <param name="Bending">Positive if it puts this face in tension.</param>
/// <param name="Equivalent">With the moments that stand for the torsion and the axial force. It may be negative.</param>
/// <param name="Case">The given case of loading; null for the envelope of the beam's own loads.</param>
internal readonly record struct FaceMoment(double Bending, double Equivalent, double Torsion = 0, double Axial = 0, string? Case = null)
{
    /// <summary>In N mm. Anything less is rounding.</summary>
    public const double Noise = 0.01;

    public bool IsTension => Equivalent > Noise;

    public double Design => IsTension ? Equivalent : 0;
}

/// <param name="Range">Of the bending moment alone.</param>
internal readonly record struct SectionMoments(Extremes Range, FaceMoment Sagging, FaceMoment Hogging)
{
    public FaceMoment On(Face face) => face == Face.Bottom ? Sagging : Hogging;
}

/// <summary>A shear and a torsion that act together, and the moments that may act with them.</summary>
/// <param name="Tension">Axial.</param>
internal readonly record struct WebDemand(Extremes Shear, double Torsion, Extremes Moment, double Tension = 0, string? Case = null);

/// <summary>The design forces along a beam, whatever they came from. The designer and the checker know no more than this.</summary>
internal abstract class BeamDemand
{
    public abstract bool IsTwisted { get; }

    /// <summary>Null where service loads are unknown.</summary>
    public virtual ServiceDemand? Service => null;

    /// <summary>The percentage by which the moments at the supports were lowered.</summary>
    public virtual double Redistribution => 0;

    public abstract SectionMoments MomentsAt(int span, double x);

    /// <summary>Adds every combination that could govern the web.</summary>
    public abstract void WebsAt(int span, double x, List<WebDemand> webs);

    /// <summary>Where a moment peaks or bends, and so a section must be taken.</summary>
    public abstract IEnumerable<double> Peaks(int span);

    /// <summary>Where the shear jumps, and so a section must be taken on each side.</summary>
    public abstract IEnumerable<double> Jumps(int span);

    /// <summary>Whether a support's reaction is always a compression on the beam's soffit (22.6.2.1, 26.2.3.3 c).</summary>
    public virtual bool Compresses(int support) => false;

    /// <summary>The hogging moment before any redistribution.</summary>
    public virtual double ElasticHogging(int span, double x) => -MomentsAt(span, x).Range.Least;
}

namespace Sariya;

/// <summary>A beam's web at one section, as shear and torsion see it.</summary>
/// <param name="TensionSteel">What runs at least d past the section.</param>
/// <param name="Stirrups">Null if there are none. Without a spacing they carry nothing, but the spacing that they need is found.</param>
internal readonly record struct Web(Term Width, Term EffectiveDepth, Term TensionSteel, Stirrups? Stirrups, Steel StirrupSteel, Cage Cage)
{
    public double StirrupAngle { get; init; } = ShearSteel.Vertical;

    public BentUpSteel? BentUp { get; init; }

    /// <summary>From the face of a support, where the enhancement of 40.5 is wanted.</summary>
    public double? ShearSpan { get; init; }

    /// <summary>They give the corners that resist torsion.</summary>
    public Bars? BottomBars { get; init; }

    /// <summary>They give the corners that resist torsion.</summary>
    public Bars? TopBars { get; init; }

    /// <summary>Compression bars on which the section relies, and which the stirrups must therefore tie (26.5.1.2).</summary>
    public Bars? TiedBars { get; init; }
}

/// <summary>The magnitudes of the forces on a web.</summary>
/// <param name="NetShear">Where the depth varies, the shear of 40.1.1.</param>
internal readonly record struct WebForces(Term Shear, Term Torsion = default, Term? NetShear = null);

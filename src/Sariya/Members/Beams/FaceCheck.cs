namespace Sariya;

/// <summary>Bending that puts one face of a beam in tension, and whether the bars of the other face help.</summary>
internal readonly struct FaceCheck
{
    private const int LargestHanger = 12;

    /// <param name="compressionArea">The steel on the other face that is developed here.</param>
    public FaceCheck(Flexure flexure, double moment, double tensionArea, double compressionArea)
    {
        Alone = flexure.Resist(Working.Off, tensionArea);
        ReliesOnCompressionBars = compressionArea > 0 && !Alone.Carries(moment);
        Resistance = ReliesOnCompressionBars ? flexure.Resist(Working.Off, tensionArea, compressionArea) : Alone;
    }

    /// <summary>Without the other face's bars.</summary>
    public Resistance Alone { get; }

    /// <summary>With them, if they are needed.</summary>
    public Resistance Resistance { get; }

    /// <summary>If so, the stirrups must tie them (26.5.1.2).</summary>
    public bool ReliesOnCompressionBars { get; }

    /// <summary>The compression bars, if the stirrups must tie them. Bars under no moment cannot buckle.</summary>
    public Bars? TiedBars(Bars? compression, double moment) => ReliesOnCompressionBars && moment > 0 ? compression : null;

    /// <summary>A hand calculation leaves a pair of small hangers out, and so does the sheet unless it needs them.</summary>
    public static bool AreMereHangers(Bars bars) => !bars.IsAreaOnly && bars.Largest <= LargestHanger;
}

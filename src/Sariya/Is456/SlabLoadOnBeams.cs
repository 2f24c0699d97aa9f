namespace Sariya;

/// <summary>How a two-way slab shares its load among its beams (24.5, Fig. 7).</summary>
internal static class SlabLoadOnBeams
{
    /// <summary>Lines at 45° from the corners give a beam a triangle or a trapezium. This is its height, and the length of each ramp.</summary>
    public static Term Reach(Working working, Term alongBeam, Term acrossBeam) =>
        working.Step("a", "Greatest width of slab that the beam carries", Min(alongBeam, acrossBeam) / 2, Unit.Metre, "Fig. 7");

    /// <summary>The uniform width of slab that gives the beam the same total load.</summary>
    public static Term MeanReach(Term reach, Term alongBeam) => reach * (1 - reach / alongBeam);
}

namespace Sariya;

/// <summary>How far a designer goes to make a thickness work.</summary>
internal enum Effort
{
    /// <summary>
    /// Little more steel than strength needs, and deflection met by the ratios of span to depth. Failing that, a thicker slab.
    /// </summary>
    Lean,

    /// <summary>The thickness is fixed: several times that steel, and Annex C.</summary>
    Thorough,
}

/// <summary>Finds the thickness of a slab or a waist.</summary>
internal static class ThicknessSearch
{
    public const double Thickest = 1000;

    private const double Thinnest = 100;
    private const double Step = 5;

    /// <summary>Half of a small bar.</summary>
    private const double ToBarCentre = 4;

    public static SlabMember Design(SlabMember member)
    {
        var depth = member.EffectiveDepth ?? member.TrialDepth;
        var least = Math.Max(Math.Max(Thinnest, 2 * member.NominalCover + 30), depth + member.NominalCover + ToBarCentre);
        var first = Math.Min(Numbers.RoundUp(least, Step), Thickest);
        return FirstToPass(member, first, Effort.Lean)
            ?? FirstToPass(member, first, Effort.Thorough)
            ?? member.Reinforce(Math.Min(Numbers.RoundUp(1.3 * first, Step), Thickest), Effort.Thorough)!;
    }

    private static SlabMember? FirstToPass(SlabMember member, double first, Effort effort)
    {
        for (var thickness = first; thickness <= Math.Min(4 * first, Thickest); thickness += Step)
        {
            if (member.Reinforce(thickness, effort) is { } candidate && Calculation.Try(candidate).Passed)
            {
                return candidate;
            }
        }

        return null;
    }
}

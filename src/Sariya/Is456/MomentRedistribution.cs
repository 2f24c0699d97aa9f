namespace Sariya;

/// <summary>The conditions on redistributing moments (37.1.1, B-1.2).</summary>
internal static class MomentRedistribution
{
    /// <summary>Of the elastic moment, which every section must still resist (37.1.1 b).</summary>
    public const double LeastShare = 0.7;

    public const double MostInWorkingStress = 15;

    private const double MostInTallFrames = 10;

    private static readonly Rule Rotation = new("Neutral axis for redistribution", CheckKind.Detailing, Unit.None,
        "Redistribute less, or deepen or widen the beam.");

    private static readonly Omission TallFrames = new("37.1.1(e)", "The limit of 10 % on redistribution in a sway frame of over four storeys");

    public static void Describe(Working working, Basis basis, double percent)
    {
        if (percent > 0)
        {
            working.Note($"Each restrained support is designed for {percent} % less than its greatest elastic moment. "
                + $"In every pattern of load the spans take what is shed, and no section resists less than 70 % of its elastic moment.",
                basis.Either("37.1.1", "B-1.2"));
        }

        if (percent > MostInTallFrames && basis.IsLimitState)
        {
            working.NotChecked(TallFrames);
        }
    }

    /// <summary>The greatest xu / d of a section whose moment was lowered by this percentage (37.1.1 d).</summary>
    public static Term AxisRatioLimit(Term percent) => 0.6 - percent / 100;

    public static void CheckRotation(Working working, Term neutralAxis, Term effectiveDepth, Term percent, string place) =>
        working.Check(Rotation, neutralAxis / effectiveDepth, AxisRatioLimit(percent), "37.1.1(d)", place);
}

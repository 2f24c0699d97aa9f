namespace Sariya;

/// <summary>A detailer's habits in choosing stirrups and side face bars.</summary>
internal static class StirrupChoice
{
    /// <summary>Closer than this, a heavier stirrup is tried first.</summary>
    public const double ComfortableSpacing = 100;

    /// <summary>IS 456 sets no limit across the width. This keeps every part of a wide web near a leg.</summary>
    private const double GreatestLegSpacing = 350;

    private const double LeastLegSpacing = 60;

    /// <summary>From light to heavy: each diameter with the legs that the width needs, then with more.</summary>
    public static IEnumerable<Stirrups> Options(double width, double cover, IReadOnlyList<int> diameters)
    {
        var across = width - 2 * cover;
        var fewest = Math.Max(2, (int)Numbers.RoundUp(Math.Ceiling(across / GreatestLegSpacing) + 1, 2));
        var sizes = diameters == BeamMember.UsualStirrups ? diameters : [.. diameters.Order()];
        for (var legs = fewest; legs == fewest || (legs <= 3 * fewest && across / (legs - 1) >= LeastLegSpacing); legs += 2)
        {
            for (var i = 0; i < sizes.Count; i++)
            {
                yield return new Stirrups(legs, sizes[i], null);
            }
        }
    }

    /// <summary>The closest that concrete can be placed between.</summary>
    public static double ClosestSpacing(Stirrups stirrups, double aggregate) =>
        Math.Max(50, Numbers.RoundUp(BarSpacing.LeastGap(stirrups.Diameter, aggregate).Value + stirrups.Diameter, 5));

    /// <summary>A spacing that site staff can set out: in steps of 25, or of 5 once it is close.</summary>
    public static Stirrups SpacedAtMost(Stirrups stirrups, double widest, double aggregate) =>
        stirrups.At(Math.Max(ClosestSpacing(stirrups, aggregate),
            double.IsFinite(widest) ? Numbers.RoundDown(widest, widest >= ComfortableSpacing ? 25 : 5) : 0));

    /// <summary>The bars for each side face: as few as the spacing allows, of a small size.</summary>
    public static Bars SideFaceBars(in Cage cage, IReadOnlyList<int> diameters)
    {
        var area = BeamDetailing.SideFaceSteel(cage.Width, cage.Depth).Value;
        var fewest = Math.Max(1, (int)Math.Ceiling((cage.Depth - 2 * cage.Inset) / BeamDetailing.GreatestSideFaceSpacing(cage.Width).Value) - 1);
        var sizes = diameters.Where(size => size >= Math.Min(10, diameters.Max())).Order().ToList();
        var size = sizes.FirstOrDefault(size => size >= 16 || fewest * BarSizes.Area(size) >= area, sizes[^1]);
        return new Bars(Math.Max(fewest, (int)Math.Ceiling(area / BarSizes.Area(size))), size);
    }
}

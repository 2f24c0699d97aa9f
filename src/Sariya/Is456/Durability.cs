namespace Sariya;

/// <summary>The members that Table 16A and Fig. 1 tell apart.</summary>
internal enum FireClass
{
    SimpleBeam,
    ContinuousBeam,
    SimpleSlab,
    ContinuousSlab,
    Column,
}

/// <summary>Cover, grade and size for exposure and fire (8.2, 21, 26.4).</summary>
internal static class Durability
{
    private static readonly Rule CoverForExposure = new("Cover for exposure", CheckKind.Detailing, Unit.Millimetre, "Increase the cover.");
    private static readonly Rule CoverForBar = new("Cover of a bar diameter", CheckKind.Detailing, Unit.Millimetre,
        "Increase the cover or use smaller bars.");
    private static readonly Rule CoverForFire = new("Cover for fire", CheckKind.Detailing, Unit.Millimetre, "Increase the cover.");
    private static readonly Rule SizeForFire = new("Size for fire", CheckKind.Detailing, Unit.Millimetre, "Make the member thicker.");
    private static readonly Omission Fire = new("21", "Fire resistance: no fire_rating is given");
    private static readonly Omission Spalling = new("21.3.1", "Measures against spalling of thick cover in a fire");

    /// <summary>The spacing rules of 26.3 control cracking only in ordinary exposure.</summary>
    public static Omission CrackWidthInAggressiveExposure { get; } = new("35.3.2", "Crack width, which this exposure limits");

    private static ReadOnlySpan<double> FireHours => [0.5, 1, 1.5, 2, 3, 4];

    /// <summary>Table 16, before the reductions that its notes allow.</summary>
    public static double NominalCover(Exposure exposure) => ((ReadOnlySpan<double>)[20, 30, 45, 50, 75])[(int)exposure];

    /// <summary>The cover taken when none is given: <paramref name="usual"/>, or what Tables 16 and 16A ask if that is more.</summary>
    public static double DefaultCover(double usual, Exposure exposure, double? fireRating, FireClass fireClass) =>
        Math.Max(Math.Max(usual, NominalCover(exposure)), fireRating is { } hours ? FireCover(hours, fireClass) : 0);

    /// <summary>
    /// Table 16 with its notes, and 26.4.1 for a main bar that lies <paramref name="linkDiameter"/> inside the nominal cover.
    /// </summary>
    public static void CheckCover(Working working, Basis basis, Exposure exposure, Term cover, double largestBar, double linkDiameter = 0)
    {
        var isReduced = exposure == Exposure.Mild
            ? largestBar is > 0 and <= 12
            : exposure is Exposure.Severe or Exposure.VerySevere && basis.Fck >= 35;
        var least = working.Name("c_min", "Least nominal cover for the exposure",
            NominalCover(exposure) - (isReduced ? 5 : 0), Unit.Millimetre);
        working.Check(CoverForExposure, least, cover, "Table 16");
        if (largestBar > 0)
        {
            working.Check(CoverForBar, working.Name("phi", "Diameter of bar", largestBar, Unit.Millimetre),
                linkDiameter > 0 ? cover + linkDiameter : cover, "26.4.1");
        }
    }

    /// <summary>Table 16A and Fig. 1. <paramref name="size"/> is a beam's width, a slab's thickness or a column's least side.</summary>
    public static void CheckFire(Working working, double? fireRating, FireClass fireClass, Term cover, Term size)
    {
        if (fireRating is not { } hours)
        {
            working.NotChecked(Fire);
            return;
        }

        var least = FireCover(hours, fireClass);
        working.Check(CoverForFire, least, cover, "Table 16A");
        working.Check(SizeForFire, FireSize(hours, fireClass), size, "Fig. 1");
        if (least > (fireClass is FireClass.SimpleSlab or FireClass.ContinuousSlab ? 35 : 40))
        {
            working.NotChecked(Spalling);
        }
    }

    /// <summary>Fig. 1: the least width of a beam, thickness of a floor, or side of a fully exposed column.</summary>
    public static double FireSize(double hours, FireClass fireClass) => ForRating(hours, fireClass switch
    {
        FireClass.SimpleBeam or FireClass.ContinuousBeam => [200, 200, 200, 200, 240, 280],
        FireClass.SimpleSlab or FireClass.ContinuousSlab => [75, 95, 110, 125, 150, 170],
        _ => [150, 200, 250, 300, 400, 450],
    });

    /// <summary>Grades outside Tables 2 and 5 occur in old and in tall buildings, so they warn and do not fail.</summary>
    public static void WarnOfGrade(Working working, Concrete concrete, Exposure exposure)
    {
        var least = 20 + 5 * (int)exposure;
        if (concrete.Strength < least)
        {
            working.Warn($"{concrete} is below M{least}, the least grade of reinforced concrete for {Choice.NameOf(exposure)} exposure (Table 5).");
        }

        if (concrete.Strength > 60)
        {
            working.Warn($"The code's design values may not hold for {concrete}, which is above M60 (Table 2, note 2).");
        }
    }

    private static double FireCover(double hours, FireClass fireClass) => ForRating(hours, fireClass switch
    {
        FireClass.SimpleBeam => [20, 20, 20, 40, 60, 70],
        FireClass.ContinuousBeam => [20, 20, 20, 30, 40, 50],
        FireClass.SimpleSlab => [20, 20, 25, 35, 45, 55],
        FireClass.ContinuousSlab => [20, 20, 20, 25, 35, 45],
        _ => [40, 40, 40, 40, 40, 40],
    });

    /// <summary>A rating between two rows takes the longer.</summary>
    private static double ForRating(double hours, ReadOnlySpan<double> column)
    {
        var row = FireHours.BinarySearch(hours);
        return column[row < 0 ? ~row : row];
    }
}

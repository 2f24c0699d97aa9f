namespace Sariya;

/// <summary>Finds the cheapest bars that carry a column's loads. It searches on the few cases that govern, and confirms on all.</summary>
internal sealed class ColumnBarSearch(Column column, ColumnCases cases)
{
    /// <summary>The cases that have governed a layout. The last to fail one comes first.</summary>
    private readonly List<ColumnLoad> suspects = [];

    /// <summary>Bars that suit the cover and any given ties; failing those, any that are strong enough; failing those, null.</summary>
    public ColumnSection? Cheapest(ColumnFrame frame, ColumnCage cage, double mostSteel, bool isTight)
    {
        var (least, most) = column.Bars is null
            ? (Math.Max(frame.LeastSteel(Working.Off).Area.Value, SteelForSquash(frame)), mostSteel * cage.Outline.Area)
            : (0, double.MaxValue);
        if (least > most)
        {
            return null;
        }

        List<ArraySegment<PricedPattern>> suited = [], unsuited = [];
        foreach (var family in Families(cage, isTight))
        {
            var (start, end) = (CountWhile(family, least, static (option, area) => option.Pattern.Bars.Area < area),
                CountWhile(family, most, static (option, area) => option.Pattern.Bars.Area <= area));
            (Suits(cage, family[0].Pattern) ? suited : unsuited).Add(new(family, start, end - start));
        }

        return Confirmed(frame, cage, suited) ?? Confirmed(frame, cage, unsuited);
    }

    /// <summary>The given bars or the most that may be used, for the checker to say what is wrong with them.</summary>
    public BarPattern BestAttempt(ColumnFrame frame, ColumnCage cage, double mostSteel) => column.Bars is { } bars
        ? BarPattern.ForGiven(column, cage.Outline, bars).First()
        : Families(cage, isTight: true).SelectMany(family => family).Select(option => option.Pattern)
            .Where(pattern => pattern.Bars.Area <= mostSteel * cage.Outline.Area
                && Ties.LeastDiameter(Working.Off, pattern.Largest) <= cage.Link)
            .MaxBy(pattern => pattern.Bars.Area) ?? Fewest(frame, cage);

    private static int CountWhile(ReadOnlySpan<PricedPattern> family, double limit, Func<PricedPattern, double, bool> holds)
    {
        var count = 0;
        while (count < family.Length && holds(family[count], limit))
        {
            count++;
        }

        return count;
    }

    /// <summary>Each arrangement of given bars is a family of one, and the most evenly spaced is the cheapest.</summary>
    private PricedPattern[][] Families(ColumnCage cage, bool isTight) => column.Bars is { } bars
        ? [.. BarPattern.ForGiven(column, cage.Outline, bars).Where(pattern => cage.HasRoomFor(pattern.Largest))
            .Select((pattern, rank) => new PricedPattern[] { new(pattern, rank) })]
        : ColumnCatalogue.For(column, cage, isTight);

    private ColumnSection? Confirmed(ColumnFrame frame, ColumnCage cage, List<ArraySegment<PricedPattern>> families)
    {
        while (CheapestForSuspects(frame, cage, families) is { } pattern)
        {
            var resistance = Resistance(frame, cage, pattern);
            if (resistance.Worst(toBeat: 1) is not (>= 0 and var worst))
            {
                return resistance.Section;
            }

            suspects.Insert(0, resistance.WorstPartOf(cases[worst]));
        }

        return null;
    }

    /// <summary>Drops from each family the layouts that it finds too weak, so that a later search need not try them again.</summary>
    private BarPattern? CheapestForSuspects(ColumnFrame frame, ColumnCage cage, List<ArraySegment<PricedPattern>> families)
    {
        PricedPattern? best = null;
        for (var i = 0; i < families.Count; i++)
        {
            // The strongest that would be cheaper is tried first: if it fails, so does the rest of its family.
            var family = families[i];
            var (low, high) = (0, CountWhile(family, best?.Price ?? double.PositiveInfinity, static (option, price) => option.Price < price));
            for (var trial = high - 1; low < high; trial = (low + high - 1) / 2)
            {
                var holds = HoldsSuspects(Resistance(frame, cage, family[trial].Pattern));
                (low, high, best) = holds ? (low, trial, family[trial]) : (trial + 1, high, best);
            }

            families[i] = family[low..];
        }

        return best?.Pattern;
    }

    private bool HoldsSuspects(ColumnResistance resistance)
    {
        if (suspects.Count == 0)
        {
            suspects.Add(resistance.WorstPartOf(cases[resistance.Worst()]));
        }

        for (var i = 0; i < suspects.Count; i++)
        {
            if (!(resistance.Ratio(suspects[i]) <= 1))
            {
                (suspects[0], suspects[i]) = (suspects[i], suspects[0]);
                return false;
            }
        }

        return true;
    }

    private ColumnResistance Resistance(ColumnFrame frame, ColumnCage cage, BarPattern pattern)
    {
        var section = ColumnSection.Of(column, cage, pattern);
        return ColumnResistance.Of(frame, section, section.WorkingSteel, ColumnLinks.CanConfine(frame, section));
    }

    /// <summary>Whether the bars are small enough for the cover and any given ties, and large enough for a given pitch.</summary>
    private bool Suits(ColumnCage cage, BarPattern pattern) =>
        cage.CoverToBars(pattern.Largest) >= ColumnDetailing.LeastCover(cage.Outline.LeastSide, pattern.Largest)
        && cage.Cover(pattern.Largest) >= Durability.DefaultCover(column.Cover ?? 0, column.Exposure, column.FireRating, FireClass.Column)
        && !(Ties.LeastDiameter(Working.Off, pattern.Largest).Value > column.Links?.Diameter)
        && !(column.Links?.Spacing > Ties.GreatestPitch(Working.Off, cage.Outline.LeastSide, pattern.Smallest).Value);

    /// <summary>With less steel than this the squash load is under the greatest load, so no layout need be tried.</summary>
    private double SteelForSquash(ColumnFrame frame) =>
        (cases.GreatestAxial - Compression.SquashLoad(frame.Basis, frame.Outline.Area, 0).Value)
        / Compression.SquashLoad(frame.Basis, concreteArea: -1, steelArea: 1).Value;

    /// <summary>For a section in which the catalogue has nothing: the fewest bars, of the first size that makes the minimum steel.</summary>
    private BarPattern Fewest(ColumnFrame frame, ColumnCage cage)
    {
        var sizes = column.BarDiameters.Where(size => size >= ColumnDetailing.SmallestBar).Order().ToList();
        var layout = BarPattern.Sparest(column, cage.Outline, new Bars(1, sizes[0]));
        var size = sizes.FirstOrDefault(size => layout.Count * BarSizes.Area(size) >= frame.LeastSteel(Working.Off).Area.Value, sizes[^1]);
        return layout with { Bars = new Bars(layout.Count, size) };
    }
}

namespace Sariya;

/// <summary>Chooses a column's size, bars and ties. It tries layouts on the few cases that have failed others, and confirms on all.</summary>
internal sealed class ColumnDesigner(Column column)
{
    private const double SizeStep = 25;
    private const double SmallestSide = 250;
    private const double SmallestDiameter = 300;
    private const double LargestSide = 3000;

    /// <summary>A size is chosen to need no more steel than this, which leaves the joints uncrowded.</summary>
    private const double EconomicalSteel = 0.025;

    /// <summary>Closer than this, heavier ties are tried first.</summary>
    private const double ComfortablePitch = 75;

    private static readonly int[] LinkSizes = [8, 10, 12, 16];

    private readonly ColumnCases cases = new(column);

    /// <summary>The cases that have failed a layout, the latest first.</summary>
    private readonly List<ColumnLoad> suspects = [];

    private double MostSteel => column.MaxSteelPercentage / 100;

    public Column Design()
    {
        if (column.Outline is { } outline)
        {
            return Reinforce(outline, MostSteel, mustHold: false)!;
        }

        for (var side = column.IsCircular ? SmallestDiameter : SmallestSide; side <= LargestSide; side += SizeStep)
        {
            if (Reinforce(Sized(side), Math.Min(MostSteel, EconomicalSteel), mustHold: true) is { } candidate && Calculation.Try(candidate).Passed)
            {
                return candidate;
            }
        }

        // Something other than strength is wrong at every size. The least that is strong enough shows it best.
        for (var side = column.IsCircular ? SmallestDiameter : SmallestSide; ; side += SizeStep)
        {
            if (Reinforce(Sized(side), MostSteel, mustHold: side < LargestSide) is { } attempt)
            {
                return attempt;
            }
        }
    }

    private ColumnOutline Sized(double side) => column.IsCircular ? ColumnOutline.Circle(side) : new(column.Width ?? side, column.Depth ?? side);

    /// <summary>The lightest ties that serve, with the lightest bars inside them. Null if no bars hold and they <paramref name="mustHold"/>.</summary>
    private Column? Reinforce(ColumnOutline outline, double mostSteel, bool mustHold)
    {
        var frame = new ColumnFrame(Working.Off, column, outline, cases);
        Column? designed = null;
        foreach (var link in column.Links is { } given ? [given.Diameter] : LinkSizes)
        {
            var cage = ColumnCage.Of(column, outline, link);
            var section = Lightest(frame, cage, mostSteel);
            var largest = section?.Pattern.Largest ?? column.Bars?.Largest ?? column.BarDiameters.Max();
            if (column.Links is null && link < LinkSizes[^1] && Ties.LeastDiameter(Working.Off, largest) > link)
            {
                continue;
            }

            if (section is null)
            {
                return designed ?? (mustHold ? null : BestAttempt(frame, cage, mostSteel));
            }

            (designed, var isComfortable) = Tie(frame, section);
            if (isComfortable)
            {
                break;
            }
        }

        return designed;
    }

    private IEnumerable<BarPattern> Options(ColumnCage cage) => column.Bars is { } bars
        ? BarPattern.ForGiven(column, cage.Outline, bars).Where(pattern => cage.HasRoomFor(pattern.Largest))
        : (column.BarsAlongWidth ?? column.BarsAlongDepth) is null ? ColumnCatalogue.For(column, cage)
        : ColumnCatalogue.For(column, cage).Where(pattern =>
            pattern.AlongWidth == (column.BarsAlongWidth ?? pattern.AlongWidth) && pattern.AlongDepth == (column.BarsAlongDepth ?? pattern.AlongDepth));

    private ColumnSection? Lightest(ColumnFrame frame, ColumnCage cage, double mostSteel)
    {
        var (least, most) = column.Bars is null ? (Math.Max(frame.LeastSteel(Working.Off).Area.Value, SteelForSquash(frame)), mostSteel * cage.Outline.Area) : (0, double.MaxValue);
        foreach (var pattern in least <= most ? Options(cage) : [])
        {
            if (pattern.Bars.Area >= least && pattern.Bars.Area <= most && ColumnSection.Of(column, cage, pattern) is var section && Holds(frame, section))
            {
                return section;
            }
        }

        return null;
    }

    /// <summary>With less steel than this the squash load is under the greatest load, so no layout need be tried.</summary>
    private double SteelForSquash(ColumnFrame frame) =>
        (cases.GreatestAxial - Compression.SquashLoad(frame.Basis, frame.Outline.Area, 0).Value) / Compression.SquashLoad(frame.Basis, -1, 1).Value;

    private bool Holds(ColumnFrame frame, ColumnSection section)
    {
        var resistance = ColumnResistance.Of(frame, section, section.WorkingSteel, IsConfined(frame, section));
        foreach (var load in suspects)
        {
            if (!(resistance.Ratio(load) <= 1))
            {
                return false;
            }
        }

        var worst = resistance.Worst(toBeat: 1);
        if (worst >= 0)
        {
            suspects.Insert(0, cases[worst]);
        }

        return worst < 0;
    }

    private bool IsConfined(ColumnFrame frame, ColumnSection section) =>
        column.Helix is { } helix && Check.Holds(helix.Spacing ?? ClosestPitch(helix.Diameter), ColumnLinks.ConfiningPitch(Working.Off, frame, section).Value);

    private double ClosestPitch(int link) => Numbers.RoundUp(Math.Max(column.Helix is null ? 50 : 0, ColumnLinks.ClosestPitch(column, link).Value), 5);

    /// <summary>The given bars or the most that may be used, for the checker to say what is wrong with them.</summary>
    private Column BestAttempt(ColumnFrame frame, ColumnCage cage, double mostSteel)
    {
        var pattern = column.Bars is { } bars
            ? BarPattern.ForGiven(column, cage.Outline, bars).First()
            : Options(cage).Where(option => option.Bars.Area <= mostSteel * cage.Outline.Area).MaxBy(option => option.Bars.Area) ?? Fewest(frame, cage);
        return cage.HasRoomFor(pattern.Largest) ? Tie(frame, ColumnSection.Of(column, cage, pattern)).Column : With(cage.Outline, pattern);
    }

    /// <summary>For a section in which the catalogue has nothing: the fewest bars, of the first size that makes the minimum steel.</summary>
    private BarPattern Fewest(ColumnFrame frame, ColumnCage cage)
    {
        var sizes = column.BarDiameters.Where(size => size >= ColumnDetailing.SmallestBar).Order().ToList();
        var layout = BarPattern.ForGiven(column, cage.Outline, Bars.Parse("1 mm2")).First();
        var size = sizes.FirstOrDefault(size => layout.Count * BarSizes.Area(size) >= frame.LeastSteel(Working.Off).Area.Value, sizes[^1]);
        return layout with { Bars = new Bars(layout.Count, size) };
    }

    private (Column Column, bool IsComfortable) Tie(ColumnFrame frame, ColumnSection section)
    {
        var (link, pattern, needed, isRound) = (section.Cage.Link, section.Pattern, ColumnLinks.LegsNeeded(section), frame.Outline.IsCircular);
        var (alongWidth, widest) = Legs(new ColumnShear(frame, section, isAlongDepth: true), link, column.LegsAlongWidth, needed.AlongWidth, pattern.AlongWidth);
        var (alongDepth, other) = isRound ? (2, widest) : Legs(new ColumnShear(frame, section, isAlongDepth: false), link, column.LegsAlongDepth, needed.AlongDepth, pattern.AlongDepth);
        var forShear = Math.Min(widest, other);
        var pitch = Math.Min(forShear, Ties.GreatestPitch(Working.Off, frame.LeastSide, pattern.Smallest).Value);
        pitch = IsConfined(frame, section) ? Math.Min(pitch, ColumnLinks.ConfiningPitch(Working.Off, frame, section).Value) : pitch;

        var links = new SpacedBars(link, column.Links?.Spacing ?? Math.Max(ClosestPitch(link), Numbers.RoundDown(pitch, pitch >= 100 ? 25 : 5)));
        var designed = With(frame.Outline, pattern) with
        {
            Ties = column.Helix is null ? links : null,
            Helix = column.Helix is null ? null : links,
            LegsAlongWidth = isRound ? null : alongWidth,
            LegsAlongDepth = isRound ? null : alongDepth,
        };
        return (designed, forShear >= ComfortablePitch);
    }

    /// <summary>The legs that hold the bars, or a leg at every bar where shear needs it; and the pitch that shear then allows.</summary>
    private (int Legs, double Pitch) Legs(ColumnShear shear, int link, int? given, int needed, int bars)
    {
        var legs = given ?? (shear.WidestPitch(link, needed) >= (column.Links?.Spacing ?? ComfortablePitch) ? needed : Math.Max(needed, bars));

        // Heavier ties cannot help a web that crushes.
        return (legs, shear.IsCrushed ? Math.Max(ComfortablePitch, shear.WidestPitch(link, legs)) : shear.WidestPitch(link, legs));
    }

    private Column With(ColumnOutline outline, BarPattern pattern) => outline.IsCircular
        ? column with { Diameter = outline.Width, Bars = pattern.Bars }
        : column with { Width = outline.Width, Depth = outline.Depth, Bars = pattern.Bars, BarsAlongWidth = pattern.AlongWidth, BarsAlongDepth = pattern.AlongDepth };
}

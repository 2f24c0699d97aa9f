namespace Sariya;

/// <summary>Chooses a column's size, bars and ties.</summary>
internal sealed class ColumnDesigner
{
    private const double SizeStep = 25;
    private const double SmallestSide = 250;
    private const double SmallestDiameter = 300;
    private const double LargestSide = 3000;

    /// <summary>A size is chosen to need no more steel than this, which leaves the joints uncrowded.</summary>
    private const double EconomicalSteel = 0.025;

    /// <summary>Closer than this, more legs and heavier ties are tried first.</summary>
    private const double ComfortablePitch = 75;

    private static readonly int[] LinkSizes = [8, 10, 12, 16];

    private readonly Column column;
    private readonly ColumnCases cases;
    private readonly ColumnBarSearch search;

    public ColumnDesigner(Column column)
    {
        (this.column, cases) = (column, new ColumnCases(column));
        search = new ColumnBarSearch(column, cases);
    }

    private double MostSteel => column.MaxSteelPercentage / 100;

    public Column Design()
    {
        if (column.Outline is { } outline)
        {
            return ReinforceSomehow(outline);
        }

        // If something that was given fails at every size, the least size that is strong enough shows it best.
        Column? strongEnough = null;
        for (var side = column.IsCircular ? SmallestDiameter : SmallestSide; side <= LargestSide; side += SizeStep)
        {
            var candidate = Reinforce(FrameFor(Sized(side)), Math.Min(MostSteel, EconomicalSteel), isTight: false);
            if (candidate is not null && Calculation.Try(candidate).Passed)
            {
                return candidate;
            }

            strongEnough ??= candidate;
        }

        return strongEnough ?? ReinforceSomehow(Sized(LargestSide));
    }

    private ColumnOutline Sized(double side) =>
        column.IsCircular ? ColumnOutline.Circle(side) : new(column.Width ?? side, column.Depth ?? side);

    private ColumnFrame FrameFor(ColumnOutline outline) => new(Working.Off, column, outline, cases);

    private Column ReinforceSomehow(ColumnOutline outline)
    {
        var frame = FrameFor(outline);
        if ((Reinforce(frame, MostSteel, isTight: false) ?? Reinforce(frame, MostSteel, isTight: true)) is { } designed)
        {
            return designed;
        }

        var cage = ColumnCage.Of(column, outline, column.Links?.Diameter ?? LinkSizes[0]);
        var pattern = search.BestAttempt(frame, cage, MostSteel);
        return cage.HasRoomFor(pattern.Largest) ? Tie(frame, ColumnSection.Of(column, cage, pattern)).Column : With(outline, pattern);
    }

    /// <summary>The lightest ties that serve, with the cheapest bars inside them. Null if no bars are strong enough.</summary>
    private Column? Reinforce(ColumnFrame frame, double mostSteel, bool isTight)
    {
        Column? designed = null;
        foreach (var link in column.Links is { } given ? [given.Diameter] : LinkSizes)
        {
            if (search.Cheapest(frame, ColumnCage.Of(column, frame.Outline, link), mostSteel, isTight) is not { } section)
            {
                break;
            }

            (designed, var isComfortable) = Tie(frame, section);
            if (isComfortable && Ties.LeastDiameter(Working.Off, section.Pattern.Largest) <= link)
            {
                break;
            }
        }

        return designed;
    }

    private (Column Column, bool IsComfortable) Tie(ColumnFrame frame, ColumnSection section)
    {
        var (link, pattern, needed, isRound) = (section.Cage.Link, section.Pattern, ColumnLinks.LegsNeeded(section), frame.Outline.IsCircular);
        var across = Legs(new ColumnShear(frame, section, isAlongDepth: true), link, column.LegsAlongWidth, needed.AlongWidth,
            pattern.AlongWidth);
        var down = isRound
            ? across
            : Legs(new ColumnShear(frame, section, isAlongDepth: false), link, column.LegsAlongDepth, needed.AlongDepth, pattern.AlongDepth);
        var forShear = Math.Min(across.Pitch, down.Pitch);
        var pitch = Math.Min(forShear, Ties.GreatestPitch(Working.Off, frame.LeastSide, pattern.Smallest).Value);
        pitch = ColumnLinks.CanConfine(frame, section) ? Math.Min(pitch, ColumnLinks.ConfiningPitch(Working.Off, frame, section).Value) : pitch;
        pitch = Math.Max(ColumnLinks.ClosestDesignedPitch(column, link), Numbers.RoundDown(pitch, pitch >= 100 ? 25 : 5));

        var links = new SpacedBars(link, column.Links?.Spacing ?? pitch);
        var designed = With(frame.Outline, pattern) with
        {
            Ties = column.Helix is null ? links : null,
            Helix = column.Helix is null ? null : links,
            LegsAlongWidth = isRound ? null : across.Legs,
            LegsAlongDepth = isRound ? null : down.Legs,
        };
        return (designed, forShear >= ComfortablePitch);
    }

    /// <summary>The legs that hold the bars, or a leg at every bar where shear needs it; and the pitch that shear then allows.</summary>
    private (int Legs, double Pitch) Legs(ColumnShear shear, int link, int? given, int needed, int bars)
    {
        // An even number of bars has none in the middle for an odd leg.
        var fewest = bars % 2 == 0 ? needed + needed % 2 : needed;
        var legs = given ?? (shear.WidestPitch(link, fewest) >= (column.Links?.Spacing ?? ComfortablePitch) ? fewest : Math.Max(fewest, bars));

        // Heavier ties cannot help a web that crushes.
        return (legs, Math.Max(shear.IsCrushed ? ComfortablePitch : 0, shear.WidestPitch(link, legs)));
    }

    private Column With(ColumnOutline outline, BarPattern pattern) => outline.IsCircular
        ? column with { Diameter = outline.Width, Bars = pattern.Bars }
        : column with
        {
            Width = outline.Width,
            Depth = outline.Depth,
            Bars = pattern.Bars,
            BarsAlongWidth = pattern.AlongWidth,
            BarsAlongDepth = pattern.AlongDepth,
        };
}

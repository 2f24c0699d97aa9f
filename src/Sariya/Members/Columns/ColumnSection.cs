namespace Sariya;

/// <summary>A column's section with its bars in place, and its curves. Members with the same section share one.</summary>
internal sealed class ColumnSection
{
    /// <summary>Some 50 MB of ordinary sections, with their curves.</summary>
    private static readonly BoundedCache<Key, ColumnSection> Known = new(16_384, key => new ColumnSection(key));

    private readonly BarPosition[] bars;
    private readonly InteractionCurve[] aboutX;
    private readonly InteractionCurve[] aboutY;

    private ColumnSection(Key key)
    {
        (Cage, Pattern, CountsSteel, bars) = (key.Cage, key.Pattern, key.CountsSteel, key.Cage.Place(key.Pattern));
        if (Outline.IsCircular)
        {
            // Nobody controls how a ring is turned on site, so it is tried at each quarter of a bar spacing until the pattern repeats.
            var turns = Pattern.Largest == Pattern.Smallest ? 3 : 5;
            aboutX = aboutY = [.. Enumerable.Range(0, turns)
                .Select(turn => Curve(key, Outline, Point.Polar(1, Math.PI / 2 * (1 + (double)turn / bars.Length))))];
        }
        else
        {
            (aboutX, aboutY) = ([Curve(key, Outline, new(0, 1))], [Curve(key, Outline.Turned, new(1, 0))]);
        }

        (BalancedLoadX, BalancedLoadY) = (GreatestBalancedLoad(aboutX), GreatestBalancedLoad(aboutY));
    }

    public ColumnCage Cage { get; }

    public BarPattern Pattern { get; }

    /// <summary>False in a pedestal with nominal steel.</summary>
    public bool CountsSteel { get; }

    public ColumnOutline Outline => Cage.Outline;

    /// <summary>In order round the section.</summary>
    public IReadOnlyList<BarPosition> Bars => Array.AsReadOnly(bars);

    /// <summary>The steel that strength may count.</summary>
    public double WorkingSteel => CountsSteel ? Pattern.Bars.Area : 0;

    public double Cover => Cage.Cover(Pattern.Largest);

    /// <summary>To the outside of a helix or hoop.</summary>
    public double Core => Outline.Width - 2 * Cover;

    public double CompressionCapacity => aboutX[0].GreatestLoad;

    public double TensionCapacity => Math.Max(0, -aboutX[0].LeastLoad);

    public double BalancedLoadX { get; }

    public double BalancedLoadY { get; }

    /// <summary>Between the centres of neighbouring bars on a face along the width.</summary>
    public double SpacingAlongWidth => Cage.Span(Outline.Width, bars[0].Diameter) / (Pattern.AlongWidth - 1);

    public double SpacingAlongDepth => Cage.Span(Outline.Depth, bars[0].Diameter) / (Pattern.AlongDepth - 1);

    /// <summary>Measured along the periphery.</summary>
    public double WidestSpacing =>
        Outline.IsCircular
            ? Math.PI * Cage.Span(Outline.Width, Pattern.Smallest) / bars.Length
            : Math.Max(SpacingAlongWidth, SpacingAlongDepth);

    public double NarrowestGap
    {
        get
        {
            var (gap, last) = (double.PositiveInfinity, bars[^1]);
            foreach (var bar in bars)
            {
                (gap, last) = (Math.Min(gap, new Point(bar.X - last.X, bar.Y - last.Y).Length - (bar.Diameter + last.Diameter) / 2), bar);
            }

            return gap;
        }
    }

    public static ColumnSection Of(Column column, ColumnCage cage, BarPattern pattern) =>
        Known[new Key(cage, pattern, column.Concrete, column.Steel,
        CountsSteel: !column.Pedestal || Check.Holds(ColumnDetailing.LeastSteel * cage.Outline.Area, pattern.Bars.Area))];

    /// <summary>The moment of resistance under an axial load; with <paramref name="isBound"/>, a quick value that is no greater.</summary>
    public double MomentCapacity(bool isX, double axial, bool isBound = false)
    {
        var least = double.PositiveInfinity;
        foreach (var curve in isX ? aboutX : aboutY)
        {
            least = Math.Min(least, isBound ? curve.MomentAtLeast(axial) : curve.MomentAt(axial));
        }

        return least;
    }

    /// <summary>The curve that gives <see cref="MomentCapacity"/>.</summary>
    public InteractionCurve WeakestCurve(bool isX, double axial) => (isX ? aboutX : aboutY).MinBy(curve => curve.MomentAt(axial))!;

    /// <summary>The greater it is, the less the additional moment is reduced.</summary>
    private static double GreatestBalancedLoad(InteractionCurve[] curves) =>
        curves is [var only] ? only.BalancedLoad : curves.Max(curve => curve.BalancedLoad);

    private InteractionCurve Curve(Key key, ColumnOutline outline, Point towardsCompression)
    {
        // The limits on the inputs keep a section to some 800 bars.
        Span<BarRow> rows = stackalloc BarRow[CountsSteel ? bars.Length : 0];
        for (var i = 0; i < rows.Length; i++)
        {
            rows[i] = new BarRow(towardsCompression.Dot(new(bars[i].X, bars[i].Y)), BarSizes.Area(bars[i].Diameter));
        }

        return new InteractionCurve(outline, rows, key.Concrete, key.Steel);
    }

    private readonly record struct Key(ColumnCage Cage, BarPattern Pattern, Concrete Concrete, Steel Steel, bool CountsSteel);
}

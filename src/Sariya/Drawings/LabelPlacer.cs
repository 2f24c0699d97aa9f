namespace Sariya;

/// <summary>Finds each label the nearest place that no other label holds, clear of lines and on the paper where it can be.</summary>
internal sealed class LabelPlacer(Paper paper, double scale)
{
    // In mm of paper. A cost is how far a label would rather move than suffer the fault.
    private const double Step = 1.25;
    private const int Steps = 24;
    private const double Clearance = 0.3;
    private const double SideClearance = 1.2;
    private const double CostOfLine = 14;
    private const double CostOfOverflow = 25;

    private static readonly Point[] Shifts =
    [
        .. from x in Enumerable.Range(-Steps, 2 * Steps + 1)
           from y in Enumerable.Range(-Steps, 2 * Steps + 1)
           let shift = new Point(x * Step, y * Step)
           orderby shift.Length, y descending, x descending
           select shift,
    ];

    private readonly List<Box> labels = [];
    private readonly List<(Point From, Point To)> lines = [];

    /// <summary>Of everything seen so far.</summary>
    public Box Bounds { get; private set; } = Box.Empty;

    public void Include(Box box) => Bounds = Bounds.Union(box);

    public void Avoid(IEnumerable<Point> line)
    {
        Point? last = null;
        foreach (var point in line)
        {
            if (last is { } from)
            {
                lines.Add((from, point));
            }

            last = point;
        }
    }

    /// <summary>Takes a place for a label, and says how far that is from the one <paramref name="wanted"/>.</summary>
    /// <param name="targets">Where its leaders will point, so that they miss other labels.</param>
    public Point Place(Box wanted, IReadOnlyList<Point> targets)
    {
        var reach = wanted.Grow((Steps * Step + Clearance) * scale);
        var near = lines.FindAll(line => reach.IsCrossedBy(line.From, line.To));
        var (best, least) = (default(Point), double.PositiveInfinity);
        foreach (var shift in Shifts)
        {
            if (shift.Length >= least)
            {
                break;
            }

            var box = wanted + shift * scale;
            if (IsFree(box) && shift.Length + Faults(box, near, targets) is var cost && cost < least)
            {
                (best, least) = (shift * scale, cost);
            }
        }

        while (!IsFree(wanted + best))
        {
            best += new Point(0, Step * scale);
        }

        var taken = wanted + best;
        labels.Add(Box.Centred(taken.Width + 2 * SideClearance * scale, taken.Height + 2 * Clearance * scale, taken.Centre));
        Include(taken);
        return best;
    }

    private bool IsFree(Box box)
    {
        foreach (var label in labels)
        {
            if (label.Overlaps(box))
            {
                return false;
            }
        }

        return true;
    }

    private double Faults(Box box, List<(Point From, Point To)> near, IReadOnlyList<Point> targets)
    {
        var cost = paper.Holds(Bounds.Union(box), scale) || !paper.Holds(Bounds, scale) ? 0 : CostOfOverflow;
        var surround = box.Grow(Clearance * scale);
        cost += near.Exists(line => surround.IsCrossedBy(line.From, line.To)) ? CostOfLine : 0;
        return cost + (targets.Any(target => labels.Exists(label => label.IsCrossedBy(target, box.Nearest(target)))) ? CostOfLine / 2 : 0);
    }
}

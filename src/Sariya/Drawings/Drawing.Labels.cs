namespace Sariya;

/// <summary>Text. Symbols in it stand between dollar signs, and a line feed breaks it. A label moves if its place is taken.</summary>
internal sealed partial class Drawing
{
    /// <summary>The size of ordinary lettering, in mm of paper.</summary>
    public const double TextSize = 2.7;

    private const double MarkRadius = 2.1;

    private readonly List<(int Mark, string Text)> callouts = [];

    /// <summary>The bar marks that the view shows, with the text beside each.</summary>
    public IReadOnlyList<(int Mark, string Text)> Callouts => callouts;

    /// <summary>Text whose middle, in height, is at <paramref name="at"/>.</summary>
    public void Text(Point at, string text, TextAlign align = TextAlign.Centre, Pen? pen = null, double angle = 0, bool isBold = false) =>
        Place(Letter(at, text, align, pen ?? Pen.Text, angle, isBold), [], (_, _) => { });

    /// <summary>Text close to what it names, with a line to it only if it has to move away.</summary>
    public void Note(Point target, Point at, string text, TextAlign align) =>
        Place(Letter(at, text, align, Pen.Text), [], (box, shift) => Tether(box, shift, target));

    /// <summary>Text at <paramref name="to"/>, with a line to what it names.</summary>
    /// <param name="mark">A bar's mark in the schedule, which is shown in a circle before the text.</param>
    public void Leader(Point target, Point to, string text, int? mark = null) => Leader([target], to, text, mark);

    /// <summary>One label for several things, such as the bars of a layer.</summary>
    public void Leader(IReadOnlyList<Point> targets, Point to, string text, int? mark = null)
    {
        var run = targets.Count == 0 ? 0 : to.X - targets.Average(target => target.X);
        var align = Math.Abs(run) < Mm(0.5) ? TextAlign.Centre : run > 0 ? TextAlign.Left : TextAlign.Right;
        Place(Callout(to, text, mark, align), targets, (box, _) =>
        {
            foreach (var target in targets)
            {
                var end = LeaderEnd(box.Grow(Mm(0.4)), target);
                Line(Pen.Text, end, target);
                Circle(Pen.Text, target, Mm(0.5), Shading.Solid);
            }
        });
    }

    /// <summary>The stretch over which bars or stirrups repeat: a line with two arrowheads and a label along it.</summary>
    public void Range(Point from, Point to, string text, int? mark = null)
    {
        Arrow(Pen.Dimension, from, to);
        ArrowHead(Pen.Dimension, to, from);
        var (middle, along) = (Point.Midway(from, to), Reading(to - from));
        var lift = MarkRadius + 0.5 + text.Count('\n') * TextSize * TextMetrics.LinePitch / 2;
        Place(Callout(middle + along.Normal * Mm(lift), text, mark, TextAlign.Centre, along.Angle), [],
            (box, shift) => Tether(box, shift, middle));
    }

    /// <summary>Where a section is cut: a short line beyond each end, with its letter.</summary>
    public void SectionMark(Point from, Point to, string letter)
    {
        foreach (var (end, outwards) in new[] { (from, (from - to).Direction), (to, (to - from).Direction) })
        {
            Line(Pen.Text with { Width = 0.4 }, end + outwards * Mm(1), end + outwards * Mm(4));
            Text(end + outwards * Mm(2.8) + Reading(outwards.Normal) * Mm(2.3), letter, isBold: true);
        }
    }

    /// <summary>The direction along a line in which text reads from the bottom or the right of the page.</summary>
    private static Point Reading(Point line) => line.Direction * (line.X > 1e-6 || (line.X > -1e-6 && line.Y > 0) ? 1 : -1);

    /// <summary>A leader from the side meets its label halfway up, or stays level if it nearly is.</summary>
    private Point LeaderEnd(Box label, Point target)
    {
        var isBeside = target.X < label.Left || target.X > label.Right;
        return label.Nearest(isBeside && Math.Abs(target.Y - label.Centre.Y) > Mm(0.5) ? target with { Y = label.Centre.Y } : target);
    }

    /// <summary>Ties a label that had to move far to what it belongs to.</summary>
    private void Tether(Box label, Point shift, Point home)
    {
        if (shift.Length > Mm(1.5) && (label.Nearest(home) - home).Length > Mm(2.5))
        {
            Line(Pen.Dimension, home, label.Nearest(home));
        }
    }

    private List<DrawingItem> Callout(Point at, string text, int? mark, TextAlign align, double angle = 0)
    {
        if (mark is not { } number)
        {
            return Letter(at, text, align, Pen.Text, angle);
        }

        callouts.Add((number, text));
        var along = Point.Polar(1, angle);
        var lead = Mm(2 * MarkRadius + 0.8);
        var words = Letter(at + along * lead, text, TextAlign.Left, Pen.Text, angle);
        var width = lead + words.OfType<Lettering>().Select(line => line.Width).DefaultIfEmpty().Max();
        var centre = at + along * Mm(MarkRadius);
        var size = Mm(number < 100 ? 0.9 : 0.7) * TextSize;
        var baseline = centre - new Point(0, size * TextMetrics.CapitalHeight / 2);
        var figure = new Lettering(Pen.Text, [new(Numbers.Exact(number))], baseline, size, TextAlign.Centre);
        DrawingItem[] circled = [new Disc(Pen.Text, centre, Mm(MarkRadius)), figure];
        return [.. circled.Concat(words).Select(item => item.Moved(along * (-width * (int)align / 2)))];
    }

    private List<DrawingItem> Letter(Point at, string text, TextAlign align, Pen pen, double angle = 0, bool isBold = false)
    {
        var (lines, up) = (text.Split('\n', StringSplitOptions.RemoveEmptyEntries), Point.Polar(Mm(TextSize), angle).Normal);
        var first = at + up * (((lines.Length - 1) * TextMetrics.LinePitch - TextMetrics.CapitalHeight) / 2);
        return
        [
            .. lines.Select((line, index) =>
                new Lettering(pen, TextRun.Parse(line), first - up * (index * TextMetrics.LinePitch), Mm(TextSize), align, angle)
                { IsBold = isBold }),
        ];
    }

    /// <param name="placed">Told the label's box and how far it moved.</param>
    private void Place(List<DrawingItem> label, IReadOnlyList<Point> targets, Action<Box, Point> placed) => labels.Add(() =>
    {
        var wanted = Box.Around(label.Select(item => item.Bounds));
        if (double.IsFinite(wanted.Width + wanted.Height))
        {
            var shift = placer.Place(wanted, targets);
            label.ForEach(item => Add(item.Moved(shift), isObstacle: false));
            placed(wanted + shift, shift);
        }
    });
}

namespace Sariya;

/// <summary>How a bar is bent. Lengths follow IS 2502.</summary>
internal abstract record BarShape
{
    /// <summary>The shape in words that, with its <see cref="Dimensions"/>, are enough to bend it by.</summary>
    public abstract string Name { get; }

    /// <summary>A, B, C and so on in a schedule.</summary>
    public abstract IReadOnlyList<double> Dimensions { get; }

    /// <summary>The inside radius of a bend, in bar diameters.</summary>
    public static int BendRadius(Steel steel) => steel.IsDeformed ? 4 : 2;

    /// <summary>The length of straight bar that makes the shape, before rounding.</summary>
    public abstract double Length(int diameter, Steel steel);

    /// <summary>Table II's allowance for one hook.</summary>
    protected static double HookAllowance(int diameter, Steel steel) =>
        Math.Max(75, Math.Round((steel.IsDeformed ? 13 : 9) * diameter / 5.0) * 5);
}

/// <summary>A straight, bent or cranked bar.</summary>
/// <param name="Path">Its ends and corners, measured to the outside of each bend as a schedule dimensions them.</param>
/// <param name="Hooks">How many of its ends have a U-hook, which plain bars need. A single hook is at the end of the path.</param>
internal sealed record OpenBar(IReadOnlyList<Point> Path, int Hooks = 0) : BarShape
{
    public IEnumerable<double> Legs => Path.Zip(Path.Skip(1), (from, to) => (to - from).Length);

    public override string Name => Bends + Hooks switch { 0 => "", 1 => ", hook on the last leg", _ => ", two hooks" };

    public override IReadOnlyList<double> Dimensions => [.. Legs];

    /// <summary>The angle turned at each corner in degrees, anticlockwise positive.</summary>
    public double[] Turns => [.. Enumerable.Range(1, Math.Max(0, Path.Count - 2)).Select(corner => Math.Round(TurnAt(corner) / Units.Degree))];

    private string Bends => Turns switch
    {
        [] => "Straight",
        [90 or -90] => "L",
        [90, 90] or [-90, -90] => "U",
        var turns => $"Bent {string.Join(", ", turns.Select(turn => $"{Numbers.Exact(Math.Abs(turn))}° {(turn > 0 ? "left" : "right")}"))}",
    };

    public static OpenBar Straight(double length, int hooks = 0) => new([new(0, 0), new(length, 0)], hooks);

    /// <summary>A bar with either end, or both, turned through a right angle: upwards for a positive leg.</summary>
    public static OpenBar WithLegs(double startLeg, double length, double endLeg, int hooks = 0) => new(
        [.. startLeg == 0 ? [] : (Point[])[new(0, startLeg)], new(0, 0), new(length, 0), .. endLeg == 0 ? [] : (Point[])[new(length, endLeg)]],
        hooks);

    public override double Length(int diameter, Steel steel)
    {
        var length = Hooks * HookAllowance(diameter, steel);
        for (var i = 1; i < Path.Count; i++)
        {
            length += (Path[i] - Path[i - 1]).Length;
            if (i > 1)
            {
                length -= BendDeduction(Math.Abs(TurnAt(i - 1)), diameter, BendRadius(steel) * diameter);
            }
        }

        return length;
    }

    private double TurnAt(int corner) => (Path[corner] - Path[corner - 1]).TurnTo(Path[corner + 1] - Path[corner]);

    /// <summary>Table V for a right angle or sharper; the exact geometry for a gentler bend.</summary>
    private static double BendDeduction(double turn, double diameter, double radius) => turn > Math.PI / 2 - 1e-6
        ? radius / 2 + diameter
        : 2 * (radius + diameter) * Math.Tan(turn / 2) - (radius + diameter / 2) * turn;
}

/// <summary>A closed rectangular stirrup or tie, by its inside dimensions (Table VIII).</summary>
internal sealed record ClosedLink(double InsideWidth, double InsideDepth) : BarShape
{
    public override string Name => "Closed link, inside A × B";

    public override IReadOnlyList<double> Dimensions => [InsideWidth, InsideDepth];

    public override double Length(int diameter, Steel steel) => 2 * (InsideWidth + InsideDepth) + 24 * diameter;
}

/// <summary>A closed circular tie, with the end allowance of a closed link.</summary>
internal sealed record Hoop(double InsideDiameter) : BarShape
{
    public override string Name => "Hoop, inside diameter A";

    public override IReadOnlyList<double> Dimensions => [InsideDiameter];

    public override double Length(int diameter, Steel steel) => Math.PI * (InsideDiameter + diameter) + 24 * diameter;
}

/// <summary>So many turns of a helix, the extra turns that anchor its ends among them.</summary>
internal sealed record Helix(double InsideDiameter, double Pitch, double Turns) : BarShape
{
    public override string Name => $"Helix of {Numbers.Format(Turns)} turns, inside diameter A, pitch B";

    public override IReadOnlyList<double> Dimensions => [InsideDiameter, Pitch];

    public override double Length(int diameter, Steel steel) => Turns * double.Hypot(Math.PI * (InsideDiameter + diameter), Pitch);
}

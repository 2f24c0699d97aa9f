namespace Sariya;

/// <summary>A direction in a footing's plan.</summary>
internal enum PlanAxis
{
    Length,
    Width,
}

/// <summary>Lets what holds along the length be written once for the width too.</summary>
internal static class PlanAxes
{
    public static ReadOnlySpan<PlanAxis> Both => [PlanAxis.Length, PlanAxis.Width];

    /// <summary>Towards the lower coordinates, and towards the higher.</summary>
    public static ReadOnlySpan<int> Sides => [-1, 1];

    public static PlanAxis Other(this PlanAxis axis) => axis == PlanAxis.Length ? PlanAxis.Width : PlanAxis.Length;

    public static T Either<T>(this PlanAxis axis, T length, T width) => axis == PlanAxis.Length ? length : width;

    public static string Name(this PlanAxis axis) => axis.Either("along length", "along width");

    public static Point At(this PlanAxis axis, double along, double across) => axis.Either<Point>(new(along, across), new(across, along));

    public static double Along(this Point point, PlanAxis axis) => axis.Either(point.X, point.Y);

    public static double Size(this Box box, PlanAxis axis) => axis.Either(box.Width, box.Height);

    public static double Edge(this Box box, PlanAxis axis, int side) =>
        side < 0 ? axis.Either(box.Left, box.Bottom) : axis.Either(box.Right, box.Top);

    public static Box WithEdge(this Box box, PlanAxis axis, int side, double at) => side < 0
        ? axis.Either(box with { Left = at }, box with { Bottom = at })
        : axis.Either(box with { Right = at }, box with { Top = at });

    /// <summary>How far a point lies outside a box; negative inside it.</summary>
    public static double Outside(this Box box, Point point) =>
        Math.Max(Math.Max(box.Left - point.X, point.X - box.Right), Math.Max(box.Bottom - point.Y, point.Y - box.Top));
}

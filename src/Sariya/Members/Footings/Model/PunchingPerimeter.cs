namespace Sariya;

/// <summary>A critical section for punching: a rectangle at d/2 from a loaded area, open wherever it meets a free edge (31.6.1).</summary>
/// <param name="Open">A bit for each side that is open: left, right, bottom, top.</param>
internal readonly record struct PunchingPerimeter(Box Loaded, Box Outline, double Depth, int Open)
{
    public const int Ends = 0b0011;
    public const int Flanks = 0b1100;

    public double Length => Sides(PlanAxis.Length) * Outline.Height + Sides(PlanAxis.Width) * Outline.Width;

    public Point Centroid => new(CentroidAlong(PlanAxis.Length), CentroidAlong(PlanAxis.Width));

    /// <summary>
    /// The sections that could govern. One that is open on opposite sides is left out: it is a section for one-way shear.
    /// </summary>
    /// <param name="mayOpen">The sides that are also tried running out to an edge that they do not reach, if it is near.</param>
    public static void AddAll(List<PunchingPerimeter> all, Box loaded, Box plan, double depth, int mayOpen = 0)
    {
        for (var open = 0; open < 16; open++)
        {
            var (outline, isPossible) = (loaded.Grow(depth / 2), (open & Ends) != Ends && (open & Flanks) != Flanks);
            for (var bit = 0; bit < 4 && isPossible; bit++)
            {
                var (axis, side, isOpen) = ((PlanAxis)(bit / 2), bit % 2 * 2 - 1, (open >> bit & 1) == 1);
                var gap = side * (plan.Edge(axis, side) - outline.Edge(axis, side));
                isPossible = gap <= 0 ? isOpen : !isOpen || ((mayOpen >> bit & 1) == 1 && gap < loaded.Size(axis.Other()) + depth);
                outline = isOpen ? outline.WithEdge(axis, side, plan.Edge(axis, side)) : outline;
            }

            if (isPossible)
            {
                all.Add(new PunchingPerimeter(loaded, outline, depth, open));
            }
        }
    }

    public bool Has(PlanAxis axis, int side) => (Open >> (2 * (int)axis + (side + 1) / 2) & 1) == 0;

    /// <summary>The property like a polar moment of inertia by which a moment along an axis is shared round the section.</summary>
    public Term Inertia(Working working, PlanAxis axis)
    {
        var (along, across, d) = (Side(working, axis), Side(working, axis.Other()), EffectiveDepth(working));
        if (Open == 0)
        {
            return d * Cube(along) / 6 + along * Cube(d) / 6 + d * across * Square(along) / 2;
        }

        var (centroid, flanks) = (CentroidAlong(axis), Sides(axis.Other()));
        var shift = working.Name("e_c", "From the middle of the section to its centroid",
            Math.Abs(Outline.Centre.Along(axis) - centroid), Unit.Millimetre);
        var ends = Sides(axis) == 2 ? 2 * Square(along / 2) : Square(along / 2 - shift);
        return flanks * (d * Cube(along) / 12 + along * Cube(d) / 12 + d * along * Square(shift)) + d * across * ends;
    }

    public Term Side(Working working, PlanAxis axis) => working.Name(axis.Either("a_x", "a_y"),
        axis.Either("Size of the section along the length", "Size of the section along the width"), Outline.Size(axis), Unit.Millimetre);

    public Term EffectiveDepth(Working working) => working.Name("d", "Mean effective depth at the section", Depth, Unit.Millimetre);

    /// <summary>How many of the two sides that close the ends of an axis there are.</summary>
    public int Sides(PlanAxis axis) => (Has(axis, -1) ? 1 : 0) + (Has(axis, 1) ? 1 : 0);

    private double CentroidAlong(PlanAxis axis) => Outline.Centre.Along(axis)
        + ((Has(axis, 1) ? 1 : 0) - (Has(axis, -1) ? 1 : 0)) * Outline.Width * Outline.Height / 2 / Length;
}

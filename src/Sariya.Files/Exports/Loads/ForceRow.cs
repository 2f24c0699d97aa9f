namespace Sariya.Files;

/// <summary>Whether a row's forces act together, or are each the extreme of an envelope.</summary>
internal enum Bound : byte
{
    None,
    Max,
    Min,
}

/// <summary>In the frame's local axes, with compression positive. For a joint, 2 and 3 stand for global X and Y.</summary>
/// <param name="M3">The moment that goes with <paramref name="V2"/>, and bends a frame over its depth.</param>
internal readonly record struct FrameForces(double Axial, double V2, double V3, double Torsion, double M2, double M3)
{
    public static FrameForces operator +(in FrameForces a, in FrameForces b) =>
        new(a.Axial + b.Axial, a.V2 + b.V2, a.V3 + b.V3, a.Torsion + b.Torsion, a.M2 + b.M2, a.M3 + b.M3);

    public static FrameForces operator *(double k, in FrameForces a) => new(k * a.Axial, k * a.V2, k * a.V3, k * a.Torsion, k * a.M2, k * a.M3);

    public static FrameForces Max(in FrameForces a, in FrameForces b) => new(
        Math.Max(a.Axial, b.Axial), Math.Max(a.V2, b.V2), Math.Max(a.V3, b.V3),
        Math.Max(a.Torsion, b.Torsion), Math.Max(a.M2, b.M2), Math.Max(a.M3, b.M3));
}

/// <summary>The range of each force over some rows.</summary>
internal readonly record struct ForceRange(FrameForces Least, FrameForces Greatest)
{
    public FrameForces Magnitude => FrameForces.Max(Greatest, -1 * Least);

    public static ForceRange Of(ReadOnlySpan<ForceRow> rows)
    {
        var (negated, greatest) = (-1 * rows[0].Forces, rows[0].Forces);
        foreach (ref readonly var row in rows[1..])
        {
            (negated, greatest) = (FrameForces.Max(negated, -1 * row.Forces), FrameForces.Max(greatest, row.Forces));
        }

        return new ForceRange(-1 * negated, greatest);
    }

    public ForceRange Plus(double factor, in ForceRange other) => factor < 0
        ? new(Least + factor * other.Greatest, Greatest + factor * other.Least)
        : new(Least + factor * other.Least, Greatest + factor * other.Greatest);
}

internal readonly record struct ForceRow(LoadCase Case, Bound Bound, double Station, FrameForces Forces)
{
    /// <summary>Its station within its element, which tells apart the two rows where the elements of a meshed frame meet.</summary>
    public float AlongElement { get; init; }
}

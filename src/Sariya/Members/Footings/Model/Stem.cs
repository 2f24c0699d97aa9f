namespace Sariya;

internal enum StemKind
{
    Column,
    RoundColumn,

    /// <summary>A concrete wall or a strap beam, along the whole length of a pad.</summary>
    Wall,
    MasonryWall,
}

/// <summary>What stands on a footing, in plan. The first column's centre is the origin.</summary>
internal readonly record struct Stem(Box Outline, StemKind Kind)
{
    public bool IsWall => Kind is StemKind.Wall or StemKind.MasonryWall;

    public bool IsRound => Kind == StemKind.RoundColumn;

    public Point Centre => Outline.Centre;

    /// <summary>The faces from which critical sections are set out (34.2.2).</summary>
    public Box Faces => IsRound
        ? Box.Centred(FootingClauses.InscribedSide(Outline.Width), FootingClauses.InscribedSide(Outline.Width), Centre)
        : Outline;

    public static Stem[] AllOn(Footing footing)
    {
        if (footing.WallThickness is { } thickness)
        {
            return [new(Box.Centred(Units.Metre, thickness), footing.Masonry ? StemKind.MasonryWall : StemKind.Wall)];
        }

        Stem first = footing.ColumnDiameter is { } diameter
            ? new(Box.Centred(diameter, diameter), StemKind.RoundColumn)
            : new(Box.Centred(footing.ColumnDepth!.Value, footing.ColumnWidth!.Value), StemKind.Column);
        if (footing.ColumnSpacing is not { } spacing)
        {
            return [first];
        }

        var second = footing.SecondColumnDepth is { } depth
            ? new(Box.Centred(depth, footing.SecondColumnWidth!.Value), StemKind.Column)
            : first;
        return [first, second with { Outline = second.Outline + new Point(spacing, 0) }];
    }

    /// <summary>The section for bending on one side: the face, or halfway in from it under masonry (34.2.3.2).</summary>
    public double BendingSection(PlanAxis axis, int side) =>
        Kind == StemKind.MasonryWall ? (Faces.Edge(axis, side) + Centre.Along(axis)) / 2 : Faces.Edge(axis, side);
}

namespace Sariya;

internal enum EndKind
{
    /// <summary>Stopped where the drawing says.</summary>
    Cut,

    /// <summary>Run to the end of the beam, and bent there if need be.</summary>
    Anchored,

    /// <summary>Turned up at 45°, and then along under the top bars.</summary>
    BentUp,
}

/// <summary>One end of a bar's straight length.</summary>
/// <param name="Idle">The length beside it that carries no moment (26.2.3.1).</param>
/// <param name="Anchorage">What the steel beyond it is worth, in tension.</param>
/// <param name="Leg">Of a right-angled bend, to its outside.</param>
/// <param name="Rise">Of a bent-up bar's slope.</param>
/// <param name="Tail">Of a bent-up bar, beyond its slope.</param>
internal readonly record struct BarEnd(EndKind Kind, double At, double Idle = 0, double Anchorage = 0, double Leg = 0, double Rise = 0,
    double Tail = 0);

/// <summary>Bars of one size that run together in one layer.</summary>
/// <param name="Inset">From the face to their centres.</param>
/// <param name="Development">Ld, in tension.</param>
internal sealed record BarPiece(Face Face, int Layer, BarSet Set, double Inset, BarEnd Start, BarEnd End, double Development,
    double CompressionDevelopment)
{
    public double Area { get; } = Set.Area;

    /// <summary>An anchored bar is present as far as the beam goes, though it stops at the cover.</summary>
    public double From { get; } = Start.Kind == EndKind.Anchored ? double.NegativeInfinity : Start.At;

    public double To { get; } = End.Kind == EndKind.Anchored ? double.PositiveInfinity : End.At;

    public bool IsThrough => Start.Kind == EndKind.Anchored && End.Kind == EndKind.Anchored;

    public bool IsAt(double x) => x >= From && x <= To;

    public BarEnd EndOn(Side side) => side == Side.Left ? Start : End;

    /// <summary>The length that anchors it in tension on one side of a section.</summary>
    public double Beyond(double x, Side side) =>
        side == Side.Left ? Math.Max(0, x - Start.At) + Start.Anchorage : Math.Max(0, End.At - x) + End.Anchorage;
}

/// <summary>The steel of one face at a section.</summary>
/// <param name="Bars">All that is there; null if there is none.</param>
/// <param name="Continuing">The area that is not idle: it runs at least d past the section, or to the end of the beam.</param>
/// <param name="Tension">That area, with each bar counted only as far as it is developed.</param>
/// <param name="Compression">The area that is developed in compression.</param>
/// <param name="Inset">From the face to the centroid of the steel that is counted.</param>
internal readonly record struct FaceSteel(Bars? Bars, double Continuing, double Tension, double Compression, double Inset)
{
    public double Present => Bars?.Area ?? 0;

    public bool IsInTensionAs(in FaceSteel other) => ReferenceEquals(Bars, other.Bars) && Tension == other.Tension && Inset == other.Inset;
}

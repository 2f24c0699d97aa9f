namespace Sariya;

/// <summary>The steel that a face needs at one section.</summary>
/// <param name="Area">For the moment, with the bars at the nominal depth.</param>
/// <param name="Growth">The share by which that area grows for each mm that they sit further in.</param>
/// <param name="Least">Whatever their depth: compression steel, or what the checker found lacking.</param>
/// <param name="Minimum">Of 26.5.1.1, where the face is in tension. It need only be present, not developed.</param>
internal readonly record struct SteelPoint(int Span, double X, double Area, double Growth, double Least, double Minimum = 0)
{
    public bool IsTension => Minimum > 0;

    public double Required(double furtherIn) => Math.Max(Least, Area * (1 + Growth * furtherIn));
}

/// <summary>The steel that each face of a beam needs along its length, from left to right.</summary>
internal sealed class SteelNeeds
{
    /// <summary>Bars come in steps, so more tension steel than is needed will have to be balanced.</summary>
    private const double Rounding = 1.06;

    private readonly BeamModel model;
    private readonly List<SteelPoint>[] points;
    private readonly double nominalInset;

    public SteelNeeds(BeamModel model, Cage cage)
    {
        (this.model, Cage, nominalInset) = (model, cage, Math.Max(cage.Inset + 8, model.Line.StatedInset ?? 0));
        points = [new(model.Grid.Points.Count + 8), new(model.Grid.Points.Count + 8)];
        foreach (var point in model.Grid.Points)
        {
            var ((bottom, forTop), (top, forBottom)) = (Need(point, Face.Bottom), Need(point, Face.Top));
            On(Face.Bottom).Add(bottom with { Least = forBottom });
            On(Face.Top).Add(top with { Least = forTop });
        }
    }

    public Cage Cage { get; }

    public List<SteelPoint> On(Face face) => points[(int)face];

    /// <summary>How much further from the face than nominal these bars count as lying.</summary>
    public double FurtherIn(Bars bars) => Math.Max(Cage.Centroid(bars), model.Line.StatedInset ?? 0) - nominalInset;

    /// <returns>Whether any beam could hold that much.</returns>
    public bool Add(Shortfall shortfall)
    {
        if (!(shortfall.Area <= BeamDetailing.MaximumSteel(Cage.Width, Cage.Depth)))
        {
            return false;
        }

        var all = On(shortfall.Face);
        var after = all.FindIndex(point => point.X > shortfall.X);
        all.Insert(after < 0 ? all.Count : after,
            new SteelPoint(model.Line.SpanAt(shortfall.X), shortfall.X, 0, 0, shortfall.Area));
        return true;
    }

    private (SteelPoint Point, double Compression) Need(in GridPoint point, Face face)
    {
        var moment = point.Moments.On(face);
        if (!moment.IsTension)
        {
            return (new SteelPoint(point.Span, point.X, 0, 0, 0), 0);
        }

        var depth = model.Line.DepthAt(point.X);
        var d = depth - nominalInset;
        var flexure = Flexure.Of(model.Basis, model.Bending(point.Span, face, d, Math.Max(Cage.Inset + 8, model.Beam.CompressionBarDepth ?? 0)));
        var limit = flexure.FindLimit(Working.Off);
        var (need, balanced) = (flexure.SteelFor(Working.Off, moment.Design, limit), (limit.State.Force / limit.State.TensionStress).Value);
        var area = double.IsFinite(need.Tension.Value) ? need.Tension.Value : balanced;

        // The lever arm shortens twice over as the bars move in: with d, and with the deeper stress block.
        var growth = 1 / (d * (1 - (model.Basis.IsLimitState && area < balanced ? 0.4 * area / balanced : 0.1)));
        var minimum = BeamDetailing.MinimumSteel(Working.Off, model.Basis, Cage.Width, depth - Math.Min(Cage.Inset + 5, nominalInset)).Value;
        var compression = Math.Max(double.IsFinite(need.Compression.Value) ? need.Compression.Value : 0,
            model.Basis.IsLimitState ? Rounding * area - balanced : 0);
        return (new SteelPoint(point.Span, point.X, area, growth, Least: 0, minimum), compression);
    }
}

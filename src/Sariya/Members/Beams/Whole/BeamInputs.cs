namespace Sariya;

/// <summary>What carries a beam. It decides the critical sections (22.6) and the room for anchorage.</summary>
public enum SupportingMember
{
    /// <summary>Cast with the beam: moments at the face, and shear at d from it.</summary>
    Columns,

    /// <summary>Masonry: moments at the centre, shear at d from the face, and the end moment of 22.5.2.</summary>
    Walls,

    /// <summary>Other beams, which do not compress its ends: moments and shear at the face.</summary>
    Beams,
}

/// <summary>A downward force on a beam.</summary>
public sealed record PointLoad
{
    [Input(Topic.Loads, "The span, counting from 1; the position is then from its left support", Min = 1, Max = Beam.MostSpans, Rare = true)]
    public int? Span { get; init; }

    [Input(Topic.Loads, "Position", Unit.Metre, Max = 1000)]
    public required double At { get; init; }

    [Input(Topic.Loads, "Dead load", Unit.KiloNewton, Max = 2e4, Aliases = ["dead"])]
    public double? DeadLoad { get; init; }

    [Input(Topic.Loads, "Live load", Unit.KiloNewton, Max = 2e4, Aliases = ["live"])]
    public double? LiveLoad { get; init; }

    [Input(Topic.Loads, "Factored load", Unit.KiloNewton, Max = 3e4, Aliases = ["factored"], Rare = true)]
    public double? FactoredLoad { get; init; }
}

/// <summary>A downward load over part of a beam, uniform or varying linearly.</summary>
public sealed record DistributedLoad
{
    [Input(Topic.Loads, "The span, counting from 1; positions are then from its left support", Min = 1, Max = Beam.MostSpans)]
    public int? Span { get; init; }

    [Input(Topic.Loads, "Where it starts", Unit.Metre, Max = 1000, Otherwise = "the left end")]
    public double? From { get; init; }

    [Input(Topic.Loads, "Where it ends", Unit.Metre, Max = 1000, Otherwise = "the right end")]
    public double? To { get; init; }

    [Input(Topic.Loads, "Dead load at its start", Unit.KiloNewtonPerMetre, Max = 3000, Aliases = ["dead"])]
    public double? DeadLoad { get; init; }

    [Input(Topic.Loads, "Live load at its start", Unit.KiloNewtonPerMetre, Max = 3000, Aliases = ["live"])]
    public double? LiveLoad { get; init; }

    [Input(Topic.Loads, "Dead load at its end", Unit.KiloNewtonPerMetre, Max = 3000, Otherwise = "as at its start", Rare = true)]
    public double? EndDeadLoad { get; init; }

    [Input(Topic.Loads, "Live load at its end", Unit.KiloNewtonPerMetre, Max = 3000, Otherwise = "as at its start", Rare = true)]
    public double? EndLiveLoad { get; init; }
}

/// <summary>A slab that loads a beam. One of its three widths is given, and says how.</summary>
public sealed record CarriedSlab
{
    [Input(Topic.Loads, "The span, counting from 1", Min = 1, Max = Beam.MostSpans, Otherwise = "every span", Rare = true)]
    public int? Span { get; init; }

    [Input(Topic.Loads, "Thickness", Unit.Millimetre, Min = 50, Max = 1000, Aliases = ["depth"])]
    public required double Thickness { get; init; }

    [Input(Topic.Loads, "Finishes and other dead load", Unit.KiloNewtonPerSquareMetre, Max = 100, Aliases = ["finishes"])]
    public double? FinishLoad { get; init; }

    [Input(Topic.Loads, "Live load", Unit.KiloNewtonPerSquareMetre, Max = 100, Aliases = ["live"])]
    public required double LiveLoad { get; init; }

    [Input(Topic.Loads, "Width of slab that the beam carries", Unit.Metre, Min = 0.05, Max = 20)]
    public double? TributaryWidth { get; init; }

    [Input(Topic.Loads, "Side of a two-way panel, square to the beam (24.5)", Unit.Metre, Min = 0.3, Max = 20)]
    public double? PanelWidth { get; init; }

    [Input(Topic.Loads, "Reach of a cantilever slab from the face of the web; it twists the beam", Unit.Metre, Min = 0.05, Max = 6)]
    public double? Projection { get; init; }
}

/// <summary>The design forces that act together at one station of a beam, in one case of loading.</summary>
public sealed record DesignForce
{
    [Input(Topic.Loads, "Name of the load combination", Aliases = ["combination", "combo"])]
    public string? Case { get; init; }

    [Input(Topic.Loads, "Position", Unit.Metre, Max = 60, Aliases = ["station"])]
    public required double At { get; init; }

    [Input(Topic.Loads, "Design moment; sagging is positive", Unit.KiloNewtonMetre, Min = -1e5, Max = 1e5)]
    public required double Moment { get; init; }

    [Input(Topic.Loads, "Design shear; in either sign convention, kept for every row", Unit.KiloNewton, Min = -3e4, Max = 3e4)]
    public required double Shear { get; init; }

    [Input(Topic.Loads, "Design torsion", Unit.KiloNewtonMetre, Min = -1e4, Max = 1e4)]
    public double Torsion { get; init; }

    [Input(Topic.Loads, "Design axial force; compression is positive", Unit.KiloNewton, Min = -1e5, Max = 1e5)]
    public double Axial { get; init; }
}

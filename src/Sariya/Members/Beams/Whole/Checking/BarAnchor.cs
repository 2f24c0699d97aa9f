namespace Sariya;

/// <summary>Works out the ends of bars of one size and level: what is idle at a cut, and what bend fits at the end of the beam.</summary>
internal readonly struct BarAnchor(BeamModel model, Face face, int diameter, int layer, double inset)
{
    /// <summary>A bend counts only if it lies this many diameters inside its support, clear of the cracks at the face.</summary>
    public const int LeastEmbedment = 8;

    /// <summary>The straight end of a standard bend, in diameters (IS 2502).</summary>
    private const int StandardExtension = 4;

    /// <summary>A cut this close to the cover at a tip is at the tip.</summary>
    private const double NearTip = 50;

    /// <summary>A smaller moment at the end of the beam asks for no anchorage of its own.</summary>
    private const double Stressed = 0.1 * Units.KiloNewtonMetre;

    public double Inset => inset;

    public double Development { get; } = Bond.DevelopmentLength(model.Basis, diameter);

    private BeamLine Line => model.Line;

    /// <summary>From the outside of a bend to where the bar is straight again.</summary>
    private double Corner => (BarShape.BendRadius(model.Basis.Steel) + 1) * diameter;

    /// <summary>The leg of a standard bend, whose bearing stress need not be checked (26.2.2.5).</summary>
    public static double StandardLeg(Steel steel, int diameter) => (BarShape.BendRadius(steel) + 1 + StandardExtension) * diameter;

    /// <summary>The extension of 26.2.3.1 is not asked for in an end support, or at a tip. No bar goes on into the end cover.</summary>
    public BarEnd Cut(Side side, double x)
    {
        var bearing = Line.EndBearing(side);
        var (spare, inwards) = side == Side.Left ? (x - bearing.Left, 1) : (bearing.Right - x, -1);
        x += spare >= 0 && spare < Line.Cover && !Line.HasUnlimitedRoom(side) ? inwards * (Line.Cover - spare) : 0;
        var slack = bearing.Kind == Support.Free ? Line.Cover + NearTip : 0;
        return !(side == Side.Left ? x <= bearing.Right + slack : x >= bearing.Left - slack) ? new BarEnd(EndKind.Cut, x, Idle(x))
            : slack > 0 ? new BarEnd(EndKind.Anchored, x, Anchorage: Line.Cover)
            : new BarEnd(EndKind.Cut, x);
    }

    public BarEnd AtEnd(Side side)
    {
        var (bearing, outwards) = (Line.EndBearing(side), side == Side.Left ? -1 : 1);
        if (Line.HasUnlimitedRoom(side))
        {
            return new BarEnd(EndKind.Anchored, bearing.Centre + outwards * Numbers.RoundUp(Development, 10));
        }

        var (at, inner) = (Limit(side), side == Side.Left ? bearing.Right : bearing.Left);
        var point = side == Side.Left ? model.Grid.Points[0] : model.Grid.Points[^1];
        var isStressed = point.Moments.On(face).Equivalent > Stressed
            && (face == Face.Top || bearing.Kind != Support.Simple || model.Demand.IsTwisted);
        var wanted = isStressed ? Development - outwards * (at - point.X)
            : face == Face.Bottom && bearing.Kind == Support.Free ? 0
            : (bearing.Kind == Support.Fixed ? BeamCurtailment.Embedment(Development).Value : Development / 2) - outwards * (at - inner);
        var fits = bearing.Kind == Support.Free || outwards * (at - inner) >= LeastEmbedment * diameter;
        var entersColumn = isStressed && face == Face.Top && bearing.Kind != Support.Free
            && model.Beam.SupportedOn is null or SupportingMember.Columns;
        var leg = wanted > 0 && fits
            ? Leg(wanted, entersColumn ? double.PositiveInfinity : Line.SoffitAt(at) - inset + diameter / 2.0 - Line.Cover)
            : 0;

        // The cover at a tip holds no steel, yet has a trace of moment. A bar there is measured from the tip itself.
        return new BarEnd(EndKind.Anchored, at, Anchorage: Math.Max(ValueOf(leg), bearing.Kind == Support.Free ? Line.Cover : 0), Leg: leg);
    }

    /// <summary>The tail is a development length, as far as the beam allows (26.2.2.4 a).</summary>
    /// <param name="ceiling">The depth that the top bars take.</param>
    public BarEnd BentUp(Side side, double x, double ceiling)
    {
        var rise = Line.DepthAt(x) - inset - ceiling - diameter / 2.0;
        var tail = Math.Min(Numbers.RoundUp(Development, 10), Math.Abs(Limit(side) - x) - rise);
        var leg = tail < Development ? Leg(Development - tail, rise) : 0;
        return new BarEnd(EndKind.BentUp, x, Idle(x), rise * Math.Sqrt(2) + tail + ValueOf(leg), leg, rise, tail);
    }

    private double Idle(double x) => BeamCurtailment.Extension(Line.DepthAt(x) - Math.Min(inset, Line.StatedInset ?? inset), diameter).Value;

    /// <summary>As far as a bar can go: to the cover, and inside the bends of any outer layer.</summary>
    private double Limit(Side side)
    {
        var setBack = Line.Cover + layer * (diameter + Cage.NominalBar);
        return side == Side.Left ? Line.Bearings[0].Left + setBack : Line.Bearings[^1].Right - setBack;
    }

    /// <summary>The leg that is worth <paramref name="wanted"/>, or the longest that there is room for; none if a bend will not fit.</summary>
    private double Leg(double wanted, double room)
    {
        var standard = StandardLeg(model.Basis.Steel, diameter);
        var leg = Math.Min(Numbers.RoundUp(standard + Math.Max(0, wanted - ValueOf(standard)), 10),
            double.IsFinite(room) ? Numbers.RoundDown(room, 10) : room);
        return leg < standard ? 0 : leg;
    }

    /// <summary>
    /// What a leg adds beyond the outside of its bend: the bend's value (26.2.2.1) and any further length, less the straight that the bend
    /// replaces.
    /// </summary>
    private double ValueOf(double leg) => leg == 0 ? 0 : Bond.BendValue(diameter, 90) + leg - StandardLeg(model.Basis.Steel, diameter) - Corner;
}

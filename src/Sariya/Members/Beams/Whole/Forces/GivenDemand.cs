namespace Sariya;

/// <summary>Design forces from another analysis, each case with its own moment, shear, torsion and axial force.</summary>
internal sealed class GivenDemand : BeamDemand
{
    /// <summary>A torque whose equivalent shear stress is under this, in N/mm², is an analysis's rounding.</summary>
    private const double NegligibleTwist = 0.005;

    /// <summary>Half the width of a large column, in mm.</summary>
    private const double LongestUsualOffset = 600;

    private static readonly Omission LateralSystem = new("26.2.3.3(b)", "Full anchorage of the bottom bars, if the beam resists lateral load");
    private static readonly Omission WholeSpan = new("23.2", "Deflection and lateral stability of any longer span that this member is part of");

    private readonly (string? Name, ForceStretch[] Stretches)[] cases;
    private readonly List<double> peaks = [];
    private readonly SortedSet<double> stations = [];
    private readonly AxialInBeams axial;
    private readonly double twistPerTorque;
    private readonly double leastTorque;

    public GivenDemand(Working working, Beam beam, Basis basis, BeamLine line, ForceCases given)
    {
        var (span, depth, sign) = (line.Spans[0], line.GreatestDepth, given.ShearSign());
        axial = new AxialInBeams(basis, line.Width, depth);
        twistPerTorque = Twist.Moment(Working.Off, basis, 1, depth, line.Width).Value;
        leastTorque = NegligibleTwist * line.Width * depth / Twist.EquivalentShear(Working.Off, basis, 0, 1, line.Width).Value;
        cases = Array.ConvertAll(given.All, one => (one.Name, Join(one.Knots, span, sign)));
        IsTwisted = Array.Exists(cases, one => Array.Exists(one.Stretches, stretch => TorsionOf(stretch) > 0));

        working.Heading("Design forces");
        working.Note($"The forces are given for {cases.Length} {(cases.Length == 1 ? "case" : "cases")}. Between stations each moment is "
            + $"bounded by the tangents that the shears give, and the other forces take the worse of the two stations.");
        working.Assume($"Torsion under {Unit.KiloNewtonMetre.Format(leastTorque)} is taken as none.");
        DescribeEnds(working, beam, line, given.Ends);
        WarnOfRaisedShear(working);
        CheckAxial(working, beam.Forces);
    }

    public override bool IsTwisted { get; }

    public override SectionMoments MomentsAt(int span, double x)
    {
        var range = new Extremes(double.PositiveInfinity, double.NegativeInfinity);
        var (sagging, hogging) = (new FaceMoment(0, double.NegativeInfinity), new FaceMoment(0, double.NegativeInfinity));
        foreach (var (name, stretches) in cases)
        {
            ref readonly var stretch = ref Find(stretches, x);
            var moment = stretch.Moment(x);
            range = range.Covering(moment);
            KeepWorse(ref sagging, moment.Greatest, stretch, name);
            KeepWorse(ref hogging, -moment.Least, stretch, name);
        }

        return new SectionMoments(range, sagging, hogging);
    }

    /// <summary>A case is left out if another, with tension on the same faces, has as much shear and as much torsion.</summary>
    public override void WebsAt(int span, double x, List<WebDemand> webs)
    {
        foreach (var (name, stretches) in cases)
        {
            ref readonly var stretch = ref Find(stretches, x);
            var web = new WebDemand(stretch.Shear, TorsionOf(stretch), stretch.Moment(x), Math.Max(0, -stretch.Axial.Least), name);
            var isCovered = false;
            for (var i = webs.Count - 1; i >= 0 && !isCovered; i--)
            {
                isCovered = Covers(webs[i], web);
                if (!isCovered && Covers(web, webs[i]))
                {
                    webs.RemoveAt(i);
                }
            }

            if (!isCovered)
            {
                webs.Add(web);
            }
        }
    }

    public override IEnumerable<double> Peaks(int span) => peaks;

    public override IEnumerable<double> Jumps(int span) => stations;

    private static void DescribeEnds(Working working, Beam beam, BeamLine line, GivenEnds ends)
    {
        if (beam.Supports.Count == 0)
        {
            working.Assume($"From the forces, "
                + $"the left end is taken as {Choice.NameOf(line.Supports[0])} and the right end as {Choice.NameOf(line.Supports[1])}.");
        }

        var offset = Math.Max(line.Spans[0].LeftFace, line.Length - line.Spans[0].RightFace);
        if (beam.SupportWidths.Count > 0)
        {
            working.NotChecked(LateralSystem);
        }
        else if (offset > LongestUsualOffset)
        {
            working.Warn($"The forces stop {Positions.Describe(offset)} short of an end, which is taken as the face of its support. "
                + $"If the support is narrower, give the missing stations.");
        }
        else if (offset > 0)
        {
            working.Assume("The first and last stations are taken as the faces of the supports.");
        }

        if (!line.Frame.IsCantilever(0) && ends.MayBePartOfSpan())
        {
            working.Warn("The shear has one sign all along, or an end only sags, so this may be only part of a span. "
                + "Span to depth is judged on this length alone.");
            working.NotChecked(WholeSpan);
        }
    }

    private static bool Covers(in WebDemand one, in WebDemand other) => one.Torsion >= other.Torsion
        && AxialInBeams.Shear(one.Shear.Magnitude, one.Tension).Value >= AxialInBeams.Shear(other.Shear.Magnitude, other.Tension).Value
        && (one.Moment.Greatest > FaceMoment.Noise) == (other.Moment.Greatest > FaceMoment.Noise)
        && (one.Moment.Least < -FaceMoment.Noise) == (other.Moment.Least < -FaceMoment.Noise);

    private static ref readonly ForceStretch Find(ForceStretch[] stretches, double x)
    {
        var i = 0;
        while (i < stretches.Length - 1 && x > stretches[i].To)
        {
            i++;
        }

        return ref stretches[i];
    }

    private double TorsionOf(in ForceStretch stretch) => stretch.Torsion < leastTorque ? 0 : stretch.Torsion;

    private void KeepWorse(ref FaceMoment worst, double bending, in ForceStretch stretch, string? name)
    {
        var (torsion, force) = (TorsionOf(stretch), axial.Counted(stretch.Axial, isBentInTension: bending > 0));
        var equivalent = bending + twistPerTorque * torsion + axial.Moment(Math.Abs(force));
        if (equivalent > worst.Equivalent)
        {
            worst = new FaceMoment(bending, equivalent, torsion, force, name);
        }
    }

    private ForceStretch[] Join(ForceKnot[] given, BeamSpan span, int sign)
    {
        ForceKnot[] knots =
        [
            .. given[0].X > span.From + DemandGrid.Beside ? [ForceStretch.Extend(given[0], span.From, sign)] : (ForceKnot[])[],
            .. given,
            .. given[^1].X < span.To - DemandGrid.Beside ? [ForceStretch.Extend(given[^1], span.To, sign)] : (ForceKnot[])[],
        ];
        var stretches = new ForceStretch[knots.Length - 1];
        for (var i = 0; i < stretches.Length; i++)
        {
            stretches[i] = new ForceStretch(knots[i], knots[i + 1], sign);
            stretches[i].AddPeaks(peaks);
            stations.Add(knots[i + 1].X);
        }

        stations.Add(knots[0].X);
        return stretches;
    }

    private void WarnOfRaisedShear(Working working)
    {
        foreach (var (name, stretches) in cases)
        {
            if (Array.FindIndex(stretches, stretch => stretch.IsShearRaised) is >= 0 and var i)
            {
                working.Warn($"The moments change faster than the shears allow ({Places.OfCase(name, stretches[i].From)}), "
                    + $"so the shear is raised to their slope. Check the forces and their units.");
                return;
            }
        }
    }

    private void CheckAxial(Working working, IReadOnlyList<DesignForce> rows)
    {
        if (rows.MaxBy(row => row.Axial) is { Axial: > 0 } pushed)
        {
            axial.Verify(working, pushed.Axial, Places.OfCase(pushed.Case, pushed.At));
        }

        if (rows.MinBy(row => row.Axial) is { Axial: < 0 } pulled)
        {
            axial.Verify(working, pulled.Axial, Places.OfCase(pulled.Case, pulled.At));
        }
    }
}

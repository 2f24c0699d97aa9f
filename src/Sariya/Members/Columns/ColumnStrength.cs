namespace Sariya;

/// <summary>The ways in which a load is judged in limit state.</summary>
internal enum Route
{
    /// <summary>The axial load alone is too much.</summary>
    Overload,

    /// <summary>By 39.3 or 39.4.</summary>
    Axial,

    /// <summary>By 39.6.</summary>
    Bending,
}

/// <summary>The verdict on one end of one case, with the moments that gave it.</summary>
internal readonly record struct Verdict(Route Route, Term Ratio, SectionForces Forces, double CapacityX = 0, double CapacityY = 0,
    double Exponent = 1);

/// <summary>Axial load and bending at collapse (39). Judging a case allocates nothing.</summary>
internal sealed class ColumnStrength : ColumnResistance
{
    /// <summary>With fewer cases than this, solving each is quicker than plotting the section's curves.</summary>
    private const int FewestToScreen = 6;

    private static readonly Rule Squash = new("Axial compression", CheckKind.Strength, Unit.KiloNewton,
        "Enlarge the section, or use stronger concrete or more steel.");
    private static readonly Rule Pull = new("Axial tension", CheckKind.Strength, Unit.KiloNewton, "Use more steel.");
    private static readonly Rule Axial = Squash with { Name = "Axial load with minimum eccentricity" };
    private static readonly Rule Bending = new("Axial load with bending", CheckKind.Strength, Unit.None,
        "Enlarge the section or use more steel.");

    private readonly double loadFactor;
    private readonly double squashLoad;
    private readonly double greatestLoad;

    /// <summary>NaN where 39.3 does not hold.</summary>
    private readonly double axialCapacity;

    /// <summary>The <paramref name="loadFactor"/> is for the check at collapse that working stress asks for.</summary>
    public ColumnStrength(ColumnFrame frame, ColumnSection section, Term steel, bool isConfined, double loadFactor = 1)
        : base(frame, section, steel, isConfined)
    {
        this.loadFactor = loadFactor;
        squashLoad = Compression.SquashLoad(frame.Basis, NetConcrete, steel).Value;
        greatestLoad = Math.Min(squashLoad, section.CompressionCapacity);
        var holds = !frame.IsSlender && Compression.IsNearlyAxial(frame.X.LeastEccentricity, frame.X.Side)
            && Compression.IsNearlyAxial(frame.Y.LeastEccentricity, frame.Y.Side);
        axialCapacity = holds ? AxialCapacity.Value : double.NaN;
    }

    private Term AxialCapacity => WithHelix(Compression.AxialCapacity(Frame.Basis, NetConcrete, Steel));

    private string AxialClause => IsConfined ? "39.4" : "39.3";

    public override double Ratio(ColumnLoad load, double toBeat = double.NegativeInfinity)
    {
        var ratio = RatioAt(load, isBottom: false, toBeat);
        return EndsDiffer(load) ? Math.Max(ratio, RatioAt(load, isBottom: true, toBeat)) : ratio;
    }

    public override ColumnLoad WorstPartOf(ColumnLoad load)
    {
        var (axial, momentX, momentY) = IsBottomWorse(load) ? load.Bottom : load.Top;
        return MeetsBothEnds(axial)
            ? load with { Axial = axial, BottomAxial = null }
            : new ColumnLoad { Axial = axial, MomentX = momentX, MomentY = momentY, Torsion = load.Torsion };
    }

    /// <summary>Judges one end of a case. With <paramref name="isBound"/> it is quick, and the ratio is no less than the true one.</summary>
    public Verdict Judge(Working working, ColumnLoad load, bool isBottom, bool isBound = false)
    {
        var (end, top, bottom) = (isBottom ? load.Bottom : load.Top, load.Top, load.Bottom);
        var twist = Frame.MomentsOf(working, loadFactor * load.Torsion);
        var forces = new SectionForces(loadFactor * end.Axial, loadFactor * Math.Abs(end.MomentX) + twist.X,
            loadFactor * Math.Abs(end.MomentY) + twist.Y);
        var axial = working.Given("P_u", "Design axial load", forces.Axial, Unit.KiloNewton);
        var (size, limit) = forces.Axial >= 0 ? (forces.Axial, greatestLoad) : (-forces.Axial, Section.TensionCapacity);
        if (!Check.Holds(size, limit))
        {
            return new Verdict(Route.Overload, Check.Ratio(size, limit), forces);
        }

        if (IsAxial(forces))
        {
            return new Verdict(Route.Axial, forces.Axial / axialCapacity, forces);
        }

        (top, bottom) = MeetsBothEnds(forces.Axial) ? (top, bottom) : (end, end);
        var squash = working.Name("P_uz", "Squash load", squashLoad, Unit.KiloNewton);
        var x = Frame.X.DesignMoments(working, axial, EndMoments.Of(loadFactor * top.MomentX, loadFactor * bottom.MomentX).Plus(twist.X),
            squash, Section.BalancedLoadX);
        var y = Frame.Y.DesignMoments(working, axial, EndMoments.Of(loadFactor * top.MomentY, loadFactor * bottom.MomentY).Plus(twist.Y),
            squash, Section.BalancedLoadY);
        var capacityX = MomentCapacity(working, isX: true, forces.Axial, isBound);
        var capacityY = Section.Outline.IsCircular ? capacityX : MomentCapacity(working, isX: false, forces.Axial, isBound);
        var contour = new Contour(forces.Axial, capacityX, capacityY,
            Section.Outline.IsCircular ? 2 : Compression.Exponent(working, axial, squash));

        var (raisesX, raisesY) = (x.Raised > x.Plain, y.Raised > y.Plain);
        if (!raisesX || !raisesY)
        {
            return Interact(working, "R", "Interaction ratio", x.Raised, y.Raised, contour);
        }

        var first = Interact(working, "R_x", "Interaction ratio, with the minimum eccentricity about x", x.Raised, y.Plain, contour);
        var second = Interact(working, "R_y", "Interaction ratio, with the minimum eccentricity about y", x.Plain, y.Raised, contour);
        return first.Ratio >= second.Ratio ? first : second;
    }

    public override void Verify(Working working)
    {
        var (cases, worst) = (Frame.Cases, Worst());
        VerifyAxialLoad(working);

        var isBottom = IsBottomWorse(cases[worst]);
        var place = cases.PlaceOf(worst, EndsDiffer(cases[worst]) ? EndOf(cases[worst], isBottom) : null);
        working.Heading($"Axial load and bending{(place is null ? "" : ": ")}{ColumnCases.Plain(place)}");
        var verdict = Judge(working, cases[worst], isBottom);
        if (verdict.Route == Route.Axial)
        {
            working.Note("The column is short, and its eccentricity is within the minimum, which is at most 0.05 of the side.", "39.3");
            var capacity = working.Step("P_cap",
                IsConfined ? "Axial capacity with the helix" : "Axial capacity", AxialCapacity, Unit.KiloNewton, AxialClause);
            working.Check(Axial, working.Name("P_u", "Design axial load", verdict.Forces.Axial, Unit.KiloNewton), capacity, AxialClause, place);
        }
        else if (verdict.Route == Route.Bending)
        {
            working.Check(Bending, verdict.Ratio, 1, "39.6", place);
        }
        else
        {
            working.Note("The section cannot carry the axial load, so it has no moment of resistance.", "39.1");
        }

        Report(working, verdict);
        if (working.IsRecording)
        {
            ShowCases(working, verdict);
        }
    }

    /// <summary>A moment as a share of a capacity, which may be nothing at an end of the curve.</summary>
    private static Term Share(Term moment, Term capacity) => capacity > 0 ? moment / capacity : Check.Ratio(moment.Value, capacity.Value);

    /// <summary>A slender column in compression meets its larger end moments about both axes at once (note 2 to 39.7.1).</summary>
    private bool MeetsBothEnds(double axial) => Frame.IsSlender && axial > 0;

    private bool EndsDiffer(ColumnLoad load) => MeetsBothEnds(load.Axial) ? load.Bottom.Axial != load.Axial : load.Bottom != load.Top;

    private bool IsBottomWorse(ColumnLoad load) =>
        EndsDiffer(load) && !(Judge(Working.Off, load, isBottom: true).Ratio <= Judge(Working.Off, load, isBottom: false).Ratio);

    private double RatioAt(ColumnLoad load, bool isBottom, double toBeat) =>
        toBeat > 0 && Frame.Cases.Count >= FewestToScreen && Judge(Working.Off, load, isBottom, isBound: true).Ratio <= toBeat
            ? toBeat
            : Judge(Working.Off, load, isBottom).Ratio.Value;

    /// <summary>Whether 39.3 holds, and the load lies within the ellipse of the two minimum eccentricities.</summary>
    private bool IsAxial(SectionForces forces) => axialCapacity > 0 && forces.Axial > 0
        && new Point(forces.MomentX / Frame.X.LeastEccentricity.Value, forces.MomentY / Frame.Y.LeastEccentricity.Value).Length <= forces.Axial;

    private Term MomentCapacity(Working working, bool isX, double axial, bool isBound) =>
        working.IsRecording ? InteractionSheet.Prove(working, Frame, Section, isX, axial) : Section.MomentCapacity(isX, axial, isBound);

    /// <summary>A circle is as strong in every direction, so it takes the resultant moment and needs no contour.</summary>
    private Verdict Interact(Working working, string symbol, string description, Term momentX, Term momentY, in Contour contour)
    {
        var ratio = Section.Outline.IsCircular
            ? Share(Sqrt(Square(momentX) + Square(momentY)), contour.CapacityX)
            : Compression.Interaction(Share(momentX, contour.CapacityX), Share(momentY, contour.CapacityY), contour.Exponent);
        return new Verdict(Route.Bending, working.Step(symbol, description, ratio, Unit.None, "39.6"),
            new(contour.Axial, momentX.Value, momentY.Value),
            contour.CapacityX.Value, contour.CapacityY.Value, contour.Exponent.Value);
    }

    private void VerifyAxialLoad(Working working)
    {
        var cases = Frame.Cases;
        working.Heading("Limits of axial load");
        var squash = working.Step("P_uz", "Squash load", Compression.SquashLoad(Frame.Basis, NetConcrete, Steel), Unit.KiloNewton, "39.6");
        working.Report("squash_load", squash, Unit.KiloNewton);
        if (cases.GreatestAxial >= 0)
        {
            var uniform = working.Given("P_0", "Load at a uniform strain of 0.002, where the curves end", Section.CompressionCapacity,
                Unit.KiloNewton, "39.1");
            var greatest = working.Name("P_u_max", "Greatest design axial load", loadFactor * cases.GreatestAxial, Unit.KiloNewton);
            working.Check(Squash, greatest, Min(squash, uniform), "39.1", cases.NameOf(cases.Heaviest));
        }

        if (cases.LeastAxial < 0)
        {
            var yielding = working.Given("P_t", "Tension at which every bar yields", Section.TensionCapacity, Unit.KiloNewton, "38.1");
            var greatest = working.Name("T_u_max", "Greatest design tension", -loadFactor * cases.LeastAxial, Unit.KiloNewton);
            working.Check(Pull, greatest, yielding, "38.1", cases.NameOf(cases.Lightest));
            working.Report("tension_capacity", yielding, Unit.KiloNewton);
        }
    }

    private void Report(Working working, in Verdict verdict)
    {
        var (axial, momentX, momentY) = verdict.Forces;
        var isKnown = verdict.Route != Route.Axial;
        working.Report("interaction_ratio", verdict.Ratio, Unit.None);
        working.Report("axial_capacity", axialCapacity, Unit.KiloNewton);
        working.Report("moment_capacity_x", isKnown ? verdict.CapacityX : Section.MomentCapacity(isX: true, axial), Unit.KiloNewtonMetre);
        working.Report("moment_capacity_y", isKnown ? verdict.CapacityY : Section.MomentCapacity(isX: false, axial), Unit.KiloNewtonMetre);
        working.Report("design_axial", axial, Unit.KiloNewton);
        working.Report("design_moment_x", momentX, Unit.KiloNewtonMetre);
        working.Report("design_moment_y", momentY, Unit.KiloNewtonMetre);
        working.Report("additional_moment_x", Frame.X.AdditionalMoment(axial), Unit.KiloNewtonMetre);
        working.Report("additional_moment_y", Frame.Y.AdditionalMoment(axial), Unit.KiloNewtonMetre);
        working.Report("balanced_load_x", Section.BalancedLoadX, Unit.KiloNewton);
        working.Report("balanced_load_y", Section.BalancedLoadY, Unit.KiloNewton);
    }

    private void ShowCases(Working working, Verdict governing)
    {
        var verdicts = (
            from index in Enumerable.Range(0, Frame.Cases.Count)
            let load = Frame.Cases[index]
            let isBottom = IsBottomWorse(load)
            let verdict = Judge(Working.Off, load, isBottom)
            orderby verdict.Ratio.Value descending
            select (Place: ColumnCases.Plain(Frame.Cases.PlaceOf(index, EndsDiffer(load) ? EndOf(load, isBottom) : null)), Verdict: verdict))
                .ToList();
        InteractionSheet.Tabulate(working, verdicts, CasesShown);
        InteractionSheet.Chart(working, Section, governing, verdicts.ConvertAll(entry => entry.Verdict));
    }

    /// <summary>The moments that a section resists about each axis alone under one load, and how they combine.</summary>
    private readonly record struct Contour(double Axial, Term CapacityX, Term CapacityY, Term Exponent);
}

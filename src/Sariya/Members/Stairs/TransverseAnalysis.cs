namespace Sariya;

/// <summary>Steps that span across the flight: between stringers, or as cantilevers from a beam, a wall or a post.</summary>
internal sealed class TransverseAnalysis : StairAnalysis
{
    /// <summary>The usual load of IS 875 (Part 2) on a step that stands alone.</summary>
    private const double UsualPointLoad = 1.3 * Units.KiloNewton;

    private const Unit Length = Unit.Millimetre;

    private static readonly Rule RoomInTread = new("Room for the bars in a tread", CheckKind.Detailing, Length,
        "Use fewer, larger bars, or a wider tread or post.");
    private static readonly Omission Stringers = new("22", "The stringers or walls that carry the steps");
    private static readonly Omission Root = new("41",
        "The beam or wall that fixes the steps: its torsion, its stability, and its depth for their anchorage");
    private static readonly Omission Post = new("39",
        "The central post and its footing, under load on one side, and the fixing of the treads to it");

    private readonly Bay bay;
    private readonly Term width;
    private readonly Term pointLoad;
    private readonly Term dead;
    private readonly Term live;
    private readonly Term point;
    private readonly Term edge;
    private readonly Term taper = 1;

    public TransverseAnalysis(Working working, Stair stair)
        : base(working, stair)
    {
        working.Heading("Moments and shears on a strip 1 m wide");
        var (left, right) = stair.IsCantilever ? (Support.Fixed, Support.Free) : (Support.Simple, Support.Simple);
        bay = Bay.Between(working, "l", stair.FlightWidth, Plate, left, right);
        (dead, live) = Loads.OnStrip(working, Plate.Basis);
        pointLoad = LoadFactors.Apply(Plate.Basis,
            working.Name("Q", "Imposed point load on a step", stair.PointLoad ?? UsualPointLoad, Unit.KiloNewton));
        var railing = EdgeLoad * Strip.Width(working);
        width = Steps.Tread;
        var perStep = pointLoad * Strip.Width(working);
        if (stair.Construction == StairSteps.WaistSlab)
        {
            working.Note("The strip is measured up the slope, and bends under the part of the load that is square to the waist.");
            width = working.Step("s_t", "Length of a step along the slope", Steps.Slope, Length);
            var cosine = working.Step("k_theta", "Cosine of the slope", Steps.Tread / width, Unit.None);
            dead = working.Step("g_n", "Dead load, square to the waist", dead * Square(cosine), Unit.KiloNewtonPerMetre);
            live = working.Step("q_n", "Imposed load, square to the waist", live * Square(cosine), Unit.KiloNewtonPerMetre);
            (perStep, railing) = (perStep * cosine, railing * Square(cosine));
        }
        else if (stair.PostDiameter is { } diameter)
        {
            (width, taper) = Taper(working.Name("D_p", "Diameter of post", diameter, Length));
            railing *= taper;
        }

        point = working.Step("P", "Design point load, as a load on the strip", perStep / width, Force);
        edge = stair.EdgeLoad > 0 ? working.Step("P_e", "Design load at the tip, from the railing", railing, Force) : 0;
        Main = stair.IsCantilever ? Cantilever() : SimpleSpan();
    }

    public override MainLayer Main { get; }

    private Term EdgeLoad =>
        LoadFactors.Apply(Plate.Basis, Working.Name("g_e", "Load along the free edge", Stair.EdgeLoad ?? 0, Unit.KiloNewtonPerMetre));

    private string MomentSymbol => Plate.Basis.Either("M_u", "M");

    private string ShearSymbol => Plate.Basis.Either("V_u", "V");

    /// <summary>A tread has at least two bars, and no fewer than its width at their spacing.</summary>
    public static int BarsInTread(double width, SpacedBars bars) => Math.Max(2, BarList.GapsIn(width, bars));

    public override Layer? Fixity(SpacedBars? bottomBars)
    {
        if (Stair.IsCantilever)
        {
            return null;
        }

        Working.Heading("Partial fixity at the supports");
        var moment = Working.Step("M_h", "Hogging at a support", BeamCoefficients.MasonryEndMoment(dead + live, bay.Span), Moment, "22.5.2");
        return new MainLayer(Plate, "partial fixity", moment) { Title = "Top bars", Key = "top_ast_required" };
    }

    public override void Report()
    {
        Working.Report("effective_span", bay.Span, Unit.Metre);
        Working.Report(Stair.IsCantilever ? "max_hogging_moment" : "max_sagging_moment", Main.Moment, Moment);
        Working.Report("max_shear", Main.Shear, Force);
        Working.NotChecked(Stair.IsSpiral ? Post : Stair.IsCantilever ? Root : Stringers);
        if (Stair.PointLoad is null)
        {
            Working.Assume("A step also carries 1.3 kN at its worst point, in place of the distributed imposed load.");
        }

        if ((Stair.Going ?? Stair.FloorHeight) is null)
        {
            Working.Assume("With no going or floor_height, the drawing and the quantities are for one step.");
        }

        ReportSupport();
        if (Stair.Construction == StairSteps.Treads && (Stair.IsCantilever ? Stair.TopBars : Stair.BottomBars) is { } bars)
        {
            var count = Working.Given("n_b", "Main bars in a tread", BarsInTread(width.Value, bars), Unit.None);
            var gap = BarSpacing.LeastGap(bars.Diameter, Stair.AggregateSize);
            Working.Check(RoomInTread, count * bars.Diameter + (count - 1) * gap, width - 2 * Plate.Cover, "26.3.2");
        }
    }

    public override Detail Detail() => new StepDetail(Stair, Plate, Steps, new Run([bay], [], []), Main, width.Value);

    /// <summary>A tread widens from the post. The strip is taken at its root, and the load is that on the whole trapezoid.</summary>
    private (Term Root, Term Ratio) Taper(Term post)
    {
        var length = Working.Name("B", "Width of flight", Stair.FlightWidth, Length);
        var root = Working.Step("b_0", "Width of a tread at the post", Min(post, Steps.Tread), Length);
        var tip = Working.Step("b_1", "Width of a tread at its tip", Steps.Tread * (post + 2 * length) / (post + length), Length);
        return (root, Working.Step("rho", "Ratio of the two", tip / root, Unit.None));
    }

    private BottomLayer SimpleSpan()
    {
        var span = bay.Span;
        var spread = Working.Step("M_1", "Moment under distributed load", (dead + live) * Square(span) / 8, Moment);
        var single = Working.Step("M_2", "Moment with the point load at midspan", dead * Square(span) / 8 + point * span / 4, Moment);
        return new BottomLayer(Plate, "span", Working.Step(MomentSymbol, "Design moment", Max(spread, single), Moment), bay)
        {
            Title = "Bottom bars",
            Key = MainLayer.Governing,
            Shear = Working.Step(ShearSymbol, "Design shear", dead * span / 2 + Max(live * span / 2, point), Force),
            Stiffness = new SpanStiffness(SpanKind.SimplySupported, span),
        };
    }

    private TopLayer Cantilever()
    {
        var span = bay.Span;
        var (lever, length) = Stair.IsSpiral ? (Square(span) * (1 + 2 * taper) / 6, span * (1 + taper) / 2) : (Square(span) / 2, span);
        var spread = Working.Step("M_1", "Moment under distributed load", (dead + live) * lever, Moment);
        var single = Working.Step("M_2", "Moment with the point load at the tip", dead * lever + point * span, Moment);
        var (moment, shear) = (Max(spread, single), dead * length + Max(live * length, point));
        return new TopLayer(Plate, "root", Working.Step(MomentSymbol, "Design moment", edge > 0 ? moment + edge * span : moment, Moment))
        {
            Title = "Top bars",
            Key = MainLayer.Governing,
            Shear = Working.Step(ShearSymbol, "Design shear", edge > 0 ? shear + edge : shear, Force),
            Stiffness = new SpanStiffness(SpanKind.Cantilever, span),
            Reach = Stair.TopBarReach,
            Room = (bay.Clear, double.PositiveInfinity),
        };
    }

    /// <summary>Vertical loads, for each metre of the support on plan; or those of one tread on a post.</summary>
    private void ReportSupport()
    {
        Working.Heading("Handed to the support");
        if (Stair.PostDiameter is { } post)
        {
            var share = width / Strip.Width(Working);
            var force = Working.Step("V_p", "Design load from one tread", Main.Shear * share, Unit.KiloNewton);
            var radius = Working.Name("D_p", "Diameter of post", post, Length) / 2;
            Working.Report("post_load", force, Unit.KiloNewton);
            Working.Report("post_moment", Working.Step("M_p", "Its moment about the post's axis", Main.Moment * share + force * radius,
                Unit.KiloNewtonMetre), Unit.KiloNewtonMetre);
            return;
        }

        var (flight, load) = (Working.Name("B", "Width of flight", Stair.FlightWidth, Unit.Metre), Loads.Design * Strip.Width(Working));
        var half = Working.Name("b_s", "Width of support", Stair.SupportWidth, Length) / 2;
        var railing = EdgeLoad * Strip.Width(Working);
        var vertical = !Stair.IsCantilever ? load * (flight / 2 + half) : edge > 0 ? load * flight + railing : load * flight;
        Working.Report("support_1_load", Working.Step("R_1", "Design load, for each metre on plan", vertical, Force), Force);
        if (Stair.IsCantilever)
        {
            var twist = load * flight * (flight / 2 + half);
            twist = Working.Step("T_s", "Design torsion about the support's centre, for each metre on plan",
                edge > 0 ? twist + railing * (flight + half) : twist, Moment);
            Working.Report("support_torsion", twist, Moment);
            Working.Step("T_p", "Design torsion from the point load on one step", pointLoad * (flight + half), Unit.KiloNewtonMetre);
        }
    }
}

namespace Sariya;

/// <summary>A flight that spans along its length, simply supported, with its landings (33.1, 33.2).</summary>
internal sealed class LongitudinalAnalysis : StairAnalysis
{
    private static readonly Omission OtherSpan = new("33.2",
        "The span that crosses a shared landing, which must carry the other half of its load");
    private static readonly Omission Joints = new("26.2.2.5", "The joints of treads and risers, and bearing inside the bends of their loops");

    private readonly FlightProfile profile;
    private readonly Plate landing;
    private readonly Term landingLoad;
    private readonly Term lower;
    private readonly Term upper;
    private readonly Term span;
    private readonly SteppedSpan upwards;
    private readonly Term lowerReaction;
    private readonly Term upperReaction;
    private readonly FlightLayer flight;

    public LongitudinalAnalysis(Working working, Stair stair)
        : base(working, stair)
    {
        profile = new FlightProfile(stair, Steps, Plate.Cover);
        landing = profile.Landing == profile.Waist ? Plate : Plate with
        {
            Thickness = working.Name("D_l", "Thickness of the landings", profile.Landing, Unit.Millimetre),
            StatedDepth = Plate.StatedDepth + profile.Landing - profile.Waist,
        };
        if (stair.HasLanding)
        {
            var dead = working.Step("g_l", "Dead load of a landing", landing.Weight(working) + stair.Finishes(working),
                Unit.KiloNewtonPerSquareMetre, "19.2");
            landingLoad = SlabLoads.Of(working, Plate, dead, "_l", "Design load on a landing").Design;
        }

        working.Heading("Moments and shears on a strip 1 m wide");
        (lower, upper) = (Spanned(Side.Left, "a_1", "Lower landing, within the span"),
            Spanned(Side.Right, "a_2", "Upper landing, within the span"));
        span = working.Step("l", "Effective span", stair.HasLanding ? lower + Steps.Going + upper : Steps.Going, Unit.Metre, "33.1");
        var onFlight = new Stretch(OnStrip("w_f", "the flight", Loads.Design), Steps.Going);
        var onLanding = stair.HasLanding ? OnStrip("w_l", "a landing", landingLoad) : 0;
        upwards = new SteppedSpan([.. Stretches(Side.Left, lower, onLanding).Reverse(), onFlight,
            .. Stretches(Side.Right, upper, onLanding)], span);
        lowerReaction = working.Step("R_1", "Reaction at the bottom", upwards.Reaction, Force);
        upperReaction = working.Step("R_2", "Reaction at the top", upwards.Reversed.Reaction, Force);
        var peak = working.Step("x_0", "From the bottom support to zero shear", upwards.Peak(lowerReaction), Unit.Metre);
        flight = Layers(working.Step(Plate.Basis.Either("M_u", "M"), "Greatest moment", upwards.MomentAt(lowerReaction, peak), Moment), peak);
    }

    public override MainLayer Main => flight;

    public override Plate Thickest => landing.Thickness > Plate.Thickness ? landing : Plate;

    public override Plate Thinnest => IsLandingThinner ? landing : Plate;

    private bool IsLandingThinner => landing.Thickness < Plate.Thickness;

    private bool IsFolded => Stair.Construction == StairSteps.TreadRiser;

    public override Layer? Fixity(SpacedBars? bottomBars) =>
        IsFolded ? null : NominalLayer.Edges(Thinnest, bottomBars?.AreaPerMetre ?? 0, isRequired: false);

    /// <summary>A landing carries its own load in full, and the flight's on a band centred on the flight's line of support.</summary>
    public override BottomLayer? Landing(SpacedBars? bottomBars)
    {
        if (Stair.LandingSpan is not { } given)
        {
            return null;
        }

        Working.Heading("Landings, spanning across the flight");
        var (atLower, atUpper) = (FromFlight(Side.Left, lower, upper), FromFlight(Side.Right, upper, lower));
        var extra = Working.Step("w_r", "The flight's reaction, spread over the landing", atLower > atUpper ? atLower : atUpper,
            Unit.KiloNewtonPerSquareMetre);
        var load = (landingLoad + extra) * Strip.Width(Working);
        var bay = Bay.Effective(Working.Name("l_l", "Effective span of the landing", given, Unit.Metre), landing,
            Support.Simple, Support.Simple);
        var moment = Working.Step("M_x", "Moment in the landing", load * Square(bay.Span) / 8, Moment);
        return new BottomLayer(landing with { OuterBar = bottomBars?.Diameter ?? 0 }, "across the landing", moment, bay)
        {
            Title = "Bottom bars across the landings",
            Key = "landing_ast_required",
            Shear = Working.Step("V_x", "Shear in the landing", load * bay.Span / 2, Force),
            Stiffness = new SpanStiffness(SpanKind.SimplySupported, bay.Span),
        };

        // A landing at the far end that spans with the flight loads this one too; one that spans across carries itself.
        Term FromFlight(Side end, Term near, Term far)
        {
            var turning = Loads.Design * Steps.Going * (far + Steps.Going / 2);
            var isFarCarried = far > 0 && Stair.LandingWidth(end == Side.Left ? Side.Right : Side.Left) == 0;
            return Stair.LandingWidth(end) > 0 ? (isFarCarried ? turning + landingLoad * Square(far) / 2 : turning) / span / (2 * near) : 0;
        }
    }

    public override void Report()
    {
        if (Stair.HasLanding)
        {
            Working.Report("landing_load", landingLoad, Unit.KiloNewtonPerSquareMetre);
        }
        else if (Stair.Landings is not { Count: > 0 })
        {
            Working.Warn("No landings are given, so the flight needs beams centred on its first and last risers (33.1 a). If it has them, write landings: [0, 0].");
        }

        Working.Report("effective_span", span, Unit.Metre);
        Working.Report("max_sagging_moment", flight.Moment, Moment);
        Working.Report("max_shear", flight.Shear, Force);
        Working.Report("support_1_load", lowerReaction, Force);
        Working.Report("support_2_load", upperReaction, Force);
        if ((Stair.IsShared(Side.Left) && lower > 0) || (Stair.IsShared(Side.Right) && upper > 0))
        {
            Working.NotChecked(OtherSpan);
        }

        if (IsFolded)
        {
            Working.NotChecked(Joints);
        }
    }

    public override Detail Detail() =>
        new FlightDetail(Stair, Plate, profile, span.Value, Stair.BottomBars is { } bars && flight.NeedsHooks(bars))
        {
            LandingNeedsHooks = Stair.LandingBars is { } across
            && new LongitudinalAnalysis(Working.Off, Stair).Landing(Stair.BottomBars)!.NeedsHooks(across),
        };

    private Term Spanned(Side end, string symbol, string description) => Stair.LandingWidth(end) is > 0 and var width
        ? Working.Step(symbol, description, Stairs.SpanOnLanding(Working.Name("B_l", "Width of landing", width, Unit.Metre)), Unit.Metre,
            "33.1(b)")
        : Working.Name(symbol, description, Stair.LandingSpanned(end), Unit.Metre);

    private Term OnStrip(string symbol, string part, Term load) =>
        Working.Step(symbol, $"Load on the strip, on {part}", load * Strip.Width(Working), Unit.KiloNewtonPerMetre);

    /// <summary>A landing's loads, outwards from the flight. Only the square that two spans have in common is shared.</summary>
    private Stretch[] Stretches(Side end, Term length, Term load)
    {
        if (length.Value == 0 || !Stair.IsShared(end))
        {
            return length.Value == 0 ? [] : [new(load, length)];
        }

        var half = Working.Step("w_s", $"Load on the {(end == Side.Left ? "lower" : "upper")} landing, which is shared",
            Stairs.CommonShare * load, Unit.KiloNewtonPerMetre, "33.2");
        var width = Working.Name("B", "Width of flight", Stair.FlightWidth, Unit.Metre);
        return length <= width + Stair.SupportWidth ? [new(half, length)] : [new(half, width), new(load, length - width)];
    }

    private FlightLayer Layers(Term moment, Term peak)
    {
        var shear = lowerReaction > upperReaction ? lowerReaction : upperReaction;
        var waist = new FlightLayer(Plate, "flight", moment)
        {
            Title = "Bottom bars of the flight",
            Key = MainLayer.Governing,
            Shear = shear,
            Stiffness = new SpanStiffness(SpanKind.SimplySupported,
                span)
            { EquivalentDepth = IsLandingThinner || IsFolded ? EquivalentDepth : null },
        };
        if (profile.Landing == profile.Waist)
        {
            return WithEnds(waist);
        }

        var inLanding = new FlightLayer(landing, "landing", LandingMoment(moment, peak))
        {
            Title = "The same bars in the landings",
            Shear = shear
        };
        return IsLandingThinner ? waist with { Landing = WithEnds(inLanding) } : WithEnds(waist) with { Landing = inLanding };
    }

    private FlightLayer WithEnds(FlightLayer layer)
    {
        var (first, last) = (Bearing(Side.Left), Bearing(Side.Right));
        var kink = Math.Clamp(lower.Value + profile.Crossing, 0, span.Value);
        return layer with
        {
            Bearing = (Math.Min(first.BeyondCentre, last.BeyondCentre), Math.Min(first.Embedment, last.Embedment)),
            IsLoop = IsFolded,
            Kink = !IsFolded && profile.HasKink
                ? (upwards.MomentAt(lowerReaction, kink).Value, Math.Min(profile.RoomForFlightBars, profile.RoomForLandingBars))
                : null,
        };

        (double BeyondCentre, double Embedment) Bearing(Side end) =>
            Stair.LandingWidth(end) is > 0 and var width ? (width - Stair.LandingSpanned(end), width) : (Stair.SupportWidth / 2,
                Stair.SupportWidth);
    }

    /// <summary>Under a very thick waist the lower landing's soffit runs on beneath the first steps, and thins them too.</summary>
    private Term LandingMoment(Term greatest, Term peak)
    {
        var thinTo = profile.Waist > profile.Riser + profile.Landing
            ? Working.Given("a_3", "From the bottom support to where the soffit starts to rise",
                lower.Value + profile.WhereAt(profile.Waist, -profile.Landing), Unit.Metre)
            : lower;
        if (peak <= thinTo || peak >= lower + Steps.Going)
        {
            return greatest;
        }

        var (below, above) = (upwards.MomentAt(lowerReaction, thinTo), upwards.Reversed.MomentAt(upperReaction, upper));
        return Working.Step("M_l", "Greatest moment in a landing", below > above ? below : above, Moment);
    }

    /// <summary>By virtual work, the parts of a span bend in proportion to M m / d³ and to their length. Risers bend as treads do.</summary>
    private Term EquivalentDepth(Working working, Term depth)
    {
        var share = working.Given("eta", "Share of a uniform span's deflection that comes from the landings",
            Share(lower.Value / span.Value) + Share(upper.Value / span.Value), Unit.None);
        var ofFlight = IsFolded ? (1 - share) * (Steps.Riser + Steps.Tread) / Steps.Tread : 1 - share;
        var ofLandings = IsLandingThinner
            ? share * Cube(depth / working.Name("d_l", "Effective depth of the landings",
                Math.Max(1, depth.Value + profile.Landing - profile.Waist), Unit.Millimetre))
            : share;
        return working.Step("d_e", "Depth of a uniform span that is as stiff",
            depth / Pow(ofFlight + ofLandings, working.Number(1) / 3), Unit.Millimetre);

        static double Share(double part) => part > 0.5 ? 1 - Share(1 - part) : part * part * part * (32 - 24 * part) / 5;
    }
}

namespace Sariya;

/// <summary>Punching round each column, step and pile, with the share of any moment that shear transfers (34.2.4.1 b, 31.6).</summary>
internal static class PunchingCheck
{
    private const Unit Stress = Unit.NewtonPerSquareMillimetre;

    /// <summary>Under a slope the depth falls, so sections are tried at so many multiples of d/2.</summary>
    private const int SlopedSections = 4;

    private static readonly Rule Shear =
        new("Punching shear", CheckKind.Strength, Stress, "Deepen the footing, or stand the column on a pedestal.");

    public static void Verify(Working working, PadSlab slab, PeakValues values)
    {
        if (slab.Pad.Stems[0].IsWall)
        {
            return;
        }

        working.Heading($"{FootingPlace.Of("Punching shear", slab.Place)}");
        List<(PadLoading Loading, PunchingPerimeter Section)> trials = [];
        foreach (var loading in slab.Loadings)
        {
            if (loading.IsBalanced)
            {
                Sections(slab, Array.Exists(loading.Columns, column => column.Load < 0)).ForEach(section => trials.Add((loading, section)));
            }
        }

        if (trials.Count == 0)
        {
            working.Note("The section for punching does not close within the footing, so one-way shear governs.", "34.2.4.1");
        }
        else
        {
            var (loading, section) = PeakValues.Worst(trials, trial =>
                StressOn(Working.Off, trial.Loading, trial.Section).Value / Strength(Working.Off, slab, trial.Section).Value);
            loading.Case.Announce(working);
            working.Note($"The critical section lies round a loaded area of {section.Loaded.Width} × {section.Loaded.Height} mm.", "31.6.1");
            var (stress, strength) = (StressOn(working, loading, section), Strength(working, slab, section));
            working.Check(Shear, stress, strength, "31.6.3.1", FootingPlace.Of(slab.Place, loading.Case.Name));
            values.Offer("punching_stress", stress, Stress);
            values.Offer("punching_strength", strength, Stress, rank: stress.Value);
        }

        CheckPiles(working, slab);
    }

    /// <param name="isPulled">Whether a column is in tension, so that the top bars give the depth.</param>
    public static List<PunchingPerimeter> Sections(PadSlab slab, bool isPulled)
    {
        var (pad, inset) = (slab.Pad, MeanInset(slab, Face.Bottom));
        var depth = isPulled ? Math.Min(pad.Depth - inset, pad.EdgeDepth - MeanInset(slab, Face.Top)) : pad.Depth - inset;
        List<PunchingPerimeter> sections = [];
        foreach (var stem in pad.Stems)
        {
            for (var multiple = 1; multiple <= (pad.Footing.Profile == FootingProfile.Sloped ? SlopedSections : 1); multiple++)
            {
                PunchingPerimeter.AddAll(sections, stem.Faces, pad.Plan, multiple * depth, pad.Stems.Length > 1 ? PunchingPerimeter.Ends : 0);
            }
        }

        if (pad.Stems is [var first, var second] && second.Faces.Left - first.Faces.Right < 2 * depth)
        {
            PunchingPerimeter.AddAll(sections, first.Faces.Union(second.Faces), pad.Plan, depth, PunchingPerimeter.Ends);
        }

        for (var step = 0; pad.IsStepped && step < pad.Steps; step++)
        {
            var below = pad.DepthAt((step + 1.0) / pad.Steps) - inset;
            PunchingPerimeter.AddAll(sections, pad.OutlineAt((double)step / pad.Steps), pad.Plan, below);
        }

        return pad.IsUniform
            ? sections
            : sections.ConvertAll(section => section with { Depth = Math.Min(depth, LeastDepthRound(section.Outline) - inset) });

        double LeastDepthRound(Box box) =>
            pad.DepthAt(Math.Max(pad.LevelAt(PlanAxis.Length, box.Right), pad.LevelAt(PlanAxis.Width, box.Top)));
    }

    private static double MeanInset(PadSlab slab, Face face) =>
        (slab.Inset(slab.Mat(PlanAxis.Length, face)) + slab.Inset(slab.Mat(PlanAxis.Width, face))) / 2;

    private static Term Strength(Working working, PadSlab slab, PunchingPerimeter section) => Punching.Strength(working, slab.Basis,
        working.Name("c_1", "Short side of the loaded area", Math.Min(section.Loaded.Width, section.Loaded.Height), Unit.Millimetre),
        working.Name("c_2", "Long side of the loaded area", Math.Max(section.Loaded.Width, section.Loaded.Height), Unit.Millimetre));

    private static Term Area(Working working, PunchingPerimeter section)
    {
        var (along, across) = (working.State(section.Side(working, PlanAxis.Length)), working.State(section.Side(working, PlanAxis.Width)));
        var length = section.Sides(PlanAxis.Width) * along + section.Sides(PlanAxis.Length) * across;
        return working.Step("b_0", "Length of the critical section", length, Unit.Millimetre, "31.6.1")
            * working.State(section.EffectiveDepth(working));
    }

    private static Term StressOn(Working working, PadLoading loading, PunchingPerimeter section)
    {
        if (section.Depth <= 0)
        {
            return double.PositiveInfinity;
        }

        var area = Area(working, section);
        var (shear, moment) = Forces(working, loading, section);
        var direct = Abs(shear) / area;
        var stress = shear < 0 ? direct : shear / area;
        foreach (var axis in PlanAxes.Both)
        {
            if (Math.Abs(moment.Along(axis)) > 1)
            {
                stress += FromMoment(working, section, axis, shear < 0 ? -moment.Along(axis) : moment.Along(axis), direct.Value);
            }
        }

        return working.Step("tau_vp", "Punching stress", stress, Stress, "31.6.2");
    }

    /// <summary>What a moment adds on the side that it presses; or on the other, if it reverses the stress there by more.</summary>
    private static Term FromMoment(Working working, PunchingPerimeter section, PlanAxis axis, double moment, double direct)
    {
        var named = working.Given(axis.Either("M_x", "M_y"), "Design moment about the centroid of the section",
            Math.Abs(moment), Unit.KiloNewtonMetre);
        var share = working.Step(axis.Either("gamma_x", "gamma_y"), "Share of it that shear transfers",
            Punching.ShareByShear(section.Side(working, axis), section.Side(working, axis.Other())), Unit.None, "31.6.2.2");
        var inertia = working.Step(axis.Either("J_x", "J_y"), "Polar moment of the section",
            section.Inertia(working, axis), Unit.QuarticMillimetre, "31.6.2.2");
        var pressed = Math.Abs(section.Outline.Edge(axis, Math.Sign(moment)) - section.Centroid.Along(axis));
        var reversed = section.Outline.Size(axis) - pressed - 2 * direct * inertia.Value / (share.Value * named.Value);
        var reach = working.Name(axis.Either("c_x", "c_y"), "From the centroid to the most stressed side",
            Math.Max(pressed, reversed), Unit.Millimetre);
        return share * named * reach / inertia;
    }

    /// <summary>
    /// The force across a section and the moment about its centroid. Under one central column the soil inside it relieves no moment.
    /// </summary>
    private static (Term Shear, Point Moment) Forces(Working working, PadLoading loading, PunchingPerimeter section)
    {
        var (pad, centroid, inside) = (loading.Pad, section.Centroid, loading.NetOver(section.Outline));
        var (load, moment, relief) = (0.0, default(Point), inside.Force);
        for (var i = 0; i < pad.Stems.Length; i++)
        {
            if (section.Loaded.Outside(pad.Stems[i].Centre) < 0)
            {
                load += loading.Columns[i].Load;
                moment += loading.Columns[i].MomentBelow(pad.Depth) + (pad.Stems[i].Centre - centroid) * loading.Columns[i].Load;
            }
        }

        for (var i = 0; i < pad.Piles.Length; i++)
        {
            relief += loading.PileLoads[i]
                * (1 - FootingClauses.PileShare(section.Outline.Outside(pad.Piles[i]), pad.Footing.PileDiameter!.Value));
        }

        if (section.Open != 0)
        {
            moment -= new Point(inside.MomentX, inside.MomentY) - centroid * inside.Force;
        }

        var within = working.Given("R_in", pad.IsOnPiles
            ? "Reaction of the piles inside the section, less the cap's weight there"
            : "Net pressure inside the section, summed",
            relief, Unit.KiloNewton, pad.IsOnPiles ? "34.2.4.2" : "");
        return (working.Step("V_p", "Punching force", working.Name("P_c", "Design load of the column", load, Unit.KiloNewton) - within,
            Unit.KiloNewton), moment);
    }

    private static void CheckPiles(Working working, PadSlab slab)
    {
        var pad = slab.Pad;
        List<(PadLoading Loading, double Load, PunchingPerimeter Section)> trials = [];
        for (var i = 0; i < pad.Piles.Length; i++)
        {
            var pile = i;
            var loading = PeakValues.Worst(slab.Loadings, item => Math.Abs(item.PileLoads[pile]));
            var head = new Stem(Box.Centred(pad.Footing.PileDiameter!.Value, pad.Footing.PileDiameter.Value, pad.Piles[i]),
                StemKind.RoundColumn);
            List<PunchingPerimeter> sections = [];
            PunchingPerimeter.AddAll(sections, head.Faces, pad.Plan, pad.Depth - MeanInset(slab, Face.Bottom),
                PunchingPerimeter.Ends | PunchingPerimeter.Flanks);
            trials.AddRange(sections.Select(section => (loading, Math.Abs(loading.PileLoads[pile]), section)));
        }

        if (trials.Count > 0)
        {
            var (loading, load, section) = PeakValues.Worst(trials, trial => trial.Load / trial.Section.Length);
            working.Note("Round the worst pile, the section runs out to the edges where that is shorter.", "31.6.1.1");
            var stress = working.Step("tau_vp", "Punching stress round a pile",
                working.Name("R", "Design reaction of the pile", load, Unit.KiloNewton)
                / Area(working, section), Stress, "31.6.2.1");
            working.Check(Shear, stress, Strength(working, slab, section), "31.6.3.1",
                FootingPlace.Of(slab.Place, "pile", loading.Case.Name));
        }
    }
}

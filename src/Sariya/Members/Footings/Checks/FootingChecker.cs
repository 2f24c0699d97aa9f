namespace Sariya;

/// <summary>The checker for every form of footing. It knows nothing of how the sizes and bars were chosen.</summary>
internal static class FootingChecker
{
    private const Unit Length = Unit.Millimetre;

    /// <summary>A stated depth that is this close to the real one is not worth a warning.</summary>
    private const double DepthTolerance = 1;

    private const double LeastLoadFactor = 1.2;

    private static readonly Rule Edge = new("Thickness at the edge", CheckKind.Detailing, Length, "Make the edge thicker.");
    private static readonly Rule Cover = new("Cover in a footing", CheckKind.Detailing, Length, "Increase the cover.");
    private static readonly Rule Boundary = new("Property line", CheckKind.Detailing, Unit.Metre, "Shorten end_distance.");

    private static readonly Omission Ground =
        new("34.1", "Bearing capacity, settlement and buoyancy, which the geotechnical report must cover");
    private static readonly Omission PileDesign =
        new("34.1", "The piles themselves: settlement, group action, horizontal load and their bars in the cap");
    private static readonly Omission Combinations =
        new("Table 18", "Combinations other than those given, such as wind with 0.9 dead load, or one column unloaded");
    private static readonly Omission Rigidity = new("34.1", "Whether the footing is stiff enough for the pressure to vary linearly");
    private static readonly Omission ThickSlope = new("34.5.2", "Nominal steel in the faces of the part that is over 1 m thick");
    private static readonly Omission SlightHogging =
        new("34.3", "Top steel for the slight hogging of the heel, which is under a tenth of the concrete's flexural strength");
    private static readonly Omission SoilOnHeel = new("34.2.3.1", "Hogging from any soil on the part that lifts: no founding_depth is given");
    private static readonly Omission Splices =
        new("26.2.5", "Where bars longer than stock are spliced, and couplers or welds in place of laps for bars over 32 mm");

    public static Detail? Verify(Working working, Footing footing)
    {
        var basis = footing.BasisFor(working);
        var layout = new FootingLayout(footing, basis, FootingCombination.AllOn(footing, basis));
        var values = new PeakValues();
        DescribeLoads(working, layout);
        for (var pad = 0; pad < layout.Pads.Length; pad++)
        {
            GroundCheck.Verify(working, layout, pad, values);
            StabilityCheck.MindPermanentLoad(working, layout.Pads[pad]);
        }

        CheckOutline(working, layout);
        if (!footing.Plain)
        {
            CheckSlabs(working, layout, values);
        }

        var strap = layout.Strap is null ? null : StrapCheck.Verify(working, layout);
        new JointCheck(layout, footing).Verify(working, values);
        CheckEdgeAndCover(working, layout);
        ListOmissions(working, layout);
        WarnOfInputs(working, layout);
        values.Report(working);
        return working.Findings.Errors.Count > 0 ? null : new FootingDetail(layout, strap);
    }

    /// <summary>The rules on where a footing may lie, as opposed to what it must carry.</summary>
    private static void CheckOutline(Working working, FootingLayout layout)
    {
        if (layout.Footing is { BoundaryDistance: { } limit, EndDistance: { } end })
        {
            working.Check(Boundary, end, limit, "34.1");
        }

        if (layout.Strap is not null)
        {
            StrapCheck.CheckFit(working, layout);
        }
    }

    private static void DescribeLoads(Working working, FootingLayout layout)
    {
        var footing = layout.Footing;
        working.Report("plan_length", footing.PlanLength ?? Units.Metre, Unit.Metre);
        working.Report("plan_width", footing.PlanWidth!.Value, Unit.Metre);
        working.Report("depth", footing.Depth!.Value, Length);
        if (!working.IsRecording)
        {
            return;
        }

        working.Heading("Loads");
        working.Table(
            footing.IsStrip ? "Service forces on one metre of the wall (kN, kNm)" : "Service forces at the top of the footing (kN, kNm)",
            ["Case", "$P$", "$M_x$", "$M_y$", "$H_x$", "$H_y$", "Load factor", "Checks"],
            layout.Cases.SelectMany(item => item.Columns.Select((column, i) => (IReadOnlyList<string>)
            [
                FootingPlace.Of(item.Name, item.Columns.Length > 1 ? $"column {i + 1}" : null) ?? "given loads",
                Force(column.Load), Moment(column.Moment.X), Moment(column.Moment.Y), Force(column.Shear.X), Force(column.Shear.Y),
                Numbers.Format(item.Factor), Choice.NameOf(item.Source.Checks),
            ])),
            LoadFactors.Clause(layout.Basis));
        working.Note("A design force is the service force times the load factor. A horizontal force adds to the moment at the underside.");
        if (layout.Basis.IsLimitState
            && layout.Cases.Exists(item => item is { IsForSoil: true, Source: { LoadFactor: null, HasDesignValues: true } }))
        {
            working.Assume("Forces that are given as design values are divided by 1.5 for the checks on the ground.");
        }

        if (layout.Stems[0].IsRound)
        {
            working.Note($"A round column acts as the square within it, of side {layout.Stems[0].Faces.Width} mm.", "34.2.2");
        }

        PermissibleStress.Show(working, layout.Basis);

        static string Force(double value) => Numbers.Format(Unit.KiloNewton.Show(value));
        static string Moment(double value) => Numbers.Format(Unit.KiloNewtonMetre.Show(value));
    }

    private static void CheckSlabs(Working working, FootingLayout layout, PeakValues values)
    {
        for (var i = 0; i < layout.Pads.Length; i++)
        {
            var slab = new PadSlab(layout.Basis, layout.Pads[i], layout.Loadings[i], layout.Footing);
            slab.ShowPressure(working, values);
            (slab with { AsStated = true }).CheckStrength(working, values);
            if (layout.Footing.EffectiveDepth is { } stated && slab.LeastEffectiveDepth < stated)
            {
                if (slab.LeastEffectiveDepth < stated - DepthTolerance)
                {
                    working.Warn($"The bars cannot all sit at the stated effective depth of {Length.Format(stated)}. "
                        + $"The upper layer gives {Length.Format(slab.LeastEffectiveDepth)}, and they are checked where they sit too.");
                }

                slab.CheckStrength(working, new PeakValues());
            }

            MatDetailing.Verify(working, slab, values);
        }
    }

    private static void CheckEdgeAndCover(Working working, FootingLayout layout)
    {
        var (footing, pad) = (layout.Footing, layout.Pads[0]);
        working.Heading("Edge and cover");
        var edge = working.Name("D_e", "Depth at the edge", pad.EdgeDepth, Length);
        working.Check(Edge, FootingClauses.LeastEdge(pad.IsOnPiles), pad.IsOnPiles ? edge - Pad.PileEmbedment : edge, "34.1.2");

        var cover = working.Name("c", "Nominal cover", footing.NominalCover, Length);
        var largest = 0;
        foreach (var bars in (ReadOnlySpan<SpacedBars?>)
            [footing.BarsAlongLength, footing.BarsAlongWidth, footing.OuterBars, footing.TopBarsAlongLength, footing.TopBarsAlongWidth])
        {
            largest = Math.Max(largest, bars?.Diameter ?? 0);
        }

        working.Check(Cover, FootingClauses.LeastCover, cover, "26.4.2.2");
        Durability.CheckCover(working, layout.Basis, footing.Exposure, cover, largest);
    }

    private static void ListOmissions(Working working, FootingLayout layout)
    {
        var (footing, pad) = (layout.Footing, layout.Pads[0]);
        var isPushedSideways =
            layout.Cases.Exists(item => Array.Exists(item.Columns, column => column.Moment != default || column.Shear != default));
        var longest = Math.Max(
            Math.Max(pad.Plan.Width, pad.Plan.Height) + 2 * (footing.EndLeg ?? 0),
            layout.Strap is { } strap ? strap.Outline.Width + 2 * strap.Depth : 0);
        foreach (var (applies, omission) in (ReadOnlySpan<(bool, Omission)>)
        [
            (true, footing.IsOnPiles ? PileDesign : Ground),
            (isPushedSideways || footing.HasTwoColumns, Combinations),
            (footing.HasTwoColumns, Rigidity),
            (footing.TopBarsAlongLength is null && AnyLoading(HogsSlightly), SlightHogging),
            (footing.FoundingDepth is null && AnyLoading(loading => loading.Soil is { IsInFullContact: false }), SoilOnHeel),
            (!footing.Plain && (longest > BarSizes.StockLength || footing.Dowels?.Largest > Bond.LargestLappedBar), Splices),
            (pad.Depth > FootingClauses.ThickSection && (footing.Plain || pad.EdgeDepth <= FootingClauses.ThickSection), ThickSlope),
            (footing.Exposure >= Exposure.Severe && !footing.Plain, Durability.CrackWidthInAggressiveExposure),
        ])
        {
            if (applies)
            {
                working.NotChecked(omission);
            }
        }

        bool AnyLoading(Predicate<PadLoading> match) => Array.Exists(layout.Loadings, loadings => loadings.Exists(match));

        static bool HogsSlightly(PadLoading loading) =>
            loading is { Soil.IsInFullContact: true, PressesEverywhere: false, Columns: [{ Load: > 0 }] };
    }

    private static void WarnOfInputs(Working working, FootingLayout layout)
    {
        var (footing, pad) = (layout.Footing, layout.Pads[0]);
        if (footing.FireRating is not null)
        {
            working.Assume("The footing is buried, so its fire rating asks nothing of it.");
        }

        if (layout.Basis.IsLimitState && layout.Cases.Exists(item => item.IsForStructure && item.Factor < LeastLoadFactor))
        {
            working.Warn("A load_factor below 1.2 is less than any that Table 18 gives for collapse, and the structure is designed with it.");
        }

        if (footing.OuterBars is not null && FootingMat.BandedAxis(pad) is null)
        {
            working.Warn("A square footing has no central band, so outer_bars are not used.");
        }

        if (footing is { IsOnPiles: false, PileCapacity: not null })
        {
            working.Warn("With no pile_diameter the footing bears on the soil, so pile_capacity is not used.");
        }

        if (footing.FoundingDepth < footing.Depth)
        {
            working.Warn("The footing is deeper than founding_depth, so it stands above the ground.");
        }
    }
}

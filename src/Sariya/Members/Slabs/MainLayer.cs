namespace Sariya;

/// <summary>A strip with its bars, once its strength in bending is known.</summary>
/// <param name="Page">Takes the values to report: the member's working for the first section of the governing layer, otherwise null.</param>
internal readonly record struct LayerSection(Strip Strip, SpacedBars Bars, Term Steel, Term Required,
    Term Capacity, string Place, Working? Page)
{
    public Term Depth => Strip.EffectiveDepth;

    public Term Diameter(Working working) => working.Name("phi", "Diameter of bar", Bars.Diameter, Unit.Millimetre);
}

/// <summary>Bars that resist a moment.</summary>
internal record MainLayer(Plate Plate, string Place, Term Moment) : Layer(Plate, Place)
{
    /// <summary>The key of the layer whose depth, capacity and deflection are reported too.</summary>
    public const string Governing = "ast_required";

    /// <summary>A stated depth that is this close to the real one is not worth a warning.</summary>
    private const double DepthTolerance = 1;

    public required string Title { get; init; }

    /// <summary>The result's key for the steel that the moment needs.</summary>
    public string? Key { get; init; }

    /// <summary>The greatest shear at a section where these are the tension bars.</summary>
    public Term Shear { get; init; }

    /// <summary>The span whose deflection these bars control.</summary>
    public SpanStiffness? Stiffness { get; init; }

    public override void Verify(Working working, SpacedBars? bars)
    {
        working.Heading(Title);
        var steel = ShowBars(working, bars);
        SlabDetailing.CheckMinimumSteel(working, SlabDetailing.MinimumSteel(working, Basis, Plate.Thickness), steel, Place);
        VerifyAtDepth(working, bars, steel, asStated: true);
        CheckSpacing(working, Plate, bars, BarRole.Main, Place);
        if (bars is null || Plate.RealDepth(bars.Diameter) >= Plate.ReportedDepth(bars.Diameter))
        {
            return;
        }

        var (real, stated) = (Plate.RealDepth(bars.Diameter), Plate.ReportedDepth(bars.Diameter));
        if (real < stated - DepthTolerance)
        {
            working.Warn($"The bars ({Place}) cannot sit at the stated effective depth of {Unit.Millimetre.Format(stated)}. "
                + $"They give {Unit.Millimetre.Format(real)}, and are checked there too.");
        }

        working.Heading($"{Title}, where they really sit");
        VerifyAtDepth(working, bars, steel, asStated: false);
    }

    /// <summary>The steel that the moment needs with these bars, at the lesser of their real and stated depths.</summary>
    public double SteelUsed(SpacedBars? bars) => UsedOf(bars?.AreaPerMetre ?? 0, SteelRequired(bars?.Diameter ?? NominalBar)).Value;

    /// <summary>Whether these bars rely on <see cref="SlabMember.HookedEnds"/>.</summary>
    public virtual bool NeedsHooks(SpacedBars bars) => false;

    /// <summary>Whether even the heaviest bars of a lean choice would leave the span beyond the ratios of span to depth.</summary>
    public bool IsTooSlender(SpacedBars? given)
    {
        var bars = Pick(given, LeanFactors[^1]);
        var section = new ServiceSection(Units.Metre, Plate.Thickness, Plate.LeastDepth(bars.Diameter), bars.AreaPerMetre);
        return Stiffness?.MeetsRatios(Basis, section, SteelUsed(bars)) == false;
    }

    protected override LayerNeed Need(int diameter) => new(
        Math.Max(SteelRequired(diameter), SlabDetailing.MinimumSteel(Working.Off, Basis, Plate.Thickness.Value).Value),
        SlabDetailing.GreatestSpacing(Plate.LeastDepth(diameter), BarRole.Main).Value);

    protected override Layer ByRatioAlone() => Stiffness?.Service is null ? this : this with { Stiffness = Stiffness with { Service = null } };

    /// <summary>The rules on how far the bars run, which differ between top and bottom.</summary>
    protected virtual void VerifyLength(Working working, in LayerSection section)
    {
    }

    /// <summary>The steel that counts towards τc.</summary>
    protected virtual Term SteelForShear(Working working, in LayerSection section) => section.Steel;

    private double SteelRequired(int diameter) => Plate.WeakestStrip(diameter).SteelFor(Working.Off, Moment.Value, diameter).Value;

    private void VerifyAtDepth(Working working, SpacedBars? bars, Term steel, bool asStated)
    {
        var (diameter, place) = (bars?.Diameter ?? NominalBar, asStated ? Place : Place + ", as built");
        var strip = Plate.ShowStrip(working, diameter, asStated);
        var (required, capacity) = strip.DesignAndCheck(working, Moment, steel, diameter, place);
        var page = asStated && Key == Governing ? working : null;
        if (asStated && Key is not null)
        {
            working.Report(Key, required, Unit.SquareMillimetrePerStrip);
        }

        page?.Report("ast_provided", steel, Unit.SquareMillimetrePerStrip);
        page?.Report("effective_depth", strip.EffectiveDepth, Unit.Millimetre);
        page?.Report("moment_capacity", capacity, Unit.KiloNewtonMetrePerStrip);
        if (bars is null)
        {
            return;
        }

        var section = new LayerSection(strip, bars, steel, UsedOf(steel, required), capacity, place, page);
        if (Shear > 0)
        {
            strip.CheckShear(working, Shear, SteelForShear(working, section), place);
        }

        VerifyLength(working, section);
        Stiffness?.Verify(working, Basis, section);
    }

    /// <summary>
    /// No area is found for a moment beyond the balanced one, yet in working stress heavy bars can carry it. They then count as fully used.
    /// </summary>
    private static Term UsedOf(Term provided, Term required) => double.IsFinite(required.Value) ? required : provided;
}

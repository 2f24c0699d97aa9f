namespace Sariya;

/// <summary>What is asked of one layer of bars. The checker and the designer both judge bars by <see cref="Verify"/>.</summary>
/// <param name="Place">Names the layer in its checks.</param>
internal abstract record Layer(Plate Plate, string Place)
{
    /// <summary>Stands in for bars that are missing, so that the need can still be reported.</summary>
    protected const int NominalBar = 10;

    protected Basis Basis => Plate.Basis;

    /// <summary>Multiples of the steel that strength needs, tried in turn for the sake of deflection, shear and anchorage.</summary>
    protected static ReadOnlySpan<double> LeanFactors => [1, 1.1, 1.2, 1.35];

    private static ReadOnlySpan<double> ThoroughFactors => [1, 1.1, 1.2, 1.35, 1.5, 1.75, 2, 2.5, 3, 4];

    /// <param name="bars">Null if there are none, which fails.</param>
    public abstract void Verify(Working working, SpacedBars? bars);

    public bool IsMetBy(SpacedBars bars)
    {
        var scratch = new Working(isRecording: false);
        Verify(scratch, bars);
        return scratch.Findings.Passed;
    }

    /// <summary>The lightest bars that pass. If none do, a thorough effort gives those that strength needs, and a lean one null.</summary>
    public virtual SpacedBars? Choose(SpacedBars? given, Effort effort)
    {
        if (given?.Spacing is not null)
        {
            return effort == Effort.Thorough || ByRatioAlone().IsMetBy(given) ? given : null;
        }

        return ByRatioAlone().FirstToPass(given, LeanFactors)
            ?? (effort == Effort.Lean ? null : FirstToPass(given, ThoroughFactors) ?? Pick(given, factor: 1));
    }

    /// <summary>What strength and the rules of spacing ask of bars of one diameter. The search starts from it.</summary>
    protected abstract LayerNeed Need(int diameter);

    /// <summary>The same layer, without the relief that Annex C may give.</summary>
    protected virtual Layer ByRatioAlone() => this;

    protected virtual double LargestBar => SlabDetailing.GreatestDiameter(Plate.Thickness.Value).Value;

    /// <summary>Bars too large to have Ld / 3 in a support without hooks are taken only where smaller ones would be crowded.</summary>
    protected SpacedBars Pick(SpacedBars? given, double factor)
    {
        var member = Plate.Member;
        var unhooked = 3 * (member.SupportWidth - Plate.Cover) / Bond.DevelopmentLength(Basis, diameter: 1);
        var small = Within(Math.Min(unhooked, LargestBar));
        return unhooked >= LargestBar || small.Spacing >= SpacedBarChoice.ComfortableSpacing ? small : Within(LargestBar);

        SpacedBars Within(double largest) => SpacedBarChoice.Choose(given, member.BarDiameters, largest, member.AggregateSize,
            diameter => Need(diameter) is var need ? need with { Area = factor * need.Area } : default);
    }

    protected static Term ShowBars(Working working, SpacedBars? bars)
    {
        working.Note($"Provided: {(object?)bars ?? "no bars"}.");
        return Strip.Provided(working, bars);
    }

    protected void CheckSpacing(Working working, Plate plate, SpacedBars? bars, BarRole role, string place)
    {
        if (bars is not null)
        {
            var depth = working.Name("d", "Effective depth", plate.LeastDepth(bars.Diameter), Unit.Millimetre);
            SlabDetailing.CheckBars(working, bars, role, plate.Thickness, depth, Plate.Member.AggregateSize, place);
        }
    }

    private SpacedBars? FirstToPass(SpacedBars? given, ReadOnlySpan<double> factors)
    {
        SpacedBars? last = null;
        foreach (var factor in factors)
        {
            var bars = Pick(given, factor);
            if (bars != last && IsMetBy(bars))
            {
                return bars;
            }

            last = bars;
        }

        return null;
    }
}

namespace Sariya;

/// <summary>The main bars of a run as a user writes them. Each list has one item for all its layers, or one for each.</summary>
internal readonly record struct RunBars(
    IReadOnlyList<SpacedBars>? Bottom, IReadOnlyList<Curtailment>? Curtailment, IReadOnlyList<SpacedBars>? Top, IReadOnlyList<double>? Reach)
{
    public int LargestBottom => Largest(Bottom);

    public int LargestTop => Largest(Top);

    /// <summary>The bars of a run that has at most one layer on each face.</summary>
    public static RunBars Single(SpacedBars? bottom, Curtailment? curtailment, SpacedBars? top, double? reach) =>
        new(bottom is null ? null : [bottom], curtailment is { } kind ? [kind] : null, top is null ? null : [top],
            reach is { } length ? [length] : null);

    public SpacedBars? BottomOf(int layer) => Bottom is { Count: > 0 } ? Item(Bottom, layer) : null;

    public SpacedBars? TopOf(int layer) => Top is { Count: > 0 } ? Item(Top, layer) : null;

    public Curtailment? CurtailmentOf(int layer) => Curtailment is { Count: > 0 } ? Item(Curtailment, layer) : null;

    public double? ReachOf(int layer) => Reach is { Count: > 0 } ? Item(Reach, layer) : null;

    private static T Item<T>(IReadOnlyList<T> items, int layer) => items[Math.Min(layer, items.Count - 1)];

    private static int Largest(IReadOnlyList<SpacedBars>? bars) => bars is { Count: > 0 } ? bars.Max(static layer => layer.Diameter) : 0;
}

/// <summary>A slab in one direction: its spans, and the layers of main bars that they need, from the left.</summary>
internal sealed record Run(Bay[] Bays, BottomLayer[] Bottoms, TopLayer[] Tops)
{
    /// <summary>Bottom layer <paramref name="layer"/>, told of the bars around it.</summary>
    public BottomLayer Bottom(int layer, in RunBars bars)
    {
        var bottom = Bottoms[layer];
        var stiffness = bottom.Stiffness is { Service: { } service } given
            ? given with { Service = service with { TopBars = (TopOver(bottom.Index, bars), TopOver(bottom.Index + 1, bars)) } }
            : bottom.Stiffness;
        return bottom with { Curtailment = bars.CurtailmentOf(layer) ?? Curtailment.None, Stiffness = stiffness };
    }

    public TopLayer Top(int layer, in RunBars bars) => Tops[layer] with { Reach = bars.ReachOf(layer) };

    public void Verify(Working working, in RunBars bars)
    {
        for (var i = 0; i < Bottoms.Length; i++)
        {
            Bottom(i, bars).Verify(working, bars.BottomOf(i));
        }

        for (var i = 0; i < Tops.Length; i++)
        {
            Top(i, bars).Verify(working, bars.TopOf(i));
        }
    }

    /// <summary>The most steel in a span that has a discontinuous edge and no cranked bars to be the top steel there.</summary>
    public double SteelAtBareEdges(in RunBars bars)
    {
        var most = 0.0;
        for (var i = 0; i < Bottoms.Length; i++)
        {
            var isBare = Bottoms[i].Bay.HasSimpleEnd && bars.CurtailmentOf(i) != Curtailment.Cranked;
            most = isBare ? Math.Max(most, bars.BottomOf(i)?.AreaPerMetre ?? 0) : most;
        }

        return most;
    }

    public bool NeedsHooks(in RunBars bars)
    {
        for (var i = 0; i < Bottoms.Length; i++)
        {
            if (Bottom(i, bars).NeedsHooks(bars.BottomOf(i)!))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Fills in what is left out. Null if a <see cref="Effort.Lean"/> choice will not do.</summary>
    public RunBars? Reinforce(RunBars given, Effort effort)
    {
        // Most trial thicknesses fail on deflection, which is quick to see.
        for (var i = 0; i < Bottoms.Length && effort == Effort.Lean; i++)
        {
            if (Bottoms[i].IsTooSlender(given.BottomOf(i)) && given.CurtailmentOf(i) != Curtailment.Cut)
            {
                return null;
            }
        }

        return WithTops(given, effort) is { } topped ? WithBottoms(topped, effort) : null;
    }

    private RunBars? WithTops(RunBars given, Effort effort)
    {
        var (tops, reaches) = (new SpacedBars[Tops.Length], new double[Tops.Length]);
        for (var i = 0; i < tops.Length; i++)
        {
            var layer = Top(i, given);
            if (layer.Choose(given.TopOf(i), effort) is not { } bars)
            {
                return null;
            }

            (tops[i], reaches[i]) = (bars, layer.ReachFor(bars));
        }

        return given with { Top = Written(tops, given.Top), Reach = Written(reaches, given.Reach) };
    }

    private RunBars? WithBottoms(RunBars given, Effort effort)
    {
        var (bottoms, curtailments) = (new SpacedBars[Bottoms.Length], new Curtailment[Bottoms.Length]);
        for (var i = 0; i < bottoms.Length; i++)
        {
            var layer = Bottom(i, given);
            if (layer.Choose(given.BottomOf(i), effort) is not { } bars)
            {
                return null;
            }

            (bottoms[i], curtailments[i]) = (bars, given.CurtailmentOf(i) ?? (CanCut(layer, bars) ? Curtailment.Cut : Curtailment.None));
        }

        return given with { Bottom = Written(bottoms, given.Bottom), Curtailment = Written(curtailments, given.Curtailment) };
    }

    /// <summary>Bars are cut only where that costs nothing: those that are left must pass as they are, and need no hooks.</summary>
    private static bool CanCut(BottomLayer layer, SpacedBars bars) =>
        2 * bars.Spacing <= SlabDetailing.GreatestSpacing(layer.Plate.LeastDepth(bars.Diameter), BarRole.Main).Value
        && layer with { Curtailment = Curtailment.Cut } is var cut && cut.NeedsHooks(bars) == layer.NeedsHooks(bars) && cut.IsMetBy(bars);

    /// <summary>One item where all are alike, unless the user listed them.</summary>
    private static T[]? Written<T>(T[] items, IReadOnlyList<T>? given) =>
        items.Length == 0 ? null : items.Length > 1 && given is not { Count: > 1 } && items.Distinct().Count() == 1 ? [items[0]] : items;

    private SpacedBars? TopOver(int support, in RunBars bars) =>
        Array.FindIndex(Tops, top => top.Index == support) is >= 0 and var layer ? bars.TopOf(layer) : null;
}

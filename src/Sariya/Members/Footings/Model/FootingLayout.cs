namespace Sariya;

/// <summary>A footing of known size, taken apart into pads and their loads. Every form is checked through these.</summary>
internal sealed class FootingLayout
{
    public FootingLayout(Footing footing, Basis basis, List<FootingCombination> cases)
    {
        (Footing, Basis, Cases, Stems) = (footing, basis, cases, Stem.AllOn(footing));
        var (length, width) = (footing.IsStrip ? Units.Metre : footing.PlanLength!.Value, footing.PlanWidth!.Value);
        var piles = footing.Piles is { } count ? PileGroup.Of(count, footing.PileSpacing!.Value) : [];
        var centre = footing.IsOnPiles ? Box.Around(piles).Centre : new Point(length / 2 - footing.EndDistance ?? 0, 0);
        var plan = Box.Centred(length, width, centre);
        if (footing.RealForm == FootingForm.Strap)
        {
            Strap = new StrapBeam(footing, plan, Stems);
            Pads = StrappedPads(plan, Strap);
            return;
        }

        Pads = [new Pad(footing, plan, Stems, piles)];
        foreach (var item in cases)
        {
            Pads[0].Cases.Add(item with { Columns = Worst(item.Columns, footing.HasTwoColumns ? 0 : 1) });
            if (footing.Piles == 3)
            {
                Pads[0].Cases.Add(item with { Columns = Worst(item.Columns, -1) });
            }
        }
    }

    public Footing Footing { get; }

    public Basis Basis { get; }

    public List<FootingCombination> Cases { get; }

    public Stem[] Stems { get; }

    public Pad[] Pads { get; }

    public StrapBeam? Strap { get; }

    /// <summary>The design forces on each pad, case by case.</summary>
    public List<PadLoading>[] Loadings => field ??= Array.ConvertAll(Pads, pad => PadLoading.AllOn(pad, Basis));

    /// <summary>
    /// A pad is symmetrical across its width, so signs there are ignored; along it they are turned to a side, or kept for 0.
    /// </summary>
    private static ColumnForces[] Worst(ColumnForces[] columns, int side) =>
        Array.ConvertAll(columns, column => (side == 0 ? column : column.Towards(PlanAxis.Length, side)).Towards(PlanAxis.Width, 1));

    /// <summary>
    /// The strap lifts the second column, but only while the first is loaded. So its pad is checked with that relief and without.
    /// </summary>
    private Pad[] StrappedPads(Box plan, StrapBeam strap)
    {
        var side = Footing.SecondPadSize!.Value;
        var first = new Pad(Footing, plan, [new(Box.Centred(plan.Width, strap.Outline.Height, plan.Centre), StemKind.Wall)], [], "first pad");
        var second = new Pad(Footing, Box.Centred(side, side, Stems[1].Centre), [Stems[1]], [], "second pad");
        foreach (var item in Cases)
        {
            var (outer, inner) = (item.Columns[0], item.Columns[1]);
            var reaction = strap.Reaction(Working.Off, outer, strap.Weight).Value;
            var relief = reaction - outer.Load - strap.Weight;
            var levelled = outer with { Load = reaction, Lift = Math.Max(outer.Lift, outer.Permanent - reaction) };
            var relieved = inner with { Load = inner.Load - relief, Lift = inner.Lift + Math.Max(0, relief) };
            levelled = levelled.Towards(PlanAxis.Width, 1);
            first.Cases.Add(item with { Columns = [levelled with { Moment = levelled.Moment with { X = -outer.Shear.X * first.Depth } }] });
            second.Cases.Add(item with { Columns = Worst([inner], 1) });
            second.Cases.Add(item with { Columns = Worst([relieved], 1) });
        }

        return [first, second];
    }
}

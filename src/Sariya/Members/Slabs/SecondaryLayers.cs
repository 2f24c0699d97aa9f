namespace Sariya;

/// <summary>The layers of a slab whose amounts follow from its main bars.</summary>
internal readonly struct SecondaryLayers(Slab slab, Plate plate, Run main, Run? across)
{
    private readonly double steelAtEdges = Math.Max(main.SteelAtBareEdges(slab.MainBars), across?.SteelAtBareEdges(slab.LongBars) ?? 0);

    /// <summary>Whether there is a discontinuous edge at which no bars are cranked up.</summary>
    public bool HasBareEdges => steelAtEdges > 0;

    public NominalLayer Distribution => NominalLayer.Distribution(plate, Math.Max(slab.MainBars.LargestBottom, slab.MainBars.LargestTop));

    public NominalLayer EdgeStrips => NominalLayer.EdgeStrips(plate with { OuterBar = slab.MainBars.LargestBottom });

    public NominalLayer Edges => NominalLayer.Edges(plate, steelAtEdges, isRequired: slab.IsRestrained);

    /// <summary>In a square panel the inner bars, with their lesser depth, can need the most steel.</summary>
    public NominalLayer Corners(bool isHalf) => NominalLayer.Corners(
        plate, Math.Max(main.Bottoms[0].SteelUsed(slab.MainBars.BottomOf(0)), across!.Bottoms[0].SteelUsed(slab.LongBottomBars)), isHalf);
}

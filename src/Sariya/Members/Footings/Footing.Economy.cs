namespace Sariya;

public sealed partial record Footing
{
    /// <summary>The plan follows from the soil at each depth. A heavier footing may need less of it, so no depth is passed over.</summary>
    internal override IReadOnlyList<OpenSize> VariableSizes => EffectiveDepth is null ? [new("depth", Least: 150, From: 0.6, To: 1.75)] : [];
}

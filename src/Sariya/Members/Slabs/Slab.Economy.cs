namespace Sariya;

public sealed partial record Slab
{
    internal override IReadOnlyList<OpenSize> VariableSizes => EffectiveDepth is null ? [new("depth", Least: 100, From: 0.6, To: 1.75)] : [];
}

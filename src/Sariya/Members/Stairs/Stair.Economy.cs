namespace Sariya;

public sealed partial record Stair
{
    internal override IReadOnlyList<OpenSize> VariableSizes => EffectiveDepth is null ? [new("waist", Least: 100, From: 0.6, To: 1.75)] : [];
}

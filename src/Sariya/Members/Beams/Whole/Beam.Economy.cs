namespace Sariya;

public sealed partial record Beam
{
    /// <summary>A stated effective depth settles the overall one.</summary>
    internal override IReadOnlyList<OpenSize> VariableSizes =>
        EffectiveDepth is null ? [OpenWidth, new("depth", Least: 250, From: 0.75, To: 1.75) { OnlyAdds = true }] : [OpenWidth];

    private static OpenSize OpenWidth => new("width", Least: 230, From: 0.6, To: 1.3) { OnlyAdds = true };
}

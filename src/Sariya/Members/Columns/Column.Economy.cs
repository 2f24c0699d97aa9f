namespace Sariya;

public sealed partial record Column
{
    internal override IReadOnlyList<OpenSize> VariableSizes => IsCircular ? [Open("diameter", 300)] : [Open("width", 250), Open("depth", 250)];

    private static OpenSize Open(string key, double least) => new(key, least, From: 0.6, To: 1.75) { OnlyAdds = true };
}

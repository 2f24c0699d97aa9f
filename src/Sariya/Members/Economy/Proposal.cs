namespace Sariya;

/// <summary>The outcome of a search for the cheapest size: what the checker cannot tell from the member alone.</summary>
/// <param name="Sheet">Null unless working is recorded and a size passes.</param>
internal sealed record Proposal(Member Member, IReadOnlyList<string> Warnings, CostSheet? Sheet = null)
{
    public void Report(Working working)
    {
        foreach (var warning in Warnings)
        {
            working.Warn(warning);
        }

        Sheet?.Show(working);
    }
}

using BenchmarkDotNet.Attributes;
using Sariya.Testing;

namespace Sariya.Benchmarks;

/// <summary>Times are for one member, designed down to its bar schedule, over a seeded set.</summary>
public class SlabBenchmarks
{
    private const int Count = 1000;

    private readonly Slab[] panels = [.. Enumerable.Range(1, Count).Select(seed => SlabSamples.OrdinaryPanel(new Random(seed)))];
    private readonly Member[] stairs = [.. Samples.Seeded("stair", Count)];
    private readonly Slab[] sizedPanels;

    public SlabBenchmarks() =>
        sizedPanels = [.. panels.Select(panel => panel with { Depth = Numbers.RoundUp(panel.ShortSpan!.Value / 30 + 25, 5) })];

    [Benchmark(OperationsPerInvoke = Count)]
    public int Panel() => Passes(sizedPanels);

    [Benchmark(OperationsPerInvoke = Count)]
    public int PanelAndItsThickness() => Passes(panels);

    [Benchmark(OperationsPerInvoke = Count)]
    public int Stair() => Passes(stairs);

    private static int Passes(IEnumerable<Member> members) => members.Count(member => member.Design().Status == Status.Pass);
}

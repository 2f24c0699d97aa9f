using BenchmarkDotNet.Attributes;
using Sariya.Testing;

namespace Sariya.Benchmarks;

/// <summary>Times are for the cheapest size of one beam of three spans, within the default limits.</summary>
public class EconomyBenchmarks
{
    private readonly Beam open = EconomySamples.ThreeSpans;
    private readonly Beam ofGivenWidth = EconomySamples.ThreeSpans with { Width = 230 };

    [Benchmark]
    public Status CheapestDepth() => ofGivenWidth.Design().Status;

    [Benchmark]
    public Status CheapestWidthAndDepth() => open.Design().Status;
}

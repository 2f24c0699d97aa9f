using BenchmarkDotNet.Attributes;
using Sariya.Testing;

namespace Sariya.Benchmarks;

/// <summary>Times are for one pad whose plan, depth, bars and dowels are all found, over a seeded set of ordinary ones.</summary>
public class FootingBenchmarks
{
    private const int Count = 1000;

    private readonly Footing[] pads = [.. Enumerable.Range(1, Count).Select(seed => FootingSamples.Ordinary(new Random(seed)))];

    [Benchmark(OperationsPerInvoke = Count)]
    public int SizeAndDetail() => pads.Count(pad => pad.Design().Status == Status.Pass);
}

using BenchmarkDotNet.Attributes;
using Sariya.Testing;

namespace Sariya.Benchmarks;

/// <summary>Times are for one beam, analysed, reinforced, checked and scheduled with working off. 500 µs is 2,000 a second.</summary>
public class BeamBenchmarks
{
    private const int Count = 200;

    private readonly Beam[] continuous = [.. Enumerable.Range(1, Count).Select(seed => BeamSamples.Ordinary(new Random(seed)))];
    private readonly Beam[] framed = [.. Enumerable.Range(1, Count).Select(seed => BeamSamples.Framed(new Random(seed), stations: 11))];

    [Benchmark(OperationsPerInvoke = Count)]
    public int DesignThreeSpans() => continuous.Count(beam => beam.Design().Status == Status.Pass);

    [Benchmark(OperationsPerInvoke = Count)]
    public int DesignFromForces() => framed.Count(beam => beam.Design().Status == Status.Pass);
}

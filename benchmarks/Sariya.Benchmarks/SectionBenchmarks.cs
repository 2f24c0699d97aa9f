using BenchmarkDotNet.Attributes;
using Sariya.Testing;

namespace Sariya.Benchmarks;

/// <summary>Times are for one section, over a seeded set of ordinary ones.</summary>
public class SectionBenchmarks
{
    private const int Count = 1000;

    private readonly BeamSection[] sections = [.. Enumerable.Range(1, Count).Select(seed => BeamSectionSamples.Ordinary(new Random(seed)))];

    [Benchmark(OperationsPerInvoke = Count)]
    public int Design() => sections.Count(section => section.Design().Status == Status.Pass);

    [Benchmark(OperationsPerInvoke = Count)]
    public int DesignWithWorking() => sections.Count(section => section.Design(showWorking: true).Status == Status.Pass);
}

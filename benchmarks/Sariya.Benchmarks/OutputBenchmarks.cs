using BenchmarkDotNet.Attributes;
using Sariya.Reports;
using Sariya.Testing;

namespace Sariya.Benchmarks;

/// <summary>Every sheet, drawing and schedule of 500 members, of all kinds in equal numbers.</summary>
public class OutputBenchmarks
{
    private const int Members = 500;

    private Job job = null!;

    [Params("all", "html", "pdf", "dxf", "xlsx", "csv")]
    public string Format { get; set; } = "all";

    [GlobalSetup]
    public void Design()
    {
        var members = Samples.All.SelectMany(kind => Samples.Seeded(kind.Type, Members / Samples.All.Count + 1)).Take(Members);
        job = new Job(new TitleBlock(), Mode.Design, [.. members.Select(member => member.Design())], new DateOnly(2026, 1, 1));
    }

    [Benchmark]
    public void Write()
    {
        foreach (var file in new ReportFiles(job, Format == "all" ? ReportFiles.Formats : [Format]).Files)
        {
            file.Write(Stream.Null);
        }
    }
}

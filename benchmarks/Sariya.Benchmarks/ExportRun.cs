using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using Sariya.Testing;

namespace Sariya.Benchmarks;

/// <summary>
/// Times the real command on a generated export, as a process of its own: start-up, reading, design, checks, remedies and printing.
/// The baseline is one warm thread that splits each line and parses every number, and does nothing else.
/// </summary>
internal static class ExportRun
{
    private const int BaselineRuns = 3;

    public static void Report(int members)
    {
        var folder = Directory.CreateTempSubdirectory("sariya-export-");
        try
        {
            var (whole, tenth) = (Generate(folder, members), Generate(folder, members / 10));
            var baseline = Enumerable.Range(0, BaselineRuns).Select(_ => Parse(whole)).OrderBy(run => run.Wall).ElementAt(BaselineRuns / 2);
            var (table, small, json) = (Design(whole), Design(tenth), Design(whole, "--json"));
            var alone = Design(whole, "--json", threads: 1);
            Print("Parsing the numbers", baseline, baseline);
            Print("design", table, baseline);
            Print("design --json", json, baseline);
            Print("design --json, one thread", alone, baseline);
            Print("design, a tenth the size", small, baseline);
            Console.WriteLine($"Ten times the size: {table.Wall / small.Wall:0.0} x the time, {table.Cpu / small.Cpu:0.0} x the CPU.");
            Console.WriteLine($"The JSON of {Environment.ProcessorCount} threads and of one is "
                + $"{(json.Digest == alone.Digest ? "the same" : "DIFFERENT")}.");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Generate(DirectoryInfo folder, int members)
    {
        var path = Path.Combine(folder.FullName, $"{members}.csv");
        using var file = new StreamWriter(path);
        Console.WriteLine($"{members} members in {GeneratedExport.Write(file, members)} rows");
        return path;
    }

    private static Timing Parse(string path)
    {
        var (clock, cpu, sum) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime, 0.0);
        foreach (var line in File.ReadLines(path))
        {
            foreach (var cell in line.Split(','))
            {
                sum += double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : 0;
            }
        }

        return new Timing(clock.Elapsed.TotalSeconds, (Environment.CpuUsage.TotalTime - cpu).TotalSeconds, 0, Numbers.Exact(sum));
    }

    private static Timing Design(string path, string? option = null, int? threads = null)
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "Sariya.Cli.dll"), "design", path, "--steel", "Fe500", .. option is null
            ? [] : new[] { option }];
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["DOTNET_PROCESSOR_COUNT"] = $"{threads ?? Environment.ProcessorCount}";
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (digest, errors) = (Task.Run(() => SHA256.HashData(process.StandardOutput.BaseStream)), process.StandardError.ReadToEndAsync());
        var (cpu, peak) = Watch(process);
        return process.ExitCode > 1
            ? throw new InvalidOperationException(errors.Result)
            : new Timing(clock.Elapsed.TotalSeconds, cpu, peak, Convert.ToHexString(digest.Result));
    }

    /// <summary>A process that has ended no longer tells its figures, so they are read while it runs.</summary>
    private static (double Cpu, long Peak) Watch(Process process)
    {
        var (cpu, peak) = (0.0, 0L);
        while (!process.WaitForExit(milliseconds: 50))
        {
            try
            {
                process.Refresh();
                (cpu, peak) = (Math.Max(cpu, process.TotalProcessorTime.TotalSeconds), Math.Max(peak, process.PeakWorkingSet64));
            }
            catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                process.WaitForExit();
            }
        }

        return (cpu, peak);
    }

    private static void Print(string name, Timing run, Timing baseline) => Console.WriteLine(
        $"{name,-28}{run.Wall,7:0.00} s ({run.Wall / baseline.Wall,4:0.0} x){run.Cpu,7:0.00} s CPU ({run.Cpu / baseline.Cpu,4:0.0} x)"
        + (run.Peak > 0 ? $"{run.Peak / 1_000_000,6} MB" : ""));

    private sealed record Timing(double Wall, double Cpu, long Peak, string Digest);
}

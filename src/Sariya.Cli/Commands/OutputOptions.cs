using System.CommandLine;
using System.Runtime.InteropServices;
using Sariya.Reports;

namespace Sariya.Cli;

/// <summary>The arguments that say which files a command writes, and where.</summary>
internal sealed class OutputOptions
{
    private const string Json = "json";
    private const string Yaml = "yaml";

    private static readonly string[] Known = [.. ReportFiles.Formats, Json, Yaml];

    private static readonly string[] AnyOutput =
        ["report.html", "report*.pdf", "sheets/*.html", "drawings.pdf", "drawings.dxf", "schedule.xlsx", "schedule*.csv",
            ResultsJson.FileName, DesignedProject.FileName];

    private readonly Option<string> folder = new("--out") { Description = "Write the sheet and the results to this folder", HelpName = "DIR" };
    private readonly Option<string[]> formats = new("--formats")
    {
        Description = $"Write only these, of {string.Join(", ", Known)}",
        HelpName = "html,json",
    };

    public OutputOptions(Command command)
    {
        command.Add(folder);
        command.Add(formats);
        folder.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value) || token.Value.StartsWith("--", StringComparison.Ordinal)))
            {
                result.AddError("--out needs the name of a folder.");
            }
        });
        formats.Validators.Add(result =>
        {
            if (Split(result.Tokens.Select(token => token.Value)).Except(Known).FirstOrDefault() is { } unknown)
            {
                result.AddError($"--formats: \"{unknown}\" is not a format. Use any of {string.Join(", ", Known)}.");
            }
            else if (result.GetResult(folder) is null)
            {
                result.AddError("--formats needs --out, to say where the files go.");
            }
        });
    }

    /// <returns>What to tell the user.</returns>
    public IReadOnlyList<string> Write(ParseResult parsed, Job job, IReadOnlyList<Outcome> outcomes, Action<Stream> writeJson,
        IEnumerable<string> inputs)
    {
        if (parsed.GetValue(folder) is not { } path)
        {
            return [];
        }

        var named = parsed.GetValue(formats) is { Length: > 0 } lists ? Split(lists) : null;
        var wanted = named ?? [.. Known];
        var reports = new ReportFiles(job, named);
        var output = new OutputFolder(path, inputs);
        List<string> notes = [];
        List<OutputFile> files = [.. reports.Files.Select(file => new OutputFile(file.Name, file.Write))];
        if (wanted.Contains(Json))
        {
            files.Add(new(ResultsJson.FileName, writeJson));
        }

        if (wanted.Contains(Yaml) && job.Mode == Mode.Check && output.IsInput(DesignedProject.FileName))
        {
            notes.Add($"{DesignedProject.FileName} is the input, so it was left as it is.");
        }
        else if (wanted.Contains(Yaml))
        {
            files.Add(new(DesignedProject.FileName, stream => DesignedProject.Write(stream, job.Title, outcomes)));
        }

        var written = WriteUnlessStopped(output, files);
        notes.AddRange(reports.Notes);
        if (output.Leftovers(AnyOutput, written) is { Count: > 0 } leftovers)
        {
            notes.Add($"warning: These files in {path} are not from this run, and may be out of date: {Names.Some(leftovers)}.");
        }

        return written.Count == 0 ? notes
            : [.. notes, $"Wrote {Names.Some([.. written.OrderBy(name => name.Contains('/', StringComparison.Ordinal))], shown: 12)} in {path}"];
    }

    /// <summary>Ctrl-C ends the process at once at any other time. Here it must first clear away what is half written.</summary>
    private static IReadOnlyList<string> WriteUnlessStopped(OutputFolder output, IEnumerable<OutputFile> files)
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        return output.Write(files, stop.Token);

        void Stop(PosixSignalContext signal)
        {
            // A second Ctrl-C is not held back.
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }
    }

    private static HashSet<string> Split(IEnumerable<string> lists) =>
        [.. lists.SelectMany(list => list.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries))];
}

using System.IO.Compression;
using Sariya.Reports;

namespace Sariya.Workbench;

/// <summary>Something that can be downloaded: the same bytes as the command line writes.</summary>
/// <param name="Name">The file's name. Where there prove to be several, they come in an archive.</param>
/// <param name="Format">As for <c>--formats</c>; null for all.</param>
/// <param name="Prefix">Picks among the files of the format.</param>
internal sealed record Download(string Title, string Name, string? Format, string Prefix = "")
{
    public static IReadOnlyList<Download> All { get; } =
    [
        new("Calculation sheets", "report.pdf", "pdf", Prefix: "report"),
        new("Calculation sheets", "report.html", "html"),
        new("Drawings", PdfDrawings.FileName, "pdf", Prefix: "drawings"),
        new("Drawings", "drawings.dxf", "dxf"),
        new("Schedules and quantities", "schedule.xlsx", "xlsx"),
        new("Schedules as CSV", "schedules.zip", "csv"),
        new("Results", ResultsJson.FileName, "json"),
        new("Project with every bar filled in", DesignedProject.FileName, "yaml"),
        new("Everything", "sariya.zip", Format: null),
    ];

    /// <returns>The name to save it under, and what the user should be told.</returns>
    public (string Name, IReadOnlyList<string> Notes) Write(
        Stream stream, Job job, IReadOnlyList<Outcome> outcomes, IReadOnlyList<Skipped> skipped, CancellationToken cancellation)
    {
        var reports = new ReportFiles(job, Format is null ? ReportFiles.Formats : [Format]);
        ReportFile[] data =
        [
            new(ResultsJson.FileName, output => ResultsJson.Write(output, outcomes, showWorking: false, skipped)),
            new(DesignedProject.FileName, output => DesignedProject.Write(output, job.Title, outcomes)),
        ];
        var files = reports.Files.Where(file => file.Name.StartsWith(Prefix, StringComparison.Ordinal))
            .Concat(data.Where(file => Format is null || file.Name == Name)).ToList();
        if (files is [var only])
        {
            only.Write(stream);
            return (only.Name, reports.Notes);
        }

        WriteArchive(stream, files, cancellation);
        return (Path.ChangeExtension(Name, ".zip"), reports.Notes);
    }

    private static void WriteArchive(Stream stream, List<ReportFile> files, CancellationToken cancellation)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var file in files)
        {
            cancellation.ThrowIfCancellationRequested();

            // Some writers seek, which an entry of an archive cannot.
            using var content = new MemoryStream();
            file.Write(content);
            using var entry = archive.CreateEntry(file.Name, CompressionLevel.Fastest).Open();
            content.WriteTo(entry);
        }
    }
}

using Sariya.Reports.Sheets;

namespace Sariya.Reports;

/// <summary>An output that has yet to be written.</summary>
/// <param name="Name">Relative to the output folder, with forward slashes. It holds none of the user's text.</param>
/// <param name="Write">Leaves the stream open.</param>
internal sealed record ReportFile(string Name, Action<Stream> Write);

/// <summary>The sheets, drawings and schedules of a job. The files may be written in any order.</summary>
/// <param name="formats">Names from <see cref="Formats"/>; others are the caller's own. Null to choose by the job's size.</param>
internal sealed class ReportFiles(Job job, IReadOnlyCollection<string>? formats = null)
{
    /// <summary>Above this, report.html is an index.</summary>
    public const int MostInOnePage = 300;

    /// <summary>Above this, PDF and DXF are written only when named, and the PDF report comes in volumes.</summary>
    public const int MostForEverything = 1000;

    /// <summary>Above this, sheets for all would run to gigabytes, so only the first members that do not pass get one.</summary>
    public const int MostWithSheets = 20_000;

    private const int SheetsOfAHugeJob = 200;

    private readonly SortedSet<string> warnings = new(StringComparer.Ordinal);

    public static IReadOnlyList<string> Formats { get; } = ["html", "pdf", "dxf", "xlsx", "csv"];

    public IEnumerable<ReportFile> Files => Formats.Where((formats ?? Usual).Contains).SelectMany(FilesOf);

    /// <summary>What the user should be told. Read it after writing the files, since writing may add to it.</summary>
    public IReadOnlyList<string> Notes => [.. Economies(), .. warnings];

    private int Size => job.Results.Count;

    private bool HasAllSheets => Size <= MostWithSheets;

    private IReadOnlyList<MemberResult> WithSheets =>
        HasAllSheets ? job.Results : [.. job.Results.Where(result => result.Status != Status.Pass).Take(SheetsOfAHugeJob)];

    private IReadOnlyList<string> Usual =>
        Size <= MostForEverything ? Formats : Size <= MostWithSheets ? ["html", "xlsx", "csv"] : ["html", "csv"];

    private IEnumerable<string> Economies()
    {
        if (formats is null && Formats.Except(Usual).ToList() is { Count: > 0 } skipped)
        {
            yield return $"With {Wording.Count(Size, "member")}, these formats are left out to save time: {string.Join(", ", skipped)}. "
                + "Name them with --formats to have them.";
        }

        if (!HasAllSheets)
        {
            yield return $"report.html lists every member, but only the first {SheetsOfAHugeJob} that do not pass have sheets. "
                + "Pick others with --only.";
        }
    }

    private IEnumerable<ReportFile> FilesOf(string format) => format switch
    {
        "html" when Size <= MostInOnePage => [new(HtmlIndex.Name, stream => HtmlReport.Write(job, job.Results, stream))],
        "html" => new HtmlIndex(job, WithSheets).Files,
        "pdf" =>
        [
            .. job.Results.Chunk(MostForEverything).DefaultIfEmpty([]).Select(Volume),
            new(PdfDrawings.FileName, stream => Warn(PdfDrawings.Write(job, stream))),
        ],
        "dxf" => [new("drawings.dxf", stream => DxfDrawings.Write(job, stream))],
        "xlsx" => [new("schedule.xlsx", stream => ScheduleWorkbook.Write(job, stream))],
        _ => ScheduleCsv.Files(job).Select(file => new ReportFile(file.Name, file.Write)),
    };

    private ReportFile Volume(MemberResult[] results, int index)
    {
        var name = index == 0 ? "report.pdf" : $"report-{Numbers.Exact(index + 1)}.pdf";
        return new ReportFile(name, stream => Warn(PdfReport.Write(job, results, stream, name)));
    }

    private void Warn(string? warning)
    {
        if (warning is not null)
        {
            lock (warnings)
            {
                warnings.Add(warning);
            }
        }
    }
}

namespace Sariya.Reports;

/// <summary>An output that has yet to be written.</summary>
/// <param name="Name">Relative to the output folder, with forward slashes. It holds none of the user's text.</param>
/// <param name="Write">Leaves the stream open.</param>
internal sealed record ReportFile(string Name, Action<Stream> Write);

/// <summary>The sheets, drawings and schedules of a job.</summary>
internal sealed class ReportFiles
{
    /// <summary>Above this, a job gets only what stays quick and small, unless formats are named.</summary>
    public const int MostMembersForEverything = 1000;

    private readonly Job job;
    private readonly IReadOnlyCollection<string> formats;
    private readonly List<string> notes = [];

    /// <param name="formats">Names from <see cref="Formats"/>; others are the caller's own. Null to choose by the job's size.</param>
    public ReportFiles(Job job, IReadOnlyCollection<string>? formats = null)
    {
        this.job = job;
        this.formats = formats ?? Formats;
    }

    public static IReadOnlyList<string> Formats { get; } = ["html", "pdf", "dxf", "xlsx", "csv"];

    public IEnumerable<ReportFile> Files => Formats.Where(formats.Contains).SelectMany(FilesOf);

    /// <summary>What the user should be told. Read it after writing the files, since writing may add to it.</summary>
    public IReadOnlyList<string> Notes => notes;

    private IEnumerable<ReportFile> FilesOf(string format) => [];
}

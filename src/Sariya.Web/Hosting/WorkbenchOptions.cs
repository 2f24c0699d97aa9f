namespace Sariya.Workbench;

/// <param name="File">The project, schedule or export to start with.</param>
/// <param name="Port">Null for the usual port, or a free one if that is busy; 0 for a free one.</param>
internal sealed record WorkbenchOptions(string? File = null, int? Port = null)
{
    public const int UsualPort = 4560;
    public const string RecoveryVariable = "SARIYA_RECOVERY";

    /// <summary>Where a project that has no file yet is offered to be saved.</summary>
    public string Folder { get; init; } = Environment.CurrentDirectory;

    public string RecoveryFolder { get; init; } = Environment.GetEnvironmentVariable(RecoveryVariable) is { Length: > 0 } folder
        ? folder
        : Path.Combine(LocalData, "Sariya", "recovery");

    /// <summary>For sheets whose title block has no date.</summary>
    public Func<DateOnly> Today { get; init; } = () => DateOnly.FromDateTime(DateTime.Now);

    private static string LocalData =>
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
}

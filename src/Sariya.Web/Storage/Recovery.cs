using System.Text;
using System.Text.Json;

namespace Sariya.Workbench;

/// <summary>Keeps the workspace in a file of its own as it is edited, and brings it back when the same command is next run.</summary>
/// <param name="file">The file that the workbench was started with.</param>
internal sealed class Recovery(string folder, string? file) : IAsyncDisposable
{
    private const int MostServers = 20;

    private static readonly TimeSpan PauseInTyping = TimeSpan.FromMilliseconds(200);
    private static readonly JsonSerializerOptions Strict = new() { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    private FileStream? claim;
    private Func<Task>? flush;

    private string Location => Path.ChangeExtension(claim!.Name, ".json");

    /// <summary>The unsaved edits if there are any, or else the file. From here on, the workspace is kept.</summary>
    public Workspace Resume()
    {
        claim = Claim();
        var workspace = claim is null ? Start(snapshot: null) : Restore();
        if (claim is null)
        {
            workspace.Announce(Unprotected());
            return workspace;
        }

        var keeping = new Chore(cancellation => Keep(workspace, cancellation), _ => workspace.Announce(Unprotected()));
        workspace.Edited += keeping.Start;
        flush = async () =>
        {
            workspace.Edited -= keeping.Start;
            await keeping.Finished;
        };
        return workspace;
    }

    public async ValueTask DisposeAsync()
    {
        await (flush?.Invoke() ?? Task.CompletedTask);
        claim?.Dispose();
    }

    private Notice Unprotected() => new(
        $"Edits cannot be kept for recovery in {folder}, so save often. {WorkbenchOptions.RecoveryVariable} can name another folder.", IsFault: true);

    /// <summary>Two servers of one project each get a recovery file.</summary>
    private FileStream? Claim()
    {
        var stem = string.IsNullOrEmpty(file) ? "workbench" : ProjectFile.FingerprintOf(Encoding.UTF8.GetBytes(Path.GetFullPath(file)))[..16];
        return Enumerable.Range(1, MostServers).Select(server => TryLock($"{stem}-{server}.lock")).FirstOrDefault(held => held is not null);
    }

    private FileStream? TryLock(string name)
    {
        try
        {
            _ = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(folder)
                : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            return new FileStream(Path.Combine(folder, name), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private Workspace Restore()
    {
        Snapshot? snapshot;
        try
        {
            snapshot = File.Exists(Location) ? JsonSerializer.Deserialize<Snapshot>(File.ReadAllBytes(Location), Strict) : null;
            if (snapshot is { IsUnsaved: true })
            {
                return Announcing(new Workspace(snapshot.ToDraft(), snapshot.Mode), new($"Your unsaved edits to {snapshot.Name} were recovered."));
            }
        }
        catch (Exception error) when (error is JsonException or UnreadableException)
        {
            var aside = Path.ChangeExtension(Location, $".damaged-{Path.GetRandomFileName()}");
            File.Move(Location, aside);
            return Announcing(Start(snapshot: null), new($"Earlier edits could not be recovered. What was kept of them is in {aside}.", IsFault: true));
        }

        return Start(snapshot);
    }

    private Workspace Start(Snapshot? snapshot)
    {
        try
        {
            var path = file ?? snapshot?.Location;
            return new Workspace(path is null ? Draft.Empty() : Import.Open(path), snapshot?.Mode ?? Mode.Design);
        }
        catch (UnreadableException error) when (file is null)
        {
            return Announcing(new Workspace(Draft.Empty()), new($"The last project could not be opened again. {error.Problem}"));
        }
    }

    private static Workspace Announcing(Workspace workspace, Notice notice)
    {
        workspace.Announce(notice);
        return workspace;
    }

    private async Task Keep(Workspace workspace, CancellationToken cancellation)
    {
        await Task.Delay(PauseInTyping, cancellation);
        AtomicFile.Write(Location, JsonSerializer.SerializeToUtf8Bytes(Snapshot.Of(workspace.Draft, workspace.Mode)));
    }
}

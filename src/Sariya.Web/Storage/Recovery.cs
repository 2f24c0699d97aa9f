using System.Text;
using System.Text.Json;

namespace Sariya.Workbench;

/// <summary>Keeps the workspace in a file of its own as it is edited, and brings it back when the same command is next run.</summary>
/// <param name="file">The file that the workbench was started with.</param>
internal sealed class Recovery(string folder, string? file) : IAsyncDisposable
{
    private const int MostServers = 20;

    /// <summary>The extensions of a <see cref="Snapshot"/> with edits, and of one that only says which file was open.</summary>
    private const string Unsaved = ".json", Saved = ".last";

    private static readonly TimeSpan PauseInTyping = TimeSpan.FromMilliseconds(200);
    private static readonly JsonSerializerOptions Strict =
        new() { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    private FileStream? claim;
    private Func<Task>? flush;

    /// <summary>The unsaved edits if there are any, or else the file. From here on, the workspace is kept.</summary>
    public Workspace Resume()
    {
        claim = Claim();
        if (claim is null)
        {
            return Announcing(Start(snapshot: null), Unprotected());
        }

        var workspace = Restore();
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
        $"Edits cannot be kept for recovery in {folder}, so save often. {WorkbenchOptions.RecoveryVariable} can name another folder.",
        IsFault: true);

    /// <summary>Two servers of one project each get a recovery file. One that was left with unsaved edits is taken first.</summary>
    private FileStream? Claim()
    {
        var stem = string.IsNullOrEmpty(file) ? "workbench" : ProjectFile.FingerprintOf(Encoding.UTF8.GetBytes(Path.GetFullPath(file)))[..16];
        return Enumerable.Range(1, MostServers).Select(server => Path.Combine(folder, $"{stem}-{server}"))
            .OrderByDescending(slot => File.Exists(slot + Unsaved))
            .Select(TryLock).FirstOrDefault(held => held is not null);
    }

    private FileStream? TryLock(string slot)
    {
        try
        {
            _ = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(folder)
                : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            return new FileStream(slot + ".lock", FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private string Location(string extension) => Path.ChangeExtension(claim!.Name, extension);

    private Workspace Restore()
    {
        var path = Array.Find([Location(Unsaved), Location(Saved)], File.Exists);
        Snapshot? snapshot;
        try
        {
            snapshot = path is null ? null : JsonSerializer.Deserialize<Snapshot>(File.ReadAllBytes(path), Strict);
            if (snapshot?.Project is not null)
            {
                return Announcing(new Workspace(snapshot.ToDraft(), snapshot.Mode),
                    new($"Your unsaved edits to {snapshot.Name} were recovered."));
            }
        }
        catch (Exception error) when (error is JsonException or UnreadableException)
        {
            var aside = Location($".damaged-{Path.GetRandomFileName()}");
            File.Move(path!, aside);
            return Announcing(Start(snapshot: null), new($"Earlier edits could not be recovered. What is left is in {aside}.", IsFault: true));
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
        var snapshot = Snapshot.Of(workspace.Draft, workspace.Mode);
        var (written, stale) = snapshot.Project is null ? (Saved, Unsaved) : (Unsaved, Saved);
        AtomicFile.Write(Location(written), JsonSerializer.SerializeToUtf8Bytes(snapshot));
        File.Delete(Location(stale));
    }
}

namespace Sariya.Workbench;

/// <summary>What one tab of the browser is looking at.</summary>
internal sealed class Tab : IDisposable
{
    private readonly Lock gate = new();
    private readonly Chore previewing;
    private (DraftResults? Results, long Key) requested;
    private long key;
    private int lastIndex;

    public Tab(Workspace workspace)
    {
        Workspace = workspace;
        key = workspace.LastSelected;
        previewing = new Chore(MakePreview, error => workspace.Announce(Notice.Of(error)));
        workspace.Changed += Notify;
        Notify();
    }

    /// <summary>Raised on any thread.</summary>
    public event Action? Changed;

    public Workspace Workspace { get; }

    public Draft Draft => Workspace.Draft;

    /// <summary>Null only in an empty project. When a row is deleted, the one that takes its place is selected.</summary>
    public Row? Selected
    {
        get
        {
            var draft = Draft;
            var index = draft.IndexOf(key) is >= 0 and var found ? lastIndex = found : Math.Min(lastIndex, draft.Rows.Length - 1);
            return index < 0 ? null : draft.Rows[index];
        }
    }

    /// <summary>The newest that is ready, which may be of an earlier draft or of another row.</summary>
    public Preview? Preview { get; private set; }

    /// <summary>The last of the same row that was not invalid. It keeps the reader's place while a number is half typed.</summary>
    public Preview? LastCalculated { get; private set; }

    public bool IsPreviewCurrent => Preview is { } preview && Workspace.IsCurrent(preview.Results) && preview.Row.Key == Selected?.Key;

    /// <summary>Whether the form shows the title block and the defaults, in place of the member.</summary>
    public bool ShowsProject { get; private set; }

    public void Select(long row)
    {
        Workspace.LastSelected = key = row;
        ShowProject(false);
    }

    public void ShowProject(bool isShown)
    {
        ShowsProject = isShown;
        Notify();
    }

    public void Notify()
    {
        lock (gate)
        {
            var wanted = (Workspace.Results, Selected?.Key ?? 0);
            if (requested != wanted)
            {
                requested = wanted;
                previewing.Start();
            }
        }

        Changed?.Invoke();
    }

    public void Dispose()
    {
        Workspace.Changed -= Notify;
        previewing.Stop();
    }

    private Task MakePreview(CancellationToken cancellation)
    {
        var results = Workspace.Results;
        if (Selected is { } row && results.Find(row.Key) is { } result)
        {
            var next = Preview is { } last && last.Outcome == result.Known ? last with { Results = results } : Preview.Of(results, result);
            LastCalculated = next.Result.Status != Status.Invalid ? next : LastCalculated?.Row.Key == row.Key ? LastCalculated : null;
            Preview = next;
            Changed?.Invoke();
        }

        return Task.CompletedTask;
    }
}

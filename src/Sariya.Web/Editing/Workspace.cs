namespace Sariya.Workbench;

/// <summary>The one project that a server holds. Every tab shows it, so a reload loses nothing.</summary>
internal sealed class Workspace
{
    /// <summary>So few are calculated before they are shown, which saves the list from flickering.</summary>
    private const int FewMembers = 4;

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(250);

    private readonly Lock gate = new();
    private readonly History history;
    private readonly Chore calculation;

    public Workspace(Draft draft, Mode mode = Mode.Design)
    {
        history = new History(draft);
        Mode = mode;
        Results = new DraftResults(draft, mode);
        calculation = new Chore(Calculate, error => Announce(Notice.Of(error)));
        calculation.Start();
    }

    /// <summary>Something that is shown has changed. Raised on any thread.</summary>
    public event Action? Changed;

    /// <summary>Something that must be recoverable has changed.</summary>
    public event Action? Edited;

    public Draft Draft => history.Present;

    public Mode Mode { get; private set; }

    /// <summary>They follow the draft a moment later.</summary>
    public DraftResults Results { get; private set; }

    public bool CanUndo => history.CanUndo;

    public bool CanRedo => history.CanRedo;

    public bool IsPaused { get; private set; }

    /// <summary>For every tab, until it is dismissed.</summary>
    public Notice? Announcement { get; private set; }

    /// <summary>The row that a new tab starts on.</summary>
    public long LastSelected { get; set; }

    public bool IsCurrent(DraftResults results) => ReferenceEquals(results.Draft, Draft) && results.Mode == Mode;

    /// <inheritdoc cref="History.Record"/>
    public void Edit(Func<Draft, Draft> change, object? field = null) => Apply(() => history.Record(change(Draft), field));

    public void Undo() => Apply(history.Undo);

    public void Redo() => Apply(history.Redo);

    public void SetMode(Mode mode) => Apply(() => Mode = mode);

    /// <summary>Takes note of a save, or carries on after <see cref="Pause"/>.</summary>
    public void Refresh() => Apply(() => { });

    public void Pause()
    {
        IsPaused = true;
        calculation.Stop();
        Changed?.Invoke();
    }

    public void Announce(Notice? notice)
    {
        Announcement = notice;
        Changed?.Invoke();
    }

    private void Apply(Action change)
    {
        lock (gate)
        {
            change();
            IsPaused = false;
        }

        calculation.Start();
        Edited?.Invoke();
        Changed?.Invoke();
    }

    private async Task Calculate(CancellationToken cancellation)
    {
        var results = IsCurrent(Results) ? Results : new DraftResults(Draft, Mode, Results);
        if (results.Pending <= FewMembers)
        {
            results.Complete(cancellation);
        }

        Results = results;
        Changed?.Invoke();
        if (results.Pending > 0)
        {
            await using var progress = new Timer(_ => Changed?.Invoke(), null, ProgressInterval, ProgressInterval);
            results.Complete(cancellation);
            Changed?.Invoke();
        }
    }
}

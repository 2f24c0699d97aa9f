namespace Sariya.Workbench;

/// <summary>Background work of which only the newest run matters. Starting it cancels the run before, and follows it.</summary>
internal sealed class Chore(Func<CancellationToken, Task> work, Action<Exception> onFault)
{
    private readonly Lock gate = new();
    private Action? cancel;

    /// <summary>Ends when every run that has been started has.</summary>
    public Task Finished { get; private set; } = Task.CompletedTask;

    public void Start()
    {
        lock (gate)
        {
            Stop();
            var source = new CancellationTokenSource();
            var earlier = Finished;
            cancel = source.Cancel;
            Finished = Task.Run(() => Run(earlier, source.Token));
        }
    }

    public void Stop()
    {
        lock (gate)
        {
            cancel?.Invoke();
        }
    }

    private async Task Run(Task earlier, CancellationToken cancellation)
    {
        await earlier.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        try
        {
            await (cancellation.IsCancellationRequested ? Task.CompletedTask : work(cancellation));
        }
        catch (OperationCanceledException)
        {
            // A newer run takes over.
        }
        catch (Exception error)
        {
            onFault(error);
        }
    }
}

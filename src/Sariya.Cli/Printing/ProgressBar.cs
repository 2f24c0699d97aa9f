namespace Sariya.Cli;

/// <summary>A line on standard error that shows how far a long task has got. It appears only on a terminal.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int Length = 30;
    private const int LineLength = 70;

    private readonly Lock drawing = new();
    private readonly Terminal terminal;
    private readonly string task;
    private readonly int total;
    private readonly Timer? timer;
    private int done;
    private bool isShown;
    private bool isFinished;

    /// <param name="total">0 for a task whose length is not known.</param>
    public ProgressBar(Terminal terminal, string task, int total = 0)
    {
        (this.terminal, this.task, this.total) = (terminal, task, total);
        timer = terminal.ShowsProgress ? new Timer(_ => Draw(), null, dueTime: 400, period: 100) : null;
    }

    /// <summary>Safe to call from any thread.</summary>
    public void Advance()
    {
        // The timer waits for a free thread, and there is none while members run on every core.
        if (Interlocked.Increment(ref done) % Math.Max(total / 100, 50) == 0 && timer is not null)
        {
            Draw();
        }
    }

    public void Dispose()
    {
        timer?.Dispose();
        lock (drawing)
        {
            if (isShown)
            {
                terminal.Errors.Write($"\r{new string(' ', LineLength)}\r");
            }

            isFinished = true;
        }
    }

    private void Draw()
    {
        lock (drawing)
        {
            if (!isFinished)
            {
                var bar = total == 0
                    ? "..."
                    : $" [{new string('#', (int)((long)Length * done / total)).PadRight(Length, '.')}] {done} of {total}";
                terminal.Errors.Write($"\r{task}{bar}");
                isShown = true;
            }
        }
    }
}

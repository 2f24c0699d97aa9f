namespace Sariya.Workbench;

/// <param name="Answers">The first is taken on Enter, so it is the one that loses nothing.</param>
internal sealed record Question(string Title, string Text, params string[] Answers)
{
    /// <summary>Set to ask for a line of text too.</summary>
    public string? EntryLabel { get; init; }

    public string Entry { get; set; } = "";

    public TaskCompletionSource<string?> Answer { get; } = new();
}

/// <summary>Work that the user waits for, and may cancel.</summary>
internal sealed class Activity(string title, CancellationTokenSource source)
{
    public string Title { get; set; } = title;

    /// <summary>From 0 to 1; null where it cannot be told.</summary>
    public double? Done { get; set; }

    public CancellationToken Cancellation { get; } = source.Token;

    public void Cancel() => source.Cancel();
}

/// <summary>What a tab is telling or asking its user.</summary>
internal sealed class Prompts(Tab tab) : IDisposable
{
    public Question? Question { get; private set; }

    public Activity? Activity { get; private set; }

    public Notice? Notice { get; private set; }

    public void Tell(Notice? notice)
    {
        Notice = notice;
        tab.Notify();
    }

    /// <returns>Null if the user cancels.</returns>
    public async Task<string?> Ask(Question question)
    {
        Question?.Answer.TrySetResult(null);
        Question = question;
        tab.Notify();
        var answer = await question.Answer.Task;
        Question = ReferenceEquals(Question, question) ? null : Question;
        tab.Notify();
        return answer;
    }

    /// <summary>Runs a command. Whatever goes wrong is told to the user, and the page lives on.</summary>
    public async Task Attempt(Func<Task> command)
    {
        Tell(null);
        try
        {
            await command();
        }
        catch (OperationCanceledException)
        {
            Tell(new Notice("Cancelled. Nothing was changed."));
        }
        catch (Exception error)
        {
            Tell(Notice.Of(error));
        }
    }

    /// <summary>Shows progress while the work runs. Cancelling returns at once, even from work that cannot stop at once.</summary>
    public async Task<T> WaitFor<T>(string title, Func<Activity, Task<T>> work)
    {
        Activity?.Cancel();
        using var source = new CancellationTokenSource();
        var activity = Activity = new Activity(title, source);
        tab.Notify();
        try
        {
            return await work(activity).WaitAsync(activity.Cancellation);
        }
        finally
        {
            Activity = Activity == activity ? null : Activity;
            tab.Notify();
        }
    }

    public void Dispose() => Activity?.Cancel();
}

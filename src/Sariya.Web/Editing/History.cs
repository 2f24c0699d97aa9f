namespace Sariya.Workbench;

/// <summary>The present draft, with those that undo and redo lead to.</summary>
internal sealed class History(Draft first)
{
    private const int MostSteps = 200;

    private readonly List<Draft> past = [];
    private readonly Stack<Draft> future = [];
    private object? lastField;

    public Draft Present { get; private set; } = first;

    public bool CanUndo => past.Count > 0;

    public bool CanRedo => future.Count > 0;

    /// <param name="field">Names what is being typed in. A run of keystrokes in one field is one step, unless it was saved midway.</param>
    public void Record(Draft next, object? field)
    {
        if (field is null || !field.Equals(lastField) || !Present.IsUnsaved)
        {
            past.Add(Present);
            past.RemoveRange(0, Math.Max(0, past.Count - MostSteps));
        }

        future.Clear();
        (Present, lastField) = (next, field);
    }

    public void Undo()
    {
        if (CanUndo)
        {
            future.Push(Present);
            (Present, lastField) = (past[^1], null);
            past.RemoveAt(past.Count - 1);
        }
    }

    public void Redo()
    {
        if (CanRedo)
        {
            past.Add(Present);
            (Present, lastField) = (future.Pop(), null);
        }
    }
}

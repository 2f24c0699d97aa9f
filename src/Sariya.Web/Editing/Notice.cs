namespace Sariya.Workbench;

/// <summary>A line for the user about what has just happened.</summary>
internal sealed record Notice(string Text, bool IsFault = false)
{
    public static Notice Of(Exception error) => new(
        error switch
        {
            UnreadableException unreadable => unreadable.Problem.ToString(),
            IOException or UnauthorizedAccessException => error.Message,
            _ => $"Sariya met a fault of its own. Your project is unharmed. Please report it, with the input. ({error.GetBaseException().Message})",
        },
        IsFault: true);
}

namespace Sariya.Files;

/// <summary>A frame on its way to being a member.</summary>
internal sealed record FrameDraft(Frame Frame, FrameLoading Loading)
{
    public List<string> Warnings { get; } = [];

    public List<Problem> Problems { get; } = [];

    /// <summary>Between its joints, if a table gives it.</summary>
    public double? Length => Frame.Assignment?.Length;

    public void Refuse(string key, string message) => Problems.Add(new Problem(Frame.Place, key, message));
}

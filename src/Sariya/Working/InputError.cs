namespace Sariya;

/// <summary>Why a member cannot be calculated.</summary>
/// <param name="Key">The input at fault, such as <c>width</c> or <c>loads[2].at</c> (counting from 1).</param>
/// <param name="Message">What is wrong, and what to do.</param>
public sealed record InputError(string Key, string Message)
{
    public override string ToString() => Key.Length == 0 ? Message : $"{Key}: {Message}";
}

namespace Sariya.Files;

/// <summary>Keeps one copy of the keys, grades and sizes that a large file repeats.</summary>
internal sealed class TextPool
{
    private const int Capacity = 20_000;

    private readonly HashSet<string> known = [];

    public string Share(ReadOnlySpan<char> text)
    {
        if (!known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var shared))
        {
            shared = text.ToString();
            if (known.Count < Capacity)
            {
                known.Add(shared);
            }
        }

        return shared;
    }
}

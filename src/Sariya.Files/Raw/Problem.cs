namespace Sariya.Files;

/// <summary>An input error and where it stands.</summary>
/// <param name="Key">As in <see cref="InputError"/>; empty where no one key is at fault.</param>
internal sealed record Problem(Place Place, string Key, string Message)
{
    public InputError ToError() => new(Key, Place.Source is null ? Message : $"{Message} ({Place})");

    public override string ToString() => (Place.Source is null ? "" : $"{Place}: ") + new InputError(Key, Message);
}

/// <summary>A file from which no member can be read.</summary>
internal sealed class UnreadableException(Place place, string message) : Exception(message)
{
    public Problem Problem { get; } = new(place, "", message);
}
